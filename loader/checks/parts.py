"""Parts against their total. The indicator tree says what may add up, and the figures whether it does."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from datetime import date
from functools import cache
from itertools import islice
from operator import itemgetter

from loader.checks.series import Series
from loader.checks.sums import Family, Group, Sum, add_up, widest_rounding
from loader.records.relation import Fact, Period
from loader.rules import Rules

_SAMPLES = 4


def part_sums(series: Sequence[Series], rules: Rules) -> Iterator[Family]:
    families: dict[tuple[str, ...], list[tuple[Series, Group]]] = defaultdict(list)
    for total, steps, candidates in _candidates(series, rules):
        named = dict(zip(candidates, steps, strict=True))
        for parts in _breakdowns(total, candidates):
            names = tuple(named[part] for part in parts)
            families[names].append((total, _group(total, parts, names)))
    # The same rows under other columns are one breakdown, and evidence for one another.
    for members in families.values():
        first = members[0][0]
        is_count = all(total.is_count for total, _ in members)
        yield Family("parts-total", "", is_count, first.notes, [group for _, group in members])


def _candidates(series: Sequence[Series], rules: Rules) -> Iterator[tuple[Series, list[str], list[Series]]]:
    """Series whose paths differ in one step, with the total that lacks the step or names itself."""
    by_path = {(one.leaf.path, one.leaf.unit): one for one in series}
    names_total = cache(rules.layout.totals.search)
    found = []
    for first, depth, parts in _siblings(series):
        path, unit = parts[0].leaf.path, parts[0].leaf.unit
        before, after = path[:depth], path[depth + 1 :]
        # A step such as "by sex" may stand between the total and its parts.
        total = by_path.get((before + after, unit)) or by_path.get((before[:-1] + after, unit))
        if total is None or total in parts:
            total = next((end for end in (parts[0], parts[-1]) if names_total(end.leaf.path[depth])), None)
        parts = [part for part in parts if part is not total]
        if total and len(parts) > 1:
            found.append((first, depth, total, parts))
    for _, depth, total, parts in sorted(found, key=itemgetter(0, 1)):
        yield total, [part.leaf.path[depth] for part in parts], parts


def _siblings(series: Sequence[Series]) -> Iterator[tuple[int, int, list[Series]]]:
    """Each group of series that differ in one step: the index of its first, the step's depth, and all."""
    for depth in range(1, max((len(one.leaf.path) for one in series), default=0)):
        groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
        for index, one in enumerate(series):
            if len(path := one.leaf.path) > depth:
                groups[(one.leaf.unit, *path[:depth], *path[depth + 1 :])].append(index)
        yield from ((each[0], depth, [series[i] for i in each]) for each in groups.values() if len(each) > 1)


def _breakdowns(total: Series, candidates: Sequence[Series]) -> list[Sequence[Series]]:
    """All the candidates, unless runs of them each make the total: men and women, then town and country."""
    cells = ((period, code) for period, column in total.facts.items() for code in column)
    for period, code in islice(cells, _SAMPLES):
        runs = _runs(total.facts[period][code], candidates, period, code)
        if len(runs) > 1 and sum(map(len, runs)) == len(candidates):
            return runs
    return [candidates]


def _runs(
    total: Fact, candidates: Sequence[Series], period: Period | None, code: str | None
) -> list[Sequence[Series]]:
    """The successive runs that each make this total, up to the first part that is zero or a sign."""
    runs: list[Sequence[Series]] = []
    run: list[Fact | None] = []
    whole = total.value or 0.0
    least_slack = widest_rounding(total) + 2e-9 * abs(whole)
    missing, slack = whole, least_slack  # kept as the run grows: adding it up anew each time is quadratic
    for end, part in enumerate(candidates if whole else (), 1):
        run.append(fact := part.facts.get(period, {}).get(code))
        if fact:
            if not fact.value:
                break
            missing, slack = missing - fact.value, slack + widest_rounding(fact)
        if (fact or len(run) == 2) and abs(missing) <= slack:
            found = add_up(total, run)
            if found and found.outcome in ("exact", "rounded"):
                runs.append(candidates[end - len(run) : end])
                run, missing, slack = [], whole, least_slack
    return runs


def _group(total: Series, parts: Sequence[Series], names: Sequence[str]) -> Group:
    runs: dict[Hashable, list[Sum]] = defaultdict(list)
    for period in sorted(total.facts, key=lambda period: period.end if period else date.min):
        columns = [part.facts.get(period, {}) for part in parts]
        for code, fact in total.facts[period].items():
            if found := add_up(fact, [column.get(code) for column in columns]):
                runs[code].append(found)
    listed = ", ".join(f"'{name}'" for name in names[:3]) + (" and others" if len(names) > 3 else "")
    return Group(f"the parts of '{total.leaf.path[-1]}' ({listed})", runs)
