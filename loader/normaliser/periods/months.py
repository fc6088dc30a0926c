"""What a table's labels of months mean: "Apr 25" a day or a month, "2020-03" or "III" perhaps a quarter."""

import re
from collections.abc import Iterable, Iterator, Sequence, Set
from itertools import pairwise
from typing import NamedTuple

from loader.normaliser.families import Families
from loader.normaliser.labels import Reading
from loader.normaliser.surroundings import Surroundings
from loader.records.reasons import Doubt
from loader.records.table import Table
from loader.rules.evidence import Question, Verdict
from loader.rules.periods.dates import TimeHint
from loader.rules.periods.reader import PeriodReader

_CENTURY = 2000
_REPORTING_DAYS = {1, 15, 28, 29, 30, 31}
_QUARTER_ENDS = {3, 6, 9, 12}
_NUMERALS = ("I", "II", "III", "IV")
_LONG_SERIES = 20  # labels
_SERIES = 4  # labels
_YEAR = 12  # months


class Months(NamedTuple):
    times: Sequence[TimeHint]
    years: Set[int] = frozenset()  # that the lines above the table print
    dated: bool = False  # a year that the labels could fall in is stated
    quarterly: bool = False  # the table speaks of quarters


class Numerals(NamedTuple):
    runs: Sequence[Sequence[str]]  # the labels under each year
    quarterly: bool


class FirstDays(NamedTuple):
    """A series of dates such as 2020-03-01, evenly spaced."""

    step: int  # in months
    announced: bool  # the table names that frequency
    stocks: bool  # offices that write in its language count stocks on that day


NUMERALS: Question[Numerals] = Question("numerals")
SHORT_YEAR: Question[Months] = Question("short_year")
QUARTERS: Question[Months] = Question("quarters")
FIRST_DAYS: Question[FirstDays] = Question("first_days")


@SHORT_YEAR.evidence
def a_title_has_the_latest_such_year(months: Months) -> bool:
    return _CENTURY + max(time.day for time in months.times) in months.years


@SHORT_YEAR.evidence
def several_months_share_each_figure(months: Months) -> bool:
    figures = {time.day for time in months.times}
    return 2 * len(figures) <= len({(time.month, time.day) for time in months.times})


@SHORT_YEAR.evidence
def days_on_which_stocks_are_counted(months: Months) -> bool:
    return {time.day for time in months.times} <= _REPORTING_DAYS


@SHORT_YEAR.evidence
def a_figure_is_missing_between_them(months: Months) -> bool:
    figures = {time.day for time in months.times}
    return max(figures) - min(figures) >= len(figures)


@SHORT_YEAR.evidence
def nothing_else_gives_a_year(months: Months) -> bool:
    return not months.dated


@QUARTERS.evidence
def the_table_speaks_of_quarters(months: Months) -> bool:
    return months.quarterly


@QUARTERS.evidence
def a_long_series_of_dates(months: Months) -> bool:
    return len(months.times) >= _LONG_SERIES and all(time.year for time in months.times)


@NUMERALS.evidence
def quarters_are_mentioned(numerals: Numerals) -> bool:
    return numerals.quarterly


@NUMERALS.evidence
def the_first_or_last_year_is_incomplete(numerals: Numerals) -> bool:
    return "I" not in numerals.runs[0] or "IV" not in numerals.runs[-1]


@FIRST_DAYS.evidence
def the_frequency_is_named(days: FirstDays) -> bool:
    return days.announced


@FIRST_DAYS.evidence
def stocks_are_counted_on_the_first(days: FirstDays) -> bool:
    return days.stocks


@FIRST_DAYS.evidence
def they_are_a_year_apart(days: FirstDays) -> bool:
    return days.step == _YEAR


def settle_first_days(
    table: Table, surroundings: Surroundings, readings: list[Reading], periods: PeriodReader
) -> Iterator[Doubt]:
    """A spreadsheet or a database writes March 2020 as 2020-03-01."""
    times = {node: reading.time for node, reading in enumerate(readings) if reading.time.spelling == "iso"}
    months = sorted({_YEAR * time.year + time.month for time in times.values()})
    if len(months) < _SERIES or any(time.day != 1 for time in times.values()):
        return
    step = min(later - earlier for earlier, later in pairwise(months))
    if step not in (1, 3, _YEAR) or any(time.edge for time in surroundings.times):
        return
    announced = any(step in periods.frequencies(text) for text in _texts(table))
    verdict = FIRST_DAYS.weigh(FirstDays(step, announced, periods.counts_stocks_on_the_first))
    for node, time in times.items() if verdict.choice == "periods" else ():
        if whole := _period_from(time, step):
            readings[node] = readings[node]._replace(time=whole)
    yield from if_close(verdict, "the first day of a month may stand for a whole period", times)


