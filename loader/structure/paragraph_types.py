"""Whether a paragraph above a table is of its caption, or prose."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from loader.records.grid import Cell
from loader.rules import Rules
from loader.rules.evidence import Question
from loader.structure.entries import numbering
from loader.structure.line_types import is_bracketed
from loader.structure.notes import surely_note
from loader.structure.unit_rows import states_unit
from loader.text import tidy

_TITLE_LENGTH = 350
_HEADING_LENGTH = 150
_SHORT = 60
_FAR = 4  # blank lines
_AMOUNT = re.compile(r"(?<![\d.,])\d++(?:,\d++(?![.,)]\d)|\.\d++ ?%| \d{3}\b)(?!\))")
_BULLETS = tuple("-–—•·▪")


def stands_out(cell: Cell, rules: Rules) -> bool:
    style, text, words = cell.style, tidy(cell.text), rules.layout
    marked = style.level or style.bold or style.align in ("center", "right") or text.isupper()
    named = words.captions.match(text) or words.continued.match(text)
    return bool(named or (marked and len(text) < _TITLE_LENGTH and not surely_note(cell, words)))


def is_heading(cell: Cell, rules: Rules) -> bool:
    """Whether the cell heads a section. Authors also set whole sentences in bold, or in a heading's style."""
    text, style = tidy(cell.text), cell.style
    marks = (style.bold, text.isupper() or style.align == "center", numbering(text))
    if not (style.level or sum(map(bool, marks)) > 1) or sum(map(str.isalpha, text)) <= 3:
        return False
    if len(text) >= _HEADING_LENGTH or text.endswith((":", ";")) or text[:2].islower():
        return False
    if qualifies(cell, rules) or rules.layout.charts.match(text):
        return False
    ends = text.endswith(".") and len(text) > _SHORT and not text.isupper()
    return not (_amounts(text) or (ends and (not numbering(text) or rules.layout.prose.search(text))))


def qualifies(cell: Cell, rules: Rules) -> bool:
    """A line that cannot be a title by itself: a unit, a date, a bracket, a source or a page's label."""
    text, words = tidy(cell.text), rules.layout
    if len(text) > _TITLE_LENGTH:
        return False
    bracketed = text.startswith(("(", "[")) and text.rstrip(".").endswith((")", "]"))
    unit = rules.units.is_unit(text) or (
        text[:1].islower() and len(text) < _SHORT and states_unit(text, rules)
    )
    keyed = ":" in text and words.record_keys.match(text.partition(":")[0])
    return bool(bracketed or unit or keyed or rules.periods.is_period(text) or words.furniture.match(text))


def _amounts(text: str) -> int:
    """Figures such as prose quotes and titles do not: with decimals or thousands, and no section's number."""
    return len(_AMOUNT.findall(text, 4))


class Passage(NamedTuple):
    """A paragraph, or several lines that run on."""

    text: str
    first: Cell
    above: Cell | None
    below: Sequence[Cell]  # the caption so far
    rules: Rules
    on_earlier_page: bool
    table_has_title: bool  # in its own first row

    @property
    def titles(self) -> list[Cell]:
        return [cell for cell in self.below if not qualifies(cell, self.rules)]

    @property
    def over_title(self) -> bool:
        return self.table_has_title or any(stands_out(cell, self.rules) for cell in self.titles)


PARAGRAPH: Question[Passage] = Question("paragraph above a table")


@PARAGRAPH.evidence
def it_is_a_unit_or_date_or_in_brackets(it: Passage) -> bool:
    """Far above the title, it is a chart's."""
    alone = it.text == tidy(it.first.text)
    return alone and qualifies(it.first, it.rules) and not it_is_far_above_the_title(it)


@PARAGRAPH.evidence
def it_is_called_a_table(it: Passage) -> bool:
    return bool(it.rules.layout.captions.match(it.text) or it.rules.layout.continued.match(it.text))


@PARAGRAPH.evidence
def it_is_called_a_chart(it: Passage) -> bool:
    return bool(it.rules.layout.charts.match(it.text))


@PARAGRAPH.evidence
def it_begins_as_a_note(it: Passage) -> bool:
    return surely_note(it.first, it.rules.layout)


@PARAGRAPH.evidence
def it_stands_out(it: Passage) -> bool:
    return stands_out(it.first, it.rules)


@PARAGRAPH.evidence
def it_is_numbered(it: Passage) -> bool:
    return bool(numbering(it.text))


@PARAGRAPH.evidence
def it_is_plain_above_a_title(it: Passage) -> bool:
    return it.over_title and not stands_out(it.first, it.rules)


@PARAGRAPH.evidence
def no_other_line_is_the_title(it: Passage) -> bool:
    return not (it.table_has_title or it.titles)


@PARAGRAPH.evidence
def it_ends_as_a_sentence(it: Passage) -> float:
    """A title may end in a stop, above all after a shortened word or a date."""
    if not it.text.endswith((".", ":", ";")) or it.rules.periods.mentions(it.text[-12:]):
        return 0.0
    return 1.0 if len(it.text) > _SHORT or it.text[-1] == ";" else 0.4


@PARAGRAPH.evidence
def it_has_a_verb(it: Passage) -> bool:
    return it.rules.layout.prose.search(it.text[:_TITLE_LENGTH]) is not None


@PARAGRAPH.evidence
def it_is_a_sentence_above_a_title(it: Passage) -> bool:
    return it.text.endswith(".") and not numbering(it.text) and it.over_title and it_has_a_verb(it)


@PARAGRAPH.evidence
def it_quotes_figures(it: Passage) -> float:
    return 0.0 if is_bracketed(it.text) else min(_amounts(it.text) * 0.6, 1.0)


@PARAGRAPH.evidence
def it_is_too_long_for_a_title(it: Passage) -> bool:
    return len(it.text) >= _TITLE_LENGTH


@PARAGRAPH.evidence
def it_is_an_item_of_a_list(it: Passage) -> bool:
    """The line above opens the list or is another item of it."""
    above = tidy(it.above.text) if it.above else ""
    is_item = it.text.startswith(_BULLETS) or (it.text[0].islower() and it.first.style.align in ("", "left"))
    return is_item and (above.endswith((":", ";")) or above.startswith(_BULLETS))


@PARAGRAPH.evidence
def it_ends_the_page_before(it: Passage) -> float:
    """A title may be left there, but hardly if the table has one on its own page."""
    if not it.on_earlier_page:
        return 0.0
    return 1.0 if it.over_title and (not numbering(it.text) or it_is_smaller_than_the_title(it)) else 0.25


@PARAGRAPH.evidence
def it_ends_a_list_of_tables(it: Passage) -> bool:
    """On the page before, under another table's title or a page number."""
    above = tidy(it.above.text) if it.above and it.on_earlier_page else ""
    return bool(it_is_called_a_table(it) and (above.isdecimal() or it.rules.layout.captions.match(above)))


@PARAGRAPH.evidence
def it_is_smaller_than_the_title(it: Passage) -> bool:
    return any(0 < it.first.style.size < 0.85 * cell.style.size for cell in it.titles[:1])


@PARAGRAPH.evidence
def it_is_far_above_the_title(it: Passage) -> bool:
    """As the title of a chart is."""
    return bool(it.titles) and it.below[0].row - it.first.row > _FAR + 1


@PARAGRAPH.evidence
def it_has_no_words(it: Passage) -> bool:
    """As the scale of a chart has none."""
    return sum(map(str.isalpha, it.text)) < 2 and not numbering(f"{it.text} x")
