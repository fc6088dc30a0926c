"""What a person has said about a table's shape. It overrules the reader's own judgement."""

from collections.abc import Sequence
from typing import NamedTuple

from loader.structure.blocks import Block
from loader.structure.rows import right_edge


class Hint(NamedTuple):
    """Tied to a cell: one in the head's first row, any for `stub_columns`, or a row's label."""

    place: str
    row: int
    col: int
    header_rows: int | None = None
    stub_columns: int | None = None
    level: int | None = None
    cutin: bool = False


class BasePoint(NamedTuple):
    head: range | None = None  # its rows
    left: int | None = None  # the body's first column


class HintError(Exception):
    def __init__(self, hint: Hint, cause: str) -> None:
        super().__init__(hint, cause)
        self.hint, self.cause = hint, cause


def set_base_points(blocks: list[Block], hints: Sequence[Hint]) -> list[BasePoint]:
    """One for each block. A head that was taken for figures is joined to the block under it."""
    points = [BasePoint()] * len(blocks)
    for hint in sorted(hints, key=lambda hint: hint.header_rows is None) if blocks else ():
        i = min(range(len(blocks)), key=lambda i: _distance(blocks[i], hint))
        if hint.header_rows is not None:
            head = range(hint.row, hint.row + hint.header_rows)
            while blocks[i].body[-1].index < head.stop:
                if i + 1 == len(blocks):
                    raise HintError(hint, "no figures are left under that many header rows")
                above, below = blocks.pop(i), blocks[i]
                below.lead = above.lead + above.body + above.tail + below.lead
                del points[i]
            _start_body(blocks[i], head.stop)
            points[i] = points[i]._replace(head=head)
        if hint.stub_columns is not None:
            points[i] = points[i]._replace(left=_left(blocks[i], hint, hint.stub_columns))
    return points


def _distance(block: Block, hint: Hint) -> tuple[int, int]:
    rows = block.lead + block.body + block.tail
    left, right = min(row.cells[0].col for row in rows), max(right_edge(row.cells[-1]) for row in rows) - 1
    down = max(rows[0].index - hint.row, hint.row - rows[-1].index, 0)
    return down, max(left - hint.col, hint.col - right, 0)


def _start_body(block: Block, top: int) -> None:
    rows = block.lead + block.body
    first = next(i for i, row in enumerate(rows) if row.index >= top and row.has_figures)
    block.lead, block.body = rows[:first], rows[first:]


def _left(block: Block, hint: Hint, stub_columns: int) -> int:
    left = min(row.cells[0].col for row in block.body) + stub_columns
    if all(row.cells[-1].col < left for row in block.body if row.has_figures):
        raise HintError(hint, "no figures are left beside that many stub columns")
    return left
