"""Standing corrections: finding their cells in one edition, and making one from a correction of one cell."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from operator import attrgetter, itemgetter
from pathlib import Path

from loader.errors import ConfigError
from loader.mapping.corrections.cells import MENDED, is_expected
from loader.mapping.corrections.model import Correction, Filed, Lapse, position
from loader.mapping.corrections.spots import Spot, gap_spots, label_spots, printed_spots, value_spots
from loader.mapping.corrections.tables import find_table
from loader.mapping.corrections.wording import HeaderPath, Wording, unnumbered
from loader.mapping.paths import written
from loader.records.grid import Cell, Grid
from loader.records.relation import PATH_SEPARATOR
from loader.records.table import Table
from loader.rules import Rules
from loader.text import fold, tidy
from loader.yamlfile import did_you_mean

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?:[-_.]?(?:0[1-9]|1[0-2]))?(?!\d)")
_LISTED = 3


class PrintedEdition:
    """One report as it is printed."""

    def __init__(self, grids: Sequence[Grid], rules: Rules) -> None:
        self._grids, self._rules = grids, rules

    def find(self, entry: Filed, tables: Sequence[Table]) -> list[Filed]:
        """The correction once for each cell that it is about, with that cell's address. Raises `Lapse`."""
        fix, titled = entry.fix, self._titled(entry, tables)
        if fix.kind == "value":
            spots = self._values(entry, titled)
        elif fix.kind == "table":
            spots = self._anchors(entry, titled)
        else:
            spots = self._labels(entry, titled)
        keys = ({"place": s.place, "cell": s.cell, "expect": self._cell(s).text} for s in _distinct(spots))
        return [entry._replace(fix=fix.model_copy(update=each)) for each in keys]

    def _titled(self, entry: Filed, tables: Sequence[Table]) -> list[Table]:
        wanted, bodied = entry.fix.table or "", [table for table in tables if table.values or table.unread]
        wording, lines = Wording(wanted, self._rules), [(t, line) for t in bodied for line in _subtitled(t)]
        if found := wording.pick(bodied, _titles, nested=True):
            return found
        if subtitled := wording.pick(lines, itemgetter(1), nested=False):
            return [table for table, _ in subtitled]
        titles = (unnumbered(title, self._rules) for table in bodied for title in _titles(table))
        remedy = did_you_mean(wanted, titles) or "change `table`, or narrow `report`"
        raise entry.failure(f"no table has the title '{wanted}'", remedy)

    def _values(self, entry: Filed, tables: Sequence[Table]) -> list[Spot]:
        fix, spots = entry.fix, [spot for table in tables for spot in value_spots(table)]
        if fix.expect is not None or not fix.every:  # a whole row or column is meant without its blanks
            spots += [spot for table in tables for spot in gap_spots(table, self._grids)]
        found = self._guarded(entry, self._headed(entry, spots, fix.expect is not None or fix.every))
        if len(found) > 1 and not fix.every:
            listed = ", ".join(f"{spot.place}!{spot.cell}" for spot in found[:_LISTED])
            cause = f"{len(found):,} cells fit ({listed}{', …' * (len(found) > _LISTED)})"
            remedy = "narrow `table`, `row`, `column` or `expect`, or say `every: true`"
            raise entry.failure(cause, remedy)
        return found

    def _labels(self, entry: Filed, tables: Sequence[Table]) -> list[Spot]:
        """A label may be printed several times, as on each page, and is mended in all."""
        fix, spots = entry.fix, [spot for table in tables for spot in label_spots(table)]
        if fix.kind == "row":
            spots = [spot for spot in spots if spot.row]
        elif not (fix.row or fix.column):
            values = {value[:2] for table in tables for value in table.values}
            spots += [s for table in tables for s in printed_spots(table, self._grids) if s[:2] not in values]
        return self._guarded(entry, self._headed(entry, spots, nested=False))

    def _anchors(self, entry: Filed, tables: Sequence[Table]) -> list[Spot]:
        """One cell of each table: the first that prints `expect`, or else its first value."""
        if entry.fix.expect is None:
            firsts = (table.values[:1] or [*printed_spots(table, self._grids)][-1:] for table in tables)
            return [Spot(first.place, first.cell) for [first] in firsts]
        own = [list(printed_spots(table, self._grids)) for table in tables]
        found = set(self._guarded(entry, [spot for spots in own for spot in spots]))
        return [first for spots in own if (first := next(filter(found.__contains__, spots), None))]

    def _headed(self, entry: Filed, spots: list[Spot], nested: bool) -> list[Spot]:
        for axis in ("row", "column"):
            if wanted := getattr(entry.fix, axis):
                line_of = attrgetter(axis)
                if not (found := Wording(wanted, self._rules).pick(spots, line_of, nested)):
                    near = did_you_mean(wanted, {text for spot in spots for text in line_of(spot)})
                    remedy = "" if wanted.isdecimal() else near  # a year is not misspelt
                    raise entry.failure(f"the table has no {axis} '{wanted}'", remedy)
                spots = found
        return spots

    def _guarded(self, entry: Filed, spots: list[Spot]) -> list[Spot]:
        if (expected := entry.fix.expect) is None:
            return spots
        if found := [spot for spot in spots if self._prints(spot, expected)]:
            return found
        if len(spots) != 1:
            raise entry.failure(f"no cell there prints '{expected}'", MENDED)
        cause = f"it expects '{expected}', but the cell has '{tidy(self._cell(spots[0]).text)}'"
        at = entry.fix.model_copy(update={"place": spots[0].place, "cell": spots[0].cell})
        raise entry._replace(fix=at).failure(cause, MENDED)

    def _prints(self, spot: Spot, expected: str) -> bool:
        is_label = spot.label is not None and fold(spot.label) == fold(expected) != ""
        return is_label or is_expected(self._cell(spot), expected)

    def _cell(self, spot: Spot) -> Cell:
        at = position(spot.cell)
        return self._cells.get((spot.place, *at)) or Cell(*at, "")

    @cached_property
    def _cells(self) -> dict[tuple[str, int, int], Cell]:
        return {(grid.place, cell.row, cell.col): cell for grid in self._grids for cell in grid.cells}


