"""Joins the frame and the three axes into an indicator and a period."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from loader.normaliser.frame import Frame
from loader.normaliser.lineage import Lineage, Step
from loader.records.relation import Period
from loader.rules.packs import Rules
from loader.rules.periods import PeriodReader
from loader.rules.periods_dates import TimeHint, as_hint
from loader.rules.units import UnitReader, per, settle
from loader.text import fold

Crossing = tuple[int, int, int]  # of a column's, a row's and a cut-in's lineage


class Series(NamedTuple):
    path: tuple[str, ...]
    unit: str
    period: Period | None
    unknown_territory: str


class Defaults(NamedTuple):
    """What stands in for a part that a table does not print."""

    name: str
    period: Period | None
    territory: str | None


def join(
    frame: Frame, lineages: Sequence[Lineage], crossings: Iterable[Crossing], defaults: Defaults, rules: Rules
) -> dict[Crossing, Series]:
    """In a table of indicators by years each value is a crossing, so names and periods are found apart."""
    timed = _first_alike(lineage.times for lineage in lineages)
    timeless = _first_alike(lineage._replace(times=()) for lineage in lineages)
    stated = [*frame.units, *(units for each in lineages for units in (each.unit_header, *each.units))]
    dated_units = any(units and units.dated for units in stated)

    @cache
    def period_of(*crossing: int) -> Period | None:
        times = [time for index in crossing for time in lineages[index].times]
        return _period([*times, *frame.times], defaults.period, rules.periods)

    @cache
    def name_of(column: int, row: int, cutin: int, year: int) -> tuple[tuple[str, ...], str, str]:
        return _name(frame, (lineages[column], lineages[row], lineages[cutin]), year, defaults.name, rules)

    series = {}
    for crossing in crossings:
        column, row, cutin = crossing
        period = period_of(timed[column], timed[row], timed[cutin])
        year = period.start.year if dated_units and period else 0
        path, unit, unknown = name_of(timeless[column], timeless[row], timeless[cutin], year)
        series[crossing] = Series(path, unit, period, unknown)
    return series


def _first_alike(items: Iterable[object]) -> list[int]:
    first: dict[object, int] = {}
    return [first.setdefault(item, index) for index, item in enumerate(items)]


def _name(
    frame: Frame, axes: tuple[Lineage, Lineage, Lineage], year: int, fallback: str, rules: Rules
) -> tuple[tuple[str, ...], str, str]:
    """The path, the unit and the unknown territory."""
    column, row, cutin = axes
    steps = [*cutin.steps, *row.steps]
    owner = row if row.placed else cutin if cutin.placed else column
    steps += column.named_steps if row.placed or cutin.placed else column.steps  # origin by destination
    steps = [step for step in steps if step.firm or fold(step.text) not in frame.echoes]
    path = _without_repeats([*map(Step, frame.steps), *steps]) or [fallback]
    path[0] = path[0][:1].upper() + path[0][1:]
    unit = _unit(frame, (row, column, cutin), year)
    unit = _suited(unit, (row, column), rules.units)
    return (*path, *owner.unknown), unit, owner.unknown[-1] if owner.unknown else ""


def _period(times: list[TimeHint], default: Period | None, periods: PeriodReader) -> Period | None:
    if default and not any(time.year for time in times):
        times.append(as_hint(default))
    return periods.resolve(times)


def _without_repeats(steps: Iterable[Step]) -> list[str]:
    path: list[str] = []
    for text, firm in steps:
        if firm or not path or fold(text) != fold(path[-1]):
            path.append(text)
    return path


def _unit(frame: Frame, axes: tuple[Lineage, ...], year: int) -> str:
    by_axis = [[units for units in (axis.unit_header, *axis.units) if units] for axis in axes]
    # A column «в % к 2019» is in percent, whatever the unit of the row that it crosses.
    ratios = [said for said in by_axis if said and (nearest := said[0].usual) and nearest.ratio]
    row, column, cutin = axes
    unit_headers = [axis.unit_header for axis in (row, column) if axis.unit_header]
    if cutin.unit_header:  # it yields to the unit in a row's own label
        unit_headers += [*row.units[:1], cutin.unit_header]
    in_headers = [units for said in (*ratios, unit_headers, *by_axis) for units in said]
    unit = settle([stated for units in (*in_headers, *frame.units) if (stated := units.of(year))])
    rates = [said[0].rate for said in by_axis if said and said[0].rate]
    if rates and unit.multiplier:
        # Under «Всего, тыс. человек», a part «на 1000 жителей» is not in thousands.
        own = any(said[0].rate and said[0].usual for said in by_axis if said) or unit_headers
        return str(unit if own else rates[0])
    if not any(units.usual for units in in_headers):
        rates += [units.rate for units in (*in_headers, *frame.units) if units.rate]
    return str(per(unit, rates[0]) if rates else unit)


def _suited(unit: str, axes: tuple[Lineage, ...], reader: UnitReader) -> str:
    """Under "Million bales", the row "Farm price" has no more of a unit than it states itself."""
    if all(reader.suits(step.text, unit) for axis in axes for step in axis.steps):
        return unit
    own = settle([units.usual for axis in axes for units in axis.units if units.usual])
    return unit if own.base or any(axis.unit_header for axis in axes) else str(own)


def rebase(series: dict[Crossing, Series], periods: PeriodReader) -> dict[Crossing, Series]:
    """Word «к 2018» as «к предыдущему году», unless other years of the table share that base."""
    dated: dict[tuple[tuple[str, ...], str], list[Period | None]] = defaultdict(list)
    for path, unit, period, _ in series.values():
        dated[path, unit].append(period)
    wordings: dict[str, set[str]] = defaultdict(set)
    for (path, unit), times in dated.items():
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
