"""Part a table from what stands beside it: another table, or a narrow column of prose."""

from itertools import pairwise
from statistics import median

from loader.layout.blocks import TextBlock
from loader.layout.geometry import around, shared_width
from loader.layout.lines import Line, columns_of, lines_from
from loader.layout.ruling import Ruling
from loader.records.grid import Box


def side_by_side(lines: list[Line], ruling: Ruling) -> list[list[Line]]:
    """Cut where new labels follow values, if the rules stop there or the white space is the widest."""
    columns = columns_of(lines)
    if len(columns) < 4:
        return [lines]
    boxes = [around(column) for column in columns]
    box, em = around(boxes), lines[0].size
    rules = [
        r for r in ruling.between(box.top - 2 * em, box.bottom + 2 * em) if r.x1 > box.x0 and r.x0 < box.x1
    ]
    widths = [right.x0 - left.x1 for left, right in pairwise(boxes)]
    blocks = [block for line in lines for block in line.blocks]
    spanning: list[Box | TextBlock] = [*rules, *lines[0].blocks]
    for index in range(2, len(columns) - 1):
        if not _is_values(columns[index - 1]) or _is_values(columns[index]) or not _is_values(columns[-1]):
            continue
        if 3 * len(columns[index]) < len(columns[index - 1]):
            continue  # a heading centred in a wide column, to the left of its figures
        start, x = boxes[index - 1].x1, boxes[index].x0
        if any(item.x0 < start and x < item.x1 for item in spanning):
            continue
        ruled = any(rule.x1 < x for rule in rules) and any(rule.x0 > start for rule in rules)
        repeated = columns[index][0].text == columns[0][0].text
        if ruled or repeated or (widths[index - 1] == max(widths) and not _is_values(columns[0])):
            middle = (start + x) / 2
            left, right = [b for b in blocks if b.x0 < middle], [b for b in blocks if b.x0 >= middle]
            return [lines_from(left), *side_by_side(lines_from(right), ruling)]
    return [lines]


def without_prose(lines: list[Line]) -> list[Line]:
    """Text that flows round a table is set in its own type, and keeps to its own lines."""
    columns = columns_of(lines)
    if len(columns) < 3:
        return lines
    blocks = [block for line in lines for block in line.blocks]
    for column, others in (columns[0], columns[1:]), (columns[-1], columns[:-1]):
        running = sum(block.text[0].islower() for block in column)
        if len(column) < 4 or 2 * running < len(column) or all(map(_is_values, others)):
            continue
        cells = [block for other in others for block in other]
        level = sum(any(abs(b.bottom - cell.bottom) < 0.1 * b.size for cell in cells) for b in column)
        steps = [lower.top - upper.top for upper, lower in pairwise(column)]
        even = sum(abs(step - median(steps)) < 0.3 for step in steps) > 0.7 * len(steps)
        if 2 * level < len(column) and even and set(map(_type, column)).isdisjoint(map(_type, cells)):
            table = around(cells)
            return lines_from(block for block in blocks if shared_width(block, table) > 0)
    return lines


def _type(block: TextBlock) -> tuple[str, float]:
    return block.words[0].font, block.size


def _is_values(column: list[TextBlock]) -> bool:
    return 2 * sum(block.figure for block in column) >= len(column)
