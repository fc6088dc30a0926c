"""The streams of a Word 97 file: its text, and which stored properties apply where. See [MS-DOC]."""

from array import array
from bisect import bisect_right
from collections.abc import Iterator
from enum import IntEnum
from itertools import accumulate
from struct import unpack_from
from typing import NamedTuple

from loader.extractors.source import Source, damaged

_PAGE = 512
_SECOND_TABLE, _EIGHT_BIT = 0x200, 0x4000_0000
# A fast save may name one property of a piece by a short number.
_SHORT_PROPERTIES = {0x05: 0x2461, 0x18: 0x2416, 0x19: 0x2417, 0x41: 0x0800, 0x55: 0x0835, 0x56: 0x0836}
_SHORT_PROPERTIES |= {0x5B: 0x083B, 0x5C: 0x083C, 0x68: 0x2A48}


class Part(IntEnum):
    """Structures of the table stream, by their place in the file's header."""

    STYLES = 1
    FOOTNOTE_MARKS = 2
    FOOTNOTES = 3
    RUNS = 12
    PARAGRAPHS = 13
    FONTS = 15
    PIECES = 33
    SHAPES = 40
    ENDNOTE_MARKS = 46
    ENDNOTES = 47
    TEXT_BOXES = 56
    LISTS = 73
    LIST_USES = 74


class _Piece(NamedTuple):
    start: int  # in characters of the text
    offset: int  # in bytes of the stream
    end: int
    width: int  # bytes a character
    changes: bytes  # properties that a fast save added


class Stretches(NamedTuple):
    """Stored properties, each with the character where it starts to apply."""

    starts: list[int]
    properties: list[bytes]

    def find(self, position: int) -> int:
        return bisect_right(self.starts, position) - 1


def number(data: bytes, at: int = 0, size: int = 2, signed: bool = False) -> int:
    return int.from_bytes(data[at : at + size], "little", signed=signed)


def plex(data: bytes, size: int) -> tuple[list[int], list[bytes]]:
    """Word's usual array: n + 1 positions, then n records of one size."""
    if not data:
        return [], []
    count = (len(data) - 4) // (4 + size)
    starts = (4 * count + 4 + index * size for index in range(count))
    records = [data[start : start + size] for start in starts]
    return list(unpack_from(f"<{count + 1}I", data)), records


class DocFile:
    def __init__(self, source: Source) -> None:
        self._main = source.stream("worddocument")
        name = "1table" if number(self._main, 10) & _SECOND_TABLE else "0table"
        if name not in source.streams:
            raise damaged(f"its {name} stream is missing")
        self.table = source.stream(name)
        self.data = source.stream("data") if "data" in source.streams else b""
        # The main text comes first, then footnotes, running heads, macros, comments, endnotes, text boxes.
        starts = list(accumulate(unpack_from("<6I", self._main, 76)))
        self.main_end, self.endnotes_start, self.boxes_start = starts[0], starts[4], starts[5]
        self.margins = starts[1], starts[2]  # running heads and feet
        self._pieces = list(self._read_pieces())
        if sum(piece.end - piece.offset for piece in self._pieces) > 4 * len(self._main):
            raise damaged("its pieces of text overlap")
        self.text = "".join(map(self._text, self._pieces))
        if len(self.text) < self.main_end:
            raise damaged("its text ends early")
        self.runs = self._stretches(Part.RUNS)
        self.paragraphs = self._stretches(Part.PARAGRAPHS)

    def offset(self, part: Part) -> int:
        return number(self._main, 154 + 8 * part, 4)

    def part(self, part: Part) -> bytes:
        start, size = self.offset(part), number(self._main, 158 + 8 * part, 4)
        if size and start + size > len(self.table):
            raise damaged("its table stream ends early")
        return self.table[start : start + size]

    def _read_pieces(self) -> Iterator[_Piece]:
        data, at, changes = self.part(Part.PIECES), 0, []
        while data[at] == 1:
            changes.append(data[at + 3 : at + 3 + number(data, at + 1)])
            at += 3 + len(changes[-1])
        positions, records = plex(data[at + 5 :][: number(data, at + 1, 4)], 8)
        for start, end, record in zip(positions, positions[1:], records, strict=False):
            offset, change = unpack_from("<IH", record, 2)
            offset, width = ((offset - _EIGHT_BIT) // 2, 1) if offset & _EIGHT_BIT else (offset, 2)
            added = changes[change >> 1] if change & 1 else b""
            if not change & 1 and (code := _SHORT_PROPERTIES.get(change >> 1 & 0x7F)):
                added = code.to_bytes(2, "little") + bytes([change >> 8])
            yield _Piece(start, offset, offset + (end - start) * width, width, added)

    def _text(self, piece: _Piece) -> str:
        """One character for each of Word's positions, so surrogate pairs stay apart."""
        if not piece.offset <= piece.end <= len(self._main):
            raise damaged("its text ends early")
        data = self._main[piece.offset : piece.end]
        return data.decode("cp1252", "replace") if piece.width == 1 else "".join(map(chr, array("H", data)))

    def _stretches(self, part: Part) -> Stretches:
        stored = [entry for page in plex(self.part(part), 4)[1] for entry in self._page(page, part)]
        ends = [end for _, end, _ in stored]
        found = Stretches([0], [b""])
        for piece in self._pieces:
            index = bisect_right(ends, piece.offset)
            while index < len(stored) and stored[index][0] < piece.end:
                start, _, properties = stored[index]
                found.starts.append(piece.start + max(0, start - piece.offset) // piece.width)
                found.properties.append(properties + piece.changes)
                index += 1
        return found

    def _page(self, pointer: bytes, part: Part) -> Iterator[tuple[int, int, bytes]]:
        """Byte ranges and their properties. A paragraph's begin with the number of its style."""
        start = (number(pointer, 0, 4) & 0x3F_FFFF) * _PAGE
        page = self._main[start : start + _PAGE]
        if len(page) < _PAGE:
            raise damaged("its formatting ends early")
        count = page[-1]
        edges = unpack_from(f"<{count + 1}I", page)
        for index in range(count):
            at = 2 * page[4 * count + 4 + index * (1 if part is Part.RUNS else 13)]
            if part is Part.RUNS:
                properties = page[at + 1 : at + 1 + page[at]] if at else b""
            elif not at:
                properties = bytes(2)
            elif page[at]:
                properties = page[at + 1 : at + 2 * page[at]]
            else:
                properties = page[at + 2 : at + 2 + 2 * page[at + 1]]
            yield edges[index], edges[index + 1], properties
