"""`statload load`."""

import typer

from loader.cli.news import announce
from loader.cli.options import (
    Cluster,
    Config,
    Db,
    Force,
    Jobs,
    Language,
    Password,
    Paths,
    RulePacks,
    StrictChecks,
    StrictMapping,
    Territory,
)
from loader.cli.reporting import Progress, summary


def load(
    paths: Paths,
    db: Db = None,
    territory: Territory = None,
    language: Language = None,
    rules: RulePacks = None,
    jobs: Jobs = None,
    cluster: Cluster = None,
    force: Force = False,
    strict_mapping: StrictMapping = None,
    strict_checks: StrictChecks = None,
    password: Password = None,
    config: Config = None,
) -> None:
    """Load documents into the database."""
    from loader.pipeline.loading import Loader
    from loader.project import open_project

    loader = Loader(open_project(config, db), jobs, force, strict_mapping, strict_checks, password, cluster)
    with Progress() as progress:
        result = loader.load(paths, progress, territory, rules or [], language)
    print(summary(result))
    announce(loader.project, result)
    raise typer.Exit(progress.exit_status)
