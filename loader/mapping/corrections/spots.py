"""A table's cells, each with the headers that a standing correction may call it by."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from loader.mapping.corrections.model import position
from loader.mapping.corrections.wording import HeaderPath
from loader.records.grid import Grid
from loader.records.table import Table


class Spot(NamedTuple):
    place: str
    cell: str
    row: HeaderPath = ()  # cut-ins, then row headers
    column: HeaderPath = ()
    label: str | None = None  # a header's text without its note marks


def lineage(table: Table, node: int | None) -> HeaderPath:
    if node is None:
        return ()
    header = table.headers[node]
    return (*lineage(table, header.parent), *([header.text] if header.role == "label" else []))


def value_spots(table: Table) -> list[Spot]:
    line = cache(lambda node: lineage(table, node))
    return [Spot(v.place, v.cell, line(v.cutin) + line(v.row), line(v.column)) for v in table.values]


def gap_spots(table: Table, grids: Sequence[Grid]) -> Iterator[Spot]:
    """The blank and unreadable cells of the body. Each takes the headers of its nearest neighbours."""
    rows: dict[str, dict[int, HeaderPath]] = defaultdict(dict)
    columns: dict[str, dict[int, dict[int, HeaderPath]]] = defaultdict(lambda: defaultdict(dict))
    for spot in value_spots(table):
        row, col = position(spot.cell)
        rows[spot.place][row], columns[spot.place][col][row] = spot.row, spot.column
    unread = {(f.place, position(f.cell)[0]) for f in table.findings if f.kind == "unreadable-cell"}
    for label in label_spots(table):  # a row may have no readable value at all
        if label.row and (label.place, row := position(label.cell)[0]) in unread:
            rows[label.place].setdefault(row, label.row)
    merges = [(r.place, c) for r in table.regions for c in r.cells if c.rowspan > 1 or c.colspan > 1]
    covered = {
        (place, *at)
        for place, c in merges
        for at in product(range(c.row, c.row + c.rowspan), range(c.col, c.col + c.colspan))
        if at != c[:2]
    }
    for grid in {grid.place: grid for grid in grids if grid.place in rows}.values():
        for (row, line), (col, filled) in product(rows[grid.place].items(), columns[grid.place].items()):
            if row not in filled and (grid.place, row, col) not in covered:
                nearest = min(filled, key=lambda other: abs(other - row))
                yield Spot(grid.place, grid.address(row, col), line, filled[nearest])


def label_spots(table: Table) -> Iterator[Spot]:
    cutins = {value.row: value.cutin for value in table.values}
    for header in table.headers:
        if header.cells:
            line, at = lineage(table, header.id), (header.place or table.place, header.cells[0])
            if header.axis == "column":
                yield Spot(*at, column=line, label=header.text)
            else:
                yield Spot(*at, row=lineage(table, cutins.get(header.id)) + line, label=header.text)


def printed_spots(table: Table, grids: Sequence[Grid]) -> Iterator[Spot]:
    """The lines around the table that have an address, and all its cells."""
    yield from (Spot(*at, label=text) for text, at in table.sources.items() if at[1])
    by_place = {grid.place: grid for grid in grids}
    for region in table.regions:
        yield from (Spot(region.place, by_place[region.place].address(c.row, c.col)) for c in region.cells)
