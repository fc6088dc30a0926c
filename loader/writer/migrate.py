"""Bringing a database to this release's schema."""

from sqlalchemy import Connection, inspect

from loader.errors import DatabaseError
from loader.resources import shipped
from loader.writer.database import Database


def revisions() -> list[str]:
    """Oldest first, from the files' names: Alembic is slow to import and seldom needed."""
    files = (shipped("migrations") / "versions").glob("[0-9]*.py")
    return sorted(file.name.partition("_")[0] for file in files)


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
            _upgrade(connection)


def _revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def _upgrade(connection: Connection) -> None:
    from alembic.command import upgrade
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(shipped("migrations")).replace("%", "%%"))
    upgrade(config, "head")
