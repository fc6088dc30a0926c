"""A report's loads: listing them, and making an earlier one current again."""

from datetime import date, datetime
from typing import NamedTuple

from sqlalchemy import Connection, select

from loader.errors import ConfigError
from loader.writer.load.indicators import respell
from loader.writer.load.rows import utc
from loader.writer.schema.joins import ALL_LOADS
from loader.writer.schema.tables import attempts, loads, reports, spellings


class Load(NamedTuple):
    id: int
    report: str
    number: int  # among its report's loads, from 1
    current: bool
    loaded_at: datetime
    file: str
    edition: date | None
    source_sha256: str
    fingerprint: str
    stored: int
    ignored: int
    unread: int
    replaced_id: int | None = None  # the load that was current when this one was made


def all_loads(connection: Connection) -> dict[str, list[Load]]:
    """The loads by report id, oldest first."""
    query = select(loads, reports.c.name, reports.c.current_load_id).select_from(ALL_LOADS)
    history: dict[str, list[Load]] = {}
    for row in connection.execute(query.order_by(loads.c.id)):
        own = history.setdefault(row.name, [])
        when = utc(row.loaded_at)
        source = (row.file, row.edition, row.source_sha256, row.fingerprint)
        counts = (row.stored, row.ignored, row.unread, row.replaced_load_id)
        own.append(
            Load(row.id, row.name, len(own) + 1, row.id == row.current_load_id, when, *source, *counts)
        )
    return history


def attempted(connection: Connection) -> dict[str, str]:
    """Each report's file, also of those that have never loaded."""
    return {row.report: row.file for row in connection.execute(select(attempts))}


def current(history: list[Load]) -> Load:
    return next(load for load in history if load.current)


def numbered(history: list[Load], number: int) -> Load:
    if not 1 <= number <= len(history):
        raise ConfigError(f"{history[0].report} has no load {number}", f"its last is {len(history)}")
    return history[number - 1]


def previous(history: list[Load], load: Load) -> Load:
    """The load that this one replaced, which after a rollback is not the one numbered before it."""
    if load.replaced_id is None:
        raise ConfigError(f"{load.report} has no load before load 1", "`statload history` lists its loads")
    return next(each for each in history if each.id == load.replaced_id)


def restore(connection: Connection, history: list[Load], target: Load) -> None:
    """Make a load current. Runs leave the report alone while it would only give the newest load again."""
    newest = history[-1]
    held = None if target is newest else newest.fingerprint
    change = reports.update().values(current_load_id=target.id, held_fingerprint=held)
    connection.execute(change.where(reports.c.name == target.report))
    both = spellings.c.load_id.in_([current(history).id, target.id])
    respell(connection, sorted(set(connection.scalars(select(spellings.c.indicator_id).where(both)))))
