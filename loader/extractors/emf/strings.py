"""The five text records, read into one form."""

from collections.abc import Iterator
from typing import NamedTuple

from loader.extractors.emf.fonts import Font
from loader.extractors.emf.records import Record
from loader.extractors.emf.space import Point
from loader.extractors.glyphs.glyph import UNREADABLE

OPAQUE, CLIPPED, GLYPH_INDEX = 0x2, 0x4, 0x10
_NO_RECT, _SMALL_CHARS, _PDY = 0x100, 0x200, 0x2000
_EXT_A, _EXT_W, _POLY_A, _POLY_W, _SMALL = TEXT_RECORDS = (83, 84, 96, 97, 108)
_ADVANCED = 2
_SPACE_GLYPH = 3  # by the convention of TrueType fonts


class String(NamedTuple):
    """In logical units."""

    origin: Point
    text: str
    advances: list[Point] | None  # along the line and upwards, one for each character
    options: int
    rectangle: tuple[int, ...] | None
    transformed: bool  # the letters turn with the axes


def read_strings(record: Record, font: Font) -> Iterator[String]:
    if record.kind == _SMALL:
        yield _small(record, font)
        return
    count, at = (record.number(36), 40) if record.kind in (_POLY_A, _POLY_W) else (1, 36)
    room = len(record.data)
    for _ in range(count):
        string = _string(record, at, font)
        if (room := room - len(string.text)) < 0:
            raise record.fault("has more text than room")
        yield string
        at += 40 if string.rectangle else 24


def _string(record: Record, at: int, font: Font) -> String:
    x, y, count, start, options = record.read("2i3I", at)
    # Some writers set the flag and keep the rectangle: the string's offset tells.
    has_rectangle = not options & _NO_RECT or (record.kind in (_EXT_A, _EXT_W) and start >= at + 40)
    rectangle = record.read("4i", at + 20) if has_rectangle else None
    if record.kind in (_EXT_W, _POLY_W) or options & GLYPH_INDEX:
        units = _wide(record, start, count, options, font)
    else:
        units = _narrow(record.take(start, count), font)
    advances: list[Point] | None = None
    if count and (table := record.number(at + (36 if has_rectangle else 20))):
        numbers = record.array("i", 2 * count if options & _PDY else count, table)
        pairs = zip(numbers[::2], numbers[1::2], strict=True) if options & _PDY else ((n, 0) for n in numbers)
        advances = []
        for unit, (along, up) in zip(units, pairs, strict=True):
            before = (0.0, 0.0) if unit else advances.pop()
            advances.append((before[0] + along, before[1] + up))
    return String((x, y), "".join(units), advances, options, rectangle, record.number(24) == _ADVANCED)


def _small(record: Record, font: Font) -> String:
    x, y, count, options, mode = record.read("2i3I")
    rectangle = None if options & _NO_RECT else record.read("4i", 36)
    start = 52 if rectangle else 36
    if not options & _SMALL_CHARS:
        text = "".join(_wide(record, start, count, options, font))
    elif options & GLYPH_INDEX:
        text = "".join(_unknown(tuple(record.take(start, count))))
    else:  # the low bytes of UTF-16, whatever the charset
        text = font.readable(record.take(start, count).decode("latin-1"))
    return String((x, y), text, None, options, rectangle, mode == _ADVANCED)


def _wide(record: Record, start: int, count: int, options: int, font: Font) -> list[str]:
    """A character for each code unit; the second of a pair gets none."""
    if options & GLYPH_INDEX:
        return _unknown(record.array("H", count, start))
    text = font.readable(record.take(start, 2 * count).decode("utf-16-le", "replace"))
    units = [unit for character in text for unit in ((character, "") if character > "\uffff" else character)]
    return units + [""] * (count - len(units))


def _narrow(raw: bytes, font: Font) -> list[str]:
    """A character for each byte; the second of a pair gets none."""
    text = font.decode(raw)
    if len(text) == len(raw):
        return list(text)
    units: list[str] = []
    while (at := len(units)) < len(raw):
        single = font.decode(raw[at : at + 1])
        units += [font.decode(raw[at : at + 2])[0], ""] if single == UNREADABLE else [single]
    return units[: len(raw)]


def _unknown(glyphs: tuple[int, ...]) -> list[str]:
    """Only the font, which the file does not carry, could tell what its glyphs are."""
    return [" " if glyph == _SPACE_GLYPH else UNREADABLE for glyph in glyphs]
