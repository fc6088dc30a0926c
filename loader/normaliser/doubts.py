"""Turns each doubt into words on the values that it touches, and into one finding."""

from collections.abc import Iterable, Mapping, Sequence

from loader.normaliser.findings import counted
from loader.records.finding import Finding
from loader.records.reasons import Doubt
from loader.records.relation import Fact, at_stake
from loader.records.table import Address, Table, Value

MISREAD = "the figure may be misread"


def with_doubts(
    facts: Sequence[Fact], values: Sequence[Value], table: Table, doubts: Iterable[Doubt]
) -> tuple[list[Fact], list[Finding]]:
    """`values` has one value for each fact. Doubts with one kind and cause are one."""
    causes: dict[tuple[str, str], tuple[Doubt, set[int]]] = {}
    by_header: dict[int | None, list[set[int]]] = {}
    by_cell: dict[Address, list[set[int]]] = {}
    for doubt in doubts:
        _, indices = causes.setdefault((doubt.kind, doubt.cause), (doubt, set()))
        if not doubt.headers and not doubt.cells:
            indices.update(range(len(values)))
        for header in doubt.headers:
            by_header.setdefault(header, []).append(indices)
        for address in doubt.cells:
            by_cell.setdefault(address, []).append(indices)
    _add_touched(values, table, by_header, by_cell)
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


def _add_touched(
    values: Sequence[Value],
    table: Table,
    by_header: dict[int | None, list[set[int]]],
    by_cell: Mapping[Address, list[set[int]]],
) -> None:
    """Add each value's index to the sets of its cell and headers, in one pass for any number of doubts."""
    for header in table.headers if by_header else ():  # a parent comes before its children
        if inherited := by_header.get(header.parent):
            by_header[header.id] = inherited + by_header.get(header.id, [])
    for index, value in enumerate(values if by_header else ()):
        for node in (value.column, value.row, value.cutin):
            for indices in by_header.get(node, ()):
                indices.add(index)
    for index, value in enumerate(values if by_cell else ()):
        for indices in by_cell.get(value[:2], ()):
            indices.add(index)
