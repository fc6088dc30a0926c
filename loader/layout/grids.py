"""Analysed pages to Grids."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain

from loader.layout.analysis import Analysis, PageTable
from loader.layout.continued import in_same_columns, moved, under_stranded_head
from loader.layout.paragraphs import Paragraph
from loader.layout.running import signature
from loader.records.grid import PAGE_BREAK, Box, Cell, Grid, Recognition
from loader.records.page import Word
from loader.text import tidy

_MOST_BLANK = 9
_REMEMBERED = 16
_NEARBY = 2  # pages each way in which a running head is looked for, as left and right pages may differ


def grids_from(analyses: Iterable[Analysis]) -> Iterator[Grid]:
    """One Grid a table, with the paragraphs since the last. A Grid with no cells carries findings alone."""
    held: list[Grid] = []  # the last table, which gets the closing paragraphs, and the findings after it
    paragraphs: list[Cell] = []
    row = 0
    last: PageTable | None = None
    for analysis, running in _with_running_heads(analyses):
        place, findings, first_row = str(analysis.number), analysis.findings, 0
        texts = tuple(filter(None, (tidy(each.cell.text) for each in (*analysis.heads, *running))))
        bottom = None
        for item in _body(analysis, running, not held or not held[0].cells):
            if isinstance(item, PageTable):
                before, last = last, item
                if before and not paragraphs and held[0].place == str(analysis.number - 1):
                    if len(held) == 1 and (whole := under_stranded_head(before, item)):
                        head = held.pop()
                        item, paragraphs, findings = whole, list(head.above), (*head.findings, *findings)
                        last = item
                    elif (fitted := in_same_columns(before, item)) is not item:
                        item, last = fitted, before  # whose columns the next page has too
                yield from held
                grid = _grid(place, item, first_row, analysis.recognised)
                held = [replace(grid, above=tuple(paragraphs), findings=findings, running=texts)]
                first_row = max(cell.row + cell.rowspan for cell in grid.cells)
                paragraphs, findings, row = [], (), 0
            else:
                # Skipped rows stand for blank lines, as in a flowing document.
                white = 0.0 if bottom is None else (item.box.top - bottom) / (item.cell.style.size or 1)
                row += min(max(int(white / 1.2), 0), _MOST_BLANK)
                paragraphs.append(item.cell._replace(row=row))
                row += 1
            bottom = item.box.bottom
        if paragraphs:
            paragraphs.append(Cell(row, 0, PAGE_BREAK))
            row += 1
        if findings:
            held.append(Grid(place, (), findings=findings))
    if held and held[0].cells:
        held[0] = replace(held[0], below=tuple(paragraphs[:-1]))
    yield from held


def _body(analysis: Analysis, running: Sequence[Paragraph], is_first: bool) -> list[Paragraph | PageTable]:
    """The page without its running heads. One that is all the first table has over it is its title."""
    boxes = {paragraph.box for paragraph in running}
    items = [item for item in analysis.items if item.box not in boxes]
    if not is_first or not items or not isinstance(items[0], PageTable):
        return items
    return [*(each for each in running if each in analysis.items and each.box.top < items[0].box.top), *items]


def _grid(place: str, table: PageTable, first_row: int, recognised: Sequence[Word]) -> Grid:
    own = moved(table.segmented, first_row) if first_row else table.segmented
    grid = Grid(place, own.cells, box=table.box, boxes=own.boxes, doubts=own.doubts)
    return _as_recognised(grid, recognised) if recognised else grid


def _as_recognised(grid: Grid, words: Sequence[Word]) -> Grid:
    """A cell is as sure as its least sure word. Its box goes back to where it stands on the scan."""
    middles = [((w.x0 + w.x1) / 2, (w.top + w.bottom) / 2, w) for w in words]
    boxes, confidences = {}, {}
    for at, (x0, top, x1, bottom) in grid.boxes.items():
        own = [word for x, y, word in middles if top <= y <= bottom and x0 <= x <= x1]
        across, down = own[0].drift if own else (0, 0)
        boxes[at] = Box(x0 + across, top + down, x1 + across, bottom + down)
        least = min((word.confidence for word in own), default=0.0)
        doubtful = not own or any(word.doubtful for word in own)
        confidences[at] = Recognition(round(least, 3), doubtful, own[0].rivals if len(own) == 1 else ())
    return replace(grid, boxes=boxes, confidences=confidences)


def _with_running_heads(analyses: Iterable[Analysis]) -> Iterator[tuple[Analysis, list[Paragraph]]]:
    window: deque[Analysis | None] = deque([None] * 2 * _NEARBY, maxlen=2 * _NEARBY + 1)
    known: deque[Paragraph] = deque(
        maxlen=_REMEMBERED
    )  # running heads seen over something other than a table
    for ahead in chain(analyses, [None] * _NEARBY):
        window.append(ahead)
        if page := window[_NEARBY]:
            nearby = [m for other in window if other and other is not page for m in other.marginal]
            running = []
            for paragraph, over_table in page.marginal:
                if any(_same(paragraph, other) for other in known):
                    running.append(paragraph)
                elif any(_same(paragraph, m.paragraph) and not (over_table and m.over_table) for m in nearby):
                    running.append(paragraph)
                    known.append(paragraph)
            yield page, running


def _same(one: Paragraph, other: Paragraph) -> bool:
    return abs(one.box.top - other.box.top) < one.cell.style.size and signature(one) == signature(other)
