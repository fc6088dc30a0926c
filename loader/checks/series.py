"""A document's facts by indicator, for those whose unit allows adding up."""

from collections.abc import Sequence
from dataclasses import dataclass, field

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
    found: dict[str, Series] = {}
    for relation in relations:
        notes = " ".join(note.text for note in relation.notes)
        own: list[Series | None] = []
        for leaf in relation.leaves:
            measure = rules.units.measure(leaf.unit)
            is_count = measure.multiplier == 1 and rules.units.is_count(Unit(base=measure.base))
            series = Series(leaf, is_count, notes)
            own.append(
                None if measure.ratio or leaf.unknown_territory else found.setdefault(leaf.code, series)
            )
        for fact in relation.facts if any(own) else ():
            if target := own[fact.leaf]:
                if (column := target.facts.get(fact.period)) is None:
                    column = target.facts[fact.period] = {}
                column.setdefault(fact.territory, fact)
    return list(found.values())
