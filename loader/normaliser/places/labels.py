"""What one label, taken alone, shows of being a place."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from loader.normaliser.labels import Reading
from loader.records.relation import Territory
from loader.records.table import Header
from loader.rules.packs import Rules
from loader.rules.periods.dates import NO_TIME
from loader.rules.territories.atlas.keys import is_vague
from loader.rules.territories.lookup import is_city
from loader.rules.territories.municipalities import Name, split_code, words_of

Role = Literal["name", "total", "heading", "residual", "none"]

_LONGEST_IN_CAPITALS = 5  # words
_ROMAN = re.compile(r"(?<= )(?:Ii{1,2}|I[vx]|Vi{2,3}|Xi{2,3})$")
_SMALL_WORD = re.compile(r"(?<= )(?:And|Of|The|De|Del|Da|Do|Dos|La|Y|E)(?= )|(?<=\w['’])S\b")


@dataclass(frozen=True, slots=True, eq=False)
class PlaceLabel:
    """There is one object for each distinct label, so that lists of them compare fast."""

    text: str  # without a code, and without the words of a total
    role: Role
    code: str = ""
    sure: Territory | None = None  # what the packs say that it names
    options: tuple[Territory, ...] = ()  # what it may name in the document's country
    name: Name | None = None  # what it would be in a list of municipalities
    proper: bool = False  # written as a name is
    everyday: bool = False  # has a word that tables of other things list
    lowered: bool = False  # the document also prints its words in lower case
    likely: bool = False  # ends as the names of places do
    measured: bool = False  # has a unit
    addressed: bool = False  # a region of the country follows it: "Hardin, IA"
    is_all_name: bool = False  # what was read as its time or unit is a part of its name


class PlaceLabels:
    """Reads each distinct label of a document once."""

    def __init__(self, rules: Rules, country: str | None, texts: Iterable[str]) -> None:
        self._rules, self._country = rules, country
        self._lowered = {word for word in re.findall(r"[^\W\d_]+", " ".join(texts)) if word.islower()}
        self._read: dict[tuple[str, str], PlaceLabel] = {}
        self._regions: dict[str, tuple[Territory, ...]] = {}

    def read(self, header: Header, reading: Reading) -> PlaceLabel:
        if (label := self._read.get((header.text, reading.name))) is None:
            label = self._read[header.text, reading.name] = self._take_apart(header.text, reading)
        return label

    def of_text(self, text: str) -> PlaceLabel:
        """The place label of a text that is no header, such as a sheet's name."""
        return self.read(Header(0, None, "cutin", text, ()), Reading(text, text, text))

    def regions(self, piece: str) -> tuple[Territory, ...]:
        """What a piece of a label may name in the document's country, or as that country."""
        if not self._country or not piece[:1].isupper() or piece.count(" ") >= _LONGEST_IN_CAPITALS:
            return ()
        if piece not in self._regions:
            gazetteer = self._rules.territories
            listed = filter(None, {gazetteer.find(piece), *gazetteer.candidates(piece)})
            at_home = tuple(each for each in listed if gazetteer.country_of(each) == self._country)
            self._regions[piece] = self._options(piece) or at_home
        return self._regions[piece]

    def _take_apart(self, original: str, reading: Reading) -> PlaceLabel:
        gazetteer, reader = self._rules.territories, self._rules.municipalities
        is_all_name = self._is_all_name(reading)
        code, whole = split_code(_as_name(original, reading.printed if is_all_name else reading.name))
        text = gazetteer.unpadded(whole)
        sure = gazetteer.find(whole) if whole else None
        options = self._options(text)
        if (role := "name" if sure or options else self._role(text, reading)) != "name":
            return PlaceLabel(text, role)
        # «Тульская область» is no municipality, and a table of regions need not compile their forms.
        is_wider = sure and " " in text and not text.isascii() and not is_city(sure)
        name = None if is_wider else self._municipality(original, whole, text)
        stated = bool(name and name.stated)
        words = words_of(text)
        return PlaceLabel(
            text,
            role,
            code,
            sure,
            options,
            name,
            proper=stated or reader.words.is_proper(text),
            everyday=not (stated or sure or options) and reader.words.has_common(text),
            lowered=not (stated or sure or options) and self._lowered.issuperset(words),
            likely=reader.is_likely(name.proper if name else text),
            measured=bool(reading.units) and not is_all_name,
            addressed=", " in text and bool(self.regions(text.rpartition(", ")[2])),
            is_all_name=is_all_name,
        )

    def _municipality(self, original: str, whole: str, text: str) -> Name | None:
        reader = self._rules.municipalities
        name = reader.read(whole) or reader.read(text)
        # Once «ГОРОДСКОЙ ОКРУГ САМАРА» is lowered for the path, it has no name in it.
        printed = reader.read(original) if original.isupper() and not (name and name.stated) else None
        if not printed or not printed.stated or printed.kind not in ("town", "district"):
            return name
        return name if reader.words.has_common(printed.proper) or printed.proper.count(" ") > 1 else printed

    def _is_all_name(self, reading: Reading) -> bool:
        """Acre and Семей are no units, and «м. Ізмаїл» has no metres."""
        printed, words = reading.printed, self._rules.municipalities.words
        if not reading.units and reading.time == NO_TIME:
            return False
        name = self._rules.municipalities.read(printed)
        if self._options(printed) or self._rules.territories.find(printed) or (name and name.stated):
            return True
        if (unit := reading.units and reading.units.usual) and printed.lower() == unit.base:
            return printed.istitle() and self._rules.units.is_count(unit) and not words.has_common(printed)
        plain = reading.name and printed.isascii() and re.fullmatch(r"[^\d,(:]+", printed)
        return bool(plain) and words.is_proper(printed) and not words.has_common(printed)

    def _options(self, text: str) -> tuple[Territory, ...]:
        if not self._country or not text:
            return ()
        atlas = self._rules.territories.atlas
        return tuple(atlas.of(self._country, self._rules.language.codes or ("ru",)).find(text))

    def _role(self, text: str, reading: Reading) -> Role:
        rules, reader = self._rules, self._rules.municipalities
        if reader.heading(reading.printed):
            return "heading"
        if rules.territories.is_own_total(reading.name) or reader.is_own_total(reading.name):
            return "total"
        if rules.headers.is_sum(reading.printed):  # "Kent total" may still be a place
            return "name" if text and text != reading.printed and _is_name(text, rules) else "total"
        if not text or rules.periods.is_period(reading.printed):
            return "none"
        if reader.words.heads_places(text) == 1:
            return "heading"
        return "residual" if reader.words.is_residual(text) else "name"


def _is_name(text: str, rules: Rules) -> bool:
    name = rules.municipalities.read(text)
    if name and name.kind != "place":
        return name.stated or rules.municipalities.is_likely(name.proper)
    words = rules.municipalities.words
    return text[0] != "(" and words.is_proper(text) and not words.has_common(text) and not is_vague(text)


def _as_name(original: str, name: str) -> str:
    """Capitals that were lowered for the path tell nothing against a name."""
    is_lowered = original.isupper() and not name.isupper() and max(name, default="") < "Ѐ"
    if is_lowered and sum(len(word) > 1 for word in name.split()) <= _LONGEST_IN_CAPITALS:
        name = _SMALL_WORD.sub(lambda word: word[0].lower(), name.title())
    return _ROMAN.sub(lambda numeral: numeral[0].upper(), name)
