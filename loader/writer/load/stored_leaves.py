"""The stored leaves, each with where it is bound now and where a mapping sends it."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, func, select

from loader.errors import ConfigError
from loader.figures import last_digit, round_alike
from loader.mapping.aliases import Scope
from loader.mapping.binder import Binder, Target
from loader.mapping.survey import BoundLeaf, Tie
from loader.records.relation import PATH_SEPARATOR, Leaf
from loader.writer.load.conversions import convert
from loader.writer.load.rows import chunks
from loader.writer.schema.joins import (
    CURRENT_LEAVES,
    STORED_LOADS,
    newest_first,
    with_leaves,
)
from loader.writer.schema.tables import (
    bindings,
    facts,
    indicators,
    leaves,
    loads,
    periods,
    printed_tables,
    reports,
    territories,
)

_IS_CURRENT = reports.c.current_load_id.is_not_distinct_from(loads.c.id)


class ClashingValue(NamedTuple):
    path: str  # as printed
    report: str
    place: str
    cell: str
    value: float  # converted


class Clash(NamedTuple):
    """Two leaves of one edition that give one indicator different figures."""

    indicator_code: str
    figures: int
    territory_code: str  # this and the rest tell of the first
    period: str
    one: ClashingValue
    other: ClashingValue


def bind_stored(connection: Connection, binder: Binder, current_only: bool = False) -> list[BoundLeaf]:
    """Current loads first, and among them the newest edition."""
    return _bind(connection, binder, [_IS_CURRENT] if current_only else [], is_strict=True)


def bind_loads(connection: Connection, binder: Binder, load_ids: Sequence[int]) -> list[BoundLeaf]:
    """A leaf that cannot be bound counts as unmapped."""
    return _bind(connection, binder, [loads.c.id.in_(load_ids)], is_strict=False)


def _bind(
    connection: Connection, binder: Binder, conditions: Sequence[ColumnElement[bool]], is_strict: bool
) -> list[BoundLeaf]:
    own, alias = territories.alias(), territories.alias()
    query = (
        select(leaves, printed_tables.c.load_id, loads.c.edition, loads.c.path_year, bindings.c.factor)
        .add_columns(reports.c.name.label("report"), _IS_CURRENT.label("is_current"))
        .add_columns(
            indicators.c.code.label("indicator"), own.c.code.label("own"), alias.c.code.label("alias")
        )
        .select_from(with_leaves(STORED_LOADS).join(indicators, indicators.c.id == bindings.c.indicator_id))
        .outerjoin(own, own.c.id == loads.c.territory_id)
        .outerjoin(alias, alias.c.id == bindings.c.territory_id)
        .order_by(_IS_CURRENT.desc(), newest_first(connection), leaves.c.id)
    )
    bound = []
    targets: dict[tuple[Leaf, Scope], Target] = {}  # a report's loads print much the same leaves
    for row in connection.execute(query.where(*conditions)).all():
        leaf = Leaf(row.code, tuple(json.loads(row.steps)), row.unit, row.unknown_territory)
        scope = Scope(row.report, row.own)
        if (leaf, scope) not in targets:
            try:
                targets[leaf, scope] = binder.bind(leaf, scope)
            except ConfigError:
                if is_strict and row.is_current:
                    raise
                # A misread unit that a later load put right must not block the mapping for ever.
                targets[leaf, scope] = binder.to_inbox(leaf)
        now, edition = Tie(row.indicator, row.factor, row.alias), (row.edition, row.path_year)
        bound.append(BoundLeaf(row.id, row.load_id, edition, leaf, scope, now, targets[leaf, scope]))
    return bound


def value_counts(connection: Connection) -> dict[int, int]:
    """The number of values by leaf id, in the current loads."""
    current = select(leaves.c.id).select_from(CURRENT_LEAVES)
    query = (
        select(facts.c.leaf_id, func.count()).where(facts.c.leaf_id.in_(current)).group_by(facts.c.leaf_id)
    )
    return {row[0]: row[1] for row in connection.execute(query)}


def clashes(connection: Connection, bound: Sequence[BoundLeaf]) -> list[Clash]:
    """The differing values that the mapping puts under one key.

    Between editions, a different figure is a revision.
    """
    groups = defaultdict(list)
    for each in bound:
        groups[each.target.indicator.code, each.edition].append(each)
    merged = (group for group in groups.values() if len({each.leaf.code for each in group}) > 1)
    rows = connection.execute(select(territories.c.id, territories.c.code, territories.c.stands_for_id)).all()
    codes = {row.id: row.code for row in rows}
    shown = {key: codes[row.stands_for_id or row.id] for row in rows for key in (row.id, row.code)}
    return [clash for group in merged for clash in _clashes_within(connection, group, shown)]


def _clashes_within(
    connection: Connection, group: list[BoundLeaf], shown: dict[int | str, str]
) -> Iterator[Clash]:
    by_id = {each.leaf_id: each for each in group}
    query = select(facts.c.leaf_id, facts.c.territory_id, periods.c.id, periods.c.code, facts.c.value)
    query = (
        query.add_columns(facts.c.place, facts.c.cell, facts.c.raw)
        .join_from(facts, periods)
        .where(facts.c.value.is_not(None))
    )
    first: dict[tuple[str, int], tuple[BoundLeaf, str, str, float]] = {}
    digits: dict[tuple[str, int], float] = {}
    found: dict[tuple[str, str], Clash] = {}
    for ids in chunks(sorted(by_id)):
        rows = connection.execute(
            query.where(facts.c.leaf_id.in_(ids)).order_by(facts.c.leaf_id, facts.c.ordinal)
        )
        for leaf_id, territory_id, period_id, period, value, place, cell, raw in map(tuple, rows.all()):
            each = by_id[leaf_id]
            alias = each.target.placed.territory
            if territory := shown.get(alias or territory_id, alias):
                this = (each, place, cell, convert(value, each.target.factor))
                that = first.setdefault((territory, period_id), this)
                pair = (that[0].leaf.code, each.leaf.code)
                digit = last_digit(raw, value) * each.target.factor
                first_digit = digits.setdefault((territory, period_id), digit)
                if pair[0] != pair[1] and not round_alike(that[3], first_digit, this[3], digit):
                    code = each.target.indicator.code
                    clash = found.get(pair) or Clash(
                        code, 0, territory, period, _figure(*that), _figure(*this)
                    )
                    found[pair] = clash._replace(figures=clash.figures + 1)
    yield from found.values()


def _figure(bound: BoundLeaf, place: str, cell: str, value: float) -> ClashingValue:
    return ClashingValue(PATH_SEPARATOR.join(bound.leaf.path), bound.scope.report, place, cell, value)
