"""Texts far longer than any label or note. Patterns take time by the square of a text's length."""

from collections.abc import Sequence
from dataclasses import replace
from operator import attrgetter

from loader.records.finding import Finding
from loader.records.grid import Cell, Grid

LONGEST = 4000  # characters: a full page of print
_TEXT = attrgetter("text")


def shortened(grid: Grid) -> Grid:
    if grid.longest_text is not None and grid.longest_text <= LONGEST:
        return grid
    if not any(map(_has_long_text, (grid.cells, grid.above, grid.below))):
        return grid
    stacked = _stacked_rows(grid.cells)
    cut = {cell[:2] for cell in grid.cells if _is_long(cell.text, by_line=cell.row in stacked)}
    message = f"only the first {LONGEST:,} characters of a text are read"
    findings = [Finding("long-text", message, grid.place, grid.address(*at)) for at in sorted(cut)]
    if _has_long_text(grid.above + grid.below):
        findings.append(Finding("long-text", f"{message}, in a paragraph", grid.place, severity="info"))
    return replace(
        grid,
        cells=tuple(_cut(cell) if cell[:2] in cut else cell for cell in grid.cells),
        above=tuple(map(_cut, grid.above)),
        below=tuple(map(_cut, grid.below)),
        findings=(*grid.findings, *findings),
    )


def _has_long_text(cells: Sequence[Cell]) -> bool:
    return max(map(len, map(_TEXT, cells)), default=0) > LONGEST


def _stacked_rows(cells: Sequence[Cell]) -> set[int]:
    """A whole table may be typed in one row, with a line of each cell for each of its rows."""
    return {cell.row for cell in cells if cell.col and cell.text.count("\n") > 9 and _is_figures(cell.text)}


def _is_figures(text: str) -> bool:
    return sum(map(str.isdigit, text)) > sum(map(str.isalpha, text))


def _is_long(text: str, by_line: bool) -> bool:
    return len(text) > LONGEST and (not by_line or max(map(len, text.split("\n"))) > LONGEST)


def _cut(cell: Cell) -> Cell:
    """The ellipsis keeps what is left from being read as a whole number."""
    if len(cell.text) <= LONGEST:
        return cell
    raised = tuple(part for part in cell.raised if part[1] <= LONGEST)
    return cell._replace(text=f"{cell.text[:LONGEST]} […]", raised=raised)
