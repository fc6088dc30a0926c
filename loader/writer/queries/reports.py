"""What the database holds of one report: its current load, its tables and its leaves."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, func, select

from loader.writer.load.rebinding import applied_content
from loader.writer.schema.joins import CURRENT_LOADS
from loader.writer.schema.tables import (
    bindings,
    facts,
    ignored_cells,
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


class LeafIndicator(NamedTuple):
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


def bound_leaves(connection: Connection, load: int, places: set[str]) -> dict[str, LeafIndicator]:
    """Each leaf's indicator by leaf code, for the tables that begin at these places."""
    own = indicators.c
    query = (
        select(leaves.c.code, own.code, own.path, own.unit, bindings.c.factor, territories.c.name)
        .join_from(printed_tables, leaves)
        .join(bindings)
        .join(indicators)
        .outerjoin(territories, territories.c.id == bindings.c.territory_id)
        .where(printed_tables.c.load_id == load, printed_tables.c.place.in_(places))
    )
    return {row[0]: LeafIndicator._make(row[1:]) for row in connection.execute(query)}


def territory_names(connection: Connection, codes: set[str]) -> dict[str, str]:
    """The names by code, as the views show them: a territory that stands for another has that one's name."""
    shown = territories.alias()
    query = (
        select(territories.c.code, territories.c.name, shown.c.name)
        .outerjoin(shown, shown.c.id == territories.c.stands_for_id)
        .where(territories.c.code.in_(codes))
    )
    return {code: other or name for code, name, other in connection.execute(query)}


class PrintedTable(NamedTuple):
    place: str
    title: str
    leaves: int
    values: int


def ignored_counts(connection: Connection, load_id: int) -> dict[str, int]:
    """The number of cells that each rule ignored."""
    query = select(ignored_cells).where(ignored_cells.c.load_id == load_id).order_by(ignored_cells.c.rule)
    return {row.rule: row.cells for row in connection.execute(query)}


def tables_of(connection: Connection, load_id: int) -> list[PrintedTable]:
    own = leaves.c.table_id == printed_tables.c.id
    query = select(
        printed_tables.c.place,
        printed_tables.c.title,
        select(func.count()).where(own).scalar_subquery(),
        select(func.count()).select_from(leaves.join(facts)).where(own).scalar_subquery(),
    ).where(printed_tables.c.load_id == load_id)
    return [PrintedTable(*row) for row in connection.execute(query.order_by(printed_tables.c.id))]


def first_cells(connection: Connection, leaf_ids: Sequence[int]) -> dict[int, tuple[str, str]]:
    """The place and cell of each leaf's first value."""
    query = select(facts.c.place, facts.c.cell).order_by(facts.c.ordinal).limit(1)
    rows = {key: connection.execute(query.where(facts.c.leaf_id == key)).first() for key in leaf_ids}
    return {key: (row.place, row.cell) for key, row in rows.items() if row}


def revision(connection: Connection) -> tuple[object, ...]:
    """A value that changes whenever a survey of the leaves would."""
    current = select(reports.c.name, reports.c.current_load_id).order_by(reports.c.id)
    places = select(territories).order_by(territories.c.id)
    return connection.execute(current).all(), connection.execute(places).all(), applied_content(connection)
