"""Comparing a report's loads cell by cell, to tell which series a new reading has moved."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache

from sqlalchemy import Connection, select

from loader.mapping.aliases import Placed
from loader.mapping.binder import Binder
from loader.mapping.files import stored_mapping
from loader.mapping.moves.finding import MappedLeaf, Move, Printed, Reading, find_moves
from loader.mapping.moves.text import move_findings
from loader.mapping.survey import BoundLeaf
from loader.records.relation import Leaf
from loader.rules import Rules
from loader.writer.history.loads import Load, all_loads, current, previous
from loader.writer.load.dimensions import stored_territories
from loader.writer.load.findings import save_findings
from loader.writer.load.rebinding import applied_content
from loader.writer.load.rows import chunks
from loader.writer.load.stored_leaves import bind_loads
from loader.writer.schema.joins import CURRENT_LEAVES
from loader.writer.schema.tables import facts, leaves, loads, printed_tables


def check_moves(connection: Connection, rules: Rules, load_id: int, replaced_id: int | None) -> list[Move]:
    """Compare a new load with the one that it replaces, and store what is found."""
    if replaced_id is None or _leaf_codes(connection, load_id) == _leaf_codes(connection, replaced_id):
        return []
    binder = Binder(stored_mapping(applied_content(connection), rules), stored_territories(connection))
    moves = _between(connection, binder, replaced_id, load_id)
    save_findings(connection, load_id, list(move_findings(moves)))
    return moves


def pending_moves(connection: Connection, binder: Binder) -> list[Move]:
    """The moves that this mapping leaves unanswered.

    A mapped series is followed through any number of readings.
    """
    moves: list[Move] = []
    for _, history in sorted(all_loads(connection).items()):
        now = current(history)
        own: list[Move] = []
        for age, earlier in enumerate(_other_readings(connection, history, now)):
            found = _between(connection, binder, earlier.id, now.id)
            if age:
                listed = {series for move in own if move.old.is_mapped for series in (move.old, move.new)}
                found = [m for m in found if m.old.is_mapped and m.new and not listed & {m.old, m.new}]
                claimed = {move.new for move in found}
                own = [move for move in own if move.new not in claimed]
            own += found
        moves += own
    return moves


def _other_readings(connection: Connection, history: list[Load], load: Load) -> Iterator[Load]:
    """The loads that led up to this one, the latest first, without those that have the same leaves."""
    if load.replaced_id is None:
        return
    seen = {_leaf_codes(connection, load.id)}
    while load.replaced_id is not None:
        load = previous(history, load)
        if (codes := _leaf_codes(connection, load.id)) not in seen:
            seen.add(codes)
            yield load


def _leaf_codes(connection: Connection, load_id: int) -> tuple[str, ...]:
    query = select(leaves.c.code).join(printed_tables).where(printed_tables.c.load_id == load_id)
    return tuple(connection.scalars(query.order_by(leaves.c.id)))


def _between(connection: Connection, binder: Binder, old_id: int, new_id: int) -> list[Move]:
    old_bound, new_bound = bind_loads(connection, binder, [old_id]), bind_loads(connection, binder, [new_id])
    # An entry under `moved` must name a new leaf as it is printed, and an old one as the bindings see it.
    old = _series(old_bound, lambda each: binder.seen(each.leaf, each.scope))
    new = _series(new_bound, lambda each: binder.placed(each.leaf, each.scope))
    digests = select(loads.c.source_sha256).where(loads.c.id.in_([old_id, new_id]))
    is_same_file, codes = len(set(connection.scalars(digests))) == 1, {each.code for each in new.values()}
    # In an edited file, an address tells nothing about a series that is still there.
    suspects = {each for each in old.values() if each.code not in codes or (is_same_file and each.is_mapped)}
    if not suspects:
        return []
    before, after = _reading(connection, old_id, old), _reading(connection, new_id, new)
    moves = find_moves(old_bound[0].scope.report, before, after, suspects)
    return list(_with_reach(connection, binder, moves, new_id)) if moves else []


def _series(
    bound: Sequence[BoundLeaf], named: Callable[[BoundLeaf], tuple[Leaf, Placed]]
) -> dict[int, MappedLeaf]:
    """By leaf id. The spellings of one leaf are one series."""
    first: dict[tuple[str, str], MappedLeaf] = {}
    found = {}
    for each in bound:
        leaf, placed = named(each)
        series = MappedLeaf(
            placed.path, leaf.unit, each.target.indicator.code, each.target.binding is not None
        )
        found[each.leaf_id] = first.setdefault((series.printed, series.code), series)
    return found


def _reading(connection: Connection, load_id: int, series: Mapping[int, MappedLeaf]) -> Reading:
    query = (
        select(facts.c.leaf_id, *facts.c["place", "cell", "raw", "territory_id", "period_id"])
        .select_from(printed_tables.join(leaves).join(facts, facts.c.leaf_id == leaves.c.id))
        .where(printed_tables.c.load_id == load_id)
        .order_by(facts.c.ordinal)
    )
    by_leaf = defaultdict(list)
    values: dict[MappedLeaf, list[Printed]] = defaultdict(list)
    for row in connection.execute(query):
        by_leaf[row[0]].append(Printed._make(row[1:]))
    for leaf_id, own in by_leaf.items():
        values[series[leaf_id]] += own
    return dict(values)


def _with_reach(connection: Connection, binder: Binder, moves: list[Move], load_id: int) -> Iterator[Move]:
    """An entry for all reports must not take a series from one that has always printed the new path."""
    printing = defaultdict(set)
    others = select(leaves.c.code, loads.c.id).select_from(CURRENT_LEAVES).where(loads.c.id != load_id)
    for codes in chunks({move.new.printed for move in moves if move.new}):
        for code, other in connection.execute(others.where(leaves.c.code.in_(codes))):
            printing[code].add(other)

    @cache
    def mapped_in(other: int) -> set[str]:
        return {each.leaf.code for each in bind_loads(connection, binder, [other]) if each.target.binding}

    for move in moves:
        if new := move.new:
            rivals = printing.get(new.printed, set())
            is_taken = any(not move.old.is_mapped or new.printed in mapped_in(other) for other in rivals)
            move = move._replace(is_local=is_taken or binder.formerly.claims(new.path))
        yield move
