"""Which label in a list is a part of which, from indent, emphasis, numbering and wording."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from loader.structure.entries import Entry
from loader.text import fold


@dataclass(slots=True)
class _Open:
    """An entry that later ones may still belong to."""

    index: int
    entry: Entry
    first: Entry | None = None  # its first child
    total: float = 0.0  # of its children so far


def nest(entries: Sequence[Entry], find_repeats: bool = True) -> list[int | None]:
    """The index of each entry's parent."""
    tolerance = _settle_indents(entries)
    _mark_neighbours(entries, tolerance)
    parents = _parents(entries, tolerance)
    names = [(parent, fold(entry.label.text)) for parent, entry in zip(parents, entries, strict=True)]
    counts = Counter(names)
    if find_repeats and len(counts) < len(names):
        # Namesakes cannot be siblings: with no other sign, they belong to the unique label above them.
        for entry, name in zip(entries, names, strict=True):
            entry.repeated = counts[name] > 1
        return _parents(entries, tolerance)
    return parents


def _settle_indents(entries: Sequence[Entry]) -> float:
    """Drop stray single spaces, and say how far two indents may differ and still be one level."""
    spaced = [entry.indent == 1 for entry in entries]
    deliberate = any(a and b for a, b in pairwise(spaced)) or sum(spaced) >= max(2, len(entries) / 4)
    for entry in entries:
        if entry.indent == 1 and not deliberate and not entry.opens:
            entry.indent = 0
    for above, entry in pairwise(entries):
        # Centred years have no indent of their own: they stand level with what they follow.
        if (
            entry.kind != "label"
            and entry.cells[0].style.align == "center"
            and (above.heading or above.kind == entry.kind)
        ):
            entry.indent = above.indent
    steps = [b.indent - a.indent for a, b in pairwise(entries) if b.indent - a.indent > 0.6]
    return 0.6 if 2 * sum(step < 1.5 for step in steps) > len(steps) else 1.25


def _mark_neighbours(entries: Sequence[Entry], tolerance: float) -> None:
    for entry, following in reversed(list(pairwise(entries))):
        entry.has_parts = following.opens is not None
        alike = following.look == entry.look and abs(following.indent - entry.indent) <= tolerance
        stacked = entry.heading and following.heading and not entry.filled and not following.opens
        if stacked and alike and entry.kind == following.kind:
            entry.heading = following.heading + 1
    for before, previous, entry, after in zip(
        entries, entries[1:], entries[2:], [*entries[3:], None], strict=False
    ):
        # A total set in from the rows it sums is not a part of the last of them.
        closes = after is None or after.indent < entry.indent - tolerance
        summed = abs(before.indent - previous.indent) <= tolerance and not previous.heading
        if entry.total and closes and summed and entry.indent > previous.indent:
            entry.indent = previous.indent


def _parents(entries: Sequence[Entry], tolerance: float) -> list[int | None]:
    stack: list[_Open] = []
    parents: list[int | None] = []
    for index, entry in enumerate(entries):
        if entry.level:
            del stack[entry.level - 1 :]
        floor = len(stack) if entry.level else _close_siblings(stack, entry, tolerance)
        while len(stack) > floor and not _contains(stack[-1], entry, index, tolerance):
            stack.pop()
        parents.append(stack[-1].index if stack else None)
        if stack:
            first = stack[-1].first = stack[-1].first or entry
            entry.lower |= first.lower and abs(entry.indent - first.indent) <= tolerance  # a proper name
            stack[-1].total += entry.amount or 0.0
        stack.append(_Open(index, entry))
    return parents


def _close_siblings(stack: list[_Open], entry: Entry, tolerance: float) -> int:
    """Close what the entry surely follows, and return how many open entries it surely belongs to."""
    for depth in reversed(range(len(stack))):
        other = stack[depth].entry
        level = entry.indent <= other.indent + tolerance
        if entry.number and other.number and entry.number[0] == other.number[0]:
            if len(other.number) < len(entry.number) and entry.number[: len(other.number)] == other.number:
                return depth + 1
            sure = len(entry.number) > 2  # 1, 2, 3 may only count the lines
            if sure or (level and other.look <= entry.look and not entry.opens):
                del stack[depth:]
        elif _is_next_of_kind(other, entry) and abs(entry.indent - other.indent) <= tolerance:
            del stack[depth:]
            return depth if entry.opens else 0
    return 0


def _is_next_of_kind(other: Entry, entry: Entry) -> bool:
    """`of which by age:` after `of which by sex:`, or one year's heading after another's."""
    if entry.opens:
        return (
            other.opens == entry.opens and bool(other.heading) == bool(entry.heading) and entry.names_itself
        )
    return (
        bool(entry.heading and other.heading)
        and entry.kind == other.kind != "label"
        and entry.look >= other.look
    )


def _contains(parent: _Open, entry: Entry, index: int, tolerance: float) -> bool:
    above, first = parent.entry, parent.first
    shift = entry.indent - above.indent
    if entry.after_cutin and not above.heading and above.look <= entry.look:
        return False  # a row in one unit is no part of a row in another
    if index == parent.index + 1 and _follows_directly(above, entry, shift >= -tolerance):
        return True
    if above.kind == entry.kind == "season" and not above.heading:
        return False  # quarters set flush right differ in indent
    if shift > (0 if above.opens and above.heading else tolerance):
        return True
    if first is not None and first.indent - above.indent > tolerance:
        # Its parts are indented; only emphasis, or a heading's wording, holds one that is not.
        return shift >= -tolerance and (
            above.look > entry.look or (first.heading > 0 and entry.lower and not above.lower)
        )
    like_first = (
        first is not None and abs(entry.indent - first.indent) <= tolerance and entry.rank == first.rank
    )
    if above.heading and first is not None and entry.indent >= first.indent - tolerance:
        if entry.heading and entry.kind != above.kind and entry.look <= above.look and not above.opens:
            return True
        return (like_first and not entry.heading) or (
            above.rank > entry.rank and not _ends_group(above, entry, first)
        )
    if shift < -tolerance:
        return False
    if first is not None and first.introduced and like_first and above.rank <= entry.rank:
        return _still_fits(parent, entry)
    if above.nameless or (entry.total and above.look == entry.look):
        return entry.lower and above.rank > entry.rank
    return above.rank > entry.rank


def _follows_directly(above: Entry, entry: Entry, not_outdented: bool) -> bool:
    if above.heading and not above.filled:
        return not entry.heading or above.rank > entry.rank or bool(entry.opens) or entry.kind != above.kind
    return not_outdented and entry.opens is not None


def _ends_group(heading: Entry, entry: Entry, first: Entry) -> bool:
    """Lower-case parts end where a capital begins the next indicator."""
    return (
        first.lower
        and not entry.lower
        and entry.kind == "label"
        and heading.look <= entry.look
        and not heading.number
    )


def _still_fits(parent: _Open, entry: Entry) -> bool:
    """Parts that look just like their whole run on until they add up to it, or another whole begins."""
    whole = parent.entry.amount
    if entry.total or (whole and abs(parent.total - whole) <= 0.002 * abs(whole)):
        return False
    fits = whole is not None and entry.amount is not None and parent.total + entry.amount <= 1.002 * whole
    return fits or not entry.has_parts
