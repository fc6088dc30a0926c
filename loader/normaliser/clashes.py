"""Cells that came out under one key, and the headers whose printed words tell them apart."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from operator import itemgetter
from typing import NamedTuple

from loader.normaliser.doubts import doubted
from loader.normaliser.findings import CLASH, clash_between, one_figure
from loader.normaliser.labels import Reading
from loader.normaliser.lineage import headers_of
from loader.normaliser.places.headers import Place
from loader.records.relation import Fact, Period, Relation
from loader.records.table import Table, Value
from loader.rules.headers import HeaderRules
from loader.rules.periods.dates import NO_TIME
from loader.text import fold


def find_clashes(facts: Sequence[Fact]) -> list[list[int]]:
    """Groups of indices. A figure that is merely printed twice is no clash."""
    if len(set(map(itemgetter(0, 1, 2), facts))) == len(facts):
        return []
    groups = defaultdict(list)
    for index, fact in enumerate(facts):
        groups[fact[:3]].append(index)
    return [group for group in groups.values() if len(group) > 1 and len({facts[i][3:5] for i in group}) > 1]


def with_clashes_between(relations: Sequence[Relation]) -> list[Relation]:
    """Add a finding to each table that contradicts an earlier one of the document, and doubt both figures."""
    tables_with = Counter(leaf.code for relation in relations for leaf in relation.leaves)
    seen: dict[tuple[str, str | None, Period | None], tuple[Relation, Fact]] = {}
    checked = []
    clashing: set[int] = set()
    for relation in relations:
        shared = {i: leaf.code for i, leaf in enumerate(relation.leaves) if tables_with[leaf.code] > 1}
        pairs = []
        for fact in relation.facts if shared else ():
            if fact.leaf in shared and fact.value is not None:
                key = shared[fact.leaf], fact.territory, fact.period
                source, first = seen.setdefault(key, (relation, fact))
                if source is not relation and first.value != fact.value and not one_figure([first, fact]):
                    pairs.append((first, fact))
        clashing.update(id(fact) for pair in pairs for fact in pair)
        checked.append(
            replace(relation, findings=(*relation.findings, clash_between(pairs))) if pairs else relation
        )
    return [_with_clashes_doubted(relation, clashing) for relation in checked] if clashing else checked


def _with_clashes_doubted(relation: Relation, clashing: set[int]) -> Relation:
    """`clashing` holds the identities of facts."""
    if clashing.isdisjoint(map(id, relation.facts)):
        return relation
    facts = (doubted(fact, CLASH) if id(fact) in clashing else fact for fact in relation.facts)
    return replace(relation, facts=tuple(facts))


class Remedy(NamedTuple):
    allowed: Callable[[int], bool]  # which headers may return to the path as printed
    inherited: bool = True  # by the territories under them


def remedies(
    table: Table, readings: Sequence[Reading], places: Mapping[int, Place], rules: HeaderRules
) -> Iterator[Remedy]:
    """Those that harm the path least come first."""

    def stripped_words(node: int) -> bool:
        reading = readings[node]
        plain = node not in places and reading.time == NO_TIME and table.headers[node].role == "label"
        return plain and reading.step != reading.printed and not rules.is_total(reading.printed)

    yield Remedy(stripped_words)
    yield Remedy(lambda node: table.headers[node].role == "code")
    parents = {header.parent for header in table.headers if header.id in places}
    # A district that is printed twice, in its old and its new borders, does not rename its regions.
    yield Remedy(lambda node: node in places and node in parents, inherited=False)
    yield Remedy(lambda node: node in places and (node in parents or table.headers[node].axis == "cutin"))
    yield Remedy(lambda node: not rules.is_total(readings[node].printed))
    yield Remedy(lambda node: True)


def telling_headers(
    clash: Sequence[Value], table: Table, readings: Sequence[Reading], allowed: Callable[[int], bool]
) -> set[int]:
    """The allowed headers whose words some of these cells have and others lack."""
    lines = [[node for node in headers_of(value, table) if allowed(node)] for value in clash]
    shared = set.intersection(*({fold(readings[node].printed) for node in line} for line in lines))
    return {node for line in lines for node in line if fold(readings[node].printed) not in shared}
