"""Where a table begins: from its first row of figures up to the top of its head."""

from loader.extractors.typewritten.kinds import GAP_LINES, HEAD_LINES, is_plain_row, is_prose
from loader.extractors.typewritten.lines import Lines, TypedLine
from loader.extractors.typewritten.spans import Span


def find_head(lines: Lines, first: int, floor: int, frame: Span, stub_end: int) -> tuple[int, int]:
    """The head's first line and the body's. Lines before `floor` belong to another table."""
    ruled = _ruled_head(lines, first, floor, frame, stub_end)
    return ruled or _open_head(lines, first, floor, frame, stub_end)


def _ruled_head(lines: Lines, first: int, floor: int, frame: Span, stub_end: int) -> tuple[int, int] | None:
    """Where a head begins and ends, if a rule closes it."""
    above = range(first - 1, max(floor, first - GAP_LINES) - 1, -1)
    rules = [y for y in above if lines[y].rules_off(frame)]
    # A cut-in may have rules of its own, between the head and the first row.
    for bottom in rules:
        if any(is_prose(line, frame, stub_end) and not line.bars for line in lines[bottom:first][2:]):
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
    for y in range(bottom - 1, max(floor, bottom - HEAD_LINES) - 1, -1):
        line = lines[y]
        if "***" in line.text and "***" not in lines[bottom].text:
            break  # the box round a notice
        if line.rules_off(frame):
            band = lines[y + 1 : top]
            if not any(inner.is_columnar for inner in band) and any(inner.is_blank for inner in band):
                break
            top = y
        elif line.is_page_break or (not line.bars and is_prose(line, frame, stub_end)):
            break
    if top < bottom and top > floor and lines[top - 1].bars:  # an upper tier with no rule over it
        return _head_start(lines, top, floor, frame, stub_end)
    return top


def _open_head(lines: Lines, first: int, floor: int, frame: Span, stub_end: int) -> tuple[int, int]:
    """A head with no rule under it ends at the nearest line that is set in columns."""
    for y in range(first - 1, max(floor, first - GAP_LINES // 2) - 1, -1):
        line = lines[y]
        if is_prose(line, frame, stub_end) or line.is_page_break:
            break
        if line.is_columnar or line.is_rule or _is_last_header_line(lines, y, floor, frame, stub_end):
            start = _head_start(lines, y + 1, floor, frame, stub_end)
            if any(above.pieces for above in lines[start : y + 1]):
                start = _airy_start(lines, start, floor, frame, stub_end)
                return start - (start > floor and lines[start - 1].rules_off(frame)), y + 1
            break
    while first > floor and lines[first - 1].pieces and lines[first - 1].span.end < stub_end:
        first -= 1
    return first, first


def _is_last_header_line(lines: Lines, y: int, floor: int, frame: Span, stub_end: int) -> bool:
    """One header may be a line longer than the others; headers may stand a single space apart."""
    line = lines[y]
    if not line.pieces or line.span.start < stub_end - 4:
        return False
    fills = (
        abs(line.span.end - frame.end) <= 1 and line.span.start <= stub_end and not line.text.endswith(")")
    )
    return fills or (len(line.pieces) > 1 and line.pieces[0].is_figure) or _hangs(lines, y, floor)


def _hangs(lines: Lines, y: int, floor: int) -> bool:
    """Whether the line goes on with one of the headers of the line above."""
    if y <= floor or is_plain_row(lines[y - 1]):
        return False
    return any(lines[y].span.lines_up(phrase) for phrase in lines[y - 1].phrases[1:])


def _head_start(lines: Lines, end: int, floor: int, frame: Span, stub_end: int) -> int:
    """The first line of a head that has no rule over it."""
    start = end
    for y in range(end - 1, max(floor, end - HEAD_LINES) - 1, -1):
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
        elif (
            (lines[y + 1].is_rule and y + 1 < end - 1)
            or _hangs(lines, y, floor)
            or not _is_caption(line, frame)
        ):
            start = y
        else:
            break
    return start


def _airy_start(lines: Lines, start: int, floor: int, frame: Span, stub_end: int) -> int:
    """Blank lines may part a head. Under a title set flush left, all that is over the figures is head."""
    tiers: list[int] = []
    for y in range(start - 1, max(floor, start - GAP_LINES) - 1, -1):
        line = lines[y]
        if line.is_page_break or line.is_rule or is_plain_row(line):
            break
        is_title = line.pieces and line.span.start <= frame.start + 1 and len(line.ink.split()) > 5
        if is_title and line.span.end > stub_end and len(line.phrases) <= 2:
            return tiers[-1] if any(lines[tier].is_columnar for tier in tiers) else start
        if line.pieces and line.text.rstrip().endswith("."):
            break  # prose
        if line.pieces and line.span.end > stub_end + 4 and line.phrases[-1].start > stub_end:
            tiers.append(y)
    return start


def _is_caption(line: TypedLine, frame: Span) -> bool:
    """A title centred on the table, or a unit in brackets at its right edge."""
    is_unit = line.text.lstrip().startswith("(") and line.span.end >= frame.end
    return is_unit or abs(line.span.centre - frame.centre) <= 1.5
