"""Date arithmetic: partial statements of time, and the period they add up to."""

import re
from calendar import monthrange
from collections.abc import Sequence
from datetime import date, timedelta
from typing import Literal, NamedTuple

from loader.records.relation import Period

Edge = Literal["year_start", "year_end", "mid_year", "start", "end"]
Length = Literal["P7D", "P3M", "P6M", "P9M", "P1Y"]
Step = Literal["week", "month", "quarter"]
Year = Literal["calendar", "fiscal", "fiscal_from"]  # a fiscal year is named after its end, or its start
Spelling = Literal["day_first", "month_first", "year_month", "short_pair", "long_pair", "month_day", "iso"]
Comparison = Literal[
    "previous_year",
    "previous_quarter",
    "previous_month",
    "same_month",
    "same_period",
    "same_date",
    "december",
]


class TimeHint(NamedTuple):
    """What one label says about time. Zero is "not said"."""

    year: int = 0
    last_year: int = 0
    month: int = 0
    last_month: int = 0
    day: int = 0
    last_day: int = 0
    split: bool = False  # 2019/20: twelve months across two years
    edge: Edge | None = None
    cumulative: bool = False  # from the start of the year
    unreadable: bool = False  # stands among time labels, but is misspelt
    first_month: int = 0  # of a split or fiscal year
    kind: Year | None = None
    counted: bool = False  # the months are a quarter or a half, counted from the year's own start
    week: int = 0
    trailing: Length | None = None  # the period is this long and ends at the date: "year to 30 June"
    shift: int = 0  # years from the time that the other labels give: "previous year"
    spelling: Spelling | None = None  # of figures that other labels may show to mean something else
    flow: bool = False  # of the whole period, so that wider labels make no instant of it: "annual average"
    earlier: Step | None = None  # one before the period that the other labels give: "previous month"


NO_TIME = TimeHint()
_WEEKS_IN_A_MONTH = 5


def instant(day: date) -> Period:
    return Period(day.isoformat(), day, day)


def month_end(year: int, month: int) -> date:
    return date(year, month, monthrange(year, month)[1])


def span(start: date, end: date) -> Period:
    """The period under its shortest SDMX name."""
    if start == end:
        return instant(start)
    if start.day != 1 or end != month_end(end.year, end.month):
        return Period(f"{start}/P{(end - start).days + 1}D", start, end)
    months = 12 * (end.year - start.year) + end.month - start.month + 1
    index, offset = divmod(start.month - 1, months)
    names = {12: "", 6: f"-S{index + 1}", 3: f"-Q{index + 1}", 1: f"-{start.month:02}"}
    if months in names and not offset:
        return Period(f"{start.year}{names[months]}", start, end)
    return Period(f"{start}/P" + (f"{months}M" if months % 12 else f"{months // 12}Y"), start, end)


def combine(hints: Sequence[TimeHint], split_year_start: int) -> Period | None:
    """The period that hints add up to, nearest first."""
    period = _add_up(_without_instants(hints), split_year_start)
    step = next((hint.earlier for hint in hints if hint.earlier), None)
    return _before(period, step) if period and step else period


def _before(period: Period, step: Step) -> Period | None:
    """Of the months from January, the previous month is the one before the last. A year has none."""
    if step == "week":
        week = timedelta(7)
        return span(period.start - week, period.end - week) if period.end - period.start < week else None
    months = 1 if step == "month" else 3
    if period.start == period.end:
        closes = period.end == month_end(period.end.year, period.end.month)
        return instant(_months_before(period.end, months, closes))
    if period.code == str(period.start.year) or period.end.month % months or period.start.day != 1:
        return None
    end = _months_before(period.end, months, closes=True)
    return span(_months_before(end.replace(day=1), months - 1, closes=False), end)


def _months_before(day: date, months: int, closes: bool) -> date:
    year, month = divmod(12 * day.year + day.month - 1 - months, 12)
    last = month_end(year, month + 1)
    return last if closes else last.replace(day=min(day.day, last.day))


