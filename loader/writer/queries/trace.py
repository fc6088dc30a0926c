"""Where a value was printed, and what every edition and load has said of it."""

import json
from collections.abc import Sequence
from datetime import date, datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, select

from loader.writer.load.findings import load_findings
from loader.writer.queries.stream import Selection, among
from loader.writer.schema.joins import (
    ALL_LOADS,
    IS_CURRENT,
    WINNER_FIRST,
    newest_first,
    view_columns,
    with_leaves,
    with_values,
)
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


class Printing(NamedTuple):
    """One cell in one load. The fields up to `doubt` are the columns of the views."""

    report: str
    file: str
    place: str
    cell: str
    indicator_code: str
    indicator_path: str
    unit: str
    territory_code: str | None
    territory_name: str | None
    period: str | None
    value: float | None
    status: str
    raw: str
    title: str
    notes: str | None
    doubt: str | None
    printed_path: tuple[str, ...]
    printed_unit: str
    printed_value: float | None
    factor: float
    edition: date | None
    load: int
    loaded_at: datetime
    current: bool  # its load is the report's current one


class Trace(NamedTuple):
    subject: Printing  # the cell asked for, or else the winning one
    revisions: list[Printing]  # newest edition first, each report's current load before its others
    findings: list[str]  # on the subject's cell

    @property
    def winner(self) -> Printing | None:
        """The one in `observations`. None if the value has gone from the current loads."""
        return next((each for each in self.revisions if each.current), None)


def trace_values(connection: Connection, selection: Selection, limit: int) -> tuple[list[Trace], int]:
    """The first traces, and how many there are in all."""
    conditions = [among(indicators.c.code, selection.indicators)]
    for target, codes in ((territories.c.code, selection.territories), (periods.c.code, selection.periods)):
        if codes is not None:
            conditions.append(among(target, codes))
    groups: dict[tuple[str, ...], list[Printing]] = {}
    for printing in _printings(connection, *conditions):
        groups.setdefault(_key(printing), []).append(printing)
    traces = []
    for _, revisions in sorted(groups.items()):
        asked = [each for each in revisions if not selection.reports or each.report in selection.reports]
        if asked:
            traces.append((next((each for each in asked if each.current), asked[0]), revisions))
    return [_trace(connection, *each) for each in traces[:limit]], len(traces)


def cells_at(connection: Connection, report_ids: Sequence[str], cell: str) -> list[Printing]:
    """The values at this address, in any place of the reports' current loads."""
    return _printings(connection, among(reports.c.name, report_ids), IS_CURRENT, facts.c.cell == cell)


def trace_cell(connection: Connection, subject: Printing) -> Trace:
    alike = _printings(
        connection,
        indicators.c.code == subject.indicator_code,
        territories.c.code == subject.territory_code,
        periods.c.code == subject.period,
    )
    return _trace(connection, subject, [each for each in alike if _key(each) == _key(subject)])


def _key(printing: Printing) -> tuple[str, ...]:
    """With no territory or period, a value can be matched only by its address."""
    key = printing.indicator_code, printing.territory_code or "", printing.period or ""
    return key if all(key) else (*key, printing.report, printing.place, printing.cell)


def _trace(connection: Connection, subject: Printing, revisions: list[Printing]) -> Trace:
    found = load_findings(connection, subject.load, subject.place)
    return Trace(subject, revisions, [f"{f.kind}: {f.message}" for f in found if f.cell == subject.cell])


def _printings(connection: Connection, *conditions: ColumnElement[bool]) -> list[Printing]:
    shared = view_columns(Printing._fields[: Printing._fields.index("printed_path")])
    query = (
        select(*shared, leaves.c.steps, leaves.c.unit, facts.c.value, bindings.c.factor)
        .add_columns(loads.c.edition, loads.c.id, loads.c.loaded_at, IS_CURRENT)
        .select_from(with_values(with_leaves(ALL_LOADS)))
        .where(*conditions)
        .order_by(newest_first(connection), IS_CURRENT.desc(), loads.c.id.desc(), *WINNER_FIRST)
    )
    steps = len(shared)
    return [
        Printing._make((*row[:steps], tuple(json.loads(row[steps])), *row[steps + 1 :]))
        for row in connection.execute(query)
    ]
