"""The lines outside tables to paragraphs."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal

from loader.extractors.typewritten.lines import TypedLine
from loader.extractors.typewritten.spans import Span
from loader.records.grid import Cell, Style

_OWN_START = re.compile(r"\(?\d{1,2}[)/]|[*\[]|\(.*\)$|\d+(?:\.\d+)*\. |[-•] ")
_PAGE = Span(0, 80)


def paragraphs(lines: Sequence[TypedLine], frame: Span | None) -> Iterator[Cell]:
    """Wrapped lines make one Cell. Alignment is judged against `frame`, the edges of the nearest table."""
    frame = frame or _PAGE
    held: list[TypedLine] = []
    for line in lines:
        if held and not (line.pieces and _wraps(held[-1], line, frame)):
            yield _paragraph(held, frame)
            held = []
        if line.pieces:
            held.append(line)
        else:
            yield Cell(0, 0, "")
    if held:
        yield _paragraph(held, frame)


def _paragraph(lines: Sequence[TypedLine], frame: Span) -> Cell:
    text = "\n".join(line.text.strip(" |¦│║") for line in lines)
    return Cell(0, 0, text, style=Style(align=_alignment(lines[-1], frame) if len(lines) < 5 else ""))


def _alignment(line: TypedLine, frame: Span) -> Literal["", "center", "right"]:
    left, right = line.span.start - frame.start, frame.end - line.span.end
    if left > 3 and abs(left - right) <= max(4, 0.7 * min(left, right)):
        return "center"
    return "right" if left > frame.width / 3 and right <= 3 else ""


def _wraps(above: TypedLine, line: TypedLine, frame: Span) -> bool:
    before, text = above.text.strip(), line.text.strip()
    aligned = _alignment(line, frame)
    if (
        _OWN_START.match(text)
        or above.is_columnar
        or (aligned and above.span.start <= frame.start + 3 and before.endswith("."))
    ):
        return False
    if aligned == "right" or _alignment(above, frame) == "right":
        return aligned == _alignment(above, frame) and text[0].islower()
    if text[0].islower() or before.endswith((",", ":", "-")) or (before.isupper() and text.isupper()):
        return True
    no_room = above.span.end + len(text.split()[0]) >= min(frame.end, frame.start + 68)
    hangs = line.span.start > above.span.start and not aligned
    return not aligned and no_room and (hangs or not before.endswith("."))
