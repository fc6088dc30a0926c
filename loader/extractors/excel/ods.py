"""ODS, the spreadsheet format of OpenDocument."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from loader.errors import DocumentError
from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.grid import sheet_to_grid
from loader.extractors.excel.markup import Element
from loader.extractors.excel.number_format import number_format
from loader.extractors.excel.ods_formats import format_code
from loader.extractors.excel.sheet import WHITE, Content, Font, Formula, Look, Range, Run, Sheet
from loader.extractors.opendocument import (
    Attributes,
    Package,
    attributes,
    is_bold,
    is_italic,
    lines,
    name_of,
    rise,
    twips,
)
from loader.extractors.source import Source
from loader.records.grid import Grid

_EPOCH = datetime(1899, 12, 30)
_TWIPS_PER_LEVEL = 200
_CUSTOM_FORMAT = 164
_MAX_COLS, _MAX_ROWS, _MAX_CELLS = 16_384, 1_048_576, 20_000_000
_SHOWN_BY_DEFAULT = {"percentage": "0.00%", "date": "yyyy-mm-dd"}


def read(source: Source) -> Iterator[Grid]:
    package = Package(source, keeps_spaces=True)
    for table in package.content.iterfind("{*}body/{*}spreadsheet/{*}table"):
        own, reader = attributes(table), _SheetReader(package)
        hidden = package.style("table", own.get("style-name", "")).get("display") == "false"
        sheet = reader.read(table)
        yield sheet_to_grid(own.get("name", ""), hidden, sheet, CellBuilder(reader.looks))


class _SheetReader:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._formats = {
            attributes(item).get("name", ""): item
            for item in package.definitions
            if name_of(item).endswith("-style")
        }
        self._indices: dict[tuple[str, str], int] = {}
        self._column_styles: dict[int, str] = {}
        self._sheet = Sheet()
        self.looks: list[Look] = []

    def read(self, table: Element) -> Sheet:
        sheet = self._sheet
        sheet.repainted = table.find("{*}conditional-formats") is not None
        for cols, own, _ in _numbered(lines(table, "column"), "columns", _MAX_COLS):
            self._column_styles.update(dict.fromkeys(cols, own.get("default-cell-style-name", "")))
            sheet.hidden_cols.update(cols if own.get("visibility", "visible") != "visible" else ())
        for rows, own, element in _numbered(lines(table, "row"), "rows", _MAX_ROWS):
            cells = list(self._cells(element, rows.start, own.get("default-cell-style-name", "")))
            if len(sheet.cells) + len(rows) * len(cells) > _MAX_CELLS:
                raise DocumentError(f"a sheet has over {_MAX_CELLS:,} filled cells", "delete the filler")
            if cells:
                sheet.cells += [(row, *cell) for row in rows for cell in cells]
                sheet.hidden_rows.update(rows if own.get("visibility", "visible") != "visible" else ())
        return sheet

    def _cells(self, element: Element, row: int, row_style: str) -> Iterator[tuple[int, int, Content]]:
        for cols, own, cell in _numbered(element.iterchildren("{*}*"), "columns", _MAX_COLS):
            down, across = (int(own.get(f"number-{kind}-spanned", 1)) - 1 for kind in ("rows", "columns"))
            if down or across:
                self._sheet.merges.append(Range(row, cols.start, row + down, cols.start + across))
            for col in cols if len(cell) or "value-type" in own or "formula" in own else ():
                style = own.get("style-name") or row_style or self._column_styles.get(col) or "Default"
                yield col, self._look(style, own.get("value-type", "")), self._content(cell, own, style)

    def _content(self, cell: Element, own: Attributes, style: str) -> Content:
        kind = own.get("value-type")
        if kind in ("float", "percentage", "currency") and "value" in own:
            return float(own["value"])
        if kind == "date" and "date-value" in own:
            moment = datetime.fromisoformat(own["date-value"]).replace(tzinfo=None)
            return (moment - _EPOCH) / timedelta(days=1)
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
            self._indices[name, kind] = len(self.looks)
            self.looks.append(look)
        return self._indices[name, kind]


def _numbered(
    elements: Iterator[Element], kind: str, most: int
) -> Iterator[tuple[range, Attributes, Element]]:
    """Each element with the rows or columns that it stands for."""
    start = 0
    for element in elements:
        own = attributes(element)
        end = min(start + int(own.get(f"number-{kind}-repeated", 1)), most)
        yield range(start, end), own, element
        start = end


def _font(style: Attributes) -> Font:
    colour = None if style.get("use-window-font-color") == "true" else style.get("color", "")[1:].upper()
    return Font(is_bold(style), is_italic(style), rise(style)[0] > 0, colour or None)
