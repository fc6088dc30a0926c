"""One total against its parts."""

import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from loader.records.relation import Fact

Outcome = Literal["exact", "rounded", "wrong", "open"]  # open: an unknown part may make up the difference

_FRACTION = re.compile(r"[.,](\d+)")


class Sum(NamedTuple):
    total: Fact
    parts: Sequence[Fact]
    excess: float  # of the known parts over the total
    outcome: Outcome


@dataclass(frozen=True, slots=True)
class Group:
    """The same total and parts, period after period or territory after territory."""

    name: str
    runs: Mapping[Hashable, Sequence[Sum]]  # for each territory, in the order of time
    complete: bool = False  # the parts are known to be all there are


@dataclass(frozen=True, slots=True)
class Family:
    """Groups that are evidence for one another: those of one indicator."""

    kind: str
    indicator: str
    is_count: bool
    notes: str
    groups: Sequence[Group]


def add_up(total: Fact | None, listed: Sequence[Fact | None]) -> Sum | None:
    """Only a dash is zero. A blank, or a figure withheld or not known, may be anything."""
    parts = [part for part in listed if part is not None]
    values = [part.value for part in parts if part.value is not None]
    if total is None or not total.value or not values or len(listed) < 2:
        return None
    excess = sum(values) - total.value
    if abs(excess) <= 1e-9 * abs(total.value):
        return Sum(total, parts, 0.0, "exact")
    if abs(excess) <= len(parts) + 1 and abs(excess) <= tolerance([total, *parts]):  # the cheap test first
        return Sum(total, parts, excess, "rounded")
    unknown = len(parts) < len(listed) or any(p.value is None and p.status != "absent" for p in parts)
    surely_over = excess > 0 and min(values) >= 0
    return Sum(total, parts, excess, "open" if unknown and not surely_over else "wrong")


def tolerance(facts: Sequence[Fact]) -> float:
    """Each figure may be off by half of its last printed digit."""
    figures = [(fact.value, last_digit(fact.raw, fact.value)) for fact in facts if fact.value is not None]
    whole = sum(1 for value, _ in figures if value and value % 1 == 0)
    # Where most figures end in `,0`, they were rounded to whole numbers and padded.
    padded = whole > 1 and 3 * whole > len(figures)
    return sum([1.0 if padded and value % 1 == 0 else digit for value, digit in figures]) * 0.5000001


def last_digit(raw: str, value: float) -> float:
    """The worth of the last digit printed. In `1,234` only the value tells a fraction from a group."""
    if raw.isdecimal():
        return 1.0
    if raw[-2:-1] in (",", ".") and raw[-1].isdecimal():
        return 0.1
    fractions = _FRACTION.findall(raw)
    if not fractions or (len(fractions[-1]) == 3 and value == int(value) and abs(value) >= 1000):
        return 1.0
    return 10.0 ** -len(fractions[-1])
