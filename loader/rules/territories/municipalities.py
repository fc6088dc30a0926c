"""How towns, districts and settlements are named. No pack lists them: there are too many."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from pydantic import Field

from loader.records.relation import MunicipalKind as Kind
from loader.rules.literals import caseless, needed_words
from loader.rules.model import Pattern, Section, either, remembered
from loader.text import fold, tidy, unaccented

_WORD = re.compile(r"[^\W\d_]+(?:['’‘ʻ][^\W\d_]+)*")
_HYPHENATED = re.compile(r"(?<=[^\W\d_])-(?=[^\W\d_])")
_NOT_IN_NAMES = re.compile(r"[%$€£=<>+;?]|\d[\d.,]*\s?[-–—]\s?\d|\d{4}|^\W*\d")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_NUMBERED = re.compile(r"([^\W\d_]+) (?:(?:no\.|№) ?)?(?:\d{1,3}|[ivx]{1,4}|[a-z])", re.I)
_LEVELLED = ("nuts", "lau", "geo")
_CODE = r"(?:[A-Z]{0,3}\d[\dA-Z.]{0,13})"
_CODED = (
    re.compile(rf"[\[(]?(?P<code>{_CODE})[\])]?[ :–—-]{{1,3}}(?P<name>[^\W\d_a-zа-я].*|г\..*)"),
    re.compile(r"\[?(?P<code>[A-Z]{2,3})(?:\] |: ?| - )(?P<name>[^\W\d_].*)"),
    re.compile(r"(?P<name>[^(\[]+) [(\[](?P<code>[A-Z]{0,3}\d{2,11})[)\]]"),
)
_LONGEST_NAME = 8  # words
_LONGEST_PARTICLE = 3  # letters, unless a pack lists it


class PlaceWords:
    def __init__(self, sections: Sequence["MunicipalitiesSection"]) -> None:
        def pattern(key: str) -> re.Pattern[str]:
            return re.compile(either(p for section in sections for p in getattr(section, key)), re.I)

        self._head, self._weak_head = pattern("heads"), pattern("weak_heads")
        self._head_filler, self._residual = pattern("head_fillers"), pattern("residuals")
        self._common = {word for section in sections for word in section.common.lower().split()}
        self._particles = {word for section in sections for word in section.particles.split()}

    def heads_places(self, head: str) -> float:
        """1 for "Region" or "Name of county", a half for "State and sex" or "Division", and otherwise 0."""
        words = [] if self._is_numbered(head) else _WORD.findall(_CAMEL.sub(" ", head))
        nouns = list(filter(self._is_noun, words))
        strong = sum(self._head.fullmatch(word) is not None for word in nouns)
        weak = sum(self._weak_head.fullmatch(word) is not None for word in nouns)
        if not strong + weak or len(words) > 2 * _LONGEST_NAME:
            return 0.0
        fillers = sum(self._head_filler.fullmatch(word) is not None for word in words)
        alone = strong + weak + fillers >= len(words)
        return (1.0 if strong else 0.5) if alone else (0.5 if strong else 0.0)

    def is_residual(self, label: str) -> bool:
        return self._residual.match(label) is not None

    def is_proper(self, label: str) -> bool:
        """Whether it is written as a name: every word of weight has a capital, if the script has any."""
        words = _WORD.findall(_HYPHENATED.sub("", label))
        if not words or len(words) > _LONGEST_NAME or _NOT_IN_NAMES.search(label):
            return False
        if any(map(str.isdigit, label)) and not any(
            map(self._is_noun, words)
        ):  # "Ward 3", but not "Under 18"
            return False
        small = [word for word in words if word.islower()]
        return len(small) < len(words) and all(map(self._may_be_small, small))

    def is_common(self, label: str) -> bool:
        """Whether all its words are everyday ones."""
        if self._is_numbered(label):
            return False
        words = [word for word in words_of(label) if not self._head_filler.fullmatch(word)]
        return all(word in self._common or self._is_noun(word) for word in words)

    @remembered
    def has_common(self, label: str) -> bool:
        return self.is_common(label) or not self._common.isdisjoint(words_of(label))

    def _is_numbered(self, label: str) -> bool:
        """ "Region I" and "Ward 3" are places. "NUTS 3" is a head."""
        match = _NUMBERED.fullmatch(label)
        return match is not None and self._is_noun(match[1]) and match[1].lower() not in _LEVELLED

    def _may_be_small(self, word: str) -> bool:
        return len(word) <= _LONGEST_PARTICLE or word in self._particles or self._is_noun(word)

    @remembered
    def _is_noun(self, word: str) -> bool:
        return bool(self._head.fullmatch(word) or self._weak_head.fullmatch(word))


def words_of(label: str) -> list[str]:
    return _WORD.findall(label.lower())


def split_code(label: str) -> tuple[str, str]:
    """The code and the name in "01 Stockholm", "AT:Austria" or "Leeds (E08000035)". The code may be empty."""
    match = next(filter(None, (form.fullmatch(label) for form in _CODED)), None)
    return (match["code"].rstrip("."), match["name"]) if match else ("", label)


_CAPITAL = r"(?-i:[A-ZÀ-ÖØ-ÞА-ЯЁІЇЄҐЎӘҒҚҢӨҰҮҺ])"
_NAME_WORD = rf"{_CAPITAL}[^\W\d_]*(?:(?:[-.] ?|\.- ?|['’])[^\W\d_]+)*"
_NAME = rf"{_NAME_WORD}(?: (?:[^\W\d_]{{2}} )?{_NAME_WORD}){{0,2}}"
_PARTS = re.compile(rf"[\s.]+|-\s*(?={_CAPITAL})|-(?=\s*\w\w-)")
_TYPED_HYPHEN = re.compile(rf"-\s*(?!\s|{_CAPITAL}|\w\w-)")
_SPACED_HYPHEN = re.compile(r"(?<=[а-яё]) [-–] ?(?=[А-ЯЁ][а-яё])")
_SYNTAX = re.compile(r"\\.|\{\w+\}|\(\?P<\w+>|\(\?-i:|\(\?<?![^()]*\)")  # all but a pattern's words
_QUOTES = re.compile(r"[«»\"“”„]")


class KindEntry(Section):
    forms: tuple[Pattern, ...] = Field((), description="Labels that state the kind around a {name}.")
    titles: tuple[Pattern, ...] = Field((), description="The same within a title, in any grammatical case.")
    headings: tuple[Pattern, ...] = Field((), description="Labels above a list of this kind.")
    bare: tuple[Pattern, ...] = Field((), description="Names that are of this kind if nothing else tells.")
    shown: str = Field("", description="The name to store, with a bare {name}.")
    ending: str = Field("", description="What replaces the case ending of a name from a title.")


class MunicipalitiesSection(Section):
    kinds: dict[Kind, KindEntry] = Field({}, description="The first kind that fits a label is taken.")
    prefixes: tuple[Pattern, ...] = Field((), description="Words before a name that do not tell its kind.")
    suffixes: tuple[Pattern, ...] = Field((), description="Words after a name that add nothing to it.")
    addresses: tuple[Pattern, ...] = Field((), description="Words after a name that say what it lies in.")
    endings: tuple[Pattern, ...] = Field((), description="Case endings, which are no part of a code.")
    likely: tuple[Pattern, ...] = Field((), description="Bare names that look like a place's.")
    not_names: tuple[Pattern, ...] = Field((), description="Bare words that are never a place.")
    lists: tuple[Pattern, ...] = Field((), description="In the title or stub head of a list of them.")
    own_total: tuple[Pattern, ...] = Field((), description="Labels for the municipality as a whole.")
    okrugs: tuple[Pattern, ...] = Field(
        (), description="In the label of a town together with its countryside."
    )
    heads: tuple[Pattern, ...] = Field((), description="Words that head a column of places of any kind.")
    weak_heads: tuple[Pattern, ...] = Field((), description="Those that head other things too.")
    head_fillers: tuple[Pattern, ...] = Field((), description="Words that add nothing to such a head.")
    residuals: tuple[Pattern, ...] = Field((), description="Labels for what a list of places leaves over.")
    common: str = Field("", description="Words that tables list and that name no place, between spaces.")
    particles: str = Field("", description="Longer words that stay in lower case within a name.")


class Name(NamedTuple):
    kind: Kind
    key: str  # what its spellings and grammatical cases share
    shown: str
    proper: str  # without the words for its kind
    stated: bool  # the label itself gives the kind


class Mentioned(NamedTuple):
    name: Name
    text: str


class _Form:
    """Compiled when a text first has its words: a document uses few of the forms."""

    def __init__(self, kind: Kind, entry: KindEntry, source: str) -> None:
        self.kind, self.entry, self._source = kind, entry, source
        self._alphabets = _alphabets(_SYNTAX.sub(" ", source))

    def may_fit(self, alphabets: frozenset[bool], lower: str) -> bool:
        in_alphabet = not self._alphabets or not self._alphabets.isdisjoint(alphabets)
        return in_alphabet and any(map(lower.__contains__, self._words))

    @cached_property
    def _words(self) -> frozenset[str]:
        return needed_words(self._source.replace("{name}", ".").replace("{word}", "."))

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        return _compile(self._source)


class MunicipalNames:
    def __init__(self, sections: Sequence[MunicipalitiesSection]) -> None:
        def words(key: str, shape: str = "{}") -> re.Pattern[str]:
            return _compile(shape.format(either(p for s in sections for p in getattr(s, key))))

        self._kinds = [(kind, entry) for section in sections for kind, entry in section.kinds.items()]
        self._forms = [_Form(kind, entry, p) for kind, entry in self._kinds for p in entry.forms]
        self._titles = [_Form(kind, entry, p) for kind, entry in self._kinds for p in entry.titles]
        self._prefix, self._ending = words("prefixes", r"{}[\s:–—-]+"), words("endings", r"(?<=\w\w){}$")
        self._suffix = words("suffixes", r"[ ,(]+{}\)?$")
        self._address = words("addresses", r"[ ,(]+({})\)?$")
        self._likely, self._not_name = words("likely"), words("not_names")
        self._list, self._own_total = words("lists"), words("own_total")
        self._okrug = words("okrugs")
        self._bare = _compile("{name}")
        self.words = PlaceWords(sections)
        self._headings: dict[str, list[Kind]] = {}
        self._in_titles: dict[str, list[Mentioned]] = {}
        self._read: dict[tuple[str, Kind | None], Name | None] = {}

    def read(self, label: str, kind: Kind | None = None) -> Name | None:
        """The municipality that a label would name in a list of them. A bare name is of the kind given."""
        if (label, kind) not in self._read:
            text = tidy(_QUOTES.sub("", label))
            self._read[label, kind] = self._parse(text, kind) or self._mended(text)
        return self._read[label, kind]

    def address(self, label: str) -> str:
        """The words at the end of a municipality's label that name its parent."""
        text = tidy(_QUOTES.sub("", label))
        match = None if self._parse(text, None) else self._address.search(text)
        return match[1] if match else ""

    def _mended(self, text: str) -> Name | None:
        """Without an address, or spaces around a hyphen. Only a word for its kind makes that safe."""
        mended = _SPACED_HYPHEN.sub("-", self._address.sub("", text))
        name = self._parse(mended, None) if mended != text else None
        return name if name and name.stated and not self.words.has_common(name.proper) else None

    def any_place(self, label: str) -> Name:
        """The name of a label that is a place, though no kind of municipality fits it."""
        text = tidy(label)
        return Name("place", fold(unaccented(text.lower())).replace(" ", ""), text, text, False)

    @remembered
    def _parse(self, text: str, kind: Kind | None) -> Name | None:
        prefix = self._prefix.match(text)
        text = self._suffix.sub("", text[prefix.end() :] if prefix else text)
        for stated, entry, form in _fitting(self._forms, text):
            if (match := form.fullmatch(text)) and len(match["name"]) > 1:
                if stated == "place" and self.words.is_common(match["name"]):  # "School District"
                    return None
                return self._name(stated, entry, match["name"], text, stated=True)
        if not self._bare.fullmatch(text) or (not prefix and self._not_name.fullmatch(text)):
            return None
        # Of several languages' entries for a kind, the one whose bare names fit says how to show it.
        for bare, entry in sorted(self._kinds, key=lambda each: not _matches(each[1].bare, text)):
            if bare == kind or (kind is None and _matches(entry.bare, text)):
                name = self._name(bare, entry, text, text, stated=prefix is not None)
                # A bare settlement may be urban or rural, and its stored name must not say which.
                return name if bare in ("town", "district") else name._replace(shown=name.proper)
        return None

    def _name(self, kind: Kind, entry: KindEntry, proper: str, printed: str, stated: bool) -> Name:
        if kind == "place":  # a district and its tehsil may differ by that word alone
            printed = printed.title() if printed.isupper() else printed
            return self.any_place(printed)._replace(proper=proper, stated=stated)
        proper = re.sub(r"-\s+", "-", _TYPED_HYPHEN.sub("", proper))
        if proper.isupper():
            proper = re.sub(r"(?<=-)\w\w(?=-)", lambda word: word[0].lower(), proper.title())
        shown = entry.shown.format(name=proper) if entry.shown and _matches(entry.bare, proper) else printed
        parts = map(fold, _PARTS.split(proper))
        # Neighbouring villages differ by an ending alone, and titles are not about them.
        key = "".join(parts if kind == "village" else (self._ending.sub("", part) for part in parts))
        return Name(kind, key, shown, proper, stated)

    def in_title(self, title: str) -> list[Mentioned]:
        if title not in self._in_titles:
            self._in_titles[title] = self._mentioned(title)
        return self._in_titles[title]

    def _mentioned(self, title: str) -> list[Mentioned]:
        found: list[Mentioned] = []
        for kind, entry, form in _fitting(self._titles, title):
            for match in form.finditer(title):
                proper = match["name"]
                if entry.ending:
                    ending = entry.ending.upper() if proper.isupper() else entry.ending
                    proper = self._ending.sub("", proper) + ending
                overlaps = any(match["name"] in other.text for other in found)
                common = (
                    self.words.has_common(proper) if kind == "place" else self._not_name.fullmatch(proper)
                )
                if not overlaps and not common:
                    found.append(Mentioned(self._name(kind, entry, proper, match[0], True), match[0]))
        return found

    def with_prefix(self, text: str) -> str:
        """A pattern for a name in a title, together with the words and quotes that only introduce it."""
        return rf'(?:\b{self._prefix.pattern})?[«"]?{re.escape(text)}[»"]?'

    def heading(self, label: str) -> list[Kind]:
        """The kinds that a label such as «Городские округа:» announces."""
        if label not in self._headings:
            text = label.strip(" :")
            self._headings[label] = [kind for kind, entry in self._kinds if _matches(entry.headings, text)]
        return self._headings[label]

    def is_likely(self, proper: str) -> bool:
        return self._likely.fullmatch(proper) is not None

    def is_okrug(self, label: str) -> bool:
        return self._okrug.search(label) is not None

    def announces_list(self, text: str) -> bool:
        return self._list.search(text) is not None

    def is_own_total(self, label: str) -> bool:
        return self._own_total.fullmatch(label) is not None


def _alphabets(text: str) -> frozenset[bool]:
    """Whether each letter is a Latin one."""
    return frozenset(letter < "Ͱ" for letter in set(text) if letter.isalpha())


def _fitting(forms: Sequence[_Form], text: str) -> Iterator[tuple[Kind, KindEntry, re.Pattern[str]]]:
    alphabets, lower = _alphabets(text), caseless(text)
    return ((form.kind, form.entry, form.pattern) for form in forms if form.may_fit(alphabets, lower))


def _compile(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern.replace("{name}", f"(?P<name>{_NAME})").replace("{word}", _NAME_WORD), re.I)


def _matches(patterns: tuple[str, ...], text: str) -> bool:
    return bool(patterns and _any_of(patterns).fullmatch(text))


@cache
def _any_of(patterns: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile(either(patterns), re.I)
