"""Serial dates as ISO text, at the precision that their number format shows."""

import re
from collections.abc import Callable
from datetime import date

from xlrd.xldate import xldate_as_datetime

from loader.extractors.excel.digits import as_number

_DATE_CODE = re.compile(r"[ymdhs]|\[(?:h+|m+|s+)\]")
_MINUTES = re.compile(r"(?<=h)m+|m+(?=s)")
_DAY = 86400
_LAST_SERIAL = 2_957_003  # the year 9999 in either date system

Renderer = Callable[[float], tuple[str, float | date | None]]


def date_renderer(codes: list[str], date1904: bool) -> Renderer | None:
    """A function from a serial number to its text and date, if these lower-case tokens show one."""
    parts = [code for code in codes if _DATE_CODE.fullmatch(code)]
    if not parts or "general" in codes or ("s" not in parts and not {"0", "#"}.isdisjoint(codes)):
        return None
    elapsed = any(part.startswith("[") for part in parts)
    shown = _MINUTES.sub("n", "".join(parts))
    ends = {"y": 4, "m": 7, "d": 10, "h": 16, "n": 16, "s": 19}
    length = max(end for letter, end in ends.items() if letter in shown)

    def render(number: float) -> tuple[str, float | date | None]:
        if not 0 <= number <= _LAST_SERIAL:
            return as_number(number)
        seconds = round(number * _DAY)
        if elapsed or set(shown).isdisjoint("ymd"):
            return _clock(seconds if elapsed else seconds % _DAY, "s" in shown), None
        moment = xldate_as_datetime(seconds / _DAY, 1 if date1904 else 0)
        if set(shown) == {"m"}:  # the year is whichever one the month was typed in
            return f"M{moment.month:02}", None
        text = moment.isoformat(" ")[:length]
        return text.removesuffix(" 00:00:00").removesuffix(" 00:00"), moment.date()

    return render


def _clock(seconds: int, with_seconds: bool) -> str:
    text = f"{seconds // 3600:02}:{seconds // 60 % 60:02}"
    return f"{text}:{seconds % 60:02}" if with_seconds else text
