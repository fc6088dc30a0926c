"""The filled areas of a page, which decide whether what is drawn can be seen."""

from collections import defaultdict
from typing import NamedTuple

from loader.records.grid import Box

Colour = tuple[int, int, int]

WHITE, BLACK = (255, 255, 255), (0, 0, 0)
_ALIKE = 5  # of 255, in each channel
_BAND = 24  # points of height


class Paint(NamedTuple):
    order: int
    box: Box
    colour: Colour | None  # None for a picture or a gradient
    erases: bool = False  # an opaque white rectangle


class Backdrop:
    def __init__(self) -> None:
        self._bands: defaultdict[int, list[Paint]] = defaultdict(list)
        self.last_eraser = 0

    def add(self, paint: Paint) -> None:
        for band in range(int((paint.box.top - 1) // _BAND), int((paint.box.bottom + 1) // _BAND) + 1):
            self._bands[band].append(paint)
        if paint.erases:
            self.last_eraser = paint.order

    def shows(self, colour: Colour, x: float, y: float, order: int) -> bool:
        """Whether a colour differs from what was drawn there before."""
        if colour == BLACK:  # which is also what PDFium says of a pattern
            return True
        behind: Colour | None = WHITE
        for drawn, (x0, top, x1, bottom), paint, _ in reversed(self._bands[int(y // _BAND)]):
            if drawn < order and x0 - 1 <= x <= x1 + 1 and top - 1 <= y <= bottom + 1:
                behind = paint
                break
        return behind is None or any(abs(a - b) > _ALIKE for a, b in zip(colour, behind, strict=True))

    def erased(self, box: Box, order: int) -> bool:
        """Whether a white rectangle is drawn over all of the box later."""
        for drawn, (x0, top, x1, bottom), _, erases in reversed(self._bands[int(box.top // _BAND)]):
            if drawn < order:
                break
            if erases and x0 <= box.x0 and box.x1 <= x1 and top <= box.top and box.bottom <= bottom:
                return True
        return False
