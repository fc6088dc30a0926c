"""The lines of a head to nested header cells."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from loader.extractors.typewritten.columns import Columns
from loader.extractors.typewritten.kinds import numbers_columns
from loader.extractors.typewritten.lines import TypedLine
from loader.extractors.typewritten.spans import Span, hull
from loader.records.grid import Cell

_COUNTED = re.compile(r"(?:\d\d? (?=[^\W\d]))?\S+")


@dataclass(slots=True, eq=False)
class _Header:
    texts: list[str]
    span: Span
    top: int
    bottom: int
    cols: range
    is_boxed: bool  # rules say which columns it covers; otherwise its place must

    def meets(self, other: "_Header") -> bool:
        return self.cols.start < other.cols.stop and other.cols.start < self.cols.stop


def head_cells(head: Sequence[TypedLine], columns: Columns) -> list[Cell]:
    headers: list[_Header] = []
    for y in range(len(head)):
        parts = list(_parts(head, y, columns))
        above = [_continued(part, parts, headers, head) for part in parts]
        for part, header in zip(parts, above, strict=True):
            if header:
                header.texts += part.texts
                header.span, header.bottom = hull((header.span, part.span)), y
                header.cols = max(header.cols, part.cols, key=len)
            else:
                headers.append(part)
    for header in reversed(headers):
        if not header.is_boxed:
            header.cols = _reach(header, headers, head, columns)
    # The columns' numbers are one row, even under a stub with no header.
    counting = {y for y, line in enumerate(head) if line.pieces and numbers_columns(line)}
    numbers = [header for header in headers if header.top in counting and len(header.texts) == 1]
    cells = _tiers([header for header in headers if header not in numbers])
    depth = max((cell.row + cell.rowspan for cell in cells), default=0)
    if numbers and all(header.top <= numbers[0].top for header in headers):
        return cells + [cell._replace(row=cell.row + depth) for cell in _tiers(numbers)]
    return _tiers(headers)


def _parts(head: Sequence[TypedLine], y: int, columns: Columns) -> Iterator[_Header]:
    """What one line holds of each header."""
    line = head[y]
    walls = sorted({columns.cuts[0] - 1, *line.bars, columns.cuts[-1]})
    for room in (Span(left + 1, right) for left, right in pairwise(walls)):
        phrases = [phrase for phrase in line.phrases if room.holds(phrase.start)]
        if not phrases:
            continue
        cols, whole = columns.under(room), hull(phrases)
        if line.bars and _is_one_cell(phrases, room, cols, head[y + 1 :]):
            yield _Header([" ".join(line.ink[whole.start : whole.end].split())], whole, y, y, cols, True)
            continue
        for span in (span for phrase in phrases for span in _by_column(phrase, head, y, columns)):
            brace = next((brace for brace in line.braces if brace.holds(span.centre)), None)
            own = columns.of(span)
            touched = [own, *(col for col in cols if columns.inked[col].overlap(span) > 1)]
            reach = columns.under(brace) if brace else range(min(touched), max(touched) + 1)
            yield _Header([line.ink[span.start : span.end]], span, y, y, reach, bool(brace))


def _is_one_cell(phrases: Sequence[Span], room: Span, cols: range, below: Sequence[TypedLine]) -> bool:
    if len(cols) == 1:
        return True
    if any(b.start - a.end > 2 for a, b in pairwise(phrases)):
        return False
    divided = any(room.start < x < room.end - 1 for line in below for x in line.bars)
    underlined = any(stroke.overlap(room) >= room.width - 1 for line in below[:1] for stroke in line.strokes)
    centred = abs(hull(phrases).centre - room.centre) <= max(2, room.width / 10)
    return divided or (underlined and len(below) > 1) or (len(phrases) == 1 and centred)


def _by_column(phrase: Span, head: Sequence[TypedLine], y: int, columns: Columns) -> list[Span]:
    """Headers of narrow columns may stand a single space apart."""
    parts = [(col, hull(group)) for col, group in groupby(_counted_words(head[y], phrase), columns.of)]
    if len(parts) == 1 or any(brace.holds(phrase.centre) for brace in head[y].braces):
        return [phrase]
    is_lowest = not any(line.ink[phrase.start : phrase.end].strip() for line in head[y + 1 :])
    underlined = any(line.strokes for line in head[y + 1 : y + 2])
    flush = all(span.end == columns.inked[col].end for col, span in parts) and not underlined
    fits = all(columns.inked[col].overlap(span) > 0 for col, span in parts)
    repeated = len({head[y].ink[span.start : span.end] for _, span in parts}) == 1
    return [span for _, span in parts] if flush or (fits and (is_lowest or repeated)) else [phrase]


def _counted_words(line: TypedLine, phrase: Span) -> list[Span]:
    """Each small number goes with the word that it counts: `1 Unit 2 Units`, but not `Week 1 Week 2`."""
    if line.ink[phrase.end - 1].isdigit():
        return line.words(phrase)
    return [Span(*match.span()) for match in _COUNTED.finditer(line.ink, *phrase)]


def _continued(
    part: _Header, parts: Sequence[_Header], headers: Sequence[_Header], head: Sequence[TypedLine]
) -> _Header | None:
    """The header whose next line this is."""
    header = next((header for header in reversed(headers) if header.meets(part)), None)
    if not header or _underline(header, head[header.bottom + 1 : part.top + 1]):
        return None
    if header.is_boxed or part.is_boxed:
        return header if header.cols == part.cols else None
    under = [other for other in parts if other.span.overlap(header.span) > 0]
    if (header.bottom + 1 < part.top and part.cols.start) or any(other is not part for other in under):
        return None
    stacked = header.span.lines_up(part.span) or abs(header.span.centre - part.span.centre) <= 2
    wrapped = header.texts[-1].endswith("-") or (part.texts[0][0].islower() and len(parts) == 1)
    if len(header.cols) == 1 == len(part.cols) and (stacked or wrapped or not part.cols.start):
        return None if _heads_three(header, part, parts, headers, head) else header
    return header if header.span.lines_up(part.span) and sum(map(header.meets, parts)) == 1 else None


def _heads_three(
    header: _Header,
    part: _Header,
    parts: Sequence[_Header],
    headers: Sequence[_Header],
    head: Sequence[TypedLine],
) -> bool:
    """A short word over the middle of three headers: their spanner, or the first line of the middle one?"""
    three = [other for other in parts if other.cols.start and abs(other.cols.start - part.cols.start) <= 1]
    if len(three) < 3 or len(header.texts) > 1 or header.texts[0].endswith(("-", ",")):
        return False
    if any(above.meets(side) and above.bottom == header.bottom for above in headers for side in three[::2]):
        return False
    texts = [other.texts[0] for other in parts]
    alike = len(set(texts)) < len(texts) or any(line.pieces for line in head[part.top + 1 :])
    return all(other.texts[0][0].isdigit() for other in three) or (alike and part.texts[0][0].isupper())


def _underline(header: _Header, lines: Sequence[TypedLine]) -> Span | None:
    strokes = (stroke for line in lines for stroke in line.strokes)
    return next((stroke for stroke in strokes if stroke.holds(header.span.centre)), None)


def _reach(header: _Header, headers: Sequence[_Header], head: Sequence[TypedLine], columns: Columns) -> range:
    """The columns of a header with no rules at its sides: those it is underlined or centred over."""
    own = columns.of(header.span)
    beside = [
        other
        for other in headers
        if other is not header and other.top <= header.bottom and other.bottom >= header.top
    ]
    left = [other.cols.stop for other in beside if other.span.centre < header.span.centre]
    right = [other.cols.start for other in beside if other.span.centre > header.span.centre]
    start = min(own, max([columns.first_figure, *left]))
    free = range(start, max(own + 1, min([len(columns), *right])))
    if not any(other.top > header.bottom and other.meets(header) for other in headers):
        return range(max(free.start, header.cols.start), max(min(free.stop, header.cols.stop), own + 1))
    stroke = _underline(header, head[header.bottom + 1 : header.bottom + 2])
    if stroke and not any(stroke.holds(other.span.centre) for other in beside if other.cols.start):
        under = columns.under(stroke)
        return range(max(under.start, free.start), max(min(under.stop, free.stop), own + 1))
    if own < columns.first_figure:
        return header.cols
    run = columns.centred(header.span, free)
    below = (
        other for other in headers if other.top > header.bottom and other.cols.start == header.cols.start
    )
    flush_left = len(run) == 1 and any(other.span.start == header.span.start for other in below)
    return range(run.start, free.stop) if flush_left else run


def _tiers(headers: Sequence[_Header]) -> list[Cell]:
    """Each header stands one row under the lowest header above it; the lowest reach down to the body."""
    rows: dict[_Header, int] = {}
    lowest: dict[int, _Header] = {}
    for header in headers:
        rows[header] = max((rows[lowest[col]] + 1 for col in header.cols if col in lowest), default=0)
        lowest.update(dict.fromkeys(header.cols, header))
    depth = max(rows.values(), default=0) + 1
    cells = [
        Cell(
            row,
            header.cols.start,
            "\n".join(header.texts),
            rowspan=depth - row if all(lowest[col] is header for col in header.cols) else 1,
            colspan=len(header.cols),
        )
        for header, row in rows.items()
    ]
    return sorted(cells, key=lambda cell: cell[:2])
