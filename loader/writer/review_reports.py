"""What the review page's reports and mapping inbox ask of the database."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import Connection, func, select

from loader.writer.rebinding import applied_content
from loader.writer.tables import facts, ignored_cells, leaves, printed_tables, reports, territories


class PrintedTable(NamedTuple):
    place: str
    title: str
    leaves: int
    values: int


def ignored_counts(connection: Connection, load_id: int) -> dict[str, int]:
    """By rule."""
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
    """It changes whenever a survey of the leaves would."""
    current = select(reports.c.name, reports.c.current_load_id).order_by(reports.c.id)
    places = select(territories).order_by(territories.c.id)
    return connection.execute(current).all(), connection.execute(places).all(), applied_content(connection)
