"""What a layout hands to a file format."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import Literal, NamedTuple

Field = str | float | date | None


class Column(NamedTuple):
    name: str
    kind: Literal["text", "number", "integer", "date"] = "text"  # a number may also be a printed sign


class Sheet(NamedTuple):
    columns: Sequence[Column]
    rows: Iterable[Sequence[Field]]  # read once
    keys: int = 0  # the leading columns, which say what a row is about
