"""What has been drawn so far and can be seen."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product
from math import dist
from typing import NamedTuple

from loader.extractors.emf.context import MIXED, WHITE
from loader.extractors.emf.space import Point, holds
from loader.extractors.glyphs import Glyph, Ink
from loader.records.grid import Box, common

_THIN = 3.0  # points; a thinner fill is the background of no text
_OVERSTRIKE = 0.1  # ems
_BAND = 24  # points of height

_Key = tuple[str, int, int]  # a word and its rough position


class _Written(NamedTuple):
    box: Box  # of its small letters
    glyphs: slice
    key: _Key


def _key(word: str, at: Point, reach: float) -> _Key:
    return word, int(at[0] // reach), int(at[1] // reach)


@dataclass(slots=True)
class Canvas:
    page: Box
    glyphs: list[Glyph] = field(default_factory=list)
    ink: Ink = field(default_factory=Ink)
    left_out: Counter[str] = field(default_factory=Counter)  # words, by cause
    _fills: list[tuple[Box, int]] = field(default_factory=list)
    _colours: set[int] = field(default_factory=lambda: {WHITE})
    _printed: dict[_Key, Point] = field(default_factory=dict)
    _words: dict[int, list[_Written]] = field(default_factory=dict)  # by band

    def fill(self, box: Box, colour: int | None, clip: Box) -> None:
        if colour is None or not (seen := self._seen(box, clip)):
            return
        if not self.hides(colour, ((seen.x0 + seen.x1) / 2, (seen.top + seen.bottom) / 2)):
            self.ink.fill(seen)
        self._cover(seen, colour)

    def erase(self, box: Box, clip: Box) -> None:
        """Take out the words that an opaque rectangle is painted over."""
        x0, top, x1, bottom = box = common(box, clip)
        if min(x1 - x0, bottom - top) <= _THIN:
            return
        for band in range(int(max(top, 0) // _BAND), int(min(bottom, self.page.bottom) // _BAND) + 1):
            for word in [word for word in self._words.get(band, ()) if common(word.box, box) == word.box]:
                self._words[band].remove(word)
                self._printed.pop(word.key, None)
                self.glyphs[word.glyphs] = [g._replace(text=" ") for g in self.glyphs[word.glyphs]]
                self.left_out["covered"] += 1

    def write(self, glyphs: Sequence[Glyph], word: str, at: Point) -> None:
        """`at` is the middle of the word, as given to `repeats`."""
        first, last = glyphs[0], glyphs[-1]
        inset = _OVERSTRIKE * first.face.size
        low, high = min(first.low, last.low) + inset, max(first.high, last.high) - inset
        x, y = at
        box = (
            Box(x - inset, low, x + inset, high)
            if first.face.turn % 180
            else Box(low, y - 3 * inset, high, y + 2 * inset)
        )
        own = slice(len(self.glyphs), len(self.glyphs) + len(glyphs))
        self._words.setdefault(int(y // _BAND), []).append(_Written(box, own, _key(word, at, inset)))
        self.glyphs += glyphs

    def line(self, start: Point, end: Point, colour: int | None, clip: Box) -> None:
        (x0, x1), (top, bottom) = sorted((start[0], end[0])), sorted((start[1], end[1]))
        seen = self._seen(Box(x0, top, x1, bottom), clip)
        if seen and colour is not None and not self.hides(colour, ((x0 + x1) / 2, (top + bottom) / 2)):
            self.ink.line(*seen)

    def drawing(self, box: Box, filled: bool, clip: Box) -> None:
        if seen := self._seen(box, clip):
            self.ink.drawings.append(seen)
            if filled:
                self._cover(seen, MIXED)

    def hides(self, colour: int, point: Point) -> bool:
        """Whether the page has this very colour there."""
        if colour == MIXED or colour not in self._colours:
            return False
        return colour == next((fill for box, fill in reversed(self._fills) if holds(box, point)), WHITE)

    def repeats(self, word: str, at: Point, size: float) -> bool:
        """Whether the word is printed over itself, as for a shadow or a false bold. Remembers it if not."""
        reach = _OVERSTRIKE * size
        _, x, y = _key(word, at, reach)
        near = (self._printed.get((word, *spot)) for spot in product((x - 1, x, x + 1), (y - 1, y, y + 1)))
        if any(other and dist(other, at) < reach for other in near):
            return True
        self._printed[word, x, y] = at
        return False

    def _cover(self, box: Box, colour: int) -> None:
        if min(box.x1 - box.x0, box.bottom - box.top) > _THIN:
            self._fills.append((box, colour))
            self._colours.add(colour)

    def _seen(self, box: Box, clip: Box) -> Box | None:
        """A frame is often drawn on the very edge of the picture or its clip."""
        x0, top, x1, bottom = common(clip, self.page)
        seen = common(box, Box(x0 - 1, top - 1, x1 + 1, bottom + 1))
        return seen if seen.x0 <= seen.x1 and seen.top <= seen.bottom else None
