"""Collecting a table's headers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from loader.records.grid import Cell, Grid
from loader.records.table import Axis, Header, Label, Role
from loader.structure.marks import LabelReader
from loader.structure.notes import NoteIndex

Marks = dict[tuple[int | None, str], tuple[str, ...]]  # of the first label with each parent and text


@dataclass(frozen=True, slots=True, eq=False)
class PieceSource:
    """The printed piece of a table that some cells are in."""

    number: int  # in the document
    grid: Grid
    labels: LabelReader
    dimensions: dict[int, str] = field(default_factory=dict)  # the heads of a stub of several columns


class Trees:
    def __init__(self, note_index: NoteIndex) -> None:
        self.note_index = note_index
        self.headers: list[Header] = []
        self.unnamed: list[int] = []  # the nodes that stand in for a header which the document lacks

    def add(
        self,
        source: PieceSource,
        axis: Axis,
        parent: int | None,
        label: Label,
        cells: Sequence[Cell],
        role: Role = "label",
    ) -> int:
        grid, node = source.grid, len(self.headers)
        addresses = tuple(dict.fromkeys([grid.address(cell.row, cell.col) for cell in cells]))
        marks = label.marks and self.note_index.resolve(label.marks, source.number, cells[0].row)
        dimension = source.dimensions.get(cells[0].col, "") if axis == "row" else ""
        self.headers.append(
            Header(node, parent, axis, label.text, addresses, marks, role, grid.place, dimension)
        )
        return node

    def add_unit(self, parent: int, unit: str) -> int:
        """A unit that the figures under a header show, and no cell of the head does."""
        node = len(self.headers)
        self.headers.append(self.headers[parent]._replace(id=node, parent=parent, text=unit, role="unit"))
        return node

    def told_by_note(
        self, node: int, source: PieceSource, label: Label, cells: Sequence[Cell], met: Marks
    ) -> int:
        """`2010¹⁾` beside `2010` is counted another way, which only its note tells. `met` is of one list."""
        header = self.headers[node]
        if met.setdefault((header.parent, label.text), label.marks) == label.marks or header.role != "label":
            return node
        name = f"[note {', '.join(label.marks)}]" if label.marks else "[no note]"
        return self.add(source, header.axis, node, Label(name), cells)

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
