"""Tables with no row of figures to find them by. Their lines are set as a Page, for layout to read."""

from collections.abc import Iterator
from itertools import groupby

from loader.extractors.glyphs import Face, Glyph, Ink, page_from
from loader.extractors.reading_order import Item
from loader.extractors.typewritten.lines import Lines, TypedLine
from loader.extractors.typewritten.paragraphs import paragraphs
from loader.extractors.typewritten.spans import Span
from loader.layout import Settings, analyse
from loader.records.page import Page

_SIZE, _PITCH, _LEADING = 10.0, 6.0, 12.0  # in points
_FEWEST = 3  # rows, and columns: two make a list of contents or of telephones


def read_leftovers(lines: Lines, frame: Span | None) -> Iterator[Item]:
    """The paragraphs, and any tables among them."""
    done = start = 0
    for is_text, group in groupby(lines, lambda line: bool(line.text)):
        run = list(group)
        if is_text and _is_tabular(run):
            for box, segmented in sorted(analyse(page_of(run), Settings()).tables, key=lambda t: t.box.top):
                first, end = start + round(box.top / _LEADING), start + round(box.bottom / _LEADING)
                if (
                    first >= done
                    and _is_tabular(lines[first:end])
                    and _is_whole(lines[first:end], box.x0, box.x1)
                ):
                    yield from paragraphs(lines[done:first], frame)
                    yield segmented.cells
                    done = end
        start += len(run)
    yield from paragraphs(lines[done:], frame)


def page_of(lines: Lines) -> Page:
    """The lines as a page that a printer would set, with the typed rules drawn."""
    face, ink = Face(_SIZE, _PITCH), Ink()
    glyphs: list[Glyph] = []
    for y, line in enumerate(lines):
        top, middle, bottom = y * _LEADING, (y + 0.5) * _LEADING, (y + 1) * _LEADING
        inked = (x for phrase in line.phrases for x in range(*phrase))
        glyphs += (
            Glyph(line.ink[x], x * _PITCH, (x + 1) * _PITCH, middle + 0.3 * _SIZE, face) for x in inked
        )
        for start, end in line.strokes:
            ink.line(start * _PITCH, middle, end * _PITCH, middle)
        for x in line.bars:
            ink.line((x + 0.5) * _PITCH, top, (x + 0.5) * _PITCH, bottom)
    width = max((len(line.text) for line in lines), default=0) * _PITCH
    return page_from(1, width, len(lines) * _LEADING, glyphs, ink)


def _is_tabular(lines: Lines) -> bool:
    return sum(line.is_columnar and _worded(line) >= _FEWEST for line in lines) >= _FEWEST


def _worded(line: TypedLine) -> int:
    """Its phrases, without the number of an item, the stars of a frame or the figures of contents."""
    return sum(any(map(str.isalpha, line.ink[start:end])) for start, end in line.phrases)


def _is_whole(lines: Lines, left: float, right: float) -> bool:
    """Text beside a table would be lost with its lines."""
    return all(
        left - 1 <= start * _PITCH and end * _PITCH <= right + 1
        for line in lines
        for start, end in line.phrases
    )
