"""Serial dates as ISO text, at the precision that their number format shows."""

import re
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from itertools import groupby

from xlrd.xldate import xldate_as_datetime

from loader.extractors.excel.digits import as_number

_DATE_CODE = re.compile(r"[yqmdhs]|\[(?:h+|m+|s+)\]")
_MINUTES = re.compile(r"(?<=h)m+|m+(?=s)")
_DAY = 86400
_EPOCH = datetime(1899, 12, 30)
_LAST_SERIAL = 2_957_003  # the year 9999 in either date system

Renderer = Callable[[float], tuple[str, float | date | None]]


def serial(moment: date) -> float:
    exact = moment if isinstance(moment, datetime) else datetime.combine(moment, time())
    return (exact.replace(tzinfo=None) - _EPOCH) / timedelta(days=1)


def date_renderer(pieces: list[tuple[str, str]], date1904: bool) -> Renderer | None:
    """A function from a serial number to its text and date, if the format shows one.

    Each piece is a token in lower case, and what it prints if it is no placeholder.
    """
    codes = [code for code, _ in pieces]
    parts = [code for code in codes if _DATE_CODE.fullmatch(code)]
    if not parts or "general" in codes or ("s" not in parts and not {"0", "#"}.isdisjoint(codes)):
        return None
    elapsed = any(part.startswith("[") for part in parts)
    shown = _MINUTES.sub("n", "".join(parts))
    ends = {"y": 4, "q": 4, "m": 7, "d": 10, "h": 16, "n": 16, "s": 19}
    length = max(end for letter, end in ends.items() if letter in shown)

    words = "".join(literal for code, literal in pieces if not _DATE_CODE.fullmatch(code))
    # Excel has no code for a quarter, so people type it into the format, or show a month as `"Q"m`.
    is_worded = set(shown) == {"y"} and any(map(str.isdigit, words)) + sum(map(str.isalpha, words)) > 1
    is_worded |= set(shown) <= {"y", "m"} and "Q" in words and shown.count("m") <= 1

    def render(number: float) -> tuple[str, float | date | None]:
        if not 0 <= number <= _LAST_SERIAL:
            return as_number(number)
        seconds = round(number * _DAY)
        if elapsed or set(shown).isdisjoint("yqmd"):
            return _clock(seconds if elapsed else seconds % _DAY, "s" in shown), None
        moment = xldate_as_datetime(seconds / _DAY, 1 if date1904 else 0)
        if is_worded:
            return _worded(pieces, moment), None
        if "q" in shown and set(shown) <= {"y", "q"}:
            return f"{moment.year}-" * ("y" in shown) + f"Q{(moment.month + 2) // 3}", None
        if set(shown) == {"m"}:  # the year is whichever one the month was typed in
            return f"M{moment.month:02}", None
        text = moment.isoformat(" ")[:length]
        return text.removesuffix(" 00:00:00").removesuffix(" 00:00"), moment.date()

    return render


def _worded(pieces: list[tuple[str, str]], moment: date) -> str:
    numbers = {"y": str(moment.year), "m": str(moment.month)}
    runs = groupby(pieces, key=lambda piece: piece[0])
    return "".join(numbers.get(code) or "".join(literal for _, literal in run) for code, run in runs)


def _clock(seconds: int, with_seconds: bool) -> str:
    text = f"{seconds // 3600:02}:{seconds // 60 % 60:02}"
    return f"{text}:{seconds % 60:02}" if with_seconds else text
