"""Bringing a database to this release's schema, without touching what other programs keep there."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection, text

from loader.errors import DatabaseError
from loader.resources import shipped
from loader.writer.database import Database, quoted
from loader.writer.search_path import schemas_in_use

VERSION_TABLE = "statload_version"
_SHARED_VERSION_TABLE = "alembic_version"  # where revisions 0001 and 0002 were noted, as any program's may be
_TELLTALE_TABLES = {"reports", "loads", "facts", "printed_tables", "note_set_members"}
_ENCODINGS = ("UTF8", "SQL_ASCII")  # the second stores whatever bytes it is sent

_NAMES = {
    "sqlite": "SELECT lower(name) FROM sqlite_master ORDER BY rowid",
    "postgresql": """SELECT relname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
WHERE nspname = current_schema() ORDER BY pg_class.oid""",
}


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
    known = revisions()
    with database.transaction("read") as connection:
        revision = _revision(connection)
        if revision is None and not create:
            raise _nothing_loaded(connection, database)
        if revision is None:
            _check_room(connection, database)
    if revision is not None and revision not in known:
        cause = f"its schema ({revision}) comes from a newer release of statload"
        raise DatabaseError(cause, "upgrade statload or use another database", database.name)
    database.let_readers_in()
    if revision != known[-1]:
        with database.transaction("migrate") as connection:
            # Asked again, now that no other run can be at it.
            if (revision := _revision(connection)) is None:
                _create(connection, database.schema, known[-1])
                return
            if VERSION_TABLE not in _names(connection):
                _leave_shared_table(connection, revision)
                _stamp(connection, revision)
            upgrade(connection)


def _names(connection: Connection) -> list[str]:
    """Of the tables, views and indexes in statload's schema, in the order of their creation."""
    return list(connection.scalars(text(_NAMES[connection.dialect.name])))


def _revision(connection: Connection) -> str | None:
    """An earlier release's is told from its tables, since another program may have overwritten its note."""
    names = _names(connection)
    if VERSION_TABLE in names:
        return connection.exec_driver_sql(f"SELECT version_num FROM {VERSION_TABLE}").scalar()
    if not _TELLTALE_TABLES.issubset(names):
        return None
    with connection.exec_driver_sql("SELECT * FROM loads LIMIT 0") as loads:
        columns = list(loads.keys())
    return "0002" if "doubted" in columns else "0001"


def _leave_shared_table(connection: Connection, revision: str) -> None:
    """Takes back an earlier release's note. A table that is older than statload's own is not its to drop."""
    names = _names(connection)
    if _SHARED_VERSION_TABLE not in names:
        return
    noted = list(connection.exec_driver_sql(f"SELECT * FROM {_SHARED_VERSION_TABLE}").scalars())
    if noted == [revision] and names.index(_SHARED_VERSION_TABLE) > names.index("note_set_members"):
        connection.exec_driver_sql(f"DROP TABLE {_SHARED_VERSION_TABLE}")
    elif revision in noted:
        connection.exec_driver_sql(f"DELETE FROM {_SHARED_VERSION_TABLE} WHERE version_num = '{revision}'")


def _nothing_loaded(connection: Connection, database: Database) -> DatabaseError:
    remedy = "load a document first"
    others = schemas_in_use(connection) if database.schema else []
    if database.schema in others:  # or its tables would have been seen
        cause = f"this role may not use the schema {database.schema}"
        return DatabaseError(cause, "ask its owner to grant USAGE on it", database.name)
    if others:
        remedy += f", or set `schema` to one that holds statload's tables: {', '.join(others)}"
    where = f"into the schema {database.schema}" if database.schema else "here"
    return DatabaseError(f"nothing has been loaded {where}", remedy, database.name)


def _check_room(connection: Connection, database: Database) -> None:
    """Refuses a database that cannot take statload's tables, while it is still untouched."""
    from loader.writer.schema.ddl import own_names

    if database.schema:
        encoding = connection.exec_driver_sql("SHOW server_encoding").scalar()
        if encoding not in _ENCODINGS:
            cause = f"its encoding, {encoding}, lacks letters and signs that documents and territories have"
            remedy = (
                "use one made with CREATE DATABASE name ENCODING 'UTF8' TEMPLATE template0; "
                "`targets` can still fill tables in this one"
            )
            raise DatabaseError(cause, remedy, database.name)
    names = set(_names(connection))
    # Another run may have created the tables this very moment.
    if VERSION_TABLE not in names and (taken := sorted(names & own_names())):
        cause = f"statload needs the name of a table or view that already exists: {', '.join(taken)}"
        remedy = (
            "give it a schema of its own: `schema: statload` in config.yaml, or ?schema=statload in the URL"
            if database.schema
            else "give it a file of its own under `database`, and fill this one through `targets`"
        )
        raise DatabaseError(cause, remedy, database.name)


def _create(connection: Connection, schema: str | None, revision: str) -> None:
    """What all the migrations together would build, in less time than Alembic takes to import."""
    from loader.writer.schema.ddl import statements

    # Not IF NOT EXISTS, which needs the right to create schemas even where there is one.
    exists = text("SELECT 1 FROM pg_namespace WHERE nspname = :schema")
    if schema and not connection.scalar(exists, {"schema": schema}):
        connection.exec_driver_sql(f"CREATE SCHEMA {quoted(connection, schema)}")
    for statement in statements(connection.dialect):
        connection.exec_driver_sql(statement)
    _stamp(connection, revision)


def _stamp(connection: Connection, revision: str) -> None:
    key = f"CONSTRAINT {VERSION_TABLE}_pkc PRIMARY KEY (version_num)"
    connection.exec_driver_sql(f"CREATE TABLE {VERSION_TABLE} (version_num VARCHAR(32) NOT NULL, {key})")
    connection.exec_driver_sql(f"INSERT INTO {VERSION_TABLE} VALUES ('{revision}')")


def upgrade(connection: Connection) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(shipped("migrations")).replace("%", "%%"))
    command.upgrade(config, "head")
