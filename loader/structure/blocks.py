"""Cutting a grid into its tables: one under another, or side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from loader.records.grid import Cell
from loader.rules import Rules
from loader.structure.beside import second_stub
from loader.structure.marks import label_reader
from loader.structure.notes import likely_note, surely_note
from loader.structure.rows import BROKEN, NUMBER, SIGN, TEXT, YEAR, Row, is_range, right_edge
from loader.structure.unit_rows import read_units
from loader.text import fold, tidy


@dataclass(slots=True)
class Block:
    """One table's rows."""

    lead: list[Row]  # caption and head, and any heading above the first figures
    body: list[Row]  # from the first row of figures to the last
    left: int  # the leftmost column that holds a figure
    tail: list[Row] = field(default_factory=list)  # notes, and whatever else follows


def find_blocks(rows: Sequence[Row], rules: Rules) -> list[Block]:
    if (column := second_stub(rows, rules, after_gap=True)) is not None:
        return _beside(rows, column, rules)
    blocks = []
    for block in _Scanner(rules).scan(rows):
        column = second_stub(block.lead + block.body, rules, after_gap=False)
        blocks += [block] if column is None else _beside(block.lead + block.body + block.tail, column, rules)
    return blocks


def _beside(rows: Sequence[Row], column: int, rules: Rules) -> list[Block]:
    sides = ([row.within(0, column) for row in rows], [row.within(column) for row in rows])
    return [block for side in sides for block in find_blocks([row for row in side if row.cells], rules)]


