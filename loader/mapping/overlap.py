"""Whether two series are one, by the figures that both give for a territory and period."""

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from typing import NamedTuple

from loader.figures import last_digit, round_alike
from loader.mapping.survey import BoundLeaf

Key = tuple[str | None, Hashable]  # a territory's code, and a period
Figures = Mapping[Key, tuple[float, str]]  # each value, and how it is printed
# For each series, given as its leaves with the newest first. The territories, if given, are all that matter.
ReadFigures = Callable[[Sequence[Sequence[BoundLeaf]], Collection[str] | None], list[Figures]]

_NEAR = 0.05  # a revision rarely moves a figure further
_PROOF = 6  # digits that must agree before it is no chance: two figures such as 21.5


class Overlap(NamedTuple):
    """Zeros on both sides are not counted: unrelated series share them."""

    same: int = 0
    near: int = 0
    far: int = 0
    digits: int = 0  # in the distinct figures that are the same

    @property
    def shared(self) -> int:
        return self.same + self.near + self.far

    @property
    def proves(self) -> bool:
        """An edition revises some figures, so half will do if the others are close."""
        return self.digits >= _PROOF and 2 * self.same >= self.shared and not self.is_far

    @property
    def is_far(self) -> bool:
        return self.far > max(self.shared / 4, 1) or self.far == self.shared > 0

    @property
    def rules_out(self) -> bool:
        """Figures that are close but hardly ever the same are of kindred series: a stock and its mean."""
        return self.is_far or 5 * self.same < self.shared > 1


def overlap(one: Figures, other: Figures, scale: float = 1.0) -> Overlap:
    """`scale` converts the first to the unit of the second."""
    same = near = far = 0
    agreed: set[str] = set()
    for key in one.keys() & other.keys():
        (value, raw), (theirs, their_raw) = one[key], other[key]
        if not value and not theirs:
            continue
        ours = value * scale
        is_close = abs(ours - theirs) <= max(scale, 1, 1e-9 * abs(ours))  # the cheap test first
        if ours == theirs or (
            is_close
            and round_alike(ours, last_digit(raw, value) * scale, theirs, last_digit(their_raw, theirs))
        ):
            same += 1
            if len(agreed) < _PROOF:
                agreed.add(min(_significant(value), _significant(theirs), key=len))
        elif abs(ours - theirs) <= _NEAR * abs(theirs):
            near += 1
        else:
            far += 1
    return Overlap(same, near, far, sum(map(len, agreed)))


def _significant(value: float) -> str:
    return f"{abs(value):.5e}"[:7].replace(".", "").rstrip("0")
