"""Which label in a list is a part of which.

Numbering decides where it can, and otherwise each label is weighed against those above it. If that leaves two
siblings with one name, other readings of the whole list are tried, and the one with fewest namesakes wins.
"""

from collections import Counter
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from itertools import compress, pairwise

from loader.structure.entries import Entry
from loader.structure.part_of import Pair, Shape, shape_of, weigh_pair
from loader.text import fold

Parents = list[int | None]  # the index of each entry's parent
_ROUNDING = 0.002  # of a total: how far the sum of its printed parts may miss it
_LONGEST_SUM = 200  # rows


@dataclass(slots=True)
class _Open:
    """An entry that later ones may still belong to."""

    index: int
    entry: Entry
    shape: Shape
    first: Shape | None = None  # of its first child
    total: float = 0.0  # of its children so far


def nest(entries: Sequence[Entry], find_repeats: bool = True) -> Parents:
    """A parent comes after its parts only where it is their subtotal, and nothing else tells them apart."""
    if by_codes := _by_codes(entries):
        return by_codes
    tolerance = _settle_indents(entries)
    _settle_capitals(entries)
    _level_stray_outdents(entries)
    _mark_neighbours(entries, tolerance)
    parts = _mark_subtotals(entries, tolerance)
    best = _parents(entries, tolerance)
    namesakes = _namesakes(entries, best) if find_repeats else []
    if not any(namesakes) or _are_chance_namesakes(entries, namesakes):
        return best
    by_repeats = _parents(_with_repeats(list(map(copy, entries)), namesakes), tolerance)
    others = [_under_subtotals(list(best), parts)] if parts else []
    others += [_parents(_with_bold_outdented(list(map(copy, entries))), tolerance)]
    # Repeats can tell any list apart, so a reading with better grounds goes first, if it does most of that.
    telling = [other for other in others if 4 * sum(_namesakes(entries, other)) < sum(namesakes)]
    return min((best, *telling, by_repeats), key=lambda parents: sum(_namesakes(entries, parents)))


def _by_codes(entries: Sequence[Entry]) -> Parents:
    """Where nothing is indented and many codes extend one above them, they give the tree."""
    coded = [entry for entry in entries if len(entry.code) > 1]
    if (
        5 * len(coded) < 4 * len(entries)
        or any(entry.level for entry in entries)
        or len({e.indent for e in coded}) > 1
    ):
        return []
    stack: list[int] = []
    parents: Parents = []
    heading, linked = None, 0  # the last row with neither code nor figures
    for index, entry in enumerate(entries):
        code = entry.code
        while (
            stack
            and not entry.opens
            and (code == (above := entries[stack[-1]].code) or not code.startswith(above))
        ):
            stack.pop()
        heading = index if entry.heading and not (code or entry.opens) else heading
        parents.append(stack[-1] if stack else None if heading == index else heading)
        linked += bool(stack)
        stack += [index] * (len(code) > 1)
    return parents if 2 * linked > len(parents) else []


def _namesakes(entries: Sequence[Entry], parents: Parents) -> list[bool]:
    names = [(parent, fold(entry.label.text)) for parent, entry in zip(parents, entries, strict=True)]
    counts = Counter(names)
    return [counts[name] > 1 for name in names]


def _are_chance_namesakes(entries: Sequence[Entry], namesakes: Sequence[bool]) -> bool:
    """Parts recur in the same company. Two towns of one name do not, and are no parts of their neighbours."""
    names = [fold(entry.label.text) for entry in entries]
    pairs = Counter(pairwise(names))
    company = sum(count for count in pairs.values() if count > 1)
    proper = all(
        not (entry.lower or entry.total) and entry.kind == "label" for entry in compress(entries, namesakes)
    )
    return proper and 4 * company < sum(namesakes) and (namesakes[0] or 4 * sum(namesakes) < len(entries))


def _with_repeats(entries: list[Entry], namesakes: Sequence[bool]) -> list[Entry]:
    """With no other sign, namesakes belong to the unique label above them."""
    for entry, repeated in zip(entries, namesakes, strict=True):
        entry.repeated = repeated
    return entries


def _with_bold_outdented(entries: list[Entry]) -> list[Entry]:
    """Some offices set a bold total further in than its parts."""
    for entry, following in pairwise(entries):
        if entry.look[0] and not following.look[0] and following.indent < entry.indent:
            entry.indent = following.indent
    return entries


def _mark_subtotals(entries: Sequence[Entry], tolerance: float) -> dict[int, range]:
    """Each total or emphasised entry that is the sum of the rows right before it, with those rows."""
    found: dict[int, range] = {}
    for index, (before, entry) in enumerate(pairwise(entries), 1):
        if any(entry.amounts) and (entry.total or entry.look > before.look):
            count = _summed(entry, entries[max(index - _LONGEST_SUM, 0) : index][::-1], tolerance)
            if count > 1 and not _summed(entry, entries[index + 1 : index + _LONGEST_SUM], tolerance):
                entry.closes, found[index] = True, range(index - count, index)
    return found


