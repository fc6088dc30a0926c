"""Which series an edition has that the one before had not, which it lacks, and which it has only reworded."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz import fuzz, process

from loader.mapping.binder import Binder
from loader.mapping.overlap import Figures, Key, Overlap, ReadFigures, overlap
from loader.mapping.survey import BoundLeaf
from loader.text import fold

_SAMPLE, _SHORTLIST = (
    40,
    8,
)  # figures of a new series that are looked up, and old series that it is tried with
_MOST_PAIRS = 4_000_000  # of wordings to compare; beyond that, figures alone pick the pairs
_ALIKE = 60  # of 100: how alike two wordings must be where the figures cannot tell


class EditionSeries(NamedTuple):
    """An indicator, as one edition prints it."""

    path: tuple[str, ...]
    unit: str
    leaves: tuple[BoundLeaf, ...]

    @property
    def code(self) -> str:
        return self.leaves[0].target.indicator.code

    @property
    def is_mapped(self) -> bool:
        return self.leaves[0].target.binding is not None


class Rewording(NamedTuple):
    old: EditionSeries
    new: EditionSeries
    figures: Overlap  # unless they prove it, only the wording speaks for it


class Changes(NamedTuple):
    new: list[EditionSeries]
    gone: list[EditionSeries]
    reworded: list[Rewording]
    kept: int  # series that both editions have

    @property
    def total(self) -> int:
        return len(self.new) + len(self.gone) + len(self.reworded)

    def new_leaves(self) -> set[int]:
        """The ids of the leaves that are new or reworded."""
        fresh = [*self.new, *(each.new for each in self.reworded)]
        return {each.leaf_id for series in fresh for each in series.leaves}


def find_changes(
    binder: Binder, old: Sequence[BoundLeaf], new: Sequence[BoundLeaf], read: ReadFigures
) -> Changes:
    """The series that are new, gone or reworded, the mapped ones first.

    A rewording that the mapping already joins is no change.
    """
    before, after = _series(binder, old), _series(binder, new)
    gone, fresh = (
        sorted((series for code, series in one.items() if code not in other), key=lambda s: not s.is_mapped)
        for one, other in ((before, after), (after, before))
    )
    # A leaf that the user has bound to an indicator of its own is where they want it.
    loose = [series for series in fresh if series.code not in binder.mapping.tree]
    reworded = _paired(binder, gone, loose, read) if gone and loose else []
    paired = {series.code for each in reworded for series in (each.old, each.new)}
    fresh, gone = ([series for series in side if series.code not in paired] for side in (fresh, gone))
    return Changes(fresh, gone, reworded, len(before.keys() & after.keys()))


def differing(old: Sequence[str], new: Sequence[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Two paths without the steps that both begin with, or end with."""
    one, other = list(old), list(new)
    for end in (0, -1):
        while one and other and fold(one[end]) == fold(other[end]):
            del one[end], other[end]
    return tuple(one), tuple(other)


def _series(binder: Binder, bound: Sequence[BoundLeaf]) -> dict[str, EditionSeries]:
    groups = defaultdict(list)
    for each in bound:
        groups[each.target.indicator.code].append(each)
    return {
        code: EditionSeries(binder.placed(own[0].leaf, own[0].scope)[1].path, own[0].leaf.unit, tuple(own))
        for code, own in groups.items()
    }


def _paired(
    binder: Binder, gone: list[EditionSeries], fresh: list[EditionSeries], read: ReadFigures
) -> list[Rewording]:
    """Each series is paired once: by the best figures, then by the closest wording."""
    theirs, ours = (read([series.leaves for series in side], None) for side in (gone, fresh))
    ranked = []
    for i, j in _shortlist(gone, fresh, theirs, ours):
        old, new = gone[i], fresh[j]
        scale = binder.factor(new.unit, old.unit)  # none if the unit is reworded too
        figures, alike = overlap(ours[j], theirs[i], scale or 1.0), _likeness(old, new)
        if figures.proves or (scale and not figures.is_far and alike >= _ALIKE):
            share = figures.same / max(figures.shared, 1)
            ranked.append(((figures.proves, share if figures.proves else 0, alike, -i, -j), i, j, figures))
    pairs: dict[int, Rewording] = {}
    taken = set()
    for _, i, j, figures in sorted(ranked, reverse=True):
        if i not in pairs and j not in taken:
            pairs[i] = Rewording(gone[i], fresh[j], figures)
            taken.add(j)
    return [pairs[i] for i in sorted(pairs)]


def _shortlist(
    gone: Sequence[EditionSeries],
    fresh: Sequence[EditionSeries],
    theirs: Sequence[Figures],
    ours: Sequence[Figures],
) -> Iterator[tuple[int, int]]:
    """The pairs worth comparing. A retitled chapter has too many to compare all."""
    printing: dict[tuple[Key, str], list[int]] = defaultdict(list)
    known = {key for figures in theirs for key in figures}
    samples = [_spread([key for key, (value, _) in own.items() if value and key in known]) for own in ours]
    sampled = {key for keys in samples for key in keys}
    for i, figures in enumerate(theirs):
        for key in figures.keys() & sampled:
            printing[key, _leading(figures[key][0])].append(i)
    texts = [fold(" ".join(series.path)) for series in gone] if len(gone) * len(fresh) <= _MOST_PAIRS else []
    for j, (series, keys) in enumerate(zip(fresh, samples, strict=True)):
        votes = Counter(i for key in keys for i in printing.get((key, _leading(ours[j][key][0])), ()))
        worded = process.extract(fold(" ".join(series.path)), texts, scorer=fuzz.ratio, limit=_SHORTLIST)
        for i in {*(i for i, _ in votes.most_common(_SHORTLIST)), *(i for *_, i in worded)}:
            yield i, j


def _spread(keys: list[Key]) -> list[Key]:
    return keys[:: len(keys) // _SAMPLE + 1]


def _leading(value: float) -> str:
    """Its first two digits, which another multiplier leaves alone."""
    return f"{abs(value):.1e}"[:3]


def _likeness(old: EditionSeries, new: EditionSeries) -> float:
    """Of the steps that differ, since the rest would make all rows of one table look alike."""
    one, other = differing(old.path, new.path)
    if not one or not other:  # a step was added or dropped, or only the unit differs
        one, other = old.path, new.path
    return fuzz.token_sort_ratio(fold(" ".join(one)), fold(" ".join(other)))
