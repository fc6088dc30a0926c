"""The base point: where caption, head, stub and body part, and what each column is for."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from loader.records.grid import Cell
from loader.records.table import Role
from loader.rules import Rules
from loader.structure.blocks import Block, is_column_numbering, told_apart
from loader.structure.marks import LabelReader
from loader.structure.rows import NUMBER, SIGN, TEXT, YEAR, Row, right_edge
from loader.structure.unit_rows import read_units
from loader.text import tidy

_CODE = re.compile(r"(?:\d+|[A-ZА-Я]{1,2}\d*)(?:[.\-, ]+\d+)*[.)]?")
_SAMPLE = 24  # rows that are enough for the columns of a body with no words among its figures


@dataclass(frozen=True, slots=True)
class Frame:
    caption: list[Row]
    head: list[Row]
    body: list[Row]
    tail: list[Row]
    left: int  # the body's first column
    stub: dict[int, Role]  # the columns before it
    prose: frozenset[int]  # columns of remarks among the figures


@dataclass(slots=True)
class _Column:
    cells: list[Cell]
    kinds: str = ""

    @property
    def is_text(self) -> bool:
        return 2 * self.kinds.count(TEXT) > len(self.kinds)


def find_frame(block: Block, labels: LabelReader) -> Frame:
    columns = _columns([row for row in block.body if row.has_figures])
    heads = {column: _header_texts(block.lead, column, labels) for column in columns}
    left = _first_body_column(columns, heads, labels.rules)
    bottom = _head_bottom(block, left, max(columns), labels)
    top = _head_top(block.lead[:bottom], left, labels)
    length = _unread_rows(block.tail, block.body[-1], left)
    body = [
        row for row in block.lead[bottom:] + block.body + block.tail[:length] if not _is_numbering(row, left)
    ]
    head = _without_numbering(block.lead[top:bottom], left)
    stub = _columns([row.within(0, left) for row in body if not row.is_lone or row.cells[0].colspan == 1])
    roles = _stub_roles(stub, {column: _header_texts(head, column, labels) for column in stub}, labels.rules)
    prose = frozenset(index for index, column in columns.items() if index > left and _is_prose(column))
    return Frame(block.lead[:top], head, body, block.tail[length:], left, roles, prose)


def _columns(rows: Sequence[Row]) -> dict[int, _Column]:
    columns: dict[int, _Column] = defaultdict(lambda: _Column([]))
    step, wordy = len(rows) // _SAMPLE + 1, any(TEXT in row.kinds[row.start :] for row in rows)
    for i, row in enumerate(rows):
        sampled = row.cells if i % step == 0 or wordy else row.cells[: row.start + 1]
        for cell, kind in zip(sampled, row.kinds, strict=False):
            column = columns[cell.col]
            column.cells.append(cell)
            column.kinds += kind
    return dict(sorted(columns.items()))


def _is_prose(column: _Column) -> bool:
    return column.is_text and NUMBER not in column.kinds and YEAR not in column.kinds


def _header_texts(lead: Sequence[Row], column: int, labels: LabelReader) -> list[str]:
    cells = (cell for row in lead if not row.is_lone for cell in row.cells if cell.col == column)
    return [labels.read(cell).text for cell in cells if cell.colspan == 1]


def _first_body_column(columns: dict[int, _Column], heads: dict[int, list[str]], rules: Rules) -> int:
    """The column after the last one that labels rows, among those that come before two columns of figures."""
    order = list(columns)
    last_figures = max(index for index in order if not columns[index].is_text or index == order[0])
    candidates = [index for index in order if index < last_figures]
    left, figures = order[0], 0
    for position, index in enumerate(candidates):
        if _labels_rows(columns[index], heads[index], position, rules):
            if figures and any(columns[before].is_text for before in candidates[:position]) and figures > 1:
                break
            left, figures = order[position + 1], 0
        elif (figures := figures + 1) > 2:
            break
    return left if candidates or not columns[left].is_text else order[-1]


def _labels_rows(column: _Column, heads: list[str], position: int, rules: Rules) -> bool:
    words = rules.layout
    if any(words.code_heads.match(text) or words.unit_heads.match(text) for text in heads):
        return True
    if column.is_text:
        return position < 2 or len({cell.text for cell in column.cells}) > 1 or _are_units(column, rules)
    named = any(words.stub_heads.match(text) for text in heads)
    texts = [cell.text.strip() for cell in column.cells]
    if position:
        whole = all(text.isdecimal() and len(text) < 3 for text in texts) or set(column.kinds) == {YEAR}
        return named and whole and not any(map(rules.periods.is_period, heads))
    if named or TEXT in column.kinds or 2 * column.kinds.count(YEAR) > len(texts):
        return True
    numbers = [int(text) for text in texts if text.isdecimal()]
    return len(numbers) == len(texts) > 2 and all(b == a + 1 for a, b in pairwise(numbers))


def _are_units(column: _Column, rules: Rules) -> bool:
    texts = [tidy(cell.text) for cell in column.cells]
    units = sum(rules.units.is_unit(text) or bool(rules.layout.ditto.match(text)) for text in texts)
    return 3 * units >= 2 * len(texts)


def _stub_roles(columns: dict[int, _Column], heads: dict[int, list[str]], rules: Rules) -> dict[int, Role]:
    roles: dict[int, Role] = {}
    if len(columns) == 1:
        return dict.fromkeys(columns, "label")
    for position, (index, column) in enumerate(columns.items()):
        if any(map(rules.layout.unit_heads.match, heads[index])) or (position and _are_units(column, rules)):
            roles[index] = "unit"
        elif any(map(rules.layout.code_heads.match, heads[index])) or _are_codes(column, heads[index], rules):
            roles[index] = "code"
        else:
            roles[index] = "label"
    if "label" not in roles.values():
        return {index: "label" if role == "code" else role for index, role in roles.items()}
    return roles


def _are_codes(column: _Column, heads: list[str], rules: Rules) -> bool:
    texts = [tidy(cell.text) for cell in column.cells]
    if any(map(rules.layout.stub_heads.match, heads)) or 2 * sum(map(rules.periods.is_period, texts)) > len(
        texts
    ):
        return False
    return 5 * sum(bool(_CODE.fullmatch(text)) for text in texts) >= 4 * len(texts)


def _head_bottom(block: Block, left: int, last: int, labels: LabelReader) -> int:
    """Rows under the last row of several headers are cut-ins and headings, unless they finish a header."""
    lead = block.lead
    over = [row.within(left).cells for row in lead]
    several = [i for i, cells in enumerate(over) if len(cells) > 1]
    if not several:
        return max(
            (i + 1 for i, cells in enumerate(over) if cells and _first_of_run(over, i)), default=len(lead)
        )
    if len(several) > 1 and (units := read_units(over[several[-1]], labels)):
        # Units that change further down, or that do not stand one to a column, belong to the body.
        if _has_cutins(block, left) or len(units) < len(over[several[-1]]):
            several.pop()
    bottom = several[-1] + 1
    covered = max(cell.row + cell.rowspan for row in lead[:bottom] for cell in row.cells)
    for row, cells in zip(lead[bottom:], over[bottom:], strict=True):
        narrow = len(cells) == 1 and cells[0].colspan <= last - left and not _has_cutins(block, left)
        if cells:
            finishes = row.index < covered or (narrow and not _is_common_unit(cells[0], labels))
        else:
            finishes = row.cells[0].text.strip()[0].islower() and _continues_stub_head(row, lead, labels)
        if not finishes:
            break
        bottom += 1
    return bottom


def _is_common_unit(cell: Cell, labels: LabelReader) -> bool:
    """A unit with a capital stands for all columns; one in lower case finishes the header above it."""
    return cell.text.strip()[0].isupper() and bool(read_units([cell], labels))


def _continues_stub_head(row: Row, lead: Sequence[Row], labels: LabelReader) -> bool:
    above = [other.cells[0] for other in lead if other.index == row.index - 1]
    return (
        bool(above)
        and above[0].col == row.cells[0].col
        and not labels.rules.layout.nesting.match(tidy(row.cells[0].text))
    )


def _first_of_run(over: Sequence[Sequence[Cell]], i: int) -> bool:
    """In a table of one column, a wide cell under its header is a cut-in."""
    return not (i and over[i - 1] and over[i][0].colspan > over[i - 1][0].colspan)


def _has_cutins(block: Block, left: int) -> bool:
    return any(not row.has_figures and row.cells[0].col >= left for row in block.body)


def _head_top(rows: Sequence[Row], left: int, labels: LabelReader) -> int:
    top = len(rows)
    while top and not _is_caption(rows[:top], rows[top:], left, labels):
        top -= 1
    return top


def _is_caption(above: Sequence[Row], head: Sequence[Row], left: int, labels: LabelReader) -> bool:
    """Whether the last row of `above` lies over the head rather than in it."""
    row, rules = above[-1], labels.rules
    over = row.within(left).cells
    texts = [labels.read(cell).text for cell in row.cells]
    if any(rules.layout.furniture.match(text) or rules.layout.captions.match(text) for text in texts):
        return True
    if not over:
        inside = any(cell.row + cell.rowspan > row.index for other in above[:-1] for cell in other.cells)
        between = (
            len(above) > 1 and len(above[-2].within(left).cells) > 1 and above[-2].index == row.index - 1
        )
        return not (inside or between) or right_edge(row.cells[-1]) > left
    if head and row.cells[0].col < left < right_edge(row.cells[0]) - 1 and len(over) < 3:
        return True  # a title across the table, with strays beside it
    if len(over) > 1 or not head:
        return False
    if rules.periods.is_period(texts[-1]):
        return False
    if row.index + max(cell.rowspan for cell in row.cells) < head[0].index:
        return True
    if any(cell.row + cell.rowspan > head[0].index for cell in row.cells):
        return False
    if rules.units.is_unit(texts[-1]):
        return over[0].style.align != "center" or len(above) == 1
    aside = over[0].style.align == "right" or not texts[-1][:1].isupper()
    if aside and rules.units.mentions(texts[-1].split(";")[0]):
        return True
    return len(above) == 1 and (over[0].colspan == 1 or row.kinds[0] == NUMBER)


def _is_numbering(row: Row, left: int) -> bool:
    return row.cells[0].col < left and is_column_numbering(row)


def _without_numbering(head: list[Row], left: int) -> list[Row]:
    """Numbers under headers that already tell the columns apart only number the columns."""
    if len(head) < 2 or not is_column_numbering(head[-1]):
        return head
    only_numbers = _is_numbering(head[-1], left) or told_apart(head[-1].within(left).cells, head[:-1])
    return head[:-1] if only_numbers else head


def _unread_rows(tail: Sequence[Row], last: Row, left: int) -> int:
    """How many rows after the last figures are still the body's: a label's last line, or words for values."""
    length = 0
    for row in tail:
        first = row.cells[0]
        wordy = (
            first.col < left
            and len(row.within(left).cells) > (row.kinds[-1] == SIGN)
            and first.colspan <= left
        )
        wrapped = (
            row.is_lone
            and right_edge(first) <= left
            and first.text.strip()[:2].isalpha()
            and first.text.strip()[0].islower()
        )
        if row.index != last.index + length + 1 or not (wordy or wrapped):
            break
        length += 1
    return length
