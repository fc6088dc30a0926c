"""Cutting a grid into its tables: one under another, or side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from loader.rules import Rules
from loader.rules.evidence import Verdict
from loader.rules.tokens import TEXT, YEAR
from loader.structure.beside import second_stub
from loader.structure.marks import label_reader
from loader.structure.notes import likely_note, surely_note
from loader.structure.row_roles import FIGURE_ROW, WORD_ROW, RowInPlace
from loader.structure.rows import Row
from loader.text import tidy

_LONG = 100  # rows, after which a label may end in a year, as in a download, and still need no weighing
_ROWS_BELOW = 3  # that a row is compared with


@dataclass(slots=True)
class Block:
    """One table's rows."""

    lead: list[Row]  # caption and head, and any heading above the first figures
    body: list[Row]  # from the first row of figures to the last
    left: int  # the leftmost column that holds a figure
    tail: list[Row] = field(default_factory=list)  # notes, and whatever else follows
    on_sheet: bool = False
    verdicts: dict[int, Verdict] = field(default_factory=dict)  # on the rows that were weighed, by index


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
        self.verdicts: dict[int, Verdict] = {}
        self.opened = True  # the gap has begun a new table
        self.weighed = 0  # of the gap's rows

    def scan(self, rows: Sequence[Row]) -> list[Block]:
        for at, row in enumerate(rows):
            if not row.has_figures:
                self.gap.append(row)
            elif self._is_plain(row):
                self.blocks[-1].body.append(row)
            else:
                self._add(row, rows[at + 1 : at + 1 + _ROWS_BELOW])
        if self.blocks:
            self.blocks[-1].tail = self.gap
        return self.blocks

    def _is_plain(self, row: Row) -> bool:
        """Nearly every row is a label and figures that are no years, right under another: no weighing."""
        if not self.blocks or self.gap or not row.start or row.cells[row.start].col < self.blocks[-1].left:
            return False
        body = self.blocks[-1].body
        goes_on = len(body) > _LONG and row.kinds == body[-1].kinds and row.index == body[-1].index + 1
        return (goes_on or row.kinds[row.start - 1] == TEXT) and 2 * row.kinds.count(YEAR) < len(
            row.kinds
        ) - row.start

    def _add(self, row: Row, below: Sequence[Row]) -> None:
        left = row.cells[row.start].col
        self._weigh_gap(left)
        lead, body = (self.blocks[-1].lead, self.blocks[-1].body) if self.blocks else ([], [])
        place = RowInPlace(row, self.labels, self.gap, lead, [] if self.opened else body, below)
        verdict = self.verdicts[row.index] = FIGURE_ROW.weigh(place)
        if verdict.choice == "head" or (not self.opened and self._is_stray(row)):
            self.gap.append(row)
            return
        if self.opened:
            cut = self._tail_length() if self.blocks else 0
            if self.blocks:
                self.blocks[-1].tail = self.gap[:cut]
            self.blocks.append(Block(self.gap[cut:], [row], left, verdicts=self.verdicts))
        else:
            block = self.blocks[-1]
            block.body += [*self.gap, row]
            block.left = min(block.left, left) if row.start else block.left
        self.gap, self.opened, self.weighed = [], False, 0

    def _is_stray(self, row: Row) -> bool:
        """Figures with no label, among the notes."""
        return not row.start and any(surely_note(above.cells[0], self.rules.layout) for above in self.gap)

    def _weigh_gap(self, left: int) -> None:
        """A caption or a row of headers since the last figures begins a new table."""
        while not self.opened and self.weighed < len(self.gap):
            row, block = self.gap[self.weighed], self.blocks[-1]
            above = self.gap[: self.weighed]
            place = RowInPlace(row, self.labels, above, block.lead, block.body, left=min(left, block.left))
            if self.rules.layout.captions.match(tidy(row.cells[0].text)):
                self.opened = True
            elif place.words:
                verdict = WORD_ROW.weigh(place)
                self.verdicts.setdefault(row.index, verdict)
                self.opened = verdict.choice == "head"
            self.weighed += 1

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
