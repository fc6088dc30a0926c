"""The base point: where caption, head, stub and body part."""

from collections.abc import Sequence
from dataclasses import dataclass

from loader.records.grid import Cell
from loader.records.table import Role
from loader.structure.blocks import Block, is_column_numbering, told_apart
from loader.structure.columns import (
    first_body_column,
    header_texts,
    is_prose,
    labels_on_right,
    read_columns,
    stub_roles,
)
from loader.structure.entries import numbering
from loader.structure.hints import BasePoint
from loader.structure.marks import LabelReader
from loader.structure.rows import NUMBER, SIGN, Row, right_edge
from loader.structure.unit_rows import read_units, states_unit
from loader.text import tidy


@dataclass(frozen=True, slots=True)
class Frame:
    caption: list[Row]
    head: list[Row]
    body: list[Row]
    tail: list[Row]
    left: int  # the body's first column
    stub: dict[int, Role]  # the columns before it, and any further on that label the rows
    prose: frozenset[int]  # columns of remarks among the figures


def find_frame(block: Block, labels: LabelReader, given: BasePoint) -> Frame:
    columns = read_columns([row for row in block.body if row.has_figures])
    heads = {column: header_texts(block.lead, column, labels) for column in columns}
    left = first_body_column(columns, heads, labels.rules) if given.left is None else given.left
    if given.head is None:
        bottom = _head_bottom(block, left, max(columns), labels)
        top = _head_top(block.lead[:bottom], left, labels)
    else:
        top, bottom = (
            sum(row.index < at for row in block.lead) for at in (given.head.start, given.head.stop)
        )
    length = _unread_rows(block.tail, block.body[-1], left)
    body = [
        row for row in block.lead[bottom:] + block.body + block.tail[:length] if not _is_numbering(row, left)
    ]
    head = _without_numbering(block.lead[top:bottom], left)
    stub = read_columns([row.within(0, left) for row in body if not row.is_lone or row.cells[0].colspan == 1])
    stub |= {
        i: column
        for i, column in columns.items()
        if i > left and labels_on_right(column, heads[i], labels.rules)
    }
    roles = stub_roles(stub, {column: header_texts(head, column, labels) for column in stub}, labels.rules)
    prose = frozenset(i for i, column in columns.items() if i > left and i not in stub and is_prose(column))
    return Frame(block.lead[:top], head, body, block.tail[length:], left, roles, prose)


def _head_bottom(block: Block, left: int, last: int, labels: LabelReader) -> int:
    """Rows under the last row of several headers are cut-ins and headings, unless they finish a header."""
    lead = block.lead
    over = [row.within(left).cells for row in lead]
    several = [i for i, cells in enumerate(over) if len(cells) > 1]
    if not several:
        return max(
            (i + 1 for i, cells in enumerate(over) if cells and _first_of_run(over, i)), default=len(lead)
        )
    units = read_units(over[several[-1]], labels) if len(several) > 1 else []
    # Units that change further down, or that do not stand one to a column, belong to the body.
    # So does a bare "1,000", which as a header would be a class.
    scaled = any(labels.rules.units.scale(unit.label.text) for unit in units)
    if units and (scaled or _has_cutins(block, left) or len(units) < len(over[several[-1]])):
        several.pop()
    bottom = several[-1] + 1
    covered = max(cell.row + cell.rowspan for row in lead[:bottom] for cell in row.cells)
    for row, cells in zip(lead[bottom:], over[bottom:], strict=True):
        narrow = len(cells) == 1 and cells[0].colspan <= last - left and not _has_cutins(block, left)
        if cells:
            finishes = row.index < covered or (narrow and not _is_common_unit(cells[0], labels))
        else:
            finishes = row.cells[0].text.strip()[0].islower() and _continues_stub_head(row, lead, labels)
        if not (finishes or _precedes_section(lead[bottom : bottom + 2], left)):
            break
        bottom += 1
    return bottom


def _precedes_section(rows: Sequence[Row], left: int) -> bool:
    """A wide line in lower case between the head and a numbered section is about the columns."""
    texts = [tidy(row.cells[0].text) for row in rows]
    wide = rows[0].is_lone and right_edge(rows[0].cells[0]) > left + 1
    return wide and len(rows) == 2 and texts[0][:1].islower() and len(numbering(texts[1])) > 2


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
    # Whatever follows the last row of several headers has been found to finish the head.
    top = max((i + 1 for i, row in enumerate(rows) if len(row.within(left).cells) > 1), default=len(rows))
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
        adjoins = len(above) > 1 and above[-2].index == row.index - 1
        between = adjoins and (len(above[-2].within(left).cells) > 1 or _heads_stub(above[:-1], left, labels))
        return not (inside or between or _heads_stub(above, left, labels)) or right_edge(row.cells[-1]) > left
    if head and row.cells[0].col < left < right_edge(row.cells[0]) - 1 and len(over) < 3:
        return True  # a title across the table, with strays beside it
    if len(over) > 1 or not head:
        return False
    if rules.periods.is_period(texts[-1]) or rules.layout.dangling.search(texts[-1]):
        return False
    if row.index + max(cell.rowspan for cell in row.cells) < head[0].index:
        return True
    if any(cell.row + cell.rowspan > head[0].index for cell in row.cells):
        return False
    if rules.units.is_unit(texts[-1]):
        return over[0].style.align != "center" or len(above) == 1
    aside = over[0].style.align == "right" or not texts[-1][:1].isupper()
    if aside and states_unit(texts[-1], rules):
        return True
    return len(above) == 1 and (over[0].colspan == 1 or row.kinds[0] == NUMBER)


def _heads_stub(rows: Sequence[Row], left: int, labels: LabelReader) -> bool:
    """Whether the last row, under a title, has words of its own over each of the stub's columns."""
    cells = rows[-1].cells
    one_each = len(cells) == left > 1 and all(cell.colspan == 1 and cell.col < left for cell in cells)
    worded = all(sum(map(str.isalpha, cell.text)) > 3 for cell in cells)
    captioned = labels.rules.layout.captions.match(tidy(cells[0].text))
    return len(rows) > 1 and one_each and worded and not captioned and not labels.side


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
