"""The body's cells to values, with an account of every cell that gives none."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from loader.records.finding import Finding
from loader.records.grid import Cell, column_letters
from loader.records.table import Value
from loader.structure.lines import Line
from loader.structure.numbers import Figure, as_percent
from loader.structure.pieces import Piece
from loader.structure.stub import Anchor
from loader.structure.trees import Trees
from loader.structure.unit_rows import UnitCell
from loader.text import tidy

_value = partial(tuple.__new__, Value)  # twice as fast as the constructor, a million times a yearbook


@dataclass(slots=True)
class Tally:
    values: list[Value] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    ignored: Counter[str] = field(default_factory=Counter)
    unread: int = 0

    @property
    def cells(self) -> int:
        return len(self.values) + self.ignored.total() + self.unread


class ValueReader:
    """Reads one piece into its table's tally."""

    def __init__(self, piece: Piece, trees: Trees, tally: Tally, caption: str) -> None:
        self.piece, self.trees, self.tally, self.caption = piece, trees, tally, caption
        self.grid, self.figures = piece.source.grid, piece.figures

    def read(self, anchors: Sequence[Anchor], leaves: dict[int, int]) -> None:
        columns = leaves
        labelled = any(anchor.row is not None for anchor in anchors)
        may_lack_label = True  # a total needs none at the top of the table, or under a cut-in
        for line, anchor in zip(self.piece.lines, anchors, strict=True):
            if line.column_units:
                columns = self._with_units(leaves, line.column_units)
            elif line.cutin and line.cutin.kind == "unit":
                columns = leaves
            if labelled and anchor.row is None and not may_lack_label:
                self._set_aside(line.figures, "its row has no label")
            else:
                self._read_line(line, anchor, columns)
            may_lack_label = bool(line.cutin) or (may_lack_label and not line.figures)
        for row in self.piece.frame.tail:
            self._set_aside(row.figures() if row.has_figures else (), "it is under the table")
        self.tally.ignored["invisible-text"] += sum(
            [cell.style.invisible for cell in self.piece.region.cells]
        )

    def _with_units(self, leaves: dict[int, int], units: list[UnitCell]) -> dict[int, int]:
        """A unit holds from its own column up to the next unit's."""
        columns = {}
        for column, leaf in leaves.items():
            label, cells = next((unit for unit in reversed(units) if unit.cells[0].col <= column), units[0])
            columns[column] = self.trees.add(self.piece.source, "column", leaf, label, cells, "unit")
        return columns

    def _read_line(self, line: Line, anchor: Anchor, columns: dict[int, int]) -> None:
        place, (row, cutin), append = self.grid.place, anchor, self.tally.values.append
        is_sheet, prose = self.grid.is_sheet, self.piece.frame.prose
        for cell in line.figures:
            at, col, text, number, _, _, _, raised = cell
            column = columns.get(col)
            address = f"{column_letters(col)}{at + 1}" if is_sheet else self._address(cell)
            if col in prose:
                self.tally.ignored["text-column"] += 1
            elif column is None and columns:
                self._set_aside([cell], "its column has no header")
            elif (
                isinstance(number, (float, int)) and abs(number) >= 0.05 and text[-1].isdigit() and not raised
            ):
                append(_value((place, address, text, number, "observed", column, row, cutin, ())))
            elif figure := self._figure(cell):
                if figure.status == "coarse" and figure.number and self._in_percent(column, row, cutin):
                    figure = figure._replace(number=as_percent(figure.number))
                marks = figure.marks and self.trees.notebook.resolve(figure.marks, line.source.number, at)
                append(_value((place, address, tidy(text), *figure[:2], column, row, cutin, marks)))

    def _address(self, cell: Cell) -> str:
        return self.grid.address(cell.row, cell.col)

    def _figure(self, cell: Cell) -> Figure | None:
        if isinstance(cell.value, float | int):
            return self.figures.read_typed(cell, cell.value)
        found = self.figures.read(cell)
        if len(found) > 1:
            usual = _usual_decimals(cell.col, self.piece.lines)
            found = [
                figure for figure in found if _decimals(cell.text.split(figure.marks[0] + ")")[0]) == usual
            ]
        if len(found) == 1:
            return found[0]
        if cell.text.startswith("=") and any(f.cell == self._address(cell) for f in self.grid.findings):
            self.tally.unread += 1  # the extractor has said why
        else:
            self._reject(cell, "unreadable-cell", "it is neither a number nor a known sign")
        return None

    def _in_percent(self, *nodes: int | None) -> bool:
        texts = [self.caption, *(text for node in nodes for text in self.trees.texts(node))]
        return any(map(self.figures.words.percent.search, texts))

    def _set_aside(self, cells: Sequence[Cell], reason: str) -> None:
        """Cells outside the headers. A stray dash loses nothing."""
        for cell in cells:
            if self.figures.words.sign(cell.text) == "absent":
                self.tally.ignored["stray-sign"] += 1
            else:
                self._reject(cell, "cell-without-header", reason)

    def _reject(self, cell: Cell, kind: str, reason: str) -> None:
        self.tally.unread += 1
        message = f"'{tidy(cell.text)[:80]}' is not stored: {reason}"
        self.tally.findings.append(Finding(kind, message, self.grid.place, self._address(cell)))


def _decimals(text: str) -> int:
    _, mark, fraction = text.strip().replace(",", ".").rpartition(".")
    return len(fraction) if mark else 0


def _usual_decimals(column: int, lines: Sequence[Line]) -> int | None:
    texts = (cell.text.strip() for line in lines[:200] for cell in line.figures if cell.col == column)
    counts = Counter(_decimals(text) for text in texts if text[-1].isdigit())
    return counts.most_common(1)[0][0] if counts else None
