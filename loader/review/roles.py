"""What each printed cell of a place was taken for."""

from collections.abc import Iterator
from typing import NamedTuple

from loader.records.table import Header, Table
from loader.review.reading import Place

Position = tuple[int, int]


class Extent(NamedTuple):
    """A table's part at one place."""

    rows: range
    cols: range
    base: Position | None  # the first cell of its body


class Roles(NamedTuple):
    """A cell with no role is `other` inside a table, and `text` outside."""

    roles: dict[str, str]  # by address: column, row, cutin, value or ignored
    levels: dict[str, int]  # of headers, from 1
    links: list[tuple[str, str]]  # from a header to its parent
    extents: list[Extent]

    def stub_of(self, cols: range, row: int | None = None) -> int | None:
        """The first column of the table whose row labels these columns hold, in this row or in any."""
        for extent in self.extents:
            in_rows = row is None or row in extent.rows
            if in_rows and extent.base and extent.cols.start <= cols.start and cols.stop <= extent.base[1]:
                return extent.cols.start
        return None

    def of(self, address: str, row: int, col: int) -> str:
        if role := self.roles.get(address):
            return role
        return "other" if any(row in each.rows and col in each.cols for each in self.extents) else "text"


def roles_at(place: Place) -> Roles:
    found = Roles({}, {}, [], [])
    for table, relation in zip(place.tables, place.relations, strict=True):
        levels: list[int] = []
        for header in table.headers:
            parent = None if header.parent is None else table.headers[header.parent]
            levels.append(levels[parent.id] + 1 if parent else 1)
            if place_of(header, table) == place.name and header.cells:
                found.roles.update(dict.fromkeys(header.cells, header.axis))
                found.levels[header.cells[0]] = levels[-1]
                if parent and parent.cells and place_of(parent, table) == place.name:
                    found.links.append((header.cells[0], parent.cells[0]))
        values = [value.cell for value in table.values if value.place == place.name]
        found.roles.update(dict.fromkeys(values, "ignored"))
        facts = relation.facts if relation else ()
        found.roles.update((fact.cell, "value") for fact in facts if fact.place == place.name)
        found.extents.extend(_extents(table, place, set(values)))
    return found


def place_of(header: Header, table: Table) -> str:
    return header.place or table.place


def _extents(table: Table, place: Place, values: set[str]) -> Iterator[Extent]:
    address = place.grids[0].address
    for region in table.regions:
        if region.place == place.name and (cells := region.cells):
            rows = range(cells[0].row, max(cell.row + cell.rowspan for cell in cells))
            cols = range(min(cell.col for cell in cells), max(cell.col + cell.colspan for cell in cells))
            body = [cell for cell in cells if address(cell.row, cell.col) in values]
            yield Extent(rows, cols, (body[0].row, min(cell.col for cell in body)) if body else None)
