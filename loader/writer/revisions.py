"""Figures that another edition gives 10, 100 or 1000 times larger or smaller: a slip of comma or unit."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import Connection, func, select

from loader.records.finding import Finding
from loader.writer.joins import (
    newest_first,
)
from loader.writer.rows import insert, new_ids
from loader.writer.tables import (
    bindings,
    facts,
    findings,
    leaves,
    loads,
    printed_tables,
    reports,
    territories,
)

# How near the ratio must be, by its power of ten. A true revision by 10 happens; one by 1000 does not.
_NEARNESS = {1: 0.02, 2: 0.05, 3: 0.2}
_EDITIONS = 2  # the newest others to compare with, so that the cost does not grow with the archive

_Row = Any  # a result row, read by position and by name
_Figures = dict[tuple[int, int], _Row]


def check_revisions(connection: Connection, load_id: int) -> list[Finding]:
    """Compare a load with the other reports' current ones, and store what is found."""
    found: list[Finding] = []
    for own, others in _shared_leaves(connection, load_id):
        figures = _figures(connection, own)
        for other in others:
            found += _slips(figures, _figures(connection, [other]), other.report)
    rows = [
        (key, load_id, finding.kind, finding.severity, finding.place, finding.cell, finding.message)
        for finding, key in zip(found, new_ids(connection, findings), strict=False)
    ]
    insert(connection, findings, rows)
    return found


def _shared_leaves(connection: Connection, load_id: int) -> Iterator[tuple[list[_Row], list[_Row]]]:
    """For each indicator that other reports print too, this load's leaves and theirs."""
    bound = bindings.join(leaves).join(printed_tables)
    indicators = select(bindings.c.indicator_id).select_from(bound).where(printed_tables.c.load_id == load_id)
    query = (
        select(bindings, loads.c.id.label("load_id"), reports.c.name.label("report"))
        .select_from(bound.join(loads).join(reports, reports.c.current_load_id == loads.c.id))
        .where(bindings.c.indicator_id.in_(indicators.correlate(None)))
        .order_by(newest_first(connection), bindings.c.leaf_id)
    )
    printed = defaultdict(list)
    for row in connection.execute(query):
        printed[row.indicator_id, row.territory_id].append(row)
    for rows in printed.values():
        own = [row for row in rows if row.load_id == load_id]
        if own and len(own) < len(rows):
            yield own, [row for row in rows if row.load_id != load_id][:_EDITIONS]


def _figures(connection: Connection, bound: Sequence[_Row]) -> _Figures:
    figures: _Figures = {}
    for binding in bound:
        named = territories.c.id == func.coalesce(binding.territory_id, facts.c.territory_id)
        territory = func.coalesce(territories.c.stands_for_id, territories.c.id)
        query = select(
            territory, facts.c.period_id, facts.c.value * binding.factor, facts.c.raw, facts.c.place
        ).join_from(facts, territories, named)
        query = query.add_columns(facts.c.cell).where(facts.c.leaf_id == binding.leaf_id, facts.c.value != 0)
        rows = connection.execute(query.where(facts.c.period_id.is_not(None)))
        figures.update((row[:2], row) for row in rows.all())
    return figures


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
        yield Finding("revision-factor", message + more, row.place, row.cell)


def _power(row: _Row, theirs: _Row) -> int:
    ratio = row[2] / theirs[2]
    power = round(math.log10(ratio)) if ratio > 0 else 0
    if abs(power) not in _NEARNESS or abs(ratio / 10**power - 1) > _NEARNESS[abs(power)]:
        return 0
    # 1 against 10, or 0.2 against 2, is chance.
    digits = min(len("".join(filter(str.isdigit, side.raw)).lstrip("0")) for side in (row, theirs))
    return power if digits > 1 or abs(power) == 3 else 0
