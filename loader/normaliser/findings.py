"""What the normaliser could not tell: one finding for each cause, not for each value."""

import re
from collections.abc import Iterator, Sequence
from itertools import filterfalse
from typing import Literal

from loader.figures import last_digit, round_alike
from loader.normaliser.scope import Statement
from loader.records.finding import Finding
from loader.records.reasons import Doubt
from loader.records.relation import Fact, Leaf, at_stake
from loader.rules.packs import Rules

CLASH = "another figure has the same key"
TWO_YEARS = Doubt(
    "ambiguous-period",
    "the date is ambiguous",
    "the row and the column have different years; the column's was taken",
)
TWO_UNITS = Doubt("ambiguous-unit", "the unit is ambiguous", "the row and the column have different units")
_LONGEST_PATH = 500
_LONGEST_UNIT = 10  # words
_STRAY_FIGURE = re.compile(r"\d{4}[1-9]")


def gap_findings(facts: Sequence[Fact], leaves: Sequence[Leaf], locality: str) -> Iterator[Finding]:
    if undated := [fact for fact in facts if fact.period is None]:
        yield _finding("no-period", "no header or title gives the period", undated)
    by_label: dict[str, list[Fact]] = {}
    for fact in facts:
        if fact.territory is None:
            by_label.setdefault(leaves[fact.leaf].unknown_territory or locality, []).append(fact)
    for label, group in by_label.items():
        if label:
            remedy = "add it to `aliases` or to a rule pack, or name its region with --territory"
            cause = f"{label!r} is not a known territory; {remedy}"
            yield _finding("unknown-territory", cause, group)
        else:
            cause = "no header or title gives the territory; name the report's own with --territory"
            yield _finding("no-territory", cause, group)


def doubt_findings(facts: Sequence[Fact]) -> Iterator[Finding]:
    """One for each value, since each must be looked at."""
    for fact in facts:
        if fact.status == "doubtful":
            message = f"'{fact.raw}' may be misread; compare it with the scan in `statload review`"
            yield at_stake(Finding("doubtful-value", message, fact.place, fact.cell), [fact])


def guessed(subject: Literal["period", "unit"], said: Statement) -> Doubt:
    text = said.text.strip()
    origin = f"the {said.source} {text!r}"
    if said.source == "other tables":
        origin = f"its comparisons or the rest of the document, which imply {text}"
    cause = f"the table states no {subject} for certain; it was taken from {origin}"
    return Doubt(f"inferred-{subject}", f"the {subject} is a guess", cause, said.place, said.cell)


def guessed_year_start(month: int) -> Doubt:
    cause = f"the table does not say when its years begin; month {month} is customary. See `split_year_start`"
    return Doubt("inferred-period", "the start of the year is a guess", cause)


def clash_doubts(clashes: Sequence[Sequence[int]], facts: Sequence[Fact]) -> Iterator[Doubt]:
    if clashes := [clash for clash in clashes if not one_figure([facts[index] for index in clash])]:
        first, second = (facts[index].cell for index in clashes[0][:2])
        cause = f"different figures have one indicator, territory and period, such as {first} and {second}"
        cells = frozenset((facts[index].place, facts[index].cell) for clash in clashes for index in clash)
        yield Doubt("clash", CLASH, cause, cells=cells)


def one_figure(facts: Sequence[Fact]) -> bool:
    """Whether they differ by rounding alone: a summary often prints fewer digits than the detailed table."""
    figures = {(fact.value, last_digit(fact.raw, fact.value)) for fact in facts if fact.value is not None}
    if len({fact.status for fact in facts}) > 1 or not figures:
        return False
    finest = min(figures, key=lambda figure: figure[1])
    return all(round_alike(*finest, *other) for other in figures)


def leaf_doubts(leaf: Leaf, rules: Rules) -> Iterator[Doubt]:
    if sum(map(len, leaf.path)) > _LONGEST_PATH:
        cause = "the indicator's path is so long that a note or a preamble may have been taken for a header"
        yield Doubt("long-path", "the path may hold a note", cause)
    measure = rules.units.measure(leaf.unit)
    if measure.multiplier != 1 and measure.base == "%":
        cause = f"{leaf.unit!r} is no unit; two rows of units may have been read as one"
        yield Doubt("ambiguous-unit", "the unit is ambiguous", cause)
    if not measure.ratio and (len(leaf.unit.split()) > _LONGEST_UNIT or _STRAY_FIGURE.search(leaf.unit)):
        cause = f"{leaf.unit!r} seems to hold more than a unit; correct the cell's `text`"
        yield Doubt("unread-unit", "the unit may hold other words", cause)
    if measure.multiplier == 1 and not measure.ratio:
        for step in filterfalse(rules.headers.heads_classes, filter(rules.units.hints_at_scale, leaf.path)):
            cause = f"{step!r} seems to hold a unit that was not understood; add it to a rule pack"
            yield Doubt("unread-unit", "the unit may be incomplete", cause)


def clash_between(pairs: Sequence[tuple[Fact, Fact]]) -> Finding:
    """One finding for these pairs, each a fact of an earlier table and the fact that contradicts it."""
    first = pairs[0][0]
    cause = f"an earlier table has other figures for the same indicator, as in {first.place}, {first.cell}"
    later = _finding("clash", cause, [fact for _, fact in pairs])
    return at_stake(later, [fact for pair in pairs for fact in pair])


def _finding(kind: str, cause: str, facts: Sequence[Fact]) -> Finding:
    return at_stake(Finding(kind, counted(len(facts), cause), facts[0].place, facts[0].cell), facts)


def counted(values: int, cause: str) -> str:
    return f"{values:,} values: {cause}" if values > 1 else f"1 value: {cause}"
