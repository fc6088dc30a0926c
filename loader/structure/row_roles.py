"""Whether a row is part of a table's body, or heads columns."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from loader.records.grid import Cell
from loader.rules.evidence import Question, share
from loader.rules.tokens import NUMERAL, SIGN, TEXT, YEAR, token
from loader.structure.marks import LabelReader
from loader.structure.notes import surely_note
from loader.structure.rows import Row, right_edge
from loader.structure.unit_rows import read_units
from loader.text import fold, tidy

_YEAR_STEPS = (1, 5, 10)


@dataclass
class RowInPlace:
    """A row and what stands around it."""

    row: Row
    labels: LabelReader
    gap: Sequence[Row]  # the rows since the last figures
    lead: Sequence[Row]  # of the table that those figures are in
    body: Sequence[Row]  # of that table; empty if a new table has begun since
    below: Sequence[Row] = ()  # the next few
    left: int = 0  # that table's first column of figures

    @cached_property
    def figures(self) -> list[Cell]:
        return self.row.figures()

    @cached_property
    def kinds(self) -> str:
        return self.row.kinds[self.row.start :]

    @cached_property
    def stub(self) -> Sequence[Cell]:
        return (
            self.row.cells[: self.row.start] if self.row.has_figures else self.row.within(0, self.left).cells
        )

    @property
    def label(self) -> Cell | None:
        return self.stub[-1] if self.stub else None

    @cached_property
    def head(self) -> list[Row]:
        """The rows above it that stand over its figures."""
        first = self.figures[0].col
        start = min(self.row.cells[0].col, first - 1)
        rows = self.lead if self.body else self.gap
        return [row for row in rows if right_edge(row.cells[-1]) > first and row.cells[-1].col > start]

    @cached_property
    def wholes(self) -> list[int]:
        """Its figures, if they are all whole numbers."""
        texts = [cell.text.strip() for cell in self.figures]
        return list(map(int, texts)) if all(text.isdecimal() and len(text) < 10 for text in texts) else []

    @cached_property
    def words(self) -> list[str]:
        """Its texts over the figures of the table above. A column of remarks does not count."""
        wordy = _wordy_columns(self.body, self.left)
        return [self.labels.read(c).text for c in self.row.within(self.left).cells if c.col not in wordy]

    @cached_property
    def is_apart(self) -> bool:
        """A blank row or a lone line stands between it and the row before."""
        before = next((row for row in reversed(self.gap) if row.index < self.row.index), None)
        before = before or self.body[-1]
        return self.row.index > before.index + 1 or (before.is_lone and not before.has_figures)


def _wordy_columns(body: Sequence[Row], left: int) -> set[int]:
    cells = [pair for row in body[-5:] if row.has_figures for pair in zip(row.cells, row.kinds, strict=True)]
    numeric = {cell.col for cell, kind in cells if kind != TEXT}
    return {cell.col for cell, _ in cells if cell.col > left} - numeric


FIGURE_ROW: Question[RowInPlace] = Question("row of figures")
WORD_ROW: Question[RowInPlace] = Question("row of words")


@FIGURE_ROW.evidence
def it_numbers_the_columns(it: RowInPlace) -> bool:
    under_head = not it.body and bool(it.head) and all(row.kinds[0] == TEXT for row in it.below)
    return is_column_numbering(it.row, under_head) and not (it.body and it.label)


@FIGURE_ROW.evidence
def its_figures_are_numbers(it: RowInPlace) -> float:
    return it.kinds.count(NUMERAL) / len(it.figures)


@FIGURE_ROW.evidence
def its_figures_have_fractions_or_signs(it: RowInPlace) -> float:
    pairs = zip(it.row.cells[it.row.start :], it.kinds, strict=True)
    return min(2 * share(kind == NUMERAL and not cell.text.strip().isdecimal() for cell, kind in pairs), 1.0)


@FIGURE_ROW.evidence
def its_figures_are_years(it: RowInPlace) -> float:
    return it.kinds.count(YEAR) / max(len(it.figures) - it.kinds.count(SIGN), 1)


@FIGURE_ROW.evidence
def its_years_run_in_steps(it: RowInPlace) -> float:
    pairs = zip(it.row.cells[it.row.start :], it.kinds, strict=True)
    years = [
        int(text) for cell, kind in pairs if kind == YEAR and (text := cell.text.strip()[:4]).isdecimal()
    ]
    steps = sum(abs(b - a) in _YEAR_STEPS for a, b in pairwise(years))
    return min(2 * steps / max(len(it.figures) - 1, 1), 1.0) * its_figures_are_years(it)


@FIGURE_ROW.evidence
def it_has_years_and_no_label(it: RowInPlace) -> float:
    above = it.gap[-1].cells[0] if it.gap else None
    ends_label = it.row.is_lone and above is not None and above.row + above.rowspan > it.row.index
    return 0.0 if it.label or ends_label else its_figures_are_years(it)


@FIGURE_ROW.evidence
def words_stand_among_its_years(it: RowInPlace) -> bool:
    if it.body or NUMERAL in it.kinds or YEAR not in it.kinds:
        return False
    between = it.labels.read(it.label).text if it.label and it.row.kinds[0] == YEAR else ""
    rules = it.labels.rules  # as in `2020 | in % of 2019 | 2021`
    return TEXT in it.kinds or rules.units.mentions(between) or bool(rules.layout.percent.search(between))


@FIGURE_ROW.evidence
def no_years_stand_under_its_years(it: RowInPlace) -> float:
    below = [row for row in it.below if row.has_figures]
    if it.body or len(it.figures) < 2 or not below:
        return 0.0
    return its_figures_are_years(it) * share(YEAR not in row.kinds[row.start :] for row in below)


@FIGURE_ROW.evidence
def its_words_stand_over_numbers(it: RowInPlace) -> float:
    """In the rows below. A column of flags or remarks has words there too."""
    below = [pair for row in it.below if row.has_figures for pair in zip(row.cells, row.kinds, strict=True)]
    numeric = {c.col for c, kind in below if kind == NUMERAL} - {c.col for c, kind in below if kind == TEXT}
    if it.row.kinds.startswith(NUMERAL + TEXT) and not it.kinds.strip(SIGN):
        return 0.0  # a numbered row with no data, whose label stands over ages
    pairs = zip(it.row.cells[1:], it.row.kinds[1:], strict=True)
    wordy = share(kind == TEXT for cell, kind in pairs if cell.col in numeric)
    return wordy if not it.body or (NUMERAL not in it.kinds and YEAR in it.kinds) else 0.0


@FIGURE_ROW.evidence
def it_opens_a_table_with_signs_alone(it: RowInPlace) -> bool:
    return not it.body and not it.head and set(it.kinds) <= {SIGN, TEXT}


@FIGURE_ROW.evidence
def it_opens_a_table_with_rising_whole_numbers(it: RowInPlace) -> bool:
    enough = len(it.wholes) > (1 if it.label else 2) and NUMERAL in it.kinds
    return not it.body and enough and all(a < b for a, b in pairwise(it.wholes))


@FIGURE_ROW.evidence
def it_opens_a_table_with_no_label(it: RowInPlace) -> bool:
    return not it.body and not it.label and it.row.cells[0].col > 0


@FIGURE_ROW.evidence
def it_has_one_figure_and_a_head_follows(it: RowInPlace) -> bool:
    heads = (
        row
        for row in it.below[:2]
        if len(row.cells) > 1 and NUMERAL not in row.kinds and SIGN not in row.kinds
    )
    return (
        not it.body
        and not it.head
        and len(it.figures) == 1
        and any(YEAR in row.kinds or len(row.cells) > 2 for row in heads)
    )


@FIGURE_ROW.evidence
def it_opens_a_table_in_bold(it: RowInPlace) -> bool:
    return not it.body and not it.head and it.label is not None and it.label.style.bold


@FIGURE_ROW.evidence
def it_tells_apart_what_the_head_does_not(it: RowInPlace) -> bool:
    return not it.body and not it.label and bool(it.wholes and it.head) and not the_columns_have_headers(it)


@FIGURE_ROW.evidence
def its_years_are_merged_over_other_cells(it: RowInPlace) -> bool:
    under = [cell.col for row in it.below[:1] for cell in row.cells]
    wide = any(bisect_left(under, right_edge(cell)) - bisect_left(under, cell.col) > 1 for cell in it.figures)
    return YEAR in it.kinds and (wide or (it.label is not None and it.label.rowspan > 2 and not it.body))


@FIGURE_ROW.evidence
def the_columns_have_headers(it: RowInPlace) -> bool:
    return not it.body and told_apart(it.figures, it.head)


@FIGURE_ROW.evidence
def a_header_reaches_below_it(it: RowInPlace) -> bool:
    first, cells = it.figures[0].col, (cell for row in it.head for cell in row.cells)
    over = (cell for cell in cells if cell.col <= first < right_edge(cell))
    return it.label is not None and any(cell.row + cell.rowspan > it.row.index + 1 for cell in over)


@FIGURE_ROW.evidence
def the_head_has_dates_already(it: RowInPlace) -> bool:
    texts = (it.labels.read(cell).text for row in it.head for cell in row.cells)
    return YEAR in it.kinds and it.label is not None and any(map(it.labels.rules.periods.is_period, texts))


@FIGURE_ROW.evidence
def it_stands_within_a_table(it: RowInPlace) -> bool:
    return bool(it.body)


@FIGURE_ROW.evidence
def it_is_a_record_like_the_row_above(it: RowInPlace) -> bool:
    def words(row: Row) -> list[int]:
        return [cell.col for cell, kind in zip(row.cells, row.kinds, strict=True) if kind == TEXT]

    alike = bool(it.body) and len(words(it.row)) > 1 and words(it.row) == words(it.body[-1])
    return alike and not its_label_repeats_the_head(it)


@FIGURE_ROW.evidence
def its_label_is_a_key_of_the_file(it: RowInPlace) -> bool:
    keys = it.labels.rules.layout.record_keys
    return (
        not it.body
        and len(it.figures) == 1
        and it.label is not None
        and bool(keys.match(tidy(it.label.text)))
    )


@FIGURE_ROW.evidence
@WORD_ROW.evidence
def it_has_a_label(it: RowInPlace) -> bool:
    return it.label is not None


@FIGURE_ROW.evidence
@WORD_ROW.evidence
def its_label_could_head_the_stub(it: RowInPlace) -> bool:
    return any(it.labels.rules.layout.stub_heads.match(tidy(cell.text)) for cell in it.stub)


@FIGURE_ROW.evidence
@WORD_ROW.evidence
def its_label_repeats_the_head(it: RowInPlace) -> bool:
    head = {(cell.col, fold(cell.text)) for row in it.lead if not row.is_lone for cell in row.cells}
    return any((cell.col, fold(cell.text)) in head for cell in it.stub if any(map(str.isalpha, cell.text)))


@FIGURE_ROW.evidence
@WORD_ROW.evidence
def it_stands_apart(it: RowInPlace) -> bool:
    if it.row.has_figures:
        return bool(it.body and it.gap) and it.row.index - it.body[-1].index > len(it.gap) + 1
    return it.is_apart


@WORD_ROW.evidence
def it_is_a_note(it: RowInPlace) -> bool:
    return surely_note(it.row.cells[0], it.labels.rules.layout)


@WORD_ROW.evidence
def it_gives_units(it: RowInPlace) -> bool:
    return bool(read_units(it.row.within(it.left).cells, it.labels))


@WORD_ROW.evidence
def it_has_only_numbers(it: RowInPlace) -> bool:
    return it.row.has_figures and not {YEAR, TEXT} & set(it.kinds)


@WORD_ROW.evidence
def its_texts_are_like_figures(it: RowInPlace) -> float:
    tokens = [token(text, it.labels.rules) for text in it.words]
    alike = share(each.is_numeric or each.kind == SIGN or each.quantity for each in tokens)
    return alike if it.label else 0.0


@WORD_ROW.evidence
def its_texts_are_periods(it: RowInPlace) -> float:
    return share(map(it.labels.rules.periods.is_period, it.words))


@WORD_ROW.evidence
def it_has_one_text_as_a_cut_in_has(it: RowInPlace) -> bool:
    if len(set(it.words)) > 1:
        return False
    narrow = all(len(row.cells) - row.start <= 1 for row in it.body[-5:])
    above = (row for row in it.gap if row.index < it.row.index and row.is_lone)
    titled = it.label is not None or any(row.cells[0].col < it.row.cells[0].col for row in above)
    return not (narrow and it.is_apart and titled)  # over one column of figures, it may be a new head


@WORD_ROW.evidence
def it_has_a_number_or_unit_as_rows_have(it: RowInPlace) -> bool:
    stub = [token(cell.text, it.labels.rules) for cell in it.row.within(0, it.left).cells]
    return len(stub) > 1 and (stub[0].text[0].isdigit() or stub[-1].is_unit)


def told_apart(figures: Sequence[Cell], head: Sequence[Row]) -> bool:
    """Whether these rows give each figure's column headers of its own."""
    chains: dict[int, list[Cell]] = {figure.col: [] for figure in figures}
    for cell in (cell for row in head for cell in row.cells):
        for column in range(cell.col, min(right_edge(cell), figures[-1].col + 1) if figures else 0):
            if column in chains:
                chains[column].append(cell)
    return all(chains.values()) and len(set(map(tuple, chains.values()))) == len(figures)


