"""The readers that take over where PDFium or xlrd fails."""

import pytest
import xlwt

from loader.errors import DocumentError
from loader.extractors import ReadingOptions, read_grids
from loader.layout import Settings
from tests.support import pdfs

PLUMBER = ReadingOptions(layout=Settings(reader="pdfplumber"))


def cells(grid):
    return [(cell.row, cell.col, cell.text) for cell in grid.cells]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("sideways", [0, 90])
def test_both_pdf_readers_give_the_same_table(tmp_path, rotation, sideways):
    def page(canvas):
        canvas.setPageRotation(rotation)
        canvas.setCropBox((10, 20, 390, 395))
        canvas.translate(200, 200)
        canvas.rotate(rotation + sideways)
        canvas.translate(-200, -200)
        pdfs.table(canvas)

    (path := tmp_path / "a.pdf").write_bytes(pdfs.drawn(page, size=(400, 400)))
    [first], [second] = read_grids(path), read_grids(path, PLUMBER)
    assert cells(first) == cells(second) and len(second.cells) == 20
    assert second.box == pytest.approx(first.box, abs=1)


def test_a_pdf_that_pdfium_refuses(tmp_path):
    whole = pdfs.drawn(pdfs.table)
    (path := tmp_path / "a.pdf").write_bytes(whole.replace(b"/Pages ", b"/Pagez ", 1))
    [grid] = read_grids(path)
    assert (len(grid.cells), [finding.kind for finding in grid.findings]) == (20, ["second-reader"])


def test_a_workbook_that_xlrd_refuses(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    sheet.write_merge(1, 1, 1, 2, "Harvest")
    sheet.write(2, 1, "Rye"), sheet.write(2, 2, 1.5)
    book.save(path := tmp_path / "a.xls")
    whole, window = path.read_bytes(), b"\x3d\x00\x12\x00"
    path.write_bytes(whole.replace(window, b"\x92\x00\x12\x00", 1))  # a palette of the wrong length
    [grid] = read_grids(path)
    assert cells(grid) == [(1, 1, "Harvest"), (2, 1, "Rye"), (2, 2, "1.5")] and grid.cells[0].colspan == 2
    assert [finding.kind for finding in grid.findings] == ["second-reader"]
    path.write_bytes(whole[:2000])
    with pytest.raises(DocumentError, match="damaged"):
        list(read_grids(path))
