"""What each header says together with its ancestors."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from loader.normaliser.labels import Reading, Units
from loader.normaliser.places.headers import Place
from loader.records.table import Table, Value
from loader.rules.periods.dates import NO_TIME, TimeHint


class Step(NamedTuple):
    text: str
    firm: bool = False  # kept even if it repeats the step before


class Lineage(NamedTuple):
    """Territories apart, so that all the rows of a table by regions share one."""

    steps: tuple[Step, ...] = ()
    times: tuple[TimeHint, ...] = ()  # nearest first
    units: tuple[Units, ...] = ()  # nearest first
    unit_header: Units | None = None
    placed: bool = False  # under a territory, known or not
    unknown: tuple[str, ...] = ()
    named_steps: tuple[Step, ...] = ()  # a column's steps with its territories, for rows that have their own
    ignored_by: str | None = None

    @property
    def stated(self) -> tuple[Units, ...]:
        return (self.unit_header, *self.units) if self.unit_header else self.units


def trace(
    table: Table, readings: Sequence[Reading], places: Mapping[int, Place], verbatim: Mapping[int, bool]
) -> list[Lineage]:
    """Each header's lineage, by header id. The headers in `verbatim` enter the path as printed.

    It says of each whether the territories under it take its words too.
    """
    lineages: list[Lineage] = []
    handed_down: list[tuple[Units, ...]] = []  # the units that a header's territories inherit
    inherited: list[tuple[Step, ...]] = []  # and the steps
    for header, reading in zip(table.headers, readings, strict=True):
        place, parent = places.get(header.id), header.parent
        steps, times, units, unit_header, placed, unknown, named, ignored_by = (
            Lineage() if parent is None else lineages[parent]
        )
        if place:
            # «Всего по краю, тыс. голов» gives the unit of that row alone.
            units = () if parent is None else handed_down[parent]
            steps = () if parent is None else inherited[parent]
            placed, unknown = True, (*unknown, place.unknown) if place.unknown else ()
        shared = units if parent is None or place else handed_down[parent]
        step = place.step if place else reading.step
        printed = (Step(reading.printed, firm=True),) if header.id in verbatim else ()
        before = steps if parent is None or place else inherited[parent]
        inherited.append(before + (printed if verbatim.get(header.id) else _step(step)))
        steps += printed or _step(step)
        if header.axis == "column":
            named += printed or _step(reading.name)
        if reading.time != NO_TIME:
            times = (reading.time, *times)
        if header.role == "unit" and not (reading.units and reading.units.scales):
            unit_header = reading.units or unit_header
        elif reading.units:
            units = (reading.units, *units)
            shared = shared if place and not place.step else (reading.units, *shared)
        handed_down.append(shared)
        ignored_by = ignored_by or reading.ignored_by
        lineages.append(Lineage(steps, times, units, unit_header, placed, unknown, named, ignored_by))
    return lineages


def headers_of(value: Value, table: Table) -> Iterator[int]:
    """Its column's, its row's and its cut-in's, each followed by its ancestors."""
    for node in (value.column, value.row, value.cutin):
        while node is not None:
            yield node
            node = table.headers[node].parent


def _step(text: str) -> tuple[Step, ...]:
    return (Step(text),) if text else ()
