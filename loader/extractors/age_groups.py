"""Ranges such as `5-9` and `10-14`, which a spreadsheet turns into dates as they are typed."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from operator import attrgetter

from loader.records.grid import Cell, Grid
from loader.records.reasons import Doubt

# `5-Sep`, `05.сен`, `Oct-14`: such a date, once it is saved as text.
TYPED_DATE = re.compile(r"\d\d?[-.][^\W\d_]{3}|[^\W\d_]{3}[-.]\d\d")
_RANGE = re.compile(r"\s*(\d{1,2}) ?[-–—] ?(\d{1,3})\s*")
_MOST_DATES = 4  # in one line: no month is over 12
_DOUBT = Doubt(
    "range-as-date",
    "its label was turned into a date",
    "a spreadsheet turned their label, a range such as 5-9, into a date; check it, or correct the `text`",
)


def with_age_groups(grid: Grid, dates: Sequence[Cell]) -> Grid:
    """The grid with a doubt on each of the dates that stands among ranges, and the range if it is clear."""
    ranges = [cell for cell in grid.cells if cell.value is None and _RANGE.fullmatch(cell.text)]
    mended: dict[tuple[int, int], Cell] = {}
    for line, step in (attrgetter("row"), attrgetter("col")), (attrgetter("col"), attrgetter("row")):
        dated = _grouped(dates, line)
        for at, own in _grouped(ranges, line).items():
            reach = {step(cell) + shift for cell in own for shift in range(-_MOST_DATES, _MOST_DATES + 1)}
            near = [cell for cell in dated[at] if step(cell) in reach]
            if len(own) > 1 and 0 < len(near) <= len(own) + 1:
                mended |= _restored(near, {int(n) for cell in own for n in re.findall(r"\d+", cell.text)})
    if not mended:
        return grid
    cells = tuple(mended.get(cell[:2], cell) for cell in grid.cells)
    return replace(grid, cells=cells, doubts={**grid.doubts, **dict.fromkeys(mended, _DOUBT)})


def _grouped(cells: Sequence[Cell], line: Callable[[Cell], int]) -> defaultdict[int, list[Cell]]:
    groups = defaultdict(list)
    for cell in cells:
        groups[line(cell)].append(cell)
    return groups


def _restored(dates: Sequence[Cell], bounds: set[int]) -> dict[tuple[int, int], Cell]:
    """A reading is clear if it alone adjoins the other ranges. The later ranges are the intact ones."""
    restored = {}
    for cell in reversed(dates):
        restored[cell[:2]] = cell
        fitting = [(low, high) for low, high in _readings(cell) if not bounds.isdisjoint((high, high + 1))]
        if len(fitting) == 1:
            bounds = {*bounds, *fitting[0]}
            restored[cell[:2]] = cell._replace(text="{}-{}".format(*fitting[0]), value=None)
    return restored


def _readings(cell: Cell) -> set[tuple[int, int]]:
    if not isinstance(day := cell.value, date):
        return set()
    pairs = (day.day, day.month), (day.month, day.day), (day.month, day.year % 100 if day.day == 1 else 0)
    return {(low, high) for low, high in pairs if low < high}
