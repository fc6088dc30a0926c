"""The unit of a value, from the statements that reach it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from loader.normaliser.labels import Units
from loader.normaliser.lineage import Lineage
from loader.normaliser.remarks import stems
from loader.normaliser.scope import Statement
from loader.normaliser.surroundings import Surroundings
from loader.rules.units.reader import Unit, UnitReader, per, settle

Axes = tuple[Lineage, Lineage, Lineage]  # a column's, a row's and a cut-in's


class Measure(NamedTuple):
    unit: str
    stated: Sequence[Units]  # all that reach the value, in the order in which they count
    remark: Statement | None = None  # what gave it from outside the table


def measure(
    surroundings: Surroundings, axes: Axes, shown: Unit | None, year: int, reader: UnitReader
) -> Measure:
    """`shown` is what the cell itself shows."""
    in_headers = list(_in_headers(axes))
    stated = [*in_headers, *surroundings.units]
    remark = None if _names_a_unit(stated, reader) else _remark(surroundings, axes)
    stated += [remark.units] if remark and remark.units else []
    unit = _rated(_settled(stated, year, reader), axes, in_headers, surroundings)
    column, row, _ = axes
    spelt = str(unit)
    if price := _price(surroundings, axes, year, reader):
        unit = price
    elif not all(reader.suits(step.text, spelt) for step in (*row.steps, *column.steps)):
        # Under "Million bales", the row "Farm price" has no more of a unit than it states itself.
        own = settle([units.usual for units in (*row.units, *column.units) if units.usual])
        if not (own.base or row.unit_header or column.unit_header):
            unit, remark = own, None
    return Measure(str(_with_shown(unit, shown, reader)), stated, remark)


def _price(surroundings: Surroundings, axes: Axes, year: int, reader: UnitReader) -> Unit | None:
    """Under «Средние цены, руб.», the rows «Говядина, кг» and «Газ, за 1000 м3» say what is paid for."""
    column, row, _ = axes
    if not _is_of_prices(surroundings, column, reader):
        return None
    money = settle([unit for each in (*column.stated, *surroundings.units) if (unit := each.of(year))])
    own = (row.stated[0].usual if row.stated else None) or Unit()
    unstated = money == Unit() and not own.multiplier  # the price is then known only to be "/кг"
    if not (reader.is_money(money) or (unstated and own.base)) or reader.is_money(own) or own.ratio:
        return None
    tail = f"/{reader.singular(own)}" if own.base else row.steps and reader.denominator(row.steps[-1].text)
    return money._replace(tail=tail, ratio=True) if tail else None


def _is_of_prices(surroundings: Surroundings, column: Lineage, reader: UnitReader) -> bool:
    return any(map(reader.names_price, (*surroundings.steps, *(step.text for step in column.steps))))


def units_cross(surroundings: Surroundings, axes: Axes, reader: UnitReader) -> bool:
    """Whether a value's column and row each state an amount, and not the same one."""
    if not (axes[0].stated and axes[1].stated):
        return False
    column, row = (axis.stated[0].usual or Unit() for axis in axes[:2])
    if any(units.firm for axis in axes for units in axis.units):
        return False
    amounts = all(unit.base and not unit.ratio and not reader.is_generic(unit) for unit in (column, row))
    if reader.is_money(column) and not reader.is_money(row) and _is_of_prices(surroundings, axes[0], reader):
        return False
    # «Всего по краю, тыс. голов» is plainly the exception in a column «голов».
    differ = column.base != row.base or (column.multiplier != row.multiplier and not axes[1].placed)
    return amounts and differ and not any(map(reader.is_valuation, (column, row)))


def _in_headers(axes: Axes) -> Iterator[Units]:
    """A ratio on any axis, then columns and rows of units, then the row, the column and the section."""
    column, row, cutin = axes
    by_axis = [axis.stated for axis in (row, column, cutin)]
    for said in by_axis:  # a column «в % к 2019» is in percent, whatever the unit of the row that it crosses
        if said and said[0].usual and said[0].usual.ratio:
            yield from said
    yield from (units for said in by_axis for units in said if units.firm)
    yield from filter(None, (row.unit_header, column.unit_header))
    if cutin.unit_header:  # it yields to the unit in a row's own label
        yield from (*row.units[:1], cutin.unit_header)
    for said in by_axis:
        yield from said


def _names_a_unit(stated: Sequence[Units], reader: UnitReader) -> bool:
    return any(units.usual and not units.scales and not reader.is_generic(units.usual) for units in stated)


def _remark(surroundings: Surroundings, axes: Axes) -> Statement | None:
    """Of "numbers are in thousands, medians are in £", the clause that fits the value's nearest label."""
    remarks = [
        said for said in surroundings.wider if said.units and said.units.usual and not said.units.scales
    ]
    if not remarks:
        return None
    column, row, cutin = axes
    general = next((said for said in remarks if not said.about), None)
    labels = [] if general and general.source == "subtitle" else list(surroundings.steps)
    labels += (step.text for axis in (cutin, row, column) for step in axis.steps)
    for label in reversed(labels if any(said.about for said in remarks) else ()):
        if fitting := [said for said in remarks if set(stems(label)).intersection(said.about)]:
            return fitting[-1]
    return general


def _settled(stated: Sequence[Units], year: int, reader: UnitReader) -> Unit:
    units = [unit for each in stated if not each.scales and (unit := each.of(year))]
    above = next((unit for unit in units if not reader.is_generic(unit) and not unit.ratio), None)
    if above and above.multiplier and reader.is_count(above) and reader.is_generic(units[0]):
        return above  # "Number" under "(In thousands)"
    unit = settle(units)
    wider = next((u for u in units[1:] if u.multiplier and u.base and unit.base.endswith(f" {u.base}")), None)
    if wider and not (unit.multiplier or unit.ratio) and reader.is_valuation(unit):
        unit = unit._replace(multiplier=wider.multiplier)  # "Current dollars" under "(billion dollars)"
    scale = next((each.usual for each in stated if each.scales and each.usual), None)
    return unit._replace(multiplier=scale.multiplier) if scale and not unit.multiplier else unit


def _rated(unit: Unit, axes: Axes, in_headers: Sequence[Units], surroundings: Surroundings) -> Unit:
    """With the denominator that a name such as «Число врачей на 10 000 человек» gives."""
    column, row, cutin = axes
    nearest = [axis.stated[0] for axis in (row, column, cutin) if axis.stated]
    rates = [units.rate for units in nearest if units.rate]
    if rates and unit.multiplier:
        # Under «Всего, тыс. человек», a part «на 1000 жителей» is not in thousands.
        own = any(units.rate and units.usual for units in nearest) or any(axis.unit_header for axis in axes)
        return unit if own else rates[0]
    if not any(units.usual for units in in_headers):
        rates += [units.rate for units in (*in_headers, *surroundings.units) if units.rate]
    return per(unit, rates[0]) if rates else unit


def _with_shown(unit: Unit, shown: Unit | None, reader: UnitReader) -> Unit:
    """A cell's "%" or "$" wins, unless the headers say the same more fully: "% change", "million euros"."""
    if shown is None:
        return unit
    if shown.ratio:
        return unit if unit.ratio and unit.base else settle([shown, unit])
    if shown.base and unit.base and (reader.is_count(unit) or reader.is_share(unit)):
        return shown
    return unit._replace(multiplier=shown.multiplier or unit.multiplier, base=unit.base or shown.base)
