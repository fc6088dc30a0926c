"""What the lines above and around a table say about all its values."""

from collections.abc import Iterator
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from loader.normaliser.dating import LENDING, Dateline, weighed
from loader.normaliser.labels import LabelReader, Reading, Units
from loader.normaliser.remarks import RemarkReader
from loader.normaliser.scope import Source, Statement, narrowest_first
from loader.records.relation import Period, Territory
from loader.records.table import Table
from loader.rules.periods.dates import NO_TIME, TimeHint, as_hint
from loader.rules.units.reader import Unit

_REMARK = 4  # words


@dataclass(frozen=True, slots=True)
class Context:
    """What the user knows about a report: whose it is, and the period of values that state none."""

    territory: Territory | None = None
    period: Period | None = None
    parents: tuple[Territory, ...] = ()  # of the territory, if no pack lists them


class Given(NamedTuple):
    """What the user says of one table, in place of what the lines above it say."""

    unit: Unit | None = None
    period: Period | None = None
    territory: Territory | None = None

    def over(self, surroundings: "Surroundings") -> "Surroundings":
        if self.unit:
            own = (said._replace(units=None) for said in surroundings.own)
            surroundings = surroundings._replace(own=(Statement("settings", units=Units(self.unit)), *own))
        if self.period:
            surroundings = surroundings._replace(
                own=tuple(said._replace(time=NO_TIME) for said in surroundings.own),
                wider=(Statement("settings", time=as_hint(self.period)), *surroundings.wider),
            )
        return surroundings._replace(
            territory=self.territory or surroundings.territory,
            local="" if self.territory else surroundings.local,
        )


class Surroundings(NamedTuple):
    steps: tuple[str, ...]
    echoes: frozenset[str]  # folded steps that only repeat the table's own title
    own: tuple[Statement, ...]  # of the lines above the table, nearest first
    wider: tuple[Statement, ...]  # for what the table leaves unsaid, narrowest first
    territory: Territory | None
    local: str  # a district in the title that no pack lists: the table is not about the region around it
    ignored_by: str | None

    @property
    def times(self) -> list[TimeHint]:
        return [said.time for said in self.own if said.time != NO_TIME]

    @property
    def units(self) -> list[Units]:
        return [said.units for said in self.own if said.units]

    def widened(self, *statements: Statement) -> "Surroundings":
        return self._replace(wider=narrowest_first((*self.wider, *statements)))


class _Line(NamedTuple):
    source: Source
    text: str
    reading: Reading
    guess: bool = False  # that its month is that of the headers' years

    @property
    def is_remark(self) -> bool:
        under = self.source == "subtitle" or self.text.lstrip("(")[:1].islower()
        return under and len(self.reading.name.split()) >= _REMARK

    @property
    def is_title(self) -> bool:
        return self.source == "title" and not self.is_remark


def read_surroundings(
    table: Table,
    labels: LabelReader,
    remarks: RemarkReader,
    before: tuple[Table, Surroundings] | None,
    home: Territory | None,
) -> Surroundings:
    around = list(remarks.around(table))
    lines = [
        line._replace(reading=line.reading.unplaced())
        if labels.rules.territories.is_abroad(line.reading.territory, home)
        else line
        for line in _lines(table, labels, remarks, around)
    ]
    lines = list(_without_issues(lines, table, labels, around))
    titles = [line.reading.step for line in lines if line.source == "title"]
    own = tuple(_statements(lines[::-1], table, labels))
    if before and not any(said.units for said in own) and _is_part(table, before[0], labels):
        own += tuple(said._replace(source="table before") for said in before[1].own)
    # A note "As of June 30" completes the years that the headers give.
    own += tuple(
        said for said in around if said.source == "note" and said.time != NO_TIME and not said.time.year
    )
    readings = [line.reading for line in lines]
    return Surroundings(
        steps=tuple(reading.step for reading in readings if reading.step),
        echoes=frozenset(labels.rules.headers.echoes(titles[-1] if titles else "")),
        own=own,
        wider=narrowest_first(said for said in around if said.units or said.time != NO_TIME),
        territory=next((reading.territory for reading in reversed(readings) if reading.territory), None),
        local=_unknown_locality(table, labels),
        ignored_by=next((line.reading.ignored_by for line in lines[:-1] if line.reading.ignored_by), None),
    )


