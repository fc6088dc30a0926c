"""Stretches of a line, in character positions."""

from collections.abc import Iterable
from typing import NamedTuple


class Span(NamedTuple):
    start: int
    end: int  # exclusive

    @property
    def centre(self) -> float:
        return (self.start + self.end) / 2

    @property
    def width(self) -> int:
        return self.end - self.start

    def overlap(self, other: "Span") -> int:
        """The positions shared, or minus the distance between the two."""
        return min(self.end, other.end) - max(self.start, other.start)

    def holds(self, x: float) -> bool:
        return self.start <= x < self.end

    def lines_up(self, other: "Span") -> bool:
        """Flush left, flush right or centred."""
        return self.start == other.start or self.end == other.end or abs(self.centre - other.centre) <= 1


def hull(spans: Iterable[Span]) -> Span:
    starts, ends = zip(*spans, strict=True)
    return Span(min(starts), max(ends))