def is_column_numbering(row: Row, under_head: bool = False) -> bool:
    """`А Б 1 2 3` or `1 2 3 4`, which numbers the columns, the stub's included, perhaps once for each half.

    A table that goes on with more columns repeats the stub's numbers and then jumps. A short row that does so
    counts only right under a head.
    """
    first = row.cells[0].text.strip(" ()")
    if len(row.cells) < 3 or first.upper() not in ("1", "A", "А"):
        return False
    texts = [cell.text.partition("=")[0].strip(" ()\n") for cell in row.cells]  # `5=4/3`
    starts = [i for i, text in enumerate(texts) if text == first]
    return all(_counts_on(texts[a:b], under_head) for a, b in pairwise([*starts, len(texts)]))


def _counts_on(texts: Sequence[str], under_head: bool) -> bool:
    letters = sum(len(text) == 1 and text.isalpha() for text in texts[:4])
    numbers = texts[letters:]
    if len(numbers) < 2 or not all(text.isdecimal() and len(text) < 4 for text in numbers):
        return False
    jumps = [i for i, (a, b) in enumerate(pairwise(numbers)) if int(b) != int(a) + 1]
    return not jumps or (
        not letters and len(jumps) == 1 and jumps[0] + (2 if under_head else 4) < len(numbers)
    )
