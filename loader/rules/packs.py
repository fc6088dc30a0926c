"""The rules that the stages read by. Each part is compiled from the packs when it is first used."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TypeVar

from loader.errors import ConfigError
from loader.rules.detection import Detected, Detector
from loader.rules.headers import HeaderRules
from loader.rules.language import ANY_LANGUAGE, Language
from loader.rules.layout import LayoutWords
from loader.rules.library import Library, Pack, user_files
from loader.rules.periods.reader import PeriodReader
from loader.rules.territories.lookup import Gazetteer
from loader.rules.territories.model import EntryError
from loader.rules.territories.municipalities import MunicipalNames
from loader.rules.units.reader import Measure, UnitReader
from loader.yamlfile import did_you_mean, error_at

T = TypeVar("T")


class _Words:
    """What the packs of some languages say together."""

    def __init__(self, packs: Sequence[Pack]) -> None:
        self._packs = packs

    @cached_property
    def layout(self) -> LayoutWords:
        return LayoutWords(self._given(lambda pack: pack.layout), self._given(lambda pack: pack.signs))

    @cached_property
    def periods(self) -> PeriodReader:
        return PeriodReader(self._given(lambda pack: pack.periods))

    @cached_property
    def units(self) -> UnitReader:
        return UnitReader(self._given(lambda pack: pack.units))

    @cached_property
    def headers(self) -> HeaderRules:
        return HeaderRules(self._given(lambda pack: pack.fillers), self._given(lambda pack: pack.ignore))

    def _given(self, section_of: Callable[[Pack], T | None]) -> list[T]:
        return [section for section in map(section_of, self._packs) if section is not None]


class _Shared:
    """What the rules of all languages have in common, so that nothing is compiled twice."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.fallbacks = tuple(code for code, language in library.languages.items() if language.fallback)
        self._words: dict[tuple[str, ...], _Words] = {}

    def __getstate__(self) -> dict[str, object]:
        """Another process compiles what it needs, which is seldom all that this one did."""
        return {"library": self.library, "fallbacks": self.fallbacks, "_words": {}}

    def words(self, codes: tuple[str, ...]) -> _Words:
        if (codes := codes or self.fallbacks) not in self._words:
            self._words[codes] = _Words(self.library.of_words(codes))
        return self._words[codes]

    @cached_property
    def detector(self) -> Detector:
        return Detector(self.library.languages)

    @cached_property
    def territories(self) -> Gazetteer:
        sections = {file: p.territories for file, p in self.library.of_places().items() if p.territories}
        try:
            return Gazetteer(list(sections.values()))
        except EntryError as error:
            location = ("territories", "list", error.entry)
            raise error_at(list(sections)[error.section], location, error.cause, error.remedy) from None

    @cached_property
    def municipalities(self) -> MunicipalNames:
        return MunicipalNames(
            [p.municipalities for p in self.library.of_places().values() if p.municipalities]
        )


