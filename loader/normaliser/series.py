"""Joins the surroundings and the three axes into an indicator and a period."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from loader.normaliser.findings import TWO_UNITS, TWO_YEARS, guessed, guessed_year_start
from loader.normaliser.lineage import Lineage, Step
from loader.normaliser.measures import Axes, measure, units_cross
from loader.normaliser.scope import Statement
from loader.normaliser.surroundings import Surroundings
from loader.records.reasons import Doubt
from loader.records.relation import Period
from loader.rules.packs import Rules
from loader.rules.periods.dates import NO_TIME, TimeHint, is_split
from loader.rules.periods.reader import PeriodReader
from loader.rules.units.reader import Unit
from loader.text import fold

Crossing = tuple[
    int, int, int, str
]  # a column's, a row's and a cut-in's lineage, and the unit that the cell shows


class Series(NamedTuple):
    path: tuple[str, ...]
    unit: str
    period: Period | None
    unknown_territory: str
    doubts: tuple[Doubt, ...] = ()


class Defaults(NamedTuple):
    """What stands in for a part that a table does not print."""

    name: str
    territory: str | None
    country: str = ""  # or the part of one, whose custom says when a fiscal year begins


class Dated(NamedTuple):
    period: Period | None
    statements: Sequence[Statement]  # those of the surroundings that count
    doubts: tuple[Doubt, ...]


def join(
    surroundings: Surroundings,
    lineages: Sequence[Lineage],
    crossings: Iterable[Crossing],
    defaults: Defaults,
    rules: Rules,
) -> dict[Crossing, Series]:
    """The series of each crossing.

    In a table of indicators by years each value is a crossing, so names and periods are found apart.
    """
    timed = _first_alike(lineage.times for lineage in lineages)
    timeless = _first_alike(lineage._replace(times=()) for lineage in lineages)
    stated = [*surroundings.units, *(units for each in lineages for units in each.stated)]
    dated_units = any(units.dated for units in stated)
    crossings = list(crossings)
    # A "$" that is printed on the first figure of a series alone holds for the rest.
    signs = {
        (timeless[column], timeless[row], timeless[cutin]): shown
        for column, row, cutin, shown in crossings
        if shown and not (rules.units.printed(shown) or Unit()).multiplier
    }

    @cache
    def date_of(*crossing: int) -> Dated:
        times = [time for index in crossing for time in lineages[index].times]
        found = dated(times, surroundings, defaults.country, rules.periods)
        crossed = _cross(lineages[crossing[0]].times, lineages[crossing[1]].times)
        return found._replace(doubts=(*found.doubts, TWO_YEARS)) if crossed else found

    @cache
    def name_of(key: tuple[int, int, int], shown: str, year: int) -> Series:
        axes = lineages[key[0]], lineages[key[1]], lineages[key[2]]
        sign = shown or signs.get(key)
        unit, _, remark = measure(
            surroundings, axes, rules.units.printed(sign) if sign else None, year, rules.units
        )
        doubts = [guessed("unit", remark)] if remark and remark.guess else []
        doubts += [TWO_UNITS] if not sign and units_cross(surroundings, axes, rules.units) else []
        path, unknown = _path(surroundings, axes, defaults.name)
        return Series(path, unit, None, unknown, tuple(doubts))

    series = {}
    for crossing in crossings:
        column, row, cutin, shown = crossing
        period, _, doubts = date_of(timed[column], timed[row], timed[cutin])
        year = period.start.year if dated_units and period else 0
        path, unit, _, unknown, others = name_of(
            (timeless[column], timeless[row], timeless[cutin]), shown, year
        )
        series[crossing] = Series(path, unit, period, unknown, doubts + others)
    return series


def _cross(*axes: Sequence[TimeHint]) -> bool:
    """Whether a column and a row are in different years."""
    column, row = (next((time for time in times if time.year), None) for times in axes)
    if column is None or row is None:
        return False
    return max(column.year, row.year) > min(column.last_year or column.year, row.last_year or row.year)


def _first_alike(items: Iterable[object]) -> list[int]:
    first: dict[object, int] = {}
    return [first.setdefault(item, index) for index, item in enumerate(items)]


def dated(
    in_headers: Sequence[TimeHint], surroundings: Surroundings, country: str, periods: PeriodReader
) -> Dated:
    """What the table itself says, and if that has no year, the narrowest wider statement that has."""
    counting = [said for said in surroundings.own if said.time != NO_TIME]
    if not any(time.year for time in (*in_headers, *surroundings.times)):
        counting += [said for said in surroundings.wider if said.time.year][:1]
    times = [*in_headers, *(said.time for said in counting)]
    dates = (
        None if any(time.year for time in in_headers) else next((s for s in counting if s.time.year), None)
    )
    if not dates and not any(time.month for time in in_headers):
        dates = next((said for said in counting if said.time.month), None)
    doubts: tuple[Doubt, ...] = (guessed("period", dates),) if dates and dates.guess else ()
    if is_split(times) and not any(time.first_month for time in times):
        fiscal = not any(time.split for time in times)
        start, sure = periods.customary_start(country, fiscal)
        if fiscal and not sure and any(map(periods.speaks_of_treasury, surroundings.steps)):
            sure = periods.is_national_start(country, start)
        times.append(TimeHint(first_month=start))
        period = periods.resolve(times)
        doubts += (guessed_year_start(start),) if period and period.start != period.end and not sure else ()
    return Dated(periods.resolve(times), counting, doubts)


def _path(surroundings: Surroundings, axes: Axes, fallback: str) -> tuple[tuple[str, ...], str]:
    """And the unknown territory, which ends it."""
    column, row, cutin = axes
    steps = [*cutin.steps, *row.steps]
    owner = row if row.placed else cutin if cutin.placed else column
    steps += column.named_steps if row.placed or cutin.placed else column.steps  # origin by destination
    steps = [step for step in steps if step.firm or fold(step.text) not in surroundings.echoes]
    path = _without_repeats([*map(Step, surroundings.steps), *steps]) or [fallback]
    path[0] = path[0][:1].upper() + path[0][1:]
    return (*path, *owner.unknown), owner.unknown[-1] if owner.unknown else ""


def _without_repeats(steps: Iterable[Step]) -> list[str]:
    path: list[str] = []
    for text, firm in steps:
        if firm or not path or fold(text) != fold(path[-1]):
            path.append(text)
    return path


def rebase(series: dict[Crossing, Series], periods: PeriodReader) -> dict[Crossing, Series]:
    """Word «к 2018» as «к предыдущему году», unless other years of the table share that base."""
    by_name: dict[tuple[tuple[str, ...], str], list[Period | None]] = defaultdict(list)
    for path, unit, period, *_ in series.values():
        by_name[path, unit].append(period)
    wordings: dict[str, set[str]] = defaultdict(set)
    for (path, unit), times in by_name.items():
        for text in filter(periods.has_base, (*path, unit)):
            wordings[text].update(periods.relative(text, period) for period in set(times) if period)
    new = {text: found.pop() for text, found in wordings.items() if len(found) == 1}
    if not new:
        return series
    return {
        key: old._replace(
            path=tuple(new.get(step, step) for step in old.path), unit=new.get(old.unit, old.unit)
        )
        for key, old in series.items()
    }
