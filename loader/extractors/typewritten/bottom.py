"""Where a table ends: from its first row of figures down to its last, and its closing rule."""

import re

from loader.extractors.typewritten.kinds import (
    GAP_LINES,
    is_plain_row,
    is_prose,
    numbers_columns,
    runs_like_years,
)
from loader.extractors.typewritten.lines import Lines, TypedLine
from loader.extractors.typewritten.spans import Span

_NOTE = re.compile(r" *(?:\(?\d{1,2}[)/]|\*+\)?) ?[^\W\d]")


def find_end(lines: Lines, first: int, frame: Span, stub_end: int, ruled: bool) -> int:
    """The first line after the table."""
    return _closed(lines, _last_row(lines, first, frame, stub_end, ruled) + 1, frame)


def _last_row(lines: Lines, first: int, frame: Span, stub_end: int, ruled: bool) -> int:
    last, texts = first, 0
    for y in range(first + 1, len(lines)):
        line = lines[y]
        if _goes_on(line, lines[last], lines[last + 1 : y], frame):
            if y > last + 1 and _parts_tables(lines[last + 1 : y + 1], frame, stub_end, ruled):
                break
            last, texts = y, 0
        elif (texts := texts + bool(line.text)) > GAP_LINES or y - last > 5 * GAP_LINES:
            break
    return last


def _goes_on(line: TypedLine, row: TypedLine, gap: Lines, frame: Span) -> bool:
    """Whether a line is the next row. One that might be a head must follow closely."""
    if line.is_row:
        rules = sum(between.rules_off(frame) for between in gap)
        close = rules < 2 and all(between.bars or between.is_rule for between in gap)
        return close or is_plain_row(line) or not (runs_like_years(line) or numbers_columns(line))
    if len(line.bars) > 1 and line.bars == row.bars and len(line.phrases) > 1:
        return not gap or not row.is_row
    if gap or not line.pieces or not (line.is_columnar or line.pieces[-1].is_figure):
        return False
    last = line.pieces[-1].span
    is_alone = len(line.pieces) == 1 and last.start > frame.centre
    return is_alone or any(last.end == figure.span.end for figure in row.figures)


def _parts_tables(lines: Lines, frame: Span, stub_end: int, ruled: bool) -> bool:
    """Whether the lines up to the next row of figures hold notes, prose or another head."""
    gap = lines[:-1]
    rules = [y for y, line in enumerate(gap) if line.rules_off(frame)]
    blank = [y for y, line in enumerate(gap) if line.is_blank]
    loose = [y for y, line in enumerate(gap) if line.pieces and not line.bars]
    prose = [y for y in loose if is_prose(gap[y], frame, stub_end)]
    if any(_NOTE.match(gap[y].text) for y in loose if rules and y > rules[0]):
        return True
    if prose and (len(prose) > 2 or (blank and (len(prose) > 1 or prose[-1] < blank[-1] or rules))):
        return True
    headers = [y for y, line in enumerate(gap) if line.is_columnar and line.phrases[-1].end > stub_end]
    if rules:
        opened = len(rules) > 1 and rules[-1] == len(gap) - 1 and any(y < rules[-1] for y in blank)
        if opened and not is_plain_row(lines[-1]):
            return True
        above_rule = [y for y in headers if y < rules[-1]]
        return bool(above_rule and (blank or len(rules) > 2 or (loose and loose[0] < above_rule[0])))
    if any(map(runs_like_years, gap)) and blank:
        return True
    return not ruled and bool(blank and headers) and blank[0] < headers[-1]


def _closed(lines: Lines, end: int, frame: Span) -> int:
    """The end of a table whose last row of figures ends at `end`: after its bottom rule, if it has one."""
    after = lines[end : end + GAP_LINES // 2]
    for y, line in enumerate(after):
        if line.rules_off(frame):
            opens_next = y and any(below.is_columnar for below in after[y + 1 : y + 2])
            return end if opens_next and not after[y - 1].bars else end + y + 1
        if (line.pieces and y and after[y - 1].is_blank) or _NOTE.match(line.text):
            break
    return end + next((y for y, line in enumerate(after) if not line.bars), 0)
