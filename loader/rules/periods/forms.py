"""The `periods` key of a rule pack, and its forms compiled into patterns."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Annotated, Literal, NamedTuple

from pydantic import AfterValidator, Field

from loader.rules.literals import caseless, needed_words
from loader.rules.model import Pattern, Section, either, remembered
from loader.rules.periods.dates import NO_TIME, Comparison, Edge, Length, Spelling, Step, TimeHint

_SLOT = re.compile(r"\{([a-z]\w*)\}")
_INNERMOST = re.compile(r"\\.|\[[^\]]*+\]|\([^()\[\\]*+\)")  # an escape, a class or a group
_DIGIT = re.compile(r"\d")
_YEAR = re.compile(r"(?:18|19|20)\d\d")
_MONTH_NUMBER = r"(?:1[0-2]|0?[1-9])(?!\d)"
_SLOTS = (
    "year",
    "year2",
    "yy",
    "yy1",
    "month",
    "month2",
    "mm",
    "mm2",
    "week",
    "day",
    "day2",
    "quarter",
    "quarter2",
    "half",
    "months",
)
_SPACERS = ("dash", "y")
_LAST_SHORT_YEAR = 2049  # "Jan-50" is in 1950


def _known_slots(form: str) -> str:
    if unknown := set(_SLOT.findall(form)).difference(_SLOTS, _SPACERS):
        raise ValueError(f"{{{min(unknown)}}} is none of the slots {', '.join(_SLOTS + _SPACERS)}")
    return form


def _single_slots(form: str) -> str:
    slots = [slot for slot in _SLOT.findall(form) if slot not in _SPACERS]
    if twice := [slot for slot in slots if slots.count(slot) > 1]:
        raise ValueError(f"{{{twice[0]}}} stands twice in one form")
    return form


Phrase = Annotated[Pattern, AfterValidator(_known_slots)]
Form = Annotated[Phrase, AfterValidator(_single_slots)]
Month = Annotated[int, Field(ge=1, le=12)]


class Comparisons(Section):
    lead: Pattern  # what stands before the base: «к»
    slash: str = ""  # the word that the slash of "2020/2019" stands for
    wording: dict[Comparison, str]


class PeriodsSection(Section):
    months: dict[Month, Pattern] = Field(default_factory=dict)
    ordinals: dict[Annotated[int, Field(ge=1, le=4)], Pattern] = Field(default_factory=dict)
    counts: dict[Month, Pattern] = Field(default_factory=dict)  # of months, in words: "nine"
    leads: tuple[Pattern, ...] = ()  # prepositions that go with a time
    followers: tuple[Pattern, ...] = ()  # words before which a bare year is a time: "Births 2020 by age"
    year_words: tuple[Pattern, ...] = ()
    forms: tuple[Form, ...] = ()
    split_years: tuple[Form, ...] = ()
    split_year_start: Month | None = None  # where the table states none
    country_year_starts: dict[Literal["split", "fiscal"], dict[str, Month]] = Field(default_factory=dict)
    fiscal_years: tuple[Form, ...] = ()  # named after one calendar year: "FY 2021"
    calendar_years: tuple[Form, ...] = ()  # said not to be fiscal
    fiscal_words: tuple[Pattern, ...] = ()  # show that plain years are fiscal
    treasury_words: tuple[Pattern, ...] = ()  # show that a fiscal year is the national government's
    growth_words: tuple[Pattern, ...] = ()  # in a title, show that "2011-2012" is the growth in 2012
    quarter_words: tuple[Pattern, ...] = ()  # show that March, June, September and December are quarters
    frequencies: dict[Month, Pattern] = Field(default_factory=dict)  # of a series, by its step in months
    first_day_stocks: bool | None = None  # whether offices date stocks by the first day of the next month
    flows: tuple[Phrase, ...] = ()  # show that a label is of its whole period, and not of a day in it
    vintages: tuple[Pattern, ...] = ()  # head years that class things and date no figure: "year built"
    named_years: dict[Month, Pattern] = Field(default_factory=dict)  # split years, by their first month
    trailing: dict[Length, Form] = Field(default_factory=dict)  # what stands before the end of such a period
    relative: dict[int, Pattern] = Field(default_factory=dict)  # whole labels, by years from the table's own
    previous: dict[Step, Pattern] = Field(default_factory=dict)  # whole labels: "last month"
    year_begins: tuple[Pattern, ...] = ()  # what stands before the first month of a split year
    year_ends: tuple[Pattern, ...] = ()  # and before its last
    school_words: tuple[Pattern, ...] = ()  # show that a split year is a school year
    school_year_start: Month | None = None
    edges: dict[Edge, Form] = Field(default_factory=dict)
    cumulative: tuple[Form, ...] = ()
    coverage: tuple[Form, ...] = ()  # the years a table covers, which date no single value
    year_phrases: tuple[Phrase, ...] = ()  # say what kind of year is meant: "years ending June 30"
    not_time: tuple[Phrase, ...] = ()
    remarks: tuple[Pattern, ...] = ()  # what may stand beside a time label: "Proj."
    bounds: dict[Literal["before", "until", "since", "after"], Pattern] = Field(default_factory=dict)
    comparisons: Comparisons | None = None


class FormMatch(NamedTuple):
    start: int
    end: int
    hint: TimeHint
    led: bool  # by a preposition


class _Form:
    """Compiled when a text first has what it needs: a document uses few of a language's forms."""

    def __init__(self, form: str, source: str, hint: TimeHint | None) -> None:
        self._form, self._source, self.hint = form, source, hint
        while (outer := _INNERMOST.sub(" ", form)) != form:
            form = outer
        needed = "" if "|" in form else re.sub(r"(?:\{\w+\}|\w)(?:[?*]|\{[\d,]+\})", " ", form)
        slots = _SLOT.findall(needed)
        self.needs_digits = any(slot.startswith(("y", "day", "mm")) for slot in slots if slot != "y")
        self.years = sum(slot in ("year", "year2") for slot in slots)
        self.months = sum(slot in ("month", "month2") for slot in slots)

    @cached_property
    def words(self) -> frozenset[str]:
        """One of these is in every text that has the form."""
        return needed_words(_SLOT.sub(".", self._form))

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        return re.compile(self._source, re.I)