def _period_from(first: TimeHint, step: int) -> TimeHint | None:
    """A quarter is dated by its first month or by its last."""
    if step == _YEAR:
        return TimeHint(first.year) if first.month == 1 else None
    start = first.month - (step - 1 if first.month in _QUARTER_ENDS else 0)
    return TimeHint(first.year, month=start, last_month=(start + step - 2) % _YEAR + 1 if step > 1 else 0)


def settle_short_years(table: Table, surroundings: Surroundings, readings: list[Reading]) -> Iterator[Doubt]:
    nodes = [node for node, reading in enumerate(readings) if reading.time.spelling == "month_day"]
    if not nodes or any(readings[node].time.year for node in nodes):
        return
    captions = " ".join(label.text for label in (*table.titles, *table.subtitles))
    years = {int(year) for year in re.findall(r"\b20\d\d\b", captions)}
    dated = any(time.year for time in (*surroundings.times, *(reading.time for reading in readings)))
    verdict = SHORT_YEAR.weigh(Months([readings[node].time for node in nodes], years, dated))
    for node in nodes if verdict.choice == "years" else ():
        time = readings[node].time
        readings[node] = readings[node]._replace(time=time._replace(year=_CENTURY + time.day, day=0))
    yield from if_close(verdict, "the figure after each month may be a day or a year", nodes)


def settle_quarters(
    table: Table, surroundings: Surroundings, readings: list[Reading], periods: PeriodReader
) -> Iterator[Doubt]:
    """Offices date a quarter by its last month."""
    nodes = [node for node, reading in enumerate(readings) if reading.time.month]
    times = [readings[node].time for node in nodes]
    if {time.month for time in times} != _QUARTER_ENDS or any(time.day or time.last_month for time in times):
        return
    if any(
        time.trailing or time.edge or time.cumulative
        for time in (*surroundings.times, *(r.time for r in readings))
    ):
        return
    verdict = QUARTERS.weigh(Months(times, quarterly=_is_quarterly(table, periods)))
    for node, time in zip(nodes, times, strict=True) if verdict.choice == "quarters" else ():
        readings[node] = readings[node]._replace(
            time=time._replace(month=time.month - 2, last_month=time.month)
        )
    yield from if_close(verdict, "every third month is printed, and may stand for its quarter", nodes)


def settle_numerals(
    table: Table, families: Families, readings: list[Reading], periods: PeriodReader
) -> Iterator[Doubt]:
    """Under a bare year, I to IV are its quarters, or else classes such as those of hazard."""
    years = {
        up: family
        for (_, up), family in families.items()
        if up is not None and readings[up].time.year and not readings[up].step
    }
    runs = [[header.text for header in family] for family in years.values()]
    nodes = {h.id: _NUMERALS.index(h.text) for f in years.values() for h in f if h.text in _NUMERALS}
    if set(nodes.values()) != {0, 1, 2, 3} or any("V" in run for run in runs):
        return
    if any(readings[node].time.month for node in (*nodes, *years)):
        return
    verdict = NUMERALS.weigh(Numerals(runs, _is_quarterly(table, periods)))
    for node, index in nodes.items() if verdict.choice == "quarters" else ():
        time = TimeHint(month=3 * index + 1, last_month=3 * index + 3)
        readings[node] = Reading(readings[node].printed, time=time)
    yield from if_close(verdict, "I to IV under a year may be its quarters", list(nodes))


def _texts(table: Table) -> list[str]:
    texts = [table.title, table.stub_head, *(label.text for label in table.subtitles)]
    return [*texts, *(aside.text for aside in table.asides), *{header.text for header in table.headers}]


def _is_quarterly(table: Table, periods: PeriodReader) -> bool:
    return any(map(periods.speaks_of_quarters, _texts(table)))


def if_close(verdict: Verdict, question: str, nodes: Iterable[int]) -> Iterator[Doubt]:
    """The doubt that a narrow verdict on some labels of time leaves."""
    if verdict.is_close:
        cause = f"{question}; they were read as {verdict.choice.replace('_', ' ')}"
        yield Doubt("ambiguous-period", "the date is ambiguous", cause, headers=frozenset(nodes))
