"""What a table's labels of months mean: "Apr 25" a day or a month, "2020-03" or "III" perhaps a quarter."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from typing import NamedTuple

from loader.normaliser.frame import Frame
from loader.normaliser.labels import Reading
from loader.records.reasons import Doubt
from loader.records.table import Header, Table
from loader.rules.evidence import Question, Verdict
from loader.rules.periods import PeriodReader
from loader.rules.periods_dates import TimeHint

_CENTURY = 2000
_REPORTING_DAYS = {1, 15, 28, 29, 30, 31}
_QUARTER_ENDS = {3, 6, 9, 12}
_NUMERALS = ("I", "II", "III", "IV")
_LONG_SERIES = 20  # labels


class Months(NamedTuple):
    times: Sequence[TimeHint]
    years: Set[int] = frozenset()  # that the lines above the table print
    dated: bool = False  # a year that the labels could fall in is stated
    quarterly: bool = False  # the table speaks of quarters


class Numerals(NamedTuple):
    runs: Sequence[Sequence[str]]  # the labels under each year
    quarterly: bool


NUMERALS: Question[Numerals] = Question("numerals")
SHORT_YEAR: Question[Months] = Question("short_year")
QUARTERS: Question[Months] = Question("quarters")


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


def settle_short_years(table: Table, frame: Frame, readings: list[Reading]) -> Iterator[Doubt]:
    nodes = [node for node, reading in enumerate(readings) if reading.time.spelling == "month_day"]
    if not nodes or any(readings[node].time.year for node in nodes):
        return
    captions = " ".join(label.text for label in (*table.titles, *table.subtitles))
    years = {int(year) for year in re.findall(r"\b20\d\d\b", captions)}
    dated = any(time.year for time in (*frame.times, *(reading.time for reading in readings)))
    verdict = SHORT_YEAR.weigh(Months([readings[node].time for node in nodes], years, dated))
    for node in nodes if verdict.choice == "years" else ():
        time = readings[node].time
        readings[node] = readings[node]._replace(time=time._replace(year=_CENTURY + time.day, day=0))
    yield from _if_close(verdict, "the figure after each month may be a day or a year", nodes)


def settle_quarters(
    table: Table, frame: Frame, readings: list[Reading], periods: PeriodReader
) -> Iterator[Doubt]:
    """Offices date a quarter by its last month."""
    nodes = [node for node, reading in enumerate(readings) if reading.time.month]
    times = [readings[node].time for node in nodes]
    if {time.month for time in times} != _QUARTER_ENDS or any(time.day or time.last_month for time in times):
        return
    if any(
        time.trailing or time.edge or time.cumulative for time in (*frame.times, *(r.time for r in readings))
    ):
        return
    verdict = QUARTERS.weigh(Months(times, quarterly=_is_quarterly(table, periods)))
    for node, time in zip(nodes, times, strict=True) if verdict.choice == "quarters" else ():
        readings[node] = readings[node]._replace(
            time=time._replace(month=time.month - 2, last_month=time.month)
        )
    yield from _if_close(verdict, "every third month is printed, and may stand for its quarter", nodes)


def settle_numerals(table: Table, readings: list[Reading], periods: PeriodReader) -> Iterator[Doubt]:
    """Under a bare year, I to IV are its quarters, or else classes such as those of hazard."""
    years: dict[int, list[Header]] = defaultdict(list)
    for header in (each for each in table.headers if each.role == "label"):
        if header.parent is not None and (above := readings[header.parent]).time.year and not above.step:
            years[header.parent].append(header)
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
    yield from _if_close(verdict, "I to IV under a year may be its quarters", list(nodes))


def _is_quarterly(table: Table, periods: PeriodReader) -> bool:
    texts = [table.title, table.stub_head, *(label.text for label in table.subtitles)]
    texts += [*(aside.text for aside in table.asides), *(header.text for header in table.headers)]
    return any(map(periods.speaks_of_quarters, texts))


def _if_close(verdict: Verdict, question: str, nodes: Sequence[int]) -> Iterator[Doubt]:
    if verdict.is_close:
        cause = f"{question}; they were read as {verdict.choice}"
        yield Doubt("ambiguous-period", "the date is ambiguous", cause, headers=frozenset(nodes))
