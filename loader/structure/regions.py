"""The printed cells that a table takes up."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter

from loader.records.grid import Box, Cell, Grid
from loader.records.table import Region
from loader.structure.found_tables import FoundTable
from loader.structure.rows import Row, right_edge


def region_of(found_table: FoundTable, rows: Sequence[Row]) -> Region:
    """`rows` are its head and body."""
    grid = found_table.grid
    if found_table.rows is not None:
        return _on_page(grid, _cells(grid, found_table.rows))
    left, right = min(row.cells[0].col for row in rows), max(right_edge(row.cells[-1]) for row in rows)
    cells = _cells(grid, range(rows[0].index, rows[-1].index + 1))
    if left or max(map(attrgetter("col"), cells)) >= right:
        cells = [cell for cell in cells if left <= cell.col < right]
    return Region(grid.place, tuple(cells))


def merged(regions: Sequence[tuple[Grid, Region]]) -> tuple[Region, ...]:
    """One region for each grid on a page, however many heads it has."""
    found: list[Region] = []
    for _, group in groupby(regions, lambda pair: id(pair[0])):
        grids, parts = zip(*group, strict=True)
        if grids[0].box and len(parts) > 1:
            parts = (_on_page(grids[0], sorted({cell for part in parts for cell in part.cells})),)
        found += parts
    return tuple(found)


def _cells(grid: Grid, rows: range) -> Sequence[Cell]:
    first, end = (bisect_left(grid.cells, row, key=attrgetter("row")) for row in (rows.start, rows.stop))
    return grid.cells[first:end]


def _on_page(grid: Grid, cells: Sequence[Cell]) -> Region:
    box = grid.box
    if (
        box
        and len(cells) < len(grid.cells)
        and (boxes := [grid.boxes[c[:2]] for c in cells if c[:2] in grid.boxes])
    ):
        top, bottom = min(one.top for one in boxes), max(one.bottom for one in boxes)
        box = Box(box.x0, max(top, box.top), box.x1, min(bottom, box.bottom))
    return Region(grid.place, tuple(cells), box)
