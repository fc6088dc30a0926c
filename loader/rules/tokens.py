"""The one classifier of a cell's text. Each distinct text is classified once, in the document's language.

A text may be several things at once: `2008` is a year and a number, `c` a sign and a flag. The row and the
column around it choose, by weighing.
"""

import re
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from loader.figures import CURRENCY, DIGITS, NUMBER, SPACED_DECIMAL, YEARS
from loader.records.table import Status
from loader.text import tidy

if TYPE_CHECKING:
    from loader.rules import Rules

TEXT, NUMERAL, YEAR, SIGN, BROKEN = "t", "n", "y", "s", "b"

_PLAIN = rf"[-−–+]?(?:{DIGITS})%?"
_SPACED_DECIMAL = re.compile(rf"[-−–]?{SPACED_DECIMAL}")
_MARGIN = re.compile(rf"(.+?) ?(?:\(?(?:±|\+/-) ?{_PLAIN}\)?|[(\[]{_PLAIN} ?(?:[-–;]|, |to) ?{_PLAIN}[)\]])")
_WITH_SHARE = re.compile(rf"(.+?) ?\((?:{DIGITS}) ?%\)")
_LEADING_MARK = re.compile(r"(\d{1,2}/ |\\\d{1,2} |\*+ ?|[rpe] |\((?:\d{1,2}|[rpe])\) )(.+)", re.IGNORECASE)
_TRAILING_MARK = re.compile(
    r"(.*?) ?((?:(?:^| )\d{1,2}[)/][,;]?)+|\\\d{1,2}|\*++\)?"
    r"|[(\[](?:\d{1,2}|[a-zA-Z])[)\]]|[rpeEP†‡!^]|(?<=\.\.)[a-z])"
)
_GLUED_MARK = re.compile(r"(.+?)(\d{1,2})\)((?:[,;] ?\d{1,2}\))*)")
_MARK = re.compile(r"\d+|\*+|[^\W\d]|[†‡!^]")
_QUANTITY = re.compile(rf"(?P<number>[-−–+]?[{CURRENCY}]?(?:{DIGITS})) ?(?P<unit>[^\W\d_][^\d]{{0,24}}\d?)")
# A formula with no result, a spreadsheet's error, a bound, hours and minutes, or a misprinted number.
_BROKEN = re.compile(
    r"=[^=\s].*|#[^\s]{3,}|[<>≤≥~≈]\s?[\d., ]+%?|\.\d+,\d+|\**\d{1,3}:[0-5]\d"
    r"|-?\d[\d ]*(?:[.,]{2,}\d+|,\d+,[\d,]*|,)",
    re.DOTALL,
)
_RANGE = re.compile(r"\d*[.,]\d+ ?[-–] ?\d*[.,]\d+")
_CODE = re.compile(
    r"(?:\d+|[A-ZА-Я]{1,2}\d*)(?:[.\-, ]+\d+)*[.)]?|(?=.*\d)[A-Z][A-Z\d_.-]++|[A-Z]++(?:[_.][A-Z\d]++)+"
)
_LINK = re.compile(r"https?://|www\.\w|\w@\w+\.\w", re.IGNORECASE)


class Printed(NamedTuple):
    """A figure before its table has said what a comma means."""

    number: re.Match[str] | None  # of `figures.NUMBER`
    status: Status
    marks: tuple[str, ...] = ()
    unit: str = ""


