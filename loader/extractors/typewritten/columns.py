"""A table's columns, from where its figures line up and from the vertical rules of its head."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from loader.extractors.typewritten.lines import TypedLine
from loader.extractors.typewritten.spans import Span, hull


@dataclass(frozen=True, slots=True)
class Columns:
    inked: list[Span]  # what the body fills of each column
    cuts: list[int]  # the left edge of each column, then the right edge of the last
    first_figure: int  # the columns before it are the stub

    def __len__(self) -> int:
        return len(self.inked)

    def room(self, first: int, last: int) -> Span:
        return Span(self.cuts[first], self.cuts[last + 1])

    def at(self, x: float) -> int:
        return min(max(bisect_right(self.cuts, x) - 1, 0), len(self) - 1)

    def of(self, span: Span) -> int:
        """The column that a figure or a short header belongs to, even if it overhangs."""
        reached = range(self.at(span.start), self.at(span.end - 1) + 1)
        return max(
            reached, key=lambda col: (self.inked[col].overlap(span), self.room(col, col).overlap(span))
        )

    def under(self, span: Span) -> range:
        """The columns that a rule or a ruled cell covers."""
        reached = range(self.at(span.start), self.at(span.end - 1) + 1)
        covered = [
            col
            for col in reached
            if span.holds(self.room(col, col).centre) or span.holds(self.inked[col].centre)
        ] or [self.of(span)]
        return range(covered[0], covered[-1] + 1)

    def centred(self, span: Span, free: range) -> range:
        """The widest run of the free columns that the text is centred over; failing that, the best."""
        own = min(max(self.of(span), free.start), free.stop - 1)
        touched = [own, *(col for col in free if self.inked[col].overlap(span) > 1)]

        def error(run: range) -> float:
            inked = hull((self.inked[run[0]], self.inked[run[-1]]))
            # Figures set flush right leave the left of their first column empty.
            pitch = (inked.end - self.inked[run[0]].end) // max(len(run) - 1, 1)
            typed = Span(min(inked.start, self.inked[run[0]].end - pitch), inked.end)
            return min(abs(over.centre - span.centre) for over in (inked, typed, self.room(run[0], run[-1])))

        runs = [
            range(first, last + 1)
            for first in range(max(free.start, own - _WIDEST_RUN), min(touched) + 1)
            for last in range(max(touched), min(free.stop, own + _WIDEST_RUN))
        ]
        return min(runs, key=lambda run: (max(error(run), 2), -len(run)), default=range(own, own + 1))


_WIDEST_RUN = 24  # columns to either side of a centred header


@dataclass(slots=True)
class _Stack:
    """Pieces that stand one under another."""

    span: Span
    rows: set[int] = field(default_factory=set)
    figures: int = 0

    @property
    def is_text(self) -> bool:
        return 2 * self.figures < len(self.rows)

    def absorb(self, other: "_Stack") -> None:
        self.span = hull((self.span, other.span))
        self.rows |= other.rows
        self.figures += other.figures


def find_columns(head: Sequence[TypedLine], body: Sequence[TypedLine], frame: Span) -> Columns:
    rows = [line for line in body if line.is_row] or [line for line in body if len(line.pieces) > 1]
    edges = _edges(head, rows, frame)
    slots: list[list[_Stack]] = [[] for _ in edges[1:]]
    for stack in _stacks(rows, edges):
        x = stack.span.start if stack.is_text else stack.span.centre
        slots[min(max(bisect_right(edges, x) - 1, 0), len(slots) - 1)].append(stack)
    stacks: list[_Stack] = []
    cuts = []
    for slot, (left, right) in zip(slots, pairwise(edges), strict=True):
        merged = _merged(slot, is_ruled=len(slots) > 2 or (not stacks and len(slots) > 1))
        if len(slots) == 1:
            merged = _with_empty(merged, head)
        merged = merged or [_Stack(Span(left + 1, right))]
        stacks += merged
        between = ((a.end + b.start) // 2 for a, b in pairwise(_with_headers(merged, head)))
        cuts += [left, *(min(max(x, left), right) for x in between)]
    first = next((col for col, stack in enumerate(stacks) if col and not stack.is_text), 1)
    return Columns([stack.span for stack in stacks], [*sorted(cuts), edges[-1]], min(first, len(stacks) - 1))


def _edges(head: Sequence[TypedLine], rows: Sequence[TypedLine], frame: Span) -> list[int]:
    """The table's edges and the vertical rules between them. A gap in the rule under the head is one too."""
    bars = {x for line in head for x in line.bars}
    if not bars and head and head[-1].is_rule:
        bars = {stroke.start - 1 for stroke in head[-1].strokes[1:]}
    bars = bars or {x for x in rows[0].bars if all(x in row.bars for row in rows)}
    edges = [frame.start]
    for x in sorted(bars):
        if x > edges[-1] + 1 and x < frame.end - 2:  # a rule may be doubled, or a position out
            edges.append(x)
    return [*edges, frame.end]


