"""A block's text, style and box."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping
from functools import lru_cache
from operator import attrgetter
from typing import Literal

from loader.layout.segmentation.frame import CellDraft, ColumnFrame
from loader.layout.segmentation.phrases import Phrase
from loader.records.grid import Box, Cell, Style

_STUB_COLUMNS = 3  # at most


def box_of(block: CellDraft) -> Box:
    words = [word for phrase in block.phrases for word in phrase.words]
    if len(words) == 1:
        return Box(*words[0][:4])
    x0, top, x1, bottom = zip(*(word[:4] for word in words), strict=True)
    return Box(min(x0), min(top), max(x1), max(bottom))


def margins_of(body: list[CellDraft], frame: ColumnFrame) -> dict[int, float | None]:
    """Where the least indented label of each stub column begins. None where labels are not flush left."""
    margins: dict[int, float | None] = {}
    for col in range(min(_STUB_COLUMNS, len(frame.columns))):
        starting = [block for block in body if block.first == col]
        labels = [phrase for block in starting if block.last == col for phrase in block.phrases]
        if col and 2 * sum(phrase.figure for phrase in labels) >= len(labels):
            break
        starts, middles, ends = (
            _most_in_line(map(attrgetter(x), labels), frame.em) for x in ("x0", "x", "x1")
        )
        ragged = len(labels) > 2 and starts < max(middles, ends) >= 0.9 * len(labels)
        edges = (phrase.x0 for block in starting for phrase in block.phrases)
        margins[col] = None if ragged else min(edges, default=frame.columns.lines[col])
    return margins


def _most_in_line(places: Iterable[float], em: float) -> int:
    ordered = sorted(places)
    return (
        max(bisect_right(ordered, x + 0.3 * em) - index for index, x in enumerate(ordered)) if ordered else 0
    )


def cell_of(block: CellDraft, margins: Mapping[int, float | None], frame: ColumnFrame) -> Cell:
    opening = block.phrases[0]
    if len(block.phrases) == len(opening.words) == 1:
        text, raised = opening.words[0].text, opening.words[0].raised
    else:
        lines = _lines(block.phrases, frame.em)
        opening = lines[0][0]
        text, raised = _text(lines)
    word = opening.words[0]
    margin, indent = margins.get(block.first), 0
    is_ragged = margin is None and block.first == block.last and block.first in margins
    align = "" if is_ragged else _align(block, opening, margin, frame)
    if margin is not None and not align:
        indent = max(0, round((opening.x0 - margin) / (word.space or word.size / 4 or 1)))
    style = _style(indent, word.bold, word.italic, align, word.size)
    rowspan, colspan = block.last_row - block.row + 1, block.last - block.first + 1
    return Cell(block.row, block.first, text, None, style, rowspan, colspan, raised)


@lru_cache(maxsize=256)
def _style(indent: int, bold: bool, italic: bool, align: Literal["", "center"], size: float) -> Style:
    return Style(float(indent), bold, italic, align, size=round(size, 1))


def _text(lines: list[list[Phrase]]) -> tuple[str, tuple[tuple[int, int], ...]]:
    text, raised = "", []
    for line in lines:
        text += "\n" if text else ""
        for index, word in enumerate(word for phrase in line for word in phrase.words):
            if index and word.raised != ((0, len(word.text)),):
                text += " "
            raised += [(len(text) + start, len(text) + end) for start, end in word.raised]
            text += word.text
    return text, tuple(raised)


def _lines(phrases: list[Phrase], em: float) -> list[list[Phrase]]:
    lines: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.y):
        if lines and phrase.y - lines[-1][0].y < em / 2:
            lines[-1].append(phrase)
        else:
            lines.append([phrase])
    return [sorted(line, key=lambda phrase: phrase.x0) for line in lines]


def _align(
    block: CellDraft, phrase: Phrase, margin: float | None, frame: ColumnFrame
) -> Literal["", "center"]:
    if phrase.figure and block.first == block.last:
        return ""
    left, right = frame.columns.lines[block.first], frame.columns.lines[block.last + 1]
    if margin is not None and phrase.x0 - margin < 3 * frame.em:
        return ""
    if block.first == 0 and _are_centred(block.phrases, frame.em):
        return "center"  # though the stub's edges may not be known
    slack = frame.em * (2 if block.last > block.first else frame.settings.alignment)
    return "center" if abs(phrase.x - (left + right) / 2) < slack else ""


def _are_centred(lines: list[Phrase], em: float) -> bool:
    """On one another."""
    first, *rest = lines
    return any(abs(p.x0 - first.x0) > em for p in rest) and all(abs(p.x - first.x) < 0.3 * em for p in rest)
