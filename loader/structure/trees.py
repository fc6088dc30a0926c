"""Collecting a table's headers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from loader.records.grid import Cell, Grid
from loader.records.table import Axis, Header, Label, Role
from loader.structure.marks import LabelReader
from loader.structure.notebook import NoteBook


@dataclass(frozen=True, slots=True, eq=False)
class Source:
    """The printed piece of a table that some cells are in."""

    number: int  # in the document
    grid: Grid
    labels: LabelReader
    dimensions: dict[int, str] = field(default_factory=dict)  # the heads of a stub of several columns


class Trees:
    def __init__(self, notebook: NoteBook) -> None:
        self.notebook = notebook
        self.headers: list[Header] = []
        self.unnamed: list[int] = []  # the nodes of rows that have no label
        self._marks: dict[tuple[Source, Axis, int | None, str], tuple[str, ...]] = {}

    def add(
        self,
        source: Source,
        axis: Axis,
        parent: int | None,
        label: Label,
        cells: Sequence[Cell],
        role: Role = "label",
    ) -> int:
        grid, node = source.grid, len(self.headers)
        addresses = tuple(dict.fromkeys([grid.address(cell.row, cell.col) for cell in cells]))
        marks = label.marks and self.notebook.resolve(label.marks, source.number, cells[0].row)
        dimension = source.dimensions.get(cells[0].col, "") if axis == "row" else ""
        self.headers.append(
            Header(node, parent, axis, label.text, addresses, marks, role, grid.place, dimension)
        )
        first = self._marks.setdefault((source, axis, parent, label.text), label.marks)
        if label.marks and first != label.marks and role == "label":
            # `2010` beside `2010¹⁾` is the same thing counted another way, which only the note tells.
            return self.add(source, axis, node, Label(f"[note {', '.join(label.marks)}]"), cells)
        return node

    def texts(self, node: int | None) -> list[str]:
        """The node's text and its ancestors'."""
        texts = []
        while node is not None:
            texts.append(self.headers[node].text)
            node = self.headers[node].parent
        return texts


def join_labels(first: Label, second: Label) -> Label:
    """Two lines of one label. A hyphen at the break stays, for the normaliser to judge."""
    glue = "" if first.text[-2:-1].isalpha() and first.text.endswith("-") else " "
    return Label(first.text + glue + second.text, first.marks + second.marks)
