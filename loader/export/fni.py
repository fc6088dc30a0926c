"""Reading an FNI file, as statload exports it or as a person has edited it."""

import csv
from io import StringIO
from pathlib import Path
from typing import NamedTuple

from loader.decoding import decode
from loader.errors import ConfigError

FNI_VERSION = "1"


class FniField(NamedTuple):
    name: str
    code: str
    unit: str
    path: tuple[str, ...]
    line: int


def read_fni(file: Path) -> list[FniField]:
    lines = _lines(file)
    if not lines or lines[0][1][0].lower() != "fni":
        raise ConfigError("it is not an FNI file", "its first line must be fni, a tab and 1", str(file))
    if lines[0][1][1:2] != [FNI_VERSION]:
        remedy = f"statload reads version {FNI_VERSION}"
        raise ConfigError("its first line names another version of FNI, or none", remedy, str(file))
    fields: dict[str, FniField] = {}
    for number, (kind, *items) in lines:
        place = f"line {number}"
        if kind.lower().split()[:1] != ["field"]:
            continue
        name, code, unit, *steps = [*items, "", "", ""]
        path = tuple(filter(None, steps))
        if kind.lower() != "field" or not name or not (code or path):
            remedy = "write field, a name, a code, a unit and the path's steps, with tabs between"
            raise ConfigError("a field needs a name, and a code or a path", remedy, str(file), place)
        if name in fields:
            raise ConfigError(f"the field '{name}' is given twice", "keep one", str(file), place)
        fields[name] = FniField(name, code, unit, path, number)
    if not fields:
        raise ConfigError("it has no `field` lines", file=str(file))
    return list(fields.values())


def _lines(file: Path) -> list[tuple[int, list[str]]]:
    """Those that are not blank, each with its number."""
    try:
        reader = csv.reader(StringIO(decode(file.read_bytes()), newline=""), delimiter="\t", strict=True)
        lines = [(reader.line_num, [_plain(item) for item in line]) for line in reader]
    except OSError as error:
        raise ConfigError(f"cannot be read: {error.strerror}", file=str(file)) from None
    except csv.Error as error:
        raise ConfigError(str(error), "check its quotes", str(file), f"line {reader.line_num}") from None
    return [(number, items) for number, items in lines if any(items)]


def _plain(item: str) -> str:
    """Without the quote that keeps a spreadsheet from running it."""
    item = item.strip()
    return item[1:] if item.startswith(("'=", "'+", "'-", "'@")) else item
