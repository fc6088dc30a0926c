"""Connections and transactions that behave alike on SQLite and PostgreSQL."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Literal, Self

from sqlalchemy import URL, Connection, Engine, NullPool, create_engine, exc, make_url

from loader.errors import ConfigError, DatabaseError
from loader.writer.failures import cause_of, explained

Purpose = Literal["read", "snapshot", "write", "load", "migrate"]

_EXAMPLES = "write it as sqlite:///statload.db or postgresql://user:password@host/name"
_WRITER_LOCK = int.from_bytes(b"statload")
_SILENT_SECONDS, _RETRY_SECONDS = 1.0, 0.02  # of a wait for another writer
_BUSY_SECONDS = 600  # how long SQLite itself waits, as while another process recovers the log
_CONNECT_SECONDS = 10
# Statistics lag behind a run, so PostgreSQL would read all the facts to check each report. The scans of small
# tables that remain then look costly to it, which must not set off its compiler.
_GO_BY_KEYS = "SELECT set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)"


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
    options = {"timeout": _BUSY_SECONDS, "isolation_level": None}
    return create_engine(url, poolclass=NullPool, connect_args=options)


@lru_cache(maxsize=8)
def _server_engine(url: URL) -> Engine:
    """It holds no connection, only what it has learnt of the server."""
    # Whatever the server's default, a writer must see what was committed while it waited for its turn.
    return create_engine(url, poolclass=NullPool, isolation_level="READ COMMITTED", use_native_hstore=False)


class Database:
    """One connection, open inside a `with` block."""

    def __init__(self, url: str, create: bool = False) -> None:
        self._url = parse_url(url)
        self._is_sqlite = self._url.drivername == "sqlite"
        self._create, self._has_told_of_waiting = create, False
        plain = self._url.set(drivername=self._url.get_backend_name(), query={})
        # A path as it is spelt: SQLAlchemy would escape Cyrillic, and fail on bytes that are not UTF-8.
        self.name = f"sqlite:///{plain.database}" if self._is_sqlite else plain.render_as_string()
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
            raise DatabaseError(f"cannot connect: {cause_of(error)}", remedy, self.name) from None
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
                self._begin(purpose)
                yield connection
        except (exc.DBAPIError, driver_error) as error:
            raise explained(error, self.name) from None

    def let_readers_in(self) -> None:
        """With a write-ahead log, SQLite's readers see the old version while a load is under way."""
        if self._is_sqlite:
            with self.transaction("read"):
                self._wait_for(lambda: self._try_on_sqlite("PRAGMA journal_mode = WAL"))

    def _begin(self, purpose: Purpose) -> None:
        run = self._connection.exec_driver_sql
        if purpose == "read":
            return
        if purpose == "snapshot":  # every query sees the same state
            run("BEGIN" if self._is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        elif self._is_sqlite:
            # A migration rebuilds tables that others refer to. A load has looked up every key that it writes,
            # and SQLite would double its time by looking them up again.
            run(f"PRAGMA foreign_keys = {'ON' if purpose == 'write' else 'OFF'}")
            run("PRAGMA synchronous = NORMAL")
            self._wait_for(lambda: self._try_on_sqlite("BEGIN IMMEDIATE"))
        else:
            self._wait_for(lambda: bool(run(f"SELECT pg_try_advisory_xact_lock({_WRITER_LOCK})").scalar()))
            if purpose == "load":
                run(_GO_BY_KEYS)

    def _wait_for(self, attempt: Callable[[], bool]) -> None:
        """Here and not in the driver, where SQLite would not hear Ctrl-C."""
        start = time.monotonic()
        while not attempt():
            if not self._has_told_of_waiting and time.monotonic() - start > _SILENT_SECONDS:
                self._has_told_of_waiting = True
                logging.getLogger(__name__).warning("waiting: %s: another process is writing", self.name)
            time.sleep(_RETRY_SECONDS)

    def _try_on_sqlite(self, statement: str) -> bool:
        run = self._connection.exec_driver_sql
        run("PRAGMA busy_timeout = 0").close()
        try:
            run(statement).close()
            is_done = True
        except exc.OperationalError as error:
            if not getattr(error.orig, "sqlite_errorname", "").startswith("SQLITE_BUSY"):
                raise
            is_done = False
        run(f"PRAGMA busy_timeout = {_BUSY_SECONDS * 1000}").close()
        return is_done

    def _check_file(self, file: Path) -> None:
        if not self._create and not file.exists():
            raise DatabaseError("there is no such database", "load a document first", self.name)
        if not file.parent.is_dir():
            raise DatabaseError(f"the folder {file.parent} does not exist", "create it", self.name)
