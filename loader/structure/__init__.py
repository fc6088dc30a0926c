"""Grid to Table: all reasoning about titles, headers, numbers and notes, for every format."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from loader.records.finding import Finding
from loader.records.grid import Grid
from loader.records.table import Region, Table
from loader.rules import Rules
from loader.structure.blocks import find_blocks
from loader.structure.caption import Caption
from loader.structure.hints import Hint
from loader.structure.inheritance import finish_tables
from loader.structure.rows import read_rows
from loader.structure.tables import Draft, Votes, read_blocks
from loader.structure.unit_rows import with_scales_as_text


def read_tables(grids: Iterable[Grid], rules: Rules, hints: Sequence[Hint] = ()) -> Iterator[Table | Finding]:
    """A document's tables, and the findings that belong to none of them."""
    drafts: list[Draft] = []
    votes: Votes = {}
    for grid in grids:
        yield from grid.findings
        found = _read_grid(grid, rules, votes, [hint for hint in hints if hint.place == grid.place])
        drafts += map(_conceal, found) if grid.hidden else found
    yield from finish_tables(drafts, rules)


def _read_grid(grid: Grid, rules: Rules, votes: Votes, hints: Sequence[Hint]) -> list[Draft]:
    rows = with_scales_as_text(read_rows(grid.cells, rules.layout), rules.units)
    drafts = read_blocks(find_blocks(rows, rules), grid, rules, votes, hints)
    if not drafts and sum(not row.is_lone for row in rows) > 1:
        return [Draft(Table((Region(grid.place, grid.cells),)), Caption(), grid.is_sheet)]
    return drafts


def _conceal(draft: Draft) -> Draft:
    """The publisher hid the sheet, so its figures are not published: count them and keep none."""
    table = draft.table
    count = len(table.values) + table.unread + sum(table.ignored.values())
    return replace(draft, table=Table(table.regions, ignored={"hidden-sheet": count} if count else {}))
