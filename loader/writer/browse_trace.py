"""Where a value was printed, and what every edition and load has said of it."""

import json
from collections.abc import Sequence
from datetime import date, datetime
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, Double, func, literal_column, select, text

from loader.writer import tables
from loader.writer.queries_stream import Selection, among
from loader.writer.tables import bindings, facts, indicators, leaves, loads, periods, reports, territories
from loader.writer.views import COLUMNS, newest_first


class Printing(NamedTuple):
    """One cell in one load. The fields up to `notes` are the columns of the views."""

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
    current = loads.c.id == reports.c.current_load_id
    return _printings(connection, among(reports.c.name, report_ids), current, facts.c.cell == cell)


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
    found = tables.findings.c
    query = select(found.kind, found.message).order_by(found.id)
    query = query.where(
        found.load_id == subject.load, found.place == subject.place, found.cell == subject.cell
    )
    return Trace(subject, revisions, [f"{kind}: {message}" for kind, message in connection.execute(query)])


def _printings(connection: Connection, *conditions: ColumnElement[bool]) -> list[Printing]:
    current = loads.c.id == reports.c.current_load_id
    named, converted = territories.alias("named"), tables.conversions.c
    conversion = (converted.factor == bindings.c.factor) & (converted.printed == facts.c.value)
    shared: list[ColumnElement[Any]] = [
        literal_column(COLUMNS[name], Double if name == "value" else None).label(name)
        for name in Printing._fields
        if name in COLUMNS
    ]
    query = (
        select(*shared, leaves.c.steps, leaves.c.unit, facts.c.value, bindings.c.factor)
        .add_columns(loads.c.edition, loads.c.id, loads.c.loaded_at, current)
        .select_from(reports)
        .join(loads, loads.c.report_id == reports.c.id)
        .join(tables.printed_tables, tables.printed_tables.c.load_id == loads.c.id)
        .join(leaves, leaves.c.table_id == tables.printed_tables.c.id)
        .join(bindings, bindings.c.leaf_id == leaves.c.id)
        .join(indicators, indicators.c.id == bindings.c.indicator_id)
        .join(facts, facts.c.leaf_id == leaves.c.id)
        .outerjoin(tables.conversions, conversion)
        .outerjoin(named, named.c.id == func.coalesce(bindings.c.territory_id, facts.c.territory_id))
        .outerjoin(territories, territories.c.id == func.coalesce(named.c.stands_for_id, named.c.id))
        .outerjoin(periods, periods.c.id == facts.c.period_id)
        .outerjoin(tables.note_sets, tables.note_sets.c.id == facts.c.note_set_id)
        .where(*conditions)
        .order_by(text(newest_first(connection.dialect.name)), current.desc(), loads.c.id.desc())
        .order_by(facts.c.value.is_(None), facts.c.leaf_id, facts.c.ordinal)
    )
    steps = len(shared)
    return [
        Printing._make((*row[:steps], tuple(json.loads(row[steps])), *row[steps + 1 :]))
        for row in connection.execute(query)
    ]
