"""The rows of a table's body to its cells, with the spans that rules and centring tell."""

from itertools import pairwise

from loader.layout.segmentation.frame import CellDraft, ColumnFrame
from loader.layout.segmentation.groups import span_groups
from loader.layout.segmentation.rows import Row


def body_blocks(rows: list[Row], start: int, frame: ColumnFrame) -> list[CellDraft]:
    """`start` is the number of the first row."""
    grid = [_blocks(row, start + index) for index, row in enumerate(rows)]
    for index, blocks in enumerate(grid):
        if len(blocks) == 1 and _breaks_rules(rows, index, frame):
            blocks[0].first, blocks[0].last = 0, len(frame.columns) - 1
        elif len(blocks) < len(frame.columns):
            _widen(blocks, frame)
    _span_rows(grid, rows, start, frame)
    span_groups(grid, frame)
    return [block for blocks in grid for block in blocks if block.phrases]


def _blocks(row: Row, number: int) -> list[CellDraft]:
    blocks: list[CellDraft] = []
    for phrase in sorted((phrase for line in row for phrase in line), key=lambda phrase: phrase.first):
        if blocks and phrase.first <= blocks[-1].last:
            blocks[-1].phrases.append(phrase)
            blocks[-1].last = max(blocks[-1].last, phrase.last)
        else:
            blocks.append(CellDraft([phrase], phrase.first, phrase.last, number, number))
    return blocks


def _breaks_rules(rows: list[Row], index: int, frame: ColumnFrame) -> bool:
    """Whether the upright rules of the rows below stop for this one."""
    whole = 0, len(frame.columns) - 1
    below = (row[0][0] for row in rows[index + 1 : index + 3])
    return frame.walls(rows[index][0][0]) == whole and any(frame.walls(p) != whole for p in below)


def _widen(blocks: list[CellDraft], frame: ColumnFrame) -> None:
    """A cell reaches to the rules beside it; a cut-in lies across all columns of values."""
    width = len(frame.columns)
    for block in blocks:
        phrase = block.phrases[0]
        if phrase.value:
            continue
        first, last = frame.walls(phrase)
        alone = not any(first <= other.first <= last for other in blocks if other is not block)
        if alone and 0 < last - first < width - 1 and frame.is_drawn(last):
            block.first, block.last = min(first, block.first), max(last, block.last)
        elif len(blocks) == 1 and block.last and last - first == width - 1:
            middle = (frame.columns.lines[1] + frame.columns.lines[-1]) / 2
            if block.first < block.last or abs(phrase.x - middle) < 2 * frame.em:
                block.first, block.last = min(block.first, 1), width - 1


def _span_rows(grid: list[list[CellDraft]], rows: list[Row], start: int, frame: ColumnFrame) -> None:
    """A rule that stops short of a column leaves one cell there."""
    covers = [
        set(frame.covered(rules)) if rules else set()
        for rules in (frame.rules_between(a[-1], b[0]) for a, b in pairwise(rows))
    ]
    for col in set().union(*covers):
        top = 0
        for index, covered in enumerate([*covers, {col}]):
            if covered and col not in covered:
                continue
            closed = col in covered and (top == 0 or col in covers[top - 1])
            if index > top and closed:
                _merge(grid[top : index + 1], col, start + top, frame)
            top = index + 1


def _merge(rows: list[list[CellDraft]], col: int, top: int, frame: ColumnFrame) -> None:
    blocks = [block for row in rows for block in row if block.first <= col <= block.last and block.phrases]
    if not blocks or blocks[0].first != col:
        return
    head = blocks[0]
    if any(b.first <= head.last and b.first > col and b.phrases for row in rows for b in row):
        return
    if col and head.phrases[0].value and len(rows) > 2 and head.row in (top, top + len(rows) - 1):
        return  # the only figure of a column that is still empty
    for upper, lower in pairwise(blocks):
        above, below = upper.phrases[-1], lower.phrases[0]
        apart = below.top - above.bottom > frame.settings.line_gap * frame.em
        if apart or above.figure or below.figure or (lower.first, lower.last) != (col, head.last):
            return
    for block in blocks[1:]:
        head.phrases += block.phrases
        block.phrases = []
    head.row, head.last_row = top, top + len(rows) - 1
