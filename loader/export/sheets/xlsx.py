"""A sheet as an XLSX workbook. What one worksheet cannot hold goes on in the next."""

from collections import Counter
from collections.abc import Sequence
from contextlib import ExitStack
from datetime import date
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from loader.export.sheets.model import Column, Field, Sheet

MAX_ROWS, MAX_COLUMNS = 1_048_576, 16_384
_DAY_ZERO, _FIRST_DAY = date(1899, 12, 30), date(1900, 3, 1)  # Excel's calendar is wrong before that
_WIDTHS = {"indicator_code": 19, "indicator_path": 60, "territory_name": 32, "unit": 16, "title": 40}
_TRUNCATED = -2


def write_xlsx(sheet: Sheet, file: BinaryIO, tally: Counter[str]) -> None:
    keys, room = sheet.keys, MAX_COLUMNS - sheet.keys
    bands = [slice(start, start + room) for start in range(keys, max(len(sheet.columns), keys + 1), room)]
    with TemporaryDirectory(prefix="statload-") as scratch, ExitStack() as spools:
        book = _Book(file, scratch, spools, tally)

        def add_pages() -> list[Any]:
            return [book.add_page([*sheet.columns[:keys], *sheet.columns[band]]) for band in bands]

        pages, line = add_pages(), 1
        for row in sheet.rows:
            if line == MAX_ROWS:
                pages, line = add_pages(), 1
            for page, band in zip(pages, bands, strict=True):
                book.write(page, line, (*row[:keys], *row[band]))
            line += 1
        book.close()


class _Book:
    def __init__(self, file: BinaryIO, scratch: str, spools: ExitStack, tally: Counter[str]) -> None:
        self._book = Workbook(file, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        self._spools, self._tally = spools, tally
        self._bold = self._book.add_format({"bold": True, "bottom": 1})
        self._date = self._book.add_format({"num_format": "yyyy-mm-dd"})

    def add_page(self, columns: Sequence[Column]) -> Any:
        self._tally["sheets"] += 1
        page = self._book.add_worksheet(f"Data {self._tally['sheets']}".removesuffix(" 1"))
        self._spools.enter_context(page.row_data_fh)  # or a failure leaves it open
        page.freeze_panes(1, 0)
        for index, column in enumerate(columns):
            page.set_column(index, index, _WIDTHS.get(column.name, min(max(len(column.name) + 2, 11), 30)))
            page.write_string(0, index, column.name, self._bold)
        return page

    def write(self, page: Any, line: int, row: Sequence[Field]) -> None:
        """Each type by its own method: the general one would make formulas and links of text."""
        for index, field in enumerate(row):
            if isinstance(field, float | int):
                page.write_number(line, index, field)
            elif isinstance(field, date) and field >= _FIRST_DAY:
                page.write_number(line, index, (field - _DAY_ZERO).days, self._date)
            elif field and page.write_string(line, index, str(field)) == _TRUNCATED:
                self._tally["truncated"] += 1

    def close(self) -> None:
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from None
