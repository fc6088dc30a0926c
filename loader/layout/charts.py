"""The signs of a chart: drawings, axes, ticks and bars."""

from collections.abc import Sequence
from itertools import pairwise

from loader.figures import is_number
from loader.layout.blocks import TextBlock
from loader.layout.geometry import area, around, holds, shared_area, shared_height, shared_width
from loader.layout.lines import Line
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.records.grid import Box
from loader.records.page import Page, Word

_FEW = 40  # texts in a chart


def is_chart(
    lines: Sequence[Line],
    columns: Sequence[Sequence[TextBlock]],
    page: Page,
    ruling: Ruling,
    settings: Settings,
) -> bool:
    box = around(lines)
    blocks = [block for line in lines for block in line.blocks]
    em = blocks[0].size
    dense = len(columns) > 5 and min(map(len, columns[1:])) > 5  # its shades are a heat map's, not bars
    if (not dense and _has_bars(box, page)) or _is_plot(box, page, ruling, em):
        return True
    if len(columns) == 2 and all(map(_is_axis, columns)):
        return True
    filled = len(columns) > 1 and min(map(len, columns)) >= max(3, 0.5 * len(lines))
    if filled and sum(map(len, columns)) >= 0.7 * len(blocks):
        return False  # full columns outweigh the weaker signs
    if _is_drawn(box, len(blocks), page, em, settings) or any(map(_is_axis, (*columns[:1], *columns[-1:]))):
        return True
    if len(blocks) < _FEW and _is_beside_axis(box, page, em):
        return True
    near = ruling.between(box.top - em, box.bottom + em)
    ticks = sum(rule.x1 - rule.x0 < 0.7 * em and shared_width(rule, box) > 0 for rule in near)
    ink = sum(map(area, blocks)) / (area(box) or 1)
    return ticks > 4 or ink < 0.04 or (ink < 0.25 and _is_axis([b for b in blocks if b.x0 < box.x0 + 3 * em]))


def drawings_in(box: Box, page: Page) -> list[Box]:
    """The drawings in the box, but for a picture behind all the text, which is a background or the scan
    itself.
    """
    return [drawing for drawing in page.drawings if 0 < shared_area(drawing, box) < 0.95 * area(box)]


def _is_drawn(box: Box, blocks: int, page: Page, em: float, settings: Settings) -> bool:
    sides = [(min(d.x1 - d.x0, d.bottom - d.top), d) for d in drawings_in(box, page)]
    covered = sum(shared_area(drawing, box) for side, drawing in sides if side > 2 * em)
    many = sum(side > 0.2 * em for side, _ in sides) > max(8, blocks / 2)
    return many or covered > settings.drawn_area * area(box)


def _is_plot(box: Box, page: Page, ruling: Ruling, em: float) -> bool:
    """A legend or a row of headings in a ruled field that is otherwise given to drawings."""
    if not page.drawings:
        return False
    sides = [rule for rule in ruling.uprights if rule.top < box.top + em and rule.bottom > box.bottom - em]
    left = max((rule for rule in sides if rule.x0 < box.x0 + 1), default=None)
    if left is None:
        return False
    field = around(rule for rule in sides if abs(rule.bottom - left.bottom) < em)
    drawn = sum(holds(field, d) and not holds(box, d) and area(d) > em * em for d in page.drawings)
    return drawn > 0 and area(box) < 0.3 * area(field)


def _is_axis(blocks: Sequence[TextBlock]) -> bool:
    """Numbers that fall by equal steps."""
    digits = ["".join(filter(str.isdecimal, block.text)) for block in blocks if block.figure]
    numbers = [int(text) for text in digits if 0 < len(text) < 12]
    steps = [a - b for a, b in pairwise(numbers)]
    runs = zip(steps, steps[1:], steps[2:], numbers, strict=False)
    return any(a == b == c > 0 and not (a == 1 and first > 1900) for a, b, c, first in runs)


def _is_beside_axis(box: Box, page: Page, em: float) -> bool:
    """The labels of a chart's bars and lines stand to the right of its scale."""
    reach = Box(box.x0 - 30 * em, box.top - 8 * em, box.x1, box.bottom + 8 * em)
    scales: dict[int, list[Word]] = {}
    for word in page.words if page.drawings or page.shades else ():
        if word.text[-1] in "05%" and holds(reach, word):
            scales.setdefault(round(word.x1 / 3), []).append(word)
    for words in scales.values():
        words.sort(key=lambda word: word.top)
        blocks = [TextBlock(*w[:4], w.text, w.size, is_number(w.text), (w,)) for w in words]
        if words[0].top < box.bottom and words[-1].bottom > box.top and _is_axis(blocks):
            return True
    return False


def _has_bars(box: Box, page: Page) -> bool:
    """Filled rectangles of one thickness that start in line and end anywhere."""
    shades = [
        shade for shade in page.shades if shared_width(shade, box) > 0 and shared_height(shade, box) > 0
    ]
    lying: dict[tuple[int, int], set[int]] = {}
    standing: dict[tuple[int, int], set[int]] = {}
    for x0, top, x1, bottom in shades:
        lying.setdefault((round(x0), round((bottom - top) / 2)), set()).add(round(x1 / 2))
        standing.setdefault((round(bottom), round((x1 - x0) / 2)), set()).add(round(top / 2))
    return any(len(ends) >= max(4, len(shades) / 8) for ends in (*lying.values(), *standing.values()))
