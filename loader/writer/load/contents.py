"""What a load read: its tables, their notes and leaves, and the facts."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, TypeVar

from sqlalchemy import Connection

from loader.mapping.binder import Target
from loader.writer.load.batch import PackedTable, unjoined
from loader.writer.load.conversions import save_conversions
from loader.writer.load.dimensions import period_ids
from loader.writer.load.rows import Block, Row, copy, insert, new_ids
from loader.writer.schema import tables

T = TypeVar("T")

_NUMBERED = (tables.printed_tables, tables.notes, tables.note_sets, tables.leaves)
_PARENTS_FIRST = (*_NUMBERED, tables.note_set_members, tables.bindings)


def write_contents(
    connection: Connection,
    load_id: int,
    printed: Sequence[PackedTable],
    targets: Sequence[Target],
    indicator_ids: Mapping[str, int],
    territory_ids: Mapping[str, int],
) -> None:
    """There is a target for each leaf of each table, in order."""
    ties = (
        (
            indicator_ids[t.indicator.code],
            t.factor,
            territory_ids[t.placed.territory] if t.placed.territory else None,
        )
        for t in targets
    )
    used = (period for table in printed for period in table.periods.distinct if period)
    period_id = period_ids(connection, used)
    rows = _Rows(connection)
    keys = []
    for table in printed:
        table_id = rows.add("printed_tables", load_id, table.place, table.title)
        keys.append(
            _Keys(
                list(_add_leaves(rows, table_id, table, ties)),
                [territory_ids[code] if code else None for code in table.territories.distinct],
                [period_id[period] if period else None for period in table.periods.distinct],
                list(_add_notes(rows, table_id, table)),
            )
        )
    for target in _PARENTS_FIRST:
        pending = rows.pending[target.name]
        insert(connection, target, _with_paths_as_json(pending) if target is tables.leaves else pending)
    copy(connection, tables.facts, _facts(printed, keys))
    save_conversions(connection, {row[0]: row[2] for row in rows.pending["bindings"]})


class _Keys(NamedTuple):
    """The ids that a table's indexes stand for."""

    leaves: list[int]
    territories: list[int | None]
    periods: list[int | None]
    note_sets: list[int | None]


def _facts(printed: Sequence[PackedTable], keys: Sequence[_Keys]) -> Iterator[Block]:
    recognised = any(table.confidences for table in printed)  # even a NULL costs time to send
    doubted = any(table.doubts for table in printed)
    start = 0
    for table, ids in zip(printed, keys, strict=True):
        if not (size := len(table.values)):
            continue
        block: dict[str, Sequence[Any]] = {
            "leaf_id": _spread(ids.leaves, table.leaf_indexes),
            "ordinal": range(start, start + size),
            "territory_id": _spread(ids.territories, table.territories.indexes),
            "period_id": _spread(ids.periods, table.periods.indexes),
            "note_set_id": _spread(ids.note_sets, table.note_sets.indexes),
            "value": table.values,
            "status": table.statuses,
            "raw": unjoined(table.raws),
            "place": table.places,
            "cell": unjoined(table.cells),
        }
        if recognised:
            block["confidence"] = table.confidences or [None] * size
        if doubted:
            block["doubt"] = _spread(*table.doubts) if table.doubts else [None] * size
        yield block
        start += size


def _spread(items: Sequence[T], indexes: Sequence[int]) -> list[T]:
    return [items[0]] * len(indexes) if len(items) == 1 else [items[index] for index in indexes]


class _Rows:
    """Rows waiting to be inserted, by the name of their table."""

    def __init__(self, connection: Connection) -> None:
        self._ids = {table.name: new_ids(connection, table) for table in _NUMBERED}
        self.pending: dict[str, list[Row]] = {table.name: [] for table in _PARENTS_FIRST}

    def add(self, table: str, *fields: object) -> int:
        key = next(self._ids[table])
        self.pending[table].append((key, *fields))
        return key


def _add_leaves(rows: _Rows, table_id: int, table: PackedTable, ties: Iterator[Row]) -> Iterator[int]:
    for leaf in table.leaves:
        leaf_id = rows.add("leaves", table_id, *leaf)
        rows.pending["bindings"].append((leaf_id, *next(ties)))
        yield leaf_id


def _with_paths_as_json(leaves: Iterable[Row]) -> Iterator[Row]:
    """Row by row, since all the paths of a report would take much memory."""
    quoted = cache(partial(json.dumps, ensure_ascii=False))
    for leaf_id, table_id, code, path, *rest in leaves:
        yield leaf_id, table_id, code, f"[{', '.join(map(quoted, path))}]", *rest


def _add_notes(rows: _Rows, table_id: int, table: PackedTable) -> Iterator[int | None]:
    """Yields the id of each distinct set of notes."""
    note_ids = [rows.add("notes", table_id, note.mark, note.text) for note in table.notes]
    for members in table.note_sets.distinct:
        if not members:
            yield None
            continue
        set_id = rows.add("note_sets", "\n".join(table.notes[index].text for index in members))
        rows.pending["note_set_members"] += [(set_id, note_ids[index]) for index in members]
        yield set_id
