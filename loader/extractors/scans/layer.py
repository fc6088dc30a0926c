"""The text that another program once recognised on a page, as one more witness."""

from collections.abc import Callable, Sequence

import numpy as np

from loader.extractors.scans.words import Token
from loader.records.page import Word


class Layer:
    def __init__(self, words: Sequence[Word], place: Callable[[float, float], tuple[float, float]]) -> None:
        """`place` gives the point of the page that a pixel of the sheet shows."""
        self._words, self._place = words, place
        self._sides = np.array([word[:4] for word in words]).reshape(-1, 4).T

    def text_of(self, token: Token) -> str:
        """What it has in the same place, without spaces: such programs strew them at random."""
        if not self._words:
            return ""
        box = token.box
        (start, y), (end, _) = (self._place(x, box.middle) for x in (box.x0, box.x1))
        x0, top, x1, bottom = self._sides
        shared = np.minimum(x1, end) - np.maximum(x0, start)
        own = np.flatnonzero((shared > 0.5 * (x1 - x0)) & (abs(top + bottom - 2 * y) < 0.8 * (bottom - top)))
        return "".join(self._words[index].text for index in own[x0[own].argsort()]).replace(" ", "")
