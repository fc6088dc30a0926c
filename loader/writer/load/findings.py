"""Storing and reading a load's findings."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, func, select

from loader.records.finding import Finding
from loader.writer.load.rows import insert, new_ids
from loader.writer.schema.tables import findings, reports


def save_findings(connection: Connection, load_id: int, found: Sequence[Finding]) -> None:
    rows = [
        (key, load_id, f.kind, f.severity, f.place, f.cell, f.message, f.stake, f.digest)
        for f, key in zip(found, new_ids(connection, findings), strict=False)
    ]
    insert(connection, findings, rows)


def load_findings(connection: Connection, load_id: int, place: str | None = None) -> list[Finding]:
    query = select(findings).where(findings.c.load_id == load_id).order_by(findings.c.id)
    rows = connection.execute(query if place is None else query.where(findings.c.place == place))
    return list(map(_finding, rows))


def current_findings(connection: Connection) -> dict[int, list[Finding]]:
    """The findings of each current load, by its id."""
    query = select(findings).where(findings.c.load_id.in_(select(reports.c.current_load_id)))
    by_load: dict[int, list[Finding]] = {}
    for row in connection.execute(query.order_by(findings.c.id)):
        by_load.setdefault(row.load_id, []).append(_finding(row))
    return by_load


def _finding(row: Any) -> Finding:
    return Finding(row.kind, row.message, row.place, row.cell, row.severity, row.stake, row.digest)


def current_counts(connection: Connection, by: str) -> dict[tuple[int, str], int]:
    """The number of findings by current load, and by the column `kind` or `severity`."""
    keys = findings.c.load_id, findings.c[by]
    query = select(*keys, func.count()).where(findings.c.load_id.in_(select(reports.c.current_load_id)))
    return {(row[0], row[1]): row[2] for row in connection.execute(query.group_by(*keys))}
