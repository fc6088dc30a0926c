"""A table's area to its cells: phrases, then columns, then the head, then the body's rows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median

from loader.layout.segmentation.body import body_blocks
from loader.layout.segmentation.cells import box_of, cell_of, margins_of
from loader.layout.segmentation.columns import column_lines, place
from loader.layout.segmentation.doubts import doubts_of
from loader.layout.segmentation.frame import ColumnFrame
from loader.layout.segmentation.head import head_blocks, head_length
from loader.layout.segmentation.phrases import PhraseLine, lines_of
from loader.layout.segmentation.rows import rows_of
from loader.layout.segmentation.ruling import ruling_of
from loader.layout.segmentation.words import slope_of
from loader.layout.segmentation.wrapped import whole_in_cells, with_whole_numbers
from loader.layout.settings import Settings
from loader.records.grid import Box, Cell
from loader.records.page import Page
from loader.records.reasons import Doubt


@dataclass(frozen=True, slots=True)
class Segmented:
    cells: tuple[Cell, ...]  # in reading order
    boxes: Mapping[tuple[int, int], Box]  # of each cell's text, by row and column
    column_lines: tuple[float, ...]  # with the outer edges
    row_lines: tuple[float, ...]
    doubts: Mapping[tuple[int, int], Doubt] = field(default_factory=dict)  # by row and column


def segment(page: Page, area: Box, settings: Settings, columns: Sequence[float] = ()) -> Segmented:
    """The cells of the words whose middles lie in `area`. `columns` replace the lines it would find."""
    own = settings.segmentation
    words = [
        word
        for word in page.words
        if area.top <= (word.top + word.bottom) / 2 <= area.bottom
        and area.x0 <= (word.x0 + word.x1) / 2 <= area.x1
        and word.text.strip()
    ]
    if not words:
        return Segmented((), {}, (), ())
    em = median(word.size or word.bottom - word.top for word in words) or 1.0
    slope = slope_of(words, em)
    if slope:
        words = [word._replace(**_tilted(Box(*word[:4]), -slope, area)._asdict()) for word in words]
        page = replace(page, rules=tuple(_tilted(rule, -slope, area) for rule in page.rules))
    x0, top, x1, bottom = zip(*(word[:4] for word in words), strict=True)
    box = Box(min(x0), min(top), max(x1), max(bottom))
    ruling = ruling_of(page, words, box, em, own)
    lines = lines_of(whole_in_cells(words, ruling, own.cell_padding), ruling, em, own)
    if not lines:
        return Segmented((), {}, (), ())
    given = sorted({x for x in columns if box.x0 < x < box.x1})
    inner = given if columns else column_lines(lines, ruling, box, em, own)
    frame = ColumnFrame(place(lines, inner, ruling, box, em), ruling, em, own)
    lines = with_whole_numbers(lines, frame)
    length = head_length(lines, frame)
    head, cuts = head_blocks(lines[:length], frame)
    rows = rows_of(lines[length:], frame)
    body = body_blocks(rows, len(cuts) + 1 if head else 0, frame)
    margins = margins_of(body, frame)
    blocks = sorted(head + body, key=lambda block: (block.row, block.first))
    boxes = {(block.row, block.first): box_of(block) for block in blocks}
    bands = [lines[:length], *rows] if head else rows
    cuts += [_row_line(upper[-1], lower[0], frame) for upper, lower in pairwise(bands)]
    return Segmented(
        tuple(cell_of(block, margins, frame) for block in blocks),
        {key: _tilted(held, slope, area) for key, held in boxes.items()} if slope else boxes,
        tuple(frame.columns.lines),
        (box.top, *cuts, box.bottom),
        doubts_of(head, body, frame),
    )


def _row_line(upper: PhraseLine, lower: PhraseLine, frame: ColumnFrame) -> float:
    rules = frame.rules_between(upper, lower)
    return rules[0].at if rules else (upper[0].y + lower[0].y) / 2


def _tilted(box: Box, slope: float, area: Box) -> Box:
    """The box moved as a small turn about the middle of the area would move it."""
    dx = -slope * (box.top + box.bottom - area.top - area.bottom) / 2
    dy = slope * (box.x0 + box.x1 - area.x0 - area.x1) / 2
    return Box(box.x0 + dx, box.top + dy, box.x1 + dx, box.bottom + dy)