def _lines(
    table: Table, labels: LabelReader, remarks: RemarkReader, around: list[Statement]
) -> Iterator[_Line]:
    """Outermost first. What only stands in for the table's own words goes to `around` instead."""
    headers = labels.rules.headers
    for text in (title.text for title in table.titles if not headers.is_furniture(title.text)):
        yield _Line("title", text, labels.read(text, "title"))
    by_subject = remarks.by_subject(table)
    around += (said for each in by_subject.values() for said in each)
    for text in (subtitle.text for subtitle in table.subtitles):
        if text in by_subject or headers.is_furniture(text):
            continue
        reading = labels.read(text, "subtitle")
        said = (
            reading.name and headers.predicate(text) and remarks.sentences(_statement("prose", text, table))
        )
        if said and any(each.units for each in said):
            around += said
        else:
            keyed = headers.key_kind(text.partition(":")[0]) == "unit"
            yield _Line("key" if keyed else "subtitle", text, reading)
    head = labels.read(table.stub_head)
    if head.step and head.units and not _heads_classes(table, labels):
        around.append(_statement("stub head", table.stub_head, table)._replace(units=head.units))
    # It names the rows, not the values: the unit of «Площадь участка, га» is that of the classes below.
    yield _Line("stub head", table.stub_head, Reading("", time=head.time) if head.step else head)


def _without_issues(
    lines: list[_Line], table: Table, labels: LabelReader, around: list[Statement]
) -> Iterator[_Line]:
    """The date of "Indicators, September 2018" goes to `around`, and lends no month to other years."""
    periods = labels.rules.periods
    own_title = max((i for i, line in enumerate(lines) if line.is_title), default=0)
    headers = table.headers if any(line.reading.time.month for line in lines) else ()
    readings = ((header, labels.read(header.text)) for header in headers if header.role == "label")
    times = [each.time for h, each in readings if h.axis == "column" or len(each.name.split()) < _REMARK]
    years = {time.last_year or time.year for time in times if time.year}
    divided = any(time.month for time in times)
    for i, line in enumerate(lines):
        time, outer = line.reading.time, i < own_title and bool(line.reading.name)
        issue = bool(time.year) and outer and periods.mentions(lines[own_title].text)
        if time.year and time.month and years and not issue:
            covered = any(each.reading.time.last_year for each in lines if each is not line)
            verdict = LENDING.weigh(Dateline(time, periods.is_led(line.text), outer, years, covered, divided))
            issue = verdict.choice == "issue"
            line = line._replace(guess=verdict.is_close and years != {time.year})
        if issue:
            said = _statement(line.source, line.text, table)._replace(time=time)
            around.append(weighed(said, not line.reading.name, periods))
            line = line._replace(reading=line.reading._replace(time=NO_TIME))
        yield line


def _heads_classes(table: Table, labels: LabelReader) -> bool:
    """Whether the stub head's unit is that of row labels such as "15-19"."""
    steps = [labels.read(header.text).step for header in table.headers if header.axis == "row"]
    numbered = sum(any(map(str.isdigit, step)) for step in steps)
    return 2 * numbered >= len(steps) or labels.rules.headers.heads_classes(table.stub_head)


def _statements(lines: list[_Line], table: Table, labels: LabelReader) -> Iterator[Statement]:
    times = [line.reading.time for line in lines]
    if any(time.day for time in times):
        times.append(
            max(
                (labels.read(header.text).time for header in table.headers),
                key=attrgetter("year"),
                default=NO_TIME,
            )
        )
    titled = next((line.reading.time for line in lines if line.is_title and line.reading.step), NO_TIME)
    for line in lines:
        source, text, reading, guess = line
        contradicts = line.is_remark and not titled.last_year and 0 != titled.year != reading.time.year != 0
        if reading.units or reading.time != NO_TIME:
            said = _statement(source, text, table)._replace(time=reading.time, units=reading.units)
            said = said._replace(guess=guess)
            yield weighed(said, not reading.name, labels.rules.periods, others=times, contradicts=contradicts)


def _statement(source: Source, text: str, table: Table) -> Statement:
    return Statement(source, "table", text, *table.sources.get(text, (table.place, "")))


def _is_part(table: Table, before: Table, labels: LabelReader) -> bool:
    """A continuation headed «в том числе …» is measured as the table before it."""
    lines = (*table.titles[-1:], *table.subtitles)
    return table.title.startswith(before.title) and any(
        labels.rules.headers.is_part(line.text) for line in lines
    )


def _unknown_locality(table: Table, labels: LabelReader) -> str:
    localities = labels.rules.headers.localities(table.title)
    return next((name for name in localities if labels.rules.territories.peel(name)[0] is None), "")
