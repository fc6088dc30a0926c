"""Connections and transactions that behave alike on SQLite and PostgreSQL."""

import logging
import os
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from functools import lru_cache, partial
from hashlib import sha256
from math import inf
from pathlib import Path
from typing import Literal, Self

from sqlalchemy import URL, Connection, Engine, NullPool, create_engine, event, exc, func, make_url, select

from loader.errors import ConfigError, DatabaseError
from loader.writer.failures import cause_of, explained
from loader.writer.search_path import first_schema

# "stream" is a snapshot that may stay open for as long as its consumer likes, so it must not hold up a load.
# "publish" is a write that must be on the disk before the next begins, which may be in another database.
Purpose = Literal["read", "snapshot", "stream", "write", "load", "migrate", "publish"]

_EXAMPLES = "write it as sqlite:///statload.db or postgresql://user:password@host/name"
_LONGEST_NAME = 63  # bytes; PostgreSQL would silently cut a longer one
_SILENT_SECONDS, _RETRY_SECONDS = 1.0, 0.02  # of a wait for another writer
_PATIENT_SECONDS = 120  # of a wait for another program, which may never let go
_CACHE_KILOBYTES = 32_000  # holds the index of codes, which a load writes all over
_BUSY_SECONDS = 600  # how long SQLite itself waits, as while another process recovers the log
_CONNECT_SECONDS = 10
_LOG_MARK = slice(18, 20)  # where a SQLite file's header says that it has a write-ahead log
# Statistics lag behind a run, so PostgreSQL would read all the facts to check each report. The scans of small
# tables that remain then look costly to it, which must not set off its compiler.
_GO_BY_KEYS = "SELECT set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)"


def parse_url(text: str) -> URL:
    """The text as a URL. No message repeats the text, which may hold a password."""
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
    schema = url.query.get("schema", "public")
    if not isinstance(schema, str) or len(schema.encode(errors="replace")) > _LONGEST_NAME:
        raise ConfigError("the schema's name cannot be used", f"give one name of up to {_LONGEST_NAME} bytes")
    defaults = {"connect_timeout": str(_CONNECT_SECONDS), "client_encoding": "utf8"}
    return url.set(drivername="postgresql+psycopg", query={**defaults, **url.query})


def quoted(connection: Connection, name: str) -> str:
    """A name as `exec_driver_sql` takes it."""
    return connection.dialect.identifier_preparer.quote_identifier(name)


def _sqlite_engine(url: URL) -> Engine:
    # With no isolation level the driver leaves BEGIN to us, which makes DDL atomic too.
    options = {"timeout": _BUSY_SECONDS, "isolation_level": None}
    file = Path(url.database or "").resolve()
    if not _is_frozen(file):
        return create_engine(url, poolclass=NullPool, connect_args=options)
    connect = partial(sqlite3.connect, f"{file.as_uri()}?immutable=1", uri=True, isolation_level=None)
    return create_engine(url, poolclass=NullPool, creator=connect)


def _is_frozen(file: Path) -> bool:
    """Left in the mode of a write-ahead log, in a folder where SQLite cannot make that log's files."""
    if (
        os.access(file.parent, os.W_OK, effective_ids=os.access in os.supports_effective_ids)
        or Path(f"{file}-wal").exists()
    ):
        return False
    with suppress(OSError), file.open("rb") as header:
        return header.read(_LOG_MARK.stop)[_LOG_MARK] == b"\2\2"
    return False


@contextmanager
def _closing_cursors(connection: Connection) -> Iterator[None]:
    """A query that is abandoned halfway, as by `export | head`, would keep SQLite's log from being folded."""
    cursors: list[sqlite3.Cursor] = []

    def note(_: Connection, cursor: sqlite3.Cursor, *__: object) -> None:
        cursors.append(cursor)

    event.listen(connection, "after_cursor_execute", note)
    try:
        yield
    finally:
        event.remove(connection, "after_cursor_execute", note)
        for cursor in cursors:
            cursor.close()


@lru_cache(maxsize=8)
def _server_engine(url: URL) -> Engine:
    """It holds no connection, only what it has learnt of the server."""
    # Whatever the server's default, a writer must see what was committed while it waited for its turn.
    return create_engine(
        url.difference_update_query(["schema"]),
        poolclass=NullPool,
        isolation_level="READ COMMITTED",
        use_native_hstore=False,
        connect_args={"prepare_threshold": None},  # behind a pooler, the next transaction has another session
    )


