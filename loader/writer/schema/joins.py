"""The parts of the views, for queries that need more than the views show."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Connection,
    Date,
    Double,
    Join,
    Text,
    TextClause,
    func,
    literal_column,
    text,
)
from sqlalchemy.types import TypeEngine

from loader.writer.schema.tables import (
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
from loader.writer.schema.views import COLUMNS, edition_order

IS_CURRENT = loads.c.id == reports.c.current_load_id
CURRENT_LOADS = reports.join(loads, IS_CURRENT)
REMOVED_LOADS = reports.join(loads, loads.c.id == reports.c.removed_load_id)
# Only STORED_LOADS has the history of removed reports.
STORED_LOADS = reports.join(loads, loads.c.report_id == reports.c.id)
ALL_LOADS = reports.join(loads, (loads.c.report_id == reports.c.id) & reports.c.current_load_id.is_not(None))

_named = territories.alias("named")


def with_leaves(source: Join) -> Join:
    """The join from loads to their tables, leaves and bindings."""
    return (
        source.join(printed_tables, printed_tables.c.load_id == loads.c.id)
        .join(leaves, leaves.c.table_id == printed_tables.c.id)
        .join(bindings, bindings.c.leaf_id == leaves.c.id)
    )


CURRENT_LEAVES = with_leaves(CURRENT_LOADS)


def with_values(source: Join) -> Join:
    """The join from bindings to everything that `view_columns` name."""
    converted = (conversions.c.factor == bindings.c.factor) & (conversions.c.printed == facts.c.value)
    return (
        source.join(indicators, indicators.c.id == bindings.c.indicator_id)
        .join(facts, facts.c.leaf_id == leaves.c.id)
        .outerjoin(conversions, converted)
        .outerjoin(_named, _named.c.id == func.coalesce(bindings.c.territory_id, facts.c.territory_id))
        .outerjoin(territories, territories.c.id == func.coalesce(_named.c.stands_for_id, _named.c.id))
        .outerjoin(periods, periods.c.id == facts.c.period_id)
        .outerjoin(note_sets, note_sets.c.id == facts.c.note_set_id)
    )


def column_type(name: str) -> TypeEngine[Any]:
    """The SQL type of a column of the views."""
    if name in ("period_start", "period_end"):
        return Date()
    return Double() if name in ("value", "confidence") else Text()


def view_columns(names: Iterable[str]) -> list[ColumnElement[Any]]:
    return [literal_column(COLUMNS[name], column_type(name)).label(name) for name in names]


def newest_first(connection: Connection) -> TextClause:
    return text(edition_order(connection.dialect.name))


# Among the facts of one load, the winner of `observations` first.
WINNER_FIRST = (facts.c.value.is_(None), facts.c.ordinal)
