"""Where the head begins and ends among the rows above the first figures."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from loader.records.grid import Cell
from loader.rules.evidence import Question, Verdict
from loader.rules.tokens import NUMERAL
from loader.structure.entries import numbering
from loader.structure.line_types import is_bracketed
from loader.structure.marks import LabelReader
from loader.structure.rows import Row, right_edge
from loader.structure.unit_rows import read_units, states_unit

_SETTLED = 6.0  # nothing beyond a row that is so surely no part of the head can be
_SENTENCE = 50  # characters


@dataclass
class Lead:
    """The rows above the first figures, and the columns that the figures stand in."""

    rows: Sequence[Row]
    left: int
    last: int
    remarks: Container[int]
    has_cutins: bool  # further down
    labels: LabelReader
    on_sheet: bool  # elsewhere, a title is a paragraph
    wide_lines: Container[tuple[int, int]] = ()  # the first column and the span of each lone cell in the body

    @cached_property
    def over(self) -> list[Sequence[Cell]]:
        """Each row's cells over the figures. A heading may be repeated in a column of translations."""
        cells = (row.within(self.left).cells for row in self.rows)
        return [[cell for cell in each if cell.col not in self.remarks or len(each) > 1] for each in cells]


class LeadRow(NamedTuple):
    lead: Lead
    at: int

    @property
    def row(self) -> Row:
        return self.lead.rows[self.at]

    @property
    def over(self) -> Sequence[Cell]:
        return self.lead.over[self.at]

    @property
    def text(self) -> str:
        return self.lead.labels.read(self.row.cells[-1]).text

    @property
    def single(self) -> Cell | None:
        """Its one cell over the figures."""
        return self.over[0] if len(self.over) == 1 else None


class Extent(NamedTuple):
    top: int
    bottom: int
    verdicts: dict[int, Verdict]  # by the rows' indices


def head_extent(lead: Lead) -> Extent:
    """The rows of the head.

    From the surest row of the head, it reaches up and down as far as the rows on the way favour in sum.
    """
    anchor = _anchor(lead)
    if anchor is None:
        return Extent(len(lead.rows), len(lead.rows), {})
    verdicts: dict[int, Verdict] = {}
    up = _reach(ABOVE, [LeadRow(lead, at) for at in reversed(range(anchor))], verdicts)
    down = _reach(BELOW, [LeadRow(lead, at) for at in range(anchor + 1, len(lead.rows))], verdicts)
    return Extent(anchor - up, anchor + 1 + down, verdicts)


def _reach(question: Question[LeadRow], rows: Sequence[LeadRow], verdicts: dict[int, Verdict]) -> int:
    sums, seen = [0.0], []
    for row in rows:
        seen.append(question.observe(row))
        margin = question.verdict(seen[-1], choice="head").margin
        sums.append(sums[-1] + margin)
        if margin <= -_SETTLED:
            break
    count = sums.index(max(sums))
    for i, observed in enumerate(seen):
        verdicts[rows[i].row.index] = question.verdict(observed, choice="head" if i < count else "outside")
    return count


def _anchor(lead: Lead) -> int | None:
    """The last row of several headers; in a table of one column, the last over it that is no wider cut-in."""
    over = lead.over
    several = [i for i, cells in enumerate(over) if len(cells) > 1]
    if not several:
        ones = [i for i, cells in enumerate(over) if cells]
        heads = [i for i in ones if i - 1 not in ones or over[i][0].colspan <= over[i - 1][0].colspan]
        return max(
            heads or (i for i in range(len(over)) if it_names_the_stub(LeadRow(lead, i))), default=None
        )
    units = read_units(over[several[-1]], lead.labels) if len(several) > 1 else []
    # Units that change further down, or that do not stand one to a column, belong to the body.
    # So does a bare "1,000", which as a header would be a class.
    scaled = any(lead.labels.rules.units.scale(unit.label.text) for unit in units)
    return several[-2 if units and (scaled or lead.has_cutins or len(units) < len(over[several[-1]])) else -1]


ABOVE: Question[LeadRow] = Question("row above the head")
BELOW: Question[LeadRow] = Question("row under the head")


