"""`statload extract`."""

import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from loader.cli.options import Config, Jobs, Paths, RulePacks, Territory
from loader.cli.reporting import Complaints


def extract(
    paths: Paths,
    format: Annotated[
        Literal["json", "xml", "csv", "fni"],
        typer.Option(help="json and xml give the tables as read; csv and fni, their relations."),
    ] = "json",
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", file_okay=False, help="Write files here instead of standard output."),
    ] = None,
    territory: Territory = None,
    rules: RulePacks = None,
    jobs: Jobs = None,
    config: Config = None,
) -> None:
    """Write out the tables of documents, with no database."""
    from loader.pipeline.extracting import Extractor
    from loader.pipeline.settings import report_context
    from loader.project import open_project

    packs, complaints = open_project(config).rules(rules or []), Complaints()
    extractor = Extractor(packs, report_context(packs, territory), format, jobs)
    extractor.extract(paths, out or _Printer(), complaints)
    raise typer.Exit(complaints.exit_status)


class _Printer:
    """UTF-8 whatever the locale, with a blank line between texts."""

    def __init__(self) -> None:
        self._separator = ""

    def __call__(self, text: str) -> None:
        ending = "" if text.endswith("\n") else "\n"
        sys.stdout.buffer.write(f"{self._separator}{text}{ending}".encode(errors="replace"))
        sys.stdout.buffer.flush()
        self._separator = "\n"
