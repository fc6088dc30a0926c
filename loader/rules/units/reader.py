"""Reads units out of labels and spells each one way."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from math import log10
from typing import NamedTuple

from loader.rules.model import either, remembered
from loader.rules.units.model import UnitsSection
from loader.text import tidy

_END = r"(?![^\W_]|-\w)"
_NOT_IN_A_FIGURE = r"(?!(?<=\d[,. ])000)"  # the end of "per 100,000" is no multiplier
_CLAUSE_END = re.compile(
    r"[;:\[\]•]|\((?!\d{4}\) d)|(?<!\(\d{4})\)"  # not in "chained (2017) dollars"
    r"|,(?!\d|(?<=\d,) \d{4} ?=)"  # not in "1,000" or "Jan 13, 1987=100"
    r"|(?<=\w{4})\.(?= [A-ZА-Я][a-zа-я])|\s[-–—]\s"
)
_OTHER_MEASURES = re.compile(r"(?:, [^\W\d_]+)+(?=\)|$)")  # «за килограмм, литр, десяток»
_ABBREVIATION = re.compile(r" ?\([^()]{1,12}\)")
_LONGEST_SCALE = 20  # letters


class Unit(NamedTuple):
    """Any part may be missing: «тысяч», «на 1000 человек»."""

    multiplier: str = ""
    base: str = ""
    tail: str = ""  # «общей площади», «/га», «к предыдущему году»
    ratio: bool = False  # a share, an index or a rate: such values do not add up

    def __str__(self) -> str:
        return " ".join(filter(None, self[:3])).replace(" /", "/")


class Measure(NamedTuple):
    base: str  # the unit without its multiplier
    multiplier: float
    ratio: bool


class Stated(NamedTuple):
    unit: Unit | None
    rest: str


class _Names:
    """Canonical names, found by any of their spellings. The longest reading wins."""

    def __init__(self, tables: Iterable[Mapping[str, str]]) -> None:
        spelt = [(name, f"{each}|{re.escape(name)}") for table in tables for name, each in table.items()]
        end = rf"(?:(?<=\W)|{_END}\.?)"
        self._names = [(name, re.compile(f"(?:{spelling}){end}", re.I)) for name, spelling in spelt]
        self.any = re.compile(either(spelling for _, spelling in spelt) + end, re.I)

    def read(self, text: str) -> tuple[str, str]:
        """The name that the text starts with, if any, and the remainder."""
        if not self.any.match(text):
            return "", text
        found = ((name, match.end()) for name, pattern in self._names if (match := pattern.match(text)))
        name, end = max(found, key=lambda pair: pair[1])
        return name, text[end:].lstrip()


class UnitReader:
    def __init__(self, sections: Sequence[UnitsSection]) -> None:
        def words(key: str) -> str:
            return either(pattern for section in sections for pattern in getattr(section, key))

        self._factors = {name: m.factor for s in reversed(sections) for name, m in s.multipliers.items()}
        self._multipliers = _Names({name: m.spelling for name, m in s.multipliers.items()} for s in sections)
        self._bases = _Names(table for s in sections for table in (s.ratios, s.measures, s.counts))
        self._ambiguous = _Names(s.ambiguous for s in sections)
        self._suffixes = _Names({n: m.suffix for n, m in s.multipliers.items() if m.suffix} for s in sections)
        self._implied = [(name, re.compile(p, re.I)) for s in sections for name, p in s.implied.items()]
        self._index = re.compile(words("indices"), re.I)
        self._price, self._money = re.compile(words("prices"), re.I), re.compile(words("currencies"), re.I)
        self._denominator = re.compile(rf"(?<!\w){words('denominators')}(?=\)?$)", re.I)
        self._subject = re.compile(words("subjects"), re.I)
        self._valuation = re.compile(words("valuations"), re.I)
        self._end = re.compile(rf" {words('ends')}(?!\w)", re.I)
        self._loose_scale = re.compile(
            rf"(?:[,;(]|(?<!\w){words('leads')}) ?(?:{self._multipliers.any.pattern})", re.I
        )
        self._ratios = {name for s in sections for name in s.ratios}
        self._generic = {name for s in sections for name in s.generic}
        self._counts = {name for s in sections for name in s.counts}
        self._singular = {name: one for s in reversed(sections) for name, one in s.singular.items()}
        self._wording = [(name, re.compile(p, re.I)) for s in sections for name, p in s.wording.items()]
        self._lead = re.compile(rf"{words('leads')}(?:\s+|(?=%))", re.I)
        self._firm_lead = re.compile(rf"{words('firm_leads')}\s", re.I)
        self._modifier = re.compile(rf"(?:of\s+)?(?P<words>(?:{words('modifiers')}\s*)*)", re.I)
        self._per = re.compile(rf"/\s*|{words('per')}\s+", re.I)
        self._rate = re.compile(rf"(?<!\w){words('rates')}", re.I)
        self._basis = re.compile(rf"{words('bases')}(?!\w)", re.I)
        self._comparison = re.compile(words("comparisons"), re.I)
        self._last_comparison = re.compile(rf"(?<!\w)({words('comparisons')}[^,;()]*)\W*$", re.I)
        self._not_after = re.compile(rf"(?<!\w){words('not_after')}\s*$", re.I)
        self._not_unit = re.compile(words("not_units"), re.I)
        self._bare = re.compile(rf"{words('bare')}{_END}", re.I)
        self._unread_scale = re.compile(rf"(?<![^\W\d])(?:{self._multipliers.any.pattern})$", re.I)
        self._qualifier = re.compile(rf",\s*({words('qualifiers')})(?!\w)", re.I)
        self._quantities = [(re.compile(each.name, re.I), each) for s in sections for each in s.quantities]
        self._worth, self._bulk = re.compile(words("worth"), re.I), re.compile(words("bulk"), re.I)
        self._error = re.compile(rf"{words('errors')}(?!\w)", re.I)
        self._joint = re.compile(rf"(?:^| ){words('joints')} |^/|[;,] (?=\D|1[, ]?000)", re.I)
        self._homonyms = [
            (re.compile(each.label, re.I), re.compile(each.beside, re.I))
            for s in sections
            for each in s.homonyms
        ]
        self._figures = _Names({n: m.figure for n, m in s.multipliers.items() if m.figure} for s in sections)
        starts = (
            self._figures.any,
            self._lead,
            self._multipliers.any,
            self._bases.any,
            self._ambiguous.any,
            self._rate,
            self._comparison,
        )
        self._start = re.compile(
            rf"(?<![^\W_]){_NOT_IN_A_FIGURE}(?={either([*(p.pattern for p in starts), words('modifiers')])})",
            re.I,
        )
        self._stated: dict[str, Stated] = {}

    def is_unit(self, text: str) -> bool:
        """The whole text, brackets aside, states a unit."""
        unit, rest = self.peel(text)
        return unit is not None and not rest

    def mentions(self, text: str) -> bool:
        return self.peel(text).unit is not None

    def peel(self, text: str) -> Stated:
        """The unit a text states, and the text without it."""
        if text not in self._stated:
            self._stated[text] = self._peel(tidy(text))
        return self._stated[text]

    def scale(self, text: str) -> Unit | None:
        """The multiplier that a bare figure stands for, where a unit is expected."""
        multiplier, rest = self._figures.read(text.strip("() "))
        return Unit(multiplier) if multiplier and not rest else None

    def awaits_measure(self, text: str) -> bool:
        """Whether it is the first half of a unit: "Million", "Thousand short"."""
        multiplier, rest = self._multipliers.read(text.strip("() "))
        return bool(multiplier and self._modifier.fullmatch(rest)) and "00" not in text

    @remembered
    def suits(self, name: str, unit: str) -> bool:
        """Whether a header with this name can be in this unit: a price is never in bales."""
        kinds = [kind for pattern, kind in self._quantities if pattern.search(name)]
        money = self._money.search(unit) is not None
        fits = all(
            kind.money == money or (kind.units and re.search(kind.units, unit, re.I)) for kind in kinds
        )
        return fits or (self.measure(unit).ratio and all(kind.ratios for kind in kinds))

    def homonyms(self, labels: Collection[str]) -> set[str]:
        """The labels that the others show to be names: «в рублях» beside «в иностранной валюте»."""
        found: set[str] = set()
        for label, beside in self._homonyms:
            if (alike := set(filter(label.fullmatch, labels))) and any(map(beside.search, labels)):
                found |= alike
        return found

    def leading(self, text: str) -> Unit | None:
        """The unit with which a text begins, as in "in thousands, unless otherwise stated"."""
        read = self._read(text, 0) if text else None
        return read and read[0]

    def multiplier(self, text: str) -> Unit | None:
        """The multiplier in a cell that is known to hold one: "Millions", or the power of ten "6"."""
        powers = {f"{log10(factor):g}": name for name, factor in reversed(self._factors.items())}
        name = powers.get(text) or (self.printed(text) or Unit()).multiplier
        return Unit(name) if name else None

    def is_generic(self, unit: Unit) -> bool:
        return unit.base in self._generic and not unit.multiplier and not unit.tail

    def is_count(self, unit: Unit) -> bool:
        """A bare multiplier is taken to count things."""
        return not unit.ratio and (not unit.base or unit.base in self._counts)

    def is_valuation(self, unit: Unit) -> bool:
        """Whether it says at which prices an amount is counted, which leaves its scale open."""
        return self._valuation.match(unit.base) is not None

    def is_share(self, unit: Unit) -> bool:
        return unit.base in self._ratios

    @remembered
    def implied(self, name: str) -> str | None:
        """The unit that a name such as «Численность населения» implies; empty if it rules any out."""
        return next((unit for unit, pattern in self._implied if pattern.search(name)), None)

    def names_subject(self, text: str) -> bool:
        """Whether a title that reads as a unit is also a name: "Percent distribution of households"."""
        return self._subject.match(text) is not None

    @remembered
    def names_price(self, text: str) -> bool:
        return self._price.search(text) is not None

    @remembered
    def names_worth(self, text: str) -> bool:
        return self._worth.fullmatch(text) is not None

    def names_bulk(self, text: str) -> bool:
        return self._bulk.fullmatch(text) is not None

    def names_error(self, text: str) -> bool:
        return self._error.match(text) is not None

    def bulk_and_worth(self, text: str) -> tuple[Unit, Unit] | None:
        """The two units of a text that ends as "(metric tons and $1000)" does. The money comes second."""
        pieces = self._joint.split(text.rpartition("(")[2].strip(")[]. "))
        units = [unit for piece in pieces if (unit := self._alone(piece)) and unit.base and not unit.ratio]
        if len(pieces) != 2 or sorted(map(self.is_money, units)) != [False, True]:
            return None
        bulk, worth = sorted(units, key=self.is_money)
        return bulk, worth

    def _alone(self, text: str) -> Unit | None:
        """Where nothing but a unit can stand, "$1000" is one."""
        base, figure = self._bases.read(text)
        if base and (scale := self.scale(figure)):
            return scale._replace(base=base)
        unit, rest = self.peel(f"({text})")
        return None if rest else unit

    def is_money(self, unit: Unit) -> bool:
        return self._money.search(unit.base) is not None

    def denominator(self, text: str) -> str:
        """The «за 1000 м3» with which a product's name ends, if any."""
        match = self._denominator.search(text)
        return self._spell(match[0]) if match else ""

    def singular(self, unit: Unit) -> str:
        """The unit as it is spelt after "/"."""
        return str(unit._replace(base=self._singular.get(unit.base, unit.base)))

    def names_index(self, text: str) -> bool:
        return self._index.search(text) is not None

    @remembered
    def hints_at_scale(self, text: str) -> bool:
        """Whether a multiplier stands where a unit would begin, understood or not."""
        return self._loose_scale.search(text) is not None

    def is_rate(self, unit: Unit) -> bool:
        """Whether it is a denominator alone: «на 1000 человек»."""
        return not unit.base and self._rate.match(unit.tail) is not None and "=" not in unit.tail

    def rate(self, text: str) -> Unit | None:
        """The unit implied by a name such as «Число врачей на 10 000 человек»."""
        match = self._rate.search(text)
        return Unit(tail=self._spell(match[0]), ratio=True) if match else None

    def printed(self, text: str) -> Unit | None:
        """A text that is known to be a unit, as in a column of units, whether or not the packs list it."""
        unit, rest = self.peel(text)
        if not rest:
            return unit
        multiplier, rest = self._multipliers.read(tidy(text).strip("() "))
        return Unit(multiplier, rest.lower() if rest.istitle() else rest, ratio="%" in rest)

    @remembered
    def measure(self, unit: str) -> Measure:
        """What a canonical unit is made of: «тыс. т» is 1000 times «т», and no ratio."""
        parts = self.printed(unit) or Unit()
        return Measure(
            str(parts._replace(multiplier="")), self._factors.get(parts.multiplier, 1.0), parts.ratio
        )

    def _peel(self, text: str) -> Stated:
        found: list[Unit] = []
        rest, done = "", 0
        for start in (match.start() for match in self._start.finditer(text)):
            if start >= done and (read := self._read(text, start)):
                if not (found and self._translates(text[start : read[1]], read[0], found[0])):
                    found.append(read[0])
                rest, done = f"{rest}{text[done:start]} ", read[1]
        # A label that lists several units leaves the choice to the headers below it.
        if not found or len({unit[:2] for unit in found if unit.base}) > 1:
            return Stated(None, text)
        rest = " ".join((rest + text[done:]).split())
        unit = found[0]
        for other in found[1:]:
            tail = unit.tail if other.tail in unit.tail else f"{unit.tail} {other.tail}".strip()
            unit = Unit(
                unit.multiplier or other.multiplier, unit.base or other.base, tail, unit.ratio or other.ratio
            )
        if unit.base in self._ratios and not unit.tail and (basis := self._last_comparison.search(rest)):
            unit, rest = unit._replace(tail=self._spell(basis[1])), rest[: basis.start()]
        return Stated(unit, rest if any(map(str.isalnum, rest)) else "")

    def _translates(self, words: str, unit: Unit, first: Unit) -> bool:
        """Whether a second unit says the first again in English: «млн сомов (mln. soms)»."""
        scales = {self._factors.get(each.multiplier) for each in (unit, first)}
        english = words.isascii() and not words.isupper() and any(map(str.isalpha, words))
        return english and not str(first).isascii() and len(scales) == 1 and unit.ratio == first.ratio

    def _read(self, text: str, start: int) -> tuple[Unit, int] | None:
        """The unit that runs from `start` to the end of its clause."""
        before = text[:start].rstrip()
        clause = self._end.split(_CLAUSE_END.split(text[start:])[0])[0]
        words = clause.strip()
        opens = not before or re.search(r"(?:[;:,(\[]|\w{4}\.|(?:^|\s)[-–—])$", before) is not None
        if self._not_unit.match(words) or self._not_after.search(before):
            return None
        if self._unread_scale.search(before[-_LONGEST_SCALE:]):  # «за тыс. м3» is no «м3»
            return None
        if opens and (self._rate.fullmatch(words) or self._comparison.match(words)):
            return Unit(tail=self._spell(words), ratio=True), start + len(clause)
        end = start + len(clause)
        bracketed = before.endswith(("(", "[")) and text.startswith((")", "]"), end)
        if bracketed and (scale := self.scale(words)):
            return scale, end
        lead, firm = self._lead.match(words), self._firm_lead.match(words)
        appended = before.endswith(",") and end == len(text) and words.islower()  # «Срок кредита, месяцев»
        expected = bracketed or appended or bool(lead and (opens or firm))
        unit = self._parse(words[lead.end() :] if lead else words, expected)
        if unit is None:
            return None
        if opens:
            described = unit.tail and not unit.ratio and not unit.multiplier
            fits = not described or (unit.base not in self._counts and (bool(before) or words[0].islower()))
        else:
            signed = unit.base in self._ratios and (lead or not unit.tail or "%" in words)
            scaled = unit.multiplier and (unit.base or end == len(text) or (lead and text[end:] == ")"))
            plain = (firm or self._bare.match(text, start)) and unit.base and unit.tail[:1] in ("", "/")
            fits = bool((signed or scaled or plain) and (lead or not before[-1].isdigit()))
        if unit.tail.startswith("/") and (others := _OTHER_MEASURES.match(text, end)):
            unit, end = unit._replace(tail=unit.tail + others[0]), others.end()
        if qualifier := self._qualifier.match(text, end):
            tail = f"{unit.tail} {self._spell(qualifier[1].lower())}".strip()
            unit, end = unit._replace(tail=tail), qualifier.end()
        again = _ABBREVIATION.match(text, end) if unit.multiplier and unit.base else None
        if again and self._bases.any.fullmatch(again[0].strip(" ()")):  # "thousand tonnes (kt)"
            end = again.end()
        return (unit, end) if fits else None

    def _parse(self, words: str, expected: bool) -> Unit | None:
        """`expected` says that the words stand where units do, so that an ambiguous one counts."""
        multiplier, words = self._multipliers.read(words)
        modifier = self._modifier.match(words)
        assert modifier  # every part of the pattern is optional
        base, tail = self._bases.read(words[modifier.end() :])
        if not base and (expected or multiplier):
            name, rest = self._ambiguous.read(tail)
            base, tail = (name, rest) if name and (not rest or self._per.match(rest)) else ("", tail)
        if not base:
            if multiplier and re.fullmatch(r"(?:[^\W\d_]{3,}+\.? ?){0,3}", tail):
                return Unit(multiplier, self._spell(f"{modifier['words']} {tail}".lower()))
            return None
        if not multiplier:
            multiplier, tail = self._scale_after(tail)
        if base in self._ratios:
            # Where a unit is expected, any words are its base: "(% of land area)", but not "(% and tons)".
            free = expected and tail[:1].isalpha() and not self._joint.match(tail)
            fits = not multiplier and (not tail or free or self._basis.match(tail))
            return Unit("", base, self._spell(tail), ratio=True) if fits else None
        base = f"{self._spell(modifier['words'].lower())} {base}".strip()
        if (per := self._per.match(tail)) and not tail[per.end() :][:1].isdigit():
            times, under = self._multipliers.read(tail[per.end() :])
            name, rest = self._bases.read(under)
            if name and name not in self._ratios:
                tail = "/" + " ".join(filter(None, (times, self._singular.get(name, name), rest)))
            return Unit(multiplier, base, self._spell(tail), ratio=True)
        ratio = any(self._per.match(tail, word.start()) for word in re.finditer(r"(?<= )\S|/", tail))
        return Unit(multiplier, base, self._spell(tail), ratio or bool(self._rate.search(tail)))

    def _scale_after(self, tail: str) -> tuple[str, str]:
        """The multiplier of "$ millions", "£m" or "Rs. in crore", and what follows it."""
        lead = self._lead.match(tail)
        for names in (self._multipliers, self._suffixes):
            multiplier, rest = names.read(tail[lead.end() :] if lead else tail)
            if multiplier and not self._bases.any.match(rest) and (not rest or not tail[0].isdigit()):
                return multiplier, rest
        return "", tail

    def _spell(self, words: str) -> str:
        words = re.sub(r"(?<=\d)[ ,](?=\d{3}\b)", "", words)
        words = words.lower() if (words.isupper() and len(words) > 5) or words.istitle() else words
        words = re.sub(r"^\w(?![^\W\d_]?[A-ZА-Я.])", lambda first: first[0].lower(), words)
        for name, pattern in self._wording:
            words = pattern.sub(name.replace("\\", r"\\"), words)
        return " ".join(words.split())


def settle(units: Sequence[Unit]) -> Unit:
    """One unit from several, nearest first. The nearest wins, and takes from the others what it lacks."""
    if not units:
        return Unit()
    unit = units[0]
    if unit.base:
        basis = next((u.tail for u in units[1:] if u.ratio and not u.base), "")
        return unit._replace(tail=basis) if unit.ratio and not unit.tail else unit
    other = next((u for u in units[1:] if u.base and u.ratio == unit.ratio), None)
    if other is None or (unit.ratio and other.tail):
        return unit
    return Unit(unit.multiplier, other.base, unit.tail or other.tail, unit.ratio)


def per(unit: Unit, rate: Unit) -> Unit:
    """«коек» and «на 10000 человек» are one unit. With a multiplier, it is not the rate that is meant."""
    if unit.ratio or unit.multiplier:
        return unit
    return Unit("", unit.base, f"{unit.tail} {rate.tail}".strip(), ratio=True)
