"""Finding a project, and its database, rule packs, mappings and corrections."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import parse_qs, urlencode

from loader.errors import ConfigError
from loader.project.config import Config, Source, with_variables
from loader.project.documents import expanded, native
from loader.resources import SHIPPED_SETTINGS
from loader.yamlfile import Location, error_at, read_yaml

if TYPE_CHECKING:
    from loader.rules import Rules

CONFIG_NAME = "config.yaml"
_ASCII = re.compile(r"[\0-\x7f]+")  # other characters need no escape, and a name that is not UTF-8 has none
_SQLITE = re.compile(r"(sqlite(?:\+\w+)?:///)(?!:memory:)([^?]+)(.*)")


@dataclass(frozen=True)
class Project:
    root: Path
    file: Path | None  # its config.yaml, if it has one
    config: Config = field(repr=False)
    given_db: str | None = field(default=None, repr=False)
    _rules: dict[tuple[Path, ...], "Rules"] = field(default_factory=dict, repr=False, compare=False)

    @property
    def db(self) -> str:
        """The flag, then STATLOAD_DB, then the config. Only the flag is relative to the working folder."""
        if self.given_db is not None:
            return (
                native(self.given_db) if _SQLITE.fullmatch(self.given_db) else self._in_schema(self.given_db)
            )
        try:
            url = os.environ.get("STATLOAD_DB") or with_variables(self.config.database)
        except ConfigError as error:
            raise self.error_at(["database"], error) from None
        return self._in_schema(self.rooted(url))

    def rooted(self, url: str) -> str:
        """The database's URL, with a SQLite file's path taken from the project's folder."""
        if sqlite := _SQLITE.fullmatch(url):
            return native(f"{sqlite[1]}{_in_url(self.root, sqlite[2])}{sqlite[3]}")
        return url

    @property
    def state(self) -> Path:
        """Downloads and other things that can be made again."""
        return self.root / ".statload"

    @property
    def mapping_file(self) -> Path:
        """The one that commands write to."""
        default, files = self.root / "mappings" / "mapping.yaml", self.mapping_files()
        return files[0] if files and default not in files else default

    def path(self, text: str | Path) -> Path:
        return self.root / expanded(text)

    def own_files(self) -> list[Path]:
        """The project's own files, which are no documents, though a source's folder may hold them."""
        settings = [self.file, self.path(self.config.summary)] if self.file else []
        for target in self.config.targets:
            settings += [self.path(target.fni)] if target.fni else []
            if sqlite := _SQLITE.fullmatch(target.database or ""):
                settings += [self.path(sqlite[2] + ending) for ending in ("", "-wal", "-shm", "-journal")]
        return [*settings, *self._own_yaml(), *self.correction_files()]

    def mapping_files(self) -> list[Path]:
        return [file for file in self._own_yaml() if _is_mapping(file)]

    def correction_files(self) -> list[Path]:
        return _yaml_in(self.root / "corrections")

    def pack_files(self, extra: Sequence[Path] = ()) -> list[Path]:
        """The packs named, then those of mappings/ that no source keeps for itself."""
        named = [file.resolve() for path in extra for file in _packs_in(path)]
        private = {self.path(pack).resolve() for source in self.config.sources for pack in source.rules}
        common = [file.resolve() for file in self._own_yaml() if not _is_mapping(file)]
        return list(dict.fromkeys([*named, *(file for file in common if file not in private)]))

    def rules(self, extra: Sequence[Path] = ()) -> "Rules":
        """Compiled once for each set of packs."""
        from loader.rules import load_rules

        if (key := tuple(extra)) not in self._rules:
            self._rules[key] = load_rules(self.pack_files(extra))
        return self._rules[key]

    def error_at(self, location: Location, error: ConfigError) -> ConfigError:
        """The error, pointed at a line of the config."""
        return error_at(self.file, location, error.cause, error.remedy) if self.file else error

    def _in_schema(self, url: str) -> str:
        """The setting travels in the URL, where one that is already there wins."""
        schema, query = self.config.db_schema, url.rpartition("@")[2].partition("?")[2]
        if schema is None or url.startswith("sqlite") or "schema" in parse_qs(query):
            return url
        return f"{url}{'&' if query else '?'}{urlencode({'schema': schema})}"

    def _own_yaml(self) -> list[Path]:
        folder = self.root / "mappings"
        if _is_statloads_own(folder):
            return [file for file in _yaml_in(folder) if file.name not in SHIPPED_SETTINGS]
        return [*_yaml_in(folder), *_yaml_in(folder, "languages/*/*")]


def open_project(config: Path | None = None, db: str | None = None) -> Project:
    """The project of the given or the nearest config.yaml. With none, the working folder is the project."""
    file = Path(native(config)) if config else _nearest_config(Path.cwd())
    if file is None:
        return Project(Path.cwd(), None, Config(), db)
    if file.is_dir():
        file /= CONFIG_NAME
    root = file.parent.resolve()
    return Project(root, root / file.name, read_config(file), db)


def _nearest_config(start: Path) -> Path | None:
    """Many programs have a config.yaml, so one further up counts only with a user's mappings/ beside it."""
    for folder in (start, *start.parents):
        file, mappings = folder / CONFIG_NAME, folder / "mappings"
        if not os.path.isfile(file):  # noqa: PTH113
            continue
        if folder == start or (mappings.is_dir() and not _is_statloads_own(mappings)):
            return file
    return None


def _is_statloads_own(mappings: Path) -> bool:
    """Whether it is the folder of shipped packs in a clone, whichever copy of statload is running."""
    return all((mappings / name).is_file() for name in SHIPPED_SETTINGS)


def _in_url(root: Path, file: str) -> str:
    """SQLAlchemy, whose releases differ on escapes, spells the folder."""
    from sqlalchemy import URL

    if Path(file).is_absolute():
        return file
    folder, file = (Path.home(), file[2:]) if file.startswith("~/") else (root, file)

    def spelt(match: re.Match[str]) -> str:
        return str(URL.create("sqlite", database=match[0])).removeprefix("sqlite:///")

    return f"{_ASCII.sub(spelt, folder.as_posix())}/{file}"


def _is_mapping(file: Path) -> bool:
    from loader.mapping import is_mapping_file

    return is_mapping_file(file)


def _yaml_in(folder: Path, pattern: str = "*") -> list[Path]:
    files = (file for file in folder.glob(pattern) if not file.name.startswith("."))
    return sorted(file for file in files if file.suffix.lower() in (".yaml", ".yml"))


def _packs_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    if packs := [file for file in _yaml_in(path, "**/*") if not _is_mapping(file)]:
        return packs
    raise ConfigError("the folder holds no rule packs", "their names end in .yaml", file=str(path))


def read_config(file: Path) -> Config:
    try:
        config = read_yaml(file, Config)
        if any(source.layout for source in config.sources):
            from loader.project import layouts

            read_yaml(file, layouts.Config)
            sources = tuple(_with_model_in(file.parent.resolve(), source) for source in config.sources)
            return config.model_copy(update={"sources": sources})
        return config
    except ConfigError as error:  # it may quote a misplaced URL, cut short anywhere in its password
        cause = re.sub(r"(?<=\w://)[^\s']+", "…", error.cause)
        raise ConfigError(cause, error.remedy, error.file, error.place) from None


def _with_model_in(root: Path, source: Source) -> Source:
    """Layout knows no project, so it gets the model's whole path."""
    if (name := source.layout.get("model")) is None:
        return source
    path = root / expanded(str(name))
    return source.model_copy(update={"layout": source.layout | {"model": str(path)}})
