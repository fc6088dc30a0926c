"""What each column is for: figures, labels, codes, units, flags or remarks."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from loader.records.grid import Cell
from loader.rules import Rules
from loader.rules.evidence import Question, share
from loader.rules.tokens import NUMERAL, SIGN, TEXT, YEAR, Token, token
from loader.structure.bilingual import is_translation
from loader.structure.marks import LabelReader
from loader.structure.rows import Row, right_edge

_SAMPLE = 24  # rows that are enough for a body with no words among its figures
_WORDY_SAMPLE = 300
_OUTLINE = re.compile(r"\d{1,2}(?:\.\d{1,2})*\.?")
_LETTERS = re.compile(r"[a-z](?:, ?[a-z])*")
_CLASS = re.compile(r"(\d{1,3}) ?[-–] ?(\d{1,3})")


@dataclass(eq=False)
class Column:
    """A sample of a column's cells, with its headers and the columns beside it."""

    index: int
    rules: Rules
    cells: list[Cell] = field(default_factory=list)
    kinds: str = ""
    heads: list[str] = field(default_factory=list)  # its own, from the top down
    is_headed: bool = False  # some header begins over it
    before: Sequence["Column"] = ()
    after: Sequence["Column"] = ()

    @cached_property
    def tokens(self) -> list[Token]:
        return [token(cell.text, self.rules) for cell in self.cells]

    @cached_property
    def words(self) -> list[Token]:
        pairs = zip(self.cells, self.kinds, strict=True)
        return [token(cell.text, self.rules) for cell, kind in pairs if kind == TEXT]

    @cached_property
    def texts(self) -> list[str]:
        return [cell.text.strip() for cell in self.cells]

    @cached_property
    def is_text(self) -> bool:
        return 2 * self.kinds.count(TEXT) > len(self.kinds)

    @cached_property
    def has_labels(self) -> bool:
        """Whether it surely could name rows."""
        return self.is_text or its_cells_are_years(self) > 0.5

    @cached_property
    def has_measures(self) -> bool:
        """Whether it surely has figures, whatever the columns around it have."""
        if self.is_text or its_header_names_codes(self) or it_numbers_an_outline(self):
            return False
        counted = len(self.before) > 1 and not any(other.has_labels for other in (self, *self.before[-2:]))
        return bool(counted or it_has_fractions(self) or its_header_is_a_period_or_unit(self))

    def is_named(self, pattern: re.Pattern[str]) -> bool:
        return any(map(pattern.match, [*self.heads, " ".join(self.heads)]))


def read_columns(rows: Sequence[Row], lead: Sequence[Row], labels: LabelReader) -> dict[int, Column]:
    """`lead` has the rows that may be the head."""
    found: dict[int, list[tuple[Cell, str]]] = defaultdict(list)
    wordy = any(TEXT in row.kinds[row.start :] or row.start > 1 for row in rows)
    run = _WORDY_SAMPLE if wordy else _SAMPLE
    step = len(rows) // run + 1
    for i, row in enumerate(rows):
        sampled = i < run // 2 or i % step == 0  # the first rows whole, to show how they run
        # A column of flags may have its few cells in any row.
        whole = sampled or SIGN in row.kinds or TEXT in row.kinds[row.start :]
        for cell, kind in zip(row.cells if whole else row.cells[: row.start + 1], row.kinds, strict=False):
            if sampled or len(found[cell.col]) < run // 2:
                found[cell.col].append((cell, kind))
    columns = [
        Column(index, labels.rules, [cell for cell, _ in pairs], "".join(kind for _, kind in pairs))
        for index, pairs in sorted(found.items())
    ]
    for position, column in enumerate(columns):
        column.before, column.after = columns[:position], columns[position + 1 :]
    by_index = {column.index: column for column in columns}
    _add_heads(by_index, lead, labels)
    return by_index


def _add_heads(columns: dict[int, Column], lead: Sequence[Row], labels: LabelReader) -> None:
    """A header over two columns is each one's own only if nothing under it parts them."""
    cells = [
        cell for row in lead for cell in row.cells if not row.is_lone or (cell.col and cell.colspan == 1)
    ]
    for cell in reversed(cells):
        covered = [columns[i] for i in range(cell.col, min(right_edge(cell), cell.col + 3)) if i in columns]
        if cell.col in columns:
            columns[cell.col].is_headed = True
        if cell.colspan == 1 or (cell.colspan < 4 and not any(column.heads for column in covered)):
            for column in covered:
                column.heads.insert(0, labels.read(cell).text)


