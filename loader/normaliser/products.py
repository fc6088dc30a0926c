"""Rows such as «Маргарин, кг» under an index, whose unit is the product's and not the value's."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from loader.normaliser.labels import Reading
from loader.normaliser.surroundings import Surroundings
from loader.records.reasons import Doubt
from loader.records.table import Table
from loader.rules.evidence import Question
from loader.rules.units.reader import Unit, UnitReader

_USUAL_INDEX = 70, 150


class ProductRow(NamedTuple):
    """One that states an amount's unit, in a table that is said to be in percent."""

    unit: Unit
    numbers: Sequence[float]
    indexed: bool  # by the table's title
    alike: float  # the share of its rows that state an amount's unit


ROW_UNIT: Question[ProductRow] = Question("row_unit")


@ROW_UNIT.evidence
def the_title_names_an_index(row: ProductRow) -> bool:
    return row.indexed


@ROW_UNIT.evidence
def the_values_are_near_100(row: ProductRow) -> float:
    low, high = _USUAL_INDEX
    return sum(low <= number <= high for number in row.numbers) / max(len(row.numbers), 1)


@ROW_UNIT.evidence
def other_rows_have_such_units(row: ProductRow) -> float:
    return row.alike


@ROW_UNIT.evidence
def the_unit_has_a_multiplier(row: ProductRow) -> bool:
    return bool(row.unit.multiplier)


def name_products(
    table: Table, surroundings: Surroundings, readings: list[Reading], reader: UnitReader
) -> list[Doubt]:
    """Returns such a unit to its label, in place."""
    above = next((units.usual for units in surroundings.units if units.usual), None)
    if not above or not above.ratio:
        return []
    rows = [header.id for header in table.headers if header.axis == "row" and header.role == "label"]
    amounts = {n: unit for n in rows if (u := readings[n].units) and (unit := u.usual) and not unit.ratio}
    numbers = defaultdict(list)
    for value in table.values if amounts else ():
        if value.number is not None:
            numbers[value.row].append(value.number)
    index, close = any(map(reader.names_index, surroundings.steps)), []
    for node, unit in amounts.items():
        verdict = ROW_UNIT.weigh(ProductRow(unit, numbers[node], index, len(amounts) / len(rows)))
        if verdict.choice == "product" and not readings[node].territory:
            printed = readings[node].printed
            readings[node] = readings[node]._replace(name=printed, step=printed, units=None)
        close += [node] * verdict.is_close
    cause = f"the unit in the row's label may be that of the figures, or they may be in {above}"
    return (
        [Doubt("ambiguous-unit", "the unit is ambiguous", cause, headers=frozenset(close))] if close else []
    )
