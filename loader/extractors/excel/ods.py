"""ODS, the spreadsheet format of OpenDocument."""

from collections.abc import Iterator, Mapping
from datetime import datetime

from lxml import etree

from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.dates import serial
from loader.extractors.excel.grid import sheet_to_grid
from loader.extractors.excel.number_format import number_format
from loader.extractors.excel.sheet import WHITE, Content, Font, Formula, Look, Range, Run, Sheet
from loader.extractors.opendocument import (
    Attributes,
    Package,
    attributes,
    is_bold,
    is_italic,
    name_of,
    refuse_encrypted,
    rise,
    twips,
)
from loader.extractors.safe_xml import Element, refuse_doctype, release
from loader.extractors.source import Source
from loader.limits import Limits
from loader.records.grid import Grid

_CODES = {"year": "yyyy", "month": "mm", "day": "dd", "hours": "hh", "minutes": "mm", "seconds": "ss"}
_CODES |= {"quarter": "q", "text-content": "@", "fraction": "General", "scientific-number": "General"}
_USUAL_CONDITIONS = (["value()>=0"], ["value()>0"], ["value()>0", "value()<0"])


def format_code(name: str, styles: Mapping[str, Element]) -> str:
    if name not in styles:
        return "General"
    maps = [attributes(item) for item in styles[name].iterchildren("{*}map")]
    conditions = [item.get("condition", "") for item in maps]
    sections = [_section(styles.get(item.get("apply-style-name", ""))) for item in maps]
    if conditions[:2] not in _USUAL_CONDITIONS:
        tests = (condition.removeprefix("value()").replace("!=", "<>") for condition in conditions[:2])
        sections[:2] = [f"[{test}]{section}" for test, section in zip(tests, sections, strict=False)]
    return ";".join([*sections, _section(styles[name])])


