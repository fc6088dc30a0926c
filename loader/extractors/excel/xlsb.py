"""XLSB, the binary twin of XLSX. See [MS-XLSB].

The libraries that open it give values only, and a table needs its number formats, merges and indents too.
"""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from struct import error as struct_error
from struct import pack, unpack, unpack_from

from xlrd import error_text_from_code

from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.grid import sheet_to_grid
from loader.extractors.excel.number_format import number_format
from loader.extractors.excel.package import relations_of
from loader.extractors.excel.sheet import Content, Font, Look, Range, Sheet, Text
from loader.extractors.excel.xls import ACROSS, ALIGN, rich_text
from loader.extractors.source import Source, damaged
from loader.records.grid import Grid

_WORKBOOK = "xl/workbook.bin"
_SHORT = 11  # added to the type of a cell that leaves out its column
_COLUMNS = 16384


class _Record(IntEnum):
    ROW = 0
    BLANK = 1
    COMPACT_NUMBER = 2
    ERROR = 3
    BOOLEAN = 4
    NUMBER = 5
    STRING = 6
    SHARED_STRING = 7
    STRING_RESULT = 8
    NUMBER_RESULT = 9
    BOOLEAN_RESULT = 10
    ERROR_RESULT = 11
    STRING_ITEM = 19
    FONT = 43
    FORMAT = 44
    LOOK = 47
    COLUMNS = 60
    PROPERTIES = 153
    SHEET = 156
    MERGE = 176
    CELL_LOOKS = 617


def read(source: Source) -> Iterator[Grid]:
    try:
        yield from _grids(source)
    except (struct_error, LookupError) as error:
        raise damaged("one of its records is incomplete") from error


def _grids(source: Source) -> Iterator[Grid]:
    links, book = relations_of(source, _WORKBOOK), list(_records(source.member(_WORKBOOK)))
    parts = {kind: path for kind, path in links.values() if path.lower() in source.members}
    styles, shared = (source.member(parts[k]) if k in parts else b"" for k in ("styles", "sharedStrings"))
    looks, fonts = _looks(styles, any(kind == _Record.PROPERTIES and data[0] & 1 for kind, data in book))
    strings = [_rich(data, fonts) for kind, data in _records(shared) if kind == _Record.STRING_ITEM]
    builder = CellBuilder(looks)
    for data in (data for kind, data in book if kind == _Record.SHEET):
        link, end = _string(data, 8)
        kind, part = links.get(link, ("", ""))
        if kind == "worksheet":
            sheet = _sheet(source.member(part), strings, looks)
            source.limits.check("cells", len(sheet.cells))
            yield sheet_to_grid(_string(data, end)[0], data[0] > 0, sheet, builder, source.limits)


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _varying(data, at, 2)
        size, at = _varying(data, at, 4)
        yield kind, data[at : at + size]
        at += size


def _varying(data: bytes, at: int, most: int) -> tuple[int, int]:
    """A number of seven bits to a byte, and where it ends."""
    number = 0
    for index in range(most):
        number |= (data[at + index] & 0x7F) << 7 * index
        if data[at + index] < 0x80:
            break
    return number, at + index + 1


def _string(data: bytes, at: int) -> tuple[str, int]:
    (length,) = unpack_from("<i", data, at)
    end = at + 4 + 2 * max(length, 0)
    return data[at + 4 : end].decode("utf-16-le", "replace"), end


def _rich(data: bytes, fonts: Sequence[Font]) -> Text:
    text, end = _string(data, 1)
    if not data[0] & 1:
        return text
    (count,) = unpack_from("<I", data, end)
    return rich_text(text, [unpack_from("<HH", data, end + 4 + 4 * run) for run in range(count)], fonts)


def _looks(styles: bytes, date1904: bool) -> tuple[list[Look], list[Font]]:
    looks: list[Look] = []
    fonts: list[Font] = []
    formats: dict[int, str] = {}
    for kind, data in _records(styles):
        if kind == _Record.FORMAT:
            formats[unpack_from("<H", data)[0]] = _string(data, 2)[0]
        elif kind == _Record.FONT:
            flags, weight, script = unpack_from("<3H", data, 2)
            fonts.append(Font(weight >= 600, bool(flags & 2), script == 1))
        elif kind == _Record.CELL_LOOKS:
            looks.clear()  # those before were the named styles'
        elif kind == _Record.LOOK:
            key, font = unpack_from("<2H", data, 2)
            shown, align = number_format(key, formats.get(key), date1904), data[12] & 7
            face = fonts[font] if font < len(fonts) else Font()
            looks.append(Look(shown, face, None, data[11], ALIGN.get(align, ""), align == ACROSS))
    return looks or [Look(number_format(0, None, False))], fonts


def _sheet(part: bytes, strings: Sequence[Text], looks: Sequence[Look]) -> Sheet:
    sheet, row, col = Sheet(), 0, -1
    for kind, data in _records(part):
        if kind == _Record.ROW:
            (row,), col = unpack_from("<I", data), -1
            sheet.outline |= {row: data[11] & 7} if data[11] & 7 else {}
            sheet.hidden_rows |= {row} if data[11] & 0x10 else set()
        elif kind < _Record.STRING_ITEM:
            is_short = kind > _Record.ERROR_RESULT
            col, data = (col + 1, data) if is_short else (unpack_from("<I", data)[0], data[4:])
            index = int.from_bytes(data[:3], "little")
            index = index if index < len(looks) else 0
            if (content := _content(kind - _SHORT * is_short, data[4:], strings)) is not None:
                sheet.cells.append((row, col, index, content))
            elif looks[index].across:
                sheet.across.add((row, col))
        elif kind == _Record.MERGE:
            top, bottom, left, right = unpack_from("<4I", data)
            sheet.merges.append(Range(top, left, bottom, right))
        elif kind == _Record.COLUMNS and data[16] & 1:
            first, last = unpack_from("<2I", data)
            sheet.hidden_cols.update(range(first, min(last + 1, _COLUMNS)))
    sheet.cells.sort(key=lambda cell: cell[:2])
    return sheet


def _content(kind: int, data: bytes, strings: Sequence[Text]) -> Content | None:
    if kind == _Record.COMPACT_NUMBER:
        (bits,) = unpack_from("<i", data)
        number = float(bits >> 2) if bits & 2 else float(unpack("<d", pack("<ii", 0, bits & ~3))[0])
        return number / 100 if bits & 1 else number
    if kind in (_Record.NUMBER, _Record.NUMBER_RESULT):
        return float(unpack_from("<d", data)[0])
    if kind == _Record.SHARED_STRING:
        return strings[int(unpack_from("<I", data)[0])]
    if kind in (_Record.STRING, _Record.STRING_RESULT):
        return _string(data, 0)[0]
    if kind in (_Record.BOOLEAN, _Record.BOOLEAN_RESULT):
        return "TRUE" if data[0] else "FALSE"
    return None if kind == _Record.BLANK else str(error_text_from_code.get(data[0], "#N/A"))
