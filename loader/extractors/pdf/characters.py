"""The characters of a page that a reader can see, in the order in which it draws them."""

from collections.abc import Iterator
from itertools import groupby, repeat
from math import atan2, degrees, hypot

from loader.extractors.glyphs import Face, Glyph
from loader.extractors.glyphs.glyph import UNREADABLE
from loader.extractors.pdf import native
from loader.extractors.pdf.fonts import Font, read_font
from loader.extractors.pdf.geometry import Matrix
from loader.extractors.pdf.objects import Objects, Setting

_STROKED, _OUTLINED, _UNPAINTED = 1, 2, (3, 7)  # render modes


class Characters:
    def __init__(self, text_page: int, count: int, objects: Objects, display: Matrix) -> None:
        self._page, self._objects, self._display = text_page, objects, display
        self._fonts: dict[int, Font] = {}
        self._faces: dict[tuple[float, ...], Face] = {}
        self._size, self._origin = native.Slots("f", 1), native.Slots("d", 2)
        self._texts = self._read_texts(count)
        self._extents = self._read_extents(count)
        self.seen: list[Glyph] = []
        self.unpainted: list[Glyph] = []
        for setting, item, indexes in sorted(self._pieces(count)):
            self._add(setting, item, indexes)

    def _read_texts(self, count: int) -> list[str]:
        """Empty for what PDFium has added between words and lines."""
        page, texts = self._page, []
        codes = map(native.char_code, repeat(page), range(count))
        unmapped = map(native.char_is_unmapped, repeat(page), range(count))
        for index, (code, unknown) in enumerate(zip(codes, unmapped, strict=True)):
            if code > 32 and not unknown:
                texts.append(chr(code))
            elif native.char_is_generated(page, index):
                texts.append("")
            elif native.char_is_hyphen(page, index):
                texts.append("-")
            else:
                texts.append(" " if code in (9, 10, 13, 32) and not unknown else UNREADABLE)
        return texts

    def _read_extents(self, count: int) -> tuple[tuple[list[float], list[float]], ...]:
        """The low and high ends of each character: along x, and along y, as displayed."""
        boxes = native.Slots("f", 4 * count)
        list(map(native.char_box, repeat(self._page), range(count), boxes.at[::4]))
        left, top, right, bottom = (boxes.values[side::4] for side in range(4))
        a, b, c, d, e, f = self._display
        ends = []
        for by_x, by_y, shift in ((a, c, e), (b, d, f)):
            low, high = (left, right) if by_x else (bottom, top)
            if by_x + by_y < 0:
                ends.append(([shift - at for at in high], [shift - at for at in low]))
            else:
                ends.append(([shift + at for at in low], [shift + at for at in high]))
        return tuple(ends)

    def _pieces(self, count: int) -> Iterator[tuple[Setting, int, list[int]]]:
        """Each text object with the numbers of its characters."""
        owners = list(map(native.char_object, repeat(self._page), range(count)))
        drawn = [index for index, text in enumerate(self._texts) if text]
        for item, indexes in groupby(drawn, owners.__getitem__):
            if setting := self._objects.texts.get(item):
                yield setting, item, list(indexes)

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
        glyphs = [Glyph(texts[index], lows[index], highs[index], baseline, face) for index in indexes]
        (self.unpainted if mode in _UNPAINTED else self.seen).extend(glyphs)

    def _face(self, item: int, outer: Matrix, mode: int) -> Face | None:
        """None for text with no size."""
        handle = native.text_font(item)
        native.text_size(item, self._size.at[0])
        a, b, c, d, _, _ = self._objects.matrix_of(item, outer)
        key = (handle, scale := self._size.values[0], a, b, c, d, mode)
        if key not in self._faces:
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
