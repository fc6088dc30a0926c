"""Takes one printed label apart: time, unit, territory, and the name that remains."""

import re
from collections.abc import Container, Iterable
from typing import Literal, NamedTuple

from loader.records.relation import PATH_SEPARATOR, Territory
from loader.rules.headers import punctuate
from loader.rules.packs import Rules
from loader.rules.periods.dates import NO_TIME, TimeHint
from loader.rules.units.reader import Unit
from loader.text import tidy

Kind = Literal["title", "subtitle", "header", "unit", "scale"]

_TRANSLATION = re.compile(r"(?<=[^\x00-\x7f])([\W\d]*?)(?: /|/ )\s*(?=[ -~]*[A-Za-z]{3})[ -~–]+$")
_LEADER = re.compile(r"(?<![.…])(?:\.{4,}+|…{2,}+)\.*+ ?(?=[\w$%])")  # between a name and its unit
_KEY = re.compile(
    r"(?:^|(?<=[(;,]))(?P<key>[^():：;,]{2,30}?)(?:[:：]| [-–—] )(?P<value>(?>(?:[^():：;,]|,(?=\d))+))"
)
_LONGEST_UNIT = 3  # words
_UNIT_CODE = re.compile(r"(?!100)\d{3} (\D+)")  # «383 руб.»
_RANGE = re.compile(r"\d+ ?[-–] ?\d")
_DATED_REMARK = re.compile(r"(?<=[;(,])\s*([^;(),]*?\d{4}[^;()]*?)\s*[-–—]\s*([^\d;()][^;()]*)")


class DatedUnit(NamedTuple):
    years: Container[int]
    unit: Unit


class Units(NamedTuple):
    """What a label says of the unit."""

    usual: Unit | None
    dated: tuple[DatedUnit, ...] = ()
    rate: Unit | None = None  # from a name such as «Число врачей на 10 000 человек»
    scales: bool = (
        False  # a multiplier in a column or key of its own, which applies to whatever unit is stated
    )
    firm: bool = False  # it holds whatever the other axis states: "Value" across rows in tons

    def of(self, year: int) -> Unit | None:
        return next((unit for years, unit in self.dated if year in years), self.usual)


class Reading(NamedTuple):
    printed: str  # readable, with nothing taken out
    name: str = ""  # without time, unit and fillers
    step: str = ""  # and without the territory
    time: TimeHint = NO_TIME
    units: Units | None = None
    territory: Territory | None = None
    ignored_by: str | None = None
    misspelt: bool = False  # its time is taken from its neighbours

    def unplaced(self) -> "Reading":
        """The same reading, with the territory's name left in the step."""
        return self._replace(step=self.name, territory=None)


