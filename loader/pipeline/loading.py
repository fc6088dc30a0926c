"""Loading reports: those that have changed are read and written, and every outcome is recorded."""

from collections.abc import Callable, Collection, Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from loader.errors import ConfigError, DocumentError
from loader.pipeline.options import LoadOptions
from loader.pipeline.planning import Job, Planner
from loader.pipeline.renaming import recognise
from loader.project.documents import Document, absolute, path_name
from loader.project.sources import Finder, Report
from loader.results import Listener, LoadResult, ReportResult
from loader.writer.database import Database
from loader.writer.load import runs
from loader.writer.locking import lock_file
from loader.writer.schema.migrate import open_database


@dataclass(frozen=True, slots=True)
class Loader(LoadOptions):
    def load(
        self,
        paths: Sequence[Path],
        listener: Listener,
        territory: str | None = None,
        packs: Sequence[Path] = (),
        language: str | None = None,
    ) -> LoadResult:
        """The territory, the packs and the language given go before those of the config."""
        with self.opened() as (database, finder):
            reports = [with_flags(report, territory, packs, language) for report in finder.named(paths)]
            reports = recognise(self.project, database, reports, listener)
            return self.load_reports(
                database, reports, listener, named={path_name(absolute(p)) for p in paths}
            )

    @contextmanager
    def opened(self) -> Iterator[tuple[Database, Finder]]:
        if self.jobs is not None and self.jobs < 1:
            raise ConfigError(f"jobs is {self.jobs}", "give 1 or more")
        project = self.project
        with (
            open_database(project.db, create=True) as database,
            TemporaryDirectory(prefix="statload-") as scratch,
        ):
            own = [*database.files, *map(lock_file, database.files[:1]), *project.own_files()]
            yield database, Finder(project, Path(scratch), set(map(absolute, own)))

    def load_reports(
        self,
        database: Database,
        reports: Sequence[Report],
        listener: Listener,
        review: Callable[[ReportResult], ReportResult] | None = None,
        named: Collection[str] = (),
    ) -> LoadResult:
        """`review` may change a result before it is recorded. A `named` file loads even if removed."""
        attempts, results = runs.last_attempts(database), []
        listener.begin(len(reports))
        with closing(self._outcomes(database, reports, listener, named)) as outcomes:
            for report, outcome in outcomes:
                result = replace(review(outcome) if review else outcome, report=report.id)
                if not self.dry_run and _is_news(result, attempts.get(result.report)):
                    runs.record_attempt(database, result.report, result.file, result.status, result.message)
                listener.done(result)
                results.append(result)
        return LoadResult(tuple(sorted(results, key=lambda result: result.file)))

    def _outcomes(
        self, database: Database, reports: Sequence[Report], listener: Listener, named: Collection[str]
    ) -> Generator[tuple[Report, ReportResult], None, None]:
        current, planner = runs.current_loads(database), Planner(self.project, self.password)
        removed = runs.removed_loads(database)
        plans = [(report, self._plan(planner, report, current.get(report.id))) for report in reports]
        plans = [
            (r, plan if r.file in named else _unless_removed(plan, removed.get(r.id))) for r, plan in plans
        ]
        yield from ((report, plan) for report, plan in plans if isinstance(plan, ReportResult))
        if planner.corrections:
            known = {name: load.file for name, load in (current | removed).items()}
            known |= {report.id: report.file for report in reports}
            for warning in planner.corrections.strays(known):
                listener.warn(str(warning))
        if jobs := [plan for _, plan in plans if not isinstance(plan, ReportResult)]:
            from loader.pipeline.writing import read_and_write

            yield from read_and_write(self, database, jobs, listener)
        if language := self.project.config.territory_language:
            from loader.writer.load.territories import rename

            with database.transaction("write") as connection:
                rename(connection, self.project.rules(), language)

    def _plan(self, planner: Planner, report: Report, current: runs.CurrentLoad | None) -> Job | ReportResult:
        if not isinstance(report.item, Document):
            return report.item
        document = report.item._replace(expected=True) if current else report.item
        try:
            if not current:  # before its bytes are read for their digest
                self.project.config.limits.check("file_mb", document.size)
            inputs = planner.inputs(report, document)
        except DocumentError as error:
            return document.refused(error)
        if not self.force and not document.expected and inputs.digest in self.strays:
            return document.refused(DocumentError(self.strays[inputs.digest]))
        origin = planner.origin(report, inputs, current)
        if not self.force and current and current.fingerprint == origin.fingerprint:
            return ReportResult(file=document.name, status="unchanged")
        return Job(report, document, inputs, planner.task(report, document, origin))


def with_flags(report: Report, territory: str | None, packs: Sequence[Path], language: str | None) -> Report:
    source = report.source
    rules = (*(str(absolute(pack)) for pack in packs), *source.rules)
    flags = {"territory": territory, "language": language, "rules": rules}
    given = {key: value for key, value in flags.items() if value is not None}
    return replace(report, source=source.model_copy(update=given))


def _unless_removed(plan: Job | ReportResult, removed: runs.CurrentLoad | None) -> Job | ReportResult:
    """It stays out under any rules and any release. Other bytes are another document, and load."""
    if isinstance(plan, Job) and removed and removed.source_sha256 == plan.inputs.source_sha256:
        return ReportResult(
            file=plan.document.name, status="removed", message="`statload restore` brings it back"
        )
    return plan


def _is_news(result: ReportResult, last_status: str | None) -> bool:
    """A run with nothing to do writes nothing."""
    if result.status == "unchanged":
        return last_status not in ("loaded", "unchanged")
    return result.status not in ("skipped", "removed") and not (result.status == last_status == "missing")
