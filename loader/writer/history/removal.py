"""Taking a report out of the views, and putting it back. Its loads stay stored."""

from sqlalchemy import Connection, select

from loader.writer.load.indicators import respell
from loader.writer.schema.joins import REMOVED_LOADS
from loader.writer.schema.tables import attempts, loads, reports, spellings


def removed_files(connection: Connection) -> dict[str, str]:
    """Each removed report's file, by its id."""
    query = select(reports.c.name, loads.c.file).select_from(REMOVED_LOADS)
    return dict(sorted((name, file) for name, file in connection.execute(query)))


def take_out(connection: Connection, report: str) -> None:
    """Takes a report out of the views. One that has never loaded is simply forgotten."""
    connection.execute(attempts.delete().where(attempts.c.report == report))
    _switch(connection, report, "current_load_id", "removed_load_id")


def put_back(connection: Connection, report: str) -> None:
    connection.execute(attempts.delete().where(attempts.c.report == report))
    _switch(connection, report, "removed_load_id", "current_load_id")


def _switch(connection: Connection, report: str, source: str, destination: str) -> None:
    own = reports.c.name == report
    if (load_id := connection.scalar(select(reports.c[source]).where(own))) is not None:
        connection.execute(reports.update().where(own).values({source: None, destination: load_id}))
        spelt = select(spellings.c.indicator_id).where(spellings.c.load_id == load_id)
        respell(connection, sorted(connection.scalars(spelt)))
