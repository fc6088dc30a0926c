"""The numbers of a column are written alike, which shows a speck and a comma that has lost its tail."""

import re
from collections.abc import Sequence

from loader.extractors.scans.words import Token

_THOUSANDS = re.compile(r"(?<=[1-9])[.,](?=\d{3}(?!\d))|(?<=\d0)[.,](?=\d{3}(?!\d))")
_DECIMAL = re.compile(r"(-?\d+)([.,])(\d\d?)")
_FEW = 3  # numbers, too few to show how a column is written


def mend_punctuation(numbers: Sequence[Token]) -> None:
    boxes, texts = [word.box for word in numbers], [word.text for word in numbers]
    for word, box in zip(numbers, boxes, strict=True):
        if "." in word.text[:1] + word.text[-1:] or _THOUSANDS.search(word.text):
            column = [
                text
                for text, other in zip(texts, boxes, strict=True)
                if other.x0 < box.x1 and box.x0 < other.x1 and other != box
            ]
            _drop_specks(word, column)
            _settle_separator(word, column if len(column) >= _FEW else texts)
    _align_decimals(numbers)


def _align_decimals(numbers: Sequence[Token]) -> None:
    """A stray point among decimal commas changes no value, so it casts no doubt."""
    decimals = [(word, found) for word in numbers if (found := _DECIMAL.fullmatch(word.text))]
    marks = [found[2] for _, found in decimals]
    for word, found in decimals:
        if word.alone and 5 * marks.count(found[2]) < len(marks):
            word.text = found[1] + {".": ",", ",": "."}[found[2]] + found[3]


def _drop_specks(word: Token, column: Sequence[str]) -> None:
    if word.text.startswith(".") and sum(text.startswith(".") for text in column) < 2:
        word.text = word.text[1:]
        word.doubtful |= not re.search(r"[.,]\d", word.text)  # it may have been a fraction
    if word.alone and len(column) >= _FEW and 4 * sum(text.endswith(".") for text in column) < len(column):
        lost = word.text.endswith(".") and word.text[:-1].isdigit()
        word.doubtful |= lost and not any(map(str.isdigit, column))  # its last digits may be gone
        word.text = word.text.removesuffix(".")


def _settle_separator(word: Token, others: Sequence[str]) -> None:
    """Before three digits, a point and a comma give values a thousand times apart."""
    own = _THOUSANDS.findall(word.text)
    marks = [mark for text in others for mark in _THOUSANDS.findall(text)]
    commas = marks.count(",") / (len(marks) or 1)
    if "." in own and (commas >= 0.3 or "," in own[1:]):
        word.text, word.doubtful = _THOUSANDS.sub(",", word.text), True
    elif own == [","] and len(marks) >= _FEW and commas < 0.3:
        word.doubtful = True
