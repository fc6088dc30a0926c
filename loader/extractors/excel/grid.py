"""A stored sheet to a Grid, with findings on whatever the sheet does not show."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from loader.extractors.age_groups import with_age_groups
from loader.extractors.excel.cells import CellBuilder
from loader.extractors.excel.merges import apply_merges, centred_ranges
from loader.extractors.excel.sheet import Sheet
from loader.limits import Limits
from loader.records.finding import Finding
from loader.records.grid import Cell, Grid

_TYPED_NUMBER = re.compile(r"\s*[-−+]?\d[\d\s.,]*")


def sheet_to_grid(name: str, hidden: bool, sheet: Sheet, builder: CellBuilder, limits: Limits) -> Grid:
    cells, formulas, blanked = builder.build(sheet)
    cells, concealed = apply_merges(cells, [*sheet.merges, *centred_ranges(sheet, builder.looks)], limits)
    if sheet.repainted:
        cells = [_visible(cell) if cell.style.invisible else cell for cell in cells]
    grid = Grid(name, tuple(cells), is_sheet=True, hidden=hidden, longest_text=builder.longest_text)
    covered = {cell for cell, _ in concealed}
    findings = (
        *_without_result(grid, [cell for cell in formulas if cell not in covered]),
        *_under_merges(grid, concealed),
        *_blanked_by_format(grid, blanked),
        *_in_hidden_lines(grid, sheet),
    )
    # Rows are often grouped only to hide them.
    outline = {row: level for row, level in sheet.outline.items() if row not in sheet.hidden_rows}
    grid = replace(grid, findings=findings, outline=outline)
    dates = [cell for cell in cells if isinstance(cell.value, date)] if builder.has_dates else []
    return with_age_groups(grid, dates) if dates else grid


def _visible(cell: Cell) -> Cell:
    return cell._replace(style=cell.style._replace(invisible=False))


def _without_result(grid: Grid, formulas: list[Cell]) -> Iterator[Finding]:
    for cell in formulas:
        message = f"the formula {cell.text} has no saved result; recalculate the workbook and save it again"
        yield Finding("formula-without-result", message, grid.place, grid.address(cell.row, cell.col))


def _under_merges(grid: Grid, concealed: list[tuple[Cell, Cell]]) -> Iterator[Finding]:
    for cell, cover in concealed:
        if isinstance(cell.value, float):
            differs = cell.value != cover.value and cell.text != cover.text.strip()
        else:
            differs = bool(_TYPED_NUMBER.fullmatch(cell.text)) and cell.text.strip() != cover.text.strip()
        if differs:
            corner = grid.address(cover.row, cover.col)
            message = f"the number {cell.text.strip()} lies under the merged cell {corner} and is not read"
            yield Finding("concealed-value", message, grid.place, grid.address(cell.row, cell.col))


def _blanked_by_format(grid: Grid, blanked: list[Cell]) -> Iterator[Finding]:
    if blanked:
        first = grid.address(blanked[0].row, blanked[0].col)
        message = f"numbers that their format shows as blank are not read: {len(blanked)}, from {first} on"
        yield Finding("blanked-values", message, grid.place, first, "info")


def _in_hidden_lines(grid: Grid, sheet: Sheet) -> Iterator[Finding]:
    rows = sheet.hidden_rows and sheet.hidden_rows.intersection(cell.row for cell in grid.cells if cell.text)
    cols = sheet.hidden_cols and sheet.hidden_cols.intersection(cell.col for cell in grid.cells if cell.text)
    counts = [
        f"{len(lines)} hidden {noun}{'s' * (len(lines) > 1)}"
        for lines, noun in ((rows, "row"), (cols, "column"))
        if lines
    ]
    if counts:
        message = f"{' and '.join(counts)} with cells, read like any other"
        yield Finding("hidden-rows-or-columns", message, grid.place, severity="info")
