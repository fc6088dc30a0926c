"""The numbers of a column are written alike, which shows specks, lost points and commas without tails."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.components import Blob
from loader.extractors.scans.words import NOISE, Token
from loader.figures import YEARS

_FEW = 3  # numbers, too few to show how a column is written
_MOST = 0.8  # of a column
_MARK = re.compile("[.,]")
# The marks that may group thousands, or lakhs, and what follows them.
_GROUPED = re.compile(r"(\D*[1-9]\d{0,2}(?:(?:[.,]\d\d){0,3})(?:[.,]\d{3})+)((?:[.,]\d\d?)?\D*)")
_FRACTION = re.compile(r"([.,])(\d+)\D*$")


class Company(NamedTuple):
    """The texts of the other numbers."""

    column: list[str]
    row: list[str]


def in_column(box: Blob, boxes: Sequence[Blob]) -> list[Blob]:
    return [b for b in boxes if b.x0 < box.x1 and box.x0 < b.x1 and 0 < abs(b.top - box.top) < 12 * HEIGHT]


def mend_punctuation(numbers: Sequence[Token]) -> None:
    boxes = [word.box for word in numbers]
    for word in numbers:
        if word.alone and word.text[-1] in ",.-" and in_column(word.box, boxes):
            word.text = word.text.rstrip(",.-")
    texts = np.array([word.text for word in numbers], object)
    x0, top, x1, bottom = np.array([box[:4] for box in boxes]).reshape(-1, 4).T
    grouping = Counter(mark for text in texts for mark in _group_marks(text))
    decimal = Counter(found[1] for text in texts if (found := _fraction(text)))
    if decimal.total() < 0.03 * grouping.total():
        decimal.clear()  # specks
    for index, word in enumerate(numbers):
        over = (x0 < x1[index]) & (x0[index] < x1)
        beside = abs(top + bottom - top[index] - bottom[index]) < HEIGHT
        company = Company(list(texts[over & ~beside]), list(texts[beside & ~over]))
        _check_ends(word, company)
        if _group_marks(word.text):
            _settle_groups(word, company, grouping, decimal)
        elif word.alone and word.text not in YEARS:
            _check_places(word, company)
        if (own := _fraction(word.text)) and word.alone and 5 * decimal[own[1]] < decimal.total():
            # A stray point among decimal commas changes no value, so it casts no doubt.
            word.text = word.text[: own.start()] + decimal.most_common(1)[0][0] + word.text[own.start(2) :]
        _space_thousands(word)


def _group_marks(text: str) -> list[str]:
    found = _GROUPED.fullmatch(text)
    return _MARK.findall(found[1]) if found else []


def _fraction(text: str) -> re.Match[str] | None:
    """Its decimal mark and places, unless they may be a group of thousands."""
    grouped = _GROUPED.fullmatch(text)
    return _FRACTION.search(text, grouped.end(1) if grouped else 0)


def _places(text: str) -> int:
    found = _fraction(text)
    return len(found[2]) if found else 0


def _check_ends(word: Token, company: Company) -> None:
    """A speck before a number looks like a point or a minus."""
    others, bare = company.column + company.row, word.text.lstrip(",.")
    first, has_point = word.text[0], word.text != bare or word.shape[0] in ",." + NOISE
    if has_point and bare.isdigit() and len(bare) in map(_places, company.column):
        # Where others go without their zero too, it is a point.
        word.text, word.rivals = "." + bare, (bare, *word.rivals)
        word.doubtful |= sum(text[0] in ",." for text in others) < 2
    elif first in ",.":
        alike = sum(text[0] in ",." for text in company.column)
        word.text = word.text if bare.isdigit() and alike > 0.3 * len(company.column) else bare
    elif first == "-" and len(others) > 4 * _FEW and not any(text[0] == "-" for text in others):
        word.doubtful |= not re.match(r"-[^-]", word.shape)
        word.rivals = (word.text[1:], *word.rivals)
    elif first != "-" and word.shape.startswith("-"):
        word.doubtful, word.rivals = True, ("-" + word.text, *word.rivals)


def _settle_groups(word: Token, company: Company, grouping: Counter[str], decimal: Counter[str]) -> None:
    """Before three digits, a point and a comma give values a thousand times apart."""
    own = Counter(mark for text in company.column for mark in _group_marks(text))
    marks = own if decimal and own.total() >= _FEW else grouping
    # A comma easily loses its tail, but a point seldom gains one.
    mark = "," if marks[","] >= 0.3 * marks.total() else "."
    found = _GROUPED.fullmatch(word.text)
    if found and (text := _MARK.sub(mark, found[1]) + found[2]) != word.text:
        fractions = sum(map(bool, map(_places, company.column + company.row)))
        word.doubtful |= len(_group_marks(text)) == 1 and bool(decimal) and fractions > 1 and not found[2]
        word.text, word.rivals = text, (word.text, *word.rivals)
    if found and found[2][:1] == mark:
        word.text = word.text[: found.end(1)] + ",."[mark == ","] + found[2][1:]
    # Among whole numbers a point groups thousands, whatever it does in the language today.
    whole, parted = (sum(map(bool, map(test, company.column))) for test in (str.isdigit, _places))
    if mark == "." and not (found and found[2]) and whole >= max(_FEW, 10 * parted, len(company.column) / 4):
        word.text = word.text.replace(".", " ")


def _check_places(word: Token, company: Company) -> None:
    """A number is odd if it has other decimal places than its column, and its row does not explain them."""
    column = Counter(_places(text) for text in company.column if text not in YEARS)
    own, row = _places(word.text), Counter(map(_places, company.row))
    if column.total() < _FEW or not word.text[-1].isdigit():
        return
    [(usual, count)] = column.most_common(1)
    if own == usual or count < _MOST * column.total() or (row[own] and 2 * row[own] >= row.total()):
        return
    digits = _MARK.sub("", word.text)
    marks = [found[1] for text in company.column if (found := _fraction(text))]
    mended = digits[:-usual] + marks[0] + digits[-usual:] if usual else digits
    seen = bool(_MARK.search(word.shape.strip(",.")))
    disputed = [text for text in word.rivals if _places(text) == usual and _MARK.sub("", text) == digits]
    if disputed and seen == bool(usual):
        word.text, word.rivals, word.doubtful = disputed[0], (word.text, *word.rivals), True
    elif disputed or seen != bool(own) or (usual and not _fits(word.text, company)):
        word.rivals, word.doubtful = (mended, *word.rivals), True


def _fits(text: str, company: Company) -> bool:
    """A whole number among fractions, such as 100, is no longer than their whole parts."""
    lengths = [len(_MARK.split(other)[0]) for other in company.row or company.column if _places(other)]
    return text == "100" or len(text) <= min(lengths, default=0)


def _space_thousands(word: Token) -> None:
    """Readings have no spaces, but a number keeps those that it is printed with."""
    if word.spaced and (found := re.search(r"(?<![\d.,])\d{4,}", word.text)):
        groups = f"{int(found[0]):,}".replace(",", " ")
        word.text = word.text.replace(found[0], groups, 1) if found[0][0] != "0" else word.text
