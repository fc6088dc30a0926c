"""A page's characters as PDFium lists them, read a column at a time: a call for each is the main cost."""

import re
from collections.abc import Iterator
from ctypes import create_string_buffer
from itertools import compress, groupby, repeat
from operator import eq

from loader.extractors.glyphs.glyph import UNREADABLE
from loader.extractors.pdf import native
from loader.extractors.pdf.geometry import Matrix

_UNUSUAL = re.compile("[^!-\ud7ff\ue000-\ufffc]")
_Ends = tuple[list[float], list[float]]


class CharacterTable:
    def __init__(self, text_page: int, count: int, display: Matrix) -> None:
        self._page, self._indexes = text_page, range(count)
        self.texts = self._read_texts()  # empty for what PDFium has added between words and lines
        self._drawn = list(compress(self._indexes, self.texts))
        owners = map(native.char_object, repeat(text_page), self._drawn)
        self._owners = dict(zip(self._drawn, owners, strict=True))
        self.extents = self._read_extents(display)  # the low and high ends along x, and along y
        self._join_ligatures()

    def pieces(self) -> Iterator[tuple[int, list[int]]]:
        """Each text object with the numbers of its characters."""
        for item, indexes in groupby(self._owners, self._owners.__getitem__):
            yield item, list(indexes)

    def _read_texts(self) -> list[str]:
        page, text = self._page, self._read_text()
        texts = list(text)
        for match in _UNUSUAL.finditer(text):
            index = match.start()
            if native.char_is_generated(page, index):
                texts[index] = ""
            elif match[0].isspace():
                texts[index] = " "
            else:
                texts[index] = "-" if native.char_is_hyphen(page, index) else UNREADABLE
        # For such a glyph PDFium gives its number in the font, which may well be that of a digit.
        for index in compress(self._indexes, map(native.char_is_unmapped, repeat(page), self._indexes)):
            texts[index] = UNREADABLE
        return texts

    def _read_text(self) -> str:
        count = len(self._indexes)
        buffer = create_string_buffer(4 * count + 2)
        written = native.page_text(self._page, 0, count, buffer) - 1
        text = buffer.raw[: 2 * max(written, 0)].decode("utf-16-le", "replace")
        if len(text) == written == count:
            return text
        # The text as a whole leaves out control characters, and would be out of step.
        codes = map(native.char_code, repeat(self._page), self._indexes)
        return "".join([chr(min(code, 0xFFFF)) for code in codes])

    def _read_extents(self, display: Matrix) -> tuple[_Ends, _Ends]:
        boxes = native.Slots("f", 4 * len(self._indexes))
        list(map(native.char_box, repeat(self._page), self._drawn, compress(boxes.at[::4], self.texts)))
        sides = memoryview(boxes.values).cast("B").cast("f")
        left, top, right, bottom = (sides[side::4] for side in range(4))

        def ends(by_x: float, by_y: float, shift: float) -> _Ends:
            low, high = (left, right) if by_x else (bottom, top)
            if by_x + by_y < 0:
                return [shift - at for at in high], [shift - at for at in low]
            return [shift + at for at in low], [shift + at for at in high]

        return ends(*display[::2]), ends(*display[1::2])

    def _join_ligatures(self) -> None:
        """The characters of one glyph come with one box."""
        texts, owners, ((lefts, rights), (tops, _)) = self.texts, self._owners, self.extents
        for index in reversed(list(compress(self._indexes[1:], map(eq, lefts, lefts[1:])))):
            one_object = index in owners and owners[index] == owners.get(index - 1)
            same = one_object and rights[index] == rights[index - 1] and tops[index] == tops[index - 1]
            if same and texts[index].strip() and texts[index - 1].strip():
                texts[index - 1] += texts[index]
                del owners[index]
