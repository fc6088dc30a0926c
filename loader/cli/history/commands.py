"""`statload rerun`, `rollback`, `history` and `diff`."""

import sys
from typing import Annotated

import typer

from loader.cli.options import Config, Db

Report = Annotated[str, typer.Argument(metavar="REPORT", help="A report's id or path, or a part of one.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show the differences and change nothing.")]
All = Annotated[bool, typer.Option("--all", help="List every difference, not the first few of each kind.")]


def rerun(
    report: Report, dry_run: DryRun = False, full: All = False, config: Config = None, db: Db = None
) -> None:
    """Read one report again, with its corrections, and replace its values."""
    from loader.cli.history.text import difference_lines, show
    from loader.cli.reporting import Complaints
    from loader.pipeline.history import rerun_report, stray_corrections
    from loader.project import open_project

    project, complaints = open_project(config, db), Complaints()
    show((f"warning: {stray}" for stray in stray_corrections(project)), sys.stderr)
    result, difference = rerun_report(project, report, dry_run=dry_run, listener=complaints)
    if difference is None:
        print("Nothing was changed.")
        raise typer.Exit(1)
    show(difference_lines(difference, full))
    counts = f"{result.stored:,} stored, {result.ignored:,} ignored, {result.unread:,} unread"
    counts += f"; {result.doubted:,} doubted" if result.doubted else ""
    print(f"Dry run: nothing was changed ({counts})." if dry_run else f"Loaded: {counts}.")


def rollback(
    report: Report,
    to: Annotated[
        int | None, typer.Option(metavar="LOAD", help="A load's number. Default: the one before the current.")
    ] = None,
    dry_run: DryRun = False,
    full: All = False,
    config: Config = None,
    db: Db = None,
) -> None:
    """Make an earlier load of a report the current one."""
    from loader.cli.history.text import comparison_lines, show
    from loader.pipeline.history import roll_back
    from loader.project import open_project

    comparison = roll_back(open_project(config, db), report, to, dry_run=dry_run)
    show(comparison_lines(comparison, full))
    print(
        "Dry run: nothing was changed." if dry_run else f"Load {comparison.new.loads[0].number} is current."
    )


def history(report: Report, config: Config = None, db: Db = None) -> None:
    """List a report's loads."""
    from loader.cli.history.text import history_lines, show
    from loader.pipeline.history import report_history
    from loader.project import open_project

    show(history_lines(report_history(open_project(config, db), report)))


def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="A report, REPORT@LOAD, a folder or a date.")],
    new: Annotated[
        str | None,
        typer.Argument(metavar="[NEW]", help="The same. Without it: what the report's current load changed."),
    ] = None,
    full: All = False,
    config: Config = None,
    db: Db = None,
) -> None:
    """Show what an edition, a report or a load revised, added and dropped."""
    from loader.cli.history.text import comparison_lines, show
    from loader.pipeline.history import compare_named
    from loader.project import open_project

    show(comparison_lines(compare_named(open_project(config, db), old, new), full))
