"""The digits that one section of a number format prints."""

import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from math import isfinite

Piece = tuple[str, str]  # a format's token in lower case, and what it prints as a literal
Renderer = Callable[[float], tuple[str, float | None]]

_PLACEHOLDERS = frozenset("0#?")
_PLAIN = re.compile(r"general|[#,]*0(?:\.(0+))?")
_EXACT = Context(prec=1000, rounding=ROUND_HALF_UP)
# Lifts a 15-digit number off a tie, so that 2.675 rounds up as in Excel, and moves it past no other.
_NUDGE = 1 + 2**-51


def digit_renderer(pieces: list[Piece], signed: bool) -> Renderer:
    """A function from a stored number to its text and its value in the printed scale."""
    codes = [code for code, _ in pieces]
    slots = [index for index, code in enumerate(codes) if code in _PLACEHOLDERS or code == "general"]
    if not slots:
        # Publishers store a code such as 999999999 and let the format print a sign for it.
        sign = _printed(pieces).strip()
        return lambda number: (sign, None if number else 0.0)
    start, end = slots[0], slots[-1] + 1
    start -= codes[start - 1 : start] == ["."]
    commas = len("".join(codes[end:])) - len("".join(codes[end:]).lstrip(","))
    before, after = _printed(pieces[:start]).lstrip(), _printed(pieces[end + commas :]).rstrip()
    scale = 100.0 ** codes.count("%") / 1000.0**commas
    digits = _digits(pieces[start:end])

    def render(number: float) -> tuple[str, float | None]:
        value = float(f"{number * scale:.15g}") + 0.0  # Excel's own precision: the rest is noise
        if not isfinite(value):
            return "#NUM!", None
        text = digits(abs(value))
        minus = "-" if value < 0 and signed and text.strip("0.") else ""
        return f"{minus}{before}{text}{after}", value

    plain = _PLAIN.fullmatch("".join(codes[start:end]))
    if not plain or before or after or scale != 1:
        return render
    return _shortcut(render, None if plain[0] == "general" else len(plain[1] or ""))


def _shortcut(render: Renderer, decimals: int | None) -> Renderer:
    """Most numbers are stored just as a plain format prints them, and need no rounding."""
    spec = ".15g" if decimals is None else f".{decimals}f"
    zeros = "." + "0" * decimals if decimals else ""

    def quickly(number: float) -> tuple[str, float | None]:
        if 0.001 < number < 1e12:
            if number.is_integer():
                return f"{int(number)}{zeros}", number
            text = format(number, spec)
            if len(text) <= 16 and float(text) == number:
                return text, number
        return render(number)

    return quickly


def _general(number: float) -> str:
    text = f"{number:.15g}"
    return f"{Decimal(text):f}" if "e" in text and 1e-20 < abs(number) < 1e21 else text


def _printed(pieces: list[Piece]) -> str:
    return "".join(literal for _, literal in pieces)


def _digits(pieces: list[Piece]) -> Callable[[float], str]:
    codes = [code for code, _ in pieces]
    if "general" in codes or "/" in codes:  # a fraction is given as a decimal
        return _general
    pattern = "".join(code for code in codes if code in _PLACEHOLDERS or code in (".", "e+", "e-"))
    mantissa, exponent, _ = pattern.partition("e")
    whole, _, fraction = mantissa.partition(".")
    if exponent:
        return lambda number: f"{number * _NUDGE:.{len(fraction)}E}"
    fixed = _fixed(whole, fraction)
    separators = _printed([piece for piece in pieces if piece[0] not in _PLACEHOLDERS])
    if "." in codes or re.fullmatch(r"[\s,'’]*", separators):  # at most digit grouping
        return fixed
    return lambda number: _fill(pieces, fixed(number))


def _fixed(whole: str, fraction: str) -> Callable[[float], str]:
    decimals, required, width = len(fraction), fraction.rfind("0") + 1, len(whole.lstrip("#?"))
    spec, limit, step = f".{decimals}f", 10.0 ** (14 - decimals), Decimal(1).scaleb(-decimals)

    def rounded(number: float) -> str:
        if number < limit:
            return format(number * _NUDGE, spec)
        return f"{_EXACT.quantize(Decimal(repr(number)), step):f}"

    def trimmed(number: float) -> str:
        if not (number or width or required):
            return ""
        units, _, rest = rounded(number).partition(".")
        return f"{units.zfill(width)}.{rest.rstrip('0').ljust(required, '0')}".rstrip(".")

    return rounded if width == 1 and required == decimals else trimmed


def _fill(pieces: list[Piece], digits: str) -> str:
    """Set digits into a mask such as `00-00`, from the right."""
    text = ""
    for code, literal in reversed(pieces):
        if code in _PLACEHOLDERS:
            digits, text = digits[:-1], digits[-1:] + text
        else:
            text = literal + text
    return digits + text


as_number = digit_renderer([("general", "")], signed=True)  # where a format does not apply
