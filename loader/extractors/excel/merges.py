"""Merged ranges, and "centre across selection", as spans of cells."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from loader.extractors.excel.sheet import Look, Range, Sheet
from loader.limits import Limits
from loader.records.grid import Cell

# The last row and column of XLS and of XLSX. A merge that ends there means "the whole row" or "column".
_LAST_ROWS, _LAST_COLS = (65_535, 1_048_575), (255, 16_383)


def centred_ranges(sheet: Sheet, looks: Sequence[Look]) -> Iterator[Range]:
    if not sheet.across:
        return
    for row, col, index, _ in sheet.cells:
        if looks[index].across:
            right = col
            while (row, right + 1) in sheet.across:
                right += 1
            yield Range(row, col, row, right)


def apply_merges(
    cells: list[Cell], merges: Sequence[Range], limits: Limits
) -> tuple[list[Cell], list[tuple[Cell, Cell]]]:
    """The cells with their spans, and each concealed cell with the one that covers it.

    `cells` are in reading order. Of two ranges with one corner, the first counts.
    """
    merged: dict[tuple[int, int], Cell] = {}
    taken: set[int] = set()
    concealed: list[tuple[Cell, Cell]] = []
    spanned = 0
    for area in _trimmed(merges, cells):
        corner = area.top, area.left
        if corner == (area.bottom, area.right) or corner in merged:
            continue
        inside = list(_indices_within(cells, area))
        spanned += max(len(inside), min(area.bottom - area.top + 1, len(cells)))
        limits.check("spans", spanned)
        if not taken.isdisjoint(inside):
            continue
        taken.update(inside)
        held = [cells[index] for index in inside]
        first = held.pop(0) if held and held[0][:2] == corner else Cell(*corner, "")
        merged[corner] = first._replace(
            rowspan=area.bottom - area.top + 1, colspan=area.right - area.left + 1
        )
        concealed.extend((cell, first) for cell in held)
    return _spliced(cells, taken, merged), concealed


def _trimmed(merges: Sequence[Range], cells: list[Cell]) -> Iterator[Range]:
    last_col = None
    for area in merges:
        if area.bottom in _LAST_ROWS:
            area = area._replace(bottom=min(area.bottom, max(area.top, cells[-1].row if cells else 0)))
        if area.right in _LAST_COLS:
            last_col = max((cell.col for cell in cells), default=0) if last_col is None else last_col
            area = area._replace(right=min(area.right, max(area.left, last_col)))
        if area.top <= area.bottom and area.left <= area.right:
            yield area


def _indices_within(cells: list[Cell], area: Range) -> Iterator[int]:
    index = bisect_left(cells, (area.top, area.left))
    while index < len(cells) and (cell := cells[index]).row <= area.bottom:
        if area.left <= cell.col <= area.right:
            yield index
            index += 1
        else:
            index = bisect_left(cells, (cell.row + (cell.col > area.right), area.left), index)


def _spliced(cells: list[Cell], removed: set[int], added: dict[tuple[int, int], Cell]) -> list[Cell]:
    kept: list[Cell] = []
    start = 0
    for index in sorted(removed):
        kept += cells[start:index]
        start = index + 1
    kept += cells[start:]
    result: list[Cell] = []
    start = 0
    for corner in sorted(added):
        index = bisect_left(kept, corner, start)
        result += (*kept[start:index], added[corner])
        start = index
    return result + kept[start:]
