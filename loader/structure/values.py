"""The body's cells to values, with an account of every cell that gives none."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from loader.records.finding import Finding, not_stored
from loader.records.grid import Cell, column_letters
from loader.records.table import Value
from loader.rules.tokens import token
from loader.structure.lines import BodyLine
from loader.structure.numbers import Figure, as_percent
from loader.structure.stub import Anchor
from loader.structure.table_pieces import TablePiece
from loader.structure.trees import Trees
from loader.structure.unit_rows import UnitCell
from loader.text import tidy

_DIGITS, _STARTS = frozenset("0123456789"), frozenset("-0123456789")
_new = tuple.__new__  # twice as fast as a record's own constructor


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

    def __init__(self, piece: TablePiece, trees: Trees, tally: Tally, caption: str) -> None:
        self.piece, self.trees, self.tally, self.caption = piece, trees, tally, caption
        self.grid, self.figures = piece.source.grid, piece.figures
        self._letters = {col: column_letters(col) for col in piece.columns if self.grid.is_sheet}
        self._bare: set[int] = set()  # the columns of figures that have no header

    def read(self, anchors: Sequence[Anchor], leaves: dict[int, int]) -> None:
        columns = leaves = self._with_shares_apart(leaves)
        self._bare = self.piece.columns.keys() - leaves.keys()
        labelled = any(anchor.row is not None for anchor in anchors)
        may_lack_label = True  # a total needs none at the top of the table, or under a cut-in
        for line, anchor in zip(self.piece.lines, anchors, strict=True):
            if line.column_units:
                columns = self._with_units(leaves, line.column_units)
            elif line.cutin and line.cutin.kind == "unit":
                columns = leaves
            if labelled and anchor.row is None and not may_lack_label:
                self._set_aside(line.figures, "its row has no label")
            elif self.piece.frame.flags:
                self._read_flagged(line, anchor, columns)
            else:
                self._read_line(line, anchor, columns)
            may_lack_label = bool(line.cutin) or (may_lack_label and not line.figures)
        remarks = self.piece.frame.remarks
        for row in self.piece.frame.body if remarks else ():
            self.tally.ignored["text-column"] += sum(cell.col in remarks for cell in row.cells)
        for row in self.piece.frame.tail:
            self._set_aside(row.figures() if row.has_figures else (), "it is under the table")
        self.tally.ignored["invisible-text"] += sum(
            map(attrgetter("style.invisible"), self.piece.region.cells)
        )

    def _with_shares_apart(self, leaves: dict[int, int]) -> dict[int, int]:
        """One header may be merged over a count and its share, which only a percent sign tells apart."""
        shared = {leaf for leaf, count in Counter(leaves.values()).items() if count > 1}
        first = next((line.figures for line in self.piece.lines if line.figures), ()) if shared else ()
        shares = [c for c in first if leaves.get(c.col) in shared and c.text.rstrip().endswith("%")]
        counts = {leaves.get(cell.col) for cell in first if cell not in shares}
        return leaves | {
            cell.col: self.trees.add_unit(leaves[cell.col], "%")
            for cell in shares
            if leaves[cell.col] in counts
        }

    def _with_units(self, leaves: dict[int, int], units: list[UnitCell]) -> dict[int, int]:
        """A unit holds from its own column up to the next unit's."""
        columns = {}
        for column, leaf in leaves.items():
            label, cells = next((unit for unit in reversed(units) if unit.cells[0].col <= column), units[0])
            columns[column] = self.trees.add(self.piece.source, "column", leaf, label, cells, "unit")
        return columns

    def _read_flagged(self, line: BodyLine, anchor: Anchor, columns: dict[int, int]) -> None:
        """A flag in a column of its own is a mark of the figure beside it."""
        flagged, rules, values = self.piece.frame.flags, self.figures.rules, self.tally.values
        flags = {flagged[cell.col]: cell for cell in line.figures if cell.col in flagged}
        self.tally.ignored["flag-column"] += sum(cell.col in flagged for cell in line.figures)
        for cell in (cell for cell in line.figures if cell.col not in flagged):
            count = len(values)
            self._read_cell(cell, anchor, columns)
            if (flag := flags.get(cell.col)) and len(values) > count:
                marks = self.trees.note_index.resolve(
                    token(flag.text, rules).flags, self.piece.source.number, cell.row
                )
                withheld = values[-1].number is None and rules.layout.sign(flag.text) == "withheld"
                status = "withheld" if withheld else values[-1].status
                values[-1] = values[-1]._replace(marks=values[-1].marks + marks, status=status)

    def _read_line(self, line: BodyLine, anchor: Anchor, columns: dict[int, int]) -> None:
        place, (row, cutin), append = self.grid.place, anchor, self.tally.values.append
        letters, last, digits = self._letters, -1, ""
        if columns and self._bare:
            columns = _with_strays(columns, self._bare, {cell.col for cell in line.figures})
        for cell in line.figures:
            at, col, text, number, _, _, _, raised = cell
            # Nearly all of a yearbook's million cells are plain typed numbers.
            plain = type(number) is float and not -0.05 < number < 0.05 and text[-1] in _DIGITS and not raised
            if plain and text[0] in _STARTS and col in letters and col in columns:
                if at != last:
                    last, digits = at, str(at + 1)
                append(
                    _new(
                        Value,
                        (
                            place,
                            letters[col] + digits,
                            text,
                            number,
                            "observed",
                            columns[col],
                            row,
                            cutin,
                            (),
                            "",
                        ),
                    )
                )
            else:
                self._read_cell(cell, anchor, columns)

    def _read_cell(self, cell: Cell, anchor: Anchor, columns: dict[int, int]) -> None:
        column = columns.get(cell.col)
        if column is None and columns:
            self._set_aside([cell], "its column has no header")
        elif figure := self._figure(cell):
            number, status, marks, unit = figure
            if status == "coarse" and number and self._in_percent(column, *anchor):
                number = as_percent(number)
            marks = marks and self.trees.note_index.resolve(marks, self.piece.source.number, cell.row)
            place, text = self.grid.place, tidy(cell.text)
            value = Value(place, self._address(cell), text, number, status, column, *anchor, marks, unit)
            self.tally.values.append(value)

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
        self.tally.findings.append(not_stored(kind, cell.text, reason, self.grid.place, self._address(cell)))


def _with_strays(columns: dict[int, int], bare: set[int], filled: set[int]) -> dict[int, int]:
    """A figure typed in a blank column belongs to the one beside it, if only that one is empty in its row."""
    for column in bare & filled:
        empty = [beside for beside in (column - 1, column + 1) if beside in columns and beside not in filled]
        if len(empty) == 1 and column + 1 not in bare:
            columns = columns | {column: columns[empty[0]]}
    return columns


def _decimals(text: str) -> int:
    _, mark, fraction = text.strip().replace(",", ".").rpartition(".")
    return len(fraction) if mark else 0


def _usual_decimals(column: int, lines: Sequence[BodyLine]) -> int | None:
    texts = (cell.text.strip() for line in lines[:200] for cell in line.figures if cell.col == column)
    counts = Counter(_decimals(text) for text in texts if text[-1].isdigit())
    return counts.most_common(1)[0][0] if counts else None
