"""Which sums that fail are worth a finding.

Averages, prices and selections never add up, and many totals include something that no part does. So a
failure counts only where the same sum holds elsewhere, and a run of failures is taken for a change of method.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from loader.checks.sums import Family, Group, Outcome, Sum, coarsely_rounded, tolerance
from loader.figures import last_digit
from loader.records.finding import Finding
from loader.records.relation import Fact, at_stake
from loader.records.table import Address

_MOST = 0.8
_CLEARLY_LESS = 0.1  # of confidence


def judge(family: Family, confidences: Mapping[Address, float]) -> Iterator[Finding]:
    everything = _outcomes(family)
    if everything["wrong"]:
        everything = _outcomes(family := coarsely_rounded(family))
    # Counts that add up exactly everywhere else are not rounded.
    exact = family.is_count and everything["exact"] >= 5 and everything["rounded"] <= 2
    if not everything["wrong"] and not (exact and everything["rounded"]):
        return
    for group in family.groups:
        own = Counter(one.outcome for run in group.runs.values() for one in run)
        for run in group.runs.values():
            for i, one in enumerate(run):
                around = [*run[max(i - 1, 0) : i], *run[i + 1 : i + 2]]
                fails = one.outcome == "wrong" or (exact and one.outcome == "rounded" and abs(one.excess) > 1)
                if not fails or any(_alike(one, other) for other in around):
                    continue
                if _expected(one, group, own, everything) and not _explained(one, family.notes):
                    yield _finding(one, likeliest(one, around, confidences), group, family)


def _outcomes(family: Family) -> Counter[Outcome]:
    return Counter(one.outcome for group in family.groups for run in group.runs.values() for one in run)


def _alike(one: Sum, other: Sum) -> bool:
    return other.outcome == "wrong" and one.excess * other.excess > 0


def _expected(one: Sum, group: Group, own: Counter[Outcome], everything: Counter[Outcome]) -> bool:
    """Whether this sum should have held: by its group's other sums, the indicator's, or its known members."""
    for counts in (own, everything):
        holding = counts["exact"] + counts["rounded"]
        others = holding + counts["wrong"] - 1
        if others:
            # One wrong subtotal spoils two sums.
            enough = holding >= _MOST * others or (counts is everything and others - holding == 1 <= holding)
            return enough and (counts is own or group.complete or _is_slip(one))
    return group.complete and abs(one.excess) < abs(one.total.value or 0) / 2


def _explained(one: Sum, notes: str) -> bool:
    """A note that names the year usually says what the total includes."""
    period = one.total.period
    return period is not None and str(period.end.year) in notes and not _is_slip(one)


def _is_slip(one: Sum) -> bool:
    """The difference is what one wrong digit would make."""
    nearest = float(f"{one.excess:.0e}")
    return abs(one.excess - nearest) <= tolerance([one.total, *one.parts])


def _finding(one: Sum, suspect: Fact | None, group: Group, family: Family) -> Finding:
    total, parts = one.total, one.parts
    subject = ", ".join(filter(None, [family.indicator, total.period.code if total.period else ""]))
    step = min(last_digit(fact.raw, fact.value) for fact in (total, *parts) if fact.value is not None)
    added = round(round(((total.value or 0) + one.excess) / step) * step, 9)
    cells = [_address(part, total) for part in sorted(parts, key=lambda part: (len(part.cell), part.cell))]
    where = ", ".join(cells) if len(cells) < 4 else f"{cells[0]} to {cells[-1]}"
    message = f"{group.name} ({where}) add up to {added:.15g}, but the total is {total.raw}"
    if suspect:
        message += f"; {_address(suspect, total)} ({suspect.raw}) is the likeliest to be wrong"
    finding = Finding(family.kind, f"{subject}: {message}" if subject else message, total.place, total.cell)
    return at_stake(finding, [total, *parts])


def _address(fact: Fact, total: Fact) -> str:
    return fact.cell if fact.place == total.place else f"{fact.place}!{fact.cell}"


def likeliest(one: Sum, around: Sequence[Sum], confidences: Mapping[Address, float]) -> Fact | None:
    """The figure most likely misread.

    It is the least surely recognised of those that their neighbours in time point to, or else of all.
    """

    def sureness(fact: Fact) -> float:
        return confidences.get((fact.place, fact.cell), 1.0) - (fact.status == "doubtful")

    first, *others = sorted(_out_of_line(one, around) or (one.total, *one.parts), key=sureness)
    return first if not others or sureness(others[0]) - sureness(first) >= _CLEARLY_LESS else None


def _out_of_line(one: Sum, around: Sequence[Sum]) -> list[Fact]:
    """Each figure that would come much closer to its neighbours in time if it made up the difference."""
    neighbours = defaultdict(list)
    for fact in (fact for other in around for fact in (other.total, *other.parts) if fact.value is not None):
        neighbours[fact.leaf, fact.territory].append(fact.value or 0)
    misses = []
    for fact in (one.total, *one.parts):
        near = neighbours[fact.leaf, fact.territory]
        if near and fact.value is not None:
            mended = fact.value + (one.excess if fact is one.total else -one.excess)
            spread = (max(near) - min(near)) / 2
            misses.append((abs(mended - sum(near) / len(near)) + spread, fact))
    return [fact for miss, fact in misses if miss < abs(one.excess) / 2]
