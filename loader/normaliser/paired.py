"""Headers whose unit follows from a neighbour: "Value" beside "Quantity", an error beside its estimate."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from loader.normaliser.labels import Reading, Units
from loader.normaliser.scope import Statement
from loader.normaliser.surroundings import Surroundings
from loader.records.reasons import Doubt
from loader.records.table import Header, Table
from loader.rules.units.reader import Unit, UnitReader


def measure_errors(family: Sequence[Header], readings: list[Reading], reader: UnitReader) -> None:
    """The margin of error after a column "Percent" is not in the table's thousands."""
    for estimate, error in pairwise(header.id for header in family):
        if not readings[error].units and reader.names_error(readings[error].step):
            readings[error] = readings[error]._replace(units=readings[estimate].units)


def measure_worth(
    table: Table,
    families: Iterable[Sequence[Header]],
    surroundings: Surroundings,
    readings: list[Reading],
    reader: UnitReader,
) -> tuple[Surroundings, list[Doubt]]:
    """Beside "Quantity", "Value" is money, whatever the goods across it are counted in."""
    worth = [node for family in families for node in _worth(family, readings, reader)]
    if not worth:
        return surroundings, []
    surroundings = _with_two_units(table, surroundings, reader)
    stated = _amounts(said.units for said in (*surroundings.own, *surroundings.wider))
    money = next(filter(reader.is_money, stated), None)
    for node in worth:
        own = next(iter(_amounts([readings[node].units])), money)
        if own and reader.is_money(own):
            readings[node] = readings[node]._replace(units=Units(own, firm=True))
    unknown = frozenset(node for node in worth if not readings[node].units)
    across = _amounts(readings[h.id].units for h in table.headers if h.axis != table.headers[worth[0]].axis)
    goods = (unit for unit in (*stated, *across) if unit.base and not reader.is_money(unit))
    if not unknown or not any(goods):
        return surroundings, []
    cause = f"{readings[worth[0]].printed!r} seems to be money, but only the unit of the quantity is stated"
    return surroundings, [Doubt("ambiguous-unit", "the unit is ambiguous", cause, headers=unknown)]


def _worth(family: Sequence[Header], readings: Sequence[Reading], reader: UnitReader) -> list[int]:
    found = [header.id for header in family if reader.names_worth(readings[header.id].step)]
    return found if found and any(reader.names_bulk(readings[h.id].step) for h in family) else []


def _with_two_units(table: Table, surroundings: Surroundings, reader: UnitReader) -> Surroundings:
    """Under "(metric tons and $1000)", the tons are the table's unit, and the dollars are in reserve."""
    for line in (*table.subtitles, *table.titles):
        if pair := reader.bulk_and_worth(line.text):
            where = table.sources.get(line.text, (table.place, ""))
            said = (Statement("subtitle", "table", line.text, *where, units=Units(unit)) for unit in pair)
            steps = (step for step in surroundings.steps if "(" in step or not reader.bulk_and_worth(step))
            return surroundings._replace(steps=tuple(steps), own=(*said, *surroundings.own))
    return surroundings


def _amounts(stated: Iterable[Units | None]) -> list[Unit]:
    return [units.usual for units in stated if units and units.usual and not units.usual.ratio]
