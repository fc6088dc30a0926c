"""The years of months and quarters that run on past December without saying so."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from loader.normaliser.families import Families
from loader.normaliser.labels import Reading
from loader.normaliser.surroundings import Surroundings
from loader.records.reasons import Doubt
from loader.records.table import Table
from loader.rules.periods.dates import TimeHint

_DECEMBER = 12
_FEW = 2  # months
_TWO_YEARS = Doubt(
    "ambiguous-period",
    "the date is ambiguous",
    "the months run from one year into the next, but only one year is stated",
)


def settle_new_years(
    table: Table, families: Families, surroundings: Surroundings, readings: list[Reading]
) -> Iterator[Doubt]:
    """Corrects the readings in place. A split or fiscal year places its own months."""
    times = [*surroundings.times, *(reading.time for reading in readings)]
    if any(time.split or time.kind or time.first_month for time in times):
        return
    title = next((time for time in surroundings.times if time.year and not time.last_year), None)
    axes = {header.axis for header in table.headers if readings[header.id].time.year}
    for (axis, parent), family in families.items():
        nodes = [h.id for h in family if readings[h.id].time.month and not readings[h.id].step]
        if len(nodes) < 2 or _is_under_a_year(parent, table, readings):
            continue
        if axes - {axis}:
            if _turns(nodes, readings) and len(nodes) == len({readings[node].time for node in nodes}) > _FEW:
                yield _TWO_YEARS._replace(headers=frozenset(nodes))
        elif title is None:
            _carry_years(nodes, readings)
        elif not axes:
            yield from _count_back(nodes, readings, title)


def _is_under_a_year(node: int | None, table: Table, readings: Sequence[Reading]) -> bool:
    while node is not None and not readings[node].time.year:
        node = table.headers[node].parent
    return node is not None


def _last_month(time: TimeHint) -> int:
    return time.last_month or time.month


def _carry_years(nodes: Sequence[int], readings: list[Reading]) -> None:
    """In "2019 Q4 | Q1 | Q2", the year is printed once."""
    for previous, node in pairwise(nodes):
        before, time = readings[previous].time, readings[node].time
        if before.year and not time.year and not (time.shift or time.earlier):
            turns = (_last_month(time), time.day) < (_last_month(before), before.day)
            year = (before.last_year or before.year) + turns
            readings[node] = readings[node]._replace(time=time._replace(year=year))


def _count_back(nodes: Sequence[int], readings: list[Reading], title: TimeHint) -> Iterator[Doubt]:
    """Under "February 2020", the December before January is that of 2019."""
    turns = _turns(nodes, readings)
    if len(turns) != 1 or any(readings[node].time.last_month for node in nodes):
        return
    if _last_month(title) == readings[nodes[-1]].time.month:
        for node in nodes[: turns[0]]:
            readings[node] = readings[node]._replace(time=readings[node].time._replace(shift=-1))
    else:
        yield _TWO_YEARS._replace(headers=frozenset(nodes))


def _turns(nodes: Sequence[int], readings: Sequence[Reading]) -> list[int]:
    """The places at which a January follows a December that has no year."""
    times = pairwise(readings[node].time for node in nodes)
    return [i for i, (a, b) in enumerate(times, 1) if (a.month, b.month) == (_DECEMBER, 1) and not a.year]
