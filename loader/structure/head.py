"""The tree of column headers."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest

from loader.records.grid import Cell, column_letters
from loader.records.table import Label
from loader.structure.bilingual import is_foreign
from loader.structure.marks import LabelReader
from loader.structure.rows import Row, right_edge
from loader.structure.trees import Marks, PieceSource, Trees, join_labels
from loader.text import fold


@dataclass(slots=True, eq=False)
class _Box:
    """A header and the columns it stands over."""

    label: Label
    cells: list[Cell]
    left: int
    right: int

    @property
    def top(self) -> int:
        return self.cells[0].row

    @property
    def bottom(self) -> int:
        return self.cells[-1].row + self.cells[-1].rowspan

    def covers(self, column: int) -> bool:
        return self.left <= column < self.right


Chains = dict[int, list[_Box]]  # each column's headers, from the top down


def read_head(
    head: Sequence[Row], left: int, columns: dict[int, int], source: PieceSource, trees: Trees
) -> dict[int, int]:
    """The deepest header of each column of figures. `columns` gives each one's first and end column.

    Where the head as printed gives two columns the same headers, the reading that tells most apart is taken.
    """
    labels = source.labels
    best = _chains(head, left, columns, labels, eager=False)
    if _alike(best):
        widened = _chains(head, left, columns, labels, eager=True)
        best = min(best, widened, _hung(best, labels), _hung(widened, labels), key=_alike)
    _finish_phrases(best, labels)
    lost = _name_lost_groups(best, source)
    return _plant(best, lost, source, trees)


def _chains(
    head: Sequence[Row], left: int, columns: dict[int, int], labels: LabelReader, eager: bool
) -> Chains:
    """If `eager`, an unmerged header is widened even in a head that merges others."""
    tiers = [tier for row in head if (tier := _boxes(row, left, labels))]
    merged = not eager and any(box.right - box.left > 1 for tier in tiers for box in tier)
    starts = sorted(columns)
    _slide_strays(tiers, starts)
    for depth in range(len(tiers) - 1):
        _spread(tiers, depth, starts, merged, eager, labels)
    by_column = [_by_column(tier, starts, columns) for tier in tiers]
    chains = {start: [over[start] for over in by_column if start in over] for start in starts}
    _join_wrapped(chains, labels)
    return chains


def _names(chain: Sequence[_Box]) -> tuple[str, ...]:
    return tuple(fold(box.label.text) + "".join(box.label.marks) for box in chain)


def _alike(chains: Chains) -> int:
    """How many columns have the same headers as one before them."""
    names = [_names(chain) for chain in chains.values() if chain]
    return len(names) - len(set(names))


def _hung(chains: Chains, labels: LabelReader) -> Chains:
    """`2019 | change | 2020 | change`: a header that recurs is about the last one before it that does not."""
    counts = Counter(map(_names, chains.values()))
    hung, owner = {}, list[_Box]()
    for column, chain in chains.items():
        if counts[_names(chain)] == 1 or not chain:
            hung[column] = owner = chain
            continue
        rest = [box for box in chain if box not in owner]
        dated = all(labels.rules.periods.is_period(box.label.text) for box in rest)
        hung[column] = chain if dated or _is_ratio(rest, labels) else [*owner, *rest]
    return hung


def _is_ratio(boxes: Sequence[_Box], labels: LabelReader) -> bool:
    """The normaliser names and dates a bare `% of 2018` by the column before it, so it is left alone."""
    stated = [labels.rules.units.peel(box.label.text) for box in boxes]
    return all(unit is not None and unit.ratio and unit.tail and not rest for unit, rest in stated)


def _name_lost_groups(chains: Chains, source: PieceSource) -> set[_Box]:
    """Headers that start afresh for no printed reason have lost their group's. It is named by its place."""
    seen: dict[tuple[str, ...], _Box] = {}
    groups: list[_Box] = []
    for column, chain in chains.items():
        names = _names(chain)
        if (
            chain
            and seen.setdefault(names, chain[-1]) is not chain[-1]
            and not _is_ratio(chain[-1:], source.labels)
        ):
            if not groups or (groups[-1].label.text, *names) in seen:
                where = column_letters(column) if source.grid.is_sheet else column + 1
                groups.append(_Box(Label(f"[from column {where}]"), chain[-1].cells, column, column + 1))
            seen[groups[-1].label.text, *names] = chain[-1]
            chains[column] = [groups[-1], *chain]
    return set(groups)


def _slide_strays(tiers: Sequence[Sequence[_Box]], columns: Sequence[int]) -> None:
    """A header over no figures belongs to the columns beside it that have none of their own."""
    boxes = [box for tier in tiers for box in tier]
    own = {box.left for box in boxes if box.right - box.left == 1}
    bare = [column for column in columns if column not in own]
    for box in boxes if bare else ():
        if not any(map(box.covers, columns)):
            beside = [c for c in (box.right, box.left - 1) if c in bare and not _is_under(c, box, boxes)]
            central = not any(other.left in (box.left - 2, box.right + 1) for other in boxes)
            for column in beside[: 1 + central]:
                box.left, box.right = min(box.left, column), max(box.right, column + 1)