COLUMN: Question[Column] = Question("column")


@COLUMN.evidence
def its_cells_are_numbers_or_signs(it: Column) -> float:
    return 1 - its_cells_are_words(it)


@COLUMN.evidence
def its_cells_are_words(it: Column) -> float:
    return it.kinds.count(TEXT) / len(it.kinds)


@COLUMN.evidence
def it_has_fractions(it: Column) -> bool:
    numbers = (text for text, kind in zip(it.texts, it.kinds, strict=True) if kind == NUMERAL)
    return not it.is_text and any(("." in text or "," in text) and text[-1] != "." for text in numbers)


@COLUMN.evidence
def it_has_numbers_after_labels(it: Column) -> bool:
    return 3 * it.kinds.count(NUMERAL) >= len(it.kinds) and any(other.is_text for other in it.before)


@COLUMN.evidence
def its_cells_are_years(it: Column) -> float:
    enough = not it.before or len(it.kinds) > 2 or its_header_names_rows(it)
    return it.kinds.count(YEAR) / len(it.kinds) if enough and NUMERAL not in it.kinds else 0.0


@COLUMN.evidence
def it_is_merged_over_the_labels_after_it(it: Column) -> float:
    finer = any(other.is_text and len(other.cells) > len(it.cells) for other in it.after[:1])
    return share(cell.rowspan > 1 for cell in it.cells) if finer and not it_follows_figures(it) else 0.0


@COLUMN.evidence
def it_comes_first(it: Column) -> bool:
    return not it.before


@COLUMN.evidence
def it_comes_first_with_some_words_or_years(it: Column) -> bool:
    return not it.before and bool(it.after) and (TEXT in it.kinds or 2 * it.kinds.count(YEAR) > len(it.kinds))


@COLUMN.evidence
def it_stands_before_labels(it: Column) -> bool:
    """No figures come before the next column of words, and some come after it."""
    if it.is_text or it.has_measures or it_follows_figures(it):
        return False
    full = [other.is_text and 2 * len(other.cells) > len(it.cells) for other in it.after[:2]]
    at = next((i for i, is_full in enumerate(full) if is_full and not its_cells_are_flags(it.after[i])), None)
    return at is not None and any(not other.is_text for other in it.after[at:])


@COLUMN.evidence
def it_follows_figures(it: Column) -> bool:
    """And labels stand before those, or it could be the table's stub on the right."""
    labelled = next((i for i, other in enumerate(it.before) if other.has_labels), len(it.before))
    return any(other.has_measures for other in it.before[labelled:])


@COLUMN.evidence
def no_figures_follow_it(it: Column) -> bool:
    return any(other.has_labels for other in it.before) and all(other.is_text for other in it.after)


@COLUMN.evidence
def its_header_names_codes(it: Column) -> bool:
    """But `No.` after the labels is a count, and a rank in each year or after the figures is a figure."""
    if not it.is_named(it.rules.layout.code_heads):
        return False
    dated = any(token(text, it.rules).is_period for text in it.heads[1:])
    count = its_header_names_values(it) and any(other.is_text for other in it.before)
    rank = (
        not it.is_text
        and it_follows_figures(it)
        and all(len(text) < 5 and text[0] != "0" for text in it.texts)
    )
    return not (dated or count or rank)


@COLUMN.evidence
def its_header_names_units(it: Column) -> bool:
    return it.is_named(it.rules.layout.unit_heads)


@COLUMN.evidence
def its_header_names_rows(it: Column) -> bool:
    return any(map(it.rules.layout.stub_heads.match, it.heads[-1:]))


@COLUMN.evidence
def its_header_names_values(it: Column) -> bool:
    numbers = not it.before and it.is_named(it.rules.layout.code_heads)
    return not numbers and any(map(it.rules.layout.value_heads.match, it.heads[-1:]))


