"""Trying an edit of the corrections on its report, and saving it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory

from sqlalchemy import Connection

from loader.errors import DocumentError
from loader.mapping.corrections.edits import Edit
from loader.pipeline.rerun import reload_report
from loader.project import Project
from loader.writer.database import Database
from loader.writer.history.differences import Difference, compare
from loader.writer.history.loads import Load, all_loads, current
from loader.writer.load.runs import last_attempts, record_attempt
from loader.writer.locking import run_lock


class RerunFailed(DocumentError):
    """The report does not load with the edit."""


@dataclass(frozen=True)
class _Draft(Project):
    """The project with copies in place of its corrections files."""

    copies: tuple[Path, ...] = ()

    def correction_files(self) -> list[Path]:
        return list(self.copies)


def current_loads(project: Project) -> dict[str, Load]:
    with Database(project.db) as database, database.transaction("read") as connection:
        return {report: current(loads) for report, loads in all_loads(connection).items()}


@contextmanager
def locked(project: Project) -> Iterator[Database]:
    """Raises `Busy` at once, where a load would wait for its turn."""
    with Database(project.db) as database, run_lock(database):
        yield database


def try_edit(project: Project, load: Load, edit: Edit) -> Difference:
    with TemporaryDirectory(prefix="statload-") as folder:
        copies = {file: Path(folder, file.name) for file in [*project.correction_files(), *edit.files]}
        for file in filter(Path.exists, copies):
            copyfile(file, copies[file])
        edit.apply(copies)
        own = tuple(filter(Path.exists, copies.values()))
        draft = _Draft(project.root, project.file, project.config, project.given_db, copies=own)
        try:
            return _rerun(draft, load, dry_run=True)
        except RerunFailed as error:
            raise RerunFailed(error.cause.replace(folder, str(edit.file.parent))) from None


def save_edit(project: Project, database: Database, load: Load, edit: Edit) -> Difference:
    was_sound = last_attempts(database).get(load.report) != "failed"
    try:
        with edit.applied():
            # The rules are compiled anew, since a pack may have been edited while the page was served.
            return _rerun(replace(project, _rules={}), load, dry_run=False)
    except RerunFailed:
        if was_sound:  # the correction that failed it is gone
            record_attempt(database, load.report, load.file, "unchanged", "")
        raise


def _rerun(project: Project, load: Load, dry_run: bool) -> Difference:
    found: list[Difference] = []

    def inspect(connection: Connection, new: int, _: int | None) -> None:
        if all_loads(connection)[load.report][-1].source_sha256 != load.source_sha256:
            raise DocumentError("the source has changed since it was loaded", "load it again first")
        found.append(compare(connection, [load.id], [new]))

    result = reload_report(project, load.report, dry_run=dry_run, inspect=inspect)
    if result.status != "loaded":
        raise RerunFailed(result.message)
    return found[0]
