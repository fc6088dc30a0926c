"""One total against its parts."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from loader.figures import last_digit
from loader.records.relation import Fact

Outcome = Literal["exact", "rounded", "wrong", "open"]  # open: an unknown part may make up the difference

_COARSE = (1000, 100, 10, 5)
_MOST, _MANY = 0.9, 12  # figures that must end alike before that is no chance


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
    """The total set against its parts, if they can be compared.

    Only a dash is zero. A blank, or a figure withheld or not known, may be anything.
    """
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


def widest_rounding(fact: Fact) -> float:
    """The most that it adds to the `tolerance` of any sum."""
    return 0.5000002 * (last_digit(fact.raw, fact.value) if fact.value and fact.value % 1 else 1.0)


def tolerance(facts: Sequence[Fact]) -> float:
    """How far rounding may move a sum: each figure may be off by half of its last printed digit."""
    figures = [(fact.value, last_digit(fact.raw, fact.value)) for fact in facts if fact.value is not None]
    whole = sum(1 for value, _ in figures if value and value % 1 == 0)
    # Where most figures end in `,0`, they were rounded to whole numbers and padded.
    padded = whole > 1 and 3 * whole > len(figures)
    return sum([1.0 if padded and value % 1 == 0 else digit for value, digit in figures]) * 0.5000001


def coarsely_rounded(family: Family) -> Family:
    """Where nearly all figures are multiples of 5, 10, 100 or 1000, each may be off by half of that."""
    sums = [one for group in family.groups for run in group.runs.values() for one in run]
    figures = {fact.value for one in sums for fact in (one.total, *one.parts) if fact.value}
    step = next((s for s in _COARSE if sum(f % s == 0 for f in figures) >= _MOST * len(figures)), 0)

    def is_rounded(one: Sum) -> bool:
        return one.outcome == "wrong" and abs(one.excess) <= step * (len(one.parts) + 1) / 2

    if not step or (len(figures) < _MANY and sum(map(is_rounded, sums)) < 2):
        return family

    def judged(run: Sequence[Sum]) -> list[Sum]:
        return [one._replace(outcome="rounded") if is_rounded(one) else one for one in run]

    groups = [replace(g, runs={key: judged(run) for key, run in g.runs.items()}) for g in family.groups]
    return replace(family, is_count=False, groups=groups)