def _titles(table: Table) -> HeaderPath:
    return tuple(label.text for label in table.titles)


def _subtitled(table: Table) -> list[HeaderPath]:
    """Tables with one title may differ in a line under it, such as the unit's."""
    return [(*_titles(table), label.text) for label in table.subtitles]


def _distinct(spots: Sequence[Spot]) -> list[Spot]:
    return list({spot[:2]: spot for spot in spots}.values())


def editions_of(report: str) -> str:
    """A `report` for all editions: the id with * for its dates."""
    return _YEAR.sub("*", report)


def as_standing(
    fix: Correction, report: str, grids: Sequence[Grid], tables: Sequence[Table], rules: Rules
) -> Correction:
    """A correction of one cell or table, worded for every edition. `report` may hold *."""
    if fix.area or fix.period or _YEAR.search(fix.title or ""):
        raise ConfigError("an area, a period or a title with a year belongs to one edition")
    entry, edition = Filed(fix, Path(), 0), PrintedEdition(grids, rules)
    table = tables[find_table(entry, tables)]
    keys = {"report": report, "reason": fix.reason, **fix.actions}
    if fix.kind != "table" or fix.header_rows is not None:
        keys["expect"] = fix.expect
    for words in _wordings(fix, table, grids, rules):
        standing = Correction.model_validate(keys | words)
        # The headers must tell a value from the others, whatever those print.
        probe = standing.model_copy(update={"expect": None}) if fix.kind == "value" else standing
        with suppress(Lapse):
            found = edition.find(entry._replace(fix=probe), tables)
            is_alone = fix.kind != "row" or len(found) == 1
            if is_alone and all(tables[find_table(each, tables)] is table for each in found):
                return standing
    raise ConfigError("its title and headers do not tell this cell from others", "correct this edition alone")


def _wordings(fix: Correction, table: Table, grids: Sequence[Grid], rules: Rules) -> Iterator[dict[str, str]]:
    """The keys `table`, `row` and `column`, the shortest first: fewer words are less likely to change."""
    spots = [*value_spots(table), *gap_spots(table, grids)] if fix.kind == "value" else label_spots(table)
    own = next((s for s in spots if fix.kind != "table" and s[:2] == (fix.place, fix.cell)), Spot("", ""))
    titles, headers = _titles(table), {"row": own.row, "column": own.column}
    lines = [*(titles[-n:] for n in range(1, len(titles) + 1)), *(line[-2:] for line in _subtitled(table))]
    for line in lines or [()]:
        title = PATH_SEPARATOR.join(_YEAR.sub("*", written([unnumbered(text, rules)])) for text in line)
        for depth in range(1, max(len(own.row), len(own.column), 1) + 1):
            yield {"table": title or "*"} | {
                k: written(h[-depth:]) for k, h in headers.items() if written(h[-depth:])
            }
