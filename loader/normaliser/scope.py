"""The one rule of scope: a statement has a source and a reach, and the narrowest that fits a value wins.

A table's own statements are its headers and the lines above it. They add up: the year from one, the month
from another. What stands further off, in a note, a preamble or a cover, fits only a value that they leave
without a year or without a unit.
"""

from collections.abc import Iterable
from typing import Literal, NamedTuple, get_args

from loader.normaliser.labels import Units
from loader.rules.evidence import Verdict
from loader.rules.periods.dates import NO_TIME, TimeHint

Reach = Literal["cell", "row", "column", "section", "table", "sheet", "report", "workbook"]  # narrowest first
Source = Literal[
    "cell",
    "header",
    "stub head",
    "subtitle",
    "title",
    "key",
    "note",
    "prose",
    "heading",
    "sheet name",
    "table before",
    "other tables",
    "settings",
]


class Statement(NamedTuple):
    """What one text says of the period or the unit of the values within its reach."""

    source: Source
    reach: Reach = "table"
    text: str = ""
    place: str = ""
    cell: str = ""
    time: TimeHint = NO_TIME
    units: Units | None = None
    about: tuple[str, ...] = ()  # it fits only values whose labels have one of these words
    verdict: Verdict | None = None  # where it was weighed whether the date is the figures'
    guess: bool = False  # nothing ties it to this table


def narrowest_first(statements: Iterable[Statement]) -> tuple[Statement, ...]:
    """Within one reach, what is said outranks what is guessed, and then the order is kept."""
    return tuple(sorted(statements, key=lambda said: (get_args(Reach).index(said.reach), said.guess)))
