"""The geometry of a line chart over time. The template draws it."""

import math
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from itertools import count, groupby
from typing import NamedTuple

from loader.export.numbers import number_text
from loader.writer.queries.series import SeriesValue

WIDTH, HEIGHT = 860, 340
_TOP, _BOTTOM, _RIGHT, _INSET = 14, 30, 16, 24
_DIGIT = 7.5  # the width of one in a label
_VALUE_STEPS, _TIME_STEPS = 6, 11
_MONTH = 30.44  # days
# Shapes tell the lines apart where colour does not. The stylesheet has a colour for each.
MARKS = (
    "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
    "M-3.6-3.6h7.2v7.2h-7.2z",
    "M0-5l4.8 8.5h-9.6z",
    "M0-5l5 5-5 5-5-5z",
    "M0 5l4.8-8.5h-9.6z",
    "M-1.7-5h3.4v3.3h3.3v3.4h-3.3v3.3h-3.4v-3.3h-3.3v-3.4h3.3z",
    "M5 0l-8.5 4.8v-9.6z",
)


class Length(NamedTuple):
    """Only periods that agree in this are drawn together. All is 0 for an instant."""

    months: int = 0
    days: int = 0  # if it is not about a whole number of months
    first_month: int = 0  # of a year or more: a school year is no calendar year

    @property
    def key(self) -> str:
        return "-".join(map(str, self))


class Point(NamedTuple):
    x: float
    y: float
    figure: SeriesValue


class Curve(NamedTuple):
    path: str
    points: list[Point]


class Chart(NamedTuple):
    lines: list[Curve]  # one for each series given
    value_ticks: list[tuple[float, float]]  # position and value
    time_ticks: list[tuple[float, str]]
    box: tuple[float, float, float, float]  # left, top, right, bottom


def length_of(figure: SeriesValue) -> Length | None:
    start, end = figure.period_start, figure.period_end
    if not start or not end:
        return None
    if start == end:
        return Length()
    days = (end - start).days + 1
    months = round(days / _MONTH)
    if not months or abs(days - months * _MONTH) > 3:
        return Length(days=days)
    return Length(months, first_month=start.month if months >= 12 else 0)


def draw(series: Sequence[Sequence[SeriesValue]], length: Length) -> Chart | None:
    """The chart of these series, each given in the order of time.

    None if no period of this length has a number.
    """
    dated = [
        [(each.period_start, each) for each in figures if each.period_start and length_of(each) == length]
        for figures in series
    ]
    values = [each.value for figures in dated for _, each in figures if each.value is not None]
    if not values:
        return None
    ticks = value_ticks(min(values), max(values))
    left = 14 + _DIGIT * max(len(number_text(tick)) + len(str(int(tick))) // 3 for tick in ticks)
    right, bottom = WIDTH - _RIGHT, HEIGHT - _BOTTOM
    months = _months(day for figures in dated for day, _ in figures)
    first, last = min(months.values()), max(months.values())

    def x(month: float) -> float:
        return _scaled(month, first, last, left + _INSET, right - _INSET)

    def y(value: float) -> float:
        return _scaled(value, ticks[0], ticks[-1], bottom, _TOP)

    lines = [
        _line([None if one.value is None else Point(x(months[day]), y(one.value), one) for day, one in each])
        for each in dated
    ]
    yearly = all(month % 12 == 0 for month in months.values())
    times = [(x(month), label) for month, label in _time_ticks(first, last, yearly)]
    return Chart(lines, [(y(tick), tick) for tick in ticks], times, (left, _TOP, right, bottom))


def value_ticks(low: float, high: float) -> list[float]:
    """Multiples of 1, 2 or 5 times a power of ten that span the values, and zero if it is near."""
    if low > 0 and (low < high / 2 or low == high):
        low = 0
    elif high < 0 and (high > low / 2 or low == high):
        high = 0
    bottom, top = Decimal(repr(low)), Decimal(repr(high if high > low else 1))
    rough = (top - bottom) / _VALUE_STEPS
    steps = (Decimal(digit).scaleb(rough.adjusted()) for digit in (1, 2, 5, 10))
    step = next(each for each in steps if each >= rough)
    return [float(step * index) for index in range(math.floor(bottom / step), math.ceil(top / step) + 1)]


def _months(days: Iterable[date]) -> dict[date, float]:
    """Since year 0. With one day a year, such as 31 December, each stands over its year's tick."""
    distinct = set(days)
    if len({day.year for day in distinct}) == len(distinct) and len({day.month for day in distinct}) == 1:
        return {day: day.year * 12 for day in distinct}
    return {day: day.year * 12 + day.month - 1 + (day.day - 1) / 31 for day in distinct}


def _time_ticks(first: float, last: float, yearly: bool) -> list[tuple[float, str]]:
    least = (last - first) / _TIME_STEPS
    years = (12 * digit * 10**power for power in count() for digit in (1, 2, 5))
    short = [step for step in (1, 3, 6) if step >= least and not yearly]
    step = short[0] if short else next(each for each in years if each >= least)
    months = range(math.ceil(first / step) * step, math.floor(last) + 1, step)
    ticks: list[tuple[float, str]] = [(month, _label(month, step)) for month in months]
    return ticks or [(first, _label(int(first), step))]


def _label(month: int, step: int) -> str:
    return f"{month // 12}-{month % 12 + 1:02}" if step < 12 else str(month // 12)


def _scaled(value: float, low: float, high: float, start: float, end: float) -> float:
    share = (value - low) / (high - low) if high > low else 0.5
    return round(start + share * (end - start), 1)


def _line(points: list[Point | None]) -> Curve:
    """A sign leaves a gap. Figures with no territory may be of different ones, so nothing joins them."""
    runs = (run for joined, run in groupby(points, _is_joined) if joined)
    path = "".join("M" + "L".join(f"{each.x} {each.y}" for each in run if each) for run in runs)
    return Curve(path, [each for each in points if each])


def _is_joined(point: Point | None) -> bool:
    return bool(point and point.figure.territory_code)
