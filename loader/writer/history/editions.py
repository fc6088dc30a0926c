"""Telling which stored load is the edition before another, and comparing their series."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from datetime import date
from functools import cache
from posixpath import dirname
from typing import NamedTuple

from sqlalchemy import Connection, select

from loader.mapping.binder import Binder
from loader.mapping.corrections.standing import editions_of
from loader.mapping.news import Changes, find_changes
from loader.text import fold
from loader.writer.history.loads import Load, all_loads, current, previous
from loader.writer.history.overlaps import common_territories, figure_reader
from loader.writer.load.rows import chunks
from loader.writer.load.stored_leaves import bind_loads
from loader.writer.schema.joins import CURRENT_LEAVES
from loader.writer.schema.tables import bindings, leaves, loads, printed_tables

_NEAREST = 60  # older reports that are tried, so that the cost does not grow with the archive
_TRIED_LEAVES, _TRIED_TERRITORIES = 200, 8  # of a report that may be another, reworded
_SHARE = 1 / 3  # of their series that two editions have in common, at least


class LoadPair(NamedTuple):
    old: Load | None  # None for a chapter that the earlier edition lacks
    new: Load


def changes_between(
    connection: Connection, binder: Binder, old: Sequence[Load], new: Sequence[Load]
) -> Changes:
    before, after = (
        [each for ids in chunks(load.id for load in side) for each in bind_loads(connection, binder, ids)]
        for side in (old, new)
    )
    return find_changes(binder, before, after, figure_reader(connection))


def printed_elsewhere(connection: Connection, codes: Collection[str], own: Collection[int]) -> set[str]:
    """Those of these leaf codes that a current load other than `own` has too."""
    query = select(leaves.c.code, loads.c.id).select_from(CURRENT_LEAVES)
    rows = (row for some in chunks(codes) for row in connection.execute(query.where(leaves.c.code.in_(some))))
    return {code for code, load in rows if load not in own}


class Editions:
    """`binder` is called only if figures must be compared."""

    def __init__(self, connection: Connection, binder: Callable[[], Binder]) -> None:
        self._connection, self._binder = connection, binder
        self.history = all_loads(connection)
        rows = connection.execute(select(*loads.c["id", "edition", "path_year", "territory_id"])).all()
        self._date = {row.id: (row.edition or date.min, row.path_year or 0) for row in rows}
        self._territory = {row.id: row.territory_id for row in rows}
        self._by_territory: dict[int | None, list[Load]] = defaultdict(list)
        self._namesakes: dict[tuple[int | None, str], list[Load]] = defaultdict(list)
        for load in sorted(map(current, self.history.values()), key=self._rank, reverse=True):
            self._by_territory[self._territory[load.id]].append(load)
            self._namesakes[self._name(load)].append(load)
        self._indicators = cache(self._read_indicators)

    def latest(self, reports: Collection[str] | None = None) -> list[LoadPair]:
        """The newest pair of each publication; with `reports`, the newest that has one of them."""
        asked = []
        for own in self._namesakes.values():
            at = next((n for n, load in enumerate(own) if reports is None or load.report in reports), None)
            if at is not None:  # a first edition that is loaded late is compared with the one after it
                asked.append(own[at - 1] if at == len(own) - 1 > 0 else own[at])
        pairs = self.pairs(asked)
        outdated = {pair.old for pair in pairs}
        return [pair for pair in pairs if pair.new not in outdated]

    def pairs(self, asked: Sequence[Load]) -> list[LoadPair]:
        """A report with no earlier edition counts if it lies in a folder that holds a new edition."""
        pairs = [LoadPair(self._before(load), load) for load in sorted(asked, key=lambda load: load.report)]
        folders = {dirname(new.report) for old, new in pairs if old}
        folders -= {dirname(old.report) for old, _ in pairs if old}
        return [pair for pair in pairs if pair.old or dirname(pair.new.report) in folders]

    def _rank(self, load: Load) -> tuple[tuple[date, int], str]:
        return self._date[load.id], load.report

    def _name(self, load: Load) -> tuple[int | None, str]:
        return self._territory[load.id], fold(editions_of(load.report))

    def _before(self, load: Load) -> Load | None:
        """A file may be replaced by its next edition, or only by a reprint."""
        replaced = self._replaced(load)
        if replaced and self._date[replaced.id] < self._date[load.id]:
            return replaced
        return self._older_report(load) or replaced

    def _replaced(self, load: Load) -> Load | None:
        earlier = load
        while earlier.source_sha256 == load.source_sha256:
            if earlier.replaced_id is None:
                return None
            earlier = previous(self.history[load.report], earlier)
        return earlier

    def _older_report(self, load: Load) -> Load | None:
        """One named alike but for its dates, or else the latest with much the same series."""
        kin, alike = self._by_territory[self._territory[load.id]], self._namesakes[self._name(load)]
        namesake = next((other for other in alike if self._rank(other) < self._rank(load)), None)
        if namesake and (self._share(namesake, load) or self._is_reworded(namesake, load)):
            return namesake
        start = bisect(kin, False, key=lambda other: self._date[other.id] < self._date[load.id])
        older = kin[start : start + _NEAREST]
        if related := [other for other in older if self._share(other, load) >= _SHARE]:
            return max(related, key=lambda other: (self._date[other.id], self._share(other, load)))
        # Every series may be reworded. Only the figures can tell, and they are slow to read.
        return older[0] if len(older) == 1 and self._is_reworded(older[0], load) else None

    def _share(self, one: Load, other: Load) -> float:
        ours, theirs = self._indicators(one.id), self._indicators(other.id)
        return len(ours & theirs) / max(len(ours), len(theirs), 1)

    def _is_reworded(self, old: Load, new: Load) -> bool:
        is_namesake = self._name(old) == self._name(new)
        if not is_namesake and not self._sample_agrees(old, new):
            return False
        changes = changes_between(self._connection, self._binder(), [old], [new])
        return any(is_namesake or each.figures.proves for each in changes.reworded)

    def _sample_agrees(self, old: Load, new: Load) -> bool:
        """Whether any of a few series has an old one's figures, in a few territories."""
        connection, binder = self._connection, self._binder()
        before, after = (bind_loads(connection, binder, [load.id]) for load in (old, new))
        places, read = common_territories(connection, old.id, new.id), figure_reader(connection)
        few = places[:: len(places) // _TRIED_TERRITORIES + 1]
        some = after[:: len(after) // _TRIED_LEAVES + 1]
        changes = find_changes(binder, before, some, lambda series, _: read(series, few))
        return any(each.figures.proves for each in changes.reworded)

    def _read_indicators(self, load_id: int) -> frozenset[int]:
        query = select(bindings.c.indicator_id).select_from(printed_tables.join(leaves).join(bindings))
        return frozenset(self._connection.scalars(query.where(printed_tables.c.load_id == load_id)))
