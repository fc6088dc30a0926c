"""What a document says about all its tables: its cover, its running heads, or a sheet of metadata."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, islice
from operator import attrgetter

from loader.records.grid import Grid
from loader.records.table import Aside
from loader.rules import Rules
from loader.structure.line_types import LINE, CaptionLine
from loader.structure.preamble import is_key
from loader.text import tidy

_PARAGRAPHS = 30
_SHEETS = 3
_ROWS = 40
_HEADINGS = 3  # a contents list follows them, whose lines are each about one table


def opening_lines(grids: Sequence[Grid]) -> str:
    """The first paragraphs of a document that has pages or flows."""
    above = next((grid.above for grid in grids if grid.cells), ())
    return "\n".join(islice(filter(None, (tidy(cell.text) for cell in above)), _PARAGRAPHS))


def running_asides(grids: Sequence[Grid]) -> dict[str, list[Aside]]:
    """The running heads, by place.

    One on most pages speaks of the document, and any other of its own page.
    """
    pages = {grid.place: grid.running for grid in grids if grid.running}
    counts = Counter(text for texts in pages.values() for text in texts)
    return {
        place: [
            Aside(text, "heading", "workbook" if 3 * counts[text] > len(pages) else "sheet", place)
            for text in texts
        ]
        for place, texts in pages.items()
    }


def cover_asides(grids: Sequence[Grid], rules: Rules) -> tuple[Aside, ...]:
    """`grids` are those that hold no table."""
    sheets = [grid for grid in grids if grid.is_sheet and not grid.hidden and grid.cells]
    return tuple(aside for sheet in sheets[:_SHEETS] for aside in _asides(sheet, rules))


def _asides(grid: Grid, rules: Rules) -> Iterator[Aside]:
    filled = (cell for cell in grid.cells if cell.text.strip() and not cell.style.invisible)
    lines = 0
    for _, row in islice(groupby(filled, attrgetter("row")), _ROWS):
        *keys, cell = row
        key, text = tidy(keys[0].text).rstrip(" :") if keys else "", tidy(cell.text)
        where = grid.place, grid.address(cell.row, cell.col)
        if len(keys) == 1 and is_key(key, rules.layout):
            yield Aside(text, "pair", "workbook", *where, key)
        elif keys:
            lines += 1
        elif rules.headers.is_furniture(text):
            continue
        elif text and (lines < _HEADINGS or (lines < 2 * _HEADINGS and rules.periods.is_period(text))):
            kind = LINE.weigh(CaptionLine(text, cell.style, rules)).choice
            if kind != "furniture":
                lines += 1
                yield Aside(text, "prose" if kind == "prose" else "heading", "workbook", *where)