class LabelReader:
    """Reads each distinct label of a document once."""

    def __init__(self, rules: Rules, texts: Iterable[str]) -> None:
        self.rules = rules
        self._vocabulary = set(re.findall(r"[^\W\d_]+", " ".join(texts).lower()))
        self._read: dict[tuple[str, Kind], Reading] = {}

    def read(self, text: str, kind: Kind = "header") -> Reading:
        reading = self._read.get((text, kind))
        if reading is None:
            reading = self._read[text, kind] = self._take_apart(tidy(text), kind)
        return reading

    def _take_apart(self, text: str, kind: Kind) -> Reading:
        headers, periods = self.rules.headers, self.rules.periods
        ignored_by = headers.ignored_by(text)
        text = periods.with_tight_ranges(_LEADER.sub(", ", text))
        text = headers.mend_hyphens(_TRANSLATION.sub(r"\1", text), self._vocabulary)
        printed = self._readable(punctuate(text) or text, kind)
        if kind == "scale":
            scale = self.rules.units.multiplier(text)
            return Reading(printed, units=scale and Units(scale, scales=True))
        if kind == "unit" and not _RANGE.match(text):  # "15 - 19 years" is a class wherever it stands
            worded = any(map(str.isalpha, text)) or "%" in text
            unit = self.rules.units.printed(text) if worded else self.rules.units.scale(text)
            return Reading(printed, units=unit and Units(unit), ignored_by=ignored_by)
        if keyed := self._keyed(text, kind):
            return keyed._replace(printed=printed, ignored_by=ignored_by)
        if not periods.is_period(text):
            text = headers.unnumbered(text, title=kind == "title")
        rest, dated = self._dated_units(headers.without_phrases(text).strip())
        time, rest = periods.peel(rest)
        if kind == "header" and time.year and not (time.day or time.edge) and periods.says_flow(text):
            time = time._replace(flow=True)
        units, rest = self._units(rest, dated, kind)
        name = headers.step(rest, cut=rest != text or text.endswith(":"))
        territory, step = self._territory(name, kind)
        return Reading(
            printed,
            self._readable(name, kind),
            self._readable(step, kind),
            time,
            units,
            territory,
            ignored_by,
        )

    def _keyed(self, text: str, kind: Kind) -> Reading | None:
        """A label with "Unit: …". Under a title, a short text after the key is a unit, listed or not."""
        key = _KEY.search(text)
        named = key and self.rules.headers.key_kind(key["key"])
        if key is None or named not in ("unit", "scale"):
            return None
        before, value, after = text[: key.start()], key["value"].strip(), text[key.end() :]
        rest = f"{before}{value}{after}" if before.endswith("(") else f"{before} ({value}){after}"
        if named == "unit" and (coded := _UNIT_CODE.match(value)) and self.rules.units.is_unit(coded[1]):
            rest = rest.replace(value, coded[1])
        if (reading := self.read(rest, kind)).units:
            return reading
        short = len(value.split()) <= _LONGEST_UNIT and not self.rules.headers.is_total(value)
        if short and kind == "subtitle" and named == "unit" and ":" in key[0]:
            return self.read(before + after, kind)._replace(units=self.read(value, "unit").units)
        return None

    def _units(self, text: str, dated: tuple[DatedUnit, ...], kind: Kind) -> tuple[Units | None, str]:
        """A rate is part of the indicator's name as well as of its unit, so its words stay."""
        reader = self.rules.units
        unit, rest = reader.peel(text)
        if unit and reader.is_rate(unit):
            return Units(None, rate=unit), text
        if unit and not rest and kind == "title" and reader.names_subject(text):
            unit, rest = Unit(base=unit.base, ratio=True), text
        rate = reader.rate(rest)
        return Units(unit, dated, rate) if unit or rate else None, rest

    def _dated_units(self, text: str) -> tuple[str, tuple[DatedUnit, ...]]:
        """Take out remarks such as «1995 г. - млрд руб.»."""
        dated = []
        for remark in _DATED_REMARK.finditer(text):
            years = self.rules.periods.years(remark[1])
            for words in (remark[2], remark[2].partition(", ")[0]) if years is not None else ():
                unit, rest = self.rules.units.peel(words)
                if years is not None and unit and not rest:
                    dated.append(DatedUnit(years, unit))
                    text = text.replace(remark[0].removesuffix(remark[2]) + words, "")
                    break
        return text, tuple(dated)

    def _territory(self, name: str, kind: Kind) -> tuple[Territory | None, str]:
        gazetteer, headers = self.rules.territories, self.rules.headers
        territory, rest = gazetteer.peel(name)
        if territory is None:
            return None, name
        if rest == name and kind != "header" and not headers.names_institution(name):
            rest = self._without_last_name(name, territory)
        if rest == name:  # within a phrase, it may place a table but not a single row or column
            return None if kind == "header" else territory, name
        return territory, headers.step(rest, cut=True)

    def _without_last_name(self, title: str, territory: Territory) -> str:
        """«Численность населения Тульской области» is the same indicator in every region's report."""
        head = re.split(r" ?[(,;]", title)[0]
        if head.endswith(("»", '"', "”")):  # a quoted name stays whole
            return title
        for space in re.finditer(" ", head):
            if self.rules.territories.find(head[space.end() :]) == territory:
                return title[: space.start()] + title[len(head) :]
        return title

    def _readable(self, text: str, kind: Kind) -> str:
        return self.rules.headers.sentence_case(text, title=kind == "title").replace(PATH_SEPARATOR, "/")
