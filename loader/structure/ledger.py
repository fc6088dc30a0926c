"""The account of a document's numbers. It is opened on the grids, before any cell has a role.

A number must end as a value, a header or part of a text, be ignored by a named rule, or be in a finding.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from loader.records.finding import not_stored
from loader.records.grid import Cell, Grid
from loader.records.table import Table
from loader.rules.tokens import NUMERAL, SIGN, TEXT, YEAR
from loader.structure.rows import Row


class Ledger:
    def __init__(self) -> None:
        self._grids: list[tuple[Grid, Sequence[Row]]] = []
        self._claimed: set[int] = set()  # cells, by identity: hashing a million would take long
        self._rules: dict[int, str] = {}

    def open(self, grid: Grid, rows: Sequence[Row]) -> None:
        self._grids.append((grid, rows))

    def claim(self, cells: Iterable[Cell]) -> None:
        """These have a role, and whoever gave it to them counts them."""
        self._claimed.update(map(id, cells))

    def ignore(self, rule: str, rows: Iterable[Row]) -> None:
        self._rules.update((id(cell), rule) for row in rows for cell in row.cells)

    def unclaimed(self) -> Iterator[tuple[Grid, Cell, str]]:
        """Each number that has no role, with the rule that ignores it, if any."""
        for grid, rows in self._grids:
            for row in (row for row in rows if not self._claimed.issuperset(map(id, row.cells))):
                for i, (cell, kind) in enumerate(zip(row.cells, row.kinds, strict=True)):
                    if kind not in (TEXT, SIGN) and id(cell) not in self._claimed:
                        yield grid, cell, self._rules.get(id(cell)) or _rule(grid, row, i)

    def settle(self, tables: list[Table]) -> list[Table]:
        """The tables, with each unclaimed number counted in a table of its place, or else in the document's
        first.
        """
        valued = [i for i, table in enumerate(tables) if table.values] or range(len(tables))
        owners = {region.place: i for i in reversed(valued) for region in tables[i].regions}
        left: dict[int, list[tuple[Grid, Cell, str]]] = {}
        for item in self.unclaimed() if valued else ():
            left.setdefault(owners.get(item[0].place, valued[0]), []).append(item)
        return [_charged(table, left[i]) if i in left else table for i, table in enumerate(tables)]


def _rule(grid: Grid, row: Row, at: int) -> str:
    if grid.hidden:
        return "hidden-sheet"
    if TEXT in row.kinds[at + 1 :] and NUMERAL not in row.kinds[at + 1 :] and TEXT not in row.kinds[:at]:
        return "list-number"
    return "year-outside-table" if row.kinds[at] == YEAR else ""


def _charged(table: Table, cells: Sequence[tuple[Grid, Cell, str]]) -> Table:
    findings = tuple(
        not_stored(
            "cell-without-header",
            cell.text,
            "it is in no table",
            grid.place,
            grid.address(cell.row, cell.col),
        )
        for grid, cell, rule in cells
        if not rule
    )
    ignored = Counter(table.ignored) + Counter(rule for _, _, rule in cells if rule)
    return replace(
        table, ignored=dict(ignored), findings=table.findings + findings, unread=table.unread + len(findings)
    )
