"""A grid as rows whose cells are told apart as text, numbers, years and signs."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from operator import attrgetter

from loader.figures import YEARS
from loader.records.grid import Cell
from loader.rules import Rules
from loader.rules.tokens import BROKEN, NUMERAL, SIGN, TEXT, YEAR, token
from loader.structure.marks import lift_raised
from loader.structure.notes import is_separator
from loader.structure.stacked import unstack

_NUMERIC = (float, int)
_COLUMN = attrgetter("col")
_DATED_LABELS = re.compile(
    f"(?>(?:{TEXT}++{YEAR}++)+){TEXT}++(?={NUMERAL}+$)"
)  # a download has years among its labels
_ENUMERATOR = re.compile(r"\(?(?:[a-zа-я]|[ivx]{2,4})\)")
_HEAD_ROWS = 15
_NEIGHBOURS = 6  # rows on each side that show what a column holds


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

    @property
    def bottom(self) -> int:
        """The first row that none of its cells reaches."""
        return max(cell.row + cell.rowspan for cell in self.cells)

    def figures(self) -> list[Cell]:
        start = self.start
        return [
            cell for cell, kind in zip(self.cells[start:], self.kinds[start:], strict=True) if kind != TEXT
        ]

    def without(self, columns: Container[int]) -> "Row":
        kept = [i for i, cell in enumerate(self.cells) if cell.col not in columns]
        return Row(self.index, [self.cells[i] for i in kept], "".join(self.kinds[i] for i in kept))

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
    elif first_text == len(kinds) - 1 and NUMERAL in kinds[1:]:
        start = int(kinds[0] == YEAR)  # the label is on the right
    else:
        start = len(kinds) - len(kinds[first_text:].lstrip(TEXT))
        if dated := _DATED_LABELS.match(kinds):
            start = dated.end()
    rest = kinds[start:]
    return start, bool(rest) and 2 * rest.count(TEXT) <= len(rest)


def read_rows(cells: Iterable[Cell], rules: Rules) -> list[Row]:
    rows = []
    for index, group in groupby(cells, attrgetter("row")):
        shown = [cell for cell in group if cell.text.strip() and not cell.style.invisible]
        shown = _with_enumerator_joined(shown) if len(shown) > 1 and len(shown[0].text) < 12 else shown
        row = _row(index, shown, rules)
        if TEXT in row.kinds[1:]:
            lines = unstack(shown, rules)
            rows += [row] if lines[0] is shown else [_row(index, line, rules) for line in lines]
        elif shown:
            rows.append(row)
    _find_records(rows, rules)
    return rows


def _with_enumerator_joined(cells: list[Cell]) -> list[Cell]:
    """`a)` or `(iii)` may have a cell to itself, before the label that it numbers."""
    first, label, *rest = cells
    if not _ENUMERATOR.fullmatch(first.text.strip()) or not label.text.strip()[:1].isalnum() or label.value:
        return cells
    lead = f"{first.text.strip().lstrip('(')} "
    raised = tuple((start + len(lead), end + len(lead)) for start, end in label.raised)
    has_words = any(map(str.isalpha, label.text)) and not label.text[0].isspace()
    return [label._replace(text=lead + label.text, raised=raised), *rest] if has_words and rest else cells


def _row(index: int, cells: Sequence[Cell], rules: Rules) -> Row:
    if len(cells) == 1 and is_separator(cells[0].text):
        return Row(index, cells, TEXT)
    kinds = [
        (YEAR if cell.text in YEARS else NUMERAL)
        if type(cell.value) in _NUMERIC and not cell.raised
        else _kind(cell.text, cell.raised, rules)
        for cell in cells
    ]
    if NUMERAL in kinds and TEXT in kinds[(first := kinds.index(NUMERAL)) :]:
        # After a figure, a range is a figure that cannot be stored, and not a label.
        kinds[first:] = [
            BROKEN if kind == TEXT and token(cell.text, rules).is_range else kind
            for cell, kind in zip(cells[first:], kinds[first:], strict=True)
        ]
    return Row(index, cells, "".join(kinds))


@lru_cache(maxsize=65536)
def _kind(printed: str, raised: tuple[tuple[int, int], ...], rules: Rules) -> str:
    text, marks = lift_raised(Cell(0, 0, printed, raised=raised), rules.layout)
    return SIGN if marks and not text.strip() else token(text, rules).kind


def _find_records(rows: Sequence[Row], rules: Rules) -> None:
    """A row of many words and few numbers has figures too, if its neighbours have numbers there."""
    numbered: dict[int, list[int]] = {}  # of the rows looked at: the columns with a number

    def columns(at: int) -> list[int]:
        if at not in numbered:
            pairs = zip(rows[at].cells, rows[at].kinds, strict=True)
            numbered[at] = [cell.col for cell, kind in pairs if kind == NUMERAL]
        return numbered[at]

    valued = _value_column(rows[:_HEAD_ROWS], rules)
    for at, row in enumerate(rows):
        if NUMERAL not in row.kinds or len(row.cells) < 3 or (row.has_figures and valued is None):
            continue
        if valued in columns(at):
            start = bisect_left(row.cells, valued or 0, key=_COLUMN)
            row.start, row.has_figures = min(row.start, start) if row.has_figures else start, True
        elif not row.has_figures:
            near = range(max(at - _NEIGHBOURS, 0), min(at + _NEIGHBOURS + 1, len(rows)))
            shared = Counter(column for other in near if other != at for column in columns(other))
            # A number before all the words only counts the row.
            later = range(row.kinds.index(TEXT), len(row.cells))
            if found := [i for i in later if row.kinds[i] == NUMERAL and shared[row.cells[i].col] > 1]:
                row.start, row.has_figures = found[0], True


def _value_column(rows: Sequence[Row], rules: Rules) -> int | None:
    """The column that a download's head calls `Value`."""
    words = rules.layout
    heads = (cell for row in rows if len(row.kinds) > 2 and not row.kinds.strip(TEXT) for cell in row.cells)
    named = (
        cell.col
        for cell in heads
        if words.value_heads.match(text := cell.text.strip()) and not words.code_heads.match(text)
    )
    return next(named, None)


def right_edge(cell: Cell) -> int:
    return cell.col + cell.colspan