def _is_under(column: int, stray: _Box, boxes: Sequence[_Box]) -> bool:
    return any(box.covers(column) and box.bottom > stray.top and not box.covers(stray.left) for box in boxes)


def _boxes(row: Row, left: int, labels: LabelReader) -> list[_Box]:
    cells = [cell for cell in row.cells if right_edge(cell) > left]
    boxes = [_Box(labels.read(cell), [cell], cell.col, right_edge(cell)) for cell in cells]
    return [box for box in boxes if box.label.text]


def _by_column(tier: Sequence[_Box], starts: list[int], ends: dict[int, int]) -> dict[int, _Box]:
    """The header that covers most of each column."""
    best: dict[int, tuple[int, _Box]] = {}
    for box in tier:
        for start in starts[max(bisect_left(starts, box.left) - 1, 0) : bisect_left(starts, box.right)]:
            width = min(box.right, ends[start]) - max(box.left, start)
            if width > (best[start][0] if start in best else 0):
                best[start] = width, box
    return {start: box for start, (_, box) in best.items()}


def _spread(
    tiers: list[list[_Box]], depth: int, columns: list[int], merged: bool, eager: bool, labels: LabelReader
) -> None:
    """Widen headers that were typed in one cell but are meant for the blank ones beside it."""
    tier, below = tiers[depth], [box for lower in tiers[depth + 1 :] for box in lower]
    above = [box for upper in tiers[:depth] for box in upper]
    children = [box for box in tiers[depth + 1] if any(map(box.covers, columns))]
    names = [fold(box.label.text) for box in children]
    repeats = len(set(names)) < len(names)
    if _is_first_line(tier, children) or (repeats and not merged and _centre_on_cycles(tier, children)):
        return
    for box, following in zip_longest(tier, tier[1:]):
        under = [
            child
            for child in below
            if child.top >= box.bottom and child.left < box.right and child.right > box.left
        ]
        if not under or _is_repeated_beginning(box, tier, labels):
            continue
        dated = labels.rules.periods.is_period(box.label.text)
        limit = min([following.left if following else columns[-1] + 1, *_walls(box, above)])
        # A header in lower case with nothing above it has lost its first words.
        orphans = (child for child in children if child.label.text[0].islower() and child.left < limit)
        heads = not merged and (
            any(child.left == box.right for child in orphans) or not _wraps(box, under[0], labels)
        )
        if not (repeats or dated or eager or heads):
            continue
        for column in (column for column in columns if box.right <= column < limit):
            child = next((child for child in below if child.covers(column)), None)
            if child is None or (child not in under and not _goes_with(child, under, box, dated, labels)):
                break
            under = [other for other in under if other.top <= child.top] + [child]  # its own may recur
            box.right = column + 1


def _is_repeated_beginning(box: _Box, tier: Sequence[_Box], labels: LabelReader) -> bool:
    """`Margin of`, typed over each of several single columns, heads only its own."""
    if box.right - box.left != 1 or not labels.rules.layout.dangling.search(box.label.text):
        return False
    return any(_names([other]) == _names([box]) for other in tier if other is not box)


def _is_first_line(tier: Sequence[_Box], children: Sequence[_Box]) -> bool:
    """`Domestic | World` over `Equity | Equity`: headers side by side over one word each begin a name."""
    under = {child.left: fold(child.label.text) for child in children if child.right - child.left == 1}
    return any(
        a.right == b.left == a.left + 1 and a.left in under and under[a.left] == under.get(b.left)
        for a, b in pairwise(tier)
    )


def _goes_with(child: _Box, under: list[_Box], box: _Box, dated: bool, labels: LabelReader) -> bool:
    """A header's children do not repeat, and a merged header is only widened along a run of periods."""
    if fold(child.label.text) in {fold(other.label.text) for other in under if other.top == child.top}:
        return False
    return box.cells[0].colspan == 1 or (dated and labels.rules.periods.is_period(child.label.text))


def _walls(box: _Box, above: Sequence[_Box]) -> list[int]:
    """A header stays within its parent, and stops at a cell that comes down from above."""
    parents = [other.right for other in above if other.covers(box.left)]
    return parents + [other.left for other in above if other.left >= box.right and other.bottom > box.top]


def _centre_on_cycles(tier: Sequence[_Box], children: Sequence[_Box]) -> bool:
    """Where the children repeat in cycles with one header somewhere over each, give it the whole cycle."""
    cycles: list[list[_Box]] = [[]]
    for child in children:
        if any(fold(child.label.text) == fold(other.label.text) for other in cycles[-1]):
            cycles.append([])
        cycles[-1].append(child)
    spans = [(cycle[0].left, cycle[-1].right) for cycle in cycles]
    alike = len({fold(cycle[0].label.text) for cycle in cycles}) == 1 and len(cycles) < len(children)
    if (
        not alike
        or len(spans) != len(tier)
        or not all(a <= box.left < b for box, (a, b) in zip(tier, spans, strict=True))
    ):
        return False
    for box, span in zip(tier, spans, strict=True):
        box.left, box.right = span
    return True


