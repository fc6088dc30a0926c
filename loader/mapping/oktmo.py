"""Municipalities from the OKTMO classifier, as Rosstat's open data or as a printed volume saved as CSV."""

import csv
import io
import re
from collections.abc import Container, Iterator, Sequence
from pathlib import Path

from loader.decoding import decode
from loader.errors import ConfigError
from loader.records.relation import Membership, MunicipalKind, Territory
from loader.text import tidy

KINDS = ("municipality", "settlement")

# The classifier gives its own headings codes too, and tells them from names only by wording.
_HEADING = re.compile(
    r"(?:муниципальные|городские|сельские|внутригородские|межселенные|насел[её]нные) "
    r"(?:образования|районы|округа|поселения|территории|пункты|муниципальные)\b|.*/$",
    re.I,
)
_STRUCTURE = re.compile(r"^\W*KOD1\W.*varchar", re.M)


def is_oktmo(file: Path) -> bool:
    return _entries(file) is not None


def read_oktmo(file: Path) -> dict[str, str]:
    """Names by 8-digit code. The file that describes the open data's columns gives none."""
    if (rows := _entries(file)) is None:
        raise ConfigError("holds no OKTMO codes", "give Rosstat's open data, or a volume as CSV", str(file))
    return {code: name for code, name in rows if len(code) == 8 and name and not _is_heading(code, name)}


def _entries(file: Path) -> list[tuple[str, str]] | None:
    """None for a file of another kind."""
    try:
        text = decode(file.read_bytes())
        rows = [row for delimiter in ";,\t" for row in _rows(text, delimiter)]
    except OSError as error:
        raise ConfigError(f"cannot be read: {error.strerror}", file=str(file)) from None
    except csv.Error:
        return None
    return rows if rows or _STRUCTURE.search(text) else None


def municipalities(names: dict[str, str], known: Container[str]) -> list[Territory]:
    """The territories for these names, each under the nearest territory above it that is among them or
    already known.
    """
    found = []
    for code, name in sorted(names.items()):
        above = (code[:length].ljust(8, "0") for length in (5, 3, 2))
        parent = next((up for up in above if up != code and (up in names or up in known)), None)
        kind = KINDS[0] if code.endswith("000") else KINDS[1]
        found.append(Territory(code, name, kind, memberships=(Membership(parent),) if parent else ()))
    return found


def kind_of(territory: Territory) -> MunicipalKind | None:
    """What an imported code tells of a bare name: 7 begins an urban okrug, and 1 an urban settlement."""
    if territory.kind == KINDS[1]:
        return "urban" if territory.code[5:6] in ("0", "1") else "rural"
    return "town" if territory.kind == KINDS[0] and territory.code[2:3] == "7" else None


def _is_heading(code: str, name: str) -> bool:
    return code.endswith("00000") or _HEADING.match(name) is not None


def _rows(text: str, delimiter: str) -> Iterator[tuple[str, str]]:
    if delimiter not in text:
        return
    for row in csv.reader(io.StringIO(text, newline=None), delimiter=delimiter):
        if entry := _entry([field.strip() for field in row]):
            yield entry[0], tidy(entry[1]).lstrip("-–— ")


def _entry(row: Sequence[str]) -> tuple[str, str] | None:
    if len(row) >= 7 and all(re.fullmatch("[0-9]{1,3}", field) for field in row[:4]):
        code = row[0].zfill(2) + row[1].zfill(3) + row[2].zfill(3)  # a spreadsheet drops the zeros
        return (code if row[5] == "1" else code + row[3].zfill(3)), row[6]  # section 2 lists localities
    if len(row) >= 3 and re.fullmatch(r"[0-9]{2}(?:\s?[0-9]{3}){2,3}", row[0]) and len(row[1]) <= 1:
        return "".join(row[0].split()), row[2]
    return None