@COLUMN.evidence
def it_fills_every_row_of_a_download(it: Column) -> bool:
    """The only column of numbers is headed `Value`, so the others are its dimensions."""
    if not it.is_text:
        return False
    numeric = [other for other in (*it.before, *it.after) if NUMERAL in other.kinds and not other.is_text]
    return (
        len(numeric) == 1 and its_header_names_values(numeric[0]) and len(it.cells) >= len(numeric[0].cells)
    )


@COLUMN.evidence
def its_header_names_remarks(it: Column) -> bool:
    return bool(it.before) and any(map(it.rules.layout.remark_heads.match, it.heads[-1:]))


@COLUMN.evidence
def its_header_is_a_period_or_unit(it: Column) -> bool:
    tokens = [token(text, it.rules) for text in it.heads]
    return bool(it.before or set(it.kinds) == {NUMERAL}) and any(
        each.is_period or each.is_unit for each in tokens
    )


@COLUMN.evidence
def it_has_small_numbers_under_such_a_header(it: Column) -> bool:
    return its_header_names_rows(it) and all(text.isdecimal() and len(text) < 3 for text in it.texts)


@COLUMN.evidence
def it_has_periods_under_such_a_header(it: Column) -> float:
    return share(each.is_period for each in it.tokens) if its_header_names_rows(it) else 0.0


