"""What a database holds: its indicators with their counts, its territories, periods and reports."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from typing import NamedTuple

from sqlalchemy import Connection, exists, func, select

from loader.records.relation import PATH_SEPARATOR, Period, Territory
from loader.writer.schema.joins import CURRENT_LEAVES, CURRENT_LOADS, newest_first
from loader.writer.schema.migrate import open_database
from loader.writer.schema.tables import (
    bindings,
    facts,
    indicators,
    leaves,
    loads,
    periods,
    reports,
    territories,
)

Extent = tuple[int, date | None, date | None]  # a count of values, and their first and last day


class Indicator(NamedTuple):
    code: str
    parent: str | None  # a code
    name: str
    path: str
    unit: str
    values: int  # its own, in the current loads: rows of `vintages`
    first: date | None
    last: date | None
    printed: tuple[str, ...] = ()  # the paths that the current loads print for it, if they differ from `path`

    @property
    def paths(self) -> tuple[str, ...]:
        return self.path, *self.printed


@contextmanager
def snapshot(url: str) -> Iterator[Connection]:
    """Every query sees the same state, even if a load ends meanwhile."""
    with open_database(url) as database, database.transaction("snapshot") as connection:
        yield connection


def read_indicators(connection: Connection) -> list[Indicator]:
    """All indicators, in the order in which they were first printed or declared."""
    counting = (
        select(bindings.c.indicator_id, func.count(), func.min(periods.c.first_day))
        .add_columns(func.max(periods.c.last_day))
        .select_from(CURRENT_LEAVES)
        .join(facts, facts.c.leaf_id == leaves.c.id)
        .outerjoin(periods, periods.c.id == facts.c.period_id)
        .group_by(leaves.c.id, bindings.c.indicator_id)  # facts come by leaf, so nothing is sorted
    )
    held: dict[int, list[Extent]] = {}
    for key, values, first, last in connection.execute(counting):
        held.setdefault(key, []).append((values, first, last))
    return _indicators(connection, {key: total(parts) for key, parts in held.items()})


def read_outline(connection: Connection) -> list[Indicator]:
    """`read_indicators` without its pass over every value: `values` is 1 or 0, and there are no dates."""
    has_values = exists().where(facts.c.leaf_id == leaves.c.id)
    holding = select(bindings.c.indicator_id).select_from(CURRENT_LEAVES).where(has_values)
    return _indicators(connection, dict.fromkeys(connection.scalars(holding), (1, None, None)))


def _indicators(connection: Connection, extents: Mapping[int, Extent]) -> list[Indicator]:
    rows = connection.execute(select(indicators).order_by(indicators.c.id)).all()
    codes = {row[0]: row.code for row in rows}
    printed = _printed_paths(connection)
    return [
        Indicator(
            *(code, codes.get(parent), name, path, unit),
            *extents.get(key, (0, None, None)),
            tuple(sorted(printed[key] - {path})),
        )
        for key, parent, code, name, path, unit in rows
    ]


def _printed_paths(connection: Connection) -> defaultdict[int, set[str]]:
    """By indicator id."""
    query = select(bindings.c.indicator_id, leaves.c.steps).select_from(CURRENT_LEAVES).distinct()
    paths = defaultdict(set)
    for key, steps in connection.execute(query):
        paths[key].add(PATH_SEPARATOR.join(json.loads(steps)))
    return paths


def total(parts: list[Extent]) -> Extent:
    days = [day for _, *ends in parts for day in ends if day]
    return sum(part[0] for part in parts), min(days, default=None), max(days, default=None)


def read_territories(connection: Connection) -> dict[Territory, str]:
    """All territories, each with the code that the views show: another's, if it stands for that one."""
    rows = sorted(connection.execute(select(territories)), key=lambda row: row.code)
    codes = {row.id: row.code for row in rows}
    return {
        Territory(row.code, row.name, row.kind, row.iso): codes[row.stands_for_id or row.id] for row in rows
    }


def read_periods(connection: Connection) -> list[Period]:
    return [Period(row.code, row.first_day, row.last_day) for row in connection.execute(select(periods))]


def read_reports(connection: Connection) -> dict[str, str]:
    """Each loaded report's file, by its id."""
    query = select(reports.c.name, loads.c.file).select_from(CURRENT_LOADS)
    return dict(sorted((name, file) for name, file in connection.execute(query)))


def reports_newest_first(connection: Connection) -> list[str]:
    """The reports' ids, in the order in which their figures win."""
    query = select(reports.c.name).select_from(CURRENT_LOADS).order_by(newest_first(connection))
    return list(connection.scalars(query))
