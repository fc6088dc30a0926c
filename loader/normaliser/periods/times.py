"""Corrects the times of headers by what the rest of the table shows."""

import re
from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from itertools import pairwise

from loader.normaliser.labels import LabelReader, Reading
from loader.records.reasons import Doubt
from loader.records.table import Header, Table
from loader.rules.headers import HeaderRules
from loader.rules.periods.dates import NO_TIME, TimeHint
from loader.rules.periods.reader import PeriodReader

_WORD = re.compile(r"[^\W\d_]{4,}")
_FIGURES = re.compile(r"\D{0,4}\d[\d ./–-]{2,20}\D{0,4}")
_ONE_SLIP = 0.75  # the likeness of two years that differ in one figure
_SIGNED_YEAR = re.compile(r"((?:19|20)\d\d) ?\+")
_ANY_YEAR = 2000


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


def mend_years(family: Sequence[Header], readings: list[Reading]) -> None:
    """A label such as 20009 in a run of years gets the year that its neighbours prove."""
    run = [readings[header.id] for header in family]
    years = [0 if each.step or each.time != TimeHint(each.time.year) else each.time.year for each in run]
    if 2 * sum(map(bool, years)) <= len(years):
        return
    padded = [0, 0, *years, 0, 0]
    for i, reading in enumerate(run):
        before2, before, year, after, after2 = padded[i : i + 5]
        if before and after:
            proven = (before + after) // 2 if abs(after - before) == 2 else 0
        else:  # at an end, only what is no year at all is mended
            near, far = (before, before2) if before else (after, after2)
            proven = 2 * near - far if abs(near - far) == 1 and not year else 0
        restarts = year and proven in years  # as where a continuation repeats the run
        if proven and not restarts and _is_slip(reading.printed, proven):
            readings[family[i].id] = Reading(reading.printed, time=TimeHint(proven), misspelt=True)


def _is_slip(printed: str, year: int) -> bool:
    """One figure more, less or other."""
    return " " not in printed and bool(get_close_matches(printed, [str(year)], 1, _ONE_SLIP))


def unmark_years(family: Sequence[Header], readings: list[Reading]) -> None:
    """Before 2020, "2019+" is a year with a sign, and not an open class."""
    for header, following in pairwise(family):
        signed = _SIGNED_YEAR.fullmatch(header.text)
        if signed and (year := int(signed[1])) + 1 in (readings[following.id].time.year, _year_of(following)):
            readings[header.id] = Reading(readings[header.id].printed, time=TimeHint(year))


def _year_of(header: Header) -> int:
    signed = _SIGNED_YEAR.fullmatch(header.text)
    return int(signed[1]) if signed else 0


def count_months(family: Sequence[Header], readings: list[Reading], periods: PeriodReader) -> None:
    """Beside «I квартал» or «3 месяца 2019», «6 месяцев» runs from January. Otherwise it is a term."""
    counts = {
        header.id: time._replace(year=0)
        for header in family
        if header.text[:1].isdigit() and not readings[header.id].time.year
        for time, rest in [periods.peel(f"{header.text} {_ANY_YEAR}")]
        if time.month == 1 and time.last_month and not (rest or time.counted)
    }
    if all(readings[node].time != NO_TIME for node in counts):
        return
    are_times = any(readings[header.id].time.month for header in family if header.id not in counts)
    for node, time in counts.items():
        printed = readings[node].printed
        readings[node] = Reading(printed, time=time) if are_times else Reading(printed, printed, printed)


def unmark_months(family: Sequence[Header], readings: list[Reading], table: Table) -> None:
    """Among bare months, the figure of "January 1" is a note's mark if the table has such a note."""
    times = {header.id: readings[header.id].time for header in family if _is_months(readings[header.id])}
    marked = [node for node, time in times.items() if time.day]
    for node in marked if 2 * len(marked) < len(times) else ():
        day = str(times[node].day)
        if table.headers[node].text.endswith(day) and any(note.mark == day for note in table.notes):
            readings[node] = readings[node]._replace(time=times[node]._replace(day=0, spelling=None))


