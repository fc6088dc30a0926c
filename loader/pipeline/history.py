"""Re-running, rolling back and comparing reports, each named as a person would name it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal, NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.mapping.corrections import load_corrections
from loader.pipeline.news import News, binder_for, news_between
from loader.project import Project
from loader.results import Listener, ReportResult
from loader.writer.history.differences import Difference, compare
from loader.writer.history.loads import Load, all_loads, attempted, current, numbered, previous, restore
from loader.writer.history.names import Side, files_of, find_report, find_side, loads_of, side_of
from loader.writer.schema.migrate import open_database


class Comparison(NamedTuple):
    old: Side
    new: Side
    difference: Difference
    news: News | None = None


def report_history(project: Project, report: str) -> list[Load]:
    with _transaction(project, "snapshot") as connection:
        return loads_of(all_loads(connection), report)


def compare_named(project: Project, old: str, new: str | None = None) -> Comparison:
    """Compares two named loads or editions.

    With no `new`, it compares the current load, or the one that `REPORT@LOAD` names, with the one it
    replaced.
    """
    with _transaction(project, "snapshot") as connection:
        history = all_loads(connection)
        first = find_side(history, old)
        if new is not None:
            return _with_news(project, connection, first, find_side(history, new))
        if len(first.loads) > 1:
            raise ConfigError(f"'{old}' is several reports", "name a second edition to compare it with")
        load = first.loads[0]
        return _with_news(project, connection, side_of(previous(history[load.report], load)), side_of(load))


def rerun_report(
    project: Project, report: str, *, dry_run: bool, listener: Listener | None = None
) -> tuple[ReportResult, Difference | None]:
    """There is no difference if the report failed."""
    from loader.pipeline.rerun import reload_report

    found: list[Difference] = []

    def inspect(connection: Connection, load_id: int, replaced_id: int | None) -> None:
        found.append(compare(connection, [] if replaced_id is None else [replaced_id], [load_id]))

    name = find_report(_known(project), report)
    result = reload_report(project, name, dry_run=dry_run, inspect=inspect, listener=listener)
    return result, found[0] if found and result.status != "failed" else None


def roll_back(project: Project, report: str, to: int | None = None, *, dry_run: bool = False) -> Comparison:
    with _transaction(project, "snapshot" if dry_run else "write") as connection:
        loads = loads_of(all_loads(connection), report)
        now = current(loads)
        target = previous(loads, now) if to is None else numbered(loads, to)
        if not dry_run:
            restore(connection, loads, target)
        return _compared(connection, side_of(now), side_of(target))


def stray_corrections(project: Project) -> list[ConfigError]:
    return load_corrections(project.correction_files()).strays(_known(project))


def _known(project: Project) -> dict[str, str]:
    """A report that failed its first load can be corrected and re-run too."""
    with _transaction(project, "snapshot") as connection:
        return attempted(connection) | files_of(all_loads(connection))


def _compared(connection: Connection, old: Side, new: Side) -> Comparison:
    before, after = ([load.id for load in side.loads] for side in (old, new))
    return Comparison(old, new, compare(connection, before, after))


def _with_news(project: Project, connection: Connection, old: Side, new: Side) -> Comparison:
    """Two readings of one file differ in their cells' labels, which the difference itself lists."""
    comparison = _compared(connection, old, new)
    if {load.source_sha256 for load in old.loads} == {load.source_sha256 for load in new.loads}:
        return comparison
    news = news_between(connection, binder_for(project, connection), old.loads, new.loads)
    return comparison._replace(news=news)


@contextmanager
def _transaction(project: Project, purpose: Literal["snapshot", "write"]) -> Iterator[Connection]:
    """Unlike a load, it makes no database where there is none."""
    with open_database(project.db) as database, database.transaction(purpose) as connection:
        yield connection
