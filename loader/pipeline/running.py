"""A run: the project's sources loaded and its targets filled under a lock, with a summary."""

import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from loader.errors import ConfigError, StatloadError
from loader.pipeline.loading import Loader
from loader.pipeline.renaming import recognise
from loader.project import Project
from loader.project.documents import Document
from loader.project.files import read_cache, write_json
from loader.project.naming import location
from loader.project.settling import looks_unfinished
from loader.project.sources import STILL_COPYING, Finder, Report
from loader.results import Listener, LoadResult, PublishResult, ReportResult
from loader.writer.database import Database
from loader.writer.load import runs
from loader.writer.locking import Busy, run_lock

_GONE = "its source no longer holds it; its values stay until `statload remove` takes them out"


def run_project(loader: Loader, listener: Listener, summary: Path | None = None) -> LoadResult:
    """Raises `Busy` while another run is at work on the database."""
    project, started, result = loader.project, time.time(), LoadResult(())
    check_sources(project)
    summary = summary or project.path(project.config.summary)
    try:
        with loader.opened() as (database, finder), run_lock(database):
            result = _load(loader, database, finder, listener)
            if project.config.targets:
                from loader.pipeline.publishing import fill_targets

                result = replace(result, published=tuple(fill_targets(project, database, listener)))
    except StatloadError as error:
        _summarise(summary, started, result, error)
        raise
    _summarise(summary, started, result)
    return result


def check_sources(project: Project) -> None:
    if project.file is None:
        raise ConfigError("there is no config.yaml here", "run `statload init`, or give --config")
    if not project.config.sources:
        raise project.error_at(["sources"], ConfigError("there are no sources", "add some under 'sources'"))


def _load(loader: Loader, database: Database, finder: Finder, listener: Listener) -> LoadResult:
    project = loader.project
    cache = project.state / "skipped.json"
    strays = read_cache(cache)
    loader.strays.update(strays)
    reports = recognise(project, database, finder.configured(project.config.settle), listener)
    current, attempts = runs.current_loads(database), runs.last_attempts(database)
    gone = list(_vanished(project, reports, current))
    for report in gone:
        if attempts.get(report.id) != "missing":
            listener.gone(report.file, _GONE)
    result = loader.load_reports(
        database, [*reports, *gone], listener, _patient if project.config.settle else None
    )
    runs.forget_attempts(database, attempts.keys() - current.keys() - {report.id for report in reports})
    if loader.strays != strays:
        with suppress(OSError):  # without it, stray files are only read again
            write_json(cache, loader.strays)
    return result


def _patient(result: ReportResult) -> ReportResult:
    if result.status == "failed" and looks_unfinished(Path(result.file), result.message):
        return replace(result, status="waiting", message=STILL_COPYING)
    return result


def _vanished(
    project: Project, reports: Sequence[Report], current: dict[str, runs.CurrentLoad]
) -> Iterator[Report]:
    """Reports that a source once gave. An archive or folder that cannot be opened answers for its own."""
    sources = {location(source): source for source in project.config.sources}
    seen = {report.id for report in reports}
    closed = tuple(
        f"{r.file}/" for r in reports if not isinstance(r.item, Document) and r.item.status != "skipped"
    )
    for name, load in current.items():
        source = sources.get(load.options.get("source", ""))
        if source and name not in seen and not load.file.startswith(closed):
            result = ReportResult(file=load.file, status="missing", message=_GONE)
            yield Report(result, source.model_copy(update={"id": None}), None, name)


def _skipped_before(file: Path) -> int:
    """The run that kept them out writes its summary after theirs, and must not hide them."""
    last = read_cache(file)
    count = last.get("skipped_runs", "")
    return int(count) if last.get("status") == "skipped" and count.isdecimal() else 0


def _without_changes(result: PublishResult) -> dict[str, Any]:
    return {key: value for key, value in asdict(replace(result, changes=())).items() if key != "changes"}


def _summarise(file: Path, started: float, result: LoadResult, error: StatloadError | None = None) -> None:
    is_skipped = isinstance(error, Busy)
    summary = {
        "status": "skipped" if is_skipped else "error" if error else "failed" if result.failed else "ok",
        "error": str(error) if error else None,
        "skipped_runs": _skipped_before(file) + is_skipped,
        "started": datetime.fromtimestamp(started, UTC).isoformat(timespec="seconds"),
        "seconds": round(time.time() - started, 3),
        "counts": dict(Counter(report.status for report in result.reports)),
        "stored": result.stored,
        "doubted": result.doubted,
        "reports": [asdict(report) for report in result.reports],
        "targets": [_without_changes(each) for each in result.published],
    }
    try:
        write_json(file, summary)
    except OSError as fault:
        if not error:  # the run's own error matters more
            raise ConfigError(f"the summary cannot be written: {fault.strerror}", file=str(file)) from None
