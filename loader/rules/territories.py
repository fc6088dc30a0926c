"""Which territory a text names. Matching is exact after the packs' normalisation, never fuzzy."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from loader.errors import ConfigError
from loader.records.relation import Territory
from loader.rules.model import either
from loader.rules.territories_model import TerritoriesSection, ancestors, merge_lists
from loader.rules.territories_names import Mention, NameIndex, plain
from loader.text import tidy
from loader.yamlfile import did_you_mean

_SEPARATORS = " ,;:/-–—"
_OPENS = re.compile(r"(?:^[\W\d]*|[,;:(/] ?|[.\-–—] )$")
_CLOSES = re.compile(r"\.?(?:$| ?[,;:)(/]| [-–—])|\. ")
_ENOUGH_NEIGHBOURS = 3
_ABOVE_COUNTRIES = ("world", "union")


def is_national(territory: Territory | None) -> bool:
    """A country, or several."""
    return territory is not None and territory.kind in ("country", *_ABOVE_COUNTRIES)


def is_region(territory: Territory) -> bool:
    """Small enough to be made of municipalities: not a country or a federal district."""
    return not is_national(territory) and territory.kind != "district"


class Gazetteer:
    def __init__(self, sections: Sequence[TerritoriesSection]) -> None:
        listed = merge_lists(sections)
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
        self._found: dict[str, Territory | None] = {}
        self._peeled: dict[str, tuple[Territory | None, str]] = {}

    def all(self) -> Sequence[Territory]:
        return tuple(self._by_code.values())

    def by_code(self, code: str) -> Territory:
        return self._by_code[code]

    def resolve(self, name_or_code: str) -> Territory:
        """The territory that a user means, who may also give a code or a short name."""
        wanted = tidy(name_or_code)
        coded = [t for t in self.all() if wanted and wanted.upper() in (t.code.upper(), t.iso.upper())]
        if sure := self._by_code.get(wanted) or next(iter(coded), None) or self.find(wanted):
            return sure
        candidates = sorted(self._candidates(wanted))
        if len(candidates) == 1:
            return candidates[0]
        if candidates:
            choices = " or ".join(f"{territory.code} ({territory.name})" for territory in candidates)
            raise ConfigError(f"the territory '{wanted}' is ambiguous", f"use {choices}")
        remedy = did_you_mean(wanted, [*self._spelled, *self._by_code])
        raise ConfigError(f"unknown territory '{wanted}'", remedy or "add it to a rule pack")

    def find(self, text: str) -> Territory | None:
        """The territory that the whole text names beyond doubt."""
        if text not in self._found:
            self._found[text] = self._find(self._unpadded(text))
        return self._found[text]

    def find_among(self, labels: Sequence[str]) -> list[Territory | None]:
        """`find` for sibling labels, whose company also settles the ambiguous names among them."""
        sure = {label: self.find(label) for label in labels}
        doubtful = {label: c for label in sure if not sure[label] and (c := self._candidates(label))}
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

    def is_own_total(self, text: str) -> bool:
        return bool(self._own_total.fullmatch(plain(tidy(text))))

    def is_group(self, text: str) -> bool:
        return bool(self._group.fullmatch(plain(tidy(text))))

    def lists_partners(self, title: str) -> bool:
        return bool(self._partners.search(plain(title)))

    def is_abroad(self, territory: Territory | None, home: Territory | None) -> bool:
        """Whether it is a foreign country, seen from a territory that is or lies in one country."""
        if territory is None or home is None or not is_national(territory) or home.kind in _ABOVE_COUNTRIES:
            return False
        return territory.code not in (home.code, *ancestors(home, self._by_code))

    def is_elsewhere(self, name: str, text: str) -> bool:
        """Whether the text has the name only as an exception, an origin or one of several."""
        start = text.index(name)
        spans = (match.span(1) for match in self._elsewhere.finditer(plain(text)))
        return any(_touches(start, start + len(name), *span) for span in spans)

    def looks_like_territory(self, text: str) -> bool:
        return bool(self.find(text) or self._shape.fullmatch(self._unpadded(text)))

    def _unpadded(self, text: str) -> str:
        text, count = plain(tidy(text)), 1
        while count and text:
            shorter = self._padding.sub("", text).strip()
            text, count = shorter, len(text) - len(shorter)
        return text

    def _candidates(self, text: str) -> set[Territory]:
        return self._names.candidates(self._unpadded(text))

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
