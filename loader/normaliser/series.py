"""Joins the frame and the three axes into an indicator and a period."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeVar

from loader.normaliser.frame import Frame
from loader.normaliser.lineage import Lineage, Step
from loader.records.relation import Period
from loader.rules.packs import Rules
from loader.rules.periods import PeriodReader
from loader.rules.periods_dates import TimeHint, as_hint
from loader.rules.units import UnitReader, per, settle
from loader.text import fold

K = TypeVar("K")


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
    frame: Frame, column: Lineage, row: Lineage, cutin: Lineage, defaults: Defaults, rules: Rules
) -> Series:
    period = _period([*column.times, *row.times, *cutin.times, *frame.times], defaults.period, rules.periods)
    steps = [*cutin.steps, *row.steps]
    owner = row if row.placed else cutin if cutin.placed else column
    steps += column.steps if owner is column else column.named_steps  # origin by destination
    steps = [step for step in steps if step.firm or fold(step.text) not in frame.echoes]
    path = _without_repeats([*map(Step, frame.steps), *steps]) or [defaults.name]
    path[0] = path[0][:1].upper() + path[0][1:]
    unit = _unit(frame, (row, column, cutin), period.start.year if period else 0)
    unit = _suited(unit, (row, column), rules.units)
    return Series((*path, *owner.unknown), unit, period, owner.unknown[-1] if owner.unknown else "")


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


def rebase(series: Mapping[K, Series], periods: PeriodReader) -> dict[K, Series]:
    """Word «к 2018» as «к предыдущему году», unless other years of the table share that base."""
    wordings: dict[str, set[str]] = defaultdict(set)
    for path, unit, period, _ in series.values():
        for text in (*path, unit):
            if period and periods.has_base(text):
                wordings[text].add(periods.relative(text, period))
    new = {text: found.pop() for text, found in wordings.items() if len(found) == 1}
    if not new:
        return dict(series)
    return {
        key: old._replace(
            path=tuple(new.get(step, step) for step in old.path), unit=new.get(old.unit, old.unit)
        )
        for key, old in series.items()
    }
