"""Paragraphs and tables in reading order to Grids: what Word, HTML and text share."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from loader.records.grid import Cell, Grid


class Footnote(NamedTuple):
    """Follows the paragraph or table that refers to it."""

    text: str  # with its mark: "1) Estimate."


Item = Cell | Sequence[Cell]  # a paragraph, or a table's cells


def grids_from(items: Iterable[Item | Footnote], running: tuple[str, ...] = ()) -> Iterator[Grid]:
    """One Grid a table, numbered from 1, with the paragraphs since the table before.

    Blank paragraphs are dropped but counted in `Cell.row`. A table with no text is no table.
    """
    grid: Grid | None = None
    number = row = 0
    paragraphs: list[Cell] = []
    notes: list[Cell] = []  # of those paragraphs
    for item in items:
        if isinstance(item, Footnote):
            if grid and not row:
                grid = replace(grid, below=(*grid.below, Cell(len(grid.below), 0, item.text)))
            else:
                notes.append(Cell(len(notes), 0, item.text))
        elif isinstance(item, Cell):
            if item.text.strip():
                paragraphs.append(item._replace(row=row, col=0))
            row += 1
        elif any(cell.text.strip() for cell in item):
            if grid:
                yield grid
            number += 1
            grid = Grid(
                str(number), tuple(item), above=tuple(paragraphs), below=tuple(notes), running=running
            )
            paragraphs, notes, row = [], [], 0
    if grid:
        after = (cell._replace(row=cell.row + len(grid.below)) for cell in paragraphs)
        yield replace(grid, below=(*grid.below, *after))
