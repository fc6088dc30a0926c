"""Workers read the documents while this process writes them."""

from collections import Counter
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from sqlalchemy import Connection

from loader.checks import failures
from loader.errors import DocumentError, StatloadError
from loader.limits import OverLimit
from loader.mapping import Mapping, load_mapping
from loader.mapping.checked import Marks
from loader.mapping.corrections.model import LAPSED
from loader.mapping.moves.finding import Move
from loader.mapping.moves.text import announcement
from loader.pipeline.options import LoadOptions
from loader.pipeline.planning import Job
from loader.pipeline.stages import Task, read_batch
from loader.project.documents import Document
from loader.project.sources import Report
from loader.records.finding import Finding
from loader.results import Listener, ReportResult
from loader.rules import Rules
from loader.workers import CRASHED, TOO_SLOW, in_workers, job_count, jobs_each, unexpected
from loader.writer.database import Database
from loader.writer.history.moves import check_moves
from loader.writer.load.batch import Batch
from loader.writer.load.revisions import check_revisions
from loader.writer.load.runs import finding_counts
from loader.writer.load.store import Store


def read_and_write(
    options: LoadOptions, database: Database, jobs: Sequence[Job], listener: Listener
) -> Iterator[tuple[Report, ReportResult]]:
    project, store, written = options.project, Store(database), False
    # The largest first, or one of them would run alone at the end.
    by_task = {job.task: job for job in sorted(jobs, key=lambda job: -job.document.size)}
    rules = {task.packs: project.rules(task.packs) for task in by_task}
    mapping = load_mapping(project.mapping_files(), project.rules())
    marks = Marks(project.correction_files())
    moves: list[Move] = []
    for each in rules.values():
        store.save_territories(each.territories.all(project.config.territory_language))
    with closing(_read(options, rules, list(by_task.values()))) as batches:
        for task, batch in batches:
            report, document, inputs, _ = by_task[task]
            if isinstance(batch, Batch):
                unchecked = partial(marks.unchecked, report.id, report.file)
                document = document._replace(expected=True)
                yield report, _write(options, store, mapping, document, batch, moves, unchecked)
                written = True
                for lapse in unchecked(finding for finding in batch.findings if finding.kind == LAPSED):
                    listener.warn(f"{report.id}: {lapse.message}")
                continue
            result = document.refused(batch)
            if result.status == "skipped" and _is_final(batch):
                options.strays[inputs.digest] = result.message
            yield report, result
    if moves:
        listener.moved(list(announcement(moves)))
    if written and not options.dry_run:
        store.refresh_statistics()


def _is_final(error: DocumentError) -> bool:
    """Another try, a password or a higher limit would not help."""
    passing = error.cause.startswith((CRASHED, TOO_SLOW)) or "encrypted" in error.cause
    return not passing and not isinstance(error, OverLimit)


def _read(
    options: LoadOptions, rules: dict[tuple[Path, ...], Rules], jobs: Sequence[Job]
) -> Generator[tuple[Task, Batch | DocumentError], None, None]:
    config, tasks = options.project.config, [job.task for job in jobs]
    if address := config.cluster if options.cluster is None else options.cluster:
        from loader.pipeline.cluster import on_cluster

        return on_cluster(address, partial(read_batch, rules, 1), tasks)
    workers = job_count(options.jobs or config.jobs)
    read = partial(read_batch, rules, jobs_each(workers, [job.document.size for job in jobs]))
    return in_workers(read, tasks, workers, seconds=config.limits.seconds)


def _write(
    options: LoadOptions,
    store: Store,
    mapping: Mapping,
    document: Document,
    batch: Batch,
    moves: list[Move],
    unchecked: Callable[[Sequence[Finding]], list[Finding]],
) -> ReportResult:
    """It adds to `moves`, even if the report is kept out: they may be the reason."""
    configured = options.project.config.strict
    strict_mapping = configured.mapping if options.strict_mapping is None else options.strict_mapping
    strict_checks = configured.checks if options.strict_checks is None else options.strict_checks
    findings: Counter[str] = Counter()

    def inspect(connection: Connection, load_id: int, replaced_load_id: int | None) -> None:
        revisions = check_revisions(connection, load_id)
        if strict_checks:
            _refuse_failures(unchecked(revisions))
        moves.extend(check_moves(connection, mapping.rules, load_id, replaced_load_id))
        findings.update(finding_counts(connection, load_id))
        if options.inspect:
            options.inspect(connection, load_id, replaced_load_id)

    try:
        if strict_checks:
            _refuse_failures(unchecked(batch.findings))
        store.write(batch, mapping, strict=strict_mapping, inspect=inspect, dry_run=options.dry_run)
    except DocumentError as error:
        return document.refused(error)
    except StatloadError:
        raise
    except Exception as error:
        return document.refused(unexpected(error))
    return ReportResult(
        file=document.name,
        status="loaded",
        tables=len(batch.tables),
        stored=batch.stored,
        ignored=batch.ignored.total(),
        unread=batch.unread,
        findings=dict(findings),
        doubted=batch.doubted,
    )


def _refuse_failures(findings: Sequence[Finding]) -> None:
    if failed := failures(findings):
        first, count = failed[0], f" (the first of {len(failed)})" if len(failed) > 1 else ""
        cause = f"kept out by the check {first.kind}{count}: {first.message}"
        raise DocumentError(
            cause, "correct it, or pass --no-strict-checks", place=first.place, cell=first.cell
        )
