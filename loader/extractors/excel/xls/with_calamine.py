"""The second reader of XLS, for a file that xlrd refuses. It gives values and merges, but no formats."""

import pickle
import subprocess
import sys
from dataclasses import replace
from datetime import date
from pathlib import Path

from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.dates import serial
from loader.extractors.excel.grid import sheet_to_grid
from loader.extractors.excel.number_format import NumberFormat
from loader.extractors.excel.sheet import Content, Look, Range, Sheet
from loader.extractors.source import Source
from loader.records.finding import Finding
from loader.records.grid import Grid

_LOOKS = Look(NumberFormat("General")), Look(NumberFormat("yyyy-mm-dd"))
_SECONDS = 120
_MESSAGE = (
    "the workbook is faulty and was read without its formats, so indents are lost and 15% is 0.15; "
    "open it and save it again"
)


def read(source: Source) -> list[Grid] | None:
    """The workbook's grids, or None if this reader refuses the file too."""
    command = [sys.executable, "-P", str(Path(__file__).with_name("calamine_dump.py"))]
    try:
        done = subprocess.run(command, input=source.data, capture_output=True, check=True, timeout=_SECONDS)
    except subprocess.SubprocessError:
        return None
    builder, grids = CellBuilder(_LOOKS), []
    for name, hidden, values, merges in pickle.loads(done.stdout):
        cells = [(row, col, *_content(value)) for row, col, value in values]
        sheet = Sheet(cells, merges=[Range(*first, *last) for first, last in merges])
        grid = sheet_to_grid(name, hidden, sheet, builder, source.limits)
        grids.append(replace(grid, findings=(*grid.findings, Finding("second-reader", _MESSAGE, name))))
    return grids if any(grid.cells for grid in grids) else None


def _content(value: object) -> tuple[int, Content]:
    """With the index of its look."""
    if isinstance(value, date):
        return 1, serial(value)
    if isinstance(value, bool):
        return 0, str(value).upper()
    return 0, float(value) if isinstance(value, int | float) else str(value)
