"""Giving a report the id and the file that it has after a move."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import Connection, select

from loader.mapping.files import Mapping, load_mapping, stored_mapping
from loader.mapping.paths import is_report
from loader.rules import Rules
from loader.writer.load.indicators import respell
from loader.writer.load.rebinding import applied_content, apply_mapping
from loader.writer.schema.tables import attempts, loads, reports, spellings


class Whereabouts(NamedTuple):
    report: str
    file: str
    source: str | None  # the config's source that covers the file
    path_year: int | None
    found_as: str | None  # the id that the file would give it, if it keeps another


def move_report(connection: Connection, name: str, where: Whereabouts, rules: Rules) -> None:
    """Every load follows, so that an earlier one that is made current again finds its file too."""
    report = connection.execute(select(reports).where(reports.c.name == name)).first()
    if report is None:  # another process has seen the move first
        return
    renamed = reports.update().values(name=where.report, found_as=where.found_as)
    connection.execute(renamed.where(reports.c.id == report.id))
    connection.execute(attempts.delete().where(attempts.c.report.in_([name, where.report])))
    for load in connection.execute(select(loads).where(loads.c.report_id == report.id)).all():
        options = json.loads(load.options or "{}") | {"source": where.source}
        recorded = json.dumps({key: value for key, value in options.items() if value})
        moved = loads.update().values(file=where.file, options=recorded, path_year=where.path_year)
        connection.execute(moved.where(loads.c.id == load.id))
    # The id and the year rank editions, and a mapping may have rules for some ids alone.
    mapping = stored_mapping(applied_content(connection), rules)
    if _scopes(mapping, name) != _scopes(mapping, where.report):
        apply_mapping(connection, mapping)
    spelt = select(spellings.c.indicator_id).where(spellings.c.load_id == report.current_load_id)
    respell(connection, sorted(connection.scalars(spelt)))


def mapping_loses(connection: Connection, files: Sequence[Path], rules: Rules, old: str, new: str) -> bool:
    """Whether a rule applies under the old id and not the new. With no files, the applied mapping goes on."""
    mapping = load_mapping(files, rules)
    if mapping.is_empty:
        mapping = stored_mapping(applied_content(connection), rules)
    return bool(_scopes(mapping, old) - _scopes(mapping, new))


def _scopes(mapping: Mapping, report: str) -> set[str]:
    """The `report` keys that take in this id."""
    said = mapping.said
    keys = {rule.report for rules in (said.bindings, said.aliases, said.moved) for rule in rules}
    return {key for key in keys if key and is_report(key, report)}
