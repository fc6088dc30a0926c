"""Rows that give nothing but units."""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from loader.records.grid import Cell
from loader.records.table import Label
from loader.rules import Rules
from loader.rules.tokens import TEXT
from loader.structure.marks import LabelReader
from loader.structure.rows import Row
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
        if units and reader.awaits_measure(units[-1].label.text) and not _has_multiplier(label, labels):
            first = units.pop()
            units.append(UnitCell(join_labels(first.label, label), [*first.cells, cell]))
        else:
            units.append(UnitCell(label, [cell]))
    if all(reader.is_unit(unit.label.text) or reader.scale(unit.label.text) for unit in units):
        return units
    if len(cells) != 2 or labels.rules.periods.mentions(units[-1].label.text):
        return []
    whole = reduce(join_labels, (unit.label for unit in units))
    goes_on = labels.rules.layout.dangling.search(units[0].label.text.lower()) and reader.mentions(whole.text)
    return [UnitCell(whole, list(cells))] if goes_on or reader.is_unit(whole.text) else []


def with_scales_as_text(rows: list[Row], rules: Rules) -> list[Row]:
    """The rows, with "1,000" taken for a unit in a row of nothing but units that has no label or one that
    says so.
    """
    margin, reader = min((row.cells[0].col for row in rows), default=0), rules.units

    def units_of(row: Row) -> Sequence[Cell]:
        named = row.cells[0].col == margin
        if len(row.cells) < 2 + named or (row.cells[-1].value is not None and TEXT not in row.kinds[1:]):
            return ()
        if named and not rules.layout.unit_heads.match(row.cells[0].text.strip()):
            return ()
        cells = row.cells[named:]
        return cells if all(reader.scale(cell.text) or reader.is_unit(cell.text) for cell in cells) else ()

    return [Row(row.index, cells, TEXT * len(cells)) if (cells := units_of(row)) else row for row in rows]


def states_unit(text: str, rules: Rules) -> bool:
    """Clause by clause, since a line may give one unit for some years and another for the rest."""
    return any(map(rules.units.mentions, text.split(";")))


def _has_multiplier(label: Label, labels: LabelReader) -> bool:
    unit = labels.rules.units.peel(label.text).unit or labels.rules.units.scale(label.text)
    return unit is not None and bool(unit.multiplier)
