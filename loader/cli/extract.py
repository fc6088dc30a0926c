"""`statload extract`."""

import re
import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from loader.cli.options import Config, Jobs, Language, Password, Paths, RulePacks, Territory
from loader.cli.reporting import Complaints
from loader.errors import ConfigError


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
    language: Language = None,
    rules: RulePacks = None,
    jobs: Jobs = None,
    password: Password = None,
    draw: Annotated[
        str | None,
        typer.Option(
            metavar="STAGE", help="Draw a stage of layout, such as tables, onto each page as a PNG."
        ),
    ] = None,
    pages: Annotated[str | None, typer.Option(metavar="LIST", help="The pages to draw, as in 3,7-9.")] = None,
    config: Config = None,
) -> None:
    """Write out the tables of documents, with no database."""
    from loader.mapping import load_mapping
    from loader.pipeline.drawing import Drawer
    from loader.pipeline.extracting import Extractor
    from loader.pipeline.settings import report_context
    from loader.project import open_project

    project, complaints = open_project(config), Complaints()
    if draw is not None:
        if out is None:
            raise ConfigError("--draw writes pictures", "give a folder with --out")
        Drawer(draw, out, _numbers(pages), jobs, password).draw(project, paths, complaints)
    elif pages is not None:
        raise ConfigError("--pages goes with --draw")
    else:
        packs = project.rules(rules or [])
        files = project.mapping_files() if format in ("csv", "fni") else []
        mapping = load_mapping(files, packs) if files else None
        extractor = Extractor(
            packs, report_context(packs, territory), format, jobs, password, language, mapping
        )
        extractor.extract(project, paths, out or _Printer(), complaints)
    raise typer.Exit(complaints.exit_status)


def _numbers(pages: str | None) -> frozenset[int] | None:
    if pages is None:
        return None
    numbers: set[int] = set()
    for part in pages.split(","):
        match = re.fullmatch(r"\s*([1-9]\d{0,5})(?:[-–]([1-9]\d{0,5}))?\s*", part)
        if not match or not (span := range(int(match[1]), int(match[2] or match[1]) + 1)):
            raise ConfigError(f"'{pages}' is not a list of pages", "write it as 3,7-9")
        numbers.update(span)
    return frozenset(numbers)


class _Printer:
    """UTF-8 whatever the locale, with a blank line between texts."""

    def __init__(self) -> None:
        self._separator = ""

    def __call__(self, text: str) -> None:
        ending = "" if text.endswith("\n") else "\n"
        sys.stdout.buffer.write(f"{self._separator}{text}{ending}".encode(errors="replace"))
        sys.stdout.buffer.flush()
        self._separator = "\n"
