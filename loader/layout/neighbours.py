"""Part tables that stand side by side."""

from itertools import pairwise

from loader.layout.blocks import Block
from loader.layout.geometry import around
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
    spanning: list[Box | Block] = [*rules, *lines[0].blocks]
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


def _is_values(column: list[Block]) -> bool:
    return 2 * sum(block.figure for block in column) >= len(column)
