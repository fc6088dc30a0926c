"""The arguments that commands share."""

from pathlib import Path
from typing import Annotated

import typer

# An unreadable file fails alone, so the parser must not refuse it.
Paths = Annotated[
    list[Path], typer.Argument(metavar="PATH...", readable=False, help="Documents, or folders of them.")
]
Territory = Annotated[
    str | None,
    typer.Option(metavar="NAME_OR_CODE", help="Whose report it is, for tables that name no territory."),
]
Language = Annotated[
    str | None,
    typer.Option(metavar="CODE", help="The documents' language, such as de, or ru+en. Default: detected."),
]
RulePacks = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="PATH", help="A YAML rule pack of your own, or a folder. Repeatable."),
]
Jobs = Annotated[
    int | None,
    typer.Option(metavar="N", min=1, help="Documents to read at once. Default: one a core, up to 8."),
]
Cluster = Annotated[
    str | None,
    typer.Option(metavar="ADDRESS", help="A Dask scheduler, whose workers read the documents."),
]
Config = Annotated[
    Path | None,
    typer.Option("--config", metavar="FILE", help="The project's config.yaml. Default: the nearest one."),
]
Db = Annotated[
    str | None,
    typer.Option("--db", metavar="URL", help="A SQLite or PostgreSQL URL. Default: the project's database."),
]
Password = Annotated[
    str | None,
    typer.Option(
        metavar="TEXT", help="For encrypted files. STATLOAD_PASSWORD keeps it off the command line."
    ),
]
Force = Annotated[bool, typer.Option("--force", help="Load unchanged documents too.")]
Summary = Annotated[
    Path | None, typer.Option("--summary", metavar="FILE", help="Write the run's JSON summary here.")
]
StrictMapping = Annotated[
    bool | None,
    typer.Option("--strict-mapping/--no-strict-mapping", help="Keep out a report with unmapped leaves."),
]
StrictChecks = Annotated[
    bool | None,
    typer.Option("--strict-checks/--no-strict-checks", help="Keep out a report that fails a check."),
]
