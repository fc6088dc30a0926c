"""Figures that another edition gives 10, 100 or 1000 times larger or smaller: a slip of comma or unit."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import Any

from sqlalchemy import Connection, func, select

from loader.records.finding import Finding, digest_of
from loader.writer.load.findings import save_findings
from loader.writer.load.newest import newest_rows
from loader.writer.load.rows import chunks
from loader.writer.schema.joins import CURRENT_LEAVES, newest_first
from loader.writer.schema.tables import bindings, facts, leaves, loads, reports, territories

# How near the ratio must be, by its power of ten. A true revision by 10 happens; one by 1000 does not.
_NEARNESS = {1: 0.02, 2: 0.05, 3: 0.2}
_EDITIONS = 2  # the newest others to compare with, so that the cost does not grow with the archive
_LEAST_RATIO = 9.0
_INDICATORS_PER_QUERY = 50

_FIGURES = bindings.join(facts, facts.c.leaf_id == bindings.c.leaf_id).join(
    territories, territories.c.id == func.coalesce(bindings.c.territory_id, facts.c.territory_id)
)
_TERRITORY = func.coalesce(territories.c.stands_for_id, territories.c.id)
_VALUE = facts.c.value * bindings.c.factor
_IS_COMPARABLE = (facts.c.value != 0) & facts.c.period_id.is_not(None)

_Row = Any  # a result row, read by position and by name
_Figures = dict[tuple[int, int], _Row]


def check_revisions(connection: Connection, load_id: int) -> list[Finding]:
    """Compare a load with the other reports' current ones, and store what is found."""
    found: list[Finding] = []
    for shared in chunks(_shared_leaves(connection, load_id), _INDICATORS_PER_QUERY):
        suspects = _suspects(connection, [row.leaf_id for own, others in shared for row in (*own, *others)])
        for own, others in shared:
            if periods := suspects.get(own[0].indicator_id):
                figures = _figures(connection, own, periods)
                for other in others:
                    found += _slips(figures, _figures(connection, [other], periods), other.report)
    save_findings(connection, load_id, found)
    return found


def _shared_leaves(connection: Connection, load_id: int) -> Iterator[tuple[list[_Row], list[_Row]]]:
    """For each indicator that other reports print too, this load's leaves and theirs."""
    if not connection.scalar(select(reports.c.id).where(reports.c.current_load_id != load_id).limit(1)):
        return iter(())
    bound = select(bindings, reports.c.name.label("report")).select_from(CURRENT_LEAVES)
    key = attrgetter("indicator_id", "territory_id")
    own = defaultdict(list)
    for row in connection.execute(bound.where(loads.c.id == load_id).order_by(leaves.c.id)):
        own[key(row)].append(row)
    query = bound.where(loads.c.id != load_id).order_by(newest_first(connection), leaves.c.id)
    others = newest_rows(connection, query, own, key, _EDITIONS)
    return ((rows, others[each]) for each, rows in own.items() if each in others)


def _suspects(connection: Connection, leaf_ids: Sequence[int]) -> dict[int, set[int]]:
    """By indicator, the periods in which a territory's figures lie far apart. Only those need be fetched."""
    size = func.abs(_VALUE)
    query = (
        select(bindings.c.indicator_id, facts.c.period_id)
        .select_from(_FIGURES)
        .where(_IS_COMPARABLE, bindings.c.leaf_id.in_(leaf_ids))
        .group_by(bindings.c.indicator_id, facts.c.period_id, _TERRITORY)
        .having(func.max(size) / _LEAST_RATIO > func.min(size))
    )
    suspects = defaultdict(set)
    for indicator_id, period_id in connection.execute(query):
        suspects[indicator_id].add(period_id)
    return suspects


def _figures(connection: Connection, bound: Sequence[_Row], periods: set[int]) -> _Figures:
    query = (
        select(_TERRITORY, facts.c.period_id, _VALUE, *facts.c["raw", "place", "cell"])
        .select_from(_FIGURES)
        .where(_IS_COMPARABLE, bindings.c.leaf_id.in_([row.leaf_id for row in bound]))
        .where(facts.c.period_id.in_(periods))
        .order_by(facts.c.leaf_id, facts.c.ordinal)
    )
    return {row[:2]: row for row in connection.execute(query).all()}


def _slips(own: _Figures, other: _Figures, report: str) -> Iterator[Finding]:
    """One finding for each factor, at its first cell."""
    by_power = defaultdict(list)
    for key, row in own.items():
        if (theirs := other.get(key)) and row[2] != theirs[2] and (power := _power(row, theirs)):
            by_power[power].append((row, theirs))
    for power, pairs in by_power.items():
        row, theirs = pairs[0]
        how = f"{10 ** abs(power)} times {'larger' if power > 0 else 'smaller'}"
        message = f"{row.raw} is about {how} than {theirs.raw} in {report} ({theirs.place}, {theirs.cell})"
        more = f"; so are {len(pairs) - 1} more of this indicator's figures" if len(pairs) > 1 else ""
        digest = digest_of(f"{ours.cell} {ours.raw} {others.raw}" for ours, others in pairs)
        yield Finding("revision-factor", message + more, row.place, row.cell, stake=len(pairs), digest=digest)


def _power(row: _Row, theirs: _Row) -> int:
    ratio = row[2] / theirs[2]
    power = round(math.log10(ratio)) if ratio > 0 else 0
    if abs(power) not in _NEARNESS or abs(ratio / 10**power - 1) > _NEARNESS[abs(power)]:
        return 0
    # 1 against 10, or 0.2 against 2, is chance.
    digits = min(len("".join(filter(str.isdigit, side.raw)).lstrip("0")) for side in (row, theirs))
    return power if digits > 1 or abs(power) == 3 else 0
