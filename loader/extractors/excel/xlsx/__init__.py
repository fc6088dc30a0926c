"""XLSX and XLSM: each sheet is scanned quickly, or parsed by openpyxl if it is unusual."""

from collections.abc import Callable, Iterator

from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.grid import sheet_to_grid
from loader.extractors.excel.package import Package
from loader.extractors.excel.sheet import Sheet
from loader.extractors.excel.text_boxes import add_text_boxes
from loader.extractors.excel.xlsx.scan import UnusualSheetError, scan_sheet
from loader.extractors.source import Source
from loader.records.grid import Grid


def scan_or_parse(package: Package, part: str) -> Sheet:
    try:
        return scan_sheet(package, part)
    except UnusualSheetError:
        from loader.extractors.excel.xlsx.with_openpyxl import parse_sheet

        return parse_sheet(package, part)


def read(source: Source, read_sheet: Callable[[Package, str], Sheet] = scan_or_parse) -> Iterator[Grid]:
    package = Package(source)
    builder = CellBuilder(package.styles.looks)
    for name, hidden, part in package.sheets:
        sheet = read_sheet(package, part)
        add_text_boxes(sheet, package.drawings(part))
        yield sheet_to_grid(name, hidden, sheet, builder, source.limits)
