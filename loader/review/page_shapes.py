"""What is drawn over a page, in points on the page as displayed."""

from typing import NamedTuple

from loader.extractors.paged import Analysed
from loader.records.grid import Box
from loader.review.reading import Place
from loader.review.roles import Roles


class PageCell(NamedTuple):
    box: Box
    address: str
    role: str
    text: str
    rowspan: int
    colspan: int


class PageShapes(NamedTuple):
    """A line is a box from one of its ends to the other."""

    width: float
    height: float
    areas: list[Box]
    rejected: list[tuple[Box, str]]
    columns: list[tuple[Box, float, int]]  # with the position that a correction would give, and the area
    rows: list[Box]
    cells: list[PageCell]
    bases: list[Box]
    links: list[tuple[float, ...]]  # from a header to its parent


def page_shapes(place: Place, page: Analysed, roles: Roles) -> PageShapes:
    turn, analysis = page.turn, page.analysis

    def shown(*sides: float) -> Box:
        return Box._make(round(side, 1) for side in turn.back().box(sides))

    rejected = [(shown(*box), verdict) for box, verdict in analysis.rejected]
    shapes = PageShapes(turn.width, turn.height, [], rejected, [], [], [], [], [])
    grids = [grid for grid in place.grids if grid.cells]
    for number, (grid, (box, segmented)) in enumerate(zip(grids, analysis.tables, strict=True)):
        xs, ys = segmented.column_lines, segmented.row_lines
        first = grid.cells[0].row - segmented.cells[0].row  # rows are counted on through the page
        shapes.areas.append(shown(*box))
        for line in (shown(x, box.top, x, box.bottom) for x in xs[1:-1]):
            shapes.columns.append((line, line.top if turn.degrees % 180 else line.x0, number))
        shapes.rows.extend(shown(xs[0], y, xs[-1], y) for y in ys[1:-1])
        for cell in grid.cells:
            top, bottom = sorted((ys[cell.row - first], ys[cell.row - first + cell.rowspan]))
            held, address = (
                shown(xs[cell.col], top, xs[cell.col + cell.colspan], bottom),
                grid.address(*cell[:2]),
            )
            role = roles.of(address, cell.row, cell.col)
            shapes.cells.append(PageCell(held, address, role, cell.text, cell.rowspan, cell.colspan))
        for rows, _, base in roles.extents:
            if base and first <= rows.start and rows.stop < first + len(ys):
                x, y = xs[base[1]], ys[base[0] - first]
                top, bottom = ys[rows.start - first], ys[rows.stop - first]
                shapes.bases.extend([shown(xs[0], y, xs[-1], y), shown(x, top, x, bottom)])
    anchors = {cell.address: _anchor(cell, roles) for cell in shapes.cells}
    shapes.links.extend((*anchors[a], *anchors[b]) for a, b in roles.links if a in anchors and b in anchors)
    return shapes


def _anchor(cell: PageCell, roles: Roles) -> tuple[float, float]:
    """A row's is in the margin, further in with each level, so that links do not cross its text."""
    box = cell.box
    if cell.role == "column":
        return round((box.x0 + box.x1) / 2, 1), box.top + 1
    return box.x0 - 14 + 3 * min(roles.levels.get(cell.address, 1), 4), round((box.top + box.bottom) / 2, 1)
