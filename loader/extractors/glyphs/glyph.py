"""A character as drawn."""

from typing import NamedTuple

# Fonts state their heights unreliably, so every word gets the same share of an em.
ASCENT, DESCENT = 0.8, 0.2
UNREADABLE = "\ufffd"  # stands for a glyph whose character is not known


class Face(NamedTuple):
    size: float  # the em, in points on the page
    space: float  # the width of a space, in points
    bold: bool = False
    italic: bool = False
    turn: int = 0  # 0, 90, 180 or 270 degrees anticlockwise
    font: str = ""


class Glyph(NamedTuple):
    """In points from the top left of the page as displayed. A drawn space is a glyph too.

    `low` and `high` bound its advance. They are x and the baseline is y; the reverse at 90 and 270 degrees.
    """

    text: str
    low: float
    high: float
    baseline: float
    face: Face
