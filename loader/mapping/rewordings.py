"""The YAML that makes a reworded series go on as the old one."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from loader.errors import ConfigError
from loader.mapping.binder import Binder
from loader.mapping.corrections.standing import editions_of
from loader.mapping.model import Binding, Moved
from loader.mapping.moves.finding import MappedLeaf
from loader.mapping.moves.text import moved_entry
from loader.mapping.news import Rewording
from loader.mapping.paths import written
from loader.mapping.yaml_editor import flow


class Join(NamedTuple):
    """A rewording, and the rules for it. It has none if none was found to work."""

    rewording: Rewording
    rules: tuple[Moved | Binding, ...]

    @property
    def is_ready(self) -> bool:
        return bool(self.rules) and self.rewording.figures.proves

    @property
    def note(self) -> str:
        old = self.rewording.old
        return f"{old.code}: {evidence(self.rewording)}" if old.is_mapped else evidence(self.rewording)


def evidence(rewording: Rewording) -> str:
    figures = rewording.figures
    if not figures.shared:
        return "a guess, with no figures in common"
    counted = f"{figures.same:,} of {figures.shared:,} figures are the same"
    return counted if figures.proves else f"a guess: {counted}"


def joins(binder: Binder, reworded: Sequence[Rewording], elsewhere: Collection[str]) -> list[Join]:
    """The rules that would join each reworded series to its old one, each tried out.

    `elsewhere` are the codes of the leaves that other reports print too.
    """
    found = [Join(each, _rules(binder, each, elsewhere, _moved)) for each in reworded]
    # An entry under `moved` relies on the old binding, which may be for one edition, or have a factor.
    failing = _failing(binder, found)
    for number in failing:
        each = reworded[number]
        is_declared = each.old.code in binder.mapping.tree
        found[number] = Join(each, _rules(binder, each, elsewhere, _binding) if is_declared else ())
    for number in _failing(binder, found) if failing else ():
        found[number] = Join(reworded[number], ())
    return found


def yaml_lines(found: Sequence[Join]) -> Iterator[str]:
    """A mapping file. A guess is a comment."""
    for key, kind in (("moved", Moved), ("bindings", Binding)):
        own = [(each, rule) for each in found for rule in each.rules if isinstance(rule, kind)]
        if own:
            yield f"{key}:"
        for each, rule in own:
            yield f"  {'' if each.is_ready else '# '}- {flow(fields_of(rule))}  # {each.note}"


def fields_of(rule: Moved | Binding) -> dict[str, Any]:
    return rule.model_dump(mode="json", exclude_none=True)


def _rules(
    binder: Binder,
    rewording: Rewording,
    elsewhere: Collection[str],
    make: Callable[[Binder, Rewording, str | None], Moved | Binding],
) -> tuple[Moved | Binding, ...]:
    """One for all reports, unless the new path may mean something else in another publication."""
    new = rewording.new
    if not binder.formerly.claims(new.path) and all(each.leaf.code not in elsewhere for each in new.leaves):
        return (make(binder, rewording, None),)
    reports = dict.fromkeys(editions_of(each.scope.report) for each in new.leaves)
    return tuple(make(binder, rewording, report) for report in reports)


def _moved(binder: Binder, rewording: Rewording, report: str | None) -> Moved:
    old, new, _ = rewording
    seen, placed = binder.seen(old.leaves[0].leaf, old.leaves[0].scope)
    was, now = (
        MappedLeaf(placed.path, seen.unit, old.code, old.is_mapped),
        MappedLeaf(new.path, new.unit, new.code, False),
    )
    return Moved.model_validate(moved_entry(was, now, report))


def _binding(binder: Binder, rewording: Rewording, report: str | None) -> Binding:
    old, new, _ = rewording
    factor = _factor(binder, rewording)
    is_implied = factor == binder.factor(new.unit, binder.mapping.tree[old.code].unit)
    given = None if is_implied else factor
    return Binding(path=written(new.path), unit=new.unit, report=report, to=old.code, factor=given)


def _factor(binder: Binder, rewording: Rewording) -> float:
    """What the new leaf's values must be multiplied by."""
    old, new, _ = rewording
    scale = binder.factor(new.unit, old.unit) or 1.0
    return float(Decimal(repr(old.leaves[0].target.factor)) * Decimal(repr(scale)))


def _failing(binder: Binder, found: Sequence[Join]) -> list[int]:
    """Those whose new leaves would not feed the old indicator, in its unit."""
    said, rules = binder.mapping.said, [rule for each in found for rule in each.rules]
    added = {
        "moved": (*said.moved, *(rule for rule in rules if isinstance(rule, Moved))),
        "bindings": (*said.bindings, *(rule for rule in rules if isinstance(rule, Binding))),
    }
    mapping = replace(binder.mapping, said=said.model_copy(update=added))
    trial = Binder(mapping, list(binder.aliases.territories.values()))

    def holds(rewording: Rewording) -> bool:
        try:
            targets = [trial.bind(each.leaf, each.scope) for each in rewording.new.leaves]
        except ConfigError:
            return False
        wanted = rewording.old.code, _factor(binder, rewording)
        return all((target.indicator.code, target.factor) == wanted for target in targets)

    return [number for number, each in enumerate(found) if not holds(each.rewording)]
