"""Turns each doubt into words on the values that it touches, and into one finding."""

from collections.abc import Iterable, Sequence

from loader.normaliser.findings import counted
from loader.records.finding import Finding
from loader.records.reasons import Doubt
from loader.records.relation import Fact, at_stake
from loader.records.table import Table, Value

MISREAD = "the figure may be misread"


def with_doubts(
    facts: Sequence[Fact], values: Sequence[Value], table: Table, doubts: Iterable[Doubt]
) -> tuple[list[Fact], list[Finding]]:
    """`values` has one value for each fact. Doubts with one kind and cause are one."""
    causes: dict[tuple[str, str], tuple[Doubt, set[int]]] = {}
    for doubt in doubts:
        _, indices = causes.setdefault((doubt.kind, doubt.cause), (doubt, set()))
        indices.update(_touched(doubt, values, table))
    marked, findings = list(facts), []
    for index, fact in enumerate(facts if table.confidences else ()):
        if fact.status == "doubtful":
            marked[index] = doubted(fact, MISREAD)
    for doubt, indices in causes.values():
        for index in indices:
            marked[index] = doubted(marked[index], doubt.words)
        if indices:
            first = facts[min(indices)]
            place, cell = (
                (doubt.place or table.place, doubt.cell) if doubt.cell else (first.place, first.cell)
            )
            finding = Finding(doubt.kind, counted(len(indices), doubt.cause), place, cell)
            findings.append(at_stake(finding, [facts[index] for index in sorted(indices)]))
    return marked, findings


def doubted(fact: Fact, words: str) -> Fact:
    if fact.doubt and words in fact.doubt:
        return fact
    return fact._replace(doubt=f"{fact.doubt}; {words}" if fact.doubt else words)


def _touched(doubt: Doubt, values: Sequence[Value], table: Table) -> Iterable[int]:
    if not doubt.headers and not doubt.cells:
        return range(len(values))
    under: set[int | None] = set(doubt.headers)
    for header in table.headers if under else ():  # a parent comes before its children
        if header.parent in under:
            under.add(header.id)
    return (
        index
        for index, value in enumerate(values)
        if value.column in under or value.row in under or value.cutin in under or value[:2] in doubt.cells
    )
