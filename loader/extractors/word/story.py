"""Tables out of a flat stream. DOC and RTF only mark where cells and rows end, and how deep they lie."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from loader.extractors.flowing.model import USUAL_WIDTH, Block, FlowCell, FlowTable, Paragraph
from loader.limits import DEEPEST


@dataclass(slots=True)
class _Open:
    blocks: list[Block] = field(default_factory=list)
    cells: list[list[Block]] = field(default_factory=list)
    rows: list[list[FlowCell]] = field(default_factory=list)


class Story:
    """Depth is 0 outside tables, 1 in a table, 2 in a table within it."""

    def __init__(self) -> None:
        self._open = [_Open()]

    def add(self, paragraph: Paragraph, depth: int) -> None:
        self._at(depth).blocks.append(paragraph)

    def end_cell(self, depth: int) -> None:
        table = self._at(max(depth, 1))
        table.cells.append(table.blocks)
        table.blocks = []

    def end_row(self, depth: int, shapes: Sequence[FlowCell], deleted: bool = False) -> None:
        """`shapes` are the row's cells without their content."""
        table = self._at(max(depth, 1))
        row = [FlowCell(blocks, *shape[1:]) for blocks, shape in zip(table.cells, shapes, strict=False)]
        for blocks in table.cells[len(row) :]:
            left = row[-1].right if row else 0.0
            row.append(FlowCell(blocks, left, left + USUAL_WIDTH))
        if row and not deleted:
            table.rows.append(row)
        table.cells = []

    def finished(self) -> list[Block]:
        return self._at(0).blocks

    def _at(self, depth: int) -> _Open:
        depth = min(max(depth, 0), DEEPEST + 1)  # which `limits.nesting` then refuses
        while len(self._open) > depth + 1:
            self.end_row(len(self._open) - 1, ())  # one that was never ended
            table = self._open.pop()
            self._open[-1].blocks += [FlowTable(table.rows), *table.blocks]
        while len(self._open) <= depth:
            self._open.append(_Open())
        return self._open[-1]
