"""Whether a date near a table is that of its figures, or of a release, a law or something else."""

from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple

from loader.normaliser.labels import Reading
from loader.normaliser.scope import Source, Statement
from loader.records.reasons import Doubt
from loader.records.table import Header, Table
from loader.rules.evidence import Question
from loader.rules.periods.dates import TimeHint
from loader.rules.periods.reader import PeriodReader

_SENTENCE = 24  # words
_RUN = 3  # years
_SELDOM = 20  # rows for each one with a year


class Mention(NamedTuple):
    source: Source
    time: TimeHint
    alone: bool  # the text says nothing else, apart from a unit
    led: bool  # by a preposition
    of_figures: bool = False  # "Data as of", or the key "Reference period"
    words: int = 0  # that remain of a header without its time
    crossed: bool = False  # it is in a row, and the columns have years of their own
    contradicts: bool = False  # it is in a remark under a title of another year
    others: Sequence[TimeHint] = ()  # of the other lines above the table, and the latest of its headers


DATING: Question[Mention] = Question("dating")


@DATING.evidence
def above_the_table(mention: Mention) -> bool:
    return mention.source in ("title", "subtitle", "stub head")


@DATING.evidence
def in_a_header(mention: Mention) -> bool:
    return mention.source == "header"


@DATING.evidence
def the_label_is_long(mention: Mention) -> float:
    return min(mention.words / _SENTENCE, 1.0)


@DATING.evidence
def the_columns_have_their_own_years(mention: Mention) -> bool:
    return mention.crossed


@DATING.evidence
def a_remark_against_the_title(mention: Mention) -> bool:
    return mention.contradicts


@DATING.evidence
def names_the_sheet_or_the_book(mention: Mention) -> bool:
    return mention.source in ("sheet name", "heading")


@DATING.evidence
def said_of_the_figures(mention: Mention) -> bool:
    return mention.of_figures


@DATING.evidence
def nothing_but_a_time(mention: Mention) -> bool:
    return mention.alone


@DATING.evidence
def led_by_a_preposition(mention: Mention) -> bool:
    return mention.led


@DATING.evidence
def within_a_sentence(mention: Mention) -> bool:
    return mention.source in ("note", "prose", "key") and not mention.alone


@DATING.evidence
def a_bare_day(mention: Mention) -> bool:
    return bool(mention.time.day and mention.time.year) and not (mention.led or mention.time.last_day)


@DATING.evidence
def a_bare_date_on_the_cover(mention: Mention) -> bool:
    return mention.source == "heading" and not mention.led and (mention.alone or bool(mention.time.day))


@DATING.evidence
def a_day_after_the_years_of_the_table(mention: Mention) -> bool:
    years = [
        other.last_year or other.year for other in mention.others if other.year and other != mention.time
    ]
    later = bool(years) and max(years) < mention.time.year
    return later and mention.alone and bool(a_bare_day(mention))


def weighed(
    said: Statement,
    alone: bool,
    periods: PeriodReader,
    of_figures: bool = False,
    others: Sequence[TimeHint] = (),
    contradicts: bool = False,
) -> Statement:
    """The statement with its verdict, and without its time if that is not the figures'."""
    if said.time == TimeHint():
        return said
    verdict = DATING.weigh(
        Mention(
            said.source,
            said.time,
            alone,
            periods.is_led(said.text),
            of_figures,
            contradicts=contradicts,
            others=others,
        )
    )
    time = said.time if verdict.choice == "figures" else TimeHint()
    return said._replace(time=time, verdict=verdict, guess=said.guess or verdict.is_close)


class Dateline(NamedTuple):
    """A line above a table with a month and a year, where the headers have years of their own."""

    time: TimeHint
    led: bool
    outer: bool  # a title above the table's own
    years: Set[int]  # of the headers
    covered: bool  # another line says which years the table covers
    divided: bool  # some headers have months or quarters


LENDING: Question[Dateline] = Question("lending")


@LENDING.evidence
def above_the_tables_own_title(line: Dateline) -> bool:
    return line.outer


@LENDING.evidence
def another_line_gives_the_years(line: Dateline) -> bool:
    return line.covered


@LENDING.evidence
def the_headers_have_a_run_of_years(line: Dateline) -> bool:
    return len(line.years) >= _RUN


