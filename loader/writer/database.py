"""Connections and transactions that behave alike on SQLite and PostgreSQL."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Literal, Self

from sqlalchemy import URL, Connection, Engine, NullPool, create_engine, exc, make_url

from loader.errors import ConfigError, DatabaseError

Purpose = Literal["read", "snapshot", "write", "load", "migrate"]

_EXAMPLES = "write it as sqlite:///statload.db or postgresql://user:password@host/name"
_WRITER_LOCK = int.from_bytes(b"statload")
_LOCK_WAIT_SECONDS = 600
_CONNECT_SECONDS = 10


def parse_url(text: str) -> URL:
    """No message repeats the text, which may hold a password."""
    try:
        url = make_url(text)
    except (exc.ArgumentError, ValueError):
        raise ConfigError("the database URL cannot be read", _EXAMPLES) from None
    backend = url.get_backend_name()
    if backend == "sqlite":
        if url.host or url.username or url.database in (None, "", ":memory:"):
            raise ConfigError("the SQLite URL names no file", _EXAMPLES)
        return url.set(drivername="sqlite")
    if backend not in ("postgresql", "postgres"):
        raise ConfigError(f"{backend} databases are not supported", _EXAMPLES)
    if "@" in f"{url.host}{url.database}":
        raise ConfigError("the database URL has a stray @", "write an @ in a password as %40")
    defaults = {"connect_timeout": str(_CONNECT_SECONDS), "client_encoding": "utf8"}
    return url.set(drivername="postgresql+psycopg", query={**defaults, **url.query})


def _sqlite_engine(url: URL) -> Engine:
    # With no isolation level the driver leaves BEGIN to us, which makes DDL atomic too.
    options = {"timeout": _LOCK_WAIT_SECONDS, "isolation_level": None}
    return create_engine(url, poolclass=NullPool, connect_args=options)


@lru_cache(maxsize=8)
def _server_engine(url: URL) -> Engine:
    """It holds no connection, only what it has learnt of the server."""
    return create_engine(url, poolclass=NullPool, use_native_hstore=False)


class Database:
    """One connection, open inside a `with` block."""

    def __init__(self, url: str, create: bool = False) -> None:
        self._url = parse_url(url)
        self._is_sqlite = self._url.drivername == "sqlite"
        self._create = create
        self.name = self._url.set(drivername=self._url.get_backend_name(), query={}).render_as_string()
        endings = ("", "-wal", "-shm", "-journal") if self._is_sqlite else ()
        self.files = [Path(f"{self._url.database}{ending}") for ending in endings]

    def __enter__(self) -> Self:
        if self._is_sqlite:
            self._check_file(self.files[0])
        try:
            engine = _sqlite_engine(self._url) if self._is_sqlite else _server_engine(self._url)
            self._connection = engine.connect()
        except (exc.SQLAlchemyError, ValueError) as error:
            remedy = "check the URL" if self._is_sqlite else "check the URL and that the server is running"
            raise DatabaseError(f"cannot connect: {self._cause(error)}", remedy, self.name) from None
        return self

    def __exit__(self, *_: object) -> None:
        self._connection.close()

    @contextmanager
    def transaction(self, purpose: Purpose) -> Iterator[Connection]:
        """All or nothing. Writers take turns, also across processes; readers never wait for them."""
        connection = self._connection
        driver_error: type[Exception] = connection.dialect.loaded_dbapi.Error
        try:
            with connection.begin():
                for statement in self._opening(purpose):
                    connection.exec_driver_sql(statement).close()
                yield connection
        except (exc.DBAPIError, driver_error) as error:
            raise DatabaseError(self._cause(error), file=self.name) from None

    def _opening(self, purpose: Purpose) -> list[str]:
        if purpose == "read":
            return []
        if purpose == "snapshot":  # every query sees the same state
            return [
                "BEGIN" if self._is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY"
            ]
        if not self._is_sqlite:
            return [f"SELECT pg_advisory_xact_lock({_WRITER_LOCK})"]
        # A migration rebuilds tables that others refer to. A load has looked up every key that it writes,
        # and SQLite would double its time by looking them up again.
        checks = "ON" if purpose == "write" else "OFF"
        return [f"PRAGMA foreign_keys = {checks}", "PRAGMA synchronous = NORMAL", "BEGIN IMMEDIATE"]

    def let_readers_in(self) -> None:
        """With a write-ahead log, SQLite's readers see the old version while a load is under way."""
        if self._is_sqlite:
            with self.transaction("read") as connection:
                try:
                    connection.exec_driver_sql("PRAGMA journal_mode = WAL").close()
                except exc.OperationalError as error:
                    # The switch does not wait for a lock. Its holder is another run, which switches too.
                    if getattr(error.orig, "sqlite_errorcode", None) != sqlite3.SQLITE_BUSY:
                        raise

    def _check_file(self, file: Path) -> None:
        if not self._create and not file.exists():
            raise DatabaseError("there is no such database", "load a document first", self.name)
        if not file.parent.is_dir():
            raise DatabaseError(f"the folder {file.parent} does not exist", "create it", self.name)

    def _cause(self, error: Exception) -> str:
        original = getattr(error, "orig", None) or error
        return str(original).strip().partition("\n")[0] or type(original).__name__
