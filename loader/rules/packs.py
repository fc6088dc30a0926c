"""Rule packs: the shipped YAML files and the user's, read into one set of rules."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from loader.errors import ConfigError
from loader.resources import shipped, shipped_packs
from loader.rules.headers import FillersSection, HeaderRules, IgnoreSection
from loader.rules.language import ANY_LANGUAGE, Language
from loader.rules.layout import LayoutSection, LayoutWords, SignsSection
from loader.rules.model import SHIPPED, Section
from loader.rules.municipalities import MunicipalitiesSection, MunicipalNames
from loader.rules.periods import PeriodReader, PeriodsSection
from loader.rules.territories import Gazetteer
from loader.rules.territories_model import EntryError, TerritoriesSection
from loader.rules.units import UnitReader
from loader.rules.units_model import UnitsSection
from loader.yamlfile import error_at, read_yaml

_SUFFIXES = (".yaml", ".yml")
T = TypeVar("T")


class Pack(Section):
    """A statload rule pack. Every section is optional."""

    layout: LayoutSection | None = None
    signs: SignsSection | None = None
    periods: PeriodsSection | None = None
    units: UnitsSection | None = None
    fillers: FillersSection | None = None
    ignore: IgnoreSection | None = None
    territories: TerritoriesSection | None = None
    municipalities: MunicipalitiesSection | None = None


@dataclass(frozen=True, slots=True)
class Rules:
    layout: LayoutWords
    periods: PeriodReader
    units: UnitReader
    headers: HeaderRules
    territories: Gazetteer
    municipalities: MunicipalNames
    language: Language = ANY_LANGUAGE


def load_rules(paths: Sequence[Path] = ()) -> Rules:
    """The user's files or folders, earlier ones taking precedence, and then the shipped packs."""
    files = [file for path in paths for file in _user_files(path)]
    files += shipped_packs()
    return _rules_from(tuple((file, _content(file)) for file in files))


def _content(file: Path) -> bytes | None:
    try:
        return file.read_bytes()
    except OSError:
        return None  # `read_yaml` says why


@lru_cache(maxsize=4)  # compiling takes most of a second, and a schedule or a script asks again
def _rules_from(files: tuple[tuple[Path, bytes | None], ...]) -> Rules:
    own = shipped("mappings")
    by_file = {file: read_yaml(file, Pack, SHIPPED if own in file.parents else None) for file, _ in files}
    packs = by_file.values()
    return Rules(
        layout=LayoutWords(_given(p.layout for p in packs), _given(p.signs for p in packs)),
        periods=PeriodReader(_given(p.periods for p in packs)),
        units=UnitReader(_given(p.units for p in packs)),
        headers=HeaderRules(_given(p.fillers for p in packs), _given(p.ignore for p in packs)),
        territories=_gazetteer({file: p.territories for file, p in by_file.items() if p.territories}),
        municipalities=MunicipalNames(_given(p.municipalities for p in packs)),
    )


def pack_schema() -> dict[str, Any]:
    """The JSON Schema that schema/rules.schema.json publishes."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Pack.model_json_schema()}


def _user_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = sorted(f for f in path.rglob("*") if f.suffix.lower() in _SUFFIXES and not f.name.startswith("."))
    if not files:
        raise ConfigError("the folder holds no rule packs", "their names end in .yaml", file=str(path))
    return files


def _given(sections: Iterable[T | None]) -> list[T]:
    return [section for section in sections if section is not None]


def _gazetteer(sections: dict[Path, TerritoriesSection]) -> Gazetteer:
    try:
        return Gazetteer(list(sections.values()))
    except EntryError as error:
        location = ("territories", "list", error.entry)
        raise error_at(list(sections)[error.section], location, error.cause, error.remedy) from None
