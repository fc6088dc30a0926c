"""What Excel displays for a value under a number format, with a decimal point and no digit grouping."""

import operator
import re
from collections.abc import Callable
from datetime import date
from functools import lru_cache

from xlrd.formatting import std_format_strings

from loader.extractors.excel.dates import date_renderer
from loader.extractors.excel.digits import as_number, digit_renderer

Shown = tuple[str, float | date | None]

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]|[\\_*].|general|am/pm|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*(?:[eE][+-]?\d+)?)\]")
_COLOUR = re.compile(r"\[(black|blue|cyan|green|magenta|red|white|yellow|color\s*\d+)\]", re.IGNORECASE)
# Some programs write their own language's word for General: any bare word that is not a date code.
_LOCAL_GENERAL = re.compile(r"(?![ymdhs]+$)(?:G/\w+|[^\W\d_]{5,})", re.IGNORECASE)
_COMPARE: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_EAST_ASIAN_DATES = (*range(27, 32), 36, *range(50, 59))


class _Section:
    """One of the parts of a format that semicolons divide."""

    def __init__(self, tokens: list[str], date1904: bool, implied: str) -> None:
        stated = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
        condition = stated or _CONDITION.fullmatch(implied)
        self.compare = _COMPARE[condition[1]] if condition else None
        self.bound = float(condition[2]) if condition else 0.0
        pieces = [(token.lower(), _literal(token)) for token in tokens]
        self.render: Callable[[float], Shown] = date_renderer(pieces, date1904) or digit_renderer(
            pieces, signed=not self._only_negative()
        )

    def _only_negative(self) -> bool:
        """Such a section spells its own sign: a minus, brackets or a colour."""
        return self.compare is operator.lt and self.bound <= 0


class NumberFormat:
    def __init__(self, code: str, date1904: bool = False) -> None:
        parts = _split("General" if not code or _LOCAL_GENERAL.fullmatch(code) else code)
        self.coloured = _COLOUR.search(code) is not None
        self._text = parts.pop() if "@" in parts[-1] or len(parts) == 4 else ["@"]
        parts = parts[:3] or [["General"]]
        implied = {1: [""], 2: ["[>=0]", "[<0]"], 3: ["[>0]", "[<0]", ""]}[len(parts)]
        if len(parts) == 2 and any(map(_CONDITION.fullmatch, parts[0])):
            implied = ["", ""]
        self._sections = [_Section(part, date1904, rule) for part, rule in zip(parts, implied, strict=True)]
        only = self._sections[0]
        self.show: Callable[[float], Shown] = self._choose if only.compare else only.render
        around = "".join("\0" if token == "@" else _literal(token) for token in self._text).split("\0")
        self.before, self.after = (around[0], around[-1]) if len(around) > 1 else ("", "")  # around a text

    def _choose(self, number: float) -> Shown:
        for section in self._sections:
            if section.compare is None or section.compare(number, section.bound):
                return section.render(number)
        return as_number(number)


@lru_cache(maxsize=1024)
def number_format(format_id: int, code: str | None, date1904: bool) -> NumberFormat:
    """The format with that code, or else the built-in one with that id."""
    built_in = "yyyy-mm-dd" if format_id in _EAST_ASIAN_DATES else std_format_strings.get(format_id, "")
    # The currency of the built-in formats is that of the reader's locale, not a fact about the document.
    return NumberFormat(code or built_in.replace("$", ""), date1904)


def _split(code: str) -> list[list[str]]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def _literal(token: str) -> str:
    """What a token prints if it is no placeholder. Padding, colours and conditions print nothing."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in "[_*":
        return ""
    return token[1:] if token[0] == "\\" else token.strip('"')