class Database:
    """One connection, open inside a `with` block. No setting or lock on a server outlives its transaction."""

    def __init__(self, url: str, create: bool = False, is_foreign: bool = False) -> None:
        """A foreign one is opened for the user's own tables, and keeps the user's own search path."""
        self.url, self._is_foreign = parse_url(url), is_foreign
        self.asked_schema = str(self.url.query.get("schema", "")) or None
        self.schema: str | None = None  # on PostgreSQL, the only one whose tables are seen
        self._is_sqlite = self.url.drivername == "sqlite"
        self._create, self._has_told_of_waiting = create, False
        self._lets_readers_in = self._has_log = False
        plain = self.url.set(drivername=self.url.get_backend_name(), query={})
        # A path as it is spelt: SQLAlchemy would escape Cyrillic, and fail on bytes that are not UTF-8.
        self.name = f"sqlite:///{plain.database}" if self._is_sqlite else plain.render_as_string()
        endings = ("", "-wal", "-shm", "-journal") if self._is_sqlite else ()
        self.files = [Path(f"{self.url.database}{ending}") for ending in endings]

    def __enter__(self) -> Self:
        if self._is_sqlite:
            self._check_file(self.files[0])
        self._connection = self.connect()
        if not self._is_sqlite and not self._is_foreign:
            try:
                with self.transaction("read") as connection:
                    self.schema = self.asked_schema or first_schema(connection)
            except BaseException:
                self._connection.close()
                raise
        return self

    def __exit__(self, *_: object) -> None:
        # One whole file again, unless another process has it open. Then the next load or run tries again.
        if self._has_log or (self._create and self._lets_readers_in):
            with suppress(DatabaseError), self.transaction("read"):
                self._try_on_sqlite("PRAGMA journal_mode = DELETE")
        self._connection.close()

    def connect(self) -> Connection:
        """A further connection, with nothing set on it."""
        try:
            return (_sqlite_engine(self.url) if self._is_sqlite else _server_engine(self.url)).connect()
        except (exc.SQLAlchemyError, ValueError) as error:
            remedy = "check the URL" if self._is_sqlite else "check the URL and that the server is running"
            raise DatabaseError(f"cannot connect: {cause_of(error)}", remedy, self.name) from None

    @contextmanager
    def transaction(self, purpose: Purpose) -> Iterator[Connection]:
        """All or nothing. Writers take turns, also across processes; readers never wait for them."""
        connection = self._connection
        driver_error: type[Exception] = connection.dialect.loaded_dbapi.Error
        try:
            is_streamed = purpose == "stream" and self._is_sqlite
            with connection.begin(), _closing_cursors(connection) if is_streamed else nullcontext():
                self._begin(purpose)
                yield connection
        except (exc.DBAPIError, driver_error) as error:
            raise explained(error, self.name) from None

    def let_readers_in(self) -> None:
        """With a write-ahead log, SQLite's readers see the old version while a load is under way."""
        self._lets_readers_in = self._is_sqlite

    def lock_key(self, job: str) -> int:
        """The key of a job's advisory lock. Projects in different schemas do not wait for each other."""
        return int.from_bytes(sha256(f"statload {job} {self.schema}".encode()).digest()[:7])

    def _begin(self, purpose: Purpose) -> None:
        run = self._connection.exec_driver_sql
        if purpose == "stream" and self._is_sqlite and not self._has_log:
            with suppress(exc.OperationalError):  # a file that we may not write is read as it is
                self._has_log = self._try_on_sqlite("PRAGMA journal_mode = WAL")
        if purpose in ("snapshot", "stream"):  # every query sees the same state
            run("BEGIN" if self._is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        if self.schema:
            self._connection.execute(
                select(func.set_config("search_path", func.quote_ident(self.schema), True))
            )
        if purpose in ("read", "snapshot", "stream"):
            return
        if self._is_sqlite:
            if self._lets_readers_in and not self._has_log:
                self._wait_until_alone("PRAGMA journal_mode = WAL")
                self._has_log = True
            # A migration rebuilds tables that others refer to. A load has looked up every key that it writes,
            # and SQLite would double its time by looking them up again.
            run(f"PRAGMA foreign_keys = {'OFF' if purpose in ('load', 'migrate') else 'ON'}")
            run(f"PRAGMA synchronous = {'FULL' if purpose == 'publish' else 'NORMAL'}")
            if self._is_foreign and run("PRAGMA journal_mode").scalar() != "wal":
                self._wait_until_alone("BEGIN EXCLUSIVE")  # or COMMIT would wait for its readers, in silence
            else:
                self._wait_for(lambda: self._try_on_sqlite("BEGIN IMMEDIATE"))
            if purpose == "load":
                run(f"PRAGMA cache_size = -{_CACHE_KILOBYTES}")
        elif self.schema:
            lock = f"SELECT pg_try_advisory_xact_lock({self.lock_key('write')})"
            self._wait_for(lambda: bool(run(lock).scalar()))
            if purpose == "load":
                run(_GO_BY_KEYS)

    def _wait_until_alone(self, statement: str) -> None:
        """Runs a statement that any open query blocks, as long as the file has no write-ahead log."""
        cause = "another program has a query or a transaction open on it"
        told = f"{cause}; statload gives up after {_PATIENT_SECONDS} seconds"
        if not self._wait_for(lambda: self._try_on_sqlite(statement), told, _PATIENT_SECONDS):
            remedy = "end that query or close that program, and run the command again"
            raise DatabaseError(cause, remedy, self.name)

    def _wait_for(
        self, attempt: Callable[[], bool], told: str = "another process is using it", seconds: float = inf
    ) -> bool:
        """False if the time ran out. Here and not in the driver, where SQLite would not hear Ctrl-C."""
        start = time.monotonic()
        while not attempt():
            waited = time.monotonic() - start
            if not self._has_told_of_waiting and waited > _SILENT_SECONDS:
                self._has_told_of_waiting = True
                logging.getLogger(__name__).warning("waiting: %s: %s", self.name, told)
            if waited > seconds:
                return False
            time.sleep(_RETRY_SECONDS)
        return True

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
            remedy = "check the target's `database`" if self._is_foreign else "load a document first"
            raise DatabaseError("there is no such database", remedy, self.name)
        if not file.parent.is_dir():
            raise DatabaseError(f"the folder {file.parent} does not exist", "create it", self.name)
