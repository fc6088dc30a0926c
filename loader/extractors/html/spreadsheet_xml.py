"""Excel 2003 XML, which web applications send under the name .xls as often as they send HTML."""

from collections.abc import Iterator
from datetime import date, datetime
from operator import itemgetter

from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.grid import sheet_to_grid
from loader.extractors.excel.markup import is_true
from loader.extractors.excel.number_format import number_format
from loader.extractors.excel.sheet import Content, Font, Formula, Look, Range, Run, Sheet
from loader.extractors.flowing.model import Align
from loader.extractors.html.charset import page_text
from loader.extractors.safe_xml import Element, parse
from loader.extractors.source import Source
from loader.records.grid import Grid

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_EPOCH = date(1899, 12, 30)
_ALIGNS: dict[str, Align] = {"Left": "left", "Center": "center", "Right": "right"}
_NAMED_FORMATS = {
    **dict.fromkeys(("General Date", "Long Date", "Medium Date", "Short Date"), "yyyy-mm-dd"),
    **dict.fromkeys(("Fixed", "Standard", "Currency", "Euro Currency"), "0.00"),
    "General Number": "General",
    "Percent": "0.00%",
}


def read(source: Source) -> Iterator[Grid]:
    text = page_text(source.data).lstrip()
    root = parse(text.partition("?>")[2] if text.startswith("<?xml ") else text)
    stated: dict[str, dict[str, str]] = {"Default": {}}
    for style in root.iter(f"{_SS}Style"):
        own = {str(name): str(value) for part in style for name, value in part.items()}
        stated[_get(style, "ID")] = {**stated.get(_get(style, "Parent"), {}), **own}
    builder = CellBuilder([_look(attributes) for attributes in stated.values()])
    looks = {name: index for index, name in enumerate(stated)}
    for element in root.iter(f"{_SS}Worksheet"):
        hidden = (element.findtext("{*}WorksheetOptions/{*}Visible") or "").endswith("Hidden")
        yield sheet_to_grid(_get(element, "Name"), hidden, _sheet(element, looks), builder, source.limits)


def _get(element: Element, name: str) -> str:
    return element.get(_SS + name) or element.get(name) or ""


def _look(stated: dict[str, str]) -> Look:
    own = {name.removeprefix(_SS): value for name, value in stated.items()}
    code = own.get("Format", "General")
    return Look(
        number_format(0, _NAMED_FORMATS.get(code, code), False),
        Font(is_true(own.get("Bold")), is_true(own.get("Italic")), own.get("VerticalAlign") == "Superscript"),
        indent=int(own.get("Indent", 0)),
        align=_ALIGNS.get(own.get("Horizontal", ""), ""),
    )


def _sheet(element: Element, looks: dict[str, int]) -> Sheet:
    sheet, row = Sheet(), 0
    for line in element.iter(f"{_SS}Row"):
        row, col = int(_get(line, "Index") or row + 1) - 1, 0
        if is_true(_get(line, "Hidden")):
            sheet.hidden_rows.add(row)
        for cell in line.iterchildren(f"{_SS}Cell"):
            col = int(_get(cell, "Index") or col + 1) - 1
            down, across = int(_get(cell, "MergeDown") or 0), int(_get(cell, "MergeAcross") or 0)
            if down or across:
                sheet.merges.append(Range(row, col, row + down, col + across))
            if (content := _content(cell)) != "":
                sheet.cells.append(
                    (row, col, looks.get(_get(cell, "StyleID") or _get(line, "StyleID"), 0), content)
                )
            col += across + 1
        row += int(_get(line, "Span") or 0) + 1
    sheet.cells.sort(key=itemgetter(0, 1))  # an index may lead backwards
    return sheet


def _content(cell: Element) -> Content:
    data = cell.find(f"{_SS}Data")
    if data is None:
        return Formula(formula) if (formula := _get(cell, "Formula")) else ""
    if len(data):
        return tuple(_runs(data, Font()))
    text, kind = data.text or "", _get(data, "Type")
    try:
        if kind == "DateTime":
            return float((datetime.fromisoformat(text).date() - _EPOCH).days)
        return float(text) if kind == "Number" and text[-1:].isdigit() else text
    except ValueError:
        return text  # exporters call anything in a column of numbers a number


def _runs(element: Element, outer: Font) -> Iterator[Run]:
    tag = str(element.tag).rpartition("}")[2]
    font = Font(outer.bold or tag == "B", outer.italic or tag == "I", outer.raised or tag == "Sup")
    own = None if font == Font() else font
    yield Run(element.text or "", own)
    for child in element:
        yield from _runs(child, font)
        yield Run(child.tail or "", own)
