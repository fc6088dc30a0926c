"""`statload run`."""

import sys
from typing import Annotated

import typer

from loader.cli.news import announce
from loader.cli.options import Cluster, Config, Db, Force, Jobs, StrictChecks, StrictMapping, Summary
from loader.cli.reporting import Progress, Troubles, complain
from loader.cli.reporting import summary as describe


def run(
    config: Config = None,
    db: Db = None,
    jobs: Jobs = None,
    cluster: Cluster = None,
    force: Force = False,
    strict_mapping: StrictMapping = None,
    strict_checks: StrictChecks = None,
    summary: Summary = None,
    verbose: Annotated[
        bool | None,
        typer.Option("--verbose/--quiet", help="Tell of more than troubles. Default: only on a terminal."),
    ] = None,
) -> None:
    """Load what has changed among the project's sources, then fill its targets."""
    from loader.pipeline.loading import Loader
    from loader.pipeline.running import run_project
    from loader.project import open_project
    from loader.writer.locking import Busy

    verbose = sys.stdout.isatty() if verbose is None else verbose
    loader = Loader(open_project(config, db), jobs, force, strict_mapping, strict_checks, cluster=cluster)
    try:
        with Progress() if verbose else Troubles() as listener:
            result = run_project(loader, listener, summary)
    except Busy as error:
        complain(f"nothing done: {error}")
        return
    if verbose:
        print(describe(result))
    announce(loader.project, result, quiet=not verbose)
    raise typer.Exit(listener.exit_status)
