"""Numbering and inserting rows in bulk. The caller holds the writer's lock."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, islice
from typing import Any, TypeVar

from sqlalchemy import Connection, Table, func, select

from loader.writer.batch import storable

T = TypeVar("T")
Row = tuple[Any, ...]

_ROWS_PER_STATEMENT = 200
_KEYS_PER_QUERY = 5000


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


def copy(connection: Connection, table: Table, rows: Iterable[Row]) -> None:
    """Like `insert`, straight through the driver: for many rows of numbers and storable text."""
    cursor: Any = connection.connection.cursor()
    target = f"{table.name} ({', '.join(table.columns.keys())})"
    try:
        if connection.dialect.name == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN (FORMAT BINARY)") as stream:
                stream.set_types([str(column.type.compile(connection.dialect)).lower() for column in table.c])
                for row in rows:
                    stream.write_row(row)
        else:
            slots = f"({','.join('?' * len(table.columns))})"
            for chunk in chunks(rows, _ROWS_PER_STATEMENT):
                statement = f"INSERT INTO {target} VALUES {','.join([slots] * len(chunk))}"
                cursor.execute(statement, list(chain.from_iterable(chunk)))
    finally:
        cursor.close()
