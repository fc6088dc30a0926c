"""Boxes and intervals."""

from collections.abc import Iterable
from typing import Protocol

from loader.records.grid import Box

Span = tuple[float, float]


class Boxed(Protocol):
    @property
    def x0(self) -> float: ...
    @property
    def top(self) -> float: ...
    @property
    def x1(self) -> float: ...
    @property
    def bottom(self) -> float: ...


def around(items: Iterable[Boxed]) -> Box:
    x0, top, x1, bottom = zip(*[(i.x0, i.top, i.x1, i.bottom) for i in items], strict=True)
    return Box(min(x0), min(top), max(x1), max(bottom))


def holds(box: Boxed, item: Boxed) -> bool:
    """Whether the middle of the item is in the box."""
    return (
        box.top <= (item.top + item.bottom) / 2 <= box.bottom and box.x0 <= (item.x0 + item.x1) / 2 <= box.x1
    )


def shared_width(a: Boxed, b: Boxed) -> float:
    return min(a.x1, b.x1) - max(a.x0, b.x0)


def shared_height(a: Boxed, b: Boxed) -> float:
    return min(a.bottom, b.bottom) - max(a.top, b.top)


def overlap(a: Boxed, b: Boxed) -> bool:
    """Whether they overlap by more than the font boxes of neighbouring lines do."""
    return shared_height(a, b) > 3 and shared_width(a, b) > 1


def shared_area(a: Boxed, b: Boxed) -> float:
    return max(0.0, shared_width(a, b)) * max(0.0, shared_height(a, b))


def area(box: Boxed) -> float:
    return (box.x1 - box.x0) * (box.bottom - box.top)


def merged(spans: Iterable[Span], reach: float = 0.0) -> list[Span]:
    """The spans in order, with those no further apart than `reach` made one."""
    result: list[Span] = []
    for start, end in sorted(spans):
        if not result or start - result[-1][1] > reach:
            result.append((start, end))
        elif end > result[-1][1]:
            result[-1] = (result[-1][0], end)
    return result