class Forms:
    """Finds every statement of time in a text."""

    def __init__(self, sections: Sequence[PeriodsSection]) -> None:
        self._months = [(n, re.compile(p, re.I)) for s in sections for n, p in s.months.items()]
        self._ordinals = [(n, re.compile(p, re.I)) for s in sections for n, p in s.ordinals.items()]
        self._counts = [(n, re.compile(p, re.I)) for s in sections for n, p in s.counts.items()]
        month = either(p.pattern for _, p in self._months) + r"(?![^\W\d_])\.?"
        ordinal = either(p.pattern for _, p in self._ordinals)
        self.year_word = r"(?:\s*" + either(p for s in sections for p in s.year_words) + r"(?![^\W\d_]))"
        self._slots = {
            **dict.fromkeys(("year", "year2"), r"(?<!\d)(?:18|19|20)\d\d(?![.,]?\d)"),
            **dict.fromkeys(("month", "month2"), month),
            **dict.fromkeys(("day", "day2"), r"(?:[12]\d|3[01]|0?[1-9])(?!\d)"),
            **dict.fromkeys(("quarter", "quarter2", "half"), ordinal),
            **dict.fromkeys(("mm", "mm2"), _MONTH_NUMBER),
            "months": either([_MONTH_NUMBER, *(p.pattern for _, p in self._counts)]),
            "week": r"(?:5[0-3]|[1-4]\d|0?[1-9])(?!\d)",
            **dict.fromkeys(("yy", "yy1"), r"\d\d(?!\d)"),
        }
        lead = either(p for s in sections for p in s.leads)
        self._forms = [
            _Form(form, rf"(?<!\w)(?<!\d[.,])(?P<lead>{lead}\s*)?(?:{self._fill(form)})(?![^\W_])", hint)
            for section in sections
            for form, hint in _forms(section)
        ]
        phrases = [self._fill(form, named=False) for s in sections for form in s.year_phrases]
        others = [self._fill(form, named=False) for s in sections for form in s.not_time]
        self.year_phrase = re.compile(either(phrases), re.I)
        self.flow = re.compile(either(self._fill(p, named=False) for s in sections for p in s.flows), re.I)
        self._not_time = re.compile(either([*phrases, *others]), re.I)
        self._month = re.compile(rf"(?<![^\W\d_]{{3}})(?=[^\W\d]){month}", re.I)  # a lead may be glued on

    @cached_property
    def loose_range(self) -> re.Pattern[str]:
        month = self._slots["month"]
        return re.compile(rf"(?<!\w)({month}) [-–] (?={month})", re.I)

    def _fill(self, form: str, named: bool = True) -> str:
        def slot(match: re.Match[str]) -> str:
            name = match[1]
            if name in _SPACERS:
                return r"\s*[-‐‑–—−~～]\s*" if name == "dash" else f"{self.year_word}?"
            return f"(?P<{name}>{self._slots[name]})" if named else f"(?:{self._slots[name]})"

        return _SLOT.sub(slot, form)

    def find(self, text: str) -> list[FormMatch]:
        """Left to right; where forms overlap, the longest."""
        if _YEAR.fullmatch(text):  # the commonest label, which should compile no form
            return [FormMatch(0, len(text), TimeHint(int(text)), False)]
        shape = bool(_DIGIT.search(text)), len(self._month.findall(text)), len(_YEAR.findall(text))
        lower = caseless(text)
        likely = {
            index for word, indices in self._by_word(*shape).items() if word in lower for index in indices
        }
        forms = [form for index in sorted(likely) if (form := self._forms[index]).pattern.search(text)]
        if not forms:
            return []
        text = self._not_time.sub(lambda match: "_" * len(match[0]), text)
        candidates = [
            FormMatch(*match.span(), hint, bool(match["lead"]))
            for form in forms
            for match in form.pattern.finditer(text)
            if (hint := self._hint(match, form.hint)) is not None
        ]
        if years_of_months := _years_after_months(candidates, text):
            start, end = years_of_months[:2]
            others = self.find(text[:start] + "_" * (end - start) + text[end:])
            return sorted([years_of_months, *others], key=lambda found: found.start)
        kept: list[FormMatch] = []
        for found in sorted(candidates, key=lambda found: found.start - found.end):
            if all(found.end <= other.start or other.end <= found.start for other in kept):
                kept.append(found)
        return sorted(kept, key=lambda found: found.start)

    @remembered
    def _by_word(self, has_digits: bool, months: int, years: int) -> dict[str, list[int]]:
        """The forms that a text with so many months and years may have: their indices, by needed word."""
        by_word: dict[str, list[int]] = {}
        for index, form in enumerate(self._forms):
            if form.months <= months and form.years <= years and (has_digits or not form.needs_digits):
                for word in form.words:
                    by_word.setdefault(word, []).append(index)
        return by_word

    def month_in(self, text: str) -> int:
        """The first month that a text names, or 0."""
        match = re.search(rf"(?<!\w){self._slots['month']}", text, re.I)
        return self._number("month", match[0]) if match else 0

    def _hint(self, match: re.Match[str], fixed: TimeHint | None) -> TimeHint | None:
        if fixed is None:
            return NO_TIME
        # A slot in a lookahead is left to the form that stands there.
        filled = (
            slot for slot, text in match.groupdict().items() if text and match.start(slot) < match.end()
        )
        n = {slot: self._number(slot, match[slot]) for slot in filled if slot in self._slots}
        (year, last_year), (month, last_month) = _years(n), _months(n)
        longest = 1 if fixed.split else 30 if "yy" in n else 99
        if last_month > 12 or (last_year and not fixed.split <= last_year - year <= longest):
            return None
        return fixed._replace(
            year=year,
            last_year=0 if last_year == year else last_year,
            month=month,
            last_month=last_month,
            day=n.get("day", 0),
            last_day=n.get("day2", 0),
            week=n.get("week", 0),
            counted=not n.keys().isdisjoint(("quarter", "quarter2", "half")),
            spelling=None if fixed.split else _spelling(match, n, last_year - year),
        )

    def _number(self, slot: str, text: str) -> int:
        if text.isdecimal():
            return int(text)
        names = {"month": self._months, "month2": self._months, "months": self._counts}.get(
            slot, self._ordinals
        )
        return next(n for n, name in names if name.fullmatch(text) or name.fullmatch(text.rstrip(".")))


