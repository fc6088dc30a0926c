"""The thorough reader of a sheet's XML: a real parser, with openpyxl to read each cell.

openpyxl's workbook interface is not used. It discards what lies under a merge, cannot show a formula
and its result together, and refuses a whole file over a print setting.
"""

from datetime import date, time, timedelta
from typing import Any

from lxml import etree
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, to_excel
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml.constants import SHEET_MAIN_NS

from loader.extractors.excel.markup import LAYOUT_TAGS, note_layout, read_text, unescape
from loader.extractors.excel.package import Package
from loader.extractors.excel.sheet import Content, Formula, Sheet, StoredCell
from loader.extractors.safe_xml import Element, refuse_doctype, release

_MAIN = f"{{{SHEET_MAIN_NS}}}"


def parse_sheet(package: Package, part: str) -> Sheet:
    sheet = Sheet()
    cells: dict[tuple[int, int], StoredCell] = {}
    with package.open(part) as stream:
        parser: Any = WorkSheetParser(stream, package.strings, data_only=True)  # type: ignore[arg-type]
        tags = ["{*}" + tag for tag in LAYOUT_TAGS]
        for _, element in etree.iterparse(stream, tag=tags, resolve_entities=False, remove_comments=True):
            tag, attributes = etree.QName(element).localname, dict(element.items())
            if tag == "row":
                if not parser.row_counter:
                    refuse_doctype(element)
                parser.row_counter = int(float(attributes.get("r", parser.row_counter + 1)))
                parser.col_counter = 0
                attributes["r"] = str(parser.row_counter)
                _read_row(element, parser, package, sheet, cells)
                package.limits.check("cells", len(cells))
            note_layout(sheet, tag, attributes)
            release(element)
    sheet.cells = [cells[position] for position in sorted(cells)]
    return sheet


def _read_row(
    row: Element, parser: Any, package: Package, sheet: Sheet, cells: dict[tuple[int, int], StoredCell]
) -> None:
    if not str(row.tag).startswith(_MAIN):  # Strict OOXML differs only in its namespace
        for element in row.iter("{*}*"):
            element.tag = _MAIN + etree.QName(element).localname
    looks = package.styles.looks
    for element in row.iterchildren(_MAIN + "c"):
        inline = element.find(_MAIN + "is")
        if element.get("t") == "inlineStr":
            element.set("t", "str")  # its runs are read below, like those of a shared string
        cell = parser.parse_cell(element)
        position = cell["row"] - 1, cell["column"] - 1
        index = cell["style_id"] if cell["style_id"] in range(len(looks)) else 0
        if inline is not None:
            content: Content | None = read_text(inline, package.styles.font)
        else:
            content = _content(element, cell["value"], parser, package.date1904)
        if content is not None:
            cells[position] = (*position, index, content)
        elif looks[index].across:
            sheet.across.add(position)


def _content(element: Element, value: Any, parser: Any, date1904: bool) -> Content | None:
    formula = element.find(_MAIN + "f")
    if formula is not None and value is None:
        if element.get("t") == "str" and element.find(_MAIN + "v") is not None:
            return ""  # the result is an empty text
        text = parser.parse_formula(element)
        return Formula(text if isinstance(text, str) else f"={formula.text or ''}")
    if formula is not None and formula.text and formula.get("t") == "shared":
        parser.parse_formula(element)  # remembered for the cells that share it
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, date | time | timedelta):
        epoch = MAC_EPOCH if date1904 else WINDOWS_EPOCH
        return float(to_excel(value, epoch))  # type: ignore[no-untyped-call]
    if isinstance(value, str) and element.get("t") != "s":
        return unescape(value)
    return float(value) if isinstance(value, int) else value
