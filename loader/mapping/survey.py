"""What a mapping makes of the stored leaves: the unmapped, the unused, the changed. Nothing is written."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from loader.mapping.aliases import Scope
from loader.mapping.binder import Binder, Target
from loader.mapping.files import Entry
from loader.records.relation import PATH_SEPARATOR, Leaf
from loader.text import fold


class Tie(NamedTuple):
    code: str  # the indicator's
    factor: float
    territory: str | None


class BoundLeaf(NamedTuple):
    """A stored leaf, with where it is bound now and where a mapping sends it."""

    leaf_id: int
    load_id: int
    edition: tuple[object, ...]
    leaf: Leaf
    scope: Scope
    now: Tie
    target: Target

    @property
    def wanted(self) -> Tie:
        return Tie(self.target.indicator.code, self.target.factor, self.target.placed.territory)


class Unmapped(NamedTuple):
    path: tuple[str, ...]  # as the newest edition prints it
    unit: str
    values: int
    reports: tuple[str, ...]


class UnknownTerritory(NamedTuple):
    name: str
    within: str | None  # the code of its reports' own territory
    values: int
    reports: tuple[str, ...]


class Unused(NamedTuple):
    file: str
    rule: str
    reason: str


class Change(NamedTuple):
    path: str  # as printed
    unit: str
    old_code: str
    new_code: str
    mapped: bool
    factor: float
    territory: str | None
    values: int


@dataclass(frozen=True)
class Survey:
    """It speaks of each report's current load."""

    binder: Binder
    bound: list[BoundLeaf]  # the newest edition first
    counts: dict[int, int]  # of values, by leaf id
    is_applied: bool

    def unmapped(self) -> list[Unmapped]:
        loose = (each for each in self.bound if each.target.binding is None)
        groups = _grouped(loose, lambda each: each.target.indicator.code)
        found = (Unmapped(g[0].target.placed.path, g[0].leaf.unit, *self._extent(g)) for g in groups)
        return sorted(found)

    def unknown_territories(self) -> list[UnknownTerritory]:
        loose = (b for b in self.bound if b.leaf.unknown_territory and not b.target.placed.territory)
        groups = _grouped(loose, lambda each: (fold(each.leaf.unknown_territory), each.scope.territory))
        found = (
            UnknownTerritory(g[0].leaf.unknown_territory, g[0].scope.territory, *self._extent(g))
            for g in groups
        )
        return sorted(found, key=lambda each: (each.within or "", each.name))

    def unused(self) -> list[Unused]:
        mapping = self.binder.mapping
        used = {entry for b in self.bound for entry in (b.target.binding, *b.target.placed.entries)}
        used |= self.binder.aliases.on_provisional()
        overruled = {entry for b in self.bound for entry in b.target.overruled}
        rules = {
            Entry("bindings", n): f"{b.path or b.subtree} -> {b.to}"
            for n, b in enumerate(mapping.said.bindings)
        }
        rules |= {Entry("aliases", n): f"{a.name} -> {a.to}" for n, a in enumerate(mapping.said.aliases)}
        rules |= {Entry("moved", n): f"{m.path} was {m.was}" for n, m in enumerate(mapping.said.moved)}
        return [
            Unused(
                str(mapping.sources[entry][0]) if entry in mapping.sources else "",
                rule,
                "another rule wins" if entry in overruled else "binds nothing",
            )
            for entry, rule in rules.items()
            if entry not in used
        ]

    def changes(self) -> list[Change]:
        moved = (each for each in self.bound if each.now != each.wanted)
        changes = []
        for group in _grouped(moved, lambda each: (each.leaf.code, each.now, each.wanted)):
            first, (values, _) = group[0], self._extent(group)
            code, factor, territory = first.wanted
            printed = PATH_SEPARATOR.join(first.leaf.path), first.leaf.unit
            mapped = first.target.binding is not None
            changes.append(Change(*printed, first.now.code, code, mapped, factor, territory, values))
        return sorted(changes, key=lambda change: change[:4])

    def _extent(self, group: list[BoundLeaf]) -> tuple[int, tuple[str, ...]]:
        values = sum(self.counts.get(each.leaf_id, 0) for each in group)
        return values, tuple(sorted({each.scope.report for each in group}))


def _grouped(bound: Iterable[BoundLeaf], key: Callable[[BoundLeaf], Hashable]) -> Iterable[list[BoundLeaf]]:
    groups = defaultdict(list)
    for each in bound:
        groups[key(each)].append(each)
    return groups.values()
