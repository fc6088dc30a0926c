"""The gap that parts words: from the histogram of the whole page, then refined for each line.

Gaps are in heights of a digit, so that type of all sizes shares one histogram.
"""

from collections.abc import Sequence
from statistics import median, pstdev
from typing import NamedTuple

import numpy as np

_CELL = 0.04
_WIDEST = 1.6  # wider gaps part columns
_LETTERS = 0.45  # wider gaps are left out of the first estimate of the gap inside words
_SLOPE = 0.25  # of its height, where the first peak ends
_LONGEST_WORD = 40  # characters on average; a second peak with fewer gaps is chance
_FEW = 8  # gaps, too few for a line to have an estimate of its own
_LEAST, _USUAL = 0.24, 0.42  # the narrowest threshold, and the space of most printed type


class Spacing(NamedTuple):
    inner: float
    between: float | None  # None if the histogram has no second peak

    @property
    def space(self) -> float:
        """What a space adds to a gap. Type that is set wide, as a typewriter's is, has wide spaces."""
        return self.between - self.inner if self.between else max(_USUAL, 3 * self.inner)


def page_spacing(gaps: Sequence[float]) -> Spacing:
    close = [gap for gap in gaps if 0 < gap <= _LETTERS]
    if not close:
        return Spacing(0.1, None)
    inner = median(close)
    counts = np.histogram(gaps, np.arange(0, _WIDEST, _CELL))[0]
    window = np.convolve(counts, np.ones(3), "same")
    slope = peak = int(inner / _CELL)
    while slope < len(counts) - 1 and window[slope] >= _SLOPE * window[peak]:
        slope += 1
    start = max(slope, int((inner + _LEAST) / _CELL))
    for valley in range(start - 2, len(counts) - 3):
        # The first peak that is high enough: justified lines make others further on.
        top = valley + int((window[valley:] >= 0.4 * window[valley:].max()).argmax())
        top += int(window[top : top + 5].argmax())
        enough = counts[valley:].sum() * _LONGEST_WORD >= counts[:valley].sum() and window[top] >= 4
        if enough and window[valley] <= 0.7 * window[top]:
            return Spacing(inner, (top + 0.5) * _CELL)
    return Spacing(inner, None)


def threshold(gaps: Sequence[float], page: Spacing) -> float:
    """Of one line, whose gaps are given."""
    inner, spread = page.inner, 0.0
    if len(gaps) >= _FEW:
        own = median(max(gap, 0) for gap in gaps)
        near = [gap for gap in gaps if abs(gap - own) < _LEAST]
        if len(near) >= 0.6 * len(gaps) and own < inner + page.space / 2:
            inner, spread = own, pstdev(near)
    if page.between:
        return inner + max(0.55 * page.space, _LEAST - inner)
    return inner + max(0.6 * page.space, 3 * spread)
