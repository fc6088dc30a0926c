"""Finding the tables among the lines: a first row of figures, the head above it, the rows below."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from loader.extractors.typewritten.lines import Line
from loader.extractors.typewritten.spans import Span, hull

_HEAD_LINES = 30  # the tallest head
_GAP_LINES = 14  # the most lines of text between two rows of figures, or under the head
_NOTE = re.compile(r" *(?:\(?\d{1,2}[)/]|\*+\)?) ?[^\W\d]")

Lines = Sequence[Line]


@dataclass(slots=True)
class Region:
    start: int
    end: int
    head: list[Line]
    body: list[Line]
    frame: Span  # from the table's left edge to its right


def find_regions(lines: Lines) -> Iterator[Region]:
    held: Region | None = None
    y = 0
    while y < len(lines):
        floor = held.end if held else 0
        if not _opens(lines, y, floor):
            y += 1
            continue
        region = _region(lines, y, floor)
        y = region.end
        if held and _repeats_head(held, region, lines):
            held.body += region.body
            held.end = region.end
        elif _is_table(region):
            if held:
                yield held
            held = region
    if held:
        yield held


def _opens(lines: Lines, y: int, floor: int) -> bool:
    line = lines[y]
    if _is_plain_row(line):
        # Ages or sizes that head the columns have no label, and a rule under them.
        unlabelled = line.pieces[0].is_figure and line.pieces[0].span.start > line.span.end / 5
        return not (unlabelled and any(below.is_rule for below in lines[y + 1 : y + 3]))
    # Words, or figures that look like years, are a row only under a closed head with nothing better to come.
    if not (line.is_row or (line.bars and len(line.phrases) > 1)) or y - floor < 3 or _numbers_columns(line):
        return False
    if not lines[y - 1].rules_off(line.span) or not any(a.is_columnar for a in lines[max(y - 3, floor) : y]):
        return False
    return not any(map(_is_plain_row, lines[y + 1 : y + _HEAD_LINES]))


def _is_plain_row(line: Line) -> bool:
    """A row of figures that cannot be a row of headers."""
    values = [figure for figure in line.figures if not figure.is_year and re.search(r"\d", figure.text)]
    if not line.is_row or not values or _numbers_columns(line):
        return False
    return not (_runs_like_years(line) or all(re.fullmatch(r"\d+-\d+|\(\d\)|\d[)/]", v.text) for v in values))


def _numbers_columns(line: Line) -> bool:
    texts = [piece.text.strip("()") for piece in line.pieces]
    numbers = [int(text) for text in texts[1:] if text.isdecimal() and len(text) < 3]
    counted = len(numbers) >= max(len(texts) - 3, 2) and all(b == a + 1 for a, b in pairwise(numbers))
    return counted and len(texts[0]) == 1


def _runs_like_years(line: Line) -> bool:
    years = [int(piece.text[:4]) for piece in line.pieces if piece.is_year]
    steps = [abs(b - a) for a, b in pairwise(years)]
    return bool(steps) and max(steps) <= 10 and len(years) >= len(line.figures) - 1


def _region(lines: Lines, first: int, floor: int) -> Region:
    sample = [line for line in lines[first : first + 6] if line is lines[first] or line.is_row]
    frame = hull(line.span for line in sample)
    stub_end = min(piece.span.start for line in sample for piece in line.figures or line.pieces[1:])
    start, split = _ruled_head(lines, first, floor, frame, stub_end) or _open_head(
        lines, first, floor, frame, stub_end
    )
    frame = hull([frame, *(line.span for line in lines[start:split] if line.text)])
    ruled = any(line.is_rule for line in lines[start:split])
    end = _closed(lines, _last_row(lines, first, frame, stub_end, ruled) + 1, frame)
    frame = hull(line.span for line in lines[start:end] if line.text)
    return Region(start, end, list(lines[start:split]), list(lines[split:end]), frame)


def _ruled_head(lines: Lines, first: int, floor: int, frame: Span, stub_end: int) -> tuple[int, int] | None:
    """Where a head begins and ends, if a rule closes it."""
    above = range(first - 1, max(floor, first - _GAP_LINES) - 1, -1)
    rules = [y for y in above if lines[y].rules_off(frame)]
    # A cut-in may have rules of its own, between the head and the first row.
    for bottom in rules:
        if any(_is_prose(line, frame, stub_end) and not line.bars for line in lines[bottom:first][2:]):
            return None
        top = _top_rule(lines, bottom, floor, frame, stub_end)
        band = lines[top:bottom]
        last = next((y for y in range(bottom - 1, top - 1, -1) if lines[y].rules_off(frame)), top)
        if any(line.is_columnar for line in lines[last:bottom]):
            return top, bottom + 1
        if not band and (start := _head_start(lines, bottom, floor, frame, stub_end)) < bottom:
            return start, bottom + 1
    return None


def _top_rule(lines: Lines, bottom: int, floor: int, frame: Span, stub_end: int) -> int:
    top = bottom
    for y in range(bottom - 1, max(floor, bottom - _HEAD_LINES) - 1, -1):
        line = lines[y]
        if line.rules_off(frame):
            band = lines[y + 1 : top]
            if not any(inner.is_columnar for inner in band) and any(inner.is_blank for inner in band):
                break
            top = y
        elif line.is_page_break or (not line.bars and _is_prose(line, frame, stub_end)):
            break
    if top < bottom and top > floor and lines[top - 1].bars:  # an upper tier with no rule over it
        return _head_start(lines, top, floor, frame, stub_end)
    return top


def _open_head(lines: Lines, first: int, floor: int, frame: Span, stub_end: int) -> tuple[int, int]:
    """A head with no rule under it ends at the nearest line that is set in columns."""
    for y in range(first - 1, max(floor, first - _GAP_LINES // 2) - 1, -1):
        line = lines[y]
        if _is_prose(line, frame, stub_end) or line.is_page_break:
            break
        if line.is_columnar or line.is_rule or _is_last_header_line(lines, y, floor, stub_end):
            start = _head_start(lines, y + 1, floor, frame, stub_end)
            if any(above.pieces for above in lines[start : y + 1]):
                return start - (start > floor and lines[start - 1].rules_off(frame)), y + 1
            break
    while first > floor and lines[first - 1].pieces and lines[first - 1].span.end < stub_end:
        first -= 1
    return first, first


def _is_last_header_line(lines: Lines, y: int, floor: int, stub_end: int) -> bool:
    """One header may be a line longer than the others; years may stand a single space apart."""
    line = lines[y]
    if not line.pieces or line.span.start < stub_end - 4:
        return False
    hangs = y > floor and any(line.span.lines_up(phrase) for phrase in lines[y - 1].phrases[1:])
    return len(line.pieces) > 1 and line.pieces[0].is_figure or (hangs and not lines[y - 1].is_row)


def _head_start(lines: Lines, end: int, floor: int, frame: Span, stub_end: int) -> int:
    """The first line of a head that has no rule over it."""
    start = end
    for y in range(end - 1, max(floor, end - _HEAD_LINES) - 1, -1):
        line, apart = lines[y], start - y > 1
        over_figures = line.span.start >= stub_end - 6 and line.span.start > frame.start
        if line.is_page_break or line.rules_off(frame) or (line.is_blank and apart):
            break
        if line.is_blank:
            continue
        if line.is_rule or (line.is_columnar and (over_figures or not apart)) or (line.bars and not apart):
            start = y
        elif apart or not (over_figures or (y > floor and lines[y - 1].is_columnar)):
            break
        elif lines[y + 1].is_rule and y + 1 < end - 1 or not _is_caption(line, frame):
            start = y
        else:
            break
    return start


def _is_caption(line: Line, frame: Span) -> bool:
    """A title centred on the table, or a unit in brackets at its right edge."""
    is_unit = line.text.lstrip().startswith("(") and line.span.end >= frame.end
    return is_unit or abs(line.span.centre - frame.centre) <= 1.5


def _is_prose(line: Line, frame: Span, stub_end: int) -> bool:
    """It runs from the left edge over the columns of figures."""
    if not line.pieces or line.is_columnar or line.span.start > frame.start + 6:
        return False
    return line.span.end > max(stub_end + 4, frame.centre) and len(line.ink.split()) > 4


def _last_row(lines: Lines, first: int, frame: Span, stub_end: int, ruled: bool) -> int:
    last, texts = first, 0
    for y in range(first + 1, len(lines)):
        line = lines[y]
        if _goes_on(line, lines[last], lines[last + 1 : y], frame):
            if y > last + 1 and _parts_tables(lines[last + 1 : y + 1], frame, stub_end, ruled):
                break
            last, texts = y, 0
        elif (texts := texts + bool(line.text)) > _GAP_LINES or y - last > 5 * _GAP_LINES:
            break
    return last


def _goes_on(line: Line, row: Line, gap: Lines, frame: Span) -> bool:
    """Whether a line is the next row. One that might be a head must follow closely."""
    if line.is_row:
        rules = sum(between.rules_off(frame) for between in gap)
        close = rules < 2 and all(between.bars or between.is_rule for between in gap)
        return close or _is_plain_row(line) or not (_runs_like_years(line) or _numbers_columns(line))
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
    prose = [y for y in loose if _is_prose(gap[y], frame, stub_end)]
    if any(_NOTE.match(gap[y].text) for y in loose if rules and y > rules[0]):
        return True
    if prose and (len(prose) > 2 or (blank and (len(prose) > 1 or prose[-1] < blank[-1] or rules))):
        return True
    headers = [y for y, line in enumerate(gap) if line.is_columnar and line.phrases[-1].end > stub_end]
    if rules:
        opened = len(rules) > 1 and rules[-1] == len(gap) - 1 and any(y < rules[-1] for y in blank)
        if opened and not _is_plain_row(lines[-1]):
            return True
        above_rule = [y for y in headers if y < rules[-1]]
        return bool(above_rule and (blank or len(rules) > 2 or loose and loose[0] < above_rule[0]))
    if any(map(_runs_like_years, gap)) and blank:
        return True
    return not ruled and bool(blank and headers) and blank[0] < headers[-1]


def _closed(lines: Lines, end: int, frame: Span) -> int:
    """The end of a table whose last row of figures ends at `end`: after its bottom rule, if it has one."""
    after = lines[end : end + _GAP_LINES // 2]
    for y, line in enumerate(after):
        if line.rules_off(frame):
            opens_next = y and any(below.is_columnar for below in after[y + 1 : y + 2])
            return end if opens_next and not after[y - 1].bars else end + y + 1
        if line.pieces and y and after[y - 1].is_blank or _NOTE.match(line.text):
            break
    return end + next((y for y, line in enumerate(after) if not line.bars), 0)


def _repeats_head(table: Region, following: Region, lines: Lines) -> bool:
    """The same head again on a new page, with no title of its own."""
    between = lines[table.end : following.start]
    same = [line.text for line in table.head] == [line.text for line in following.head]
    return same and any(line.is_page_break for line in between) and not any(line.pieces for line in between)


def _is_table(region: Region) -> bool:
    """Without rules, figures must line up, and must not be the page numbers of a list of contents."""
    rows = [line for line in region.body if line.is_row]
    has_head = any(line.pieces for line in region.head)
    if (
        has_head
        and any(line.strokes or line.bars for line in region.head)
        and (len(rows) != 1 or rows[0].is_columnar or rows[0].ink != rows[0].text or len(rows[0].figures) > 1)
    ):
        if sum(line.is_rule for line in region.head) > 1 or not _is_contents(rows):
            return True
    cover = Counter(x for row in rows for figure in row.figures for x in range(*figure.span))
    lined_up = [
        sum(2 * max(cover[x] for x in range(*figure.span)) > max(len(rows) / 2, 2) for figure in row.figures)
        for row in rows
    ]
    padded = sum(len(row.pieces) - len(row.figures) > 3 for row in rows)
    if 2 * sum(map(bool, lined_up)) <= len(rows) or 2 * padded > len(rows) or _is_contents(rows):
        return False
    return has_head or (len(rows) > 2 and sum(lined_up) > 1.5 * len(rows))


def _is_contents(rows: Lines) -> bool:
    if any(len(row.figures) > 1 for row in rows) or all(row.pieces[0].is_year for row in rows):
        return False
    pages = [row.figures[0].text for row in rows]
    return all(page.isdecimal() and len(page) < 4 for page in pages) and pages == sorted(pages, key=int)