class _Scanner:
    """Reads rows from the top. The rows between two rows of figures tell whether a new table begins."""

    def __init__(self, rules: Rules) -> None:
        self.rules, self.labels = rules, label_reader(rules)
        self.blocks: list[Block] = []
        self.gap: list[Row] = []

    def scan(self, rows: Sequence[Row]) -> list[Block]:
        for row in rows:
            if row.has_figures:
                self._add(row)
            else:
                self.gap.append(row)
        if self.blocks:
            self.blocks[-1].tail = self.gap
        return self.blocks

    def _add(self, row: Row) -> None:
        left = row.cells[row.start].col
        if (
            self.blocks
            and not self.gap
            and row.kinds.startswith(TEXT + NUMBER)
            and left >= self.blocks[-1].left
        ):
            self.blocks[-1].body.append(row)  # as nearly every row is
            return
        opening = not self.blocks or self._gap_opens_table(min(left, self.blocks[-1].left))
        if self._heads_columns(row, opening) or (not opening and self._is_stray(row)):
            self.gap.append(row)
            return
        if opening:
            cut = self._tail_length() if self.blocks else 0
            if self.blocks:
                self.blocks[-1].tail = self.gap[:cut]
            self.blocks.append(Block(self.gap[cut:], [row], left))
        else:
            block = self.blocks[-1]
            block.body += [*self.gap, row]
            block.left = min(block.left, left) if row.start else block.left
        self.gap = []

    def _is_stray(self, row: Row) -> bool:
        """Figures with no label, among the notes."""
        return not row.start and any(surely_note(above.cells[0], self.rules.layout) for above in self.gap)

    def _gap_opens_table(self, left: int) -> bool:
        previous = self.blocks[-1].body[-1]
        for row in self.gap:
            apart = row.index > previous.index + 1 or (previous.is_lone and not previous.has_figures)
            if self._is_head_row(row, left, apart) or self.rules.layout.captions.match(
                tidy(row.cells[0].text)
            ):
                return True
            previous = row
        return False

    def _is_head_row(self, row: Row, left: int, apart: bool) -> bool:
        """Column headers, as against a cut-in, a row of units, or a row with words for values."""
        over = [self.labels.read(cell).text for cell in row.within(left).cells]
        stub = row.within(0, left).cells
        if (
            not over
            or surely_note(row.cells[0], self.rules.layout)
            or read_units(row.within(left).cells, self.labels)
        ):
            return False
        if row.has_figures and not set(row.kinds[row.start :]) & {YEAR, TEXT}:
            return False
        if stub and not self._is_stub_head(stub[-1]) and all(map(is_range, row.within(left).cells)):
            return False
        if len(set(over)) == 1:
            block = self.blocks[-1]
            single_column = all(len(above.cells) - above.start <= 1 for above in block.body[-5:])
            return single_column and apart and (bool(stub) or self._follows_title(row))
        if not stub or apart or self._is_stub_head(stub[-1]):
            return True
        return 2 * sum(map(self.rules.periods.is_period, over)) > len(over)

    def _follows_title(self, row: Row) -> bool:
        return any(
            above.is_lone and above.cells[0].col < row.cells[0].col
            for above in self.gap
            if above.index < row.index
        )

    def _is_stub_head(self, cell: Cell) -> bool:
        above = (
            other
            for block in self.blocks[-1:]
            for row in block.lead
            if not row.is_lone
            for other in row.cells
        )
        repeated = any(other.col == cell.col and fold(other.text) == fold(cell.text) for other in above)
        return repeated or bool(self.rules.layout.stub_heads.match(tidy(cell.text)))

    def _heads_columns(self, row: Row, opening: bool) -> bool:
        """Whether a row's figures are headers: years, ages, the numbers of the columns."""
        kinds = set(row.kinds[row.start :])
        if is_column_numbering(row):
            return opening or not row.start
        if not opening:
            return not kinds & {NUMBER, BROKEN} and YEAR in kinds and self._years_in_body(row)
        figures = row.figures()
        head = [above for above in self.gap if right_edge(above.cells[-1]) > figures[0].col]
        head = [above for above in head if above.cells[-1].col > min(row.cells[0].col, figures[0].col - 1)]
        label = row.cells[row.start - 1] if row.start else None
        if kinds <= {SIGN, TEXT}:
            return not head
        if label and any(_reaches(cell, figures[0].col, row.index) for above in head for cell in above.cells):
            return False
        if kinds <= {YEAR, TEXT, SIGN}:
            if TEXT in kinds or (label and row.kinds[0] == YEAR and self._compares(label)):
                return True
            return not (head and label) or self._is_stub_head(label) or self._undated_years(row, head)
        if told_apart(figures, head) or not all(cell.text.strip().isdecimal() for cell in figures):
            return False
        rising = all(float(a.text.strip()) < float(b.text.strip()) for a, b in pairwise(figures))
        if label is None:
            return bool(head) or (rising and len(figures) > 2 and row.cells[0].col > 0)
        return rising and len(figures) > 1 and (self._is_stub_head(label) or (label.style.bold and not head))

    def _compares(self, cell: Cell) -> bool:
        """Whether the words between two years are a header such as `2020 in % of 2019`, not a row's label."""
        text = self.labels.read(cell).text
        return self.rules.units.mentions(text) or bool(self.rules.layout.percent.search(text))

    def _undated_years(self, row: Row, head: Sequence[Row]) -> bool:
        dated = any(
            self.rules.periods.is_period(self.labels.read(cell).text)
            for above in head
            for cell in above.cells
        )
        return not dated and (self._runs_like_years(row) or not told_apart(row.figures(), head))

    def _years_in_body(self, row: Row) -> bool:
        if row.is_lone or not row.start:
            return not row.is_lone or row.cells[0].col < self.blocks[-1].left or not self._awaits_figures(row)
        apart = bool(self.gap) and row.index - self.blocks[-1].body[-1].index > len(self.gap) + 1
        return self._is_stub_head(row.cells[row.start - 1]) or (apart and self._runs_like_years(row))

    def _awaits_figures(self, row: Row) -> bool:
        """The row is the last line of a label that began above it."""
        above = self.gap[-1] if self.gap else None
        return above is not None and above.cells[0].row + above.cells[0].rowspan > row.index

    def _runs_like_years(self, row: Row) -> bool:
        years = [int(text) for cell in row.figures() if (text := self.labels.read(cell).text).isdecimal()]
        steps = [abs(b - a) for a, b in pairwise(years)]
        return bool(steps) and 2 * sum(step in (1, 5, 10) for step in steps) >= len(steps)

    def _tail_length(self) -> int:
        """How many of the gap's rows belong to the table above: its notes, or rows that cling to it."""
        length, previous, in_notes = 0, self.blocks[-1].body[-1], False
        for i, row in enumerate(self.gap):
            cell, following = row.cells[0], self.gap[i + 1 : i + 3]
            clings = row.index <= previous.index + previous.cells[0].rowspan
            titled_later = any(below.is_lone and not self._is_subtitle(below) for below in following)
            if surely_note(cell, self.rules.layout) or (row.is_lone and likely_note(cell) and titled_later):
                length, in_notes = i + 1, True
            elif not row.is_lone or row.has_figures or cell.style.bold or cell.style.align == "center":
                break
            elif length == i and clings and (titled_later or (in_notes and cell.text.strip()[0].islower())):
                length = i + 1
            previous = row
        return length

    def _is_subtitle(self, row: Row) -> bool:
        text = tidy(row.cells[0].text)
        return text.startswith("(") or self.rules.units.is_unit(text) or row.has_figures


def _reaches(cell: Cell, column: int, row: int) -> bool:
    return cell.col <= column < right_edge(cell) and cell.row + cell.rowspan > row + 1


def told_apart(figures: Sequence[Cell], head: Sequence[Row]) -> bool:
    """Whether these rows give each figure's column headers of its own."""
    chains = {
        tuple(cell for row in head for cell in row.cells if cell.col <= figure.col < right_edge(cell))
        for figure in figures
    }
    return len(chains) == len(figures) and () not in chains


def is_column_numbering(row: Row) -> bool:
    """`А Б 1 2 3` or `1 2 3 4`, which numbers the columns, the stub's included."""
    if len(row.cells) < 3 or len(row.cells[0].text.strip(" ()")) != 1:
        return False
    texts = [cell.text.strip(" ()") for cell in row.cells]
    letters = sum(len(text) == 1 and text.isalpha() for text in texts[:4])
    numbers = texts[letters:]
    if len(numbers) < 2 or not all(text.isdecimal() for text in numbers):
        return False
    if not letters and numbers[0] != "1":
        return False
    # A table that goes on with more columns repeats the stub's 1 and then jumps.
    run = numbers[1:] if not letters and len(numbers) > 4 else numbers
    return all(int(b) == int(a) + 1 for a, b in pairwise(run))
