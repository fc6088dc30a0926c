"""Rule packs: the shipped YAML files and the user's, and which of them belong to which language."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from loader.errors import ConfigError
from loader.resources import shipped, shipped_packs
from loader.rules.headers import FillersSection, IgnoreSection
from loader.rules.language import LanguageSection
from loader.rules.layout import LayoutSection, SignsSection
from loader.rules.model import SHIPPED, Section
from loader.rules.periods.reader import PeriodsSection
from loader.rules.territories.model import TerritoriesSection
from loader.rules.territories.municipalities import MunicipalitiesSection
from loader.rules.units.model import UnitsSection
from loader.yamlfile import error_at, read_yaml

COMMON = "common"  # the folder of what is printed alike in every language
_SUFFIXES = (".yaml", ".yml")
_OF_PLACES = ("territories", "municipalities")  # the files of a language that serve every document


class Pack(Section):
    """A statload rule pack. Every section is optional."""

    language: LanguageSection | None = None
    layout: LayoutSection | None = None
    signs: SignsSection | None = None
    periods: PeriodsSection | None = None
    units: UnitsSection | None = None
    fillers: FillersSection | None = None
    ignore: IgnoreSection | None = None
    territories: TerritoriesSection | None = None
    municipalities: MunicipalitiesSection | None = None


class Library:
    """The user's packs are read at once, so that their faults show. A shipped one is read when needed."""

    def __init__(self, files: Sequence[Path]) -> None:
        self.own = {file: read_yaml(file, Pack) for file in files}
        declared = {file: pack.language for file, pack in self.own.items() if pack.language}
        folders = {file.parent: each.code for file, each in declared.items() if file.parent.name == each.code}
        self._owners = {f: declared[f].code if f in declared else folders.get(f.parent) for f in files}
        self.languages = dict(_shipped_languages())
        for language in reversed(declared.values()):
            self.languages[language.code] = _merged(language, self.languages.get(language.code))
        for file, language in declared.items():
            if strange := [code for code in language.borrows if code not in self.languages]:
                raise error_at(file, ("language", "borrows"), f"no language has the code '{strange[0]}'")

    def of_words(self, codes: Sequence[str]) -> list[Pack]:
        """The packs that apply to a document in these languages, by precedence."""
        own = [pack for file, pack in self.own.items() if self._owners[file] in (None, *codes)]
        main = codes[0] if codes and self.languages[codes[0]].letters else ""
        files = (file for code in (*codes, COMMON) for file in _files_of(code) if file.stem not in _OF_PLACES)
        return [*own, *(_as_main(file) if file.parent.name == main else _shipped(file) for file in files)]

    def of_places(self) -> dict[Path, Pack]:
        """Any document may name any place."""
        files = (f for f in shipped_packs() if f.parent.parent.name != "languages" or f.stem in _OF_PLACES)
        return self.own | {file: _shipped(file) for file in files}

    def can_read(self, code: str) -> bool:
        """Some shipped languages are only recognised: they lack even the names of months."""
        return code in self._owners.values() or any(file.stem == "periods" for file in _files_of(code))

    def multipliers(self) -> Iterator[tuple[str, float]]:
        """The stored spellings of every language, with their factors."""
        files = (file for file in shipped_packs() if file.stem == "units")
        for pack in (*self.own.values(), *map(_shipped, files)):
            if pack.units:
                yield from ((name, each.factor) for name, each in pack.units.multipliers.items())


def pack_schema() -> dict[str, Any]:
    """The JSON Schema that schema/rules.schema.json publishes."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Pack.model_json_schema()}


def user_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = sorted(f for f in path.rglob("*") if f.suffix.lower() in _SUFFIXES and not f.name.startswith("."))
    if not files:
        raise ConfigError("the folder holds no rule packs", "their names end in .yaml", file=str(path))
    return files


@cache
def _shipped(file: Path) -> Pack:
    return read_yaml(file, Pack, SHIPPED)


def _as_main(file: Path) -> Pack:
    """In a document of its own, a language is not the translation."""
    pack = _shipped(file)
    if not pack.layout or not pack.layout.translation:
        return pack
    return pack.model_copy(update={"layout": pack.layout.model_copy(update={"translation": []})})


def _files_of(code: str) -> list[Path]:
    return sorted((shipped("mappings") / "languages" / code).glob("*.yaml"))


def _shipped_languages() -> Iterator[tuple[str, LanguageSection]]:
    for file in sorted((shipped("mappings") / "languages").glob("*/language.yaml")):
        if language := _shipped(file).language:
            yield language.code, language


def _merged(own: LanguageSection, known: LanguageSection | None) -> LanguageSection:
    """A pack adds words to a known language, and replaces the other keys that it gives."""
    if known is None:
        return own
    lists = {key: f"{getattr(known, key)} {getattr(own, key)}" for key in ("words", "endings", "letters")}
    return known.model_copy(update=own.model_dump(exclude_unset=True) | lists)
