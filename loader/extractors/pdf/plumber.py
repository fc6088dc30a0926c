"""The second reader of PDF: pdfplumber. It is slower than PDFium, and does not tell what text is hidden."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from math import atan2, degrees, hypot
from typing import Any

import pdfplumber
from pdfplumber.page import Page as PlumberPage

from loader.extractors.glyphs import Face, Glyph, Ink, page_from
from loader.extractors.glyphs.glyph import UNREADABLE
from loader.extractors.pdf.fonts import named_font
from loader.extractors.pdf.geometry import display_matrix, mapped_box
from loader.extractors.pdf.legibility import legible
from loader.records.grid import Box
from loader.records.page import Page

logging.getLogger("pdfminer").setLevel(logging.ERROR)  # it warns of every oddity of a font

_WHITES = ((1,), (1, 1, 1), (0, 0, 0, 0))


@contextmanager
def opened(data: bytes, password: str | None) -> Iterator[list[PlumberPage]]:
    with pdfplumber.open(BytesIO(data), password=password) as document:
        yield document.pages


def read_page(page: PlumberPage) -> Page:
    # pdfplumber's own `cropbox` is misplaced on a page that is turned upside down or to the left.
    stored, (x, y) = page.page_obj, page.mediabox[:2]
    left, top, right, bottom = mapped_box(stored.cropbox, display_matrix(stored.mediabox, page.rotation))
    shown = Box(left + x, top + y, right + x, bottom + y)
    glyphs = [glyph for char in page.chars if (glyph := _glyph(char, shown, page))]
    read = page_from(page.page_number, right - left, bottom - top, glyphs, _ink(page, shown))
    page.close()
    return legible(read)


def _box(item: dict[str, Any], shown: Box) -> Box:
    x, y = shown.x0, shown.top
    return Box(item["x0"] - x, item["top"] - y, item["x1"] - x, item["bottom"] - y)


def _glyph(char: dict[str, Any], shown: Box, page: PlumberPage) -> Glyph | None:
    """None outside the visible part of the page."""
    box, (a, b, _, _, x, y) = _box(char, shown), char["matrix"]
    turn = round(degrees(atan2(b, a)) / 90) * 90 % 360
    size = box.x1 - box.x0 if turn % 180 else box.bottom - box.top
    outside = min(box.x1, box.bottom) < 0 or char["x0"] > shown.x1 or char["top"] > shown.bottom
    if outside or size < 0.5 or not hypot(a, b):
        return None
    font = named_font(str(char["fontname"]))
    face = Face(round(size, 2), font.space * size, font.bold, font.italic, turn, font.name)
    text = UNREADABLE if char["text"].startswith("(cid:") else char["text"]
    if turn % 180:
        return Glyph(text, box.top, box.bottom, x + page.mediabox[0] - shown.x0, face)
    return Glyph(text, box.x0, box.x1, box.bottom - (y - char["y0"]), face)


def _ink(page: PlumberPage, shown: Box) -> Ink:
    ink = Ink(drawings=[_box(item, shown) for item in (*page.curves, *page.images)])
    for line in page.lines:
        ink.line(*_box(line, shown))
    for rectangle in page.rects:
        x0, top, x1, bottom = box = _box(rectangle, shown)
        colour = rectangle["non_stroking_color"]
        if rectangle["fill"] and (colour if isinstance(colour, tuple) else (colour,)) not in _WHITES:
            ink.fill(box)
        if rectangle["stroke"]:
            for y in (top, bottom):
                ink.line(x0, y, x1, y)
            for x in (x0, x1):
                ink.line(x, top, x, bottom)
    return ink
