"""Tables that a Word document shows as a metafile: a pasted picture, or an embedded worksheet."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from loader.errors import DocumentError
from loader.extractors.emf import read_pages
from loader.extractors.flowing.cells import TWIPS_PER_SPACE
from loader.extractors.flowing.model import USUAL_WIDTH, Block, FlowCell, FlowTable, Look, Paragraph, Run
from loader.extractors.source import Source, reported
from loader.figures import is_number
from loader.layout import Settings, analyse, grids_from
from loader.records.grid import Cell

_LEAST_NUMBERS = 4


def blocks_of(source: Source) -> Iterator[Block]:
    """The tables and text of a metafile. A chart, a logo or a damaged picture gives nothing."""
    try:
        with reported():
            grids = list(grids_from(analyse(page, Settings()) for page in read_pages(source)))
    except DocumentError:
        return
    for grid in grids:
        if sum(is_number(cell.text) for cell in grid.cells) >= _LEAST_NUMBERS:
            yield from map(_paragraph, grid.above)
            yield table_of(grid.cells)
            yield from map(_paragraph, grid.below)


def table_of(cells: Sequence[Cell]) -> FlowTable:
    rows: dict[int, list[FlowCell]] = {}
    for cell in sorted(cells, key=lambda cell: cell.col):
        edges = cell.col * USUAL_WIDTH, (cell.col + cell.colspan) * USUAL_WIDTH
        rows.setdefault(cell.row, []).append(
            FlowCell([_paragraph(cell)], *edges, "first" if cell.rowspan > 1 else "")
        )
        for row in range(cell.row + 1, cell.row + cell.rowspan):
            rows.setdefault(row, []).append(FlowCell([], *edges, "up"))
    return FlowTable([rows[row] for row in sorted(rows)])


def _paragraph(cell: Cell) -> Paragraph:
    style = cell.style
    look = Look(
        style.bold, style.italic, size=style.size, left=style.indent * TWIPS_PER_SPACE, align=style.align
    )
    cuts = [0, *(edge for part in cell.raised for edge in part), len(cell.text)]
    parts = enumerate(pairwise(cuts))
    return Paragraph(
        look, [Run(cell.text[a:b], look._replace(superscript=bool(i % 2))) for i, (a, b) in parts]
    )
