"""Corrections against the grids: finding each one's cell, checking its guard, and retyping it."""

from collections.abc import Sequence
from dataclasses import replace

from loader.mapping.corrections.model import Filed, position
from loader.records.grid import Cell, Grid
from loader.text import tidy
from loader.yamlfile import did_you_mean

MENDED = "if the publisher has mended the source, remove the correction"


def locate(entry: Filed, grids: Sequence[Grid]) -> Filed:
    """Checks the guard, and spells place and cell as the document does."""
    fix = entry.fix
    here = [grid for grid in grids if grid.place == fix.place]
    here = here or [grid for grid in grids if tidy(grid.place) == tidy(fix.place)]
    if not here:
        remedy = did_you_mean(fix.place, (grid.place for grid in grids)) or "check `place`"
        raise entry.failure(f"the document has no sheet, page or table '{fix.place}'", remedy)
    grid, address = grid_with(here, fix.cell), None
    if fix.cell:
        cell = cell_at(grid, fix.cell)
        if not is_expected(cell, fix.expect or ""):
            raise entry.failure(f"it expects '{fix.expect}', but the cell has '{tidy(cell.text)}'", MENDED)
        address = grid.address(cell.row, cell.col)
    return entry._replace(fix=fix.model_copy(update={"place": grid.place, "cell": address}))


def grid_of(grids: Sequence[Grid], entry: Filed) -> Grid:
    return grid_with([grid for grid in grids if grid.place == entry.fix.place], entry.fix.cell)


def grid_with(grids: Sequence[Grid], address: str | None) -> Grid:
    """The tables of a page share its place, and number their rows on from one another."""
    row = position(address)[0] if address else 0
    return next((grid for grid in grids if any(row < c.row + c.rowspan for c in grid.cells)), grids[-1])


def cell_at(grid: Grid, address: str) -> Cell:
    """The merged range that covers the address, or a blank cell."""
    row, col = position(address)
    covering = (c for c in grid.cells if 0 <= row - c.row < c.rowspan and 0 <= col - c.col < c.colspan)
    return next(covering, Cell(row, col, ""))


def is_expected(cell: Cell, expected: str) -> bool:
    """Spaces and the decimal mark do not count, and a typed number may be given as it is stored."""
    wanted, printed = (tidy(text).replace(" ", "").replace(",", ".") for text in (expected, cell.text))
    return wanted == printed or (isinstance(cell.value, float | int) and wanted == f"{cell.value:.15g}")


def retype(grids: Sequence[Grid], entry: Filed, text: str, number: float | None = None) -> list[Grid]:
    """The grids with other contents in the correction's cell."""

    def retyped(grid: Grid, address: str) -> Grid:
        new = cell_at(grid, address)._replace(text=text, value=number, raised=())
        cells = sorted([new, *(cell for cell in grid.cells if cell[:2] != new[:2])], key=lambda c: c[:2])
        return replace(
            grid, cells=tuple(cells), findings=tuple(f for f in grid.findings if f.cell != address)
        )

    holder, address = grid_of(grids, entry), entry.fix.cell
    return [retyped(grid, address) if address and grid is holder else grid for grid in grids]
