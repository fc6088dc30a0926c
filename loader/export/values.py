"""Exporting stored values: from filters, through a layout, to a file."""

import codecs
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO, Literal, NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.export.layouts import long, wide
from loader.export.sdmx import sdmx
from loader.export.selection import Filters, select
from loader.export.sheet import Sheet
from loader.export.sheet_csv import write_csv
from loader.export.sheet_parquet import write_parquet
from loader.export.tree import Tree
from loader.saving import replacing, unwritable
from loader.writer.browse import read_outline, snapshot
from loader.writer.queries_stream import Dimension

Format = Literal["csv", "xlsx", "parquet", "sdmx"]

_ENDINGS: dict[str, Format] = {".sdmx.csv": "sdmx", ".csv": "csv", ".xlsx": "xlsx", ".parquet": "parquet"}


class Exported(NamedTuple):
    values: int
    unkeyed: int  # left out of an SDMX message
    truncated: int  # texts too long for an Excel cell
    sheets: int


def export_values(
    db: str,
    target: Path | BinaryIO,
    filters: Filters,
    format: Format | None = None,
    across: Dimension | None = None,
) -> Exported:
    """Wide if `across` is given. A file is replaced only once its successor is complete."""
    format = format or (_format_of(target) if isinstance(target, Path) else "csv")
    if format == "sdmx" and across:
        raise ConfigError("SDMX-CSV has no wide layout", "leave out --wide and --across")
    tally: Counter[str] = Counter()
    output = _replacing(target) if isinstance(target, Path) else nullcontext(target)
    with output as file, snapshot(db) as connection:
        sheet = _sheet(connection, filters, format, across, tally)
        if format == "xlsx":
            from loader.export.sheet_xlsx import write_xlsx

            write_xlsx(sheet, file, tally)
        elif format == "parquet":
            write_parquet(sheet, file)
        else:
            if format == "csv" and isinstance(target, Path):
                file.write(codecs.BOM_UTF8)  # or Excel reads it in the system's code page
            write_csv(sheet, file)
    return Exported(*(tally[name] for name in Exported._fields))


def _sheet(
    connection: Connection, filters: Filters, format: Format, across: Dimension | None, tally: Counter[str]
) -> Sheet:
    selection = select(connection, Tree(read_outline(connection)), filters)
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
