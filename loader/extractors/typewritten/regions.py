"""Finding the tables among the lines: a first row of figures, the head above it, the rows below."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from loader.extractors.typewritten.bottom import find_end
from loader.extractors.typewritten.kinds import HEAD_LINES, is_plain_row, numbers_columns
from loader.extractors.typewritten.lines import Lines, TypedLine
from loader.extractors.typewritten.spans import Span, hull
from loader.extractors.typewritten.top import find_head


@dataclass(slots=True)
class TypedRegion:
    start: int
    end: int
    head: list[TypedLine]
    body: list[TypedLine]
    frame: Span  # from the table's left edge to its right


def find_regions(lines: Lines) -> Iterator[TypedRegion]:
    held: TypedRegion | None = None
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
    if is_plain_row(line):
        # Ages or sizes that head the columns have no label, and a rule under them.
        unlabelled = line.pieces[0].is_figure and line.pieces[0].span.start > line.span.end / 5
        return not (unlabelled and any(below.is_rule for below in lines[y + 1 : y + 3]))
    # Words, or figures that look like years, are a row only under a closed head with nothing better to come.
    if not (line.is_row or (line.bars and len(line.phrases) > 1)) or y - floor < 3 or numbers_columns(line):
        return False
    if not lines[y - 1].rules_off(line.span) or not any(a.is_columnar for a in lines[max(y - 3, floor) : y]):
        return False
    return not any(map(is_plain_row, lines[y + 1 : y + HEAD_LINES]))


def _region(lines: Lines, first: int, floor: int) -> TypedRegion:
    sample = [line for line in lines[first : first + 6] if line is lines[first] or line.is_row]
    frame = hull(line.span for line in sample)
    stub_end = min(piece.span.start for line in sample for piece in line.figures or line.pieces[1:])
    start, split = find_head(lines, first, floor, frame, stub_end)
    frame = hull([frame, *(line.span for line in lines[start:split] if line.text)])
    ruled = any(line.is_rule for line in lines[start:split])
    end = find_end(lines, first, frame, stub_end, ruled)
    frame = hull(line.span for line in lines[start:end] if line.text)
    return TypedRegion(start, end, list(lines[start:split]), list(lines[split:end]), frame)


def _repeats_head(table: TypedRegion, following: TypedRegion, lines: Lines) -> bool:
    """The same head again on a new page, with no title of its own."""
    between = lines[table.end : following.start]
    same = [line.text for line in table.head] == [line.text for line in following.head]
    return same and any(line.is_page_break for line in between) and not any(line.pieces for line in between)


def _is_table(region: TypedRegion) -> bool:
    """Without rules, figures must line up, and must not be the page numbers of a list of contents."""
    rows = [line for line in region.body if line.is_row]
    has_head = any(line.pieces for line in region.head)
    if has_head and _is_ruled_table(region.head, rows):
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


def _is_ruled_table(head: Lines, rows: Lines) -> bool:
    if not any(line.strokes or line.bars for line in head):
        return False
    if len(rows) == 1 and len(rows[0].figures) == 1 and not rows[0].is_columnar:
        return False
    return sum(line.is_rule for line in head) > 1 or not _is_contents(rows)


def _is_contents(rows: Lines) -> bool:
    if any(len(row.figures) > 1 for row in rows) or all(row.pieces[0].is_year for row in rows):
        return False
    pages = [row.figures[0].text for row in rows]
    return all(page.isdecimal() and len(page) < 4 for page in pages) and pages == sorted(pages, key=int)