def _wraps(upper: _Box, lower: _Box, labels: LabelReader) -> bool:
    rules, first, second = labels.rules, upper.label.text, lower.label.text
    if rules.layout.dangling.search(first) or first.count("(") > first.count(")"):
        return True
    named = (
        rules.periods.is_period(second)
        or rules.layout.bare_total.match(second)
        or rules.layout.nesting.match(first)
    )
    return second[0].islower() and not (
        named or rules.units.is_unit(second) or rules.periods.is_period(first)
    )


def _join_wrapped(chains: Chains, labels: LabelReader) -> None:
    """Join a header that was typed over several rows. Where several were, so are those in capitals."""
    translated = _drop_foreign(chains)
    if _join(chains, labels, _goes_on) > 1 or translated:
        _join(chains, labels, _may_go_on)


def _drop_foreign(chains: Chains) -> bool:
    """A head may give each header once in each script, on rows of their own."""
    dropped = False
    for chain in chains.values():
        widths = {(box.left, box.right) for box in chain if not is_foreign(box.label.text)}
        kept = [box for box in chain if not is_foreign(box.label.text) or (box.left, box.right) not in widths]
        dropped, chain[:] = dropped or kept != chain, kept
    return dropped


def _join(chains: Chains, labels: LabelReader, wraps: Callable[[_Box, _Box, LabelReader], bool]) -> int:
    joined: set[_Box] = set()
    for chain in chains.values():
        for upper, lower in reversed(list(pairwise(chain))):
            same_width = (upper.left, upper.right) == (lower.left, lower.right)
            if lower not in joined and same_width and wraps(upper, lower, labels):
                upper.label = join_labels(upper.label, lower.label)
                upper.cells += lower.cells
                joined.add(lower)
        chain[:] = [box for box in chain if box not in joined]
    return len(joined)


def _goes_on(upper: _Box, lower: _Box, labels: LabelReader) -> bool:
    units = labels.rules.units
    halved = units.awaits_measure(upper.label.text.rpartition(", ")[2])
    return _wraps(upper, lower, labels) or (
        halved and units.is_unit(f"{upper.label.text} {lower.label.text}")
    )


def _may_go_on(upper: _Box, lower: _Box, labels: LabelReader) -> bool:
    """Both are plain words over one column, with nothing to show that they are two headers."""
    rules, texts = labels.rules, (upper.label.text, lower.label.text)
    named = (
        rules.periods.mentions,
        rules.units.mentions,
        rules.layout.bare_total.match,
        rules.territories.find,
    )
    worded = all(text[0].isalpha() and text.isascii() and not text.isupper() for text in texts)
    return (
        upper.right - upper.left == 1 and worded and not any(test(text) for test in named for text in texts)
    )


def _finish_phrases(chains: Chains, labels: LabelReader) -> None:
    """`% of` over `May` and `June` is two headers, each a whole phrase."""
    phrases: dict[tuple[_Box, _Box], _Box] = {}
    for chain in chains.values():
        for i in reversed(range(len(chain) - 1)):
            upper, lower = chain[i : i + 2]
            words = labels.rules.layout
            unfinished = upper.label.text[-1].isalpha() and words.dangling.search(upper.label.text)
            # A year under a header is the period, unless the header compares with it.
            dates = labels.rules.periods.is_period(lower.label.text) and not words.percent.search(
                upper.label.text
            )
            nested = any(words.nesting.match(box.label.text) for box in (upper, lower))
            if unfinished and not (dates or nested or lower.label.text[0].isupper()):
                whole = _Box(
                    join_labels(upper.label, lower.label), upper.cells + lower.cells, lower.left, lower.right
                )
                chain[i : i + 2] = [phrases.setdefault((upper, lower), whole)]


def _plant(chains: Chains, lost: Container[_Box], source: PieceSource, trees: Trees) -> dict[int, int]:
    nodes: dict[tuple[int | None, _Box], int] = {}
    wholes: dict[int | None, int] = {}  # under each parent, the last header that is not a part of another
    parts: dict[int | None, int | None] = {}  # and the last header, if it is a part with figures of its own
    leaves: dict[int, int] = {}
    met = Marks()
    words = source.labels.rules.layout
    for column, chain in chains.items():
        node = None
        for box in chain:
            if (node, box) not in nodes:
                is_part = bool(words.nesting.match(box.label.text))
                is_share = node in wholes and _is_ratio([box], source.labels)
                whole = wholes.get(node) if is_part else parts.get(node) if is_share else None
                names_whole = whole is not None and not words.bare_total.match(trees.headers[whole].text)
                nodes[node, box] = trees.add(
                    source, "column", whole if names_whole else node, box.label, box.cells
                )
                nodes[node, box] = trees.told_by_note(nodes[node, box], source, box.label, box.cells, met)
                trees.unnamed += [nodes[node, box]] * (box in lost)
                parts[node] = nodes[node, box] if is_part and chain[-1] is box else None
                if not (is_part or is_share):
                    wholes[node] = nodes[node, box]
            node = leaves[column] = nodes[node, box]
    return leaves
