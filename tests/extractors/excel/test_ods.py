"""A workbook that LibreOffice saves as ODS reads as the XLSX did."""

import zipfile
from datetime import date

import xlsxwriter

from loader.extractors import read_grids
from tests.support.word_files import convert, needs_libreoffice

NUMBERS = [
    (1234.56, "#,##0.0"),
    (0.25, "General"),
    (0.153, "0.0%"),
    (1234567, "#,##0,"),
    (104.6, '0.0"*"'),
    (0, '[=0]"-";0.0'),
    (-3, "0.0;(0.0)"),
    (date(2020, 3, 1), "mmm-yy"),
]


def seen(path):
    return [
        (
            grid.place,
            grid.hidden,
            [cell._replace(style=(cell.style.bold, cell.style.indent)) for cell in grid.cells],
            grid.findings,
        )
        for grid in read_grids(path)
    ]


@needs_libreoffice
def test_ods_reads_as_xlsx(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet("Сбор")
        sheet.merge_range("A1:C2", "Harvest", book.add_format({"bold": True}))
        sheet.write_rich_string("A3", "Rye", book.add_format({"font_script": 1}), "1)")
        sheet.write("A4", "  winter\nsown", book.add_format({"indent": 2, "text_wrap": True}))
        for row in (4, 5):
            sheet.write_row(row, 1, [7, 7, 7])
        sheet.set_row(5, options={"hidden": True})
        for row, (value, code) in enumerate(NUMBERS, 10):
            sheet.write(row, 3, value, book.add_format({"num_format": code}))
        book.add_worksheet("Draft").hide()
    convert([tmp_path / "a.xlsx"], "ods", tmp_path)
    expected = seen(tmp_path / "a.xlsx")
    assert len(expected[0][2]) == 9 + len(NUMBERS)
    assert seen(tmp_path / "a.ods") == expected


def test_an_error_is_not_the_zero_that_is_saved_with_it(tmp_path):
    cell = '<table-cell formula="of:=1/0" value-type="float" value="0"><p>#DIV/0!</p></table-cell>'
    sheet = f'<table name="A"><table-row>{cell}</table-row></table>'
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as package:
        package.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        package.writestr("content.xml", f"<content><body><spreadsheet>{sheet}</spreadsheet></body></content>")
    assert next(read_grids(tmp_path / "a.ods")).cells[0][2:4] == ("#DIV/0!", None)