def date_relative(
    family: Sequence[Header], readings: list[Reading], periods: PeriodReader, is_dated: bool
) -> None:
    """«За соответствующий период прошлого года» is a year before the column on its left.

    `is_dated` says that the lines above the table give the period of the columns that state none.
    """
    shifts = {h.id: periods.shift(readings[h.id].step or readings[h.id].printed) for h in family}
    own = [node for node, shift in shifts.items() if shift in (None, NO_TIME)]
    dated = [node for node in own if readings[node].time.year]
    timed = dated or [node for node in own if readings[node].time.cumulative or shifts[node] == NO_TIME]
    if len(own) == len(family) or not (timed or (own and is_dated)):
        return
    times = {node: readings[node].time for node in timed}
    for node, shift in shifts.items():
        if shift is not None and not (time := readings[node].time).year:
            left = [other for other in timed if other < node]
            if dated or (left and shift != NO_TIME and time == NO_TIME):
                base = times[left[-1] if left else timed[0]]
                time = base._replace(cumulative=time.cumulative or base.cumulative)
            time = time._replace(shift=shift.shift, earlier=shift.earlier)
            readings[node] = readings[node]._replace(name="", step="", time=time)


def time_doubts(
    table: Table, families: Iterable[Sequence[Header]], readings: Sequence[Reading], words: HeaderRules
) -> Iterator[Doubt]:
    """Labels that were mended, and those among time labels that look like one but were not read."""
    for family in families:
        timed = 2 * sum(readings[h.id].time != NO_TIME and not readings[h.id].step for h in family) > len(
            family
        )
        strays = _amid_years(family, readings, words) if timed else ()
        for header in family:
            reading = readings[header.id]
            where = header.place or table.place, next(iter(header.cells), ""), frozenset({header.id})
            if reading.misspelt:
                cause = f"{header.text!r} is not understood; it was given the period between its neighbours"
                yield Doubt("inferred-period", "the period is a guess", cause, *where)
            elif header.id in strays or (
                timed and reading.time == NO_TIME and _FIGURES.fullmatch(reading.step)
            ):
                cause = f"{header.text!r} stands among periods but is not understood; correct the cell"
                yield Doubt("unread-period", "the period was not read", cause, *where)


def _amid_years(family: Sequence[Header], readings: Sequence[Reading], words: HeaderRules) -> set[int]:
    """Those that stand as "TQ" does between 1976 and 1977: one word, and neither a total nor a change."""
    run = [readings[header.id] for header in family]
    return {
        header.id
        for header, before, own, after in zip(family[1:], run, run[1:], run[2:], strict=False)
        if own.time == NO_TIME and own.step and " " not in own.step and not own.units
        if before.time.year and not before.step and abs(after.time.year - before.time.year) == 1
        if not (words.is_sum(own.step) or words.speaks_of_change(own.step))
    }


def name_forecasts(table: Table, readings: list[Reading], periods: PeriodReader) -> None:
    """A month or two that recur only under years such as "2024 Proj." date the forecast, not the figure."""

    def remarked(node: int | None) -> bool:
        return node is not None and bool(readings[node].step) and periods.is_period(table.headers[node].text)

    months = [header for header in table.headers if _is_one_month(readings[header.id].time)]
    distinct = {readings[header.id].time.month for header in months}
    recur = len(distinct) <= 2 and len(months) > len(distinct)
    if recur and all(remarked(header.id) or remarked(header.parent) for header in months):
        for header in months:
            reading = readings[header.id]
            year = reading.time.year
            name = reading.printed.replace(str(year), "").strip()
            readings[header.id] = reading._replace(name=name, step=name, time=TimeHint(year))


def _is_one_month(time: TimeHint) -> bool:
    return bool(time.month) and not (time.day or time.last_month)


def name_running_totals(readings: list[Reading], labels: LabelReader) -> None:
    """In a table dated by days, «с начала года» changes no period, so it is a name."""
    dated = [reading.time for reading in readings if reading.time.month]
    for node, reading in enumerate(readings if dated and all(time.day for time in dated) else ()):
        if reading.time == TimeHint(cumulative=True):
            name = labels.rules.headers.step(labels.rules.units.peel(reading.printed).rest, cut=True)
            readings[node] = reading._replace(name=name, step=name, time=NO_TIME)
