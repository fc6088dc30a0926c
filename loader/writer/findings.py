"""Storing and reading a load's findings."""

from collections.abc import Sequence

from sqlalchemy import Connection, func, select

from loader.records.finding import Finding
from loader.writer.rows import insert, new_ids
from loader.writer.tables import findings, reports


def save_findings(connection: Connection, load_id: int, found: Sequence[Finding]) -> None:
    rows = [
        (key, load_id, finding.kind, finding.severity, finding.place, finding.cell, finding.message, 0, "")
        for finding, key in zip(found, new_ids(connection, findings), strict=False)
    ]
    insert(connection, findings, rows)


def load_findings(connection: Connection, load_id: int, place: str | None = None) -> list[Finding]:
    query = select(findings).where(findings.c.load_id == load_id).order_by(findings.c.id)
    rows = connection.execute(query if place is None else query.where(findings.c.place == place))
    return [Finding(row.kind, row.message, row.place, row.cell, row.severity) for row in rows]


def current_counts(connection: Connection, by: str) -> dict[tuple[int, str], int]:
    """By current load, and by the column `kind` or `severity`."""
    keys = findings.c.load_id, findings.c[by]
    query = select(*keys, func.count()).where(findings.c.load_id.in_(select(reports.c.current_load_id)))
    return {(row[0], row[1]): row[2] for row in connection.execute(query.group_by(*keys))}
