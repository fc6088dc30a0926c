"""Reads time out of labels and titles."""

import re
from collections.abc import Container, Sequence
from typing import NamedTuple

from loader.errors import ConfigError
from loader.records.relation import Period
from loader.rules.model import either
from loader.rules.periods.dates import NO_TIME, TimeHint, combine, compare, from_sdmx
from loader.rules.periods.forms import FormMatch, Forms, PeriodsSection
from loader.text import tidy

__all__ = ["Peeled", "PeriodReader", "PeriodsSection", "TimeHint"]

_BREAKS = tuple(",;:.()[]/-–—")
_TWO_YEARS = re.compile(r"(?<![\d/])(20\d\d)(?: ?\w\.?)??( ?/ ?)((?:19|20)\d\d)(?![\d/])")
_YEAR_LIMITS = ("year_begins", "year_ends")
_JOINING_HYPHEN = re.compile(r"(?<=[^\W\d_])-$")  # in «ЕГЭ-2011»


class Peeled(NamedTuple):
    time: TimeHint
    rest: str


class YearStart(NamedTuple):
    month: int
    clause: str  # "June 1 for oats"
    names_start: bool  # "year beginning June 1": 2020 is then the year that begins in 2020


class PeriodReader:
    def __init__(self, sections: Sequence[PeriodsSection]) -> None:
        self._forms = Forms(sections)
        self._split_year_start = next((s.split_year_start for s in sections if s.split_year_start), 1)
        self._school_year_start = next((s.school_year_start for s in sections if s.school_year_start), 0)
        self._follower = re.compile(either(p for s in sections for p in s.followers) + r"\s", re.I)
        self._school = re.compile(either(p for s in sections for p in s.school_words), re.I)
        self._named_years = [(n, re.compile(p, re.I)) for s in sections for n, p in s.named_years.items()]
        self._fiscal = re.compile(either(p for s in sections for p in s.fiscal_words), re.I)
        self._treasury = re.compile(either(p for s in sections for p in s.treasury_words), re.I)
        self._growth = re.compile(either(p for s in sections for p in s.growth_words), re.I)
        self._vintage = re.compile(either(p for s in sections for p in s.vintages), re.I)
        self._quarterly = re.compile(either(p for s in sections for p in s.quarter_words), re.I)
        self._frequencies = [(n, re.compile(p, re.I)) for s in sections for n, p in s.frequencies.items()]
        self.counts_stocks_on_the_first = next(
            (s.first_day_stocks for s in sections if s.first_day_stocks is not None), False
        )
        self._relative = [(n, re.compile(p, re.I)) for s in sections for n, p in s.relative.items()]
        self._previous = [(step, re.compile(p, re.I)) for s in sections for step, p in s.previous.items()]
        self._country_starts: dict[tuple[str, str], int] = {
            (kind, country): month
            for section in reversed(sections)
            for kind, starts in section.country_year_starts.items()
            for country, month in starts.items()
        }
        begins, ends = (either(p for s in sections for p in getattr(s, key)) for key in _YEAR_LIMITS)
        self._year_limit = re.compile(rf"(?:{begins}|(?P<ends>{ends}))(?P<rest>.*?)(?:\w{{4}}\.\s|$)", re.I)
        self._remark = re.compile(rf"\W*(?:{either(p for s in sections for p in s.remarks)}\W*)?", re.I)
        self._bounds = [
            (kind, re.compile(rf"(?:{p})\s+", re.I)) for s in sections for kind, p in s.bounds.items()
        ]
        self._comparisons = [
            (re.compile(rf"(?<!\w)(?:{s.comparisons.lead})\s*", re.I), s.comparisons.wording)
            for s in sections
            if s.comparisons
        ]
        self._slash = next(
            (s.comparisons.slash for s in sections if s.comparisons and s.comparisons.slash), ""
        )
        self._based: dict[str, list[tuple[int, int, TimeHint, int]]] = {}
        self._peeled: dict[str, Peeled] = {}

    def is_period(self, text: str) -> bool:
        """The whole text is a time label."""
        time, rest = self.peel(text)
        return time != NO_TIME and self._remark.fullmatch(rest) is not None

    def mentions(self, text: str) -> bool:
        return self.peel(text).rest != tidy(text)

    def names_part_of_year(self, text: str) -> bool:
        """Whether a month, a quarter or the like occurs in the text, other than as a base of comparison."""
        return any(found.hint.month for found in self._forms.find(text)) and not self.has_base(text)

    def peel(self, text: str) -> Peeled:
        """The time a text states, and the text without it. A base of comparison stays in the text."""
        if text not in self._peeled:
            self._peeled[text] = self._peel(tidy(text))
        return self._peeled[text]

    def _peel(self, text: str) -> Peeled:
        if self._slash and (ratio := _TWO_YEARS.search(text)) and ratio[1] > ratio[3]:
            text = f"{text[: ratio.start(2)]} {self._slash} {text[ratio.end(2) :]}"
        bases = [(start, end) for start, end, _, _ in self._bases(text)]
        found = [f for f in self._forms.find(text) if not any(a < f.end and f.start < b for a, b in bases)]
        time = _merge(found)
        dated = time is not None and (bool(time.year) or _is_all(found, text))
        if time is None or not any(_stands_out(f, text, dated, self._follower) for f in found):
            return Peeled(NO_TIME, text)
        if time.split:
            time = time._replace(first_month=self.named_year_start([text]))
        for start, end, _, _ in reversed(found):
            text = f"{_JOINING_HYPHEN.sub('', text[:start])} {text[end:]}"
        return Peeled(time, " ".join(text.split()) if any(map(str.isalnum, text)) or "%" in text else "")

    def _bases(self, text: str) -> list[tuple[int, int, TimeHint, int]]:
        """Each base of comparison: where it stands, lead included, its time, and whose wording fits it."""
        if text in self._based:
            return self._based[text]
        bases = self._based[text] = []
        for pack, (lead, _) in enumerate(self._comparisons):
            for match in lead.finditer(text):
                after, end = text[match.end() :], 0
                run: list[FormMatch] = []
                for found in self._forms.find(after):
                    if after[end : found.start].strip() or (run and found.led):
                        break
                    end = found.end
                    run.append(found)
                if run:
                    bases.append((match.start(), match.end() + end, _merge(run) or NO_TIME, pack))
        return bases

    def resolve(self, hints: Sequence[TimeHint]) -> Period | None:
        """The period that hints add up to, nearest first."""
        return combine(hints, self._split_year_start)

    def year_starts(self, texts: Sequence[str]) -> list[YearStart]:
        """Each month in which the texts say that a year begins."""
        return [
            YearStart(month % 12 + 1 if match["ends"] else month, clause, _names_start(match, clause))
            for text in texts
            for match in self._year_limit.finditer(text)
            for clause in text[match.start("rest") : match.end()].split(";")
            if (month := self._forms.month_in(" ".join(clause.split()[:3])))
        ]

    def named_year_start(self, texts: Sequence[str], schools: bool = True) -> int:
        """The first month of a school year or a tax year, if the texts are about one, or else 0."""
        kinds = (
            [*self._named_years, (self._school_year_start, self._school)] if schools else self._named_years
        )
        return next((month for month, words in kinds if any(map(words.search, texts))), 0)

    def customary_start(self, territory: str, fiscal: bool) -> tuple[int, bool]:
        """The month in which a territory's split or fiscal years usually begin, and whether all do."""
        country, _, part = territory.partition("-")
        names = (f"{country}-{part.partition('-')[0]}", f"{country}-*", country) if part else (country,)
        split, own = (
            next(filter(None, (self._country_starts.get((kind, name)) for name in names)), None)
            for kind in ("split", "fiscal" if fiscal else "")
        )
        return own or split or self._split_year_start, own == 1 or (
            split is not None and own in (None, split)
        )

    def is_national_start(self, territory: str, month: int) -> bool:
        """Whether the government of the territory's country begins its fiscal year in that month."""
        return self._country_starts.get(("fiscal", territory.partition("-")[0])) == month

    def without_year_phrase(self, text: str) -> str:
        return self._forms.year_phrase.sub("", text)

    def with_tight_ranges(self, text: str) -> str:
        """The dash of «январю - июню» must not end a clause."""
        return self._forms.loose_range.sub(r"\1-", text) if " - " in text or " – " in text else text

    def says_fiscal(self, text: str) -> bool:
        return self._fiscal.search(text) is not None

    def speaks_of_treasury(self, text: str) -> bool:
        return self._treasury.search(text) is not None

    def speaks_of_growth(self, text: str) -> bool:
        return self._growth.search(text) is not None

    def speaks_of_quarters(self, text: str) -> bool:
        return self._quarterly.search(text) is not None

    def says_flow(self, text: str) -> bool:
        """Whether a label is of its whole period: an average, or a sum such as «за 2019 год»."""
        return self._forms.flow.search(text) is not None

    def names_vintage(self, text: str) -> bool:
        return self._vintage.search(text) is not None

    def frequencies(self, text: str) -> set[int]:
        """The steps in months that words such as "Monthly" announce."""
        return {months for months, words in self._frequencies if words.search(text)}

    def shift(self, text: str) -> TimeHint | None:
        """How far «предыдущий год» or "last month" is from the table's own period, «отчетный период»."""
        text = text.replace("-", "")  # typed to break a word in a narrow column
        years = (TimeHint(shift=years) for years, words in self._relative if words.fullmatch(text))
        steps = (TimeHint(earlier=step) for step, words in self._previous if words.fullmatch(text))
        return next(years, None) or next(steps, None)

    def awaits_base(self, text: str) -> bool:
        """Whether the text ends as «в % к» does, leaving its base to the headers below."""
        text = text.rstrip(" :")
        return any(match.end() == len(text) for lead, _ in self._comparisons for match in lead.finditer(text))

    def has_base(self, text: str) -> bool:
        """Whether the text compares with a dated base."""
        return bool(self._bases(text))

    def bases(self, text: str) -> list[TimeHint]:
        return [base for _, _, base, _ in self._bases(text)]

    def is_led(self, text: str) -> bool:
        """Whether a time in the text has a preposition."""
        return any(found.led for found in self._forms.find(tidy(text)))

    def relative(self, rest: str, period: Period) -> str:
        """Word a base of comparison from the value's own period: «к 2018» in 2019 is «к предыдущему году»."""
        for start, end, base, pack in self._bases(rest):
            kind = compare(base, period)
            if kind and (wording := self._comparisons[pack][1].get(kind)):
                return rest[:start] + wording + rest[end:]
        return rest

    def years(self, text: str) -> Container[int] | None:
        """The years that a remark such as «до 1998 г.» or «1995, 2000 гг.» is about."""
        kind, text = next(
            ((kind, text[match.end() :]) for kind, lead in self._bounds if (match := lead.match(text))),
            ("", text),
        )
        ranges = [(int(a), int(b or a)) for a, b in re.findall(r"(\d{4})(?:\s*[-–—]\s*(\d{4}))?", text)]
        if not ranges or self.peel(text).rest:
            return None
        first, last = ranges[0][0], ranges[-1][1]
        bounded = {
            "before": range(first),
            "until": range(last + 1),
            "since": range(first, 10000 if first == last else last + 1),
            "after": range(last + 1, 10000),
        }
        return bounded[kind] if kind else frozenset(year for a, b in ranges for year in range(a, b + 1))

    def parse(self, text: str) -> Period:
        """A period given by the user."""
        period = from_sdmx(text.strip())
        if period is None and self.is_period(text):
            period = self.resolve([self.peel(text).time])
        if period is None:
            raise ConfigError(
                f"{text!r} is not a period", "write it as 2020, 2020-Q1, 2020-03 or 2020-01-01/P9M"
            )
        return period