@ABOVE.evidence
def it_has_several_texts_over_the_figures(it: LeadRow) -> bool:
    return len(it.over) > 1


@ABOVE.evidence
def it_has_one_text_over_the_figures(it: LeadRow) -> bool:
    return it.single is not None


@ABOVE.evidence
def it_has_a_text_over_the_stub_too(it: LeadRow) -> bool:
    return bool(it.over) and right_edge(it.row.cells[0]) <= it.lead.left and it.row.kinds[0] != NUMERAL


@ABOVE.evidence
def it_is_a_caption_or_furniture(it: LeadRow) -> bool:
    labels, words = it.lead.labels, it.lead.labels.rules.layout
    texts = [labels.read(cell).text for cell in it.row.cells]
    furniture = len(texts) < 4 and any(map(words.furniture.match, texts))
    return furniture or any(map(words.captions.match, texts))


@ABOVE.evidence
def it_runs_from_the_stub_over_the_figures(it: LeadRow) -> bool:
    first = it.row.cells[0]
    return first.col < it.lead.left < right_edge(first) - bool(it.over) and len(it.over) < 3


@ABOVE.evidence
def it_is_alone_over_a_sheet_with_no_stub(it: LeadRow) -> bool:
    return it.lead.on_sheet and it.row.is_lone and it.lead.left == it.row.cells[0].col == 0


@ABOVE.evidence
def it_is_a_long_text_from_the_margin(it: LeadRow) -> bool:
    first = it.row.cells[0]
    return (
        first.col < it.lead.left and len(first.text) > _SENTENCE and first.rowspan == 1 and len(it.over) < 2
    )


@ABOVE.evidence
def it_names_the_stub(it: LeadRow) -> bool:
    """Under a title, it has words of its own over each of the stub's columns."""
    cells, labels = it.row.cells, it.lead.labels
    if it.over or not it.at or labels.side:
        return False
    one_each = len(cells) == it.lead.left > 1 and all(cell.colspan == 1 for cell in cells)
    worded = one_each and all(sum(map(str.isalpha, cell.text)) > 3 for cell in cells)
    return worded or bool(labels.rules.layout.stub_heads.match(it.text))


@ABOVE.evidence
def it_is_a_period_or_unfinished(it: LeadRow) -> bool:
    rules = it.lead.labels.rules
    return it.single is not None and bool(
        rules.periods.is_period(it.text) or rules.layout.dangling.search(it.text)
    )


@ABOVE.evidence
def a_blank_row_parts_it_from_the_head(it: LeadRow) -> bool:
    return it.single is not None and it.row.bottom < it.lead.rows[it.at + 1].index


@ABOVE.evidence
def the_headers_under_it_repeat_those_before(it: LeadRow) -> bool:
    cell, below = it.single, it.lead.over[it.at + 1]
    before = {other.text for other in below if cell and other.col < cell.col}
    return any(other.text in before for other in below if cell and other.col == cell.col)


@ABOVE.evidence
def its_ends_cut_through_headers_below(it: LeadRow) -> bool:
    cell = it.single
    ends = (cell.col, right_edge(cell)) if cell and cell.colspan > 1 else ()
    return any(
        c.col < end < right_edge(c) for cells in it.lead.over[it.at + 1 :] for c in cells for end in ends
    )


@ABOVE.evidence
def no_merged_header_reaches_up_to_it(it: LeadRow) -> bool:
    """Where a head merges downwards, the headers beside a wide one begin as high as it does."""
    cell, rows = it.single, it.lead.rows[it.at + 1 :]
    if cell is None or not it.row.is_lone or not it.lead.on_sheet or a_cell_above_reaches_down_to_it(it):
        return False
    return any(
        c.rowspan > 1 and not cell.col <= c.col < right_edge(cell) for row in rows[:2] for c in row.cells
    )


@ABOVE.evidence
def it_is_in_brackets(it: LeadRow) -> bool:
    return all(is_bracketed(cell.text.strip()) for cell in it.row.cells) and len(it.over) < 2


