"""What a document's other tables and its cover suggest for a table that states no year, or no unit."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Set
from operator import attrgetter

from loader.normaliser.dating import are_seldom_dated
from loader.normaliser.relation import Parsed
from loader.normaliser.scope import Statement
from loader.normaliser.surroundings import Surroundings
from loader.records.relation import Period
from loader.records.table import Table
from loader.rules.periods.dates import NO_TIME, TimeHint, as_hint, compare
from loader.rules.periods.reader import PeriodReader


def with_guesses(tables: Sequence[Parsed], periods: PeriodReader) -> Iterator[Parsed]:
    """Each table with one guess at its period, in place of the several that a cover may offer."""
    titled = Counter(
        _one_period(each.surroundings.times, periods) for each in tables if not _is_undated(each)
    )
    common = [period for period, count in titled.most_common(1) if period and 2 * count > titled.total()]
    ranked = [period for period, _ in titled.most_common() if period]
    if not common and len({period.end for period in ranked}) == 1:  # a day, and the months up to it
        common = [max(ranked, key=attrgetter("start"))]
    years = {time.year for each in tables for time in _times(each)} - {0}
    if not common and ranked and len({period.end.year for period in ranked}) == 1:
        common = list(filter(None, [periods.resolve([TimeHint(ranked[0].end.year)])]))
    unit = _keyed_unit(tables)
    is_form = (
        bool(unit) and len(ranked) == 1 and any(aside.kind == "pair" for aside in tables[0].table.asides)
    )
    last_resort = _only_year(tables, years, periods)
    for each in tables:
        surroundings = each.surroundings
        # The later sections of an official form have no heading of their own.
        section = is_form and _is_undated(each) and not each.table.subtitles
        if _is_undated(each):
            guess = _guess(each, _covers(surroundings, years, periods), ranked, common, periods)
            guess = [said._replace(guess=not (section or _is_sure(said, years, periods))) for said in guess]
            guess = guess or last_resort
            kept = (said._replace(time=NO_TIME) if _is_cover(said) else said for said in surroundings.wider)
            surroundings = surroundings._replace(wider=(*kept, *guess))
        elif not any(said.time.year for said in (*surroundings.own, *surroundings.wider) if not said.guess):
            surroundings = surroundings._replace(wider=(*_year_of_a_column(each), *surroundings.wider))
        yield each._replace(
            surroundings=surroundings.widened(*(said._replace(guess=not section) for said in unit))
        )


def _only_year(tables: Sequence[Parsed], years: Set[int], periods: PeriodReader) -> list[Statement]:
    """The one year that the document's columns print, or else the one that stands alone on its cover."""
    in_columns = {said.time for each in tables for said in _year_of_a_column(each)}
    if len(in_columns) == 1:
        time = in_columns.pop()
        return [Statement("other tables", "workbook", str(time.year), time=time, guess=True)]
    lines = dict.fromkeys(line for each in tables[:1] for line in _cover(each.table))
    book = any(each.table.book for each in tables)
    times = {line: periods.peel(line).time for line in lines if periods.is_period(line)}
    found = [
        # A bare year, or one among the paragraphs of a title page, may be that of printing.
        Statement("heading", "workbook", line, time=time, guess=not line[-1].isalpha() or bool(book))
        for line, time in times.items()
        if time.year and not time.day and time.year == max(years, default=time.year)
    ]
    return found if len(found) == 1 else []


def _year_of_a_column(parsed: Parsed) -> list[Statement]:
    """«Утверждено на 2011 год» may also date the undated columns beside it."""
    headers = [header for header in parsed.table.headers if parsed.readings[header.id].time.year]
    times = {parsed.readings[header.id].time for header in headers if header.axis == "column"}
    if len(times) != 1:
        return []
    first = next(header for header in headers if header.axis == "column")
    where = first.place or parsed.table.place, next(iter(first.cells), "")
    return [Statement("header", "table", first.text, *where, time=times.pop(), guess=True)]


def _cover(table: Table) -> list[str]:
    """The lines that open its document, and the running heads."""
    return [*table.book.splitlines(), *(aside.text for aside in table.asides if aside.kind == "heading")]


def _is_sure(said: Statement, years: Set[int], periods: PeriodReader) -> bool:
    """A cover's "As of 1 May 2020" is no guess if no table speaks of another year."""
    return bool(said.time.day) and periods.is_led(said.text) and years <= {said.time.year}


def _times(parsed: Parsed) -> list[TimeHint]:
    return [*parsed.surroundings.times, *(reading.time for reading in parsed.readings)]


def _is_undated(parsed: Parsed) -> bool:
    near = (said.time for said in parsed.surroundings.wider if not said.guess)
    if any(time.year for time in (*parsed.surroundings.times, *near)):
        return False
    axes = {header.axis for header in parsed.table.headers if parsed.readings[header.id].time.year}
    return not axes or (axes == {"row"} and are_seldom_dated(parsed.table, parsed.readings))


def _is_cover(said: Statement) -> bool:
    return said.guess and said.reach == "workbook"


def _covers(surroundings: Surroundings, years: Set[int], periods: PeriodReader) -> dict[Period, Statement]:
    """A year far from all those of the tables is that of a law or of some history."""
    near = (
        said for said in surroundings.wider if not years or any(abs(said.time.year - y) <= 1 for y in years)
    )
    dated = ((_one_period([said.time], periods), said) for said in near if _is_cover(said))
    return {period: said for period, said in dated if period}


def _one_period(times: Sequence[TimeHint], periods: PeriodReader) -> Period | None:
    """None for several years."""
    period = periods.resolve(times)
    return period if period and period.end.year - period.start.year <= 1 else None


def _guess(
    parsed: Parsed,
    covers: Mapping[Period, Statement],
    ranked: Sequence[Period],
    common: Sequence[Period],
    periods: PeriodReader,
) -> list[Statement]:
    """The cover's period or that of most tables; of those that fit the bases of comparison, if it has any."""
    texts = [label.text for label in (*parsed.table.titles, *parsed.table.subtitles)]
    texts += [reading.printed for reading in parsed.readings]
    bases = {base for text in texts for base in periods.bases(text) if base.year}
    candidates = [*covers, *ranked]
    if not bases:
        found = (
            candidates[:1]
            if len(covers) == 1
            else common or sorted(covers, key=lambda p: -_sureness(covers[p]))
        )
    elif candidates:
        found = [period for period in candidates if all(compare(base, period) for base in bases)]
    else:  # «к октябрю 2019» may be the month or the year before
        base, *others = bases
        unclear = others or (base.month and not base.last_month) or base.last_year
        found = [] if unclear else list(filter(None, [periods.resolve([base._replace(year=base.year + 1)])]))
    return [
        covers.get(period)
        or Statement("other tables", "workbook", period.code, time=as_hint(period), guess=True)
        for period in found[:1]
    ]


def _sureness(said: Statement) -> float:
    return said.verdict.margin if said.verdict else 0.0


def _keyed_unit(tables: Sequence[Parsed]) -> list[Statement]:
    """An official form says «Единица измерения: руб.» once, on its first sheet."""
    stated = [
        said for each in tables for said in (*each.surroundings.own, *each.surroundings.wider) if said.units
    ]
    keyed = [said for said in stated if said.source == "key"]
    alone = keyed and len({said.units for said in stated}) == 1
    return [keyed[0]._replace(reach="workbook", time=NO_TIME, guess=True)] if alone else []
