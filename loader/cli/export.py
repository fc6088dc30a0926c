"""`statload export`."""

import sys
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from loader.cli.options import Config, Db
from loader.errors import ConfigError


def _filter(flag: str, metavar: str, about: str) -> Any:
    return typer.Option(flag, flag[1:3], metavar=metavar, help=f"{about} Repeatable.")


def export(
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]",
            dir_okay=False,
            help="Ends in .csv, .xlsx, .parquet or .sdmx.csv. Default: CSV on standard output.",
        ),
    ] = None,
    indicator: Annotated[
        list[str] | None, _filter("--indicator", "CODE_OR_WORDS", "An indicator, with all below it.")
    ] = None,
    territory: Annotated[
        list[str] | None, _filter("--territory", "NAME_OR_CODE", "A territory, or a level such as subjects.")
    ] = None,
    period: Annotated[
        list[str] | None, _filter("--period", "PERIOD", "2020, 2020-Q1, 2015..2020 or 2015.. and on.")
    ] = None,
    report: Annotated[
        list[str] | None, _filter("--report", "REPORT", "A report's id, file or folder.")
    ] = None,
    vintages: Annotated[
        bool, typer.Option("--vintages", help="Every edition's figures, not only the newest.")
    ] = False,
    wide: Annotated[bool, typer.Option("--wide", help="A column for each period.")] = False,
    across: Annotated[
        Literal["period", "territory", "indicator"] | None,
        typer.Option(help="Wide, with a column for each of these."),
    ] = None,
    panel: Annotated[
        bool, typer.Option("--panel", help="A row for each territory and year, a column for each indicator.")
    ] = False,
    format: Annotated[
        Literal["csv", "xlsx", "parquet", "sdmx"] | None, typer.Option(help="Default: by the file's name.")
    ] = None,
    config: Config = None,
    db: Db = None,
) -> None:
    """Write values out as CSV, XLSX, Parquet or SDMX-CSV."""
    from loader.export.selection import Filters
    from loader.export.values import export_values
    from loader.project import open_project

    file = None if file == Path("-") else file
    if file is None and format in ("xlsx", "parquet"):
        raise ConfigError(f"{format} is not text", f"name a file, such as values.{format}")
    filters = Filters(indicator or (), territory or (), period or (), report or (), vintages)
    layout = across or ("period" if wide else None)
    target = file or sys.stdout.buffer
    done = export_values(open_project(config, db).db, target, filters, format, layout, panel)
    sys.stdout.buffer.flush()
    if file:
        sheets = f", on {done.sheets} sheets" if done.sheets > 1 else ""
        print(f"Wrote {done.values:,} value{'s' * (done.values != 1)} to {file}{sheets}", file=sys.stderr)
    for remark in done.remarks:
        _warn(remark)
    if done.unkeyed:
        _warn(f"left out {done.unkeyed:,} with no period or no key of their own; other formats keep them")
    elif not done.values:
        hint = "; --vintages adds those that a newer edition replaced" if report and not vintages else ""
        _warn(f"no value passes the filters{hint}")
    if done.truncated:
        _warn(f"cut {done.truncated:,} of the texts to the 32,767 characters that an Excel cell holds")


def _warn(message: str) -> None:
    print(f"warning: {message}", file=sys.stderr)
