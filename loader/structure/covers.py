"""What a workbook's sheets of text say about all its tables: a cover, or a sheet of metadata."""

from collections.abc import Iterator, Sequence
from itertools import groupby, islice
from operator import attrgetter

from loader.records.grid import Grid
from loader.records.table import Aside
from loader.rules import Rules
from loader.structure.line_types import LINE, CaptionLine
from loader.structure.preamble import is_key
from loader.text import tidy

_SHEETS = 3
_ROWS = 40
_HEADINGS = 3  # a contents list follows them, whose lines are each about one table


def cover_asides(grids: Sequence[Grid], rules: Rules) -> tuple[Aside, ...]:
    """`grids` are those that hold no table."""
    sheets = [grid for grid in grids if grid.is_sheet and not grid.hidden and grid.cells]
    return tuple(aside for sheet in sheets[:_SHEETS] for aside in _asides(sheet, rules))


def _asides(grid: Grid, rules: Rules) -> Iterator[Aside]:
    filled = (cell for cell in grid.cells if cell.text.strip() and not cell.style.invisible)
    for position, (_, row) in enumerate(islice(groupby(filled, attrgetter("row")), _ROWS)):
        *keys, cell = row
        key, text = tidy(keys[0].text).rstrip(" :") if keys else "", tidy(cell.text)
        where = grid.place, grid.address(cell.row, cell.col)
        if len(keys) == 1 and is_key(key, rules.layout):
            yield Aside(text, "pair", "workbook", *where, key)
        elif not keys and text and position < _HEADINGS:
            kind = LINE.weigh(CaptionLine(text, cell.style, rules)).choice
            if kind != "furniture":
                yield Aside(text, "prose" if kind == "prose" else "heading", "workbook", *where)
