"""What the normaliser could not tell: one finding for each cause, not for each value."""

from collections.abc import Iterator, Sequence

from loader.normaliser.labels import Reading
from loader.records.finding import Finding
from loader.records.relation import Fact, Leaf, Period
from loader.records.table import Table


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


def misspelling_findings(table: Table, readings: Sequence[Reading]) -> Iterator[Finding]:
    for header, reading in zip(table.headers, readings, strict=True):
        if reading.misspelt:
            cause = f"{header.text!r} is not understood; it was given the period between its neighbours"
            yield Finding("inferred-period", cause, header.place or table.place, next(iter(header.cells), ""))


def doubt_findings(facts: Sequence[Fact]) -> Iterator[Finding]:
    """One for each value, since each must be looked at."""
    for fact in facts:
        if fact.status == "doubtful":
            message = f"'{fact.raw}' may be misread; compare it with the scan in `statload review`"
            yield Finding("doubtful-value", message, fact.place, fact.cell)


def implied_period(facts: Sequence[Fact], period: Period) -> Finding:
    cause = f"the table states no year; its comparisons or the rest of the document imply {period.code}"
    return _finding("inferred-period", cause, facts)


def clash_findings(clashes: Sequence[Sequence[int]], facts: Sequence[Fact]) -> Iterator[Finding]:
    if clashes:
        first, second = (facts[index].cell for index in clashes[0][:2])
        cause = f"different figures have one indicator, territory and period, such as {first} and {second}"
        yield _finding("clash", cause, [facts[index] for clash in clashes for index in clash])


def clash_between(pairs: Sequence[tuple[Fact, Fact]]) -> Finding:
    """Each pair is a fact of an earlier table and the fact that contradicts it."""
    first = pairs[0][0]
    cause = f"an earlier table has other figures for the same indicator, as in {first.place}, {first.cell}"
    return _finding("clash", cause, [fact for _, fact in pairs])


def _finding(kind: str, cause: str, facts: Sequence[Fact]) -> Finding:
    return Finding(kind, counted(len(facts), cause), facts[0].place, facts[0].cell)


def counted(values: int, cause: str) -> str:
    return f"{values:,} values: {cause}" if values > 1 else f"1 value: {cause}"
