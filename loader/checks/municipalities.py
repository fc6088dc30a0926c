"""The municipalities that a table prints against their region. No list says that they are all there are."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date

from loader.checks.series import Series
from loader.checks.sums import Family, Group, Sum, add_up
from loader.records.relation import PATH_SEPARATOR, Relation
from loader.rules import Rules

_PROOF = 3  # sums of other indicators that must hold before a list counts as whole


def municipal_sums(series: Sequence[Series], relations: Sequence[Relation], rules: Rules) -> Iterator[Family]:
    made = {territory.code: territory for relation in relations for territory in relation.territories}
    parents = {code: territory.memberships[0].parent for code, territory in made.items()}
    gaps = {leaf.path[:-1] for relation in relations for leaf in relation.leaves if leaf.unknown_territory}
    sums = [(one, _sums(one, parents, one.leaf.path in gaps)) for one in series] if made else []
    held = Counter(
        _line_up(found)
        for _, by_parent in sums
        for run in by_parent.values()
        for found in run
        if found.outcome in ("exact", "rounded")
    )
    for one, by_parent in sums:
        groups = []
        for code, run in by_parent.items():
            name = (made.get(code) or rules.territories.by_code(code)).name
            # A region's total often includes what no municipality does, so only an excess is sure.
            whole = all(held[_line_up(each)] >= _PROOF and _is_not_short(each) for each in run)
            groups.append(Group(f"the municipalities of {name}", {None: run}, whole))
        if groups:
            indicator = PATH_SEPARATOR.join(one.leaf.path[-2:])
            yield Family("territory-total", indicator, one.is_count, one.notes, groups)


def _sums(series: Series, parents: Mapping[str, str], has_gap: bool) -> dict[str, list[Sum]]:
    """A gap is a row whose territory is unknown: it may be anybody's missing part."""
    runs = defaultdict(list)
    for period in sorted(series.facts, key=lambda period: period.end if period else date.min):
        column, parts = series.facts[period], defaultdict(list)
        for code, fact in column.items():
            if code and code in parents:
                parts[parents[code]].append(fact)
        for parent, facts in parts.items():
            if found := add_up(column.get(parent), [*facts, None] if has_gap else facts):
                runs[parent].append(found)
    return runs


def _line_up(found: Sum) -> frozenset[str | None]:
    return frozenset(part.territory for part in found.parts)


def _is_not_short(found: Sum) -> bool:
    return found.outcome != "wrong" or found.excess > 0
