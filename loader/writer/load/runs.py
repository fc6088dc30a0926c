"""What the database knows of each report's current load and last attempt.

It takes a `Database` and no `Store`, so that a run with nothing to do does not import the writing machinery.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Mapping
from datetime import UTC, datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, Join, func, select

from loader.writer.database import Database
from loader.writer.load.batch import storable
from loader.writer.load.findings import current_counts
from loader.writer.load.rows import utc
from loader.writer.schema.joins import CURRENT_LOADS, REMOVED_LOADS
from loader.writer.schema.tables import attempts, findings, loads, reports, territories


class CurrentLoad(NamedTuple):
    file: str
    fingerprint: str  # after a rollback, the one that was rolled back
    territory: str | None
    options: dict[str, Any]
    source_sha256: str = ""
    found_as: str | None = None  # the id that its moved file would give it


class ReportStatus(NamedTuple):
    report: str
    file: str
    status: str  # of the last attempt
    message: str = ""
    attempted_at: datetime | None = None
    load_id: int | None = None
    loaded_at: datetime | None = None
    stored: int = 0
    findings: Mapping[str, int] = {}
    doubted: int = 0  # of the stored


def current_loads(database: Database) -> dict[str, CurrentLoad]:
    return _loads(database, CURRENT_LOADS)


def removed_loads(database: Database) -> dict[str, CurrentLoad]:
    """The load that each removed report had."""
    return _loads(database, REMOVED_LOADS)


def _loads(database: Database, source: Join) -> dict[str, CurrentLoad]:
    fingerprint = func.coalesce(reports.c.held_fingerprint, loads.c.fingerprint)
    # After a rollback the file still has the bytes of the newest load.
    digests = select(loads.c.report_id, loads.c.source_sha256).order_by(loads.c.id)
    query = (
        select(reports.c.name, loads.c.file, fingerprint, territories.c.code, loads.c.options)
        .add_columns(reports.c.id, reports.c.found_as)
        .select_from(source.outerjoin(territories, territories.c.id == loads.c.territory_id))
    )
    with database.transaction("read") as connection:
        rows = connection.execute(query).all()
        newest = {row[0]: row[1] for row in connection.execute(digests)}
        return {
            name: CurrentLoad(file, mark, territory, json.loads(options or "{}"), newest[key], found_as)
            for name, file, mark, territory, options, key, found_as in rows
        }


def last_attempts(database: Database) -> dict[str, str]:
    """Their statuses."""
    with database.transaction("read") as connection:
        return {row.report: row.status for row in connection.execute(select(attempts))}


def record_attempt(database: Database, report: str, file: str, status: str, message: str) -> None:
    texts = {"report": report, "file": file, "status": status, "message": message}
    row = {key: storable(text) for key, text in texts.items()}
    with database.transaction("write") as connection:
        connection.execute(attempts.delete().where(attempts.c.report == row["report"]))
        connection.execute(attempts.insert(), {**row, "attempted_at": datetime.now(UTC)})


def forget_attempts(database: Database, names: Collection[str]) -> None:
    if names:
        with database.transaction("write") as connection:
            for name in names:
                connection.execute(attempts.delete().where(attempts.c.report == name))


def rename_reports(database: Database, ids: Mapping[str, str]) -> None:
    """A file loaded before it had a project goes by its path. It takes its id, and keeps its history."""
    with database.transaction("read") as connection:
        names = set(connection.scalars(select(reports.c.name)))
    for old, new in ids.items():
        if old in names and new not in names:
            with database.transaction("write") as connection:
                connection.execute(reports.update().where(reports.c.name == old).values(name=new))
                connection.execute(attempts.delete().where(attempts.c.report == old))


def finding_counts(connection: Connection, load_id: int) -> dict[str, int]:
    query = select(findings.c.kind, func.count()).where(findings.c.load_id == load_id)
    return {row[0]: row[1] for row in connection.execute(query.group_by(findings.c.kind))}


def report_statuses(connection: Connection) -> list[ReportStatus]:
    """Every report, and every file whose load was tried and never done."""
    counts: dict[int, dict[str, int]] = defaultdict(dict)
    for (load_id, kind), count in current_counts(connection, "kind").items():
        counts[load_id][kind] = count
    statuses = {}
    for row in connection.execute(
        select(reports.c.name, reports.c.held_fingerprint, loads).select_from(CURRENT_LOADS)
    ):
        status, at = "rolled back" if row.held_fingerprint else "loaded", utc(row.loaded_at)
        statuses[row.name] = ReportStatus(
            row.name, row.file, status, "", at, row.id, at, row.stored, counts[row.id], row.doubted
        )
    for name, file in connection.execute(select(reports.c.name, loads.c.file).select_from(REMOVED_LOADS)):
        statuses[name] = ReportStatus(name, file, "removed")
    for row in connection.execute(select(attempts)):
        known = statuses.get(row.report) or ReportStatus(row.report, row.file, "not loaded")
        if row.status not in ("loaded", "unchanged"):
            known = known._replace(status=row.status, message=row.message)
        statuses[row.report] = known._replace(attempted_at=utc(row.attempted_at))
    return [statuses[name] for name in sorted(statuses)]
