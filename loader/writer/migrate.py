"""Bringing a database to this release's schema."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection

from loader.errors import DatabaseError
from loader.resources import shipped
from loader.writer.database import Database

_IS_VERSIONED = {
    "sqlite": "SELECT 1 FROM sqlite_master WHERE name = 'alembic_version'",
    "postgresql": "SELECT 1 FROM pg_class WHERE relname = 'alembic_version' AND pg_table_is_visible(oid)",
}
_VERSION_TABLE = """CREATE TABLE IF NOT EXISTS alembic_version (
  version_num VARCHAR(32) NOT NULL, CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
)"""


def revisions() -> list[str]:
    """Oldest first, from the files' names: Alembic is slow to import and seldom needed."""
    files = (shipped("migrations") / "versions").glob("[0-9]*.py")
    return sorted(file.name.partition("_")[0] for file in files)


@contextmanager
def open_database(url: str, create: bool = False) -> Iterator[Database]:
    with Database(url, create) as database:
        migrate(database, create)
        yield database


def migrate(database: Database, create: bool) -> None:
    with database.transaction("read") as connection:
        revision = _revision(connection)
    known = revisions()
    if revision is None and not create:
        raise DatabaseError("nothing has been loaded here", "load a document first", database.name)
    if revision is not None and revision not in known:
        cause = f"its schema ({revision}) comes from a newer release of statload, or from another program"
        raise DatabaseError(cause, "upgrade statload or use another database", database.name)
    if create:
        database.let_readers_in()
    if revision != known[-1]:
        with database.transaction("migrate") as connection:
            if _revision(connection) is None:  # asked again, now that no other run can be creating it
                _create(connection, known[-1])
            else:
                upgrade(connection)


def _revision(connection: Connection) -> str | None:
    if not connection.exec_driver_sql(_IS_VERSIONED[connection.dialect.name]).scalar():
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def _create(connection: Connection, revision: str) -> None:
    """What all the migrations together would build, in less time than Alembic takes to import."""
    from loader.writer.ddl import statements

    for statement in (*statements(connection.dialect), _VERSION_TABLE):
        connection.exec_driver_sql(statement)
    connection.exec_driver_sql(f"INSERT INTO alembic_version VALUES ('{revision}')")


def upgrade(connection: Connection) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(shipped("migrations")).replace("%", "%%"))
    command.upgrade(config, "head")
