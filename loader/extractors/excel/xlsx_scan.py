"""The fast reader of a sheet's XML: it streams the plain form that spreadsheet programs write.

It never guesses. A sheet with one cell or construct that the patterns do not cover is refused whole.
"""

import re
from collections.abc import Iterator
from typing import IO

from loader.extractors.excel.markup import column_index, note_layout, parse, read_text, unescape
from loader.extractors.excel.package import Package
from loader.extractors.excel.sheet import Content, Sheet

_BLOCK_BYTES = 1 << 20
_CELL = re.compile(
    r'<c r="([A-Z]++)([0-9]++)"(?: s="([0-9]++)")?+(?: t="([A-Za-z]++)")?+'
    r"(?: ?/>|>(?:<v>([^<]++)</v>|(<is>.*?</is>|<f[ >][^<]*+(?:</f>)?+<v(?: ?/>|>[^<]*+</v>))|)</c>)",
    re.DOTALL,
)
_CELL_START = re.compile(
    r"<(?:c[\s>/]|!|\w++:c[\s>/])"
)  # with comments, CDATA and DOCTYPE, which never match
_LAYOUT = re.compile(r"<(col|mergeCell|conditionalFormatting|tablePart)\s([^>]*)>")
_HIDDEN_ROW = re.compile(r"""<(row)(\s[^>]*hidden\s*=\s*["'][1t][^>]*)>""")
_ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*["']([^"']*)""")
_OTHER_ENCODING = re.compile(r"""<\?xml[^>]*encoding=["'](?!utf-8)""", re.IGNORECASE)


class UnusualSheetError(Exception):
    """The sheet needs a full XML parser."""


def scan_sheet(package: Package, part: str) -> Sheet:
    sheet = Sheet()
    block = ""
    try:
        with package.open(part) as stream:
            for block in _blocks(stream):
                _scan_cells(block, sheet, package)
                hidden_rows = _HIDDEN_ROW.findall(block) if "hidden" in block else []
                for tag, attributes in (*_LAYOUT.findall(_outside_rows(block)), *hidden_rows):
                    note_layout(sheet, tag, dict(_ATTRIBUTE.findall(attributes)))
    except (ValueError, LookupError, SyntaxError) as error:
        raise UnusualSheetError from error
    if not block.rstrip().endswith("</worksheet>"):
        raise UnusualSheetError
    return sheet


def _blocks(stream: IO[bytes]) -> Iterator[str]:
    """The text in pieces that end between rows."""
    rest = b""
    while chunk := stream.read(_BLOCK_BYTES):
        data = rest + chunk
        cut = max(data.rfind(b"<row "), 0) if len(chunk) == _BLOCK_BYTES else len(data)
        rest = data[cut:]
        yield data[:cut].decode()
    if rest:
        yield rest.decode()


def _outside_rows(block: str) -> str:
    first, last = block.find("<row "), block.rfind("<row ")
    return block if first < 0 else block[:first] + block[last:]


def _scan_cells(block: str, sheet: Sheet, package: Package) -> None:
    found = _CELL.findall(block)
    if len(found) != len(_CELL_START.findall(block)) or _OTHER_ENCODING.match(block):
        raise UnusualSheetError
    looks, strings, add = package.styles.looks, package.strings, sheet.cells.append
    indices = {"": 0} | {str(index): index for index in range(len(looks))}
    row_name, row, col = "", -1, -1
    if sheet.cells:
        row = sheet.cells[-1][0]
    for letters, digits, style, kind, value, markup in found:
        if digits != row_name:
            if int(digits) - 1 <= row:
                raise UnusualSheetError
            row_name, row, col = digits, int(digits) - 1, -1
        previous, col, index = col, column_index(letters), indices[style]
        if col <= previous:
            raise UnusualSheetError
        if value and not kind:
            add((row, col, index, float(value)))
        elif value and kind == "s":
            add((row, col, index, strings[int(value)]))
        elif value or markup:
            add((row, col, index, _content(kind, value, markup, package)))
        elif looks[index].across:
            sheet.across.add((row, col))


def _content(kind: str, value: str, markup: str, package: Package) -> Content:
    """The rarer cells: inline strings, formulas, booleans and errors."""
    if markup.startswith("<is>") and kind == "inlineStr":
        return read_text(parse(markup), package.styles.font)
    if markup:
        value = markup.partition("<v>")[2].removesuffix("</v>")
    if kind in ("", "n"):
        return float(value)
    if kind == "s":
        return package.strings[int(value)]
    if kind == "b":
        return "TRUE" if int(value) else "FALSE"
    if kind == "str" or (kind == "e" and value):
        return unescape(parse(f"<v>{value}</v>").text or "")
    raise UnusualSheetError