def _names_start(limit: re.Match[str], clause: str) -> bool:
    """A range, "October 1 to September 30", names its year after the end."""
    return not limit["ends"] and not re.search(r"\w[-–/]\w| [-–] |\d \w+ \w+\.? \d", clause)


def _merge(found: Sequence[FormMatch]) -> TimeHint | None:
    """One hint from a label's pieces; None if they name different times."""
    merged = NO_TIME
    for _, _, hint, _ in found:
        if (hint.year and merged.year and hint[:2] != merged[:2]) or (
            hint.month and merged.month and hint[2:6] != merged[2:6]
        ):
            return None
        merged = TimeHint._make(new or old for new, old in zip(hint, merged, strict=True))
    apart = not any(hint.month and hint.year for _, _, hint, _ in found)
    wraps = 0 < merged.last_month < merged.month
    one_year = wraps or merged.split or merged.spelling == "short_pair"
    if apart and merged.month and merged.last_year and not one_year:
        return merged._replace(year=0, last_year=0, spelling=None)  # those months of each year
    return merged


def _is_all(found: Sequence[FormMatch], text: str) -> bool:
    """A time said twice, as in «I квартал Q1», is the whole label."""
    return " ".join(text[each.start : each.end] for each in found) == text


def _stands_out(found: FormMatch, text: str, dated: bool, follower: re.Pattern[str]) -> bool:
    """Whether these are words of time, rather than a number or a name that looks like them."""
    before, after = text[: found.start].rstrip(), text[found.end :].lstrip()
    opens, closes = not before or before.endswith(_BREAKS), not after or after.startswith(_BREAKS)
    if text[found.start : found.end].isdecimal():
        return opens or closes or follower.match(after) is not None
    exact = bool(found.hint.day or found.hint.week)
    return found.led or dated or exact or not found.hint.month or (opens and closes)