@ABOVE.evidence
def it_ends_in_a_unit_and_leaves_columns_bare(it: LeadRow) -> bool:
    """`May 2017 ... Unit: persons`."""
    if len(it.over) < 2 or it.row.bottom > it.row.index + 1 or it.row.cells[0].col >= it.lead.left:
        return False
    key, colon, _ = it.text.replace("：", ":").partition(":")
    rules = it.lead.labels.rules
    stated = bool(colon and rules.layout.unit_heads.match(key)) or (
        is_bracketed(it.text) and rules.units.is_unit(it.text)
    )
    return stated and 2 * sum(cell.colspan for cell in it.over) <= it.lead.last - it.lead.left + 1


@ABOVE.evidence
def it_reaches_into_the_head(it: LeadRow) -> bool:
    return it.row.bottom > it.lead.rows[it.at + 1].index


@ABOVE.evidence
def it_is_a_line_of_units(it: LeadRow) -> bool:
    rules, cell = it.lead.labels.rules, it.single
    if cell is None:
        return False
    aside = cell.style.align == "right" or not it.text[:1].isupper()
    return rules.units.is_unit(it.text) or (aside and states_unit(it.text, rules))


@ABOVE.evidence
def it_is_a_unit_centred_over_its_own_columns(it: LeadRow) -> bool:
    """Over all of them; or over some, while the others state theirs."""
    cell, lead = it.single, it.lead
    if cell is None or cell.style.align != "center" or not it.at or not it_is_a_line_of_units(it):
        return False
    others = (
        other
        for cells in lead.over[it.at + 1 :]
        for other in cells
        if not cell.col <= other.col < right_edge(cell)
    )
    stated = [states_unit(lead.labels.read(other).text, lead.labels.rules) for other in others]
    return not stated or any(stated)


@ABOVE.evidence
def it_opens_the_sheet_unmerged_or_numbered(it: LeadRow) -> bool:
    return not it.at and it.single is not None and (it.single.colspan == 1 or it.row.kinds[0] == NUMERAL)


@ABOVE.evidence
def it_is_long_and_no_title_is_above_it(it: LeadRow) -> float:
    furniture, labels = it.lead.labels.rules.layout.furniture, it.lead.labels
    above = (labels.read(cell).text for row in it.lead.rows[: it.at] for cell in row.cells)
    lone = it.lead.on_sheet and it.single is not None and it.row.is_lone
    return min(len(it.text) / _SENTENCE, 1.0) ** 2 if lone and all(map(furniture.match, above)) else 0.0


@ABOVE.evidence
@BELOW.evidence
def a_cell_above_reaches_down_to_it(it: LeadRow) -> bool:
    return any(row.bottom > it.row.index for row in it.lead.rows[: it.at])


@BELOW.evidence
def it_stands_over_some_columns_only(it: LeadRow) -> bool:
    """A unit with a capital stands for all columns; one in lower case finishes the header above it."""
    cell, lead = it.single, it.lead
    if cell is None or cell.colspan > lead.last - lead.left or lead.has_cutins:
        return False
    return not (cell.text.strip()[0].isupper() and read_units([cell], lead.labels))


@BELOW.evidence
def it_goes_on_with_the_stub_head(it: LeadRow) -> bool:
    first, above, words = it.row.cells[0], it.lead.rows[it.at - 1], it.lead.labels.rules.layout
    if it.over or words.nesting.match(it.text):
        return False
    wraps = (
        it.text[:1].islower()
        and above.index == it.row.index - 1
        and first.col in (c.col for c in above.cells)
    )
    wraps = wraps and (right_edge(first) <= it.lead.left or not above.is_lone)
    return wraps or (
        bool(words.stub_heads.match(it.text)) and not it.text.endswith(":") and not first.style.bold
    )


@BELOW.evidence
def it_is_set_like_a_later_cut_in(it: LeadRow) -> bool:
    first = it.row.cells[0]
    return it.row.is_lone and first.colspan > 1 and (first.col, first.colspan) in it.lead.wide_lines


@BELOW.evidence
def it_is_a_wide_line_before_a_numbered_section(it: LeadRow) -> bool:
    wide = it.row.is_lone and right_edge(it.row.cells[0]) > it.lead.left + 1 and it.text[:1].islower()
    following = [row.cells[0].text.strip() for row in it.lead.rows[it.at + 1 : it.at + 2]]
    return wide and any(len(numbering(text)) > 2 for text in following)
