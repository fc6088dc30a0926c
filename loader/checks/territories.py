"""Territories against the one they make up."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

from loader.checks.series import Series
from loader.checks.sums import Family, Group, Sum, add_up
from loader.records.relation import PATH_SEPARATOR, Fact, Territory
from loader.rules import Rules

_TRIAL = 12  # sums that may all be far off before a series is given up as an average or a price


class _Parent(NamedTuple):
    territory: Territory
    line_ups: list[tuple[date, list[str]]]  # the members up to a day; today's first
    complete: bool


def territory_sums(series: Sequence[Series], rules: Rules) -> Iterator[Family]:
    for one in series:
        codes = frozenset(code for column in one.facts.values() for code in column if code)
        if len(codes) > 1 and (groups := _groups(one, _parents(codes, rules))):
            yield Family(
                "territory-total", PATH_SEPARATOR.join(one.leaf.path[-2:]), one.is_count, one.notes, groups
            )


def _groups(series: Series, parents: Sequence[_Parent]) -> list[Group]:
    columns = [
        series.facts[period] for period in sorted(series.facts, key=lambda p: p.end if p else date.min)
    ]
    groups: list[Group] = []
    tried = near = 0
    for parent in parents:
        sums = [found for column in columns if (found := _best_sum(column, parent))]
        groups.append(Group(f"the territories of {parent.territory.name}", {None: sums}, parent.complete))
        tried += len(sums)
        near += sum(abs(found.excess) < abs(found.total.value or 0) / 2 for found in sums)
        if tried >= _TRIAL and not near:
            return []
    return groups


def _best_sum(column: Mapping[str | None, Fact], parent: _Parent) -> Sum | None:
    """Publishers recount old years in today's borders, or in later ones, or not at all."""
    total, failed = column.get(parent.territory.code), []
    day = total.period.end if total and total.period else date.max
    for last_day, members in parent.line_ups:
        found = add_up(total, list(map(column.get, members)))
        if found and found.outcome in ("exact", "rounded"):
            return found
        if found and day <= last_day:
            failed.append(found)
    return min(failed, key=lambda found: abs(found.excess), default=None)


@lru_cache(maxsize=64)  # a yearbook lists the same territories in every table
def _parents(codes: frozenset[str], rules: Rules) -> list[_Parent]:
    members: dict[str, list[Territory]] = defaultdict(list)
    for territory in rules.territories.all():
        for parent in dict.fromkeys(link.parent for link in territory.memberships if link.parent in codes):
            members[parent].append(territory)
    parents = []
    for code, children in members.items():
        days = {link.until for child in children for link in child.memberships if link.until}
        days |= {link.since - timedelta(1) for child in children for link in child.memberships if link.since}
        everyone = {day: _members_on(day, code, children) for day in (date.max, *sorted(days, reverse=True))}
        line_ups = [
            (day, [child for child in line_up if child in codes]) for day, line_up in everyone.items()
        ]
        complete = any(line_up and codes.issuperset(line_up) for line_up in everyone.values())
        parents.append(_Parent(rules.territories.by_code(code), line_ups, complete))
    return parents


def _members_on(day: date, parent: str, children: Sequence[Territory]) -> list[str]:
    return [
        child.code
        for child in children
        for link in child.memberships
        if link.parent == parent and (link.since or date.min) <= day <= (link.until or date.max)
    ]
