"""Decides for a whole table what no one label tells: the order of day and month, and when the year begins."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from loader.normaliser.families import Families
from loader.normaliser.labels import Reading
from loader.normaliser.periods.months import (
    if_close,
    settle_first_days,
    settle_numerals,
    settle_quarters,
    settle_short_years,
)
from loader.normaliser.periods.new_years import settle_new_years
from loader.normaliser.scope import Statement
from loader.normaliser.surroundings import Surroundings
from loader.records.reasons import Doubt
from loader.records.table import Table
from loader.rules.evidence import Question, Verdict
from loader.rules.headers import punctuate
from loader.rules.packs import Rules
from loader.rules.periods.dates import NO_TIME, TimeHint
from loader.rules.periods.reader import PeriodReader
from loader.text import fold

_MONTHS = 12
_FORECASTS = 2  # so few months under a split year date its forecasts, not its parts


class Dates(NamedTuple):
    """The labels of a table that are written alike, and what else is known of it."""

    times: Sequence[TimeHint]
    day_first: bool | None = None  # in the document's language
    named: bool = False  # it speaks of fiscal or school years, or says when a year begins
    of_change: bool = False
    of_growth: bool = False  # the whole table is
    by_months: bool = False


DAY_ORDER: Question[Dates] = Question("day_order")
TWO_YEARS: Question[Dates] = Question("two_years")


@DAY_ORDER.evidence
def a_first_figure_over_twelve(dates: Dates) -> bool:
    return any(time.spelling == "day_first" and time.day > _MONTHS for time in dates.times)


@DAY_ORDER.evidence
def a_second_figure_over_twelve(dates: Dates) -> bool:
    return any(time.spelling == "month_first" and time.day > _MONTHS for time in dates.times)


@DAY_ORDER.evidence
def the_first_figure_is_always_one(dates: Dates) -> bool:
    return all(_figures(time)[0] == 1 for time in dates.times)


@DAY_ORDER.evidence
def the_second_figure_is_always_one(dates: Dates) -> bool:
    return all(_figures(time)[1] == 1 for time in dates.times)


@DAY_ORDER.evidence
def the_language_puts_the_day_first(dates: Dates) -> bool:
    return dates.day_first is True


@DAY_ORDER.evidence
def the_language_puts_the_month_first(dates: Dates) -> bool:
    return dates.day_first is False


@TWO_YEARS.evidence
def others_can_only_be_months(dates: Dates) -> bool:
    return any(time.spelling == "year_month" and not _may_be_pair(time) for time in dates.times)


@TWO_YEARS.evidence
def each_is_the_year_after(dates: Dates) -> bool:
    return len({time.year for time in dates.times}) > 1 and all(map(_may_be_pair, dates.times))


@TWO_YEARS.evidence
def written_as_a_month(dates: Dates) -> bool:
    return all(time.spelling == "year_month" for time in dates.times)


@TWO_YEARS.evidence
def written_in_full(dates: Dates) -> bool:
    return all(time.spelling == "long_pair" for time in dates.times)


@TWO_YEARS.evidence
def the_kind_of_year_is_named(dates: Dates) -> bool:
    return dates.named


@TWO_YEARS.evidence
def they_head_a_change(dates: Dates) -> bool:
    return dates.of_change


@TWO_YEARS.evidence
def the_table_is_of_growth(dates: Dates) -> bool:
    return dates.of_growth and len(dates.times) > 1 and written_in_full(dates)


@TWO_YEARS.evidence
def months_divide_them(dates: Dates) -> bool:
    return dates.by_months


def settle_calendar(
    table: Table, families: Families, surroundings: Surroundings, readings: list[Reading], rules: Rules
) -> tuple[Surroundings, list[Doubt]]:
    """Corrects the readings in place. The surroundings gain the start of the year, if the table has it."""
    periods = rules.periods
    doubts: list[Doubt] = []
    captions = [*(label.text for label in (*table.titles, *table.subtitles)), table.stub_head]

    def written(*spellings: str) -> list[TimeHint]:
        return [
            time
            for time in (*surroundings.times, *(each.time for each in readings))
            if time.spelling in spellings
        ]

    def correct(change: Callable[[TimeHint], TimeHint], verdict: Verdict, question: str) -> None:
        nonlocal surroundings
        nodes = [node for node, reading in enumerate(readings) if reading.time.spelling not in (None, "iso")]
        for node in nodes:
            readings[node] = readings[node]._replace(time=change(readings[node].time))
        surroundings = surroundings._replace(
            own=tuple(said._replace(time=change(said.time)) for said in surroundings.own)
        )
        doubts.extend(if_close(verdict, question, nodes))

    if any(time.day != time.month for time in written("day_first", "month_first")):
        order = DAY_ORDER.weigh(Dates(written("day_first", "month_first"), rules.language.day_first))
        correct(
            lambda time: _in_order(time, order.choice), order, "no date shows whether its day comes first"
        )
    pairs = written("year_month", "short_pair", "long_pair")
    if any(map(_may_be_pair, pairs)):
        heads = [*captions, *(header.text for header in table.headers if header.axis == "column")]
        parents = {table.headers[node].parent for node, each in enumerate(readings) if each.time.spelling}
        leads = [each.name for node, each in enumerate(readings) if each.time.spelling or node in parents]
        named = any(map(periods.says_fiscal, heads)) or bool(periods.year_starts(heads))
        named = named or (bool(periods.named_year_start(heads)) and not written_in_full(Dates(pairs)))
        of_change = any(map(rules.headers.speaks_of_change, leads))
        of_growth = any(map(periods.speaks_of_growth, captions))
        by_months = sum(_is_bare_month(each.time) for each in readings) > _FORECASTS
        meaning = TWO_YEARS.weigh(Dates(pairs, None, named, of_change, of_growth, by_months))
        correct(
            lambda time: _as_pair(time, meaning.choice), meaning, "labels such as 2009-10 can mean two things"
        )
    doubts += (
        *settle_short_years(table, surroundings, readings),
        *settle_quarters(table, surroundings, readings, periods),
    )
    doubts += settle_numerals(table, families, readings, periods)
    doubts += settle_first_days(table, surroundings, readings, periods)
    surroundings = _with_year_start(table, captions, surroundings, readings, periods)
    return surroundings, [*doubts, *settle_new_years(table, families, surroundings, readings)]


def _figures(time: TimeHint) -> tuple[int, int]:
    return (time.day, time.month) if time.spelling == "day_first" else (time.month, time.day)


def _in_order(time: TimeHint, order: str) -> TimeHint:
    swaps = time.spelling in ("day_first", "month_first") and time.spelling != order and time.day <= _MONTHS
    return time._replace(month=time.day, day=time.month) if swaps else time


def _may_be_pair(time: TimeHint) -> bool:
    if time.spelling == "year_month":
        return time.month == (time.year + 1) % 100
    return time.spelling in ("short_pair", "long_pair")


def _as_pair(time: TimeHint, meaning: str) -> TimeHint:
    if meaning == "months" or not _may_be_pair(time):
        return time
    if meaning == "later_years":
        return time._replace(year=time.year + 1, last_year=0)
    month = 0 if time.spelling == "year_month" else time.month
    return time._replace(last_year=time.year + 1, month=month, split=meaning == "split_years")


def _with_year_start(
    table: Table,
    captions: Sequence[str],
    surroundings: Surroundings,
    readings: list[Reading],
    periods: PeriodReader,
) -> Surroundings:
    """Only the lines above a table can make its plain years fiscal. A note may say when they begin."""
    stated = periods.year_starts(captions)
    times = [*surroundings.times, *(reading.time for reading in readings)]
    # Beside 2023/24, the row "2024 Q1" is a calendar quarter.
    both = any(each.time.split for each in readings) and any(map(_is_quarter_of_a_plain_year, times))
    fiscal = (bool(stated) or any(map(periods.says_fiscal, captions))) and not both
    split = any(time.split for time in times)
    if not (fiscal or split or any(time.kind == "fiscal" for time in times)):
        return surroundings
    heads = [header.text for header in table.headers if header.axis != "row"]
    remarks = [*(note.text for note in table.notes), *(aside.text for aside in table.asides)]
    starts = stated + periods.year_starts([*remarks, *heads])
    for node, reading in enumerate(
        readings if len(starts) > 1 else ()
    ):  # "June 1 for oats; September 1 for corn"
        for start in starts:
            if (
                reading.step
                and reading.time == NO_TIME
                and f" {fold(reading.step)} " in f" {fold(start.clause)} "
            ):
                readings[node] = reading._replace(time=TimeHint(first_month=start.month))
    months = _months_of_the_year(table, readings, split)
    month = starts[0].month if starts else months or (split and periods.named_year_start([*captions, *heads]))
    named = periods.named_year_start(list(filter(periods.says_fiscal, captions)), schools=False)
    time = TimeHint(first_month=month or named)
    if fiscal:
        time = time._replace(kind="fiscal_from" if stated and stated[0].names_start else "fiscal")
    if not split:  # "Years ending June 30" is now part of each period
        steps = (punctuate(periods.without_year_phrase(step)) for step in surroundings.steps)
        surroundings = surroundings._replace(steps=tuple(filter(None, steps)))
        for node, reading in enumerate(readings):
            if reading.step and not periods.without_year_phrase(reading.step):
                readings[node] = reading._replace(name="", step="")
    said = Statement("subtitle" if stated else "note", text=starts[0].clause if starts else "", time=time)
    return surroundings._replace(own=(*surroundings.own, said))


def _months_of_the_year(table: Table, readings: list[Reading], split: bool) -> int:
    """The first of a run of months, which begins the year, or 0. Months of forecasts return to the path."""
    nodes = [node for node, each in enumerate(readings) if _is_bare_month(each.time)]
    runs = defaultdict(list)
    for node in nodes:
        runs[table.headers[node].parent].append(node)
    fullest = max(runs.values(), key=len, default=[])  # the first year may be printed from its middle
    months = list(dict.fromkeys(readings[node].time.month for node in (*fullest, *nodes)))
    in_turn = sum(second < first for first, second in pairwise(months)) <= 1
    if len(months) > _FORECASTS and in_turn:
        return months[0]
    for node in nodes if split else ():
        printed = readings[node].printed
        readings[node] = readings[node]._replace(name=printed, step=printed, time=NO_TIME)
    return 0


def _is_quarter_of_a_plain_year(time: TimeHint) -> bool:
    return bool(time.year and time.counted) and not (time.last_year or time.kind)


def _is_bare_month(time: TimeHint) -> bool:
    return bool(time.month) and not (
        time.day or time.year or time.counted or (time.month == 1 and time.last_month > 3)
    )
