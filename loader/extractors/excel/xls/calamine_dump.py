"""A script: an XLS file on standard input to its pickled sheets on standard output.

It is a process of its own, since calamine may panic or run out of memory on a damaged file.
"""

import pickle
import sys
from io import BytesIO

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum


def main() -> None:
    book, sheets = CalamineWorkbook.from_filelike(BytesIO(sys.stdin.buffer.read())), []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            rows = enumerate(sheet.to_python(skip_empty_area=False))
            cells = [
                (row, col, value) for row, values in rows for col, value in enumerate(values) if value != ""
            ]
            hidden = about.visible != SheetVisibleEnum.Visible
            sheets.append((about.name, hidden, cells, sheet.merged_cell_ranges or []))
    pickle.dump(sheets, sys.stdout.buffer)


if __name__ == "__main__":
    main()