def _section(style: Element | None) -> str:
    if style is None:
        return "General"
    code = ""
    for part in style:
        name, own = name_of(part), attributes(part)
        if name == "number" and "decimal-places" in own:
            places = int(own["decimal-places"])
            fixed = int(own.get("min-decimal-places", places))
            code += "0" * int(own.get("min-integer-digits", 1)) or "#"
            code += "." * bool(places) + "0" * fixed + "#" * (places - fixed)
            code += "," * (own.get("display-factor", "").count("0") // 3)
        elif name == "number":
            code += "General"
        elif name in ("text", "currency-symbol"):
            scales = name_of(style) == "percentage-style"
            code += "".join(sign if sign == "%" and scales else f"\\{sign}" for sign in part.text or "")
        else:
            code += _CODES.get(name, "")
    return code


_TWIPS_PER_LEVEL = 200
_CUSTOM_FORMAT = 164
_ERRORS = ("#", "Err:")
_SHEET_SIZE = {"columns": 16_384, "rows": 1_048_576}
_SHOWN_BY_DEFAULT = {"percentage": "0.00%", "date": "yyyy-mm-dd"}


def read(source: Source) -> Iterator[Grid]:
    """Row by row, since a tree of the whole XML takes over a kilobyte a cell."""
    refuse_encrypted(source)
    tags = ("{*}table", "{*}table-column", "{*}table-row", "{*}conditional-formats")
    package = reader = None
    with source.open_member("content.xml") as stream:
        for _, element in etree.iterparse(stream, tag=tags, resolve_entities=False, remove_comments=True):
            if package is None:
                refuse_doctype(element)
                package = Package(source, element.getroottree().getroot(), keeps_spaces=True)
            if not _is_of_sheet(element):
                continue
            reader = reader or _SheetReader(package, source.limits)
            if name_of(element) == "table":
                yield reader.grid(attributes(element))
                reader = None
            else:
                reader.add(element)
            release(element)


def _is_of_sheet(element: Element) -> bool:
    """A cell, a drawing or a link to other data may hold a table too."""
    table = element if name_of(element) == "table" else next(element.iterancestors("{*}table"), element)
    parent = table.getparent()
    return parent is not None and name_of(parent) == "spreadsheet"


class _SheetReader:
    def __init__(self, package: Package, limits: Limits) -> None:
        self._package, self._limits = package, limits
        self._formats = {
            attributes(item).get("name", ""): item
            for item in package.definitions
            if name_of(item).endswith("-style")
        }
        self._indices: dict[tuple[str, str], int] = {}
        self._column_styles: dict[int, str] = {}
        self._sheet = Sheet()
        self._looks: list[Look] = []
        self._rows = self._cols = range(0)  # those of the latest element

    def grid(self, own: Attributes) -> Grid:
        hidden = self._package.style("table", own.get("style-name", "")).get("display") == "false"
        return sheet_to_grid(own.get("name", ""), hidden, self._sheet, CellBuilder(self._looks), self._limits)

    def add(self, element: Element) -> None:
        sheet, kind, own = self._sheet, name_of(element), attributes(element)
        style, hidden = own.get("default-cell-style-name", ""), own.get("visibility", "visible") != "visible"
        if kind == "table-column":
            self._cols = _following(self._cols, own, "columns")
            self._column_styles.update(dict.fromkeys(self._cols, style))
            sheet.hidden_cols.update(self._cols if hidden else ())
        elif kind == "table-row":
            self._rows = rows = _following(self._rows, own, "rows")
            if cells := list(self._cells(element, rows.start, style)):
                self._limits.check("cells", len(sheet.cells) + len(rows) * len(cells))
                sheet.cells += [(row, *cell) for row in rows for cell in cells]
                sheet.hidden_rows.update(rows if hidden else ())
                if level := sum(1 for _ in element.iterancestors("{*}table-row-group")):
                    sheet.outline.update(dict.fromkeys(rows, level))
        else:
            sheet.repainted = True

    def _cells(self, element: Element, row: int, row_style: str) -> Iterator[tuple[int, int, Content]]:
        cols = range(0)
        for cell in element.iterchildren("{*}*"):
            own = attributes(cell)
            cols = _following(cols, own, "columns")
            down, across = (int(own.get(f"number-{kind}-spanned", 1)) - 1 for kind in ("rows", "columns"))
            if down or across:
                self._sheet.merges.append(Range(row, cols.start, row + down, cols.start + across))
            for col in cols if len(cell) or "value-type" in own or "formula" in own else ():
                style = own.get("style-name") or row_style or self._column_styles.get(col) or "Default"
                if (content := self._content(cell, own, style)) == "":
                    break
                yield col, self._look(style, own.get("value-type", "")), content

    def _content(self, cell: Element, own: Attributes, style: str) -> Content:
        kind = own.get("value-type")
        if "formula" in own and (shown := cell.findtext("{*}p", "")).startswith(_ERRORS) and shown.strip("#"):
            return shown  # an error, whose value is saved as 0
        if kind in ("float", "percentage", "currency") and "value" in own:
            return float(own["value"])
        if kind == "date" and "date-value" in own:
            return serial(datetime.fromisoformat(own["date-value"]))
        runs: list[Run] = []
        outer = self._package.style("table-cell", style)
        for paragraph in cell.iterchildren("{*}p"):
            runs += [Run("\n")] if runs else []
            for text, spans in self._package.runs(paragraph):
                if isinstance(text, str):
                    runs.append(Run(text, _font(self._package.within(outer, spans)) if spans else None))
        if not kind and not runs and "formula" in own:
            return Formula(own["formula"].removeprefix("of:"))
        if any(run.font for run in runs):
            return tuple(runs)
        return "".join(run.text for run in runs) or own.get("string-value", "")

    def _look(self, name: str, kind: str) -> int:
        if (name, kind) not in self._indices:
            style = self._package.style("table-cell", name)
            code = format_code(style.get("data-style-name", ""), self._formats)
            code = _SHOWN_BY_DEFAULT.get(kind, code) if code == "General" else code
            fill = style.get("background-color", "transparent")
            look = Look(
                number_format(_CUSTOM_FORMAT, code, False),
                _font(style),
                WHITE if fill == "transparent" else fill[1:].upper(),
                round(twips(style.get("margin-left", "")) / _TWIPS_PER_LEVEL),
            )
            match style.get("text-align") if style.get("text-align-source") != "value-type" else "":
                case "start" | "left":
                    look = look._replace(align="left")
                case "center":
                    look = look._replace(align="center")
                case "end" | "right":
                    look = look._replace(align="right")
            self._indices[name, kind] = len(self._looks)
            self._looks.append(look)
        return self._indices[name, kind]


def _following(before: range, own: Attributes, kind: str) -> range:
    """The rows or columns that an element stands for."""
    repeats = max(1, int(own.get(f"number-{kind}-repeated", 1)))
    return range(before.stop, min(before.stop + repeats, _SHEET_SIZE[kind]))


def _font(style: Attributes) -> Font:
    colour = None if style.get("use-window-font-color") == "true" else style.get("color", "")[1:].upper()
    return Font(is_bold(style), is_italic(style), rise(style)[0] > 0, colour or None)
