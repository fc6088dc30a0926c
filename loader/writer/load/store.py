"""Loads: each writes one report in one transaction, and becomes its current one."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime

from sqlalchemy import Connection, select

from loader.errors import ConfigError, DocumentError
from loader.mapping import Mapping
from loader.mapping.aliases import Placed, Scope
from loader.mapping.binder import Binder, Target, unmapped
from loader.records.finding import Finding
from loader.records.relation import PATH_SEPARATOR, Territory
from loader.rules import load_rules
from loader.writer.database import Database
from loader.writer.load.batch import Batch
from loader.writer.load.contents import write_contents
from loader.writer.load.dimensions import save_territories, territory_ids
from loader.writer.load.findings import save_findings
from loader.writer.load.indicators import register
from loader.writer.load.rebinding import follow
from loader.writer.load.rows import insert, new_ids
from loader.writer.load.territories import resolve_provisional, save_provisional
from loader.writer.schema import tables
from loader.writer.schema.migrate import open_database
from loader.writer.schema.tables import loads, reports


class Store:
    def __init__(self, database: Database) -> None:
        self._database = database
        self.files = database.files
        self.transaction = database.transaction

    def save_territories(self, known: Sequence[Territory]) -> None:
        with self._database.transaction("write") as connection:
            save_territories(connection, known)

    def write(
        self,
        batch: Batch,
        mapping: Mapping | None = None,
        *,
        strict: bool = False,
        inspect: Callable[[Connection, int, int | None], None] | None = None,
        dry_run: bool = False,
    ) -> None:
        """The listed territories that it names must have been saved.

        `inspect` runs last, with the ids of the new and the replaced load, and may raise to keep it out.
        """
        with self._database.transaction("load") as connection:
            report_id, replaced_load_id = _report(connection, batch.origin.report)
            if batch.territories:
                save_provisional(connection, batch.territories)
            targets, refusal = _bind(batch, follow(connection, mapping), strict)
            if refusal and replaced_load_id is None:
                raise refusal
            if batch.territories:
                batch = _resolved(connection, batch, mapping)
            territories = territory_ids(connection)
            load_id = _add_load(connection, report_id, replaced_load_id, batch, territories)
            indicators = register(connection, targets, load_id, replaced_load_id)
            write_contents(connection, load_id, batch.tables, targets, indicators, territories)
            if inspect:
                inspect(connection, load_id, replaced_load_id)
            if refusal:  # only now, so that `inspect` can tell which series have moved
                raise refusal
            if dry_run:
                connection.rollback()

    def refresh_statistics(self) -> None:
        """Until PostgreSQL has sampled new rows, it plans queries as if they were not there."""
        with self._database.transaction("write") as connection:
            if connection.dialect.name == "postgresql":
                connection.exec_driver_sql(f"ANALYZE {', '.join(tables.metadata.tables)}")


@contextmanager
def open_store(url: str, create: bool = True) -> Iterator[Store]:
    """Creates or migrates the database as needed."""
    with open_database(url, create) as database:
        yield Store(database)


def _resolved(connection: Connection, batch: Batch, mapping: Mapping | None) -> Batch:
    """With a finding for each of its municipalities that has namesakes in the classifier."""
    doubts = resolve_provisional(connection, mapping.rules if mapping else load_rules()).doubts
    found = [Finding("ambiguous-territory", doubts[t.code]) for t in batch.territories if t.code in doubts]
    return replace(batch, findings=(*batch.findings, *found))


def _bind(batch: Batch, binder: Binder | None, strict: bool) -> tuple[list[Target], DocumentError | None]:
    """With the reason to keep the report out, if there is one."""
    leaves = [leaf for table in batch.tables for leaf in table.leaves]
    scope, targets, refusal = Scope(batch.origin.report, batch.origin.territory), [], None
    for leaf in leaves:
        try:
            targets.append(binder.bind(leaf, scope) if binder else unmapped(leaf, Placed(leaf.path)))
        except ConfigError as error:
            refusal = refusal or DocumentError(f"{error.cause} ({error.file}, {error.place})", error.remedy)
            targets.append(unmapped(leaf, Placed(leaf.path)))
    if strict and not refusal and (loose := {t.indicator.code: t for t in targets if t.binding is None}):
        named = [f"'{PATH_SEPARATOR.join(t.placed.path)}' [{t.indicator.unit}]" for t in loose.values()]
        cause = f"{len(loose):,} unmapped leaves: {', '.join(named[:3])}{', ...' if named[3:] else ''}"
        refusal = DocumentError(cause, "bind them, or load it without strict mapping to list them all")
    return targets, refusal


def _report(connection: Connection, name: str) -> tuple[int, int | None]:
    """Its id, and that of the load which a new one replaces."""
    if row := connection.execute(select(reports).where(reports.c.name == name)).first():
        return row.id, row.current_load_id or row.removed_load_id
    report_id = next(new_ids(connection, reports))
    connection.execute(reports.insert(), {"id": report_id, "name": name})
    return report_id, None


def _add_load(
    connection: Connection,
    report_id: int,
    replaced_load_id: int | None,
    batch: Batch,
    territories: dict[str, int],
) -> int:
    load_id, origin = next(new_ids(connection, loads)), batch.origin
    load = {
        "id": load_id,
        "report_id": report_id,
        "file": origin.file,
        "source_sha256": origin.source_sha256,
        "fingerprint": origin.fingerprint,
        "loaded_at": datetime.now(UTC),
        "territory_id": territories[origin.territory] if origin.territory else None,
        "edition": batch.edition.day,
        "path_year": batch.edition.path_year,
        "body_cells": batch.body_cells,
        "stored": batch.stored,
        "ignored": batch.ignored.total(),
        "unread": batch.unread,
        "doubted": batch.doubted,
        "options": origin.options,
        "replaced_load_id": replaced_load_id,
    }
    connection.execute(loads.insert(), load)
    current = reports.update().values(current_load_id=load_id, held_fingerprint=None, removed_load_id=None)
    connection.execute(current.where(reports.c.id == report_id))
    insert(connection, tables.ignored_cells, [(load_id, *counted) for counted in batch.ignored.items()])
    save_findings(connection, load_id, batch.findings)
    return load_id
