"""A page as drawn: words and rules, in points from the top left of the page as displayed."""

from dataclasses import dataclass
from typing import NamedTuple

from loader.records.finding import Finding
from loader.records.grid import Box


class Word(NamedTuple):
    """Its box is the font's, from ascent to descent, so that the words of a line share top and bottom."""

    x0: float
    top: float
    x1: float
    bottom: float
    text: str  # `1 234,5` is one word
    size: float
    order: int = 0  # in which the page draws it
    bold: bool = False
    italic: bool = False
    raised: tuple[tuple[int, int], ...] = ()  # the slices of `text` set in superscript
    space: float = 0.0  # the width of a space in its font
    spaced: bool = False  # a space character, and not a move of the pen, joins it to the word drawn before
    turn: int = 0  # degrees anticlockwise: 90 reads upwards
    font: str = ""
    confidence: float = 1.0  # of its recognition, from 0 to 1
    doubtful: bool = False
    rivals: tuple[str, ...] = ()  # other readings of a number
    drift: tuple[float, float] = (0.0, 0.0)  # from its box on a flattened page to its place on the scan


@dataclass(frozen=True, slots=True)
class Page:
    number: int  # its position in the file, from 1
    width: float
    height: float
    words: tuple[Word, ...]  # in drawing order
    rules: tuple[Box, ...] = ()  # level or upright, with no thickness; touching pieces are joined
    shades: tuple[Box, ...] = ()  # filled rectangles that can be seen
    drawings: tuple[Box, ...] = ()  # pictures, curves and slanting lines: signs of a chart
    findings: tuple[Finding, ...] = ()
    rotation: float = 0.0  # degrees anticlockwise by which a scan was turned to stand upright
    recognised: bool = False  # its words were read from a picture
