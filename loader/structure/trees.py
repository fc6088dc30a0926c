"""Collecting a table's headers."""

from collections.abc import Sequence

from loader.records.grid import Cell, Grid
from loader.records.table import Axis, Header, Label, Role


class Trees:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.headers: list[Header] = []

    def add(
        self, axis: Axis, parent: int | None, label: Label, cells: Sequence[Cell], role: Role = "label"
    ) -> int:
        addresses = tuple(dict.fromkeys(self.grid.address(cell.row, cell.col) for cell in cells))
        header = Header(
            len(self.headers), parent, axis, label.text, addresses, label.marks, role, self.grid.place
        )
        self.headers.append(header)
        return header.id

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
