"""A panel: a row for each territory and year, and a column for each indicator."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.export.selection import Filters, described, listed, select, year_range
from loader.export.sheets.model import Column, Field, Sheet
from loader.export.tree import Tree, series_under
from loader.records.relation import Period
from loader.writer.queries.inventory import Indicator, read_outline, reports_newest_first
from loader.writer.queries.stream import Selection, headings, stream
from loader.writer.queries.years import years_of

KEYS = (Column("territory_code"), Column("territory_name"), Column("year", "integer"))
STATUSES = Column("statuses")


class PanelColumn(NamedTuple):
    """One column."""

    name: str  # as the user called it; empty for the indicator's own name
    indicator: Indicator

    @property
    def heading(self) -> str:
        one = self.indicator
        return self.name or f"{', '.join(filter(None, (one.path, one.unit)))} [{one.code}]"


class PanelValue(NamedTuple):
    """One value, as the view `observations` has it."""

    territory_code: str | None
    territory_name: str
    period: str | None
    value: float | None
    status: str
    raw: str
    doubt: str | None
    report: str
    place: str
    cell: str


class PanelRow(NamedTuple):
    territory_code: str
    territory_name: str
    year: int
    entries: list[PanelValue | None]  # one for each series


@dataclass(frozen=True)
class Panel:
    series: list[PanelColumn]
    rows: list[PanelRow]  # by territory code and year
    remarks: list[str]  # what was asked for and is not in it

    @property
    def values(self) -> int:
        return sum(entry is not None for row in self.rows for entry in row.entries)

    def sheet(self) -> Sheet:
        """A sign leaves its cell empty, so that each column holds only numbers. `statuses` tells of it."""
        columns = [*KEYS, *(Column(each.heading, "number") for each in self.series), STATUSES]
        return Sheet(columns, map(self._fields, self.rows), len(KEYS))

    def _fields(self, row: PanelRow) -> list[Field]:
        numbers = (entry.value if entry else None for entry in row.entries)
        return [*row[:3], *numbers, "; ".join(self._statuses(row)) or None]

    def _statuses(self, row: PanelRow) -> Iterator[str]:
        doubts = defaultdict(list)
        for series, entry in zip(self.series, row.entries, strict=True):
            name = series.name or series.indicator.code
            if entry and entry.status != "observed":
                yield f"{name}: {entry.status}"
            if entry and entry.doubt:
                doubts[entry.doubt].append(name)
        yield from (f"{', '.join(names)}: doubt ({doubt})" for doubt, names in doubts.items())


def read_panel(connection: Connection, filters: Filters, names: Sequence[str] = ()) -> Panel:
    """`names` are the columns' own, one for each of the filters' indicators."""
    if not filters.indicators:
        raise ConfigError("a panel needs indicators", "name one or more; `statload search` finds them")
    if filters.vintages:
        raise ConfigError("a panel holds the newest figures only", "leave out --vintages")
    tree = Tree(read_outline(connection))
    series = _columns(tree, filters.indicators, names or [""] * len(filters.indicators))
    ranges = [year_range(text) for text in filters.periods]
    remarks: list[str] = []
    selection = select(connection, tree, replace(filters, indicators=(), periods=()), remarks.append)
    editions = {report: rank for rank, report in enumerate(reports_newest_first(connection))}
    cells: dict[tuple[str, str, int], list[PanelValue | None]] = defaultdict(lambda: [None] * len(series))
    for index, each in enumerate(series):
        own = replace(selection, indicators=[each.indicator.code])
        found, left_out = _by_year(connection, own, ranges, editions)
        for key, entry in found.items():
            cells[key][index] = entry
        remarks += _remarks(each, bool(found), left_out)
    return Panel(series, [PanelRow(*key, cells[key]) for key in sorted(cells)], remarks)


def _columns(tree: Tree, texts: Sequence[str], names: Sequence[str]) -> list[PanelColumn]:
    series = []
    for text, name in zip(texts, names, strict=True):
        found = _indicators(tree, text)
        series += [PanelColumn(name if len(found) == 1 else "", each) for each in found]
    series = list(dict.fromkeys(series))
    counts = Counter([*(column.name for column in (*KEYS, STATUSES)), *(each.heading for each in series)])
    if twice := [name for name, count in counts.items() if count > 1]:
        raise ConfigError(f"two columns would be called {twice[0]!r}", "give one another name")
    return series


def _indicators(tree: Tree, text: str) -> list[Indicator]:
    """One series, without its parts. Only the code of a branch stands for all that is below it."""
    nodes = tree.find(text)
    own = [node.indicator for node in nodes if node.indicator.values]
    # A series' parts are in a branch of the same path.
    found = own + series_under(n for n in nodes if n.indicator.path not in {each.path for each in own})
    if not found:
        raise ConfigError(f"the indicator {text!r} holds no values", "`statload tree` shows those that do")
    if len(found) > 1 and not tree.has_code(text):
        choices = listed([described(each) for each in found])
        raise ConfigError(f"{len(found)} indicators match {text!r}", f"name one of {choices}")
    return found


def _by_year(
    connection: Connection, selection: Selection, ranges: Sequence[range], editions: Mapping[str, int]
) -> tuple[dict[tuple[str, str, int], PanelValue], Counter[str]]:
    """One indicator's best value for each territory and year, and how many have no row, by cause."""
    periods = headings(connection, Selection(selection.indicators), ("period", "period_start", "period_end"))
    dated = {code: Period(code, start, end) for code, start, end in periods if code}
    years = years_of(dated.values())

    def precedence(entry: PanelValue) -> tuple[object, ...]:
        return years[entry.period or ""].rank, editions[entry.report], entry.value is None

    def is_wanted(year: int) -> bool:
        return not ranges or any(year in each for each in ranges)

    rivals = defaultdict(list)
    left_out: Counter[str] = Counter()
    for entry in map(PanelValue._make, stream(connection, selection, PanelValue._fields)):
        if entry.period is None:
            left_out["with no period"] += 1
        elif (year := years.get(entry.period)) is None:
            left_out["whose period is not a year or its end"] += is_wanted(dated[entry.period].start.year)
        elif entry.territory_code is None:
            left_out["with no territory"] += is_wanted(year.number)
        elif is_wanted(year.number):
            rivals[entry.territory_code, entry.territory_name, year.number].append(entry)
    return {key: min(entries, key=precedence) for key, entries in rivals.items()}, +left_out


def _remarks(series: PanelColumn, has_values: bool, left_out: Counter[str]) -> Iterator[str]:
    name = series.name or series.indicator.code
    for cause, count in left_out.items():
        yield f"{name}: values left out, {cause}: {count:,}"
    if not has_values:
        yield f"{name} has no value for these territories and years"