def _years_after_months(candidates: Sequence[FormMatch], text: str) -> FormMatch | None:
    """The several years of «январь-март 2020-2021», of which the months' form would take the first."""
    months = [each for each in candidates if each.hint.month and each.hint.year]
    for years in candidates if months and not any(each.hint.last_year for each in months) else ():
        several = not years.hint.month and len(_YEAR.findall(text, years.start, years.end)) > 1
        if several and any(each.start < years.start < each.end < years.end for each in months):
            return years
    return None


def _years(n: dict[str, int]) -> tuple[int, int]:
    """The first, and the last or 0."""
    year = _in_full(n["yy1"]) if "yy1" in n else n.get("year", 0)
    if "yy" not in n:
        return (year, n.get("year2", 0)) if year else (n.get("year2", 0), 0)
    if year:
        return year, year + (n["yy"] - year) % 100
    return _in_full(n["yy"]), 0


def _in_full(short_year: int) -> int:
    return _LAST_SHORT_YEAR - (_LAST_SHORT_YEAR - short_year) % 100


def _months(n: dict[str, int]) -> tuple[int, int]:
    if quarters := [n[slot] for slot in ("quarter", "quarter2") if slot in n]:
        return 3 * quarters[0] - 2, 3 * quarters[-1]
    if "half" in n:
        return 6 * n["half"] - 5, 6 * n["half"]
    if "months" in n:
        return 1, n["months"]
    return n.get("month") or n.get("mm", 0), n.get("month2") or n.get("mm2", 0)


