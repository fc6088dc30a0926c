"""`statload load`."""

from typing import Annotated

import typer

from loader.cli.options import Jobs, Paths, RulePacks, Territory
from loader.cli.reporting import Progress, summary
from loader.pipeline.api import DEFAULT_DB


def load(
    paths: Paths,
    db: Annotated[str, typer.Option(metavar="URL", help="A SQLite or PostgreSQL URL.")] = DEFAULT_DB,
    territory: Territory = None,
    rules: RulePacks = None,
    jobs: Jobs = None,
    force: Annotated[bool, typer.Option("--force", help="Load unchanged documents too.")] = False,
) -> None:
    """Load documents into the database."""
    from loader.pipeline.loading import Loader
    from loader.pipeline.settings import project_rules, report_context

    packs = project_rules(rules or [])
    with Progress() as progress:
        result = Loader(packs, report_context(packs, territory), jobs, force).load(paths, db, progress)
    print(summary(result))
    raise typer.Exit(progress.exit_status)
