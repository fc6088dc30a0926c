"""What a person means by a report, a load or an edition."""

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from loader.errors import ConfigError
from loader.writer.history.loads import Load, current, numbered
from loader.yamlfile import did_you_mean

History = Mapping[str, list[Load]]
Files = Mapping[str, str]  # by report id

_LOAD = re.compile(r"(.+)@(\d{1,9})")
_DATE = re.compile(r"\d{4}(-\d\d){0,2}")
_LISTED = 5


class Side(NamedTuple):
    """One side of a comparison."""

    name: str
    loads: tuple[Load, ...]


def find_report(files: Files, text: str) -> str:
    """The id of the report with this id or path, or with this in its id or path."""
    found = sorted(_exactly(files, text) or _ending(files, text) or _containing(files, text))
    if len(found) > 1:
        raise _ambiguous(text, "reports", found)
    if not found:
        raise ConfigError(f"there is no report '{text}'", _nearest(files, text))
    return found[0]


def files_of(history: History) -> dict[str, str]:
    return {report: current(loads).file for report, loads in history.items()}


def loads_of(history: History, text: str) -> list[Load]:
    return history[find_report(files_of(history), text)]


def find_side(history: History, text: str) -> Side:
    """A report, `REPORT@LOAD`, a folder of reports, or the reports of an edition date."""
    loads = [current(history[report]) for report in sorted(history)]
    if not _exactly(files_of(history), text):
        if match := _LOAD.fullmatch(text):
            return side_of(numbered(loads_of(history, match[1]), int(match[2])))
        if edition := _folder(loads, text) or _edition(loads, text):
            return edition
    return side_of(current(loads_of(history, text)))


def side_of(load: Load) -> Side:
    return Side(f"{load.report}, load {load.number}", (load,))


def _plain(text: str) -> str:
    return normalize("NFC", text).replace("\\", "/").casefold()


def _on_disk(text: str) -> set[str]:
    """A report keeps the name of a link to its file, but not of a link to its folder."""
    path = Path(os.path.expanduser(text))  # noqa: PTH111 (`Path.expanduser` raises on an unknown user)
    real = os.path.realpath
    return {Path(real(path)).as_posix(), Path(real(path.parent), path.name).as_posix()}


def _exactly(files: Files, text: str) -> list[str]:
    paths = _on_disk(text)
    return [text] if text in files else [report for report, file in files.items() if file in paths]


def _ending(files: Files, text: str) -> list[str]:
    end = f"/{_plain(text)}"
    return [names[0] for names in files.items() if any(_plain(f"/{name}").endswith(end) for name in names)]


def _containing(files: Files, text: str) -> list[str]:
    part = _plain(text)
    by_id = [report for report in files if part and part in _plain(report)]
    return by_id or [report for report, file in files.items() if part and part in _plain(file)]


def _folder(loads: Sequence[Load], text: str) -> Side | None:
    folders = {path for path in _on_disk(text) if any(load.file.startswith(f"{path}/") for load in loads)}
    end = f"/{_plain(text).strip('/')}"
    for names in ([load.report for load in loads], [load.file for load in loads]):
        folders = folders or {f for f in _parents(names) if _plain(f"/{f}").endswith(end)}
    if len(folders) > 1:
        raise _ambiguous(text, "folders", sorted(folders))
    for folder in folders:
        inside = [load for load in loads if any(n.startswith(f"{folder}/") for n in (load.report, load.file))]
        return _several(f"{folder}/", inside)
    return None


def _parents(names: Iterable[str]) -> set[str]:
    return {name[: slash.start()] for name in names for slash in re.finditer("(?<=.)/", name)}


def _edition(loads: Sequence[Load], text: str) -> Side | None:
    dated = [load for load in loads if _DATE.fullmatch(text) and str(load.edition).startswith(text)]
    return _several(f"edition of {text}", dated) if dated else None


def _several(name: str, loads: Sequence[Load]) -> Side:
    return Side(f"{name} ({len(loads)} report{'s' * (len(loads) > 1)})", tuple(loads))


def _ambiguous(text: str, kind: str, names: Sequence[str]) -> ConfigError:
    listed = ", ".join(names[:_LISTED]) + (", …" if len(names) > _LISTED else "")
    return ConfigError(f"'{text}' fits {len(names)} {kind}: {listed}", "give more of the name")


def _nearest(files: Files, text: str) -> str:
    depth = text.count("/") + 1
    names = {*files, *files.values()}
    ends = {"/".join(name.split("/")[-depth:]) for name in names | _parents(names)}
    known = ends | {end.rpartition(".")[0] for end in ends}
    return did_you_mean(text, sorted(known)) or "`statload status` lists the reports"
