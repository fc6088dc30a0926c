"""Paragraphs and tables in reading order to Grids: what Word, HTML and text share."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from loader.records.finding import Finding
from loader.records.grid import Cell, Grid


class Footnote(NamedTuple):
    """Follows the paragraph or table that refers to it."""

    text: str  # with its mark: "1) Estimate."


Item = Cell | Sequence[Cell]  # a paragraph, or a table's cells
Remark = Footnote | Finding


def grids_from(items: Iterable[Item | Remark], running: tuple[str, ...] = ()) -> Iterator[Grid]:
    """One Grid a table, numbered from 1, with the paragraphs since the table before.

    Blank paragraphs are dropped but counted in `Cell.row`. A table with no text is no table.
    """
    grid: Grid | None = None
    number = row = 0
    paragraphs: list[Cell] = []
    notes: list[Cell] = []  # of those paragraphs
    findings: list[Finding] = []  # likewise
    for item in items:
        if isinstance(item, Finding):
            findings.append(item)
        elif isinstance(item, Footnote):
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
            place = str(number)
            grid = Grid(place, tuple(item), above=tuple(paragraphs), below=tuple(notes), running=running)
            grid = replace(grid, findings=_counted(findings, place, f"before table {place}"))
            paragraphs, notes, findings, row = [], [], [], 0
    if grid:
        after = (cell._replace(row=cell.row + len(grid.below)) for cell in paragraphs)
        last = _counted(findings, grid.place, f"after table {grid.place}")
        yield replace(grid, below=(*grid.below, *after), findings=(*grid.findings, *last))
    elif findings:
        yield Grid("", (), findings=_counted(findings, "", "in the document"))


def _counted(findings: Sequence[Finding], place: str, where: str) -> tuple[Finding, ...]:
    return tuple(
        finding._replace(message=f"{finding.message} ({count} {where})", place=place)
        for finding, count in Counter(findings).items()
    )