def _add_up(hints: Sequence[TimeHint], split_year_start: int) -> Period | None:
    """Year, months and edge each come from the nearest hint that has them."""
    years = next((hint for hint in hints if hint.year), None)
    if years is None or any(hint.unreadable for hint in hints):
        return None
    start = next((hint.first_month for hint in hints if hint.first_month), split_year_start)
    # The months of "November 2015 - January 2016" mean nothing in another year.
    part = next((h for h in hints if (h.month or h.week) and (h is years or not h.last_year)), NO_TIME)
    nearer = hints[: hints.index(part) + 1] if part.month else hints
    edge = next((h.edge for h in hints if h.edge in ("start", "end") or (h.edge and h in nearer)), None)
    length = next((h.trailing for h in hints if h.trailing and (h is part or not h.month)), None)
    dates_itself = part is years
    if 0 < part.week <= _WEEKS_IN_A_MONTH and not part.month:  # "Week 2" under "May"
        part = next(
            (part._replace(month=h.month) for h in hints if h.month and not (h.last_month or h.day)), part
        )
    years = _own_years(hints, years, start)
    if part.month and not part.day and any(hint.cumulative for hint in hints):
        if part.counted:
            part = part._replace(month=1)
        elif not part.last_month:
            part = part._replace(month=start if years.split else 1, last_month=part.month)
    try:
        period = _within(years, part, dates_itself, start)
    except ValueError:  # 30 February
        return None
    if period and part.week and any(hint.cumulative for hint in hints):
        return span(date(years.year, 1, 1), period.end)
    if period and length and part.month:
        return _ending(period.end, length)
    if period is None or edge is None or (years.last_year and not years.split and not part.month):
        return period
    if edge == "mid_year":
        return period if years.split or part.month else instant(date(years.year, 6, 30))
    return instant(period.end if edge.endswith("end") else period.start)


def _without_instants(hints: Sequence[TimeHint]) -> Sequence[TimeHint]:
    """Under «на 1 января», the column «в среднем за 2019 год» is still of a year."""
    wider = next((i + 1 for i, hint in enumerate(hints) if hint.flow), len(hints))
    return [*hints[:wider], *(hint._replace(edge=None) for hint in hints[wider:] if not hint.day)]


def is_split(hints: Sequence[TimeHint]) -> bool:
    """Whether the period that the hints add up to depends on the month in which the year begins."""
    years = next((hint for hint in hints if hint.year), None)
    return years is not None and _own_years(hints, years, start=0).split


def _own_years(hints: Sequence[TimeHint], years: TimeHint, start: int) -> TimeHint:
    """Shifted by a nearer "previous year", and as a split year if it is a fiscal one."""
    shift = sum(hint.shift for hint in hints[: hints.index(years) + 1])
    years = years._replace(year=years.year + shift, last_year=years.last_year and years.last_year + shift)
    kind = years.kind or next((hint.kind for hint in hints if hint.kind), "calendar")
    if kind == "calendar" or start == 1 or years.last_year or (years.month and not years.counted):
        return years
    first = years.year - (kind == "fiscal")
    return years._replace(year=first, last_year=first + 1, split=True)


def _within(years: TimeHint, part: TimeHint, dates_itself: bool, start: int) -> Period | None:
    if part.month and 0 < part.week <= _WEEKS_IN_A_MONTH:
        day = date(years.year, part.month, 7 * part.week - 6)
        return span(day, min(day + timedelta(6), month_end(years.year, part.month)))
    if part.week:
        monday = date.fromisocalendar(years.year, part.week, 1)
        return span(monday, monday + timedelta(6))
    if not part.month:
        return _years(years, start)
    if years.last_year and not years.split and not dates_itself:
        return None  # March of 2002-2010
    if years.split and part.counted:
        first, last = ((month + start - 2) % 12 + 1 for month in (part.month, part.last_month))
        part = part._replace(month=first, last_month=last)
    return _part_of(years, part, start)


