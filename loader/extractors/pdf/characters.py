"""The characters of a page that a reader can see, in the order in which it draws them."""

import re
from itertools import compress
from math import atan2, degrees, hypot

from loader.extractors.glyphs import Face, Glyph
from loader.extractors.glyphs.glyph import UNREADABLE
from loader.extractors.pdf import native
from loader.extractors.pdf.character_table import CharacterTable
from loader.extractors.pdf.fonts import Font, read_font
from loader.extractors.pdf.geometry import Matrix
from loader.extractors.pdf.objects import Objects, Setting
from loader.extractors.symbols import symbol
from loader.records.grid import Box

_STROKED, _OUTLINED, _UNPAINTED = 1, 2, (3, 7)  # render modes
_new = tuple.__new__  # twice as fast as a named tuple's own constructor
_PRIVATE = re.compile("[\ue000-\uf8ff]")
_SYMBOLIC = re.compile("(?i)symbol|dings|dingbats")


class Characters:
    def __init__(self, text_page: int, count: int, objects: Objects, display: Matrix) -> None:
        self._page, self._objects, self._display = text_page, objects, display
        self._fonts: dict[int, Font] = {}
        self._faces: dict[tuple[float, ...], Face] = {}
        self._size, self._origin = native.Slots("f", 1), native.Slots("d", 2)
        self._matrix = native.Slots("f", 6)
        table = CharacterTable(text_page, count, display)
        self._texts, self._extents = table.texts, table.extents
        self._has_private = _PRIVATE.search("".join(self._texts)) is not None
        self.seen: list[Glyph] = []
        self.unpainted: list[Glyph] = []  # as text recognition leaves it over a scan
        self.hidden: list[Glyph] = []  # clipped away, painted over, or in the colour of its background
        self._clipped: set[int] = set()  # places in `seen`
        pieces = [
            (objects.texts[item], item, indexes) for item, indexes in table.pieces() if item in objects.texts
        ]
        for setting, item, indexes in sorted(pieces):
            self._add(setting, item, indexes)
        if self._clipped:
            self._drop_clipped()

    def _add(self, setting: Setting, item: int, indexes: list[int]) -> None:
        mode = native.text_mode(item)
        face = self._face(item, setting.matrix, mode)
        if face is None:
            return
        native.char_origin(self._page, indexes[0], *self._origin.at)
        (x, y), (a, b, c, d, e, f) = self._origin.values, self._display
        upright = face.turn % 180 != 0
        baseline = a * x + c * y + e if upright else b * x + d * y + f
        texts, (lows, highs) = self._texts, self._extents[upright]
        glyphs = [_new(Glyph, (texts[index], lows[index], highs[index], baseline, face)) for index in indexes]
        if self._has_private:
            glyphs = [glyph._replace(text=_public(glyph.text, face.font)) for glyph in glyphs]
        if mode in _UNPAINTED:
            self.unpainted += glyphs
            return
        box = _body(glyphs[0], glyphs[-1])
        if not self._shows(item, mode, box, setting.order):
            self.hidden += glyphs
            return
        x0, top, x1, bottom = setting.clip
        if box.x0 < x0 or box.x1 > x1 or box.top < top or box.bottom > bottom:
            outside = (_is_outside(_body(glyph, glyph), setting.clip) for glyph in glyphs)
            self._clipped.update(compress(range(len(self.seen), len(self.seen) + len(glyphs)), outside))
        self.seen += glyphs

    def _shows(self, item: int, mode: int, box: Box, order: int) -> bool:
        backdrop = self._objects.backdrop
        if order < backdrop.last_eraser and backdrop.erased(box, order):
            return False
        colour, y = self._objects.colour_of(item, stroke=mode == _STROKED), (box.top + box.bottom) / 2
        if colour is None or mode == _OUTLINED:
            return mode == _OUTLINED
        return backdrop.shows(colour, (box.x0 + box.x1) / 2, y, order) or backdrop.shows(
            colour, box.x0, y, order
        )

    def _drop_clipped(self) -> None:
        """A word that shows in part is kept whole: half of a number is another number."""
        glyphs, clipped = self.seen, self._clipped
        for step in (1, -1):
            for index in sorted(clipped, reverse=step < 0):
                beside = index - step
                if (
                    0 <= beside < len(glyphs)
                    and beside not in clipped
                    and _touch(glyphs[beside], glyphs[index])
                ):
                    clipped.remove(index)
        self.hidden += [glyphs[index] for index in clipped]
        self.seen = [glyph for index, glyph in enumerate(glyphs) if index not in clipped]

    def _face(self, item: int, outer: Matrix, mode: int) -> Face | None:
        """None for text with no size."""
        handle = native.text_font(item)
        native.text_size(item, self._size.at[0])
        native.object_matrix(item, self._matrix.at[0])
        key = (handle, scale := self._size.values[0], mode, *self._matrix.values[:4], *outer)
        if key not in self._faces:
            a, b, c, d, _, _ = self._objects.matrix_of(item, outer)
            width = hypot(a, b)
            size = abs(scale * (a * d - b * c)) / (width or 1)
            if size < 0.5:
                return None
            if handle not in self._fonts:
                self._fonts[handle] = read_font(handle)
            font = self._fonts[handle]
            turn = round(degrees(atan2(-b * scale, a * scale)) / 90) * 90 % 360
            slanted = abs(a * c + b * d) > 0.1 * width * hypot(c, d)
            space = font.space * abs(scale) * width
            bold = font.bold or mode == _OUTLINED
            self._faces[key] = Face(round(size, 2), space, bold, font.italic or slanted, turn, font.name)
        return self._faces[key]


def _public(text: str, font: str) -> str:
    """A character of the private use area means something only in a font that is known."""
    if not _PRIVATE.match(text):
        return text
    if not _SYMBOLIC.search(font) or not "\uf020" <= text[0] <= "\uf0ff":
        return UNREADABLE
    return symbol(ord(text[0]), "Symbol" if "symbol" in font.lower() else font)


def _body(first: Glyph, last: Glyph) -> Box:
    """The box of the small letters from one glyph to another, a little inside their ends."""
    size, turn = first.face.size, first.face.turn
    low, high = min(first.low, last.low) + 0.1 * size, max(first.high, last.high) - 0.1 * size
    top = first.baseline - 0.5 * size if turn in (0, 90) else first.baseline
    return Box(top, low, top + 0.5 * size, high) if turn % 180 else Box(low, top, high, top + 0.5 * size)


def _is_outside(box: Box, clip: Box) -> bool:
    apart = box.x1 < clip.x0 or box.x0 > clip.x1 or box.bottom < clip.top or box.top > clip.bottom
    return apart or clip.x0 >= clip.x1 or clip.top >= clip.bottom


def _touch(one: Glyph, other: Glyph) -> bool:
    """A space counts only beside a digit, where it may stand inside a number."""
    if " " in (one.text, other.text) and not (one.text + other.text).strip().isdigit():
        return False
    gap = max(one.low - other.high, other.low - one.high)
    return abs(gap) < 0.35 * one.face.size and abs(one.baseline - other.baseline) < 0.1 * one.face.size
