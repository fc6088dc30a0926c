"""A page's rules, indexed, and the frames that they form."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from loader.layout.geometry import Boxed, around, shared_width
from loader.records.grid import Box

_ONE_LINE = 30  # points, with its padding


class RuledFrame(NamedTuple):
    """Level and upright rules that touch one another."""

    box: Box
    levels: list[Box]
    inner: list[Box]  # the upright rules but for its sides


class Ruling:
    def __init__(self, rules: Iterable[Box]) -> None:
        self.levels: list[Box] = []
        self.uprights: list[Box] = []
        for rule in rules:
            (self.levels if rule.x1 - rule.x0 >= rule.bottom - rule.top else self.uprights).append(rule)
        self.levels.sort(key=lambda rule: rule.top)
        self.uprights.sort()
        self._ys = [rule.top for rule in self.levels]
        self._xs = [rule.x0 for rule in self.uprights]

    def between(self, top: float, bottom: float) -> list[Box]:
        return self.levels[bisect_left(self._ys, top) : bisect_right(self._ys, bottom)]

    def across(self, box: Boxed, top: float, bottom: float, share: float = 0.85) -> list[Box]:
        """The level rules between two heights that run along most of the box."""
        least = share * (box.x1 - box.x0)
        return [rule for rule in self.between(top, bottom) if shared_width(rule, box) >= least]

    def parts(self, left: float, right: float, y: float) -> bool:
        """Whether an upright rule passes between two points at one height."""
        near = self.uprights[bisect_left(self._xs, left) : bisect_right(self._xs, right)]
        return any(rule.top <= y <= rule.bottom for rule in near)

    def frames(self, snap: float) -> list[RuledFrame]:
        """The groups of touching rules that have an upright inside, from the top."""
        parent = list(range(len(self.levels) + len(self.uprights)))

        def root(index: int) -> int:
            while parent[index] != index:
                parent[index] = parent[parent[index]]
                index = parent[index]
            return index

        for index, upright in enumerate(self.uprights, len(self.levels)):
            first = bisect_left(self._ys, upright.top - snap)
            for other, level in enumerate(self.between(upright.top - snap, upright.bottom + snap), first):
                if level.x0 - snap <= upright.x0 <= level.x1 + snap:
                    parent[root(other)] = root(index)
        groups: dict[int, tuple[list[Box], list[Box]]] = defaultdict(lambda: ([], []))
        for index, rule in enumerate(self.levels + self.uprights):
            groups[root(index)][index >= len(self.levels)].append(rule)
        frames = []
        for levels, uprights in groups.values():
            if levels and uprights:
                box = around(levels + uprights)
                if inner := [rule for rule in uprights if box.x0 + 3 * snap < rule.x0 < box.x1 - 3 * snap]:
                    frames.append(RuledFrame(box, levels, inner))
        return _stacked(sorted(frames, key=lambda frame: frame.box.top), snap)


def _stacked(frames: list[RuledFrame], snap: float) -> list[RuledFrame]:
    """Join frames of one width that only a double rule parts."""
    result: list[RuledFrame] = []
    for frame in frames:
        box = frame.box
        for index, (over, levels, inner) in enumerate(result):
            touches = (
                box.top - over.bottom < 2 * snap and abs(box.x0 - over.x0) + abs(box.x1 - over.x1) < 2 * snap
            )
            if touches and not _is_running_foot(frame, inner, snap):
                result[index] = RuledFrame(around((over, box)), levels + frame.levels, inner + frame.inner)
                break
        else:
            result.append(frame)
    return result


def _is_running_foot(frame: RuledFrame, uprights: list[Box], snap: float) -> bool:
    """A strip of one line that has none of the table's columns."""
    shared = any(abs(own.x0 - other.x0) < snap for own in frame.inner for other in uprights)
    return not shared and frame.box.bottom - frame.box.top < _ONE_LINE