def _stacks(rows: Sequence[TypedLine], edges: Sequence[int]) -> list[_Stack]:
    """Narrow pieces go first, so that one that overhangs cannot join two columns."""
    places: dict[Span, _Stack] = {}
    labels: dict[int, _Stack] = {}
    leftmost = min((figure.span.end for row in rows for figure in row.figures), default=edges[-1])
    for y, row in enumerate(rows):
        for at, piece in enumerate(row.pieces):
            if not at and not piece.is_figure and piece.span.start < leftmost:
                stack = labels.setdefault(bisect_right(edges, piece.span.start), _Stack(piece.span))
                stack.absorb(_Stack(piece.span, {y}))
            elif not piece.is_loose:
                places.setdefault(piece.span, _Stack(piece.span)).absorb(
                    _Stack(piece.span, {y}, piece.is_figure)
                )
    stacks: list[_Stack] = []
    for place in sorted(places.values(), key=lambda place: place.span.width):
        met = [
            stack
            for stack in stacks
            if stack.span.overlap(place.span) > 0 and place.rows.isdisjoint(stack.rows)
        ]
        if len(met) == 1 or (met and _never_together(met)):
            for other in (place, *met[1:]):
                met[0].absorb(other)
            stacks = [stack for stack in stacks if not any(stack is other for other in met[1:])]
        elif not met:
            stacks.append(place)
    for label in labels.values():
        inside = [stack for stack in stacks if _is_part_of(label, stack, len(rows))]
        for stack in inside:
            label.absorb(_Stack(stack.span, stack.rows))
        stacks = [stack for stack in stacks if not any(stack is other for other in inside)]
        # A label that overhangs does not widen the stub.
        limit = min(
            (stack.span.start for stack in stacks if stack.span.start > label.span.start), default=edges[-1]
        )
        label.span = Span(label.span.start, min(label.span.end, limit))
    return sorted([*stacks, *labels.values()], key=lambda stack: stack.span.centre)


def _never_together(stacks: Iterable[_Stack]) -> bool:
    return all(a.rows.isdisjoint(b.rows) for a, b in pairwise(stacks))


def _is_part_of(label: _Stack, stack: _Stack, rows: int) -> bool:
    """A year in place of a label, or a label's last word set off by spaces."""
    if label.span.overlap(stack.span) <= 0:
        return False
    rare = 4 * len(stack.rows) < rows and stack.span.end <= label.span.end
    return stack.is_text or rare or stack.rows.isdisjoint(label.rows)


def _merged(stacks: Sequence[_Stack], is_ruled: bool) -> list[_Stack]:
    """Ragged entries make one column if no row has both, and they are close or between the same rules."""
    merged: list[_Stack] = []
    for stack in stacks:
        last = merged[-1] if merged else None
        if last and (
            (is_ruled and last.is_text and stack.is_text)
            or (
                last.rows.isdisjoint(stack.rows)
                and (is_ruled or last.span.overlap(stack.span) >= 0 or _is_stray(last, stack))
            )
        ):
            last.absorb(stack)
        else:
            merged.append(stack)
    return merged


def _is_stray(left: _Stack, right: _Stack) -> bool:
    """A sign centred in a column whose numbers are flush right."""
    return left.span.overlap(right.span) > -4 and min(left.span.width, right.span.width) <= 3


def _with_headers(stacks: Sequence[_Stack], head: Sequence[TypedLine]) -> list[Span]:
    """Each column widened by its own header, if a line of the head has one for every column."""
    spans = [stack.span for stack in stacks]
    for line in reversed(head):
        if len(line.phrases) == len(spans) and not line.bars:
            pairs = list(zip(spans, line.phrases, strict=True))
            if all(span.overlap(phrase) > 0 for span, phrase in pairs[1:]):
                return [hull(pair) for pair in pairs]
    return spans


def _with_empty(stacks: list[_Stack], head: Sequence[TypedLine]) -> list[_Stack]:
    """A header with nothing under it has a column too, if its neighbours have headers of their own."""
    phrases = next((line.phrases for line in reversed(head) if line.pieces), [])
    headed = [any(phrase.overlap(stack.span) > 0 for phrase in phrases) for stack in stacks]
    if not all(headed[1:]):
        return stacks
    empty = [
        _Stack(phrase) for phrase in phrases[1:] if all(phrase.overlap(stack.span) <= 0 for stack in stacks)
    ]
    return sorted(stacks + empty, key=lambda stack: stack.span.centre)
