"""Corrects the times of headers by what the rest of the table shows."""

import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from loader.normaliser.labels import Reading
from loader.records.table import Header, Table
from loader.rules.periods import PeriodReader
from loader.rules.periods_dates import NO_TIME, TimeHint
from loader.text import fold

_WORD = re.compile(r"[^\W\d_]{4,}")


def mend_misspelt(
    families: Iterable[Sequence[Header]], readings: list[Reading], periods: PeriodReader
) -> None:
    """A misspelt label in a run of months gets the time that its neighbours prove, or none."""
    printed = {reading.printed.lower() for reading in readings if _is_months(reading)}
    words = {word for text in printed for word in _WORD.findall(text)}
    for family in families if printed else ():
        run = [readings[header.id] for header in family]
        if sum(map(_is_months, run)) < 2:
            continue
        for i, reading in enumerate(run):
            if not reading.step or reading.units or periods.is_period(reading.printed):
                continue
            proven = _between(run[i - 1], run[i + 1]) if 0 < i < len(run) - 1 else None
            fills_gap = proven and " " not in reading.step and reading.time[2:6] != proven[2:6]
            if not fills_gap and not _is_misspelt(reading, words, periods):
                continue
            if proven:
                time = proven._replace(year=reading.time.year or proven.year)
                readings[family[i].id] = Reading(reading.printed, time=time, misspelt=True)
            else:
                unread = TimeHint(unreadable=True)
                readings[family[i].id] = Reading(reading.printed, reading.printed, reading.printed, unread)


def _is_months(reading: Reading) -> bool:
    return bool(reading.time.month) and not reading.step


def _between(before: Reading, after: Reading) -> TimeHint | None:
    """The one month, quarter or running total that is missing between two labels."""
    first, last = before.time, after.time
    if not (_is_months(before) and _is_months(after)) or (first.year, first.day) != (last.year, last.day):
        return None
    first_end, last_end = first.last_month or first.month, last.last_month or last.month
    moves = last.month - first.month, last_end - first_end
    if moves not in ((2, 2), (0, 2)) and (moves, first_end - first.month) != ((6, 6), 2):
        return None
    start, end = (first.month + last.month) // 2, (first_end + last_end) // 2
    return first._replace(month=start, last_month=end if end != start else 0)


def _is_misspelt(reading: Reading, words: set[str], periods: PeriodReader) -> bool:
    """What was not understood is one end of a range, or nearly a word of the other time labels."""
    step = reading.step.lower()
    left = [word for word in _WORD.findall(step) if not periods.mentions(word)]
    if len(left) != 1 or len(step.split()) > 2:
        return False
    if reading.time.month and re.search(rf"\w[-–]{left[0]}|{left[0]}[-–]\w", reading.printed.lower()):
        return True
    return any(not left[0].startswith(word) for word in get_close_matches(left[0], words, 1, 0.8))


def date_split_years(table: Table, readings: list[Reading], periods: PeriodReader) -> TimeHint:
    """When the table's split years begin. A header that a note gives a start of its own takes that."""
    texts = [label.text for label in (*table.titles, *table.subtitles)] + [table.stub_head]
    starts = periods.year_starts([*texts, *(note.text for note in table.notes)])
    if not starts:
        texts += [header.text for header in table.headers if header.axis != "row"]
        return TimeHint(first_month=periods.named_year_start(texts))
    for node, reading in enumerate(readings if len(starts) > 1 else ()):
        for month, clause, _ in starts:
            if reading.step and reading.time == NO_TIME and f" {fold(reading.step)} " in f" {fold(clause)} ":
                readings[node] = reading._replace(time=TimeHint(first_month=month))
    return TimeHint(first_month=starts[0][0])


def name_months(table: Table, readings: list[Reading], split: bool, periods: PeriodReader) -> None:
    """Under 2024/25, "Jun" may fall in either year. Under "2024 Proj." it may date the forecast."""
    months = [header for header in table.headers if _is_bare_month(readings[header.id].time, split)]
    if split or _date_forecasts(months, table, readings, periods):
        for header in months:
            reading = readings[header.id]
            readings[header.id] = reading._replace(name=reading.printed, step=reading.printed, time=NO_TIME)


def _is_bare_month(time: TimeHint, ranges: bool) -> bool:
    return bool(time.month) and not time.day and not time.year and (ranges or not time.last_month)


def _date_forecasts(
    months: Sequence[Header], table: Table, readings: Sequence[Reading], periods: PeriodReader
) -> bool:
    """The same month or two recur, and only in the years that carry a remark."""

    def remarked(node: int | None) -> bool:
        return node is not None and bool(readings[node].step) and periods.is_period(table.headers[node].text)

    distinct = {readings[header.id].time.month for header in months}
    recur = len(distinct) <= 2 and len(months) > len(distinct)
    return recur and all(remarked(header.id) or remarked(header.parent) for header in months)
