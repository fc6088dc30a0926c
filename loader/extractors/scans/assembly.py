"""What was read, as the words of a Page."""

import re
from collections.abc import Iterator, Sequence
from statistics import median

import cv2
import numpy as np

from loader.extractors.glyphs.glyph import ASCENT, DESCENT
from loader.extractors.scans.cleaning import HEIGHT, Pixels
from loader.extractors.scans.columns import in_column
from loader.extractors.scans.components import Blob, Sheet
from loader.extractors.scans.gaps import Spacing
from loader.extractors.scans.words import LOW, SMALL, Token, gap_between
from loader.figures import GROUPS, NEXT_GROUP, is_number
from loader.records.page import Word

_DIGIT = 0.7  # its height, in ems
_SAME_SIZE = 0.08
_SAME_START = 0.17  # heights: letters differ in the room at their left, and that is no indent
_BOLD = 1.22  # times the usual stroke
_SHORT = re.compile("[acemnorsuvwxzавгежзиклмнопстхчшъыьэюя]")


def page_words(sheet: Sheet, fields: Sequence[Sequence[Token]], spacing: Spacing, unit: float) -> list[Word]:
    """`unit` is the size of a pixel, in points."""
    fields = [read for field in fields if (read := [word for word in field if word.text])]
    heights = np.exp(_snapped(np.log([_digit_height(field) for field in fields]), _SAME_SIZE)).tolist()
    starts = _snapped([field[0].box.x0 for field in fields], _SAME_START * HEIGHT)
    # Blur thickens all strokes alike, so small type is not held to a thinner one.
    strokes = [
        _stroke(sheet, field) / max(height, HEIGHT) ** 0.6
        for field, height in zip(fields, heights, strict=True)
    ]
    usual = median(strokes) if strokes else 0.0
    words: list[Word] = []
    for field, start, height, stroke in zip(fields, starts, heights, strokes, strict=True):
        size, base, side = unit * height / _DIGIT, unit * field[0].base, unit * spacing.inner * height / 2
        for index, parts in enumerate(_whole_words(field, spacing)):
            text, raised = _text(parts)
            words.append(
                Word(
                    unit * (parts[0].box.x0 if index else start) - side,
                    base - ASCENT * size,
                    unit * parts[-1].box.x1 + side,
                    base + DESCENT * size,
                    text,
                    size,
                    len(words),
                    bold=stroke > _BOLD * usual,
                    raised=raised,
                    space=unit * spacing.space * height,
                    spaced=index > 0,
                    confidence=min(part.confidence for part in parts),
                    doubtful=any(part.doubtful for part in parts),
                    rivals=parts[0].rivals if len(parts) == 1 else (),
                )
            )
    return words


def empty_cells(fields: Sequence[Sequence[Token]], leaders: Sequence[Blob]) -> Iterator[list[Token]]:
    """A sign for each row that has only leaders where others have figures. It would pass for a heading."""
    figures = [field[0].box for field in fields if len(field) == 1 and is_number(field[0].text)]
    labels = [field[-1] for field in fields if any(word.text[:2].isalpha() for word in field)]
    for label in labels if leaders else ():
        own = [
            row for row in leaders if abs(row.middle - label.base) < 0.3 * HEIGHT and row.x1 > label.box.x1
        ]
        if not own or any(
            abs(box.bottom - label.base) < HEIGHT / 2 and box.x0 > label.box.x1 for box in figures
        ):
            continue
        for row in own:
            if len(column := [box for box in in_column(row, figures) if box.x0 > row.x0]) > 2:
                over = min(column, key=lambda box: box.x1)
                cell = row._replace(x0=over.x0, x1=over.x1)
                yield [Token([cell], label.base, label.height, alone=True, text="…", confidence=1.0)]
                break


def _digit_height(field: Sequence[Token]) -> float:
    """A line of small letters alone was measured by them, which its text now shows."""
    small = sum(len(_SHORT.findall(word.text)) for word in field)
    low = sum(word.shape.count(LOW) for word in field)
    return field[0].height / (SMALL if small > 2 and 3 * low < small else 1)


def _snapped(values: Sequence[float] | Pixels, reach: float) -> list[float]:
    """Each at the median of those near it. Later stages compare sizes and margins."""
    found = np.array(values, float)
    left = np.arange(len(found))
    while len(left):
        order = np.sort(found[left])
        crowds = np.searchsorted(order, order + 2 * reach, "right") - np.arange(len(order))
        first = order[crowds.argmax()]
        near = (found[left] >= first) & (found[left] <= first + 2 * reach)
        found[left[near]] = np.median(found[left[near]])
        left = left[~near]
    return [float(value) for value in found]


def _stroke(sheet: Sheet, field: Sequence[Token]) -> float:
    """Its thickness: ink over the length of its edges."""
    ink = sheet.cut(max(field, key=lambda word: len(word.blobs)).box).astype(np.float32)
    edges = cv2.magnitude(cv2.Sobel(ink, -1, 1, 0), cv2.Sobel(ink, -1, 0, 1))
    return float(ink.sum() / (edges.sum() or 1))


def _whole_words(field: Sequence[Token], spacing: Spacing) -> Iterator[list[Token]]:
    """With their marks, and with the thousands of a number together."""
    parts = [field[0]]
    for word in field[1:]:
        last = parts[-1]
        gap = gap_between(last.blobs[-1], word.blobs[0], word.height) - spacing.inner
        marked = (word.raised or last.raised) and gap < 0.55 * spacing.space
        grouped = gap < 1.35 * spacing.space and not word.raised and NEXT_GROUP.match(word.text)
        if marked or (grouped and not last.raised and GROUPS.fullmatch(_text(parts)[0])):
            parts.append(word)
        else:
            yield parts
            parts = [word]
    yield parts


def _text(parts: Sequence[Token]) -> tuple[str, tuple[tuple[int, int], ...]]:
    text, raised = "", []
    for index, part in enumerate(parts):
        if part.raised:
            raised.append((len(text), len(text) + len(part.text)))
        elif index and not parts[index - 1].raised:
            text += " "
        text += part.text
    return text, tuple(raised)
