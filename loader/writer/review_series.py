"""What the review page asks about indicators. No query here reads more than one indicator's values."""

from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, column, exists, func, select, table, text

from loader.writer.browse import Indicator
from loader.writer.queries_stream import Selection, stream
from loader.writer.tables import (
    bindings,
    facts,
    indicators,
    leaves,
    loads,
    printed_tables,
    reports,
    territories,
)
from loader.writer.views import newest_first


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


def read_outline(connection: Connection) -> list[Indicator]:
    """`read_indicators` without its pass over every value: `values` is 1 or 0, and there are no dates."""
    holding = (
        select(bindings.c.indicator_id)
        .select_from(reports)
        .join(printed_tables, printed_tables.c.load_id == reports.c.current_load_id)
        .join(leaves, leaves.c.table_id == printed_tables.c.id)
        .join(bindings, bindings.c.leaf_id == leaves.c.id)
        .where(exists().where(facts.c.leaf_id == leaves.c.id))
    )
    held = set(connection.scalars(holding))
    rows = connection.execute(select(indicators).order_by(indicators.c.id)).all()
    codes = {row[0]: row.code for row in rows}
    return [
        Indicator(code, codes.get(parent), name, path, unit, int(key in held), None, None)
        for key, parent, code, name, path, unit in rows
    ]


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


def read_figures(connection: Connection, indicator: str, codes: list[str], vintages: bool) -> list[Figure]:
    """Of these territories. An empty code asks for the values whose territory was not told."""
    selection = Selection([indicator], None if "" in codes else codes, vintages=vintages)
    figures = map(Figure._make, stream(connection, selection, Figure._fields))
    return [each for each in figures if (each.territory_code or "") in codes]


def read_editions(connection: Connection) -> list[str]:
    """The reports' ids, in the order in which their figures win."""
    query = select(reports.c.name).join(loads, loads.c.id == reports.c.current_load_id)
    return list(connection.scalars(query.order_by(text(newest_first(connection.dialect.name)))))
