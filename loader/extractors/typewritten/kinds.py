"""Telling a row of figures from a row of headers, and both from prose."""

import re
from itertools import pairwise

from loader.extractors.typewritten.lines import TypedLine
from loader.extractors.typewritten.spans import Span

HEAD_LINES = 30  # the tallest head
GAP_LINES = 14  # the most lines of text between two rows of figures, or under the head


def is_plain_row(line: TypedLine) -> bool:
    """A row of figures that cannot be a row of headers."""
    values = [figure for figure in line.figures if not figure.is_year and re.search(r"\d", figure.text)]
    if not line.is_row or not values or numbers_columns(line):
        return False
    return not (runs_like_years(line) or all(re.fullmatch(r"\d+-\d+|\(\d\)|\d[)/]", v.text) for v in values))


def numbers_columns(line: TypedLine) -> bool:
    texts = [piece.text.strip("()") for piece in line.pieces]
    numbers = [int(text) for text in texts[1:] if text.isdecimal() and len(text) < 3]
    counted = len(numbers) >= max(len(texts) - 3, 2) and all(b == a + 1 for a, b in pairwise(numbers))
    return counted and len(texts[0]) == 1


def runs_like_years(line: TypedLine) -> bool:
    years = [int(piece.text[:4]) for piece in line.pieces if piece.is_year]
    steps = [abs(b - a) for a, b in pairwise(years)]
    return bool(steps) and max(steps) <= 10 and len(years) >= len(line.figures) - 1


def is_prose(line: TypedLine, frame: Span, stub_end: int) -> bool:
    """Whether the line runs from the left edge over the columns of figures."""
    if not line.pieces or line.is_columnar or line.span.start > frame.start + 6:
        return False
    return line.span.end > max(stub_end + 4, frame.centre) and len(line.ink.split()) > 4
