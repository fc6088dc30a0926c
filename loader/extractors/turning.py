"""Pages whose text is turned as a whole, such as a wide table printed sideways."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

from loader.layout import Area
from loader.records.grid import Box, Grid
from loader.records.page import Page, Word

_MOST = 0.7  # of the characters; a table's turned headers are fewer


class Turn(NamedTuple):
    """A clockwise turn of a page of this size."""

    degrees: int
    width: float
    height: float

    def back(self) -> "Turn":
        width, height = (self.height, self.width) if self.degrees % 180 else (self.width, self.height)
        return Turn(-self.degrees % 360, width, height)

    def box(self, sides: Sequence[float]) -> Box:
        x0, top, x1, bottom = sides
        width, height = self.width, self.height
        for _ in range(self.degrees // 90):
            x0, top, x1, bottom, width, height = height - bottom, x0, height - top, x1, height, width
        return Box(x0, top, x1, bottom)

    def page(self, page: Page) -> Page:
        if not self.degrees:
            return page
        _, width, height = self.back()
        words = tuple(map(self._word, _without_upright_margins(page.words)))
        rules, shades, drawings = (
            tuple(map(self.box, ink)) for ink in (page.rules, page.shades, page.drawings)
        )
        return replace(
            page, width=width, height=height, words=words, rules=rules, shades=shades, drawings=drawings
        )

    def area(self, area: Area) -> Area:
        """The area on the turned page.

        On a page that lies on its side, column lines are given by their distance from the top.
        """
        lines = sorted(self.box((at, at, at, at)).x0 for at in area.columns)
        return Area(area.page, self.box(area.box), tuple(lines), area.reject)

    def grid(self, grid: Grid) -> Grid:
        if not self.degrees or grid.box is None:
            return grid
        return replace(grid, box=self.box(grid.box), boxes={at: self.box(b) for at, b in grid.boxes.items()})

    def _word(self, word: Word) -> Word:
        x0, top, x1, bottom = self.box(word[:4])
        return word._replace(x0=x0, top=top, x1=x1, bottom=bottom, turn=(word.turn - self.degrees) % 360)


def _without_upright_margins(words: Sequence[Word]) -> list[Word]:
    """A table printed sideways keeps the book's running head and page number upright, above or below it."""
    turned = [word for word in words if word.turn]
    top, bottom = min((w.top for w in turned), default=0.0), max((w.bottom for w in turned), default=inf)
    return [w for w in words if w.turn or (w.bottom > top - w.size and w.top < bottom + w.size)]


def upright_turn(page: Page) -> Turn:
    """The turn after which the page reads from left to right."""
    lengths: Counter[int] = Counter()
    figures: Counter[int] = Counter()
    if any(word.turn for word in page.words):
        for word in page.words:
            lengths[word.turn] += len(word.text)
            figures[word.turn] += word.text[-1].isdigit()
    # Long turned headers may outweigh a short body, but then the figures are level.
    most = (
        turn
        for turn, length in lengths.items()
        if length > _MOST * lengths.total() and 2 * figures[turn] >= figures.total()
    )
    return Turn(next(most, 0), page.width, page.height)
