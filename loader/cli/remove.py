"""`statload remove` and `restore`."""

import shlex
from typing import TYPE_CHECKING, Annotated

import typer

from loader.cli.options import Config, Db
from loader.cli.reporting import printable

if TYPE_CHECKING:
    from loader.project import Project

Report = Annotated[
    str,
    typer.Argument(metavar="REPORT", help="A report's id or path, a part of one, or a folder of reports."),
]


def remove(
    report: Report,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Name the reports and change nothing.")] = False,
    config: Config = None,
    db: Db = None,
) -> None:
    """Take a report's values out of the database's views. `restore` brings them back."""
    from loader.pipeline import removal
    from loader.project import open_project

    project = open_project(config, db)
    names = removal.remove(project, report, dry_run=dry_run)
    for name in names:
        print(printable(f"{'Would remove' if dry_run else 'Removed'} {name}"))
    if not dry_run and removal.removed_reports(project).keys() & names:
        print(printable(f"To undo it: statload restore {shlex.quote(report if names[1:] else names[0])}"))
        _remind(project)


def restore(report: Report, config: Config = None, db: Db = None) -> None:
    """Bring back a removed report."""
    from loader.pipeline import removal
    from loader.project import open_project

    project = open_project(config, db)
    for name in removal.restore(project, report):
        print(printable(f"Restored {name}"))
    _remind(project)


def _remind(project: "Project") -> None:
    if project.config.targets:
        print("Your tables follow at the next `statload publish` or `statload run`.")
