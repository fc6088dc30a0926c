"""Numbering and inserting rows in bulk. The caller holds the writer's lock."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from datetime import UTC, datetime
from itertools import chain, count, islice
from typing import Any, TypeVar

from sqlalchemy import Column, Connection, Table, Text

from loader.writer.load.batch import storable_column

T = TypeVar("T")
Row = tuple[Any, ...]
Block = Mapping[str, Sequence[Any]]  # columns of equal length, by name

_ROWS_PER_STATEMENT = (64, 1)
_ROWS_PER_BLOCK = 4096
_KEYS_PER_QUERY = 5000


def new_ids(connection: Connection, table: Table) -> Iterator[int]:
    return count((connection.exec_driver_sql(f"SELECT max(id) FROM {table.name}").scalar() or 0) + 1)


def chunks(items: Iterable[T], size: int = _KEYS_PER_QUERY) -> Iterator[list[T]]:
    remaining = iter(items)
    while chunk := list(islice(remaining, size)):
        yield chunk


def utc(moment: datetime) -> datetime:
    """SQLite drops the zone."""
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def insert(connection: Connection, table: Table, rows: Iterable[Row]) -> None:
    """Inserts rows in bulk.

    Each row has all the table's columns, in their order. Only a chunk of them is held at a time.
    """

    def block(chunk: list[Row]) -> Block:
        columns = zip(table.columns, zip(*chunk, strict=True), strict=True)
        return {column.name: _prepared(connection, column, items) for column, items in columns}

    copy(connection, table, map(block, chunks(rows, _ROWS_PER_BLOCK)))


def _prepared(connection: Connection, column: Column[Any], items: Sequence[Any]) -> Sequence[Any]:
    if isinstance(column.type, Text) and not column.nullable:
        return storable_column(items)
    convert = column.type.dialect_impl(connection.dialect).bind_processor(connection.dialect)
    return list(map(convert, items)) if convert else items


def copy(connection: Connection, table: Table, blocks: Iterable[Block]) -> None:
    """Straight through the driver: for numbers and storable text. All blocks have the same columns."""
    remaining = iter(blocks)
    if (first := next(remaining, None)) is None:
        return
    target = f"{table.name} ({', '.join(first)})"
    cursor: Any = connection.connection.cursor()
    with closing(cursor):
        if connection.dialect.name == "sqlite":
            for block in chain([first], remaining):
                _insert_block(cursor, target, list(block.values()))
            return
        with cursor.copy(f"COPY {target} FROM STDIN (FORMAT BINARY)") as stream:
            stream.set_types([table.c[name].type.compile(connection.dialect).lower() for name in first])
            for block in chain([first], remaining):
                for row in zip(*block.values(), strict=True):
                    stream.write_row(row)


def _insert_block(cursor: Any, target: str, columns: list[Sequence[Any]]) -> None:
    """Many rows to a statement, and then the rest singly, so that the driver prepares only two."""
    width = len(columns)
    items: list[Any] = [None] * (width * len(columns[0]))
    for index, column in enumerate(columns):
        items[index::width] = column
    slots, done = f"({','.join('?' * width)})", 0
    for rows in _ROWS_PER_STATEMENT:
        size = rows * width
        if starts := range(done, len(items) - size + 1, size):
            # OR FAIL spares a journal for each statement. After a failure the whole transaction is undone.
            statement = f"INSERT OR FAIL INTO {target} VALUES {','.join([slots] * rows)}"
            cursor.executemany(statement, (items[start : start + size] for start in starts))
            done = starts[-1] + size
