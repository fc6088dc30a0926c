"""The unit that a name implies where none is printed: «Численность населения» is in persons."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache

from loader.normaliser.series import Crossing, Series
from loader.records.table import Value
from loader.rules.units.reader import UnitReader


def with_implied_units(
    series: dict[Crossing, Series], crossings: Iterable[Crossing], values: Sequence[Value], reader: UnitReader
) -> dict[Crossing, Series]:
    """The nearest step that implies or forbids a unit decides, if the figures bear it out."""

    @cache
    def implied(path: tuple[str, ...]) -> str:
        unit = next((unit for unit in map(reader.implied, reversed(path)) if unit is not None), "")
        return "" if unit and any(map(reader.hints_at_scale, path)) else unit

    bare = {crossing: each.path for crossing, each in series.items() if not each.unit and implied(each.path)}
    numbers = defaultdict(list)
    for crossing, value in zip(crossings, values if bare else (), strict=False):
        if crossing in bare and value.number is not None:
            numbers[bare[crossing]].append(value.number)
    fitting = {path for path, found in numbers.items() if _fits(found, reader.measure(implied(path)).ratio)}
    if not fitting:
        return series
    return series | {
        crossing: series[crossing]._replace(unit=implied(path))
        for crossing, path in bare.items()
        if path in fitting
    }


def _fits(numbers: Sequence[float], percent: bool) -> bool:
    """Fractions of a person are thousands, and "percentages" that never pass 1 may be shares."""
    return (
        any(abs(number) > 1 for number in numbers) if percent else not any(number % 1 for number in numbers)
    )
