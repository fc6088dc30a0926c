"""XLS, the binary workbook of Excel 2003 and earlier, through xlrd."""

from collections.abc import Iterator, Sequence
from functools import partial
from io import StringIO
from typing import Any, Literal

import xlrd
from xlrd.biffh import XLRDError

from loader.decoding import detect_encoding
from loader.errors import DocumentError
from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.grid import sheet_to_grid
from loader.extractors.excel.number_format import number_format
from loader.extractors.excel.sheet import WHITE, Content, Font, Look, Range, Run, Sheet, Text
from loader.extractors.source import Source
from loader.records.grid import Grid

ACROSS, _SUPERSCRIPT, _NO_FILL, _SOLID_FILL = 6, 1, 0, 1
_UNICODE, _WESTERN, _CYRILLIC_FONT = 80, 1252, 204
_SAMPLE_ROWS = 200
ALIGN: dict[int, Literal["", "left", "center", "right"]] = {
    1: "left",
    2: "center",
    3: "right",
    ACROSS: "center",
}


def read(source: Source) -> Iterator[Grid]:
    done = 0
    try:
        for grid in _grids(source):
            yield grid
            done += 1
    except (DocumentError, MemoryError):
        raise
    except Exception:  # xlrd raises almost anything at a record that it does not expect
        from loader.extractors.excel.xls import with_calamine

        if (grids := with_calamine.read(source)) is None:
            raise
        yield from grids[done:]


def _grids(source: Source) -> Iterator[Grid]:
    try:
        book = _open(source)
    except XLRDError as error:
        if "encrypted" not in str(error):
            raise
        book = _open(source.decrypted())
    fonts = [_font(book, font) for font in book.font_list]
    builder = CellBuilder([_look(book, xf, fonts) for xf in book.xf_list] or [_plain_look()])
    for index in range(book.nsheets):
        stored = book.sheet_by_index(index)
        sheet = _sheet(stored, builder.looks, fonts)
        yield sheet_to_grid(stored.name, bool(stored.visibility), sheet, builder, source.limits)
        book.unload_sheet(index)


def _open(source: Source) -> xlrd.Book:
    # olefile opens containers that xlrd's own parser refuses, such as those that 1C writes.
    name = next((name for name in ("workbook", "book") if name in source.streams), None)
    opened = partial(
        xlrd.open_workbook,
        file_contents=source.stream(name) if name else source.data,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=StringIO(),
    )
    book = opened()
    if book.biff_version >= _UNICODE or book.codepage not in (None, _WESTERN) or not book.nsheets:
        return book
    # Programs that write Excel 95 files leave the code page out, or state the western one for any text.
    book = opened(encoding_override="latin-1")
    sheet = book.sheet_by_index(0)
    rows = (sheet.row_values(row) for row in range(min(sheet.nrows, _SAMPLE_ROWS)))
    texts = [*book.sheet_names(), *(value for row in rows for value in row if isinstance(value, str))]
    sample = "\n".join(texts).encode("latin-1")
    if sample.isascii():
        cyrillic = any(font.character_set == _CYRILLIC_FONT for font in book.font_list)
        return opened(encoding_override="cp1251" if cyrillic else "cp1252")
    return opened(encoding_override=detect_encoding(sample))


def _colour(book: xlrd.Book, index: int) -> str | None:
    rgb = book.colour_map.get(index)
    return bytes(rgb).hex().upper() if rgb else None


def _font(book: xlrd.Book, font: xlrd.formatting.Font) -> Font:
    bold = bool(font.bold) or font.weight >= 600
    return Font(bold, bool(font.italic), font.escapement == _SUPERSCRIPT, _colour(book, font.colour_index))


def _plain_look() -> Look:
    return Look(number_format(0, None, False))


def _look(book: xlrd.Book, xf: Any, fonts: Sequence[Font]) -> Look:
    stored, fill, align = book.format_map.get(xf.format_key), xf.background, xf.alignment
    backgrounds = {_NO_FILL: WHITE, _SOLID_FILL: _colour(book, fill.pattern_colour_index)}
    return Look(
        number_format(xf.format_key, stored.format_str if stored else None, bool(book.datemode)),
        fonts[xf.font_index] if xf.font_index < len(fonts) else Font(),
        backgrounds.get(fill.fill_pattern),
        align.indent_level,
        ALIGN.get(align.hor_align, ""),
        align.hor_align == ACROSS,
    )


def _sheet(stored: xlrd.sheet.Sheet, looks: Sequence[Look], fonts: Sequence[Font]) -> Sheet:
    sheet = Sheet(
        merges=[Range(top, left, bottom - 1, right - 1) for top, bottom, left, right in stored.merged_cells],
        hidden_rows={row for row, info in stored.rowinfo_map.items() if info.hidden},
        outline={row: info.outline_level for row, info in stored.rowinfo_map.items() if info.outline_level},
        hidden_cols={col for col, info in stored.colinfo_map.items() if info.hidden},
    )
    for row in range(stored.nrows):
        for col, (kind, value) in enumerate(zip(stored.row_types(row), stored.row_values(row), strict=True)):
            if kind == xlrd.XL_CELL_EMPTY:
                continue
            index = stored.cell_xf_index(row, col)
            index = index if index < len(looks) else 0
            if kind != xlrd.XL_CELL_BLANK:
                starts = stored.rich_text_runlist_map.get((row, col))
                content = rich_text(str(value), starts, fonts) if starts else _content(kind, value)
                sheet.cells.append((row, col, index, content))
            elif looks[index].across:
                sheet.across.add((row, col))
    return sheet


def _content(kind: int, value: str | float) -> Content:
    if kind == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if value else "FALSE"
    if kind == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(int(value), "#N/A"))
    return value if isinstance(value, str) else float(value)


def rich_text(text: str, starts: Sequence[tuple[int, int]], fonts: Sequence[Font]) -> Text:
    units = text.encode("utf-16-le", "surrogatepass")  # offsets count UTF-16 units
    edges = [0, *(2 * offset for offset, _ in starts), len(units)]
    used = [None, *(fonts[index] if index < len(fonts) else None for _, index in starts)]
    return tuple(
        Run(units[start:end].decode("utf-16-le", "replace"), font)
        for start, end, font in zip(edges, edges[1:], used, strict=False)
    )