def _ending(end: date, length: Length) -> Period:
    if length == "P7D":
        return span(end - timedelta(6), end)
    after = end + timedelta(1)
    year, month = divmod(12 * after.year + after.month - 1 - (12 if length == "P1Y" else int(length[1])), 12)
    return span(date(year, month + 1, min(after.day, monthrange(year, month + 1)[1])), end)


def _years(years: TimeHint, split_year_start: int) -> Period:
    month = split_year_start if years.split else 1
    count = 1 if years.split else (years.last_year or years.year) - years.year + 1
    return span(date(years.year, month, 1), date(years.year + count, month, 1) - timedelta(1))


def _part_of(years: TimeHint, part: TimeHint, split_year_start: int) -> Period | None:
    first, last_month = years.year, part.last_month or part.month
    wraps = last_month < part.month
    if years.split:
        first += part.month < split_year_start
    elif wraps and not years.last_year:
        first -= 1  # "November-January 2016" ends in the year named
    last = years.last_year if years.last_year and not years.split else first + wraps
    start = date(first, part.month, part.day or 1)
    if part.day and not part.last_day:
        return instant(start)
    end = date(last, last_month, part.last_day) if part.last_day else month_end(last, last_month)
    return span(start, end) if start <= end else None


def as_hint(period: Period) -> TimeHint:
    start, end = period.start, period.end
    last_year = end.year if end.year != start.year else 0
    if start == end:
        return TimeHint(start.year, month=start.month, day=start.day)
    if (start.month, start.day, end.month, end.day) == (1, 1, 12, 31):
        return TimeHint(start.year, last_year)
    if start.day == 1 and end == month_end(end.year, end.month):
        return TimeHint(start.year, last_year, start.month, end.month)
    return TimeHint(start.year, last_year, start.month, end.month, start.day, end.day)


def compare(base: TimeHint, period: Period) -> Comparison | None:
    """What the base of a comparison is to the value's own period, if it has a name."""
    own = as_hint(period)
    if not base.year or base.last_year or own.last_year:
        return None
    months, base_months = ((hint.month, hint.last_month or hint.month) for hint in (own, base))
    length = months[1] - months[0] + 1
    if base.year == own.year - 1:
        if not base.month and (not own.month or (own.month, own.day) in ((12, 31), (1, 1))):
            return "previous_year"
        if not base.month or (base_months == months and base.day in (0, own.day)):
            return "same_date" if base.day else "same_month" if length == 1 else "same_period"
    if own.month and base.month and not base.day and base_months[1] - base_months[0] + 1 == length:
        adjacent = 12 * (own.year - base.year) + own.month - base.month == length
        if adjacent and length in (1, 3):
            return "previous_month" if length == 1 else "previous_quarter"
    return "december" if base.year == own.year - 1 and base_months == (12, 12) and not base.day else None


def from_sdmx(code: str) -> Period | None:
    """`2020-S1`, `2020-Q1`, `2020-01-01/P9M`. Years, months and days are read as any label is."""
    try:
        if match := re.fullmatch(r"(\d{4})-([SQM])(\d\d?)", code):
            year, length, index = int(match[1]), {"S": 6, "Q": 3, "M": 1}[match[2]], int(match[3])
            return span(date(year, length * (index - 1) + 1, 1), month_end(year, length * index))
        if match := re.fullmatch(r"(\d{4}-\d\d-\d\d)/P([1-9]\d{0,3})([YMD])", code):
            start, count = date.fromisoformat(match[1]), int(match[2])
            if match[3] == "D":
                return span(start, start + timedelta(count - 1))
            years, month = divmod(start.month - 1 + count * (12 if match[3] == "Y" else 1), 12)
            return span(start, date(start.year + years, month + 1, start.day) - timedelta(1))
    except (ValueError, OverflowError):
        return None
    return None
