"""The municipalities that a table prints against their region. No list says that they are all there are."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date

from loader.checks.series import Series
from loader.checks.sums import Family, Group, Sum, add_up
from loader.records.relation import PATH_SEPARATOR, Relation, parent_of
from loader.rules import Rules

_PROOF = 3  # sums of other indicators that must hold before a list counts as whole


def municipal_sums(series: Sequence[Series], relations: Sequence[Relation], rules: Rules) -> Iterator[Family]:
    made = {territory.code: territory for relation in relations for territory in relation.territories}
    if not made:
        return
    parents = {code: parent for code, territory in made.items() if (parent := parent_of(territory))}
    gaps = {leaf.path[:-1] for relation in relations for leaf in relation.leaves if leaf.unknown_territory}
    tables = {id(fact): n for n, each in enumerate(relations) if each.territories for fact in each.facts}
    sums = [(one, _sums(one, parents, tables, one.leaf.path in gaps)) for one in series]
    proven = _proven(found for _, by_parent in sums for run in by_parent.values() for found in run)
    for one, by_parent in sums:
        groups = []
        for code, run in by_parent.items():
            name = (made.get(code) or rules.territories.by_code(code)).name
            # A region's total often includes what no municipality does, so only an excess is sure.
            whole = all(_line_up(each) in proven and _is_not_short(each) for each in run)
            groups.append(Group(f"the municipalities of {name}", {None: run}, whole))
        if groups:
            indicator = PATH_SEPARATOR.join(one.leaf.path[-2:])
            yield Family("territory-total", indicator, one.is_count, one.notes, groups)


def _sums(
    series: Series, parents: Mapping[str, str], tables: Mapping[int, int], has_gap: bool
) -> dict[str, list[Sum]]:
    """A gap is a row whose territory is unknown: it may be anybody's missing part."""
    runs = defaultdict(list)
    for period in sorted(series.facts, key=lambda period: period.end if period else date.min):
        column, parts = series.facts[period], defaultdict(list)
        for code, fact in column.items():
            if code and code in parents:
                parts[parents[code]].append(fact)
        for parent, facts in parts.items():
            # A later table may add places that lie within those of the first.
            first = [fact for fact in facts if tables[id(fact)] == tables[id(facts[0])]]
            if found := add_up(column.get(parent), [*first, None] if has_gap else first):
                runs[parent].append(found)
    return runs


def _proven(sums: Iterable[Sum]) -> set[frozenset[str | None]]:
    """The lists that add up several times and hardly ever overshoot. Averages, far off, tell nothing."""
    held: Counter[frozenset[str | None]] = Counter()
    over: Counter[frozenset[str | None]] = Counter()
    for found in sums:
        held[_line_up(found)] += found.outcome in ("exact", "rounded")
        over[_line_up(found)] += found.outcome == "wrong" and 0 < found.excess < (found.total.value or 0) / 2
    return {line_up for line_up, count in held.items() if count >= _PROOF * max(over[line_up], 1)}


def _line_up(found: Sum) -> frozenset[str | None]:
    return frozenset(part.territory for part in found.parts)


def _is_not_short(found: Sum) -> bool:
    return found.outcome != "wrong" or found.excess > 0
