"""Sections whose heading the publisher left out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from loader.records.finding import Finding
from loader.records.table import Label
from loader.structure.entries import Entry
from loader.structure.lines import BodyLine
from loader.structure.table_pieces import TablePiece
from loader.text import fold


def restore_headings(strand: Sequence[TablePiece]) -> Iterator[Finding]:
    """Where the numbering skips a section and the one before starts its list afresh, the lost one begins.

    It is named by its number, so that its figures are not filed under the wrong heading.
    """
    cutins = [(piece, line, line.cutin) for piece in strand for line in piece.lines if line.cutin]
    numbered = [i for i, (_, _, entry) in enumerate(cutins) if entry.number]
    for start, end in pairwise(numbered):
        heading, inside = cutins[start][2], cutins[start + 1 : end]
        lost = _skipped(heading, cutins[end][2])
        again = [item for item in inside[1:] if fold(item[2].label.text) == fold(inside[0][2].label.text)]
        # A name in lower case may recur as a part of something else.
        again = [item for item in again if item[2].lower == inside[0][2].lower]
        if lost and len(again) == 1:
            piece, line, entry = again[0]
            name, cell, grid = ".".join(lost[1:]), entry.cells[0], piece.source.grid
            restored = replace(heading, label=Label(f"[{name}]"), cells=[cell], number=lost, filled=False)
            piece.lines.insert(piece.lines.index(line), BodyLine(line.source, line.row, cutin=restored))
            message = f"section {name} seems to begin here with no heading, so it is named by its number"
            yield Finding("missing-heading", message, grid.place, grid.address(cell.row, cell.col))


def _skipped(before: Entry, after: Entry) -> tuple[str, ...]:
    *outer, last = before.number
    if outer[0] == "decimal" and after.number == (*outer, str(int(last) + 2)):
        return (*outer, str(int(last) + 1))
    return ()
