"""Loading one report again, from wherever it came."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.pipeline.loading import Loader
from loader.project import Project
from loader.project.config import Source
from loader.project.documents import Document
from loader.project.naming import location
from loader.project.sources import Finder, Report
from loader.results import Listener, ReportResult
from loader.writer.history.loads import attempted
from loader.writer.load.runs import CurrentLoad, current_loads
from loader.yamlfile import did_you_mean


def reload_report(
    project: Project,
    report: str,
    *,
    dry_run: bool,
    inspect: Callable[[Connection, int, int | None], None],
    listener: Listener | None = None,
) -> ReportResult:
    """Loads a report even if it is unchanged.

    `inspect` runs inside the transaction, with the new and the replaced load's id.
    """
    loader = Loader(project, force=True, dry_run=dry_run, inspect=inspect)
    with loader.opened() as (database, finder):
        loads = current_loads(database)
        current = loads.get(report)
        configured = finder.configured(only=_likely_sources(project, current))
        found = next((each for each in configured if each.id == report), None)
        if found is None:
            if current is None:
                with database.transaction("read") as connection:
                    file = attempted(connection).get(report)
                current = CurrentLoad(file, "", None, {}) if file else None  # tried, but never loaded
            if current is None:
                known = [*loads, *(each.id for each in configured)]
                raise ConfigError(f"there is no report '{report}'", did_you_mean(report, known))
            found = _as_recorded(finder, report, current, configured)
        if isinstance(found.item, Document):
            found = replace(found, item=found.item._replace(expected=True))
        return loader.load_reports(database, [found], listener or Listener()).reports[0]


def _likely_sources(project: Project, current: CurrentLoad | None) -> list[int] | None:
    """Spares the downloads that belong to other reports."""
    if current is None:
        return None
    own = current.options.get("source")
    return [n for n, source in enumerate(project.config.sources) if source.path or location(source) == own]


def _as_recorded(finder: Finder, name: str, load: CurrentLoad, configured: list[Report]) -> Report:
    """The file and the options of its current load. The file may be a member of an archive."""
    source = Source.model_validate({"path": "."} | {k: v for k, v in load.options.items() if k != "source"})
    candidates = list(configured)
    if "://" not in load.file:
        files = [
            path for file in (finder.project.root / name, Path(load.file)) for path in (file, *file.parents)
        ]
        candidates += finder.named([path for path in files if path.is_file()])
    for found in candidates:
        if found.id == name or found.file == load.file:
            return Report(found.item, source, None, name)
    closed = (r.item for r in candidates if load.file.startswith(f"{r.file}/"))
    cause = next((r.message for r in closed if isinstance(r, ReportResult)), "its source no longer holds it")
    return Report(ReportResult(file=load.file, status="failed", message=cause), source, None, name)
