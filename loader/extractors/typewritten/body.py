"""The lines of a body to cells: labels with their indents, figures, cut-ins and lines of units."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from loader.extractors.typewritten.columns import Columns
from loader.extractors.typewritten.lines import TypedLine
from loader.extractors.typewritten.spans import Span, hull
from loader.records.grid import Cell, Style

_CENTRED = Style(align="center")
_SHORT_LEADER = re.compile(r" (?:\.{1,3}|…)$")


def body_cells(body: Sequence[TypedLine], columns: Columns, frame: Span, first_row: int) -> list[Cell]:
    bands = [list(band) for is_rule, band in groupby(body, lambda line: line.is_rule) if not is_rule]
    single = sum(sum(line.is_row for line in band) == 1 for band in bands)
    ruled_rows = single > 1 and 2 * single > len(bands)
    rows: list[list[Cell]] = []
    for band in bands:
        lines = [list(_line_cells(line, columns, frame)) for line in band]
        is_one_row = ruled_rows and sum(line.is_row for line in band) == 1
        if is_one_row and not any(cell.style == _CENTRED for cells in lines for cell in cells):
            rows.append(_joined(lines))
            continue
        for cells in lines:
            if rows and (_wraps_cutin(rows[-1], cells) or _wraps_range(rows[-1], cells)):
                rows[-1] = _joined([rows[-1], cells])
            elif cells or rows:
                rows.append(cells)
    return [cell._replace(row=row) for row, cells in enumerate(rows, first_row) for cell in cells]


def _joined(lines: Sequence[Sequence[Cell]]) -> list[Cell]:
    joined: dict[int, Cell] = {}
    for cell in (cell for cells in lines for cell in cells):
        above = joined.get(cell.col)
        joined[cell.col] = above._replace(text=f"{above.text}\n{cell.text.strip()}") if above else cell
    return [joined[col] for col in sorted(joined)]


def _wraps_cutin(above: Sequence[Cell], cells: Sequence[Cell]) -> bool:
    if len(above) != 1 or len(cells) != 1 or not above[0].style == cells[0].style == _CENTRED:
        return False
    first, second = above[0].text, cells[0].text
    return first.count("\n") < 4 and (second[0].islower() or (first.isupper() and second.isupper()))


def _wraps_range(above: Sequence[Cell], cells: Sequence[Cell]) -> bool:
    """`23.00` under `20.00-` is the end of a range, and no value of its own."""
    open_ended = {cell.col for cell in above if cell.col and re.fullmatch(r"[\d.,]+-", cell.text)}
    return bool(cells) and all(cell.col in open_ended for cell in cells)


def _line_cells(line: TypedLine, columns: Columns, frame: Span) -> Iterator[Cell]:
    if not line.pieces:
        return
    if line.is_row or _fills_cells(line, columns):
        yield from _by_column(line, [piece.span for piece in line.pieces], columns, frame)
        return
    stub_end = columns.cuts[columns.first_figure]
    phrases = line.phrases
    if not line.bars and len(phrases) > 1 and all(phrase.width == 1 for phrase in phrases[:2]):
        phrases = [hull(phrases)]  # letters spaced out for emphasis
    if len(phrases) == 1 and _is_cutin(phrases[0], line, columns, frame):
        yield _spanning(line, phrases[0], range(columns.first_figure, len(columns)))
        return
    labels = [
        phrase for at, phrase in enumerate(phrases) if (phrase.centre if at else phrase.start) < stub_end
    ]
    yield from _by_column(line, labels, columns, frame)
    yield from _over_figures(line, _one_to_a_column(line, phrases[len(labels) :], columns), columns)


def _one_to_a_column(line: TypedLine, phrases: Sequence[Span], columns: Columns) -> Sequence[Span]:
    """The units of narrow columns may stand a single space apart."""
    words = [word for phrase in phrases for word in line.words(phrase)]
    fills = [columns.of(word) for word in words] == list(range(columns.first_figure, len(columns)))
    return words if fills and len(phrases) > 1 and not line.braces else phrases


def _fills_cells(line: TypedLine, columns: Columns) -> bool:
    """Words for values, or a row whose only figure touches its label or has none."""
    last = line.pieces[-1]
    col = columns.of(last.span)
    if last.is_figure and col >= columns.first_figure:
        first = line.pieces[0]
        is_heading = last.is_year or (not first.is_figure and first.span.start > columns.cuts[1])
        return not is_heading and (last.span.end == columns.inked[col].end or not last.is_loose)
    return len(line.bars) >= len(columns) - 1 > 1


def _by_column(line: TypedLine, spans: Sequence[Span], columns: Columns, frame: Span) -> Iterator[Cell]:
    cells: dict[int, Span] = {}
    for at, span in enumerate(spans):
        is_label = not at and not line.pieces[0].is_figure and span.start < columns.cuts[columns.first_figure]
        col = columns.at(span.start) if is_label else columns.of(span)
        cells[col] = hull((cells.get(col, span), span))
    for col, span in sorted(cells.items()):
        text = line.ink[span.start : span.end]
        if col < columns.first_figure:
            wall = max((x + 1 for x in line.bars if x < span.start), default=0)
            edge = max(wall, columns.inked[col].start if col else frame.start)
            text = " " * (span.start - edge) + " ".join(_SHORT_LEADER.sub("", text).split())
        yield Cell(0, col, text)


def _is_cutin(span: Span, line: TypedLine, columns: Columns, frame: Span) -> bool:
    figures = columns.room(columns.first_figure, len(columns) - 1)
    if any(x > span.start for x in line.bars if x <= figures.start):
        return False
    if span.start >= figures.start:
        col = columns.of(span)
        in_one = columns.at(span.start) == columns.at(span.end - 1) and span.lines_up(columns.inked[col])
        off_centre = min(abs(span.centre - over.centre) for over in (figures, frame))
        return not line.braces and not (in_one and off_centre > max(3, figures.width / 8))
    indent = span.start - frame.start
    if span.end <= figures.start:
        return indent > 8 and abs(span.centre - frame.centre) <= 1.5
    return indent > 8 or (indent > 2 and abs(span.centre - frame.centre) <= 2)


def _over_figures(line: TypedLine, phrases: Sequence[Span], columns: Columns) -> Iterator[Cell]:
    """Units, each over the columns that it is centred on or that its dashes reach."""
    start = columns.first_figure
    braces = [next((brace for brace in line.braces if brace.holds(span.centre)), None) for span in phrases]
    is_alone = len(phrases) == 1
    runs: list[tuple[Span, range]] = []
    for at, (span, brace) in enumerate(zip(phrases, braces, strict=True)):
        following = (braces[at + 1] or phrases[at + 1]) if at + 1 < len(phrases) else None
        stop = columns.under(following).start if following else len(columns)
        if start >= len(columns) or (runs and columns.of(span) < start and columns.at(span.end - 1) < start):
            before, run = runs.pop()
            runs.append((hull((before, span)), run))
            continue
        free = range(start, max(stop, start + 1))
        if brace:
            run = range(max(start, columns.under(brace).start), max(start + 1, columns.under(brace).stop))
        elif is_alone and _is_cutin(span, line, columns, columns.room(0, len(columns) - 1)):
            run = free
        else:
            run = columns.centred(span, free)
        runs.append((span, run))
        start = run.stop
    for span, run in runs:
        yield (
            _spanning(line, span, run)
            if len(run) > 1
            else Cell(0, run.start, line.ink[span.start : span.end])
        )


def _spanning(line: TypedLine, span: Span, cols: range) -> Cell:
    return Cell(0, cols.start, line.ink[span.start : span.end], style=_CENTRED, colspan=len(cols))