def _summed(whole: Entry, rows: Sequence[Entry], tolerance: float) -> int:
    """How many of the first rows add up to it in every column, or 0. Their own parts are not added."""
    wanted = {i: amount for i, amount in enumerate(whole.amounts) if amount}
    slack = _ROUNDING if len(wanted) > 1 or whole.total else _ROUNDING**2  # one column may add up by chance
    totals, level, matched = dict.fromkeys(wanted, 0.0), rows[0].indent if rows else 0.0, 0
    for count, row in enumerate(rows, 1):
        if row.closes:
            continue  # its parts count
        if row.total or (row.heading and not row.opens):
            break
        if row.indent < level - tolerance and row.amounts:
            totals, level = dict.fromkeys(wanted, 0.0), row.indent
        for i, amount in enumerate(row.amounts if row.indent <= level + tolerance else ()):
            if i in totals:
                totals[i] += amount or 0.0
        if all(abs(totals[i] - amount) <= slack * abs(amount) for i, amount in wanted.items()):
            matched = count
        elif matched:
            break
    return matched


def _under_subtotals(parents: Parents, parts: dict[int, range]) -> Parents:
    for subtotal, rows in parts.items():
        outer = next((parents[row] for row in rows if parents[row] not in rows), None)
        outer = (
            parents[outer] if outer is not None and outer in parts else outer
        )  # the subtotal before holds none of them
        for row in rows:
            parents[row] = parents[row] if parents[row] in rows else subtotal
        parents[subtotal] = outer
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


def _level_stray_outdents(entries: Sequence[Entry]) -> None:
    """A label has lost its indent if it is set like the parts around it, and unlike the outdented."""
    settings = Counter((entry.indent, entry.look, entry.lower) for entry in entries)
    for before, entry, after in zip(entries, entries[1:], entries[2:], strict=False):
        if before.indent == after.indent > entry.indent and not (entry.heading or entry.total or after.opens):
            own = entry.look, entry.lower
            outer = Counter[bool]()
            for (indent, *setting), count in settings.items():
                outer[tuple(setting) == own] += count * (indent < before.indent)
            alike = (before.look, before.lower) == own == (after.look, after.lower)
            if alike and outer[True] == 1 and outer[False] > 2:
                entry.indent = before.indent


def _settle_capitals(entries: Sequence[Entry]) -> None:
    """Capitals are no emphasis if only single words with figures have them, and not the first row.

    In a list that is mostly in capitals, a word too short to show them has them too.
    """
    capitals = [entry for entry in entries if entry.look[1]]
    if (
        capitals
        and capitals[0] is not entries[0]
        and not any(e.heading or e.total or " " in e.label.text for e in capitals)
    ):
        for entry in capitals:
            entry.look = entry.look[0], False
    elif 2 * len(capitals) > len(entries):
        for entry in (e for e in entries if e.kind == "label" and e.label.text.split(" ")[0].isupper()):
            entry.look = entry.look[0], entry.look[1] or len(entry.label.text.split(" ")[0]) > 1


def _mark_neighbours(entries: Sequence[Entry], tolerance: float) -> None:
    for entry, following in reversed(list(pairwise(entries))):
        entry.has_parts = following.opens is not None
        entry.sets_in = following.indent > entry.indent + tolerance or following.look < entry.look
        alike = following.look == entry.look and abs(following.indent - entry.indent) <= tolerance
        stacked = entry.heading and following.heading and not entry.filled and not following.opens
        if stacked and alike and entry.kind == following.kind:
            entry.heading = following.heading + 1
    _level_empty_heading(entries)
    for before, previous, entry, after in zip(
        entries, entries[1:], entries[2:], [*entries[3:], None], strict=False
    ):
        # A total set in from the rows it sums is not a part of the last of them.
        closes = after is None or after.indent < entry.indent - tolerance
        summed = abs(before.indent - previous.indent) <= tolerance and not previous.heading
        if entry.total and closes and summed and entry.indent > previous.indent:
            entry.indent = previous.indent


def _level_empty_heading(entries: Sequence[Entry]) -> None:
    """The only heading that stands right above another, and is set like all the rest, just has no rows."""
    headings = [entry for entry in entries if entry.heading and entry.kind == "label" and not entry.opens]
    upper = [entry for entry in headings if entry.heading > 1]
    settings = {
        (e.indent, e.look, e.lower, e.number[:1], e.cells[0].col, e.cells[0].colspan) for e in headings
    }
    if len(upper) == 1 and upper[0] is not headings[0] and len(settings) == 1:
        upper[0].heading = 1


def _parents(entries: Sequence[Entry], tolerance: float) -> Parents:
    stack: list[_Open] = []
    parents: Parents = []
    for index, entry in enumerate(entries):
        if entry.level:
            del stack[entry.level - 1 :]
        floor = len(stack) if entry.level else _close_siblings(stack, entry, tolerance)
        shape = shape_of(entry)
        while len(stack) > floor:
            top = stack[-1]
            fits = top.first is not None and top.first.introduced and _still_fits(top, entry)
            entry.verdict = weigh_pair(
                Pair(top.shape, shape, top.first, index == top.index + 1, tolerance, fits)
            )
            if entry.verdict.choice == "part":
                break
            stack.pop()
        parents.append(stack[-1].index if stack else None)
        if stack:
            first = stack[-1].first = stack[-1].first or shape
            if first.lower and not entry.lower and abs(entry.indent - first.indent) <= tolerance:
                shape = shape._replace(lower=True)  # a proper name in a list in lower case
            stack[-1].total += entry.amount or 0.0
        stack.append(_Open(index, entry, shape))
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


def _still_fits(parent: _Open, entry: Entry) -> bool:
    """Parts that look just like their whole run on until they add up to it, or another whole begins."""
    whole = parent.entry.amount
    if entry.total or (whole and abs(parent.total - whole) <= _ROUNDING * abs(whole)):
        return False
    fits = (
        whole is not None
        and entry.amount is not None
        and parent.total + entry.amount <= (1 + _ROUNDING) * whole
    )
    return fits or not entry.has_parts
