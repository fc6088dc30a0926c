"""Finding a correction's table, and the fixes to a table as a whole."""

from collections.abc import Sequence
from dataclasses import replace

from loader.mapping.corrections.cells import MENDED
from loader.mapping.corrections.model import Filed, position
from loader.mapping.corrections.values import ignoring
from loader.records.table import Label, Note, Region, Table
from loader.text import fold


def find_table(entry: Filed, tables: Sequence[Table]) -> int:
    """The index of the table that holds the cell or is the first under it, or that has the title."""
    fix = entry.fix
    if (nearest := nearest_table(tables, fix.place, fix.cell or "A1")) is None:
        raise entry.failure("no table was found there")
    if fix.cell:
        return nearest
    return _by_title(
        entry, {i: t for i, t in enumerate(tables) if any(r.place == fix.place for r in t.regions)}
    )


def nearest_table(tables: Sequence[Table], place: str, cell: str) -> int | None:
    row, col = position(cell)
    regions = ((i, r) for i, table in enumerate(tables) for r in table.regions if r.place == place)
    return min(((_distance(region, row, col), i) for i, region in regions), default=(None, None))[1]


def _distance(region: Region, row: int, col: int) -> tuple[bool, int, int]:
    top, bottom = region.cells[0].row, max(cell.row + cell.rowspan for cell in region.cells) - 1
    left, right = min(cell.col for cell in region.cells), max(c.col + c.colspan for c in region.cells) - 1
    return row > bottom, max(left - col, col - right, 0), max(top - row, row - bottom, 0)


def _by_title(entry: Filed, tables: dict[int, Table]) -> int:
    wanted = fold(entry.fix.expect or "")
    found = [
        i
        for i, table in tables.items()
        if wanted in (fold(table.title), *(fold(own.text) for own in table.titles[-1:]))
    ]
    if len(found) > 1:
        raise entry.failure(f"{len(found)} tables there have this title", "name a `cell` of the right one")
    if not found:
        titles = ", ".join(f"'{table.title}'" for table in tables.values())
        raise entry.failure(f"it expects the title '{entry.fix.expect}', but finds {titles}", MENDED)
    return found[0]


def correct_table(table: Table, entry: Filed) -> Table:
    """Every value of the table gets the reason as a note."""
    if entry.fix.skip:
        return Table(table.regions, table.titles, ignored=ignoring(table, len(table.values) + table.unread))
    titles = table.titles
    if entry.fix.title:
        titles = (*titles[:-1], Label(entry.fix.title, titles[-1].marks if titles else ()))
    return replace(table, titles=titles, notes=(*table.notes, Note("", entry.remark)))
