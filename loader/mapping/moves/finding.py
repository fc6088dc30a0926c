"""Which series a new reading of a report has moved: the same cells, stored under another indicator."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from loader.records.codes import leaf_code

SPLIT = "the series is now several: choose one"
MERGED = "merged with others, as when a label turns out to be a territory"


class MappedLeaf(NamedTuple):
    """A leaf as a mapping sees it, and the indicator that it feeds."""

    path: tuple[str, ...]
    unit: str
    code: str
    is_mapped: bool

    @property
    def printed(self) -> str:
        """What its spellings share."""
        return leaf_code(self.path, self.unit)


class Printed(NamedTuple):
    """A stored value."""

    place: str
    cell: str
    raw: str
    territory: int | None
    period: int | None


class Move(NamedTuple):
    report: str
    old: MappedLeaf
    new: MappedLeaf | None  # None if its values were not found again
    values: int
    place: str  # of the first
    cell: str
    obstacle: str = ""  # why the new leaf cannot simply stand for the old one
    is_local: bool = False  # in other reports, the new path may mean something else


Reading = Mapping[MappedLeaf, Sequence[Printed]]


def find_moves(report: str, before: Reading, after: Reading, suspects: set[MappedLeaf]) -> list[Move]:
    """The moves of the suspected series of the earlier reading.

    A leaf that the user has mapped since is where they want it.
    """
    heirs, codes = _heirs(before, after), {series.code for series in after}
    sources = defaultdict(set)
    for old, found in heirs.items():
        for new in found:
            sources[new].add(old)
    moves = []
    for old in filter(suspects.__contains__, before):
        if not heirs[old] and old.is_mapped and old.code not in codes:
            moves.append(Move(report, old, None, len(before[old]), *before[old][0][:2]))
        is_split = _overlap([after[new] for new in heirs[old]])
        for new, values in heirs[old].items():
            if new.code != old.code and (old.is_mapped or not new.is_mapped):
                obstacle = SPLIT if is_split else "" if _leads(old, sources[new], after[new]) else MERGED
                moves.append(Move(report, old, new, len(values), *values[0][:2], obstacle))
    return moves


def _leads(old: MappedLeaf, merged: set[MappedLeaf], values: Sequence[Printed]) -> bool:
    """Whether it may stand for all that have merged, as when their last steps turn out to be territories."""
    others = [each for each in merged if each.code != old.code]
    gives_way = (
        each.path[: len(old.path)] == old.path != each.path or (old.is_mapped and not each.is_mapped)
        for each in others
    )
    return not others or (all(gives_way) and len({value[3:] for value in values}) == len(values))


def _heirs(before: Reading, after: Reading) -> dict[MappedLeaf, dict[MappedLeaf, list[Printed]]]:
    """For each old series, the new ones that hold its values."""
    at = {value[:3]: series for series, values in after.items() for value in values}
    by_figures = defaultdict(list)
    for series in after.keys() - before.keys():
        by_figures[_figures(after[series])].append(series)
    heirs = {}
    for old, values in before.items():
        found = defaultdict(list)
        for value in values:
            if new := at.get(value[:3]):
                found[new].append(value)
        if 2 * sum(map(len, found.values())) > len(values):
            heirs[old] = dict(found)
        else:  # its cells have other addresses now, and the few that match do so by chance
            twins = by_figures.get(_figures(values), [])
            heirs[old] = {new: list(after[new]) for new in twins if len(twins) == 1}
    return heirs


def _figures(values: Sequence[Printed]) -> tuple[str, ...]:
    return tuple(sorted(value.raw for value in values))


def _overlap(parts: Sequence[Sequence[Printed]]) -> bool:
    """Whether two would give one territory and period a figure each, if they were joined."""
    return len(parts) > 1 and max(Counter(_keys(parts)).values()) > 1


def _keys(parts: Sequence[Sequence[Printed]]) -> Iterator[tuple[int | None, int | None]]:
    for values in parts:
        yield from {(value.territory, value.period) for value in values}
