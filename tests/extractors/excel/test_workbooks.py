"""What a workbook's cells become, alike in XLSX and XLS."""

import shutil
from datetime import date

import pytest
import xlwt
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.table import Table

from loader.extractors import read_grids
from loader.extractors.excel import xlsx
from loader.extractors.excel.xlsx.scan import scan_sheet
from loader.extractors.excel.xlsx.with_openpyxl import parse_sheet
from loader.extractors.source import open_source
from tests.support.word_files import convert


def sample():
    book = Workbook()
    sheet = book.active
    sheet.title = " Лист 1."
    sheet["A1"] = CellRichText(
        TextBlock(InlineFont(b=True), "Россия"), TextBlock(InlineFont(vertAlign="superscript"), " 1)")
    )
    sheet["A2"], sheet["B2"], sheet["C2"], sheet["D2"] = "  a & b\nc", 104.56, 0.153, date(2020, 3, 1)
    sheet["A2"].alignment, sheet["A2"].font = Alignment("left", indent=2), Font(italic=True)
    for address, code in {"B2": "0.0", "C2": "0.0%", "D2": "mmm-yy"}.items():
        sheet[address].number_format = code
    sheet["A3"], sheet["B3"], sheet["C3"] = "1 234,5", "a", "#N/A"
    sheet["B3"].font = Font(vertAlign="superscript")
    sheet["A4"], sheet["A6"], sheet["D6"] = "merged", "across", "next"
    sheet.merge_cells("A4:B5")
    sheet.merge_cells("C4:D4")
    for address in ("A6", "B6", "C6", "D6"):
        sheet[address].alignment = Alignment("centerContinuous")
    for address in ("A7", "B7"):
        sheet[address], sheet[address].font = "white", Font(color="FFFFFFFF")
    sheet["B7"].fill = PatternFill("solid", fgColor="FF000080")
    sheet.row_dimensions[3].hidden = sheet.row_dimensions[9].hidden = True
    sheet.column_dimensions["B"].hidden = True
    book.create_sheet("draft").sheet_state = "hidden"
    return book


@pytest.fixture(scope="module", params=["openpyxl", "xlsx", "xls"])
def saved(request, tmp_path_factory):
    """The sample as openpyxl writes it, and as LibreOffice saves it again in either format."""
    folder = tmp_path_factory.mktemp("книги")
    sample().save(folder / "a.xlsx")
    if request.param == "openpyxl":
        return folder / "a.xlsx"
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    convert([folder / "a.xlsx"], request.param, folder / "out")
    return folder / "out" / f"a.{request.param}"


def by_address(grid):
    return {grid.address(cell.row, cell.col): cell for cell in grid.cells}


@pytest.fixture
def cells(saved):
    return by_address(next(read_grids(saved)))


def test_each_sheet_is_a_grid_under_its_exact_name(saved):
    found = [(grid.place, grid.is_sheet, grid.hidden) for grid in read_grids(saved)]
    assert found == [(" Лист 1.", True, False), ("draft", True, True)]


def test_text_is_displayed_and_value_is_stored(cells):
    assert [cells[address][2:4] for address in ("A2", "B2", "C2", "D2", "A3", "C3")] == [
        ("  a & b\nc", None),
        ("104.6", 104.56),
        ("15.3%", 15.3),
        ("2020-03", date(2020, 3, 1)),
        ("1 234,5", None),
        ("#N/A", None),
    ]


def test_emphasis_indent_and_raised_marks(cells):
    assert (cells["A1"].text, cells["A1"].raised, cells["A1"].style.bold) == ("Россия 1)", ((7, 9),), True)
    assert cells["A2"].style[:4] == (4, False, True, "left")
    assert cells["B3"].raised == ((0, 1),)


def test_spans(cells):
    spans = {key: (c.text, c.rowspan, c.colspan) for key, c in cells.items() if c.rowspan * c.colspan > 1}
    assert spans == {"A4": ("merged", 2, 2), "C4": ("", 1, 2), "A6": ("across", 1, 3)}
    assert list(cells.values()) == sorted(cells.values())


def test_only_text_in_the_colour_of_its_background_is_invisible(cells):
    assert [address for address, cell in cells.items() if cell.style.invisible] == ["A7"]


def test_hidden_rows_and_columns_with_cells_are_counted(saved):
    [finding] = next(read_grids(saved)).findings
    assert finding.severity == "info"
    assert finding.message.startswith("1 hidden row and 1 hidden column")


def test_the_content_decides_the_format(saved, tmp_path):
    assert list(read_grids(shutil.copy(saved, tmp_path / "Отчёт №1.doc"))) == list(read_grids(saved))


@pytest.mark.parametrize("saved", ["openpyxl", "xlsx"], indirect=True)
def test_the_two_xlsx_readers_agree(saved):
    source = open_source(saved)
    assert list(xlsx.read(source, scan_sheet)) == list(xlsx.read(source, parse_sheet))


def test_a_chart_sheet_is_passed_over(tmp_path):
    book, chart = Workbook(), BarChart()
    book.active["A1"] = 1
    chart.add_data(Reference(book.active, 1, 1, 1, 1))
    book.create_chartsheet("chart", 0).add_chart(chart)
    book.save(tmp_path / "a.xlsx")
    assert [grid.place for grid in read_grids(tmp_path / "a.xlsx")] == ["Sheet"]


def test_white_text_is_visible_where_a_table_style_may_paint_behind_it(tmp_path):
    book = Workbook()
    book.active["A1"], book.active["A2"] = "head", 1
    book.active["A1"].font = Font(color="FFFFFFFF")
    book.active.add_table(Table(displayName="T", ref="A1:A2"))
    book.save(tmp_path / "a.xlsx")
    assert not next(read_grids(tmp_path / "a.xlsx")).cells[0].style.invisible


def test_booleans_errors_and_literals_of_formats_in_xls(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    sheet.write(0, 0, True)
    sheet.row(0).set_cell_error(1, 7)
    sheet.write(0, 2, "Total", xlwt.easyxf(num_format_str='"  "@"*"'))
    sheet.write(0, 3, 99999, xlwt.easyxf(num_format_str='[=99999]" ";0'))
    book.save(tmp_path / "a.xls")
    [grid] = read_grids(tmp_path / "a.xls")
    assert [cell[2:4] for cell in grid.cells] == [("TRUE", None), ("#DIV/0!", None), ("  Total*", None)]
    assert [(finding.kind, finding.cell) for finding in grid.findings] == [("blanked-values", "D1")]


def test_a_number_in_a_raised_font_is_raised(tmp_path):
    book = xlwt.Workbook()
    book.add_sheet("S").write(0, 0, 12, xlwt.easyxf("font: escapement superscript"))
    book.save(tmp_path / "a.xls")
    assert next(read_grids(tmp_path / "a.xls")).cells[0].raised == ((0, 2),)
