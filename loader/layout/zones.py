"""Blocks to zones in reading order: the columns of a page, and the bands above and below them."""

from collections.abc import Sequence

from loader.layout.blocks import TextBlock
from loader.layout.geometry import around
from loader.layout.lines import lines_from
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.records.grid import Box

_COLUMN_LINES = 5  # of prose, to make a column of the page


def is_prose(block: TextBlock, settings: Settings) -> bool:
    return len(block.words) >= settings.prose_words or (len(block.words) > 3 and len(block.text) > 35)


def zones_from(blocks: list[TextBlock], ruling: Ruling, settings: Settings) -> list[list[TextBlock]]:
    for stack in sorted(_prose_stacks(blocks, settings), key=len, reverse=True):
        box, em = around(stack), stack[0].size
        for x in (box.x1 + 0.4 * em, box.x0 - 0.4 * em):
            if parts := _cut(blocks, box, x, ruling):
                return [zone for part in parts if part for zone in zones_from(part, ruling, settings)]
    return [blocks] if blocks else []


def _prose_stacks(blocks: Sequence[TextBlock], settings: Settings) -> list[list[TextBlock]]:
    """Runs of long lines, each close under the one before."""
    stacks: list[list[TextBlock]] = []
    recent: list[list[TextBlock]] = []
    for block in sorted((b for b in blocks if is_prose(b, settings)), key=lambda block: block.top):
        recent = [
            stack for stack in recent if block.top - stack[-1].bottom < 2 * settings.line_gap * block.size
        ]
        over = next((stack for stack in recent if abs(stack[-1].x0 - block.x0) < 3 * block.size), None)
        if over is None:
            stacks.append([block])
            recent.append(stacks[-1])
        else:
            over.append(block)
    return [stack for stack in stacks if len(stack) >= 3]


def _cut(blocks: list[TextBlock], prose: Box, x: float, ruling: Ruling) -> list[list[TextBlock]]:
    """Above, left, right and below, if a gutter runs at `x` beside the prose."""
    walls: list[TextBlock | Box] = [*blocks, *ruling.levels]
    walls = [wall for wall in walls if wall.x0 < x < wall.x1]
    middle = (prose.top + prose.bottom) / 2
    top = max((wall.bottom for wall in walls if wall.top < middle), default=float("-inf"))
    bottom = min((wall.top for wall in walls if wall.top >= middle), default=float("inf"))
    parts: list[list[TextBlock]] = [[], [], [], []]
    for block in blocks:
        y = (block.top + block.bottom) / 2
        parts[0 if y < top else 3 if y > bottom else 1 if block.x0 < x else 2].append(block)
    own, other = (parts[1], parts[2]) if prose.x0 < x else (parts[2], parts[1])
    if not other or not _is_column(own):
        return []
    if _is_column(other) or any(not block.words for block in other):  # a block with no words is a table
        return parts
    # Long labels stand level with their values, and long descriptions with their terms.
    beside = lines_from(block for block in other if prose.top <= block.top <= prose.bottom)
    rows = [line for line in beside if line.gaps]
    labelled = sum(not line.blocks[0].figure for line in rows)
    wide = around(other).x1 - around(other).x0 > 0.6 * (prose.x1 - prose.x0)
    return parts if wide and labelled >= 2 and 2 * labelled > len(rows) else []


def _is_column(blocks: list[TextBlock]) -> bool:
    """Whether enough lines of running text fill the width of the blocks."""
    box = around(blocks or [Box(0, 0, 0, 0)])
    full = [b for b in blocks if len(b.words) > 3 and b.x1 - b.x0 > 0.4 * (box.x1 - box.x0)]
    return len(full) >= _COLUMN_LINES and 3 * sum(block.text[0].islower() for block in full) >= len(full)
