"""A table that opens a page, fitted to the one that ends the page before."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TypeVar

from loader.figures import is_number, is_year
from loader.layout.analysis import PageTable
from loader.layout.segmentation import Segmented
from loader.records.grid import Cell

T = TypeVar("T")

_HEAD_ROWS = 4
_SAME_WIDTH = 0.15  # the share by which the text of two parts of a table may differ in width


def under_stranded_head(before: PageTable, table: PageTable) -> PageTable | None:
    """A page may end with a table's title and head, and leave all its figures to the next.

    None unless `before` is such a head. Its cells take no room on this page.
    """
    head, own = before.segmented, table.segmented
    counting = {cell[:2] for cell in head.cells if cell.text in (str(cell.col), str(cell.col + 1))}
    figures = (c for c in head.cells if is_number(c.text) and not is_year(c.text) and c[:2] not in counting)
    if head.cells[-1].row >= _HEAD_ROWS or any(figures):
        return None
    if _width(head) != _width(own):
        if not (columns := _columns_in(head, own)):
            return None
        head = _renumbered(head, columns, widen=True)
    if [cell.text for cell in own.cells[:2]] == [cell.text for cell in head.cells[:2]]:
        return table
    depth = max(cell.row + cell.rowspan for cell in head.cells)
    lowered = moved(own, depth)
    edge = table.box._replace(bottom=table.box.top)
    boxes = {**dict.fromkeys(head.boxes, edge), **lowered.boxes}
    return table._replace(segmented=replace(lowered, cells=(*head.cells, *lowered.cells), boxes=boxes))


def in_same_columns(before: PageTable, table: PageTable) -> PageTable:
    """A column that is blank on this page still counts, or the later ones would get its heading."""
    own = table.segmented
    headless = any(is_number(c.text) and not is_year(c.text) for c in own.cells if c.col and c.row == 0)
    columns = _columns_in(own, before.segmented) if headless else []
    return table._replace(segmented=_renumbered(own, columns, widen=False)) if columns else table


def moved(table: Segmented, rows: int) -> Segmented:
    return replace(
        table,
        cells=tuple(cell._replace(row=cell.row + rows) for cell in table.cells),
        boxes={(row + rows, col): box for (row, col), box in table.boxes.items()},
        doubts={(row + rows, col): doubt for (row, col), doubt in table.doubts.items()},
    )


def _width(table: Segmented) -> int:
    return max(cell.col + cell.colspan for cell in table.cells)


def _columns_in(narrow: Segmented, wide: Segmented) -> list[tuple[range, int]]:
    """For each column of one table, the columns of the other that it covers, and the one that its text is in.

    Empty unless the other has more columns, and the same edges.
    """
    ours, theirs = narrow.column_lines, wide.column_lines
    slack = _SAME_WIDTH * (theirs[-1] - theirs[0])
    if len(ours) >= len(theirs) or abs(ours[0] - theirs[0]) > slack or ours[-1] > theirs[-1] + slack:
        return []
    middles = [(left + right) / 2 for left, right in pairwise(theirs)]
    columns = []
    for col, (left, right) in enumerate(pairwise([theirs[0], *ours[1:-1], theirs[-1]])):
        covered = [index for index, x in enumerate(middles) if left < x <= right]
        boxes = [narrow.boxes[cell[:2]] for cell in narrow.cells if cell.col == col and cell.colspan == 1]
        if not covered or not boxes:
            return []
        x = sum(box.x0 + box.x1 for box in boxes) / len(boxes) / 2
        columns.append(
            (range(covered[0], covered[-1] + 1), min((abs(middles[i] - x), i) for i in covered)[1])
        )
    return columns


def _renumbered(table: Segmented, columns: Sequence[tuple[range, int]], widen: bool) -> Segmented:
    """A heading is widened over all the columns that it covers. A figure goes to one."""
    spans = [covered if widen else range(own, own + 1) for covered, own in columns]

    def cell_in(cell: Cell) -> Cell:
        first, stop = spans[cell.col].start, spans[cell.col + cell.colspan - 1].stop
        return cell._replace(col=first, colspan=stop - first)

    def keyed(items: Mapping[tuple[int, int], T]) -> dict[tuple[int, int], T]:
        return {(row, spans[col].start): item for (row, col), item in items.items()}

    cells = tuple(map(cell_in, table.cells))
    return replace(table, cells=cells, boxes=keyed(table.boxes), doubts=keyed(table.doubts))
