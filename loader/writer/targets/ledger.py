"""What statload has written in the user's tables, so that it withdraws that and nothing else.

The ledger is in statload's database, and the table may be in another, so no transaction covers both. A claim
is therefore noted as pending before the table is written, and confirmed after. If a kill leaves it pending,
the table itself shows which of the two claims holds.
"""

import json
from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy import Connection, select

from loader.writer.load.rows import chunks, insert
from loader.writer.schema.tables import published_rows
from loader.writer.targets.columns import Stored


class Written(NamedTuple):
    value: str | None  # as its column spells it
    before: Stored  # what a withdrawal puts back


class Claim(NamedTuple):
    """Statload's part in one row."""

    cells: dict[str, Written]
    rest: str | None = None  # of a row that statload inserted: a digest of the other columns as it left them


class LedgerEntry(NamedTuple):
    written: Claim | None = None
    pending: Claim | None = None


def read_ledger(connection: Connection, target: str) -> dict[str, LedgerEntry]:
    """What statload has written in a table, by the key of the row."""
    rows = connection.execute(select(published_rows).where(published_rows.c.target == target))
    return {row.row_key: LedgerEntry(_claim(row.written), _claim(row.pending)) for row in rows}


def save_entries(connection: Connection, target: str, entries: Mapping[str, LedgerEntry]) -> None:
    """An empty entry is dropped."""
    for keys in chunks(entries):
        own = (published_rows.c.target == target) & published_rows.c.row_key.in_(keys)
        connection.execute(published_rows.delete().where(own))
    rows = [(target, key, *map(_text, entry)) for key, entry in entries.items() if any(entry)]
    insert(connection, published_rows, rows)


def _text(claim: Claim | None) -> str | None:
    return None if claim is None else json.dumps(claim)


def _claim(text: str | None) -> Claim | None:
    if text is None:
        return None
    cells, rest = json.loads(text)
    return Claim({name: Written(*cell) for name, cell in cells.items()}, rest)