def _spelling(match: re.Match[str], n: dict[str, int], years_apart: int) -> Spelling | None:
    """How a time is written, where the same figures can mean two things: 01/04/2021, 2009-10."""
    slots = sorted(n, key=match.start)
    if slots == ["year", "mm"] and match.string[match.end("year") : match.start("mm")] == "-":
        return "year_month"
    if slots == ["year", "mm", "day"] and not match["lead"]:
        return "iso"
    if slots == ["month", "day"] and match[0][-2:].isdecimal():
        return "month_day"
    if slots in (["year", "yy"], ["year", "year2"]) and years_apart == 1:
        return "short_pair" if "yy" in n else "long_pair"
    if slots[:2] in (["day", "mm"], ["mm", "day"]) and "/" in match[0]:
        return "day_first" if slots[0] == "day" else "month_first"
    return None


def _forms(section: PeriodsSection) -> Iterator[tuple[str, TimeHint | None]]:
    """Each form with what it says besides its slots; None if it dates nothing. Earlier ones win ties."""
    yield from ((form, TimeHint(split=True)) for form in section.split_years)
    yield from ((form, TimeHint(kind="fiscal")) for form in section.fiscal_years)
    yield from ((form, TimeHint(kind="calendar")) for form in section.calendar_years)
    yield from ((form, NO_TIME) for form in section.forms)
    yield from ((form, TimeHint(trailing=length)) for length, form in section.trailing.items())
    yield from ((form, TimeHint(edge=edge)) for edge, form in section.edges.items())
    yield from ((form, TimeHint(cumulative=True)) for form in section.cumulative)
    yield from ((form, None) for form in section.coverage)
