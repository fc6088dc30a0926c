"""One run at a time in a file or a schema. The lock dies with its process, so there is never one to clear."""

import logging
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from pathlib import Path

from sqlalchemy import Connection, exc

from loader.errors import DatabaseError
from loader.writer.database import Database
from loader.writer.failures import explained

# The server must not end the idle holder, and must notice within two minutes that its machine has gone.
_HOLDING = """SELECT set_config(name, wanted, true) FROM pg_settings JOIN (VALUES
  ('idle_in_transaction_session_timeout', '0'), ('transaction_timeout', '0'),
  ('tcp_keepalives_idle', '60'), ('tcp_keepalives_interval', '10'), ('tcp_keepalives_count', '6')
) AS holding (name, wanted) USING (name)"""
_POOL_SECONDS = 5.0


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
    """Held by an open transaction on a second connection: behind a pooler, a session is nobody's for long."""
    holder = database.connect()
    try:
        _take(holder, database)
        _spare_small_pool(holder, database)
        yield
    finally:
        _release(holder)


def _take(holder: Connection, database: Database) -> None:
    try:
        holder.exec_driver_sql(_HOLDING).close()
        is_free = holder.exec_driver_sql(
            f"SELECT pg_try_advisory_xact_lock({database.lock_key('run')})"
        ).scalar()
    except exc.DBAPIError as error:
        raise explained(error, database.name) from None
    if not is_free:
        raise _busy()


def _spare_small_pool(holder: Connection, database: Database) -> None:
    """Gives the lock up if it has taken a pool's last connection. Writers still take turns without it."""
    timer = threading.Timer(_POOL_SECONDS, _release, [holder])
    timer.start()
    try:
        with database.transaction("read"):
            pass
    finally:
        timer.cancel()
        timer.join()
    if holder.closed:
        message = "warning: %s: the pool has no second connection, so this run does not keep others out"
        logging.getLogger(__name__).warning(message, database.name)


def _release(holder: Connection) -> None:
    with suppress(exc.DBAPIError):  # a lost connection holds nothing
        holder.close()
