"""Which territory a text names. Matching is exact after the packs' normalisation, never fuzzy."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

from loader.errors import ConfigError
from loader.records.relation import Territory, parent_of
from loader.rules.model import either
from loader.rules.territories.atlas.keys import key_of
from loader.rules.territories.atlas.lookup import Atlas
from loader.rules.territories.model import TerritoriesSection, TerritoryEntry, ancestors, merge_lists
from loader.rules.territories.names import Mention, NameIndex, plain
from loader.rules.territories.respelling import Respellings
from loader.text import tidy
from loader.yamlfile import did_you_mean

_SEPARATORS = " ,;:/-–—"
_OPENS = re.compile(r"(?:^[\W\d]*|[,;:(/] ?|[.\-–—] )$")
_CLOSES = re.compile(r"\.?(?:$| ?[,;:)(/]| [-–—])|\. ")
_ENOUGH_NEIGHBOURS = 3
_ABOVE_COUNTRIES = ("world", "union")
_GROUPS = ("district", "group", "macroregion", "economic district", "census region", "census division")


def is_national(territory: Territory | None) -> bool:
    """A country, or several."""
    return territory is not None and territory.kind in ("country", *_ABOVE_COUNTRIES)


def is_region(territory: Territory) -> bool:
    """Small enough to be made of municipalities: not a country, a federal district or another group."""
    return not is_national(territory) and (territory.kind not in _GROUPS or bool(territory.iso))


def is_city(territory: Territory) -> bool:
    """One that ranks as a region, and has no towns in it."""
    return "city" in key_of(territory.kind).classes | key_of(territory.name).classes


class Gazetteer:
    def __init__(self, sections: Sequence[TerritoriesSection]) -> None:
        listed, self._sections = merge_lists(sections), sections
        self._by_code = {entry.territory.code: entry.territory for entry in listed}
        self._spelled = {name: e.territory for e in reversed(listed) for name in e.names if name}
        self._names = NameIndex(sections, listed)
        self._padding = _compile("{}", (p for s in sections for p in s.padding))
        self._lead = _compile(r"\b{} $", (p for s in sections for p in s.leads))
        self._attributive = _compile("{}", (p for s in sections for p in s.attributive))
        self._elsewhere = _compile("(?=({}))", (p for s in sections for p in s.elsewhere))
        self._own_total = _compile(r"\W*{}\W*", (p for s in sections for p in s.own_total))
        self._shape = _compile(r"\W*{}\W*", (p for s in sections for p in s.shapes))
        self._group = _compile(r"\W*{}\W*", (p for s in sections for p in s.groups))
        self._partners = _compile("{}", (p for s in sections for p in s.partners))
        self._flows = _compile("{}", (p for s in sections for p in s.flows))
        self._comparison = _compile("{}", (p for s in sections for p in s.comparisons))
        self._worldwide = _compile("{}", (p for s in sections for p in s.worldwide))
        self.atlas = Atlas(self._by_code)
        self._unpadded: dict[str, str] = {}
        self._parts: dict[str, list[Territory]] = {}
        self._respellings: dict[str, Respellings] = {}
        self._found: dict[str, Territory | None] = {}
        self._peeled: dict[str, tuple[Territory | None, str]] = {}

    def all(self, language: str | None = None) -> Sequence[Territory]:
        """The packs' territories, under their default names or those in a language."""
        listed = self._by_code.values()
        return (
            tuple(t._replace(name=self.name_in(t, language)) for t in listed) if language else tuple(listed)
        )

    def name_in(self, territory: Territory, language: str) -> str:
        """Its own name if nothing has one in that language."""
        entries = self._entries.get(territory.code, ())
        called = (entry.called.get(language) for _, entry in entries)
        fitting = (
            name
            for section, entry in entries
            for name in (entry.name, *entry.names)
            if language in section.languages and re.fullmatch(section.languages[language], name, re.I)
        )
        return (
            next(filter(None, (*called, *fitting)), "")
            or self.atlas.name_in(territory, language)
            or territory.name
        )

    @cached_property
    def _entries(self) -> dict[str, list[tuple[TerritoriesSection, TerritoryEntry]]]:
        entries = defaultdict(list)
        for section in self._sections:
            for entry in section.list:
                entries[entry.code].append((section, entry))
        return dict(entries)

    def by_code(self, code: str) -> Territory:
        """A pack's territory, or one of the atlas."""
        if territory := self._by_code.get(code) or self.atlas.by_code(code):
            return territory
        raise KeyError(code)

    def is_listed(self, code: str) -> bool:
        """Whether a pack has it."""
        return code in self._by_code

    def parts_of(self, code: str) -> list[Territory]:
        """The packs' territories that have ever been a part of this one."""
        if code not in self._parts:
            self._parts[code] = [each for each in self.all() if code in ancestors(each, self._by_code)]
        return self._parts[code]

    def respelt(self, label: str, country: str) -> set[Territory]:
        """The parts of a country that a label may name in another romanisation."""
        if country not in self._respellings:
            parts = set(self.parts_of(country))
            names = [(name, each) for name, each in self._spelled.items() if each in parts]
            names += self.atlas.of(country).spellings()
            self._respellings[country] = Respellings(names)
        found = self._respellings[country].find(label)
        classes = key_of(label).classes
        return {each for each in found if is_city(each)} if "city" in classes else found

    def country_of(self, territory: Territory) -> str | None:
        """The code of the country that it is or lies in. A code in no pack begins with its parent's."""
        code = territory.code
        while code and code not in self._by_code:
            code = code.rpartition("-")[0]
        while code and (parent := parent_of(self._by_code[code])):
            code = parent
        top = self._by_code.get(code)
        if top is None or top.kind in _ABOVE_COUNTRIES:
            return None
        return top.code if top.kind == "country" else top.iso.partition("-")[0] or None

    def resolve(self, name_or_code: str) -> Territory:
        """The territory that a user means, who may also give a code or a short name."""
        wanted = tidy(name_or_code)
        candidates = self.meanings(wanted)
        if len(candidates) == 1:
            return candidates[0]
        if candidates:
            choices = " or ".join(f"{territory.code} ({territory.name})" for territory in candidates)
            raise ConfigError(f"the territory '{wanted}' is ambiguous", f"use {choices}")
        remedy = did_you_mean(wanted, self.spellings())
        raise ConfigError(f"unknown territory '{wanted}'", remedy or "add it to a rule pack")

    def meanings(self, wanted: str) -> list[Territory]:
        """All that a user's name or code may mean. The packs come before the atlas."""
        coded = [t for t in self.all() if wanted and wanted.upper() in (t.code.upper(), t.iso.upper())]
        if sure := self._by_code.get(wanted) or next(iter(coded), None) or self.find(wanted):
            # A pack may lend a country the name of its main part, as lists of countries do.
            return [self.atlas.group_named(wanted, sure.code) or sure]
        if found := sorted(self.candidates(wanted)):
            return found
        if part := self.atlas.by_code(wanted.upper()):
            return [part]
        if country := self.atlas.country_at_home(wanted):
            return [country]
        found = self.atlas.world.find(wanted)
        codes = {territory.code for territory in found}
        return [each for each in found if parent_of(each) not in codes]

    def spellings(self) -> list[str]:
        """The names and codes that a user may have meant."""
        return [*self._spelled, *self._by_code, *self.atlas.world.names()]

    def find(self, text: str) -> Territory | None:
        """The territory that the whole text names beyond doubt."""
        if text not in self._found:
            self._found[text] = self._find(self.unpadded(text))
        return self._found[text]

    def find_among(self, labels: Sequence[str]) -> list[Territory | None]:
        """`find` for sibling labels, whose company also settles the ambiguous names among them."""
        sure = {label: self.find(label) for label in labels}
        doubtful = {label: c for label in sure if not sure[label] and (c := self.candidates(label))}
        if not doubtful:
            return [sure[label] for label in labels]
        named = {territory for territory in sure.values() if territory}
        countries = self._countries_of_list(named, list(doubtful.values()), len(sure))
        likely = {
            label: {t for t in candidates if self._country(t) in countries}
            for label, candidates in doubtful.items()
        }
        # Of two meanings, a sibling may have taken one: «Алматы» beside «Алматы қаласы» is the region.
        taken = named.union(*(candidates for candidates in likely.values() if len(candidates) == 1))
        for label, candidates in likely.items():
            left = candidates - (named if len(candidates) == 1 else taken)
            sure[label] = left.pop() if len(left) == 1 else None
        return [sure[label] for label in labels]

    def peel(self, text: str) -> tuple[Territory | None, str]:
        """The one territory that a text is about, and the text less its name if that can be spared."""
        if text not in self._peeled:
            territory = self.find(text)
            self._peeled[text] = (territory, "") if territory else self._peel(text)
        return self._peeled[text]

    def publishers(self, text: str) -> set[str]:
        """The codes of the countries whose national offices a text names, unless it names a branch."""
        offices, branch = self._offices
        text = plain(text)
        found = {code for code, office in offices if code in self._by_code and office.search(text)}
        return set() if found and branch.search(text) else found

    @cached_property
    def _offices(self) -> tuple[list[tuple[str, re.Pattern[str]]], re.Pattern[str]]:
        offices = [(code, _compile("{}", [p])) for s in self._sections for code, p in s.publishers.items()]
        return offices, _compile("{}", (p for s in self._sections for p in s.branches))

    def is_own_total(self, text: str) -> bool:
        return bool(self._own_total.fullmatch(plain(tidy(text))))

    def is_group(self, text: str) -> bool:
        return bool(self._group.fullmatch(plain(tidy(text))))

    def lists_partners(self, title: str) -> bool:
        return bool(self._partners.search(plain(title)))

    def mentions_flows(self, text: str) -> bool:
        return bool(self._flows.search(plain(text)))

    def compares_countries(self, title: str) -> bool:
        return bool(self._comparison.search(plain(title)))

    def is_abroad(self, territory: Territory | None, home: Territory | None) -> bool:
        """Whether it is or lies in a foreign country, seen from a territory that is or lies in one."""
        if territory is None or home is None or (country := self.country_of(home)) is None:
            return False
        if is_national(territory):
            return territory.code != country and territory.code not in ancestors(home, self._by_code)
        return self.country_of(territory) not in (country, None)

    def without_name(self, text: str, start: int, end: int) -> str:
        """The text less the name between these positions, and less the words that only lead to it."""
        lead = self._lead.search(plain(text), 0, start)
        return _without(text, lead.start() if lead else start, end)

    def is_elsewhere(self, name: str, text: str) -> bool:
        """Whether the text has the name only as an exception, an origin or one of several."""
        start = text.index(name)
        spans = (match.span(1) for match in self._elsewhere.finditer(plain(text)))
        return any(_touches(start, start + len(name), *span) for span in spans)

    def looks_like_territory(self, text: str) -> bool:
        return bool(self.find(text) or self._shape.fullmatch(self.unpadded(text)))

    def unpadded(self, text: str) -> str:
        """The text without the words that may stand around a name, such as those of a total."""
        if text not in self._unpadded:
            rest, count = plain(tidy(text)), 1
            while count and rest:
                shorter = self._padding.sub("", rest).strip()
                rest, count = shorter, len(rest) - len(shorter)
            self._unpadded[text] = rest
        return self._unpadded[text]

    def candidates(self, text: str) -> set[Territory]:
        """What the whole text may name in the right company."""
        return self._names.candidates(self.unpadded(text))

    def _find(self, text: str) -> Territory | None:
        """A name may be followed by another of its own, or by its parent's in brackets."""
        mentions = self._names.mentions(text)
        if not mentions:
            return None
        if not all(any(m.start <= w.start < m.end for m in mentions) for w in self._names.words(text)):
            return None
        territory = mentions[0].territory
        for start, _, other in mentions[1:]:
            is_parent = text[start - 1] == "(" and other.code in ancestors(territory, self._by_code)
            if other != territory and not is_parent:
                return None
        return territory

    def _country(self, territory: Territory) -> str:
        """Empty for a country: countries are each other's neighbours, not their regions'."""
        tops = (c for c in ancestors(territory, self._by_code) if not self._by_code[c].memberships)
        return min(tops, default="")

    def _countries_of_list(self, named: set[Territory], doubts: list[set[Territory]], size: int) -> set[str]:
        """The countries whose regions a list of `size` labels is evidently made of."""
        maybe = Counter(country for each in doubts for country in set(map(self._country, each)))
        # "United States" beside "Georgia" does not make it a list of countries.
        sure = Counter(self._country(territory) for territory in named if territory.code not in maybe)
        return {
            country
            for country in maybe
            if sure[country] >= _ENOUGH_NEIGHBOURS
            or (sure[country] and 2 * (sure[country] + maybe[country]) >= size)
            or maybe[country] >= max(_ENOUGH_NEIGHBOURS, 0.7 * size)
        }

    def _peel(self, original: str) -> tuple[Territory | None, str]:
        printed = tidy(original)
        text = plain(printed)
        # A proper name has a capital, which tells "US" from "us".
        mentions = [m for m in self._names.mentions(text) if not text[m.start : m.end].islower()]
        if mentions:
            spans = [match.span(1) for match in self._elsewhere.finditer(text)]
            mentions = [m for m in mentions if not any(_touches(m.start, m.end, *span) for span in spans)]
        elif (match := self._worldwide.search(text)) and (world := self._by_code.get("WORLD")):
            return world, _without(printed, *match.span())
        if len({mention.territory for mention in mentions}) != 1:
            return None, original
        span = self._removable(text, mentions[0]) if len(mentions) == 1 else None
        return mentions[0].territory, _without(printed, *span) if span else original

    def _removable(self, text: str, mention: Mention) -> tuple[int, int] | None:
        """A name goes if it opens the text, stands apart or has a preposition; not from within a phrase."""
        start, end, _ = mention
        if text.count("(", start, end) > text.count(")", start, end) and text.startswith(")", end):
            end += 1
        if "." in text[end - 2 : end] and text.startswith(".", end):
            end += 1  # the last stop of initials
        if lead := self._lead.search(text, 0, start):
            return None if self._attributive.match(text, end) else (lead.start(), end)
        opens_text = not any(map(str.isalpha, text[:start])) and text[end : end + 1] not in ("'", "’")
        stands_apart = _OPENS.search(text, 0, start) and _CLOSES.match(text, end)
        return (start, end) if opens_text or stands_apart else None


def _compile(template: str, patterns: Iterable[str]) -> re.Pattern[str]:
    return re.compile(template.format(plain(either(patterns))), re.IGNORECASE)


def _touches(name_start: int, name_end: int, start: int, end: int) -> bool:
    """What begins inside a name is a part of it, as "West" is of West Virginia."""
    return start < name_start <= end or start == name_end


def _without(text: str, start: int, end: int) -> str:
    """The text on both sides of a cut, with no doubled or dangling punctuation."""
    before, after = text[:start].rstrip(), text[end:].lstrip()
    if before.endswith("(") and after.startswith(")"):
        before, after = before[:-1].rstrip(), after[1:].lstrip()
    if not before or before.endswith(("(", ".")):
        after = after.lstrip(_SEPARATORS + ".")
    if not after or after[0] in _SEPARATORS + ".)":
        before = before.rstrip(_SEPARATORS)
    is_tight = before.endswith("(") or after.startswith(tuple(",;:.)"))
    return (before + ("" if is_tight else " ") + after).strip()
