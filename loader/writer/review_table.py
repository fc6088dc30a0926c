"""What the database holds of one place of a report, for the review page."""

import json
from typing import Any, NamedTuple

from sqlalchemy import Connection, select

from loader.writer.joins import CURRENT_LOADS
from loader.writer.tables import (
    bindings,
    indicators,
    leaves,
    loads,
    printed_tables,
    reports,
    territories,
)


class Loaded(NamedTuple):
    """A report's current load."""

    id: int
    file: str
    source_sha256: str
    fingerprint: str
    territory: str | None
    options: dict[str, Any]


class Bound(NamedTuple):
    """The indicator that a printed leaf is stored under."""

    code: str
    path: str
    unit: str
    factor: float
    territory: str | None  # the name of the one that the mapping gives its values


def current_load(connection: Connection, report: str) -> Loaded | None:
    own = loads.c
    query = (
        select(own.id, own.file, own.source_sha256, own.fingerprint, territories.c.code, own.options)
        .select_from(CURRENT_LOADS)
        .outerjoin(territories, territories.c.id == own.territory_id)
        .where(reports.c.name == report)
    )
    row = connection.execute(query).first()
    return Loaded._make((*row[:-1], json.loads(row.options or "{}"))) if row else None


def bound_leaves(connection: Connection, load: int, places: set[str]) -> dict[str, Bound]:
    """By leaf code, for the tables that begin at these places."""
    own = indicators.c
    query = (
        select(leaves.c.code, own.code, own.path, own.unit, bindings.c.factor, territories.c.name)
        .join_from(printed_tables, leaves)
        .join(bindings)
        .join(indicators)
        .outerjoin(territories, territories.c.id == bindings.c.territory_id)
        .where(printed_tables.c.load_id == load, printed_tables.c.place.in_(places))
    )
    return {row[0]: Bound._make(row[1:]) for row in connection.execute(query)}


def territory_names(connection: Connection, codes: set[str]) -> dict[str, str]:
    """As the views show them: a territory that stands for another has that one's name."""
    shown = territories.alias()
    query = (
        select(territories.c.code, territories.c.name, shown.c.name)
        .outerjoin(shown, shown.c.id == territories.c.stands_for_id)
        .where(territories.c.code.in_(codes))
    )
    return {code: other or name for code, name, other in connection.execute(query)}
