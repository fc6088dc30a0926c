"""Rows that give nothing but units."""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from loader.records.grid import Cell
from loader.records.table import Label
from loader.structure.marks import LabelReader
from loader.structure.trees import join_labels


class UnitCell(NamedTuple):
    label: Label
    cells: list[Cell]


def read_units(cells: Sequence[Cell], labels: LabelReader) -> list[UnitCell]:
    """The units in these cells, or none if they hold anything else. A unit may be typed across two cells."""
    reader = labels.rules.units
    units: list[UnitCell] = []
    for cell in cells:
        label = labels.read(cell)
        if units and _is_multiplier(units[-1].label, labels) and not _is_multiplier(label, labels):
            first = units.pop()
            units.append(UnitCell(join_labels(first.label, label), [*first.cells, cell]))
        else:
            units.append(UnitCell(label, [cell]))
    if all(reader.is_unit(unit.label.text) for unit in units):
        return units
    if len(cells) != 2 or labels.rules.periods.mentions(units[-1].label.text):
        return []
    whole = reduce(join_labels, (unit.label for unit in units))
    goes_on = labels.rules.layout.dangling.search(units[0].label.text.lower()) and reader.mentions(whole.text)
    return [UnitCell(whole, list(cells))] if goes_on or reader.is_unit(whole.text) else []


def states_unit(text: str, labels: LabelReader) -> bool:
    """Clause by clause, since a line may give one unit for some years and another for the rest."""
    return any(map(labels.rules.units.mentions, text.split(";")))


def _is_multiplier(label: Label, labels: LabelReader) -> bool:
    unit, rest = labels.rules.units.peel(label.text)
    return unit is not None and bool(unit.multiplier) and not unit.base and not rest
