"""Where a mapping sends each printed leaf."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from loader.mapping.aliases import Aliases, Placed, Scope
from loader.mapping.files import Entry, Mapping, Node
from loader.mapping.formerly import Formerly
from loader.mapping.model import INBOX_CODE
from loader.mapping.paths import Match, PathIndex, is_report
from loader.records.codes import branch_code, leaf_code
from loader.records.relation import PATH_SEPARATOR, Leaf, Territory
from loader.text import fold

_CHILD_CODE = 11  # characters of a printed code that follow the subtree's own


class Target(NamedTuple):
    indicator: Node
    nodes: tuple[Node, ...]  # those that the leaf adds to the declared tree, parents first
    placed: Placed
    factor: float = 1.0
    binding: Entry | None = None  # None if the leaf is unmapped
    overruled: tuple[Entry, ...] = ()


class Binder:
    def __init__(self, mapping: Mapping, territories: Sequence[Territory] = ()) -> None:
        self.mapping = mapping
        self.aliases = Aliases(mapping, territories)
        self.formerly = Formerly(mapping)
        self._bindings = mapping.said.bindings
        self._index = PathIndex(self._bindings, mapping.rules.headers)
        self._measure = cache(self._read_unit)
        name = mapping.said.inbox or "Inbox"
        self._inbox = Node(INBOX_CODE, None, name, name, "") if mapping.tree else None

    def bind(self, leaf: Leaf, scope: Scope) -> Target:
        """Raises ConfigError if the units do not convert, or if two equal rules disagree."""
        seen, placed = self.seen(leaf, scope)
        target = self._bind(seen, placed, scope)
        if seen.unit == leaf.unit or (target.binding and self._bindings[target.binding.number].factor):
            return target
        # A multiplier that only the new reading has found still counts.
        scale = self.factor(leaf.unit, seen.unit) or 1.0
        return target._replace(factor=float(Decimal(repr(target.factor)) * Decimal(repr(scale))))

    def placed(self, leaf: Leaf, scope: Scope) -> tuple[Leaf, Placed]:
        """The leaf after the aliases are applied, and where they placed it."""
        return leaf, self.aliases.place(leaf.path, scope) if leaf.unknown_territory else Placed(leaf.path)

    def seen(self, leaf: Leaf, scope: Scope) -> tuple[Leaf, Placed]:
        """The leaf as the bindings see it: after the aliases, and as it was before it moved."""
        _, placed = self.placed(leaf, scope)
        if found := self.formerly.find(placed.path, leaf.unit, scope.report):
            former, entry = found
            return former, Placed(former.path, placed.territory, (*placed.entries, entry))
        return leaf, placed

    def _bind(self, leaf: Leaf, placed: Placed, scope: Scope) -> Target:
        matches = [match for match in self._index.matches(placed.path) if self._fits(match, leaf, scope)]
        if not matches:
            return unmapped(leaf, placed, self._inbox)
        best = max(matches, key=self._rank)
        target = self._target(best, leaf, placed)
        others = [match for match in matches if match != best]
        for other in others:
            if self._rank(other) == self._rank(best):
                self._check_agreement(target, self._target(other, leaf, placed), best, other)
        return target._replace(overruled=tuple(Entry("bindings", match.number) for match in others))

    def to_inbox(self, leaf: Leaf) -> Target:
        return unmapped(leaf, Placed(leaf.path), self._inbox)

    def factor(self, printed: str, wanted: str) -> float | None:
        """The multiplier from the printed unit to the wanted one, or None if there is none."""
        (base, multiplier), (wanted_base, wanted_multiplier) = self._measure(printed), self._measure(wanted)
        return float(multiplier / wanted_multiplier) if base == wanted_base else None

    def _read_unit(self, unit: str) -> tuple[str, Decimal]:
        measure = self.mapping.rules.measure(unit)
        return fold(measure.base), Decimal(repr(measure.multiplier))

    def _fits(self, match: Match, leaf: Leaf, scope: Scope) -> bool:
        binding = self._bindings[match.number]
        same_unit = all(
            unit is None or self.factor(leaf.unit, unit) == 1 for unit in (binding.unit, match.unit)
        )
        return same_unit and is_report(binding.report, scope.report)

    def _rank(self, match: Match) -> tuple[int, ...]:
        rule = self._bindings[match.number]
        has_unit = rule.unit is not None or match.unit is not None
        return rule.path is not None, match.depth, match.exact, rule.report is not None, has_unit

    def _check_agreement(self, target: Target, rival: Target, best: Match, other: Match) -> None:
        if (target.indicator.code, target.factor) != (rival.indicator.code, rival.factor):
            first = self.mapping.where(Entry("bindings", best.number))
            cause = (
                f"this binding and the one in {first} both claim '{PATH_SEPARATOR.join(target.placed.path)}'"
            )
            remedy = "remove one, or narrow it with 'unit' or 'report'"
            raise self.mapping.error(Entry("bindings", other.number), cause, remedy)

    def _target(self, match: Match, leaf: Leaf, placed: Placed) -> Target:
        binding, entry = self._bindings[match.number], Entry("bindings", match.number)
        root, below = self.mapping.tree[binding.to], placed.path[match.depth :]
        own_unit = leaf.unit if binding.subtree and not root.unit else ""
        factor = binding.factor or (1.0 if own_unit else self.factor(leaf.unit, root.unit))
        if factor is None:
            printed = f"is in '{leaf.unit}'" if leaf.unit else "has no unit"
            wanted = f"is in '{root.unit}'" if root.unit else "has no unit"
            cause = f"'{PATH_SEPARATOR.join(placed.path)}' {printed}, but {root.code} {wanted}"
            remedy = "change the indicator's unit, narrow the binding with 'unit', or give a 'factor'"
            raise self.mapping.error(entry, cause, remedy)
        if not below and not own_unit:
            return Target(root, (), placed, factor, entry)

        nodes = _chain(root, below, leaf_code(below, own_unit), own_unit or root.unit, f"{root.code}.")
        return Target(nodes[-1], nodes, placed, factor, entry)


def unmapped(leaf: Leaf, placed: Placed, inbox: Node | None = None) -> Target:
    """The target of a leaf with no binding: its printed path and code.

    An alias makes it one with the same series of other territories.
    """
    code = leaf_code(placed.path, leaf.unit) if placed.territory else leaf.code
    nodes = _chain(inbox, placed.path, code, leaf.unit, "")
    return Target(nodes[-1], (inbox, *nodes) if inbox else nodes, placed)


def _chain(root: Node | None, steps: tuple[str, ...], code: str, unit: str, prefix: str) -> tuple[Node, ...]:
    """The nodes from just under the root down to the leaf. Their codes begin with any prefix given."""
    branches = _branches(root, steps[:-1], prefix) if len(steps) > 1 else ()
    above = branches[-1] if branches else root
    name = steps[-1] if steps else root.name if root else ""
    path = PATH_SEPARATOR.join((above.path, *steps[-1:]) if above else steps)
    code = f"{prefix}{code[:_CHILD_CODE]}" if prefix else code
    return (*branches, Node(code, above.code if above else None, name, path, unit))


@lru_cache(maxsize=4096)  # siblings share the nodes above them
def _branches(root: Node | None, steps: tuple[str, ...], prefix: str) -> tuple[Node, ...]:
    return _chain(root, steps, branch_code(steps), "", prefix)
