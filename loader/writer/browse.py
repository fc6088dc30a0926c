"""What a database holds: its indicators with their counts, its territories, periods and reports."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, exists, func, select

from loader.records.relation import Period, Territory
from loader.writer.database import Database
from loader.writer.joins import CURRENT_LEAVES
from loader.writer.migrate import migrate
from loader.writer.tables import (
    bindings,
    facts,
    indicators,
    leaves,
    loads,
    periods,
    printed_tables,
    reports,
    territories,
)


class Indicator(NamedTuple):
    code: str
    parent: str | None  # a code
    name: str
    path: str
    unit: str
    values: int  # its own, in the current loads: rows of `vintages`
    first: date | None
    last: date | None


@contextmanager
def snapshot(url: str) -> Iterator[Connection]:
    """Every query sees the same state, even if a load ends meanwhile."""
    with Database(url) as database:
        migrate(database, create=False)
        with database.transaction("read") as connection:
            is_sqlite = connection.dialect.name == "sqlite"
            opening = "BEGIN" if is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY"
            connection.exec_driver_sql(opening).close()
            yield connection


def read_indicators(connection: Connection) -> list[Indicator]:
    """In the order in which they were first printed or declared."""
    counting = (
        select(bindings.c.indicator_id, func.count(), func.min(periods.c.first_day))
        .add_columns(func.max(periods.c.last_day))
        .select_from(reports)
        .join(printed_tables, printed_tables.c.load_id == reports.c.current_load_id)
        .join(leaves, leaves.c.table_id == printed_tables.c.id)
        .join(bindings, bindings.c.leaf_id == leaves.c.id)
        .join(facts, facts.c.leaf_id == leaves.c.id)
        .outerjoin(periods, periods.c.id == facts.c.period_id)
        .group_by(leaves.c.id, bindings.c.indicator_id)  # facts come by leaf, so nothing is sorted
    )
    held: dict[int, list[tuple[int, date | None, date | None]]] = {}
    for key, values, first, last in connection.execute(counting):
        held.setdefault(key, []).append((values, first, last))
    rows = connection.execute(select(indicators).order_by(indicators.c.id)).all()
    codes = {row.id: row.code for row in rows}
    return [
        Indicator(
            row.code, codes.get(row.parent_id), row.name, row.path, row.unit, *total(held.get(row.id, []))
        )
        for row in rows
    ]


def read_outline(connection: Connection) -> list[Indicator]:
    """`read_indicators` without its pass over every value: `values` is 1 or 0, and there are no dates."""
    has_values = exists().where(facts.c.leaf_id == leaves.c.id)
    holding = select(bindings.c.indicator_id).select_from(CURRENT_LEAVES).where(has_values)
    held = set(connection.scalars(holding))
    rows = connection.execute(select(indicators).order_by(indicators.c.id)).all()
    codes = {row[0]: row.code for row in rows}
    return [
        Indicator(code, codes.get(parent), name, path, unit, int(key in held), None, None)
        for key, parent, code, name, path, unit in rows
    ]


def total(parts: list[tuple[int, date | None, date | None]]) -> tuple[int, date | None, date | None]:
    """Of counts, each with its first and last day."""
    days = [day for _, *ends in parts for day in ends if day]
    return sum(part[0] for part in parts), min(days, default=None), max(days, default=None)


def read_territories(connection: Connection) -> dict[Territory, str]:
    """Each with the code that the views show for it: another's, if it stands for that one."""
    rows = sorted(connection.execute(select(territories)), key=lambda row: row.code)
    codes = {row.id: row.code for row in rows}
    return {
        Territory(row.code, row.name, row.kind, row.iso): codes[row.stands_for_id or row.id] for row in rows
    }


def read_periods(connection: Connection) -> list[Period]:
    return [Period(row.code, row.first_day, row.last_day) for row in connection.execute(select(periods))]


def read_reports(connection: Connection) -> dict[str, str]:
    """Each loaded report's file, by its id."""
    query = select(reports.c.name, loads.c.file).join(loads, loads.c.id == reports.c.current_load_id)
    return dict(sorted((name, file) for name, file in connection.execute(query)))
