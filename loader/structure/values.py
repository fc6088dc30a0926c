"""The body's cells to values, with an account of every cell that gives none."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from loader.records.finding import Finding
from loader.records.grid import Cell, column_letters
from loader.records.table import Value
from loader.structure.lines import Line
from loader.structure.numbers import Figure, FigureReader, as_percent
from loader.structure.stub import Anchor
from loader.structure.trees import Trees
from loader.structure.unit_rows import UnitCell
from loader.text import tidy

_value = partial(tuple.__new__, Value)  # twice as fast as the constructor, a million times a yearbook


class ValueReader:
    def __init__(self, trees: Trees, figures: FigureReader, caption: str, prose: frozenset[int]) -> None:
        self.trees, self.figures, self.caption, self.prose = trees, figures, caption, prose
        self.grid = trees.grid
        self.values: list[Value] = []
        self.findings: list[Finding] = []
        self.ignored: Counter[str] = Counter()
        self.unread = 0

    def read(self, lines: Sequence[Line], anchors: Sequence[Anchor], leaves: dict[int, int]) -> None:
        columns = leaves
        labelled = any(anchor.row is not None for anchor in anchors)
        may_lack_label = True  # a total needs none at the top of the table, or under a cut-in
        for line, anchor in zip(lines, anchors, strict=True):
            if line.column_units:
                columns = self._with_units(leaves, line.column_units)
            elif line.cutin and line.cutin.kind == "unit":
                columns = leaves
            if labelled and anchor.row is None and not may_lack_label:
                self.set_aside(line.figures, "its row has no label")
            else:
                self._read_line(line, anchor, columns, lines)
            may_lack_label = bool(line.cutin) or (may_lack_label and not line.figures)

    def _with_units(self, leaves: dict[int, int], units: list[UnitCell]) -> dict[int, int]:
        """A unit holds from its own column up to the next unit's."""
        columns = {}
        for column, leaf in leaves.items():
            label, cells = next((unit for unit in reversed(units) if unit.cells[0].col <= column), units[0])
            columns[column] = self.trees.add("column", leaf, label, cells, "unit")
        return columns

    def _read_line(self, line: Line, anchor: Anchor, columns: dict[int, int], lines: Sequence[Line]) -> None:
        place, (row, cutin), append = self.grid.place, anchor, self.values.append
        for cell in line.figures:
            at, col, text, number, _, _, _, raised = cell
            column = columns.get(col)
            address = f"{column_letters(col)}{at + 1}" if self.grid.is_sheet else self._address(cell)
            if col in self.prose:
                self.ignored["text-column"] += 1
            elif column is None and columns:
                self.set_aside([cell], "its column has no header")
            elif (
                isinstance(number, (float, int)) and abs(number) >= 0.05 and text[-1].isdigit() and not raised
            ):
                append(_value((place, address, text, number, "observed", column, row, cutin, ())))
            elif figure := self._figure(cell, lines):
                if figure.status == "coarse" and figure.number and self._in_percent(column, row, cutin):
                    figure = figure._replace(number=as_percent(figure.number))
                append(_value((place, address, tidy(text), *figure[:2], column, row, cutin, figure.marks)))

    def _address(self, cell: Cell) -> str:
        return self.grid.address(cell.row, cell.col)

    def _figure(self, cell: Cell, lines: Sequence[Line]) -> Figure | None:
        if isinstance(cell.value, float | int):
            return self.figures.read_typed(cell, cell.value)
        found = self.figures.read(cell)
        if len(found) > 1:
            usual = _usual_decimals(cell.col, lines)
            found = [
                figure for figure in found if _decimals(cell.text.split(figure.marks[0] + ")")[0]) == usual
            ]
        if len(found) == 1:
            return found[0]
        if cell.text.startswith("=") and any(f.cell == self._address(cell) for f in self.grid.findings):
            self.unread += 1  # the extractor has said why
        else:
            self._reject(cell, "unreadable-cell", "it is neither a number nor a known sign")
        return None

    def _in_percent(self, *nodes: int | None) -> bool:
        texts = [self.caption, *(text for node in nodes for text in self.trees.texts(node))]
        return any(map(self.figures.words.percent.search, texts))

    def set_aside(self, cells: Sequence[Cell], reason: str) -> None:
        """Cells outside the headers. A stray dash loses nothing."""
        for cell in cells:
            if self.figures.words.sign(cell.text) == "absent":
                self.ignored["stray-sign"] += 1
            else:
                self._reject(cell, "cell-without-header", reason)

    def _reject(self, cell: Cell, kind: str, reason: str) -> None:
        self.unread += 1
        message = f"'{tidy(cell.text)[:80]}' is not stored: {reason}"
        self.findings.append(Finding(kind, message, self.grid.place, self._address(cell)))


def _decimals(text: str) -> int:
    _, mark, fraction = text.strip().replace(",", ".").rpartition(".")
    return len(fraction) if mark else 0


def _usual_decimals(column: int, lines: Sequence[Line]) -> int | None:
    texts = (cell.text.strip() for line in lines[:200] for cell in line.figures if cell.col == column)
    counts = Counter(_decimals(text) for text in texts if text[-1].isdigit())
    return counts.most_common(1)[0][0] if counts else None
