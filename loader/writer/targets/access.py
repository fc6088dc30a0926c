"""Reading and writing the rows of the user's table.

Values cross to PostgreSQL as text, which it converts by the column's own type, whatever that is.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.writer.database import quoted
from loader.writer.targets.catalog import references
from loader.writer.targets.columns import Stored
from loader.writer.targets.wanted import Wanted, described

Action = Literal["insert", "update", "delete"]

# Text must come back the same in every session, and a forgotten transaction must not stall every run.
_SETTINGS = """SELECT set_config('datestyle', 'ISO', true), set_config('extra_float_digits', '3', true),
  set_config('lock_timeout', '60s', true)"""
_ROWS_PER_FETCH = 2000


class TargetRow(NamedTuple):
    values: dict[str, Stored]
    address: tuple[Any, ...]


class Edit(NamedTuple):
    action: Action
    values: Mapping[str, Stored]  # None is the column's default where it is NOT NULL
    address: tuple[Any, ...] = ()


class Access:
    """Within one transaction."""

    def __init__(self, connection: Connection, wanted: Wanted) -> None:
        self._connection, self._wanted, self._table = connection, wanted, wanted.table
        self._is_sqlite = connection.dialect.name == "sqlite"
        self._name, self._slot = wanted.table.name.sql(connection), "?" if self._is_sqlite else "%s"
        if not self._is_sqlite:
            connection.exec_driver_sql(_SETTINGS)

    def lock(self) -> None:
        """Against other writers only. SQLite's transaction has done so already."""
        if not self._is_sqlite:
            self._connection.exec_driver_sql(f"LOCK TABLE {self._name} IN SHARE ROW EXCLUSIVE MODE")

    def rows(self, keys: Collection[str]) -> dict[str, TargetRow]:
        """The table's rows with these keys.

        The table may have no unique key, so a repeated one is refused here.
        """
        found: dict[str, TargetRow] = {}
        for row in self._select():
            if (key := self._wanted.row_key(row.values)) in keys and found.setdefault(key, row) is not row:
                own = described(self._wanted.key_of(row.values))
                cause = f"the table {self._table.name.name} has several rows with {own}"
                raise ConfigError(cause, "keep one, or add the column that tells them apart to `key`")
        return found

    def is_referred_to(self, row: TargetRow) -> bool:
        return row.address in self._referred

    @cached_property
    def _referred(self) -> set[tuple[Any, ...]]:
        tests = []
        for child, pairs in references(self._connection, self._table.name):
            own, named = (", ".join(map(self._quoted, names)) for names in zip(*pairs, strict=True))
            tests.append(f"({named}) IN (SELECT {own} FROM {child.sql(self._connection)})")
        return {row.address for row in self._select(f"WHERE {' OR '.join(tests)}")} if tests else set()

    def _select(self, condition: str = "") -> Iterator[TargetRow]:
        names = list(self._table.columns)
        listed = [*map(self._quoted, names), *self._table.address]
        cast = listed if self._is_sqlite else [f"CAST({each} AS text)" for each in listed]
        query = f"SELECT {', '.join(cast)} FROM {self._name} {condition}"
        with self._connection.exec_driver_sql(
            query, execution_options={"yield_per": _ROWS_PER_FETCH}
        ) as rows:
            for row in rows:
                values = (each.hex() if isinstance(each, bytes) else each for each in row)
                yield TargetRow(dict(zip(names, values, strict=False)), tuple(row[len(names) :]))

    def apply(self, edits: Iterable[Edit]) -> None:
        """Deletions first, since a unique index on other columns may need the room."""
        batches: dict[str, list[tuple[Any, ...]]] = defaultdict(list)
        for edit in sorted(edits, key=lambda edit: ("delete", "update", "insert").index(edit.action)):
            statement, values = self._statement(edit)
            sent = [each if each is None or self._is_sqlite else str(each) for each in values]
            batches[statement].append((*sent, *edit.address))
        for statement, parameters in batches.items():
            self._connection.exec_driver_sql(statement, parameters)

    def _statement(self, edit: Edit) -> tuple[str, Sequence[Stored]]:
        # A constraint's own ON CONFLICT REPLACE would delete the user's rows.
        strict = " OR ABORT" if self._is_sqlite else ""
        where = " AND ".join(f"{each} = {self._slot}" for each in self._table.address)
        if edit.action == "delete":
            return f"DELETE FROM {self._name} WHERE {where}", ()
        columns = self._table.columns
        given = {
            name: each for name, each in edit.values.items() if each is not None or columns[name].is_nullable
        }
        if edit.action == "insert":
            names, slots = ", ".join(map(self._quoted, given)), ", ".join([self._slot] * len(given))
            return f"INSERT{strict} INTO {self._name} ({names}) VALUES ({slots})", list(given.values())
        settings = (
            f"{self._quoted(name)} = {self._slot if name in given else self._default(name)}"
            for name in edit.values
        )
        return f"UPDATE{strict} {self._name} SET {', '.join(settings)} WHERE {where}", list(given.values())

    def _default(self, name: str) -> str:
        return f"({self._table.columns[name].default})" if self._is_sqlite else "DEFAULT"

    def _quoted(self, name: str) -> str:
        return quoted(self._connection, name)
