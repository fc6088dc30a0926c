"""What a person has chosen on a table's page, and which corrections fit it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from loader.errors import DocumentError
from loader.mapping.corrections.cells import cell_at, grid_with
from loader.mapping.corrections.model import Filed, position
from loader.mapping.corrections.stages import level_of
from loader.mapping.corrections.tables import find_table, nearest_table
from loader.records.grid import Cell, Grid
from loader.records.page import Page
from loader.records.table import Header, Table, Value
from loader.text import tidy


@dataclass(frozen=True)
class Scene:
    place: str
    grids: Sequence[Grid] = ()  # as printed
    tables: Sequence[Table] = ()
    chosen: str = ""  # an address
    page: Page | None = None  # only where an area needs its words

    def printed(self, row: int, col: int) -> tuple[str, str]:
        """The address and text of the cell that covers this position."""
        address = self.grids[0].address(row, col)
        grid = grid_with(self.grids, address)
        cell = cell_at(grid, address)
        return grid.address(cell.row, cell.col), tidy(cell.text)

    @cached_property
    def cell(self) -> tuple[str, str] | None:
        return self.printed(*position(self.chosen)) if self.chosen and self.grids else None

    @cached_property
    def table(self) -> Table | None:
        index = nearest_table(self.tables, self.place, self.cell[0]) if self.cell else None
        return None if index is None else self.tables[index]

    def is_in_table(self, entry: Filed) -> bool:
        if entry.fix.place != self.place:
            return False
        try:
            return self.tables[find_table(entry, self.tables)] is self.table
        except DocumentError:  # it names the table by the title that it replaces
            return bool(self.table and self.table.titles and self.table.titles[-1].text == entry.fix.title)

    @cached_property
    def cells(self) -> list[Cell]:
        regions = self.table.regions if self.table else ()
        return [cell for region in regions if region.place == self.place for cell in region.cells]

    @cached_property
    def values(self) -> list[Value]:
        return [value for value in self.table.values if value.place == self.place] if self.table else []

    @property
    def value(self) -> Value | None:
        return next((value for value in self.values if self.cell and value.cell == self.cell[0]), None)

    @cached_property
    def headers(self) -> list[Header]:
        return [h for h in self.table.headers if h.place in ("", self.place)] if self.table else []

    @property
    def level(self) -> int | None:
        """The chosen cell's level of nesting, if it is a row's label."""
        own = [h for h in self.headers if h.axis != "column" and self.cell and self.cell[0] in h.cells[:1]]
        return level_of(self.table, own[-1]) if own and self.table else None

    @property
    def is_in_body(self) -> bool:
        """Whether the chosen cell is in a table's body, even if blank, unreadable or dropped."""
        if not self.cell or not self.cells or any(self.cell[0] in h.cells for h in self.headers):
            return False
        row, col = position(self.cell[0])
        filled = [position(value.cell) for value in self.values] or [(0, 0)]
        top, left = min(at[0] for at in filled), min(at[1] for at in filled)
        return top <= row <= self.cells[-1].row and col >= left

    @property
    def is_title(self) -> bool:
        if not (self.table and self.table.titles and self.cell):
            return False
        return self.table.sources.get(self.table.titles[-1].text) == (self.place, self.cell[0])

    @property
    def cell_actions(self) -> list[str]:
        """The form's actions that fit the chosen cell."""
        body = ["value", "drop"] if self.is_in_body else []
        label = [] if self.value else ["text"]
        row = ["level", "cutin"] if self.level else []
        return [*body, *label, *row, "base"] if self.table else []

    @property
    def table_actions(self) -> list[str]:
        return ["title", "unit", "period", "territory", "skip"] if self.table else []

    @property
    def actions(self) -> list[str]:
        return [*self.cell_actions, *self.table_actions]

    @property
    def head_top(self) -> int:
        rows = [position(cell)[0] for h in self.headers if h.axis == "column" for cell in h.cells]
        return min(rows, default=self.cells[0].row)

    @property
    def left(self) -> int:
        return min(cell.col for cell in self.cells)

    def anchor(self, row: int | None = None) -> tuple[str, str]:
        """The cell that names the whole table in a correction: its first with text, or that row's."""
        cells = [cell for cell in self.cells if cell.text.strip() and row in (None, cell.row)]
        return self.printed(cells[0].row, cells[0].col) if cells else self.printed(row or 0, self.left)
