"""Where a table begins and ends: the lines around its regions that still belong to it."""

from collections.abc import Sequence
from itertools import pairwise

from loader.figures import is_year
from loader.layout.geometry import around
from loader.layout.lines import Line
from loader.layout.regions import LineRange, crosses
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.zones import is_prose


def first_line(
    table: LineRange, lines: Sequence[Line], floor: int, ruling: Ruling, settings: Settings
) -> int:
    """Take in spanning heads and the first lines of wrapped ones, but no title."""
    box, start = table.box, table.start
    stub = table.gaps[0][0]
    loose = start
    headed = not lines[start].has_values
    for index in range(start - 1, max(floor, start - settings.label_lines) - 2, -1):
        below = lines[index + 1]
        above = (lines[index].top + lines[index].bottom) / 2 if index >= 0 else 0.0
        if ruling.across(box, max(above, below.top - 1.5 * below.size), below.top + 0.4 * below.size):
            if headed or index + 1 < start:
                return index + 1
            headed = True
        if index < floor:
            break
        line = lines[index]
        distance = (below.top - line.bottom) / line.size
        if not headed and index + 1 == start and distance < settings.row_gap and _is_years(line, stub):
            loose = index
            continue
        from_stub = line.x0 < stub and crosses(line, table.gaps)
        if line.is_caption and loose == index + 1 < start and distance < settings.line_gap:
            return loose + 1  # that was the rest of the caption
        if line.is_caption or distance > 2 or from_stub or line.size > 1.25 * lines[start].size:
            break
        centred = abs(line.x0 + line.x1 - box.x0 - box.x1) < max(2 * line.size, (box.x1 - box.x0) / 8)
        over_values = (
            line.x0 > stub
            and line.x1 < box.x1 + 2 * line.size
            and not (centred and len(line.blocks[0].words) > 1)
        )
        # In a loosely set table, a spanning head stands as far from the next line as its rows do.
        flush = any(abs(line.x0 - block.x0) < 1 for block in below.blocks if block.x0 > stub)
        spacing = (lines[start + 1].top - lines[start].bottom) / line.size if start + 1 < table.end else 0.0
        reach = max(1.5 * settings.line_gap, spacing + 0.2 if flush and over_values else 0.0)
        if loose == index + 1 and distance < reach and (over_values or not headed):
            loose = index
    return loose


def _is_years(line: Line, stub: float) -> bool:
    """Headings such as `2019 г.` may stand so close that they pass for one text."""
    words = [word for block in line.blocks for word in block.words if word.x0 > stub]
    return sum(is_year(word.text) for word in words) >= max(3, len(words) / 3)


def last_line(
    table: LineRange, lines: Sequence[Line], ceiling: int, ruling: Ruling, settings: Settings
) -> int:
    """Take in the rest of wrapped cells and rows without values, but no note. Gives the end of a slice."""
    box, end = table.box, table.end
    loose = end
    for index in range(end, min(ceiling, end + settings.label_lines) + 1):
        above = lines[index - 1]
        below = (lines[index].top + lines[index].bottom) / 2 if index < len(lines) else float("inf")
        top, bottom = above.bottom - 0.4 * above.size, min(below, above.bottom + 1.5 * above.size)
        if ruling.across(box, top, bottom):
            return index
        if index == ceiling:
            break
        line = lines[index]
        distance = (line.top - above.bottom) / line.size
        if crosses(line, table.gaps) or distance > 1.5 or line.is_item or line.size < 0.93 * above.size:
            break
        block = line.blocks[0]
        wrapped = block.text[0].islower() or line.x0 > table.gaps[0][0]
        wrapped = wrapped or (index == end and _ends_label(line, lines[table.start : end], table))
        if loose == index and distance < settings.line_gap and wrapped and not block.words[0].raised:
            loose = index + 1
    return loose


def _ends_label(line: Line, rows: Sequence[Line], table: LineRange) -> bool:
    """Where most rows have a line of their label under their figures, so has the last."""
    last = rows[-1]
    if abs(line.x0 - last.x0) > 1 or line.x1 > table.gaps[0][1] or ":" in line.blocks[0].text:
        return False
    near = line.size / 2
    hanging = sum(a.has_values and not b.gaps and b.top - a.bottom < near for a, b in pairwise(rows))
    return line.top - last.bottom < near and hanging > max(2, 0.7 * table.valued)


def without_title_and_notes(
    lines: list[Line], inner: Sequence[float], ruling: Ruling, settings: Settings
) -> list[Line]:
    """Drop the lines at each end of a frame that none of its uprights, at `inner`, divides."""

    def undivided(line: Line) -> bool:
        y = (line.top + line.bottom) / 2
        is_note = (
            not line.has_values and sum(len(block.words) for block in line.blocks) > 2 and _is_marked(line)
        )
        return (is_note or not line.is_tabular) and not ruling.parts(min(inner) - 1, max(inner) + 1, y)

    start = next((i for i, line in enumerate(lines) if not undivided(line)), len(lines))
    end = next((i for i in range(len(lines), start, -1) if not undivided(lines[i - 1])), start)
    titled = any(line.is_caption or is_prose(line.blocks[0], settings) for line in lines[:start])
    return lines[start if titled else 0 : end]


def _is_marked(line: Line) -> bool:
    first = line.blocks[0].words[0]
    return first.text[0].isdigit() and first.text.endswith(")")


def without_preamble(lines: list[Line], ruling: Ruling) -> list[Line]:
    """Drop short lines at the left, such as `Year   2020`, that white space or a rule parts from the head."""
    box = around(lines)
    head = next((i for i, line in enumerate(lines[:8]) if line.x1 > (box.x0 + box.x1) / 2), 0)
    if not head or lines[head].has_values or not any(line.gaps for line in lines[:head]):
        return lines
    above, first = lines[head - 1], lines[head]
    ruled = ruling.across(box, above.bottom - 0.3 * above.size, first.top + 0.3 * first.size)
    apart = ruled or first.top - above.bottom > first.size
    return lines[head:] if apart and all(line.x0 < box.x0 + line.size for line in lines[:head]) else lines


def without_heading(lines: list[Line], before: Line | None, ruling: Ruling) -> list[Line]:
    """Drop a first line of two texts that a rule parts from the head: a title's end, or a running head.

    `before` is the line over them all.
    """
    first, box = lines[0], around(lines)
    head = next((i for i, line in enumerate(lines[1:6], 1) if line.gaps or line.x0 > first.blocks[0].x1), 0)
    if not head or len(first.blocks) > 2 or first.x0 > box.x0 + 2 * first.size or lines[head].has_values:
        return lines
    if len(lines) - head < 3 or max(len(line.gaps) for line in lines[head:]) < 3:
        return lines
    ends_title = before is not None and before.is_caption and first.top - before.bottom < 0.5 * first.size
    wordy = len(first.blocks[0].words) > 3
    rules = ruling.across(box, (first.top + first.bottom) / 2, lines[1].top + 0.4 * first.size, 0.55)
    whole = any(rule.x0 < box.x0 + first.size for rule in rules)
    framed = ruling.across(box, first.top - first.size, first.top + 0.4 * first.size)
    walled = ruling.parts(box.x0 + first.size, box.x1 - first.size, (first.top + first.bottom) / 2)
    if rules and not (walled or framed) and (ends_title or (wordy and whole and first.gaps)):
        return lines[head:]
    return lines
