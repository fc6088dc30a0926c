"""The fast reader of a sheet's XML: it streams the plain form that spreadsheet programs write.

It never guesses. A sheet with one cell or construct that the patterns do not cover is refused whole.
"""

import re
from collections.abc import Iterator
from typing import IO

from loader.extractors.excel.markup import column_index, note_layout, read_text, unescape
from loader.extractors.excel.package import Package
from loader.extractors.excel.sheet import Content, Sheet
from loader.extractors.safe_xml import parse

_BLOCK_BYTES = 1 << 20
_LONGEST_ROW = 16 * _BLOCK_BYTES
_CELL = re.compile(
    r'<c r="([A-Z]++)([0-9]++)"(?: s="([0-9]++)"|)'
    r'(?:><v>([^<]++)</v></c>|/>| t="s"><v>([0-9]++)</v></c>'
    r'|((?: t="[A-Za-z]++"|)(?: ?/>|>[^<]*+(?>(?:<(?!/c>|c )[^<]*+)*)</c>)))'
)  # column, row, style; then a number, nothing, a shared string, or the markup of a rarer cell
_RARE_CELL = re.compile(
    r"""(?:\ t="(?P<kind>\w+)")?
    (?:\ ?/> | >(?: (?P<inline><is>.*</is>)
                  | (?P<formula><f(?:\s[^<>]*)?(?:/>|>[^<]*</f>))?
                    (?P<result><v\ ?/>|<v>(?P<value>[^<]*)</v>)?
                 )</c>)""",
    re.DOTALL | re.VERBOSE,
)
_MISSED = re.compile(r"<(?:c[\s>/]|!|\w++:c[\s>/])")  # a cell of another form, a comment or a DOCTYPE
_LAYOUT = re.compile(r"<(col|mergeCell|conditionalFormatting|tablePart)\s([^<>]*)>")
_SPECIAL_ROW = re.compile(r"""<(row)(?=[^<>]*(?:hidden|outlineLevel)\s*+=\s*+["'][1-9t])([^<>]*+)>""")
_ATTRIBUTE = re.compile(r"""(?<![\w:])([\w:]+)\s*=\s*["']([^"']*)""")
_OTHER_ENCODING = re.compile(r"""<\?xml[^>]*encoding=["'](?!utf-8)""", re.IGNORECASE)


class UnusualSheetError(Exception):
    """The sheet needs a full XML parser."""


def scan_sheet(package: Package, part: str) -> Sheet:
    sheet = Sheet()
    block = ""
    try:
        with package.open(part) as stream:
            for block in _blocks(stream):
                _scan_block(block, sheet, package)
                package.limits.check("cells", len(sheet.cells))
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
        if len(rest) > _LONGEST_ROW:
            raise UnusualSheetError
        yield data[:cut].decode()
    if rest:
        yield rest.decode()


def _scan_block(block: str, sheet: Sheet, package: Package) -> None:
    pieces = _CELL.split(block)  # one flat list is much cheaper than a match object for each cell
    between, *fields = (pieces[index :: _CELL.groups + 1] for index in range(_CELL.groups + 1))
    rest = "".join(between)
    if _MISSED.search(rest) or _OTHER_ENCODING.match(block.removeprefix("\ufeff")):
        raise UnusualSheetError
    _add_cells(fields, sheet, package)
    rows = _SPECIAL_ROW.findall(rest) if "hidden" in rest or "outlineLevel" in rest else []
    for tag, attributes in _LAYOUT.findall(rest) + rows:
        note_layout(sheet, tag, dict(_ATTRIBUTE.findall(attributes)))


def _add_cells(fields: list[list[str]], sheet: Sheet, package: Package) -> None:
    letters, row_names, styles, numbers, shared, rare = fields
    looks, strings, add = package.styles.looks, package.strings, sheet.cells.append
    indices = {style: int(style or 0) for style in set(styles)}
    across = {index for index in indices.values() if looks[index].across}
    last_name, row, last_col = "", sheet.cells[-1][0] if sheet.cells else -1, -1
    cols, used = map(column_index, letters), map(indices.__getitem__, styles)
    for name, col, index, number, string, markup in zip(
        row_names, cols, used, numbers, shared, rare, strict=True
    ):
        if name != last_name and int(name) - 1 > row:
            last_name, row = name, int(name) - 1
        elif name != last_name or col <= last_col:
            raise UnusualSheetError  # out of reading order
        last_col = col
        if number:
            add((row, col, index, float(number)))
        elif string:
            add((row, col, index, strings[int(string)]))
        elif markup and (content := _rare_content(markup, package)) is not None:
            add((row, col, index, content))
        elif index in across:
            sheet.across.add((row, col))


def _rare_content(markup: str, package: Package) -> Content | None:
    """Inline strings, results of formulas, booleans and errors."""
    match = _RARE_CELL.fullmatch(markup)
    if match is None:
        raise UnusualSheetError
    kind, inline, formula, result, value = match.groups()
    if inline:
        return read_text(parse(inline), package.styles.font)
    if not value and not formula:
        return None
    if kind in ("str", "e") and value:
        return unescape(parse(result).text or "")
    if kind == "str" and result:
        return ""
    if value and kind in (None, "n"):
        return float(value)
    if value and kind == "b":
        return "TRUE" if int(value) else "FALSE"
    raise UnusualSheetError
