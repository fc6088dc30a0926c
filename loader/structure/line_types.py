"""What a line above a table is: a title, a subtitle, prose or furniture.

Only titles and subtitles name the figures. Prose may still state their unit or date.
"""

import re
from typing import NamedTuple

from loader.records.grid import Cell, Style
from loader.rules import Rules
from loader.rules.evidence import Question
from loader.rules.tokens import token
from loader.structure.entries import numbering
from loader.structure.notes import surely_note
from loader.structure.unit_rows import states_unit

_ROMAN = re.compile(r"[IVX]+\.?")
_CODE = re.compile(r"[A-Za-z]{1,4}(?:-[a-z])?[-_.]?\d+(?:[-_.]\d+){2,}")
_BRACKETED = re.compile(r"\((?>(?:[^()]|\([^()]*\))*)\)?\.?|\[[^\]]*\]")
_NEW_SENTENCE = re.compile(r"(?:[a-zа-я]{4}|\d{4}|[)%\"»])[.!?] \(?[A-ZА-ЯЁ][a-zа-яё]")
_FULL_STOP = re.compile(r"(?:[^\W\d_]{5}|[a-z]{2}|\d|[)%])[.!]$")
_SENTENCE_WORDS = 6
_REMARK_WORDS = 20
_LONGEST_TITLE = 350


class CaptionLine(NamedTuple):
    text: str
    style: Style
    rules: Rules
    before: tuple[tuple[str, Style], ...] = ()  # the type and style of each line above it
    titled: bool = False  # a title stands above it, here or where the table began
    above_title: bool = False  # a line further down is called a table, or is more like a title
    row: int = -1  # in its grid; a paragraph has none
    named: bool = False  # a key such as `Title:` has given the title


def is_bracketed(text: str) -> bool:
    return _BRACKETED.fullmatch(text) is not None


def is_wordy(text: str) -> bool:
    return len(text.split()) >= _REMARK_WORDS


def is_sentence(text: str) -> bool:
    return len(text.split()) >= _SENTENCE_WORDS and _FULL_STOP.search(text) is not None


LINE: Question[CaptionLine] = Question("line above a table")


@LINE.evidence
def it_belongs_to_the_page(it: CaptionLine) -> bool:
    return bool(it.rules.layout.furniture.match(it.text) or _ROMAN.fullmatch(it.text))


@LINE.evidence
def it_has_a_link(it: CaptionLine) -> bool:
    return token(it.text, it.rules).has_link


@LINE.evidence
def it_is_only_a_code(it: CaptionLine) -> bool:
    return _CODE.fullmatch(it.text) is not None and not it.rules.periods.is_period(it.text)


@LINE.evidence
def it_is_a_unit_or_period_or_in_brackets(it: CaptionLine) -> bool:
    return is_bracketed(it.text) or it.rules.units.is_unit(it.text) or it.rules.periods.is_period(it.text)


@LINE.evidence
def it_is_a_sentence_in_brackets(it: CaptionLine) -> bool:
    square = it.text[0] == "[" and len(it.text.split()) > _SENTENCE_WORDS
    wordy = square or (it.text[0] == "(" and is_wordy(it.text) and it_has_several_sentences(it))
    return wordy and not states_unit(it.text[1:-1], it.rules)


@LINE.evidence
def it_states_a_unit_under_a_title(it: CaptionLine) -> bool:
    return it.titled and states_unit(it.text, it.rules)


@LINE.evidence
def it_is_bold(it: CaptionLine) -> bool:
    return it.style.bold or bool(it.style.level)


@LINE.evidence
def it_is_centred(it: CaptionLine) -> bool:
    return it.style.align == "center"


@LINE.evidence
def it_is_numbered(it: CaptionLine) -> bool:
    return bool(numbering(it.text))


@LINE.evidence
def it_is_called_a_table(it: CaptionLine) -> bool:
    return bool(it.rules.layout.captions.match(it.text))


@LINE.evidence
def no_other_line_is_the_title(it: CaptionLine) -> bool:
    return not (it.titled or it.above_title)


@LINE.evidence
def it_opens_the_sheet(it: CaptionLine) -> bool:
    narrates = it_has_several_sentences(it) and it_has_a_verb(it)
    return 0 <= it.row < 2 and not (it.before or it.titled or it.above_title or narrates)


@LINE.evidence
def it_is_plain_under_a_bold_title(it: CaptionLine) -> bool:
    plain = not it.style.bold and it.style.align != "center"
    return plain and any(kind == "title" and style.bold for kind, style in it.before)


@LINE.evidence
def a_key_has_given_the_title(it: CaptionLine) -> bool:
    return it.named and not it.style.bold


@LINE.evidence
def it_follows_prose(it: CaptionLine) -> bool:
    return it.titled and any(kind == "prose" for kind, _ in it.before[-1:])


@LINE.evidence
def it_ends_as_a_sentence(it: CaptionLine) -> bool:
    return is_sentence(it.text)


@LINE.evidence
def it_has_several_sentences(it: CaptionLine) -> bool:
    return _NEW_SENTENCE.search(it.text, _SENTENCE_WORDS * 5) is not None


@LINE.evidence
def it_has_a_verb(it: CaptionLine) -> float:
    return min(len(it.rules.layout.prose.findall(it.text)) * 0.75, 1.0)


@LINE.evidence
def it_is_too_long_for_a_title(it: CaptionLine) -> bool:
    return len(it.text) > _LONGEST_TITLE


@LINE.evidence
def it_begins_as_a_note(it: CaptionLine) -> bool:
    return surely_note(Cell(0, 0, it.text), it.rules.layout)
