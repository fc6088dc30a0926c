"""What a column of the user's table can hold, and when two of its values are the same."""

import re
import struct
from contextlib import suppress
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal, InvalidOperation
from typing import Any, Literal

from loader.writer.targets.values import CALENDAR

Kind = Literal["integer", "number", "text", "date", "any", "other"]
Stored = str | int | float | None  # as the engine takes and gives it

_EXACT = Context(prec=2000, rounding=ROUND_HALF_UP)  # as PostgreSQL rounds, with room for any number
_MIDNIGHT = re.compile(r"(?<=^\d{4}-\d\d-\d\d)[ T]00:00(?::00(?:\.0+)?)?(?:Z|[+-][\d:]+)?$")
_SIZE = re.compile(r"\((\d+)(?:, ?(-?\d+))?\)")
_INTEGER_BITS = {"smallint": 16, "integer": 32, "bigint": 64}
_LARGEST_REAL = Decimal("3.4e38")
# SQLite's own rules, in their order, and then the names that it stores as numbers but people mean otherwise.
_SQLITE_KINDS: dict[str, Kind] = {
    "INT": "integer",
    "CHAR|CLOB|TEXT": "text",
    "REAL|FLOA|DOUB|NUM|DEC": "number",
    "DATE|TIMESTAMP": "date",
    "BOOL|BLOB|TIME": "other",
}
_ACCEPTED: dict[str, tuple[Kind, ...]] = {
    **dict.fromkeys(("value", "confidence"), ("integer", "number")),
    **dict.fromkeys((*CALENDAR, "territory_code", "indicator_code", "period"), ("integer", "number", "text")),
    **dict.fromkeys(("period_start", "period_end"), ("date", "text")),
}


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    declared: str  # its type
    kind: Kind
    is_nullable: bool = True
    default: str | None = None  # as SQL
    is_automatic: bool = False  # the engine fills it in a new row
    is_generated: bool = False  # and lets nobody else
    length: int | None = None
    scale: int | None = None  # digits after the point
    bound: Decimal | None = None  # every number is smaller

    @property
    def is_required(self) -> bool:
        return not self.is_nullable and not self.is_automatic

    def accepts(self, source: str) -> bool:
        return self.kind == "any" or self.kind in _ACCEPTED.get(source, ("text",))

    def fit(self, value: Any) -> Stored:
        """The value as it is written. Raises ValueError with the reason if the column would spoil it."""
        if self.kind == "any" and isinstance(value, int | float):
            return value
        if self.kind in ("integer", "number"):
            return self._fit_number(value)
        text = _digits(Decimal(repr(value))) if isinstance(value, float) else str(value)
        if self.length is not None and len(text) > self.length:
            raise ValueError("is too long")
        return text

    def _fit_number(self, value: Any) -> int | float:
        if isinstance(value, str) and not (value.isascii() and value.isdigit()):
            raise ValueError("is not a number")
        number = Decimal(str(value))
        if self.kind == "integer" and number != number.to_integral_value():
            raise ValueError("is not a whole number")
        if self.scale is not None:
            number = _EXACT.quantize(number, Decimal(1).scaleb(-self.scale))
        if self.bound is not None and abs(number) >= self.bound:
            raise ValueError("is too large")
        return int(number) if self.kind == "integer" or not isinstance(value, float) else float(number)

    def spelt(self, value: Stored) -> str | None:
        """One text for all the ways in which a value may be written and come back."""
        if value is None:
            return None
        if self.kind == "date":
            return _MIDNIGHT.sub("", str(value))
        if isinstance(value, str) and self.kind not in ("integer", "number"):
            return value
        try:
            if self.declared == "real":  # PostgreSQL's, of four bytes
                (value,) = struct.unpack("f", struct.pack("f", float(value)))
            return repr(float(value) + 0.0) if self.kind == "number" else _digits(Decimal(str(value)))
        except (InvalidOperation, ValueError, OverflowError):  # SQLite lets any column hold text
            return str(value)

    def shown(self, value: Stored) -> Stored:
        """The value for a caller: a number as a number, though PostgreSQL has given it as text."""
        if value is not None and self.kind in ("integer", "number"):
            with suppress(InvalidOperation, ValueError, OverflowError):
                number = Decimal(str(value))
                return int(number) if number == number.to_integral_value() else float(number)
        return value


def _digits(number: Decimal) -> str:
    return f"{_EXACT.normalize(number):f}" if number else "0"


def sqlite_type(declared: str) -> dict[str, Any]:
    """The fields of a `Column` that its type decides. SQLite heeds no length and no precision."""
    declared = declared.upper()
    kind = next((kind for words, kind in _SQLITE_KINDS.items() if re.search(words, declared)), "any")
    return {"declared": declared, "kind": kind, "bound": Decimal(2**63) if kind == "integer" else None}


def postgresql_type(declared: str, category: str) -> dict[str, Any]:
    """As `sqlite_type`. `category` is that of pg_type."""
    name, size = _SIZE.sub("", declared), _SIZE.search(declared)
    said: dict[str, Any] = {"declared": declared, "kind": "other"}
    if name in _INTEGER_BITS:
        return said | {"kind": "integer", "bound": Decimal(2 ** (_INTEGER_BITS[name] - 1))}
    if name == "numeric" and size:
        scale = int(size[2] or 0)
        bound = Decimal(1).scaleb(int(size[1]) - scale)
        return said | {"kind": "number" if scale else "integer", "scale": scale, "bound": bound}
    if name in ("numeric", "real", "double precision"):
        return said | {"kind": "number", "bound": _LARGEST_REAL if name == "real" else None}
    if category in ("S", "E"):  # strings and enums
        return said | {"kind": "text", "length": int(size[1]) if size else None}
    return said | {"kind": "date"} if name.startswith(("date", "timestamp")) and category == "D" else said
