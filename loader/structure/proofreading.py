"""The totals of a recognised table check its digits.

A sum that holds confirms its figures. One that fails picks another reading of a figure, or casts doubt.
The sums are found in the figures alone, since the labels may be misread too.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from loader.figures import AMBIGUOUS, MINUS, NUMBER, decimal_mark
from loader.records.grid import Grid, Recognition

At = tuple[int, int]

_STEPS = (1, -1, 2, -2, 3, -3)  # from a total to its parts: men and women may alternate
_MOST_PARTS = 100
_USUAL = 0.6  # the share of lines in which a sum must hold
_CONFIRMED, _DOUBTED = Recognition(0.99, False), Recognition(0.49, True)


class PrintedSum(NamedTuple):
    total: At
    parts: tuple[At, ...]

    @property
    def cells(self) -> tuple[At, ...]:
        return (self.total, *self.parts)

    def excess(self, amounts: Mapping[At, Decimal]) -> Decimal:
        return amounts[self.total] - sum(amounts[at] for at in self.parts)


def proofread(grid: Grid) -> Grid:
    if not grid.confidences:
        return grid
    texts = {(cell.row, cell.col): cell.text for cell in grid.cells if not cell.raised}
    amounts = {at: amount for at, text in texts.items() if (amount := _amount(text)) is not None}
    sums, said = list(_sums(amounts)), dict(grid.confidences)
    for each in sums:
        if each.excess(amounts) and (found := _better_reading(each, sums, amounts, grid)):
            at, texts[at] = found
            amounts[at] = _needed(at, each, amounts)
    confirmed = {at for each in sums if not each.excess(amounts) for at in each.cells}
    said |= dict.fromkeys(confirmed, _CONFIRMED)
    for each in sums:
        suspects = [at for at in each.cells if at not in confirmed]
        if not any(grid.confidences[at].doubtful for at in suspects) and each.excess(amounts):
            said |= {at: _DOUBTED for at in suspects if _may_explain(at, each, amounts)}
    cells = tuple(cell._replace(text=texts.get((cell.row, cell.col), cell.text)) for cell in grid.cells)
    return replace(grid, cells=cells, confidences=said)


def _amount(text: str) -> Decimal | None:
    """Three digits after a mark count as thousands. If they are decimals, the sums hold all the same."""
    if len(text := text.strip()) == 1 and text in MINUS:
        return Decimal(0)
    found = NUMBER.fullmatch(text)
    if not found or len(digits := found["digits"]) > 20:
        return None
    mark = "" if AMBIGUOUS.fullmatch(digits) else decimal_mark(digits)
    amount = Decimal("".join("." if each == mark else each * each.isdigit() for each in digits))
    return -amount if (found["sign"] or "+") in MINUS else amount


def _sums(amounts: Mapping[At, Decimal]) -> Iterator[PrintedSum]:
    rows: dict[int, dict[int, Decimal]] = defaultdict(dict)
    columns: dict[int, dict[int, Decimal]] = defaultdict(dict)
    for (row, col), amount in amounts.items():
        rows[row][col] = columns[col][row] = amount
    for total, parts in _totals(rows):
        for col in rows[total]:
            yield PrintedSum((total, col), tuple((row, col) for row in parts if col in rows[row]))
    for total, parts in _totals(columns):
        for row in columns[total]:
            yield PrintedSum((row, total), tuple((row, col) for col in parts if row in columns[col]))


def _totals(lines: Mapping[int, Mapping[int, Decimal]]) -> Iterator[tuple[int, list[int]]]:
    """Each row or column that is, in most of its cells, the sum of those before or after it."""
    order = sorted(lines)
    for index, total in enumerate(order):
        own = {at: amount for at, amount in lines[total].items() if amount}
        for step in _STEPS:
            parts, left = order[index::step][1:_MOST_PARTS], dict(own)
            for count, part in enumerate(parts, 1):
                left = {at: rest - lines[part].get(at, 0) for at, rest in left.items()}
                if count > 1 and _is_no_chance([at for at in own if not left[at]], own, parts[:count], lines):
                    yield total, parts[:count]
                    break
                if sum(rest < 0 for rest in left.values()) >= _USUAL * len(own):
                    break


def _is_no_chance(
    held: Sequence[int],
    own: Mapping[int, Decimal],
    parts: Sequence[int],
    lines: Mapping[int, Mapping[int, Decimal]],
) -> bool:
    """Small numbers add up by chance, and so do equal ones."""
    if len(held) < _USUAL * len(own):
        return False
    telling = {own[at] for at in held if sum(bool(lines[part].get(at)) for part in parts) > 1}
    return sum(len(amount.as_tuple().digits) for amount in telling) >= 5


def _better_reading(
    failed: PrintedSum, sums: Sequence[PrintedSum], amounts: Mapping[At, Decimal], grid: Grid
) -> tuple[At, str] | None:
    """The only other reading of a figure that mends this sum and spoils no other."""
    found = {}
    for at in failed.cells:
        needed = _needed(at, failed, amounts)
        text = next((text for text in grid.confidences[at].rivals if _amount(text) == needed), None)
        # Rounded parts miss their total by a unit or two, which is no reason to change a sure figure.
        is_open = grid.confidences[at].doubtful or not _is_rounding(failed, amounts)
        if text and is_open and all(each.excess(amounts) for each in sums if at in each.cells):
            found[at] = text
    return found.popitem() if len(found) == 1 else None


def _needed(at: At, failed: PrintedSum, amounts: Mapping[At, Decimal]) -> Decimal:
    return amounts[at] + failed.excess(amounts) * (-1 if at == failed.total else 1)


def _is_rounding(failed: PrintedSum, amounts: Mapping[At, Decimal]) -> bool:
    unit = Decimal(1).scaleb(min(int(amounts[at].as_tuple().exponent) for at in failed.cells))
    return abs(failed.excess(amounts)) <= unit * min(2, len(failed.parts) // 2)


def _may_explain(at: At, failed: PrintedSum, amounts: Mapping[At, Decimal]) -> bool:
    """Whether one misread, lost or added character of this figure would account for the failure."""
    needed, read = (re.sub(r"\.0+$", "", str(each)) for each in (_needed(at, failed, amounts), amounts[at]))
    return not _is_rounding(failed, amounts) and Levenshtein.distance(needed, read) == 1
