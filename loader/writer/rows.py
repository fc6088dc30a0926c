"""Numbering and inserting rows in bulk. The caller holds the writer's lock."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from itertools import chain, count, islice
from typing import Any, TypeVar

from sqlalchemy import Connection, Table, func, select

from loader.writer.batch import storable

T = TypeVar("T")
Row = tuple[Any, ...]

_ROWS_PER_STATEMENT = 200
_KEYS_PER_QUERY = 5000
_MAY_SKIP_CHECKS = "SELECT has_parameter_privilege('session_replication_role', 'SET')"


def new_ids(connection: Connection, table: Table) -> Iterator[int]:
    return count((connection.scalar(select(func.max(table.c.id))) or 0) + 1)


def chunks(items: Iterable[T], size: int = _KEYS_PER_QUERY) -> Iterator[list[T]]:
    remaining = iter(items)
    while chunk := list(islice(remaining, size)):
        yield chunk


def insert(connection: Connection, table: Table, rows: Sequence[Row]) -> None:
    """Each row has all the table's columns, in their order."""
    names = table.columns.keys()
    for chunk in chunks(rows):
        cleaned = ([storable(item) if isinstance(item, str) else item for item in row] for row in chunk)
        connection.execute(table.insert(), [dict(zip(names, row, strict=True)) for row in cleaned])


def copy(connection: Connection, table: Table, rows: Iterable[Row], without: str = "") -> None:
    """Like `insert`, straight through the driver: for many rows of numbers and storable text.

    Their foreign keys must have been read or written in this transaction. The rows lack the column `without`.
    """
    columns = [column for column in table.columns if column.name != without]
    target = f"{table.name} ({', '.join(column.name for column in columns)})"
    cursor: Any = connection.connection.cursor()
    with closing(cursor):
        if connection.dialect.name == "postgresql":
            types = [column.type.compile(connection.dialect).lower() for column in columns]
            _copy_binary(cursor, target, types, rows)
            return
        slots = f"({','.join('?' * len(columns))})"
        for chunk in chunks(rows, _ROWS_PER_STATEMENT):
            statement = f"INSERT INTO {target} VALUES {','.join([slots] * len(chunk))}"
            cursor.execute(statement, list(chain.from_iterable(chunk)))


def _copy_binary(cursor: Any, target: str, types: list[str], rows: Iterable[Row]) -> None:
    # PostgreSQL checks foreign keys row by row, at nine times the cost of the COPY itself.
    can_ask = cursor.connection.info.server_version >= 150000
    may_skip_checks = can_ask and cursor.execute(_MAY_SKIP_CHECKS).fetchone()[0]
    if may_skip_checks:
        cursor.execute("SET LOCAL session_replication_role = replica")
    with cursor.copy(f"COPY {target} FROM STDIN (FORMAT BINARY)") as stream:
        stream.set_types(types)
        for row in rows:
            stream.write_row(row)
    if may_skip_checks:
        cursor.execute("SET LOCAL session_replication_role = DEFAULT")
