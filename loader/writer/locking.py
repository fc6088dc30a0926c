"""One run at a time on a database. The lock dies with its process, so there is never one to clear."""

import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from pathlib import Path

from loader.errors import DatabaseError
from loader.writer.database import Database

_RUN_LOCK = int.from_bytes(b"stat:run")
# The server then notices within two minutes that the holder's machine has gone.
_KEEPALIVES = {"idle": 60, "interval": 10, "count": 6}


class Busy(DatabaseError):
    """Another run holds the lock."""


def run_lock(database: Database) -> AbstractContextManager[None]:
    return _file_lock(lock_file(database.files[0])) if database.files else _server_lock(database)


def lock_file(database: Path) -> Path:
    return Path(f"{database.resolve()}-lock")


def _busy() -> Busy:
    return Busy("another run is at work on this database")


@contextmanager
def _file_lock(file: Path) -> Iterator[None]:
    """An empty database of its own: SQLite's locks work wherever the real one does."""
    try:
        connection = sqlite3.connect(file, timeout=0, isolation_level=None)
        try:
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN IMMEDIATE")
        except sqlite3.Error:
            connection.close()
            raise
    except sqlite3.Error as error:
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise _busy() from None
        raise DatabaseError(f"cannot be locked: {error}", file=str(file)) from None
    with closing(connection):
        yield


@contextmanager
def _server_lock(database: Database) -> Iterator[None]:
    """On the connection that writes, so that a run which loses its lock can write no more."""
    with database.transaction("read") as connection:
        for name, value in _KEEPALIVES.items():
            connection.exec_driver_sql(f"SET tcp_keepalives_{name} = {value}")
        if not connection.exec_driver_sql(f"SELECT pg_try_advisory_lock({_RUN_LOCK})").scalar():
            raise _busy()
    try:
        yield
    finally:
        with suppress(DatabaseError), database.transaction("read") as connection:
            connection.exec_driver_sql(f"SELECT pg_advisory_unlock({_RUN_LOCK})")
