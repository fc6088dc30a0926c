"""Tables that stand side by side."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

from loader.rules import Rules
from loader.rules.evidence import Question, share
from loader.rules.tokens import NUMERAL, SIGN, TEXT, YEAR, token
from loader.structure.row_roles import is_column_numbering
from loader.structure.rows import Row, right_edge
from loader.text import fold, tidy

_SAMPLE = 300  # rows
_HEAD_ROWS = 12


@dataclass
class Divide:
    """A column of words with figures on both sides of it."""

    rows: Sequence[Row]
    column: int
    rules: Rules

    @cached_property
    def texts(self) -> list[str]:
        cells = (row.within(self.column, self.column + 1).cells for row in self.rows if row.has_figures)
        return [cell.text for each in cells for cell in each]

    @cached_property
    def sides(self) -> list[Row]:
        """What each row has to the left of it."""
        return [side for row in self.rows if (side := row.within(0, self.column)).cells]

    @cached_property
    def figured(self) -> list[Row]:
        return [side for side in self.sides if side.has_figures and side.start]

    @cached_property
    def heads(self) -> dict[int, list[str]]:
        """The headings of the columns to the left."""
        found: dict[int, list[str]] = {}
        for side in (side for side in self.sides if not side.has_figures and not side.is_lone):
            for cell in side.cells:
                found.setdefault(cell.col, []).append(self.rules.layout.references.sub("", tidy(cell.text)))
        return found


def second_stub(rows: Sequence[Row], rules: Rules, after_gap: bool) -> int | None:
    """The column at which another table begins. With `after_gap`, only one after a blank column."""
    labels: dict[int, set[str]] = {}
    for row in (row for row in rows if row.has_figures and TEXT in row.kinds[row.start :]):
        last = len(row.kinds.rstrip(TEXT + YEAR))
        for i in range(row.start + 1, last):
            if row.kinds[i] == TEXT != row.kinds[i - 1] and len(row.cells[i].text) > 2:
                labels.setdefault(row.cells[i].col, set()).add(row.cells[i].text)
    worded = {column for column, texts in labels.items() if len(texts) > 1}
    head = takewhile(lambda row: not _spans_years(row), rows[:_HEAD_ROWS])
    for column in sorted(worded.union(*map(_repeats_of_corner, head))):
        if after_gap and any(cell.col == column - 1 for row in rows for cell in row.cells):
            continue
        first = next(i for i, row in enumerate(rows) if row.within(column, column + 1).cells)
        near = rows[max(first - _SAMPLE, 0) : first + _SAMPLE]
        divide = Divide([row for row in near if not is_column_numbering(row)], column, rules)
        if _head_begins_again(divide) or (divide.figured and DIVIDE.weigh(divide).choice == "stub"):
            return column
    return None


def _spans_years(row: Row) -> bool:
    """Under years that begin in the first column, repeated headers are theirs, and no corner."""
    return row.kinds.startswith(YEAR * 2) and row.cells[0].col == 0 and row.cells[0].colspan > 1


def _repeats_of_corner(row: Row) -> list[int]:
    """Where a head prints its first header again: a second stub may be of years."""
    first, *rest = row.cells
    return [cell.col for cell in rest[1:] if cell.text == first.text] if not row.kinds.strip(TEXT) else []


def _head_begins_again(it: Divide) -> bool:
    """The only row of headers repeats itself from the corner on. Then even a column of numbers is a stub."""
    heads = [row for row in it.rows[:_HEAD_ROWS] if not row.has_figures and not row.is_lone]
    if len(heads) != 1:
        return False
    before, after = (
        [fold(cell.text) for cell in side.cells]
        for side in (heads[0].within(0, it.column), heads[0].within(it.column))
    )
    starts = min(row.cells[0].col for row in it.rows if not row.is_lone) == heads[0].cells[0].col
    return starts and len(set(before)) > 1 and before == after[: len(before)]


DIVIDE: Question[Divide] = Question("column of words among figures")


@DIVIDE.evidence
def it_holds_figures_as_often_as_words(it: Divide) -> bool:
    kinds = [kind for row in it.rows for kind in row.within(it.column, it.column + 1).kinds]
    return kinds.count(TEXT) + kinds.count(YEAR) <= 2 * (kinds.count(NUMERAL) + kinds.count(SIGN))


@DIVIDE.evidence
def its_words_are_units_or_flags(it: Divide) -> float:
    tokens = [each for text in it.texts if (each := token(text, it.rules)).kind != YEAR]
    return share(each.is_unit or each.quantity or sum(map(str.isalpha, each.text)) < 3 for each in tokens)


@DIVIDE.evidence
def its_words_repeat(it: Divide) -> float:
    """Far more than the labels on the left do."""
    labels = [side.cells[side.start - 1].text for side in it.figured]
    return (
        max(1 - len(set(it.texts)) / len(it.texts) / (len(set(labels)) / len(labels)), 0.0)
        if it.texts
        else 0.0
    )


@DIVIDE.evidence
def figures_after_it_do_without_it(it: Divide) -> float:
    rests = [rest for row in it.rows if row.has_figures and NUMERAL in (rest := row.within(it.column)).kinds]
    return share(
        rest.kinds[0] != TEXT and (rest.kinds[0], rest.cells[0].col) != (YEAR, it.column) for rest in rests
    )


@DIVIDE.evidence
def its_header_repeats_the_stub_head(it: Divide) -> bool:
    heads = (row for row in it.rows if NUMERAL not in row.kinds and row.cells[0].col < it.column)
    return any(
        c.col == it.column and fold(c.text) == fold(row.cells[0].text) for row in heads for c in row.cells
    )


@DIVIDE.evidence
def its_header_names_remarks(it: Divide) -> bool:
    cells = (
        cell for row in it.rows if NUMERAL not in row.kinds for cell in row.cells if cell.col == it.column
    )
    return any(it.rules.layout.remark_heads.match(tidy(cell.text)) for cell in cells)


@DIVIDE.evidence
def several_figures_or_a_gap_stand_before_it(it: Divide) -> bool:
    return any(len(side.figures()) > 1 or right_edge(side.cells[-1]) < it.column for side in it.figured)


@DIVIDE.evidence
def one_whole_number_stands_before_it_and_many_figures_after(it: Divide) -> bool:
    """Halves are about as wide as each other."""
    single = all(
        len(figures := side.figures()) == 1 and figures[0].text.strip().isdecimal() for side in it.figured
    )
    return single and any(row.within(it.column).kinds.count(NUMERAL) > 3 for row in it.rows)


@DIVIDE.evidence
def the_numbers_before_it_are_headed_as_codes(it: Divide) -> bool:
    """`label, code, label, figures` is one stub."""
    numeric = {cell.col for side in it.figured for cell in side.figures()}
    return all(any(map(it.rules.layout.code_heads.match, it.heads.get(col, ()))) for col in numeric)


@DIVIDE.evidence
def the_numbers_before_it_look_like_codes(it: Divide) -> bool:
    texts = (side.cells[-1].text.strip() for side in it.figured)
    return not it.heads and all(text.isdecimal() or text.count(".") > 1 or text[0] == "0" for text in texts)
