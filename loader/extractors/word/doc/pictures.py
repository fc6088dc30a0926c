"""The pictures and embedded objects of a Word 97 file. See [MS-DOC] and [MS-ODRAW]."""

import re
import zlib
from contextlib import suppress

from loader.extractors.source import Source
from loader.extractors.word.doc.file import number

_EMF_BLIP = re.compile(rb"[\x40\x50]\x3d\x1a\xf0")  # with one identifier of 16 bytes, or two
_LARGEST = 50_000_000  # bytes of a metafile


def metafile_at(data: bytes, at: int) -> bytes:
    """The EMF of the picture at this place of the data stream. Empty for any other picture."""
    picture = data[at : at + number(data, at, 4)]
    if blip := _EMF_BLIP.search(picture, 0, 2048):
        start = blip.start() + (58 if blip[0][0] == 0x40 else 74)
        if number(picture, start - 2, 1):  # not compressed
            return picture[start:]
        with suppress(zlib.error):
            return zlib.decompressobj().decompress(picture[start:], _LARGEST)
    return b""


def workbook_of(source: Source, key: int) -> bytes:
    """The workbook of the embedded object with this number. Empty for any other object."""
    names = (f"ObjectPool/_{key}/{name}" for name in ("Package", "Workbook", "Book"))
    return next((source.stream(name) for name in names if source.has_stream(name)), b"")
