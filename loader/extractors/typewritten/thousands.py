"""`120 345` is one number, or two in neighbouring columns."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from loader.extractors.typewritten.lines import TypedLine
from loader.extractors.typewritten.phrases import PhraseOrFigure
from loader.extractors.typewritten.spans import Span


def part_neighbours(head: Sequence[TypedLine], body: Sequence[TypedLine]) -> list[TypedLine]:
    """Parts a number at a space where other rows, or the head, show that a column ends."""
    next_ends: defaultdict[int, set[int]] = defaultdict(set)  # where a figure ends, and the one after it
    last_head = [line for line in head if line.pieces][-1:]
    for line in (*last_head, *(line for line in body if line.is_row)):
        for left, right in pairwise(line.pieces):
            if left.is_figure or line in last_head:
                next_ends[left.span.end].update(_word_ends(right))
    bars = sorted({x for line in head for x in line.bars})
    return [
        replace(line, pieces=tuple(_parted(line, next_ends, bars)))
        if line.is_row and any(piece.is_figure and " " in piece.text for piece in line.pieces)
        else line
        for line in body
    ]


def _word_ends(piece: PhraseOrFigure) -> list[int]:
    return [piece.span.start + at for at, char in enumerate(piece.text + " ") if char == " "]


def _parted(line: TypedLine, next_ends: dict[int, set[int]], bars: Sequence[int]) -> Iterator[PhraseOrFigure]:
    taken = 0  # where the piece before ends
    for piece in line.pieces:
        start, ends = piece.span.start, _word_ends(piece)
        for at, x in enumerate(ends[:-1] if piece.is_figure else ()):
            if not (line.ink[x - 1].isdigit() and line.ink[x + 1 : x + 4].isdigit()):
                continue
            # Under a bar the space parts two numbers, unless the first overhangs a column that has its own.
            bar = bisect_left(bars, x)
            under_bar = bar < len(bars) and bars[bar] == x and (not bar or taken <= bars[bar - 1] + 1)
            if under_bar or not next_ends.get(x, set()).isdisjoint(ends[at + 1 :]):
                yield PhraseOrFigure(
                    Span(start, x), line.ink[start:x], True, piece.is_loose and start == piece.span.start
                )
                start, taken = x + 1, x
        end = piece.span.end
        yield (
            piece
            if start == piece.span.start
            else PhraseOrFigure(Span(start, end), line.ink[start:end], True)
        )
        taken = end
