"""Tell a table from a chart, a list, a contents page or prose, by the graph and the text of its blocks."""

from collections.abc import Sequence
from itertools import pairwise

from loader.figures import is_number
from loader.layout.blocks import TextBlock, blocks_from
from loader.layout.charts import drawings_in, is_chart
from loader.layout.geometry import area, around, holds
from loader.layout.lines import Line, columns_of, lines_from
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.shapes import BULLET, LEADER, MARK
from loader.layout.zones import is_prose
from loader.records.grid import Box
from loader.records.page import Page

_SAMPLE = 8  # rows whose alignment is looked at
_DENSE = 6  # rows


def objection(page: Page, box: Box, settings: Settings) -> str:
    """What the box holds if that is not a table, or "" if it is one. Any box may be asked about."""
    ruling = Ruling(page.rules)
    blocks = blocks_from((word for word in page.words if holds(box, word)), ruling, settings)
    return objection_to(lines_from(blocks), page, ruling, settings)


def objection_to(lines: Sequence[Line], page: Page, ruling: Ruling, settings: Settings) -> str:
    """The same, for a caller that has the lines already."""
    rows = [line for line in lines if line.gaps]
    if not rows or 2 * sum(any(map(str.isalnum, "".join(b.text for b in r.blocks))) for r in rows[:6]) < len(
        rows[:6]
    ):
        return "text"
    box, em = around(lines), rows[0].size
    divided = sum(ruling.parts(r.gaps[0][0] - 1, r.gaps[-1][1] + 1, (r.top + r.bottom) / 2) for r in rows)
    levels = len(ruling.across(box, box.top - 1.5 * em, box.bottom + 1.5 * em))
    framed = 2 * divided >= len(rows) and levels >= 2
    # The shading of rows marks them out as rules do.
    levels = max(levels, len({round(shade.top) for shade in page.shades if holds(box, shade)}))
    columns = columns_of(lines)
    if not _is_dense(rows, settings) and is_chart(lines, columns, page, ruling, settings):
        return "chart"
    if _is_contents(rows, page) and not framed:
        return "contents"
    if framed and _is_banner(lines, box, ruling):
        return "text"
    if framed:
        if len(rows) > 1 or (
            len(lines) <= settings.label_lines and (len(rows[0].blocks) > 2 or rows[0].has_values)
        ):
            return ""
        return "text"
    valued = sum(row.has_values for row in rows)
    if len(rows) < 4 and any(area(drawing) > 9 * em * em for drawing in drawings_in(box, page)):
        return "chart"
    if len(rows) < 3 and not (levels > 1 and valued and len(rows) == 2):
        wide = all(len(row.gaps) > 1 for row in rows) and valued > 0
        over = sum(
            word.bottom < box.top and word.size > 0.85 * em for word in page.words
        )  # but a running head
        leading = over < 12 and box.top < page.height / 5
        leading = leading and not (page.recognised and len(rows[0].blocks) < 4)  # a scan's running head
        if not (wide and (len(rows) == 2 or (leading and not rows[0].blocks[0].figure))):
            return "text"
    if len(columns) < 2 or _aligned(rows, settings) < settings.aligned_blocks:
        return "scattered text"
    if len(columns) == 2 and _is_marks(columns[0]) and 2 * valued < len(rows):
        return "list"
    unnumbered = not any(is_number(block.text) for row in rows for block in row.blocks[1:])
    if len(columns) == 3 and unnumbered and all(MARK.fullmatch(row.blocks[0].text) for row in rows):
        return "list"
    if 3 * valued < len(rows) and levels < 3:
        wordy = [2 * sum(is_prose(block, settings) for block in column) >= len(column) for column in columns]
        if all(w or _is_marks(column) for w, column in zip(wordy, columns, strict=True)):
            return "prose"
        if len(columns) == 2 and levels < 2 and not all(block.words[0].bold for block in rows[0].blocks):
            return "list"
    return ""


def _is_dense(rows: Sequence[Line], settings: Settings) -> bool:
    """No chart has many labelled rows of figures in columns, whatever is shaded or drawn among them."""
    full = [row for row in rows if row.has_values and len(row.gaps) > 3 and not row.blocks[0].figure]
    return len(full) >= max(_DENSE, len(rows) / 2) and _aligned(full, settings) > 0.9


def _is_banner(lines: Sequence[Line], box: Box, ruling: Ruling) -> bool:
    """A chapter's title in a frame, with its number in a box of its own."""
    blocks = [block for line in lines for block in line.blocks]
    numbers = [block for block in blocks if len(block.text) < 5]
    if (
        len(lines) > 4
        or len(numbers) != 1
        or numbers[0].x0 > box.x0
        or any(len(line.gaps) > 1 for line in lines)
    ):
        return False
    return not any(line.has_values for line in lines) and not ruling.across(box, box.top + 2, box.bottom - 2)


def _is_marks(column: Sequence[TextBlock]) -> bool:
    marks = sum(bool(MARK.fullmatch(b.text) or BULLET.fullmatch(b.text)) or len(b.text) < 3 for b in column)
    return marks >= 0.7 * len(column)


def _aligned(rows: Sequence[Line], settings: Settings) -> float:
    """The share of blocks with an edge or the middle in line with a block of a nearby row."""
    if len(rows) < 2:
        return 1.0
    reach = settings.alignment * rows[0].size
    sample = range(0, len(rows), len(rows) // _SAMPLE + 1)
    found = [
        any(
            abs(b.x1 - o.x1) < reach or abs(b.x0 - o.x0) < reach or abs(b.x0 + b.x1 - o.x0 - o.x1) < 2 * reach
            for row in (*rows[index + 1 : index + 4], *rows[max(0, index - 3) : index])
            for o in row.blocks
        )
        for index in sample
        for b in rows[index].blocks
    ]
    return sum(found) / len(found)


def _is_contents(rows: Sequence[Line], page: Page) -> bool:
    """Titles, each with one page number that is no less than the one before."""
    ends = [row.blocks[-1].text.lstrip(". …") for row in rows]
    pages = [int(end) for end in ends if end.isdecimal() and len(end) < 4]
    if len(pages) < max(2, 0.7 * len(rows)) or 5 * sum(b.figure for r in rows for b in r.blocks[1:-1]) > len(
        rows
    ):
        return False
    if sum(a > b for a, b in pairwise(pages)) > len(pages) // 10:
        return False
    box = around(rows)
    led = any(LEADER.search(word.text) and holds(box, word) for word in page.words)
    numbered = len(pages) > 2 and all(
        MARK.match(row.blocks[0].text) and row.blocks[0].text[0].isdigit() for row in rows[1:]
    )
    return led or numbered or (len(pages) >= 4 and len(pages) >= len(rows) - 1 - len(rows) // 5)