@dataclass(frozen=True)
class Rules:
    """Those of the fallback languages, until `in_language` narrows them to a document's."""

    _shared: _Shared
    language: Language = ANY_LANGUAGE

    def __reduce__(self) -> tuple[type["Rules"], tuple[_Shared, Language]]:
        return Rules, (self._shared, self.language)

    @cached_property
    def layout(self) -> LayoutWords:
        return self._shared.words(self.language.packs).layout

    @cached_property
    def periods(self) -> PeriodReader:
        return self._shared.words(self.language.packs).periods

    @cached_property
    def units(self) -> UnitReader:
        return self._shared.words(self.language.packs).units

    @cached_property
    def headers(self) -> HeaderRules:
        return self._shared.words(self.language.packs).headers

    @cached_property
    def territories(self) -> Gazetteer:
        return self._shared.territories

    @cached_property
    def municipalities(self) -> MunicipalNames:
        return self._shared.municipalities

    def in_language(self, language: Language) -> "Rules":
        return self if language == self.language else replace(self, language=language)

    def for_user(self) -> "Rules":
        """The rules for what a user types about a document, which need not be in its language."""
        packs = tuple(dict.fromkeys([*self.language.packs, *self._shared.fallbacks]))
        return self.in_language(self.language._replace(packs=packs))

    def detect(self, texts: Iterable[str]) -> Language:
        return self._language(self._shared.detector.detect(texts))

    def named(self, codes: str) -> Language:
        """The language that a user gives: `de`, or `ru+en` for two."""
        known = {code.lower(): code for code in self._shared.library.languages}
        wanted = list(dict.fromkeys(codes.lower().replace("+", " ").replace(",", " ").split()))
        if not 1 <= len(wanted) <= 2:
            raise ConfigError(f"'{codes}' is not one language or two", "write it as de or ru+en")
        for code in wanted:
            if code not in known:
                raise ConfigError(f"unknown language '{code}'", self._known_languages(code))
        return self._language(Detected(tuple(known[code] for code in wanted)))

    def language_name(self, code: str) -> str:
        return self._shared.library.languages[code].name or code

    def ocr_names(self, language: Language) -> tuple[str, ...]:
        """Tesseract's, the main language's first."""
        sections = (self._shared.library.languages[code] for code in (*language.codes, *language.packs))
        return tuple(dict.fromkeys(each.ocr for each in sections if each.ocr))

    def measure(self, unit: str) -> Measure:
        """The measure of a stored unit, whatever language it was read in: `Mio. t` is a million times `t`."""
        own, multipliers = self.units.measure(unit), self._shared.library.multipliers()
        leading = [(name, factor) for name, factor in multipliers if f"{unit} ".startswith(f"{name} ")]
        name, factor = max(leading, key=lambda pair: len(pair[0]), default=("", own.multiplier))
        if factor == own.multiplier:
            return own
        return self.units.measure(unit[len(name) :].strip())._replace(multiplier=factor)

    def _language(self, detected: Detected) -> Language:
        library, codes = self._shared.library, detected.codes
        lacks_pack = not any(map(library.can_read, codes))
        if lacks_pack and not detected.sure:
            return ANY_LANGUAGE
        applied = [*codes, *detected.others]
        applied += [borrowed for code in applied for borrowed in library.languages[code].borrows]
        applied += self._shared.fallbacks if lacks_pack else ()
        # Where a translation has most of the words, the figures may follow either language.
        deciding = [library.languages[code] for code in (*detected.others, *codes) if codes]
        if deciding and not deciding[0].auxiliary:
            del deciding[1:]
        comma, day_first = _agreed(d.decimal_comma for d in deciding), _agreed(d.day_first for d in deciding)
        point = bool(comma) and deciding[0].grouping_point
        return Language(codes, comma, day_first, point, tuple(dict.fromkeys(applied)), lacks_pack)

    def _known_languages(self, typed: str) -> str:
        library = self._shared.library
        if named := [code for code, each in library.languages.items() if each.name.lower() == typed]:
            return f"did you mean '{named[0]}'?"
        readable = sorted(filter(library.can_read, library.languages))
        return did_you_mean(typed, readable) or f"use one of {', '.join(readable)}, or add it in a rule pack"


def load_rules(paths: Sequence[Path] = ()) -> Rules:
    """The user's files or folders, earlier ones taking precedence, and then the shipped packs."""
    return _rules_from(tuple((file, _content(file)) for path in paths for file in user_files(path)))


def _agreed(answers: Iterable[bool | None]) -> bool | None:
    distinct = set(answers)
    return distinct.pop() if len(distinct) == 1 else None


def _content(file: Path) -> bytes | None:
    try:
        return file.read_bytes()
    except OSError:
        return None  # `read_yaml` says why


@lru_cache(maxsize=4)  # a schedule or a script asks again, and finds compiled what it used before
def _rules_from(files: tuple[tuple[Path, bytes | None], ...]) -> Rules:
    library = Library([file for file, _ in files])
    rules = Rules(_Shared(library))
    if any(pack.territories for pack in library.own.values()):
        rules.territories.all()  # a fault in the user's list stops the command now
    return rules
