"""A document's facts by indicator, for those whose unit allows adding up."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

from loader.records.relation import Fact, Leaf, Period, Relation
from loader.rules import Rules
from loader.rules.units.reader import Unit


@dataclass(slots=True, eq=False)
class Series:
    leaf: Leaf
    is_count: bool  # of people or things, one by one, so its figures may be exact
    notes: str  # its tables' notes, which may explain a total
    facts: dict[Period | None, dict[str | None, Fact]] = field(default_factory=dict)  # then by territory


def additive_series(relations: Sequence[Relation], rules: Rules) -> list[Series]:
    @cache
    def kind_of(unit: str) -> tuple[bool, bool]:
        measure = rules.units.measure(unit)
        return measure.ratio, measure.multiplier == 1 and rules.units.is_count(Unit(base=measure.base))

    found: dict[str, Series] = {}
    for relation in relations:
        notes = " ".join(note.text for note in relation.notes)
        own: list[Series | None] = []
        for leaf in relation.leaves:
            is_ratio, is_count = kind_of(leaf.unit)
            is_additive = not (is_ratio or leaf.unknown_territory)
            own.append(found.setdefault(leaf.code, Series(leaf, is_count, notes)) if is_additive else None)
        for fact in relation.facts if any(own) else ():
            if target := own[fact.leaf]:
                if (column := target.facts.get(fact.period)) is None:
                    column = target.facts[fact.period] = {}
                column.setdefault(fact.territory, fact)
    return list(found.values())
