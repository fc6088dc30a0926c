"""Words that stand apart but make one figure, or may."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.columns import in_column
from loader.extractors.scans.words import Token, word_gap
from loader.figures import YEARS

_PERCENT = re.compile(r"^0/?0$|0/0(?!\d)")  # as old type and typewriters make it
_APART = 1.6  # heights between a minus and the word before it


def join_figures(fields: Sequence[Sequence[Token]], numbers: Collection[Token]) -> None:
    """`- 1.4` and `15 - 19` are one word each. A dash that is a cell stands in a column of figures."""
    boxes = [word.box for word in numbers]
    for field in (field for field in fields if len(field) > 1):
        for before, dash, word in zip([None, *field], field, field[1:], strict=False):
            if dash.text not in ("-", "–") or word not in numbers or not word.text[:1].isdigit():
                continue
            cells = [box for box in in_column(dash.box, boxes) if box.x1 < word.box.x0]
            is_free = before is None or not before.text or word_gap(before, dash) > _APART
            if (
                before
                and _is_range(before, word)
                and all(box.top > dash.box.top or box.top < dash.box.top - 4 * HEIGHT for box in cells)
            ):
                _make_range(before, dash, word)
            elif is_free and len(cells) < 2 and word.text not in YEARS:
                word.doubtful |= bool(cells) or dash.box.width > HEIGHT
                _make_negative(dash, word)
        for word in field:
            word.text = _PERCENT.sub("%", word.text)
        _doubt_halves([word for word in field if word.text])


def _is_range(start: Token, end: Token) -> bool:
    return start.text.isdecimal() and end.text.isdecimal() and int(start.text) < int(end.text)


def _make_range(start: Token, dash: Token, end: Token) -> None:
    start.text, start.blobs = f"{start.text}–{end.text}", start.blobs + dash.blobs + end.blobs
    start.doubtful |= end.doubtful
    dash.text = end.text = ""


def _make_negative(minus: Token, word: Token) -> None:
    word.text, word.blobs, minus.text = "-" + word.text, minus.blobs + word.blobs, ""
    word.rivals = tuple("-" + text for text in word.rivals)


def _doubt_halves(phrase: Sequence[Token]) -> None:
    """Two numbers with a narrow gap may be one whose comma is lost."""
    for left, right in pairwise(phrase):
        is_close = word_gap(left, right) < 0.7
        if is_close and left.text.lstrip("-").isdigit() and right.text.isdigit() and len(right.text) < 3:
            left.doubtful = right.doubtful = True
