"""The subdivisions of every country, and the names of countries in other languages than the packs'.

Unlike a pack's names, these count only in a document about their country: the world has many a "Victoria".
"""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from loader.records.relation import Territory
from loader.rules.territories.atlas import sources
from loader.rules.territories.atlas.keys import WORD, country_keys, is_noun, is_vague, key_of, readings_of
from loader.rules.territories.atlas.sources import AtlasEntry
from loader.text import unaccented

_LONGEST_NAME = 7  # words
_CLAUSE_END = re.compile(r"\s*(?:$|[,;:.()/]|[-–—] |\d)")
_CLAUSE_START = re.compile(r"(?:^|[,;:.(/]|[-–—] |\d)\s*$")
_CONTENDERS = 3  # countries whose names are read to settle which a list is about
_OFFICIAL, _WIDELY_READ = "official", ("de", "es", "fr", "pt", "ru", "uk")
_SMALL = frozenset(("city", "district", "local"))


class _Spelling(NamedTuple):
    territory: Territory  # under this spelling
    classes: frozenset[str]  # of the nouns in the spelling and in the territory's kind
    is_bare: bool  # the spelling itself calls it no city or district


class Subdivisions:
    """Territories by their names. Each is found under the spelling that was looked up."""

    def __init__(self, entries: Iterable[AtlasEntry]) -> None:
        self._entries = list(entries)
        self.by_code = {entry.territory.code: entry.territory for entry in self._entries}

    def find(self, label: str) -> list[Territory]:
        """The subdivisions that the whole label may name."""
        return next(filter(None, (self._find(name, False) for name in readings_of(label))), [])

    def names(self) -> list[str]:
        """The usual ones."""
        return [name for entry in self._entries for name in entry.names[:3]]

    def spellings(self) -> Iterator[tuple[str, Territory]]:
        return ((name, territory) for territory, names in self._entries for name in names)

    def mentions(self, text: str) -> Iterator[tuple[int, int, Territory]]:
        """The start and end of each name that closes a clause of a title, or has a word for its kind."""
        words, at = list(WORD.finditer(text)), 0
        while at < len(words):
            for last in reversed(range(at, min(at + _LONGEST_NAME, len(words)))):
                start, end = words[at].start(), words[last].end()
                found = self._find(text[start:end], True) if _is_set_off(text, words, at, last) else []
                if found and _are_nested(found):
                    yield start, end, found[0]
                    at = last
                    break
            at += 1

    def _find(self, name: str, declined: bool) -> list[Territory]:
        key = key_of(name, declined)
        if key.core.isdigit() and not key.classes:  # "Region 7" may be one, but "7" is not
            return []
        spellings = (self._declined if declined else self._exact).get(key.core, ())
        # "Cork City" is not County Cork, but a table may call any subdivision a region.
        fitting = [each for each in spellings if each.classes & key.classes & (_SMALL | {"region"})]
        if not fitting and not key.classes & _SMALL:
            fitting = [each for each in spellings if each.is_bare] or list(spellings)
        found: dict[str, Territory] = {}
        for territory, *_ in sorted(fitting, key=lambda each: each.territory.name.lower() != name.lower()):
            found.setdefault(territory.code, territory)
        return [_as_printed(territory, name) for territory in found.values()]

    @cached_property
    def _exact(self) -> Mapping[str, Sequence[_Spelling]]:
        return self._index(False)

    @cached_property
    def _declined(self) -> Mapping[str, Sequence[_Spelling]]:
        return self._index(True)

    def _index(self, declined: bool) -> Mapping[str, Sequence[_Spelling]]:
        index = defaultdict(list)
        for territory, names in self._entries:
            classes = key_of(territory.kind).classes | key_of(territory.name).classes & _SMALL
            for name in names:
                # An abbreviation is no name to store, and nor is a short form of an addition.
                spelt = territory if name.isupper() or not territory.iso else territory._replace(name=name)
                for part in dict.fromkeys(readings_of(name)):
                    key = key_of(part, declined)
                    index[key.core].append(_Spelling(spelt, key.classes | classes, not key.classes & _SMALL))
        index.pop("", None)
        return dict(index)


def _core_words(name: str) -> list[str]:
    return [word for word in re.findall(r"\w+", name.lower()) if not is_noun(word)]


def _as_printed(territory: Territory, name: str) -> Territory:
    """The standard's "Gujarāt" is a scholar's transcription, which a table does without."""
    scholarly = name.isascii() and max(territory.name) > "ÿ"
    return territory._replace(name=unaccented(territory.name)) if scholarly else territory


def _is_set_off(text: str, words: Sequence[re.Match[str]], first: int, last: int) -> bool:
    """In "Reading scores" and "Port Victoria", the name is part of something else."""
    start, end = words[first].start(), words[last].end()
    name, nouns = text[start:end], [is_noun(words[first][0]), is_noun(words[last][0])]
    if name.islower() or any(
        word.islower() and not is_noun(word) for word in (words[first][0], words[last][0])
    ):
        return False
    opens, closes = bool(_CLAUSE_START.search(text, 0, start)), bool(_CLAUSE_END.match(text, end))
    if is_vague(name):
        return opens and closes and len(name) > 3
    if opens and "," in name:  # a list that makes one whole: "England, Scotland and Wales"
        return True
    return (closes and (opens or words[first - 1][0].islower())) or (any(nouns) and first < last)


