"""A worksheet as stored: what the readers of XLS and XLSX have in common."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from loader.extractors.excel.number_format import NumberFormat

WHITE, BLACK = "FFFFFF", "000000"


class Font(NamedTuple):
    bold: bool = False
    italic: bool = False
    raised: bool = False
    colour: str | None = None  # RRGGBB, or any key that is equal for equal colours; None if automatic


class Look(NamedTuple):
    """One of the workbook's cell formats."""

    number_format: NumberFormat
    font: Font = Font()
    background: str | None = WHITE  # None if it is not one plain colour
    indent: int = 0  # in levels
    align: Literal["", "left", "center", "right"] = ""
    across: bool = False  # "centre across selection"


class Run(NamedTuple):
    text: str
    font: Font | None = None  # None for the cell's own


class Formula(NamedTuple):
    """A formula that was saved without its result."""

    text: str


class Range(NamedTuple):
    """Counted from 0, ends included."""

    top: int
    left: int
    bottom: int
    right: int


Text = str | tuple[Run, ...]
Content = float | Text | Formula
StoredCell = tuple[int, int, int, Content]  # row, column, index of the look, content


@dataclass(slots=True)
class Sheet:
    cells: list[StoredCell] = field(default_factory=list)
    across: set[tuple[int, int]] = field(default_factory=set)  # blank cells centred across a selection
    merges: list[Range] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_cols: set[int] = field(default_factory=set)
    outline: dict[int, int] = field(default_factory=dict)  # the level of each row that is grouped, from 1
    # Conditional formats or table styles may give a cell other colours than its look has.
    repainted: bool = False
