"""A grid as rows whose cells are told apart as text, numbers and signs."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from operator import attrgetter

from loader.records.grid import Cell
from loader.rules.layout import LayoutWords
from loader.structure.marks import lift_raised
from loader.structure.notes import is_separator
from loader.structure.numbers import recognise
from loader.structure.stacked import unstack

TEXT, NUMBER, YEAR, SIGN, BROKEN = "t", "n", "y", "s", "b"

_RANGE = re.compile(r"\s*\d*[.,]\d+\s*[-–]\s*\d*[.,]\d+\s*")
_NUMERIC = (float, int)
_COLUMN = attrgetter("col")
_YEARS = frozenset(map(str, range(1850, 2101)))
# A formula with no result, a spreadsheet's error, or a misprinted number.
_BROKEN = re.compile(
    r"=[^=\s].*|#[^\s]{3,}|[<>≤≥~≈]\s?[\d., ]+|-?\d[\d ]*(?:[.,]{2,}\d+|,\d+,[\d,]*|,)", re.DOTALL
)


class Row:
    __slots__ = ("cells", "has_figures", "index", "kinds", "start")

    def __init__(self, index: int, cells: Sequence[Cell], kinds: str) -> None:
        self.index = index
        self.cells = cells  # none is blank
        self.kinds = kinds  # one letter for each cell
        self.start, self.has_figures = _figures_in(kinds)

    @property
    def is_lone(self) -> bool:
        return len(self.cells) == 1

    def figures(self) -> list[Cell]:
        start = self.start
        return [
            cell for cell, kind in zip(self.cells[start:], self.kinds[start:], strict=True) if kind != TEXT
        ]

    def within(self, left: int, right: int = 1 << 30) -> "Row":
        """The cells that begin in these columns; `right` is excluded."""
        first, end = (bisect_left(self.cells, column, key=_COLUMN) for column in (left, right))
        return Row(self.index, self.cells[first:end], self.kinds[first:end])


@lru_cache(maxsize=4096)
def _figures_in(kinds: str) -> tuple[int, bool]:
    """Where the figures begin, after the label and its number, and whether they prevail from there."""
    first_text = kinds.find(TEXT, 0, 3)
    if first_text < 0:
        start = int(kinds.startswith(YEAR) and kinds.count(YEAR) < len(kinds))
    elif first_text == len(kinds) - 1 and NUMBER in kinds[1:]:
        start = int(kinds[0] == YEAR)  # the label is on the right
    else:
        start = len(kinds) - len(kinds[first_text:].lstrip(TEXT))
    rest = kinds[start:]
    return start, bool(rest) and 2 * rest.count(TEXT) <= len(rest)


def read_rows(cells: Iterable[Cell], words: LayoutWords) -> list[Row]:
    rows = []
    for index, group in groupby(cells, attrgetter("row")):
        shown = [cell for cell in group if cell.text.strip() and not cell.style.invisible]
        row = _row(index, shown, words)
        if TEXT in row.kinds[1:]:
            rows += [_row(index, line, words) for line in unstack(shown, words)]
        elif shown:
            rows.append(row)
    return rows


def _row(index: int, cells: Sequence[Cell], words: LayoutWords) -> Row:
    if len(cells) == 1 and is_separator(cells[0].text):
        return Row(index, cells, TEXT)
    kinds = [
        (YEAR if cell.text in _YEARS else NUMBER)
        if type(cell.value) in _NUMERIC and not cell.raised
        else _kind(cell, words)
        for cell in cells
    ]
    if NUMBER in kinds and TEXT in kinds[(first := kinds.index(NUMBER)) :]:
        # After a figure, a range is a figure that cannot be stored, and not a label.
        kinds[first:] = [
            BROKEN if is_range(cell) else kind
            for cell, kind in zip(cells[first:], kinds[first:], strict=True)
        ]
    return Row(index, cells, "".join(kinds))


def is_range(cell: Cell) -> bool:
    return bool(_RANGE.fullmatch(cell.text))


def _kind(cell: Cell, words: LayoutWords) -> str:
    if cell.raised:
        text, marks = lift_raised(cell, words)
        return SIGN if marks and not text.strip() else _kind_of_text(text, words)
    return _kind_of_text(cell.text, words)


@lru_cache(maxsize=65536)
def _kind_of_text(text: str, words: LayoutWords) -> str:
    readings = recognise(lift_raised(Cell(0, 0, text), words)[0], words)
    if not readings:
        return BROKEN if _BROKEN.fullmatch(text.strip()) else TEXT
    if any(reading.number and reading.number[0] in _YEARS for reading in readings):
        return YEAR
    return NUMBER if readings[0].number else SIGN


def right_edge(cell: Cell) -> int:
    return cell.col + cell.colspan
