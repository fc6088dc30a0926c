"""Cell edges to columns and spans. Word gives each row its own edges, and they seldom agree exactly."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from loader.extractors.flowing.model import FlowCell
from loader.records.grid import Cell

_SLIVER = 200  # twips: a blank cell this narrow is left over from dragging a border

Filled = tuple[FlowCell, Cell]


@dataclass(slots=True)
class _Line:
    """Edges that are taken for one line of the grid."""

    low: float
    high: float
    narrowest: float  # of the cells that touch it


def placed(rows: Iterable[Sequence[Filled]]) -> list[Cell]:
    """The cells with text or a span, each with its row, column and spans."""
    joined = [_joined_across(row) for row in rows]
    boxes = [[box for box, _ in row] for row in joined if row]
    column = _without_strays(_columns(box for row in boxes for box in row), boxes)
    cells: list[Cell] = []
    above: dict[int, tuple[int, bool]] = {}  # by column: the index in `cells`, and whether it is a merge
    for number, row in enumerate(joined):
        here = {}
        for box, cell in row:
            col = column[box.left]
            span = column[box.right] - col
            if box.merge == "up" and col in above:
                index, merged = above[col]
                if cells[index].colspan == span and (merged or not cell.text):
                    cells[index] = cells[index]._replace(rowspan=cells[index].rowspan + 1)
                    here[col] = above[col]
                    continue
            here[col] = len(cells), box.merge == "first"
            cells.append(Cell(number, col, cell.text, None, cell.style, 1, span, cell.raised))
        above = here
    return [cell for cell in cells if cell.text or cell.rowspan > 1 or cell.colspan > 1]


def _joined_across(row: Sequence[Filled]) -> list[Filled]:
    """Without slivers and cells merged leftwards, and with edges that only ever increase."""
    joined: list[Filled] = []
    for box, cell in row:
        if joined and box.merge == "left":
            last, kept = joined[-1]
            joined[-1] = last._replace(right=max(last.right, box.right)), kept if kept.text else cell
        elif cell.text or box.right - box.left > _SLIVER:
            left = max(box.left, joined[-1][0].right) if joined else box.left
            if left != box.left or box.right <= left:
                box = box._replace(left=left, right=max(box.right, left + 1))
            joined.append((box, cell))
    return joined


def _columns(boxes: Iterable[FlowCell]) -> dict[float, int]:
    """Closest first, edges are joined while they differ by less than half of any cell beside them."""
    narrowest: dict[float, float] = {}
    for left, right in {(box.left, box.right) for box in boxes}:
        for edge in (left, right):
            narrowest[edge] = min(right - left, narrowest.get(edge, right - left))
    edges = sorted(narrowest)
    ending = {edge: _Line(edge, edge, narrowest[edge]) for edge in edges}  # by either of its outer edges
    joined = set()
    for before, after in sorted(pairwise(edges), key=lambda pair: pair[1] - pair[0]):
        first, second = ending[before], ending[after]
        line = _Line(first.low, second.high, min(first.narrowest, second.narrowest))
        if line.high - line.low < line.narrowest / 2:
            ending[line.low] = ending[line.high] = line
            joined.add(after)
    column, count = {}, -1
    for edge in edges:
        count += edge not in joined
        column[edge] = count
    return column


def _without_strays(column: dict[float, int], rows: Sequence[Sequence[FlowCell]]) -> dict[float, int]:
    """Rows with the most cells have the same columns, even if a border was dragged far in one of them."""
    layouts = Counter(tuple((column[box.left], column[box.right]) for box in row) for row in rows)
    usual = max(layouts, key=lambda layout: (len(layout), layouts[layout]), default=())
    spans = {span for layout in layouts for span in layout}
    strays = {
        max(one, other)
        for layout in layouts
        if len(layout) == len(usual)
        for (_, one), (_, other) in zip(layout[:-1], usual, strict=False)
        if abs(one - other) == 1 and (min(one, other), max(one, other)) not in spans
    }
    renumbered: dict[int, int] = {}
    for line in sorted(set(column.values())):
        previous = renumbered.get(line - 1, -1)
        # Two strays in a row may be the two sides of one cell.
        renumbered[line] = previous if line in strays and line - 1 not in strays else previous + 1
    return {edge: renumbered[line] for edge, line in column.items()}