@COLUMN.evidence
def it_counts_the_rows(it: Column) -> float:
    if len(it.texts) < 3 or not it.texts[1].rstrip(".").isdecimal() or it_follows_figures(it):
        return 0.0
    numbers = [
        int(digits) for text in it.texts[: _SAMPLE // 2] if (digits := text.rstrip(".")[:9]).isdecimal()
    ]
    steps = share(b == a + 1 for a, b in pairwise(numbers))
    return steps if steps > 0.7 and YEAR not in it.kinds else 0.0


@COLUMN.evidence
def it_numbers_classes_that_no_label_tells_apart(it: Column) -> bool:
    """Ages, scores or deciles: whole numbers in order, under a header of their own and before the figures."""
    if not it.after or not any(map(str.isalpha, "".join(it.heads))) or its_header_names_codes(it):
        return False
    numbers = [int(text) for text in it.texts[: _SAMPLE // 2] if text.isdecimal() and len(text) < 4]
    if len(numbers) < max(min(len(it.texts), _SAMPLE // 2) - 2, 4) or it_follows_figures(it):
        return False
    in_order = share(b > a or b == numbers[0] for a, b in pairwise(numbers)) == 1
    unnamed = all(other.is_text and 2 * len(set(other.texts)) < len(it.texts) for other in it.before)
    return in_order and unnamed and not it.after[0].is_text


@COLUMN.evidence
def it_names_the_rows_that_the_first_column_leaves_bare(it: Column) -> bool:
    """A stub may stand in the middle, between the two sides of an account."""
    if not it.is_text or not all(any(other.has_measures for other in side) for side in (it.before, it.after)):
        return False
    full = max(len(other.cells) for other in (*it.before, *it.after)) <= len(it.cells)
    distinct = len(set(it.texts)) > 0.7 * len(it.texts) and its_words_are_like_codes(it) < 0.5
    labelled = [other for other in it.before if other.has_labels and its_words_are_like_codes(other) < 0.5]
    return full and distinct and all(len(other.cells) < 0.9 * len(it.cells) for other in labelled)


@COLUMN.evidence
def it_numbers_an_outline(it: Column) -> bool:
    """`1`, `1.1`, `1.2`, `2`, before the labels."""
    if any(other.is_text for other in it.before) or not any(other.is_text for other in it.after[:1]):
        return False
    return share(map(_OUTLINE.fullmatch, it.texts)) > 0.7 and any(not other.is_text for other in it.after)


@COLUMN.evidence
def its_numbers_begin_with_zeros(it: Column) -> float:
    return min(4 * share(len(text) > 1 and text[0] == "0" and text.isdecimal() for text in it.texts), 1.0)


@COLUMN.evidence
def its_numbers_are_long_and_of_one_length(it: Column) -> float:
    """A population of seven digits keeps its length too, so only many more count in full."""
    length, *others = {len(text) if text.isdecimal() else 0 for text in it.texts}
    return min(max(length - 6, 0) / 6, 1.0) if not others and len(it.texts) > 4 else 0.0


@COLUMN.evidence
def its_numbers_repeat_with_the_labels_beside_it(it: Column) -> bool:
    if it.is_text or it_has_fractions(it) or 3 * len(set(it.texts)) > len(it.texts) or it_follows_figures(it):
        return False
    return YEAR not in it.kinds and any(other.is_text for other in it.after) and _has_twin(it)


@COLUMN.evidence
def its_words_are_like_codes(it: Column) -> float:
    if not it.words or not (
        it.words[0].is_code or it.words[-1].is_code or it.words[len(it.words) // 2].is_code
    ):
        return 0.0
    return sum(
        each.is_code and not each.is_period for each in it.tokens if it.is_text or each.kind == TEXT
    ) / len(it.cells)


@COLUMN.evidence
def its_cells_are_rising_classes(it: Column) -> float:
    """`15-19`, `20-24`."""
    ends = [(int(m[1]), int(m[2])) for each in it.words if (m := _CLASS.fullmatch(each.text))]
    return min(2 * sum(0 <= b[0] - a[1] <= 1 for a, b in pairwise(ends)) / len(it.cells), 1.0)


@COLUMN.evidence
def it_abbreviates_the_column_beside_it(it: Column) -> bool:
    """`NLD` beside `Netherlands`: each of its texts goes with one of the other's."""
    if not it.is_text or not all(" " not in text and text == text.upper() for text in it.texts):
        return False
    return _has_twin(it, worded=True)


def _has_twin(it: Column, worded: bool = False) -> bool:
    """Whether a column of words beside it changes just when it does. If `worded`, one not in capitals."""
    for other in (other for other in (*it.after[:1], *it.before[-1:]) if other.is_text):
        names = {cell.row: cell.text for cell in other.cells}
        pairs = {(cell.text, names[cell.row]) for cell in it.cells if cell.row in names}
        twins = len(pairs) == len(dict(pairs)) >= len({name for _, name in pairs}) >= 0.9 * len(pairs) > 0
        if twins and (not worded or share(name != name.upper() for _, name in pairs) > 0.5):
            return True
    return False


@COLUMN.evidence
def it_translates_another_column(it: Column) -> bool:
    """That one has labels in the same rows, and far more of them are in the document's main language."""
    if not it.is_text or len(it.words) < 2:
        return False
    rows, words = {cell.row for cell in it.cells}, it.rules.layout
    for other in (other for other in (*it.before, *it.after) if other.is_text):
        level = share(cell.row in rows for cell in other.cells) > 0.8 and len(set(it.texts)) >= 0.8 * len(
            set(other.texts)
        )
        main = share(
            words.main_language.search(text) and not is_translation(text, words) for text in other.texts
        )
        if level and main > 0.7 and share(is_translation(text, words) for text in it.texts) > 1.2 - main:
            return True
    return False


@COLUMN.evidence
def its_cells_are_units(it: Column) -> float:
    ditto = it.rules.layout.ditto
    units = sum(each.is_unit or bool(ditto.match(each.text)) for each in it.words) if it.before else 0
    return units / len(it.cells)


@COLUMN.evidence
def its_cells_are_flags(it: Column) -> float:
    return share(each.flags for each in it.tokens) if it.before and NUMERAL not in it.kinds else 0.0


@COLUMN.evidence
def it_has_flags_and_no_header(it: Column) -> float:
    """There any letter is a flag, whether or not a pack lists it."""
    if it.is_headed or not it.before or it.before[-1].is_text or NUMERAL in it.kinds:
        return 0.0
    return share(each.flags or _LETTERS.fullmatch(each.text) for each in it.tokens)


@COLUMN.evidence
def it_has_flags_under_the_header_of_the_next(it: Column) -> float:
    return its_cells_are_flags(it) if it.is_headed and any(not c.is_headed for c in it.after[:1]) else 0.0


@COLUMN.evidence
def its_words_are_numbers_with_units(it: Column) -> float:
    if not it.before or any(other.has_measures for other in it.after):
        return 0.0
    return sum(bool(each.quantity or each.is_numeric) for each in it.words) / len(it.cells)
