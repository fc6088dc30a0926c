"""The second reader of XLS, for a file that xlrd refuses. It gives values and merges, but no formats."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from io import BytesIO

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.dates import serial
from loader.extractors.excel.grid import sheet_to_grid
from loader.extractors.excel.number_format import NumberFormat
from loader.extractors.excel.sheet import Content, Look, Range, Sheet
from loader.extractors.source import Source
from loader.records.finding import Finding
from loader.records.grid import Grid

_LOOKS = Look(NumberFormat("General")), Look(NumberFormat("yyyy-mm-dd"))
_MESSAGE = (
    "the workbook is faulty and was read without its formats, so indents are lost and 15% is 0.15; "
    "open it and save it again"
)


def read(source: Source) -> list[Grid] | None:
    """None if this reader refuses the file too."""
    try:
        book = CalamineWorkbook.from_filelike(BytesIO(source.data))
        sheets = [
            (about, _sheet(book.get_sheet_by_name(about.name)))
            for about in book.sheets_metadata
            if about.typ == SheetTypeEnum.WorkSheet
        ]
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic of its Rust code is no Exception
        return None
    builder = CellBuilder(_LOOKS)
    grids = [
        sheet_to_grid(about.name, about.visible != SheetVisibleEnum.Visible, sheet, builder, source.limits)
        for about, sheet in sheets
    ]
    return [_with_finding(grid) for grid in grids] if any(grid.cells for grid in grids) else None


def _with_finding(grid: Grid) -> Grid:
    return replace(grid, findings=(*grid.findings, Finding("second-reader", _MESSAGE, grid.place)))


def _sheet(stored: CalamineSheet) -> Sheet:
    merges = [Range(*first, *last) for first, last in stored.merged_cell_ranges or ()]
    return Sheet(list(_cells(stored)), merges=merges)


def _cells(stored: CalamineSheet) -> Iterator[tuple[int, int, int, Content]]:
    for row, values in enumerate(stored.to_python(skip_empty_area=False)):
        for col, value in enumerate(values):
            if isinstance(value, date):
                yield row, col, 1, serial(value)
            elif isinstance(value, bool):
                yield row, col, 0, str(value).upper()
            elif value != "":
                yield row, col, 0, float(value) if isinstance(value, int | float) else str(value)
