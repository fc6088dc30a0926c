"""Tables that a frame of rules marks out, wholly or in part."""

from collections.abc import Sequence
from itertools import pairwise

from loader.layout.blocks import TextBlock
from loader.layout.edges import last_line, without_title_and_notes
from loader.layout.geometry import around, holds, merged, shared_height, shared_width
from loader.layout.lines import Line, lines_from
from loader.layout.regions import joined, regions_from
from loader.layout.ruling import RuledFrame, Ruling
from loader.layout.settings import Settings
from loader.layout.zones import is_prose
from loader.records.grid import Box


def framed_lines(
    frame: RuledFrame,
    others: Sequence[RuledFrame],
    blocks: Sequence[TextBlock],
    ruling: Ruling,
    settings: Settings,
) -> list[Line]:
    """The lines in a frame, with a stub, a head or a body that stands outside it."""
    box = frame.box
    inside = [block for block in blocks if holds(box, block)]
    if len(inside) < 2 and not (inside and len(frame.levels) > 1):
        return []
    inside += _open_columns(frame, others, blocks, inside, settings)
    box = around([box, *inside])
    inner = [start for start, _ in merged(((rule.x0, rule.x0) for rule in frame.inner), settings.rule_snap)]
    whole = lines_from(inside)
    lines = without_title_and_notes(whole, inner, ruling, settings)
    if not lines:
        return []
    facing = [other.box for other in others if other is not frame and shared_width(other.box, box) > 0]
    top = max((other.bottom for other in facing if other.bottom <= box.top), default=0.0)
    bottom = min((other.top for other in facing if other.top >= box.bottom), default=float("inf"))
    near = [block for block in blocks if block.x1 > box.x0 and block.x0 < box.x1]
    if lines[0].has_values:
        over = lines_from(block for block in near if top < (block.top + block.bottom) / 2 < box.top)
        lines = _head(over, lines[0], inner) + lines
    under = lines_from(block for block in near if box.bottom < (block.top + block.bottom) / 2 < bottom)
    body = _body(under, box, lines, inner, ruling, settings)
    if body and _has_stub_outside(body, box, blocks):
        return []  # the frame is a part of a head, and white space shows the table better
    return lines + [line for line in whole if line.top > lines[-1].top] + body if body else lines


def _open_columns(
    frame: RuledFrame,
    others: Sequence[RuledFrame],
    blocks: Sequence[TextBlock],
    inside: list[TextBlock],
    settings: Settings,
) -> list[TextBlock]:
    """Labels to the left of a frame that holds only values."""
    box = frame.box
    left = [
        block
        for block in blocks
        if box.top <= (block.top + block.bottom) / 2 <= box.bottom and block.x1 <= box.x0
    ]
    if not left or any(shared_height(other.box, box) > 0 and other.box.x1 <= box.x0 for other in others):
        return []
    rows = lines_from(inside)
    unlabelled = 2 * sum(line.blocks[0].figure for line in rows) > len(rows)
    level = sum(any(abs(block.bottom - line.bottom) < 0.4 * block.size for line in rows) for block in left)
    prose = sum(is_prose(block, settings) for block in left)
    return left if unlabelled and 2 * level > len(left) > 2 * prose else []


def _has_stub_outside(body: list[Line], box: Box, blocks: Sequence[TextBlock]) -> bool:
    if 2 * sum(line.blocks[0].figure for line in body) <= len(body):
        return False
    left = lines_from(b for b in blocks if b.x1 <= box.x0 and body[0].top - 1 <= b.top <= body[-1].bottom)
    return 2 * len(left) > len(body)


def _fits(line: Line, inner: Sequence[float]) -> bool:
    """Whether the line's blocks stand in the frame's columns."""
    crossed = sum(b.x0 + b.size < x < b.x1 - b.size for b in line.blocks[1:] if not b.figure for x in inner)
    return line.is_tabular and 3 * crossed <= len(line.gaps) and line.x1 > inner[0]


def _head(over: list[Line], first: Line, inner: Sequence[float]) -> list[Line]:
    head: list[Line] = []
    for line in reversed(over):
        if first.top - line.bottom > 1.2 * line.size or not _fits(line, inner):
            break
        head.insert(0, first := line)
    return head


def _body(
    under: list[Line],
    box: Box,
    framed: list[Line],
    inner: Sequence[float],
    ruling: Ruling,
    settings: Settings,
) -> list[Line]:
    """The rows under a framed head, or a last row under the last rule."""
    regions = regions_from(under, settings)
    if not regions or not _follows(under[: regions[0].start + 1], box, framed, inner, settings):
        return []
    table, *rest = joined(regions, under, ruling, settings)
    end = last_line(table, under, rest[0].start if rest else len(under), ruling, settings)
    while end < len(under) and _stays_in_columns(under[end], under[end - 1], box, inner, ruling, settings):
        end += 1
    return under[:end]


def _stays_in_columns(
    line: Line, above: Line, box: Box, inner: Sequence[float], ruling: Ruling, settings: Settings
) -> bool:
    """Cells of running text have no white space in common, but they keep to the columns of the head."""
    em = line.size
    if line.top - above.bottom > (settings.row_gap / 2 if line.has_values or not line.gaps else 1.2) * em:
        return False
    if line.x1 < inner[0] or line.is_item or ruling.across(box, above.bottom - 0.3 * em, line.top + 0.3 * em):
        return False
    return not any(block.x0 + em < x < block.x1 - em for block in line.blocks for x in inner)


def _follows(
    lines: list[Line], box: Box, framed: list[Line], inner: Sequence[float], settings: Settings
) -> bool:
    """Whether the lines under a frame, which are labels and then a row, go on with its table."""
    *labels, row = lines
    if not _fits(row, inner) or len(labels) > settings.label_lines or any(line.is_caption for line in labels):
        return False
    if any(b.top - a.bottom > settings.row_gap * row.size for a, b in pairwise(lines)):
        return False
    distance = (lines[0].top - box.bottom) / row.size
    valued = [line for line in framed[1:] if line.has_values]
    labelled = any(line.x0 < inner[0] and not line.blocks[0].figure for line in valued)
    if labelled or len(valued) > 2 or len(framed) > 2 * settings.label_lines:  # it has a body already
        return distance <= 1.2 and len(labels) <= 1 and row.has_values
    if row.has_values:
        return distance <= 1.5 * settings.row_gap
    return distance <= 2 and not any(line.x0 < inner[0] < line.x1 - line.size for line in labels)
