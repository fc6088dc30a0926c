"""Exporting stored values: from filters, through a layout, to a file."""

import codecs
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO, Literal, NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.export.panel import read_panel
from loader.export.selection import Filters, select
from loader.export.sheets.csv import write_csv
from loader.export.sheets.layouts import long, wide
from loader.export.sheets.model import Sheet
from loader.export.sheets.parquet import write_parquet
from loader.export.sheets.sdmx import sdmx
from loader.export.tree import Tree
from loader.saving import replacing, unwritable
from loader.writer.queries.inventory import read_outline
from loader.writer.queries.stream import Dimension, Selection
from loader.writer.schema.migrate import open_database

Format = Literal["csv", "xlsx", "parquet", "sdmx"]

_NAMED = re.compile(r"(\w+)=(.+)")
_ENDINGS: dict[str, Format] = {".sdmx.csv": "sdmx", ".csv": "csv", ".xlsx": "xlsx", ".parquet": "parquet"}


class Exported(NamedTuple):
    values: int
    unkeyed: int  # left out of an SDMX message
    truncated: int  # texts too long for an Excel cell
    sheets: int
    remarks: list[str]  # on filters that match nothing or several things


def export_values(
    db: str,
    target: Path | BinaryIO,
    filters: Filters,
    format: Format | None = None,
    across: Dimension | None = None,
    panel: bool = False,
) -> Exported:
    """Wide if `across` is given. A file is replaced only once its successor is complete."""
    format = format or (_format_of(target) if isinstance(target, Path) else "csv")
    if format == "sdmx" and across:
        raise ConfigError("SDMX-CSV has no wide layout", "leave out --wide and --across")
    if panel and (across or format == "sdmx"):
        raise ConfigError("a panel has a layout of its own", "leave out --wide, --across and SDMX")
    tally: Counter[str] = Counter()
    remarks: list[str] = []
    output = _replacing(target) if isinstance(target, Path) else nullcontext(target)
    with output as file, open_database(db) as database, database.transaction("stream") as connection:
        if panel:
            sheet = _panel(connection, filters, tally, remarks)
        else:
            selection = select(connection, Tree(read_outline(connection)), filters, remarks.append)
            sheet = _sheet(connection, selection, format, across, tally)
        if format == "xlsx":
            from loader.export.sheets.xlsx import write_xlsx

            write_xlsx(sheet, file, tally)
        elif format == "parquet":
            write_parquet(sheet, file)
        else:
            if format == "csv" and isinstance(target, Path):
                file.write(codecs.BOM_UTF8)  # or Excel reads it in the system's code page
            write_csv(sheet, file)
    return Exported(tally["values"], tally["unkeyed"], tally["truncated"], tally["sheets"], remarks)


def _panel(connection: Connection, filters: Filters, tally: Counter[str], remarks: list[str]) -> Sheet:
    """An indicator given as `NAME=TEXT` names its column."""
    named = [(m[1], m[2]) if (m := _NAMED.fullmatch(text)) else ("", text) for text in filters.indicators]
    filters = replace(filters, indicators=[text for _, text in named])
    panel = read_panel(connection, filters, [name for name, _ in named])
    tally["values"] = panel.values
    remarks += panel.remarks
    return panel.sheet()


def _sheet(
    connection: Connection,
    selection: Selection,
    format: Format,
    across: Dimension | None,
    tally: Counter[str],
) -> Sheet:
    if across:
        return wide(connection, selection, across, tally)
    return (sdmx if format == "sdmx" else long)(connection, selection, tally)


def _format_of(path: Path) -> Format:
    for ending, format in _ENDINGS.items():
        if path.name.lower().endswith(ending):
            return format
    raise ConfigError(
        "the name tells no format", f"end it in {', '.join(_ENDINGS)}, or give --format", str(path)
    )


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    try:
        with replacing(path) as file:
            yield file
    except OSError as error:
        remedy = "create its folder" if isinstance(error, FileNotFoundError) else ""
        raise unwritable(path, error, remedy) from None