def _are_nested(found: Sequence[Territory]) -> bool:
    """A region and its only province may share a name. The first is the one to take."""
    return all(other.memberships[:1] and other.memberships[0].parent == found[0].code for other in found[1:])


class Atlas:
    def __init__(self, listed: Mapping[str, Territory]) -> None:
        """`listed` are the packs' territories. A country whose parts they list gets no others."""
        self._listed = listed
        self._described = {link.parent for territory in listed.values() for link in territory.memberships}
        self._subdivisions: dict[tuple[str, tuple[str, ...]], Subdivisions] = {}
        self._countries: dict[tuple[str, ...], dict[str, set[str]]] = {}

    def describes(self, country: str) -> bool:
        """Whether the standard is what lists this country's parts."""
        return country in self._listed and country not in self._described

    def of(self, country: str, languages: Sequence[str] = ()) -> Subdivisions:
        """A country's subdivisions and itself, also under their names in these languages and its own."""
        if (key := (country, tuple(languages))) not in self._subdivisions:
            entries = []
            if standard := self.describes(country):
                languages = (*sources.official_languages(country), *languages)
                names = (*sources.country_names(country, ("en", *languages)), *self._more_names(country))
                entries.append(AtlasEntry(self._listed[country], names))
            entries += sources.subdivisions(country, languages, standard)
            self._subdivisions[key] = Subdivisions(entries)
        return self._subdivisions[key]

    def by_code(self, code: str) -> Territory | None:
        country, dash, _ = code.partition("-")
        return self.of(country).by_code.get(code) if dash and country in self._listed else None

    @cached_property
    def world(self) -> Subdivisions:
        """The subdivisions of all countries at once, for a name whose country is not known."""
        countries = (code for code, territory in self._listed.items() if territory.kind == "country")
        return Subdivisions(e for c in countries for e in sources.subdivisions(c, (), self.describes(c)))

    def country(self, name: str, languages: Sequence[str]) -> Territory | None:
        """The country with this name in English or in these languages."""
        index = self._country_index(("en", *languages))
        found = next(filter(None, map(index.get, country_keys(name))), set())
        return self._listed[min(found)] if len(found) == 1 else None

    def country_at_home(self, name: str) -> Territory | None:
        """The country that calls itself so, or has this name in a widely read language."""
        return self.country(name, (_OFFICIAL, *_WIDELY_READ))

    def countries_with(self, names: Collection[str]) -> Counter[str]:
        """How many of these names each of the likeliest countries has among its subdivisions."""
        longest = [max(words, key=len) for name in names if (words := _core_words(name))]
        rough = Counter(
            {c: sum(map(words.__contains__, longest)) for c, words in sources.words_by_country().items()}
        )
        likely = (
            country
            for country, count in rough.most_common(_CONTENDERS)
            if count > 1 and country in self._listed
        )
        return Counter(
            {country: sum(bool(self.of(country).find(name)) for name in names) for country in likely}
        )

    def group_named(self, name: str, country: str) -> Territory | None:
        """A main part of a country that is often taken for all of it: Great Britain."""
        added = sources.additions().subdivisions.get(country, ())
        groups = (each for each in added if each.kind == "group" and key_of(each.name) == key_of(name))
        return next((self.by_code(each.code) for each in groups), None)

    def country_coded(self, code: str) -> Territory | None:
        """The country with these two or three letters in ISO 3166-1, or in Eurostat's use."""
        others = (country for country, names in sources.additions().countries.items() if code in names)
        found = self._listed.get(sources.alpha_3_codes().get(code) or next(others, code))
        return found if found and found.kind == "country" else None

    def name_in(self, territory: Territory, language: str) -> str:
        """The territory's name in a language. Empty if no source has one."""
        if territory.kind != "country":
            # A pack's territory may have the standard's code of one in another country.
            is_own = territory.code not in self._listed or territory.code == territory.iso
            return sources.subdivision_name(territory.code, language) if is_own else ""
        names, english = (sources.country_names(territory.code, [each]) for each in (language, "en"))
        return names[0] if names and (language == "en" or names != english) else ""

    def _more_names(self, country: str) -> tuple[str, ...]:
        return sources.additions().countries.get(country, ())

    def _country_index(self, languages: tuple[str, ...]) -> dict[str, set[str]]:
        """A name in full decides before one that was shortened."""
        if languages not in self._countries:
            full, short = defaultdict(set), defaultdict(set)
            for code in (code for code, each in self._listed.items() if not each.memberships):
                official = sources.official_languages(code) if _OFFICIAL in languages else ()
                for name in {*sources.country_names(code, (*languages, *official)), *self._more_names(code)}:
                    whole, core = country_keys(name)
                    full[whole].add(code)
                    short[core].add(code)
            self._countries[languages] = {key: codes for key, codes in (short | full).items() if key}
        return self._countries[languages]
