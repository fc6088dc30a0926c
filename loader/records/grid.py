"""What an extractor reads: cells as printed, with no idea of their roles."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Literal, NamedTuple

from loader.records.finding import Finding
from loader.records.reasons import Doubt


class Box(NamedTuple):
    """In points from the top left of the page as displayed."""

    x0: float
    top: float
    x1: float
    bottom: float


def common(one: Box, other: Box) -> Box:
    """Inside out if the two do not meet."""
    return Box(max(one[0], other[0]), max(one[1], other[1]), min(one[2], other[2]), min(one[3], other[3]))


class Style(NamedTuple):
    indent: float = 0.0  # in widths of a space; leading spaces stay in the text and are not counted here
    bold: bool = False
    italic: bool = False
    align: Literal["", "left", "center", "right"] = ""
    invisible: bool = False  # typed in the colour of its background
    size: float = 0.0  # of its font, in points; 0 if the reader does not tell
    level: int = 0  # of a heading, from 1; 0 for any other text


PLAIN = Style()


class Cell(NamedTuple):
    """A cell with text, or a merged range even if it is blank. Rows and columns count from 0."""

    row: int
    col: int
    text: str  # as displayed, with its line breaks, leading spaces and raised characters
    value: float | date | None = None  # where the format types it; `15.3%` is 15.3
    style: Style = PLAIN
    rowspan: int = 1
    colspan: int = 1
    raised: tuple[tuple[int, int], ...] = ()  # the slices of `text` set in superscript


class Recognition(NamedTuple):
    """How surely a cell was read from a picture."""

    confidence: float
    doubtful: bool
    rivals: tuple[str, ...] = ()  # other readings of a number


PAGE_BREAK = "\f"  # the text of a paragraph that stands for the end of a page


@dataclass(frozen=True, slots=True)
class Grid:
    """A sheet, or one table of a flowing document. It may hold several tables, or none."""

    place: str
    cells: tuple[Cell, ...]  # in reading order
    is_sheet: bool = False  # addressed as B7 rather than R7C2
    hidden: bool = False  # a sheet that the workbook does not show
    above: tuple[Cell, ...] = ()  # the paragraphs since the grid before, one cell each
    below: tuple[Cell, ...] = ()  # its footnotes, and the paragraphs after the last grid
    findings: tuple[Finding, ...] = ()
    box: Box | None = None  # of a table on a page, whose number is its place
    boxes: Mapping[tuple[int, int], Box] = field(default_factory=dict)  # its cells', by row and column
    confidences: Mapping[tuple[int, int], Recognition] = field(default_factory=dict)  # in a scan
    outline: Mapping[int, int] = field(
        default_factory=dict
    )  # the level of each grouped row of a sheet, from 1
    running: tuple[str, ...] = ()  # the running heads and feet of its page, or of its document
    longest_text: int | None = field(default=None, compare=False)  # at most, if the reader knows it for free
    doubts: Mapping[tuple[int, int], Doubt] = field(default_factory=dict)  # the reader's, by row and column

    def address(self, row: int, col: int) -> str:
        return f"{column_letters(col)}{row + 1}" if self.is_sheet else f"R{row + 1}C{col + 1}"


@cache
def column_letters(col: int) -> str:
    high, low = divmod(col, 26)
    return (column_letters(high - 1) if high else "") + chr(ord("A") + low)
