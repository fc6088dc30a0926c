"""What a metafile shows that cannot be read as text."""

from collections.abc import Iterator

from loader.extractors.emf.canvas import Canvas
from loader.extractors.emf.records import Record
from loader.extractors.glyphs.glyph import UNREADABLE
from loader.records.finding import Finding

_COMMENT, _PLUS_HEADER, _DUAL = 70, 0x4001, 1
_PLUS_TEXT = (0x401C, 0x4036)  # DrawString, DrawDriverString
_MOST_UNREADABLE = 0.02
_REMEDY = "load the original document, or print it to PDF"
_LEFT_OUT = {
    "clipped": "outside the picture or clipped away",
    "invisible": "in the colour of their background",
    "covered": "painted over",
}


class PlusRecords:
    """EMF+ rides in comments. A dual file draws everything again with plain records; any other does not."""

    def __init__(self) -> None:
        self.is_dual = self.has_text = False

    def play(self, record: Record) -> None:
        if record.kind != _COMMENT or bytes(record.data[12:16]) != b"EMF+":
            return
        at = 16
        while at + 12 <= len(record.data):
            kind, flags, size = record.read("2HI", at)
            self.is_dual |= kind == _PLUS_HEADER and bool(flags & _DUAL)
            self.has_text |= kind in _PLUS_TEXT
            at += max(size, 12)


def unreadable(canvas: Canvas, plus: PlusRecords) -> Finding | None:
    """Why none of the page's text may be used: values under lost headers would be wrong data."""
    if plus.has_text and not plus.is_dual:
        return Finding("garbled-text", f"the text is in EMF+ records only; {_REMEDY}", "1")
    shown = [glyph.text for glyph in canvas.glyphs if glyph.text.strip()]
    if not shown:
        return Finding(
            "no-text-layer", f"the metafile has no text, only a picture of it at most; {_REMEDY}", "1"
        )
    if shown.count(UNREADABLE) > _MOST_UNREADABLE * len(shown):
        return Finding("garbled-text", f"the text is stored as glyph numbers of a font; {_REMEDY}", "1")
    return None


def losses(canvas: Canvas) -> Iterator[Finding]:
    if count := sum(glyph.text == UNREADABLE for glyph in canvas.glyphs):
        yield Finding("unmapped-characters", f"characters stored as glyph numbers of a font: {count}", "1")
    for cause, count in canvas.left_out.items():
        yield Finding(
            "invisible-text", f"words left out as {_LEFT_OUT[cause]}: {count}", "1", severity="info"
        )