class Token:
    """What one text may be. Each answer is worked out when it is first asked for."""

    def __init__(self, printed: str, rules: "Rules") -> None:
        self.printed, self.text, self._rules = printed, tidy(printed), rules

    @cached_property
    def kind(self) -> str:
        """The letter for its likeliest use in a row."""
        if not self.figures:
            return BROKEN if _BROKEN.fullmatch(self.printed.strip()) else TEXT
        if any(reading.number and reading.number[0] in YEARS for reading in self.figures):
            return YEAR
        return NUMERAL if self.figures[0].number else SIGN

    @cached_property
    def figures(self) -> list[Printed]:
        """The ways to read all of it as a figure: none, one, or two where a mark is glued to the digits."""
        if re.search(r"\d[^\S\n]*+\n\s*+\d", self.printed):
            return []  # `12` over `345` is two numbers
        if whole := self._unmarked(self.text) or self._flagged() or self._marked() or self._amount():
            return [whole]
        return self._glued()

    @cached_property
    def quantity(self) -> Printed | None:
        """`15 km`: a figure in a column of figures, and a label anywhere else."""
        match = _QUANTITY.fullmatch(self.text)
        if not match or self.is_period or not (number := NUMBER.fullmatch(match["number"])):
            return None
        unit = f"{_shown_unit(number)} {match['unit']}".strip()
        return Printed(number, "observed", (), unit) if self._rules.units.is_unit(unit) else None

    @cached_property
    def flags(self) -> tuple[str, ...]:
        """The flags, if the text is nothing but what qualifies a figure in the cell beside it."""
        if self._rules.layout.flags.fullmatch(self.text):
            return _flag_names(self.text)
        mark = _TRAILING_MARK.fullmatch(self.text)
        return tuple(_MARK.findall(mark[2])) if mark and not mark[1] else ()

    @cached_property
    def is_period(self) -> bool:
        return self._rules.periods.is_period(self.text)

    @cached_property
    def is_unit(self) -> bool:
        return self._rules.units.is_unit(self.text)

    @cached_property
    def is_territory(self) -> bool:
        return self._rules.territories.find(self.text) is not None

    @cached_property
    def is_code(self) -> bool:
        return _CODE.fullmatch(self.text) is not None

    @cached_property
    def is_range(self) -> bool:
        return _RANGE.fullmatch(self.text) is not None

    @cached_property
    def is_numeric(self) -> bool:
        """Digits with no word, which are no period: `84/85`, `12 34`."""
        return self.text[:1].isdigit() and not any(map(str.isalpha, self.text)) and not self.is_period

    @cached_property
    def has_link(self) -> bool:
        return _LINK.search(self.text) is not None

    def _unmarked(self, text: str) -> Printed | None:
        words = self._rules.layout
        if _SPACED_DECIMAL.fullmatch(text):
            text = text.replace(", ", ",").replace(" ,", ",")
        number, sign = NUMBER.fullmatch(text), words.sign(text)
        if number and number["open"] and number["sign"]:
            return None
        if number and sign in (None, "negligible"):
            return Printed(number, sign or "observed", (), _shown_unit(number))
        if sign:
            return Printed(None, sign)
        ratio = re.search(r"\d+(?:[.,]\d+)?", text)
        if ratio and "#" not in text and words.times.match(text.replace(ratio[0], "#", 1)):
            return Printed(NUMBER.fullmatch(ratio[0]), "coarse")
        margin = _MARGIN.fullmatch(text) or _WITH_SHARE.fullmatch(text) if ratio and len(text) < 50 else None
        number = NUMBER.fullmatch(margin[1]) if margin else None
        return (
            Printed(number, "observed", (), _shown_unit(number))
            if number and number[0] not in YEARS
            else None
        )

    def _flagged(self) -> Printed | None:
        """`72.9 b`, `: c`, `12 [note 3]`."""
        match = self._rules.layout.trailing_flags.search(self.text)
        if not match or not (rest := self._unmarked(self.text[: match.start()])):
            return None
        flag = match[0].strip()
        withheld = rest.number is None and self._rules.layout.sign(flag) == "withheld"
        return rest._replace(marks=_flag_names(flag), status="withheld" if withheld else rest.status)

    def _marked(self) -> Printed | None:
        if (match := _LEADING_MARK.fullmatch(self.text)) and (rest := self._unmarked(match[2])):
            return rest._replace(marks=tuple(_MARK.findall(match[1])))
        if len(self.text) < 50 and (match := _TRAILING_MARK.fullmatch(self.text)):
            marks = tuple(_MARK.findall(match[2]))
            if not match[1] and not match[2].isalpha():
                return Printed(None, "no_data", marks)
            if rest := self._unmarked(match[1]):
                return rest._replace(marks=marks)
        return None

    def _amount(self) -> Printed | None:
        """A quantity that no label would be: `12,5 млн руб.`."""
        found = self.quantity
        whole = not found or not found.number or found.number["digits"].isdecimal()
        return None if whole or self.is_unit else found

    def _glued(self) -> list[Printed]:
        if not self.text.endswith(")") or not (match := _GLUED_MARK.fullmatch(self.text)):
            return []
        stem, digits, more = match[1], match[2], _MARK.findall(match[3])
        splits = [(stem + digits[:cut], digits[cut:]) for cut in reversed(range(len(digits)))]
        found = [(self._unmarked(rest), mark) for rest, mark in splits if mark[0] != "0"]
        return [printed._replace(marks=(mark, *more)) for printed, mark in found if printed]


@lru_cache(maxsize=131072)
def token(text: str, rules: "Rules") -> Token:
    return Token(text, rules)


def _shown_unit(number: re.Match[str]) -> str:
    return number["before"] or number["inner"] or number["after"] or ""


def _flag_names(flags: str) -> tuple[str, ...]:
    """`bu` is two flags, and `[note 3]` is the note 3."""
    return tuple(re.findall(r"\d+", flags) or re.findall(r"[^\W\d_]|[*†‡]+", flags))
