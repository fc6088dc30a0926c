"""What one set of loads revised, added and dropped against another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import isclose
from typing import Literal, NamedTuple

from sqlalchemy import Connection, func, select

from loader.writer.schema import tables
from loader.writer.schema.joins import (
    ALL_LOADS,
    newest_first,
)
from loader.writer.schema.tables import bindings, facts, indicators, leaves, loads, printed_tables, reports

Kind = Literal["revised", "relabelled", "added", "dropped"]
KINDS: tuple[Kind, ...] = ("revised", "relabelled", "added", "dropped")


class ComparedValue(NamedTuple):
    """A value as the view `vintages` would show it."""

    indicator: str  # its path
    unit: str
    territory: str | None  # its name
    period: str | None
    value: float | None
    status: str
    raw: str
    report: str
    place: str
    cell: str


class Change(NamedTuple):
    kind: Kind
    old: ComparedValue | None
    new: ComparedValue | None


@dataclass(frozen=True, slots=True)
class Difference:
    same: int
    changes: tuple[Change, ...]

    def of(self, kind: Kind) -> list[Change]:
        return [change for change in self.changes if change.kind == kind]


Key = tuple[int, int | None, int | None]  # the ids of indicator, territory and period
Figures = dict[Key, list[ComparedValue]]


def compare(connection: Connection, old: Sequence[int], new: Sequence[int]) -> Difference:
    """Takes load ids. Values are paired by indicator, territory and period, never by their cells."""
    before, after = _read(connection, old), _read(connection, new)
    same, changes = 0, []
    for key in {**after, **before}:
        olds, news = before.get(key, []), after.get(key, [])
        if len(olds) == len(news) == 1 and _equal(olds[0], news[0]):
            same += 1
            continue
        if None not in key:  # a figure printed twice is one figure
            olds, news = _distinct(olds), _distinct(news)
        found = list(_pair(olds, news))
        same += len(news) - sum(change.new is not None for change in found)
        changes += found
    return Difference(same, tuple(_relabelled(changes)))


def _equal(old: ComparedValue, new: ComparedValue) -> bool:
    if old.value is None or new.value is None:
        return old.value is new.value and old.status == new.status
    return old.status == new.status and isclose(old.value, new.value, rel_tol=1e-12)  # units are converted


def _pair(olds: list[ComparedValue], news: list[ComparedValue]) -> Iterator[Change]:
    """Several figures share a key if they clash, or lack a territory or a period."""
    fresh, gone = list(news), []
    for old in olds:
        if (twin := next((i for i, new in enumerate(fresh) if _equal(old, new)), None)) is None:
            gone.append(old)
        else:
            del fresh[twin]
    yield from (Change("revised", old, new) for old, new in zip(gone, fresh, strict=False))
    yield from (Change("dropped", old, None) for old in gone[len(fresh) :])
    yield from (Change("added", None, new) for new in fresh[len(gone) :])


def _distinct(figures: list[ComparedValue]) -> list[ComparedValue]:
    first: dict[tuple[float | None, str], ComparedValue] = {}
    for figure in figures:
        first.setdefault((figure.value, figure.status), figure)
    return list(first.values())


def _relabelled(changes: list[Change]) -> Iterator[Change]:
    """A cell of one report that prints the same under another key is one change, not two."""

    def printing(figure: ComparedValue) -> tuple[str, ...]:
        return figure.report, figure.place, figure.cell, figure.raw

    dropped = {printing(old): old for _, old, new in changes if old and not new}
    moved = dropped.keys() & {printing(new) for _, old, new in changes if new and not old}
    for change in changes:
        _, old, new = change
        if new and not old and printing(new) in moved:
            yield Change("relabelled", dropped[printing(new)], new)
        elif new or (old and printing(old) not in moved):
            yield change


def _read(connection: Connection, load_ids: Sequence[int]) -> Figures:
    """Names are looked up here rather than joined: a million rows share a few thousand."""
    known = connection.execute(select(tables.territories)).all()
    territories = {row.id: row.name for row in known}
    shown_as = {row.id: row.stands_for_id or row.id for row in known}
    periods = {row.id: row.code for row in connection.execute(select(tables.periods))}
    ordered = (
        select(loads.c.id, reports.c.name)
        .select_from(ALL_LOADS)
        .where(loads.c.id.in_(load_ids))
        .order_by(newest_first(connection))
    )
    bound = leaves.join(printed_tables).join(bindings)
    figures: Figures = {}
    for load_id, report in connection.execute(ordered).all():
        own = printed_tables.c.load_id == load_id
        named = select(indicators).select_from(bound.join(indicators)).where(own)
        names = {row.id: (row.path, row.unit) for row in connection.execute(named)}
        rows = select(
            bindings.c.indicator_id,
            func.coalesce(bindings.c.territory_id, facts.c.territory_id),
            facts.c.period_id,
            facts.c.value * bindings.c.factor,
            *facts.c["status", "raw", "place", "cell"],
        ).select_from(bound.join(facts))
        found = connection.execute(rows.where(own).order_by(facts.c.leaf_id, facts.c.ordinal)).all()
        for indicator, printed, period, value, status, raw, place, cell in found:
            territory = shown_as.get(printed)
            labels = (*names[indicator], territories.get(territory), periods.get(period))
            figure = ComparedValue(*labels, value, status, raw, report, place, cell)
            figures.setdefault((indicator, territory, period), []).append(figure)
    return figures
