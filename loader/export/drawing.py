"""What a stage of layout found, drawn over its page."""

from collections.abc import Callable, Iterator
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageDraw

from loader.errors import ConfigError, DocumentError
from loader.extractors import ReadingOptions, read_page, render
from loader.extractors.pictures import font
from loader.extractors.turning import Turn
from loader.layout import Analysis
from loader.records.grid import Box
from loader.records.page import Page

__all__ = ["STAGES", "draw", "render"]

_SCALE = 2.0
_BLUE, _ORANGE, _GREEN, _GREY = "#0072b2", "#d55e00", "#009e73", "#777777"
_TINT = "28"  # the opacity of a mark's inside


class _Mark(NamedTuple):
    box: Box
    colour: str
    label: str = ""


def _words(page: Page, _: Analysis) -> Iterator[_Mark]:
    return (_Mark(Box(*word[:4]), _ORANGE if word.raised else _BLUE) for word in page.words)


def _rules(page: Page, _: Analysis) -> Iterator[_Mark]:
    for boxes, colour in ((page.shades, _GREEN), (page.drawings, _GREY), (page.rules, _ORANGE)):
        yield from (_Mark(box, colour) for box in boxes)


def _tables(_: Page, analysis: Analysis) -> Iterator[_Mark]:
    yield from (_Mark(paragraph.box, _GREY) for paragraph in analysis.paragraphs)
    yield from (_Mark(box, _ORANGE, reason) for box, reason in analysis.rejected)
    yield from (_Mark(table.box, _BLUE, f"table {n}") for n, table in enumerate(analysis.tables, 1))


def _cells(_: Page, analysis: Analysis) -> Iterator[_Mark]:
    for _box, segmented in analysis.tables:
        xs, ys = segmented.column_lines, segmented.row_lines
        for cell in segmented.cells:
            left, right = xs[cell.col], xs[cell.col + cell.colspan]
            top, bottom = sorted((ys[cell.row], ys[cell.row + cell.rowspan]))
            yield _Mark(Box(left, top, right, bottom), _GREEN if cell.rowspan * cell.colspan > 1 else _BLUE)


_MARKS: dict[str, Callable[[Page, Analysis], Iterator[_Mark]]] = {
    "words": _words,
    "rules": _rules,
    "blocks": lambda _, analysis: (_Mark(box, _BLUE) for box in analysis.blocks),
    "lines": lambda _, analysis: (_Mark(box, _BLUE) for box in analysis.lines),
    "regions": lambda _, analysis: (_Mark(box, _BLUE) for box in analysis.regions),
    "tables": _tables,
    "cells": _cells,
}
STAGES = tuple(_MARKS)


def draw(path: Path, analysis: Analysis, stage: str, password: str | None = None, degrees: int = 0) -> bytes:
    """A PNG of the page as displayed, with scales in points along its edges for writing corrections.

    `degrees` is the turn that the page was given before it was analysed.
    """
    if stage not in STAGES:
        raise ConfigError(f"there is no stage '{stage}'", f"give one of {', '.join(STAGES)}")
    page = read_page(path, ReadingOptions(password), analysis.number)
    if page is None:
        raise DocumentError(f"there is no page {analysis.number}", file=str(path))
    picture = render(path, analysis.number, _SCALE, password, page.rotation)
    scale, pen = picture.width / page.width, ImageDraw.Draw(picture, "RGBA")
    turn = Turn(degrees, page.width, page.height)
    for box, colour, label in _MARKS[stage](turn.page(page), analysis):
        x0, top, x1, bottom = (side * scale for side in turn.back().box(box))
        pen.rectangle((min(x0, x1), top, max(x0, x1) + 1, bottom + 1), colour + _TINT, colour)
        pen.text((x0, top - 2), label, colour, font(14), "ls", stroke_width=2, stroke_fill="white")
    _graduate(picture, scale)
    png = BytesIO()
    picture.save(png, "PNG")
    return png.getvalue()


def _graduate(picture: Image.Image, scale: float) -> None:
    pen = ImageDraw.Draw(picture)
    step = 10 * max(1, round(_SCALE / scale))
    for points in range(step, int(max(picture.size) / scale), step):
        at, is_numbered = points * scale, points % (5 * step) == 0
        length = 8 if is_numbered else 4
        pen.line((at, 0, at, length), _GREY)
        pen.line((0, at, length, at), _GREY)
        if is_numbered:
            pen.text((at, 10), str(points), _GREY, font(11), "mt")
            pen.text((10, at), str(points), _GREY, font(11), "lm")