@LENDING.evidence
def later_than_a_run_of_years(line: Dateline) -> bool:
    return len(line.years) >= _RUN and line.time.year > max(line.years)


@LENDING.evidence
def the_headers_reach_beyond_it(line: Dateline) -> bool:
    return line.time.year < max(line.years)


@LENDING.evidence
def the_headers_have_months_of_their_own(line: Dateline) -> bool:
    return line.divided


@LENDING.evidence
def its_year_is_among_the_headers(line: Dateline) -> bool:
    return line.time.year in line.years


@LENDING.evidence
def it_has_a_preposition(line: Dateline) -> bool:
    return line.led


@LENDING.evidence
def several_months(line: Dateline) -> bool:
    return bool(line.time.last_month or line.time.trailing)


@LENDING.evidence
def a_day_on_which_stocks_are_counted(line: Dateline) -> bool:
    return line.time.day in (1, 30, 31)


def undate_columns(table: Table, readings: list[Reading]) -> None:
    """Where the rows are years, the one year over a few columns is a name: "Constant (2000) dollars"."""
    years: dict[str, set[int]] = defaultdict(set)
    dated: set[int | None] = set()
    for header in table.headers:
        if year := readings[header.id].time.year:
            years[header.axis].add(year)
        if year or header.parent in dated:
            dated.add(header.id)
    if len(years["row"]) < _RUN or len(years["column"]) != 1 or are_seldom_dated(table, readings):
        return
    columns = {value.column for value in table.values}
    for header in table.headers if 2 * len(columns & dated) < len(columns) else ():
        if header.axis == "column" and (reading := readings[header.id]).time.year:
            readings[header.id] = reading._replace(
                name=reading.printed, step=reading.printed, time=TimeHint()
            )


def undate_vintages(
    table: Table, readings: list[Reading], above: Sequence[TimeHint], periods: PeriodReader
) -> None:
    """Years of birth or of building are classes, if the lines `above` or the other axis date the table."""
    dated = [header for header in table.headers if readings[header.id].time.year]
    axes = {header.axis for header in dated}
    is_dated = any(time.year and (time.split or not time.last_year) for time in above)
    several = len({readings[header.id].time for header in dated}) >= _RUN
    titled = is_dated and several and len(axes) == 1 and periods.names_vintage(table.title)
    for header in dated if is_dated or len(axes) > 1 else ():
        parent = "" if header.parent is None else table.headers[header.parent].text
        head = header.dimension or (table.stub_head if header.axis == "row" else "")
        reading = readings[header.id]
        if not (reading.time.month or reading.name) and (titled or periods.names_vintage(f"{head} {parent}")):
            readings[header.id] = reading._replace(
                name=reading.printed, step=reading.printed, time=TimeHint()
            )


def are_seldom_dated(table: Table, readings: Sequence[Reading]) -> bool:
    """Whether hardly any of a table's many rows has a year, and most of those say more."""
    rows = [readings[h.id] for h in table.headers if h.axis != "column" and h.role == "label"]
    dated = [reading for reading in rows if reading.time.year]
    terse = sum(len(each.name.split()) <= _RUN for each in dated)
    return _SELDOM * len(dated) < len(rows) and 2 * terse <= len(dated)


def undate_sentences(
    family: Sequence[Header], readings: list[Reading], above: Sequence[TimeHint], seldom: bool
) -> Iterator[Doubt]:
    """In a dated table, the year deep in one long label among undated ones is part of its name."""
    dated = [header.id for header in family if readings[header.id].time.year]
    short = [node for node in dated if 2 * len(readings[node].name.split()) < _SENTENCE]
    if 2 * len(short) >= len(family) or not (seldom or any(time.year for time in above)):
        return
    crossed = len({time.year for time in above} - {0}) >= _RUN
    for node in (node for node in dated if readings[node].name):
        reading = readings[node]
        words = len(reading.name.split())
        verdict = DATING.weigh(Mention("header", reading.time, False, False, words=words, crossed=crossed))
        if verdict.choice != "figures":
            readings[node] = reading._replace(name=reading.printed, step=reading.printed, time=TimeHint())
        if verdict.is_close:
            cause = "a date in a long label may be the period of its figures, or part of its name"
            yield Doubt("ambiguous-period", "the date is ambiguous", cause, headers=frozenset({node}))
