"""Removing reports from the database, and bringing them back."""

from collections.abc import Mapping
from pathlib import Path

from loader.errors import ConfigError
from loader.project import Project
from loader.project.documents import absolute, path_name
from loader.writer.history.loads import attempted
from loader.writer.history.names import find_report
from loader.writer.history.removal import put_back, removed_files, take_out
from loader.writer.queries.inventory import read_reports, snapshot
from loader.writer.schema.migrate import open_database


def remove(project: Project, report: str, *, dry_run: bool = False) -> list[str]:
    """Takes a report, or all those of a folder or an archive, out of the views. Gives their ids."""
    with (
        open_database(project.db) as database,
        database.transaction("snapshot" if dry_run else "write") as connection,
    ):
        removed = removed_files(connection)
        present = attempted(connection) | read_reports(connection)
        # The removed are searched too, or a repeated command could hit a report with a similar name.
        names = [name for name in _named(present | removed, report) if name not in removed]
        if not names:
            raise ConfigError(f"'{report}' is already removed", "`statload restore` brings it back")
        for name in () if dry_run else names:
            take_out(connection, name)
    return names


def restore(project: Project, report: str) -> list[str]:
    """Undoes `remove`, without reading a document. Gives the reports' ids."""
    with open_database(project.db) as database, database.transaction("write") as connection:
        removed = removed_files(connection)
        try:
            found = _named(read_reports(connection) | removed, report)
        except ConfigError:  # a name that fits several reports may fit only one removed
            found = _named(removed, report)
        names = [name for name in found if name in removed]
        if not names:
            raise ConfigError(f"'{report}' is not removed", "`statload status` lists the reports")
        for name in names:
            put_back(connection, name)
    return names


def removed_reports(project: Project) -> dict[str, str]:
    """Each removed report's file, by its id."""
    with snapshot(project.db) as connection:
        return removed_files(connection)


def _named(files: Mapping[str, str], text: str) -> list[str]:
    """The reports in the folder or archive that has this path or id, or else the one that the text names."""
    if text.strip("/") and text not in files:
        prefix, folder = f"{text.rstrip('/')}/", f"{path_name(absolute(Path(text)))}/"
        if inside := [
            name for name, file in files.items() if name.startswith(prefix) or file.startswith(folder)
        ]:
            return sorted(inside)
    return [find_report(files, text)]
