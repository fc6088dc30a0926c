"""What the review page asks about indicators. No query here reads more than one indicator's values."""

from datetime import date
from typing import Any, NamedTuple

from sqlalchemy import Connection, Date, Double, column, func, literal_column, select, table, text

from loader.writer.tables import (
    bindings,
    conversions,
    facts,
    indicators,
    leaves,
    loads,
    note_sets,
    periods,
    printed_tables,
    reports,
    territories,
)
from loader.writer.views import COLUMNS, newest_first

_CURRENT = (
    reports.join(printed_tables, printed_tables.c.load_id == reports.c.current_load_id)
    .join(leaves, leaves.c.table_id == printed_tables.c.id)
    .join(bindings, bindings.c.leaf_id == leaves.c.id)
)


class Covered(NamedTuple):
    """A territory that an indicator has values for. All is empty where the territory was not told."""

    code: str
    name: str
    kind: str
    numbers: int  # its values that are no signs


class Figure(NamedTuple):
    """Columns of the views."""

    territory_code: str | None
    territory_name: str | None
    period: str | None
    period_start: date | None
    period_end: date | None
    value: float | None
    status: str
    raw: str
    notes: str | None
    report: str
    place: str
    cell: str


def read_covered(connection: Connection, indicator: str) -> list[Covered]:
    view = table("vintages", column("indicator_code"), column("territory_code"), column("value"))
    named = territories.c.code, territories.c.name, territories.c.kind
    query = (
        select(*named, func.count(view.c.value))
        .outerjoin_from(view, territories, territories.c.code == view.c.territory_code)
        .where(view.c.indicator_code == indicator)
        .group_by(*named)
    )
    rows = connection.execute(query)
    return [Covered(code or "", name or "", kind or "", numbers) for code, name, kind, numbers in rows]


def read_figures(connection: Connection, indicator: str, codes: list[str]) -> list[Figure]:
    """These territories' rows of `vintages`, each winner before its rivals. An empty code is no territory."""
    types: dict[str, Any] = {"period_start": Date, "period_end": Date, "value": Double}
    named = territories.alias("named")
    converted = (conversions.c.factor == bindings.c.factor) & (conversions.c.printed == facts.c.value)
    query = (
        select(*(literal_column(COLUMNS[name], types.get(name)) for name in Figure._fields))
        .select_from(_CURRENT.join(loads, loads.c.id == reports.c.current_load_id))
        .join(indicators, indicators.c.id == bindings.c.indicator_id)
        .join(facts, facts.c.leaf_id == leaves.c.id)
        .outerjoin(conversions, converted)
        .outerjoin(named, named.c.id == func.coalesce(bindings.c.territory_id, facts.c.territory_id))
        .outerjoin(territories, territories.c.id == func.coalesce(named.c.stands_for_id, named.c.id))
        .outerjoin(periods, periods.c.id == facts.c.period_id)
        .outerjoin(note_sets, note_sets.c.id == facts.c.note_set_id)
        .where(indicators.c.code == indicator, func.coalesce(territories.c.code, "").in_(codes))
        .order_by(text(newest_first(connection.dialect.name)), facts.c.value.is_(None))
        .order_by(facts.c.leaf_id, facts.c.ordinal)
    )
    return list(map(Figure._make, connection.execute(query).all()))
