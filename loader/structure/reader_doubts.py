"""Hands a reader's doubts about cells to the values in those cells, or under them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from loader.records.grid import Grid
from loader.records.reasons import Doubt
from loader.records.table import Address, Table


def doubted_cells(grids: Iterable[Grid]) -> dict[Address, Doubt]:
    return {(grid.place, grid.address(*at)): doubt for grid in grids for at, doubt in grid.doubts.items()}


def with_reader_doubts(table: Table, doubted: Mapping[Address, Doubt]) -> Table:
    headers = [
        doubted[at]._replace(place=at[0], cell=at[1], headers=frozenset({header.id}))
        for header in table.headers
        for cell in header.cells
        if (at := (header.place or table.place, cell)) in doubted
    ]
    cells: dict[Doubt, set[Address]] = {}
    for value in table.values:
        if doubt := doubted.get(value[:2]):
            cells.setdefault(doubt, set()).add(value[:2])
    values = [doubt._replace(cells=frozenset(own)) for doubt, own in cells.items()]
    return replace(table, doubts=(*table.doubts, *headers, *values))
