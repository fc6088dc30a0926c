"""What the review page asks about indicators. No query here reads more than one indicator's values."""

from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, column, func, select, table

from loader.writer.schema.joins import (
    CURRENT_LEAVES,
    WINNER_FIRST,
    newest_first,
    view_columns,
    with_values,
)
from loader.writer.schema.tables import bindings, indicators, reports, territories


class Covered(NamedTuple):
    """A territory that an indicator has values for. All is empty where the territory was not told."""

    code: str
    name: str
    kind: str
    numbers: int  # its values that are no signs


class SeriesValue(NamedTuple):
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
    doubt: str | None = None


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


def read_figures(connection: Connection, indicator: str, codes: list[str]) -> list[SeriesValue]:
    """These territories' rows of `vintages`, each winner before its rivals. An empty code is no territory."""
    query = (
        select(*view_columns(SeriesValue._fields))
        .select_from(with_values(CURRENT_LEAVES))
        .where(indicators.c.code == indicator, func.coalesce(territories.c.code, "").in_(codes))
        .order_by(newest_first(connection), *WINNER_FIRST)
    )
    return list(map(SeriesValue._make, connection.execute(query).all()))


def read_sources(connection: Connection) -> dict[str, set[str]]:
    """By indicator code, the reports whose current loads print it."""
    printed = CURRENT_LEAVES.join(indicators, indicators.c.id == bindings.c.indicator_id)
    sources: dict[str, set[str]] = {}
    for code, report in connection.execute(select(indicators.c.code, reports.c.name).select_from(printed)):
        sources.setdefault(code, set()).add(report)
    return sources
