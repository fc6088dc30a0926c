"""`statload explain`."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from loader.cli.options import Config, Language, Password, RulePacks, Territory
from loader.cli.reporting import complain, printable
from loader.errors import DocumentError

if TYPE_CHECKING:
    from loader.pipeline.explaining import Explanation


def explain(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False, help="A document.")],
    cell: Annotated[str, typer.Option("--cell", metavar="CELL", help="An address such as B7 or R7C2.")],
    place: Annotated[
        str | None,
        typer.Option("--place", metavar="PLACE", help="A sheet's name, or a page's or table's number."),
    ] = None,
    territory: Territory = None,
    language: Language = None,
    rules: RulePacks = None,
    password: Password = None,
    config: Config = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of text.")] = False,
) -> None:
    """Show how one cell is read, on what evidence, and what came second."""
    from loader.pipeline.explaining import Flags, explain_file
    from loader.project import open_project

    if place is None and "!" in cell:  # as `trace` and `diff` print it
        place, _, cell = cell.rpartition("!")
    flags = Flags(territory, rules or (), language, password)
    try:
        found = explain_file(open_project(config), file, place, cell, flags)
    except DocumentError as error:
        complain(f"failed: {error}")
        raise typer.Exit(1) from None
    if as_json:
        print(json.dumps(found._asdict() | {"reasons": [each._asdict() for each in found.reasons]}, indent=2))
    else:
        print(*(printable(line).rstrip() for line in _lines(found)), sep="\n")


def _lines(found: "Explanation") -> Iterator[str]:
    yield f"{found.place}!{found.cell}  {found.text or '(blank)'}"
    yield ""
    width = max((len(reason.subject) for reason in found.reasons), default=0) + 2
    for reason in found.reasons:
        elsewhere = f"{reason.place}!" if reason.place not in ("", found.place) else ""
        source = f"  [{', '.join(elsewhere + cell for cell in reason.cells)}]" if reason.cells else ""
        yield f"{reason.subject.capitalize():<{width}}{reason.verdict}{source}"
        yield from (f"{'':<{width}}  - {evidence}" for evidence in reason.evidence)
        if reason.runner_up:
            yield f"{'':<{width}}  runner-up: {reason.runner_up}"
