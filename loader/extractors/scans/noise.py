"""Words that were never printed: what is left of blots, braces and the edge of the book."""

from collections.abc import Collection, Sequence
from functools import partial
from itertools import chain, compress, takewhile

import numpy as np

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.columns import in_column
from loader.extractors.scans.components import Blob
from loader.extractors.scans.spelling import WORD
from loader.extractors.scans.words import Token

_SHORT, _LONG = 3, 8  # characters that a blot may be read as, in a label and after it
_UNSURE = 0.7
_STRIP = 0.12  # of the page's width


def drop_noise(fields: Sequence[Sequence[Token]], figures: Collection[Token]) -> None:
    """Among the rows of figures, a sign or a scrap of text is noise unless it stands in a column."""
    fields = [read for field in fields if (read := [word for word in field if word.text])]
    sure = [word.box for word in figures if word.confidence > _UNSURE]
    dashes = [field[0].box for field in fields if field[0].text == "–"]
    rows = np.array([box.middle for box in sure])
    starts, middles = np.array([(field[0].box.x0, field[0].box.middle) for field in fields]).reshape(-1, 2).T
    worded = np.array([any(WORD.search(word.text) for word in field) for field in fields], bool)

    for field, start, middle in zip(fields, starts, middles, strict=True):
        level, away = abs(middles - middle) < 0.6 * HEIGHT, (rows - middle) / HEIGHT
        in_body = min(((away > -1) & (away < 6)).sum(), ((away < 1) & (away > -6)).sum()) > 2
        if not in_body and field[0].text in "-–" and _parts_heading(field[0], fields):
            field[0].text = ""
        if not in_body and (level.sum() > 1 or len(field) > 1):
            continue
        longest = _LONG if (level & worded & (starts < start)).any() else _SHORT
        for word in _loose_scraps(field, longest, figures):
            if not _is_placed(word, sure, dashes) or (level.sum() == 1 and word not in figures):
                word.text = ""
        if all(word.raised for word in field if word.text) and not _is_placed(field[0], sure, dashes):
            for word in field:
                word.text = ""


def drop_next_page(fields: Sequence[Sequence[Token]], width: int) -> None:
    """A scan may catch a strip of the facing page. Its lines are not level with those of this one."""
    boxes = np.array([(f[0].box.x0, f[-1].box.x1, f[0].base) for f in fields]).reshape(-1, 3)
    x0, x1, base = boxes.T
    for outer, inner in ((x0, x1), (width - x1, width - x0)):  # from the left edge, and from the right
        strip = inner < _STRIP * width
        if not 4 < strip.sum() < len(fields) / 2 or outer[strip].min() > 2 * HEIGHT:
            continue
        is_apart = outer[~strip].min() - inner[strip].max() > 3 * HEIGHT
        in_rows = (abs(base[strip, None] - base[~strip]) < 0.15 * HEIGHT).any(axis=1)
        if is_apart and in_rows.mean() < 0.5:
            for word in chain(*compress(fields, strip)):
                word.text = ""


def _is_placed(word: Token, figures: Sequence[Blob], dashes: Sequence[Blob]) -> bool:
    """A figure keeps to the side or the middle to which its column is set."""
    box = word.box
    if not any(map(str.isalnum, word.text)):
        return len(in_column(box, figures)) > 1 or (word.text == "–" and len(in_column(box, dashes)) > 2)
    column = [b for b in figures if b.x0 < box.x1 and box.x0 < b.x1 and b != box]
    aside = (min(abs(b.x1 - box.x1), abs(b.x0 + b.x1 - box.x0 - box.x1) / 2) for b in column)
    flush_left = sum(abs(b.x0 - box.x0) < 0.3 * HEIGHT for b in column)
    return any(each < 0.8 * HEIGHT for each in aside) or flush_left > 0.6 * len(column)


def _parts_heading(dash: Token, fields: Sequence[Sequence[Token]]) -> bool:
    """As one stands between a heading and its translation."""
    box = dash.box
    rises = [
        (word.box.middle - box.middle) / HEIGHT
        for word in chain(*fields)
        if WORD.search(word.text) and word.box.x0 < box.x1 and box.x0 < word.box.x1
    ]
    return any(-2 < rise < 0 for rise in rises) and any(0 < rise < 2 for rise in rises)


def _loose_scraps(field: Sequence[Token], longest: int, figures: Collection[Token]) -> list[Token]:
    """Those at its ends. What begins a label, or follows it closely, is a part of it."""
    first, last = (
        list(takewhile(partial(_is_scrap, longest=longest), side)) for side in (field, field[::-1])
    )
    label = [word for word in field if word not in (*first, *last) and word not in figures]
    if not label:
        return first + last
    return [
        word for word in last if word.confidence < _UNSURE and word.box.x0 - label[-1].box.x1 > 0.7 * HEIGHT
    ]


def _is_scrap(word: Token, longest: int) -> bool:
    letters = sum(map(str.isalnum, word.text))
    is_unsure = word.confidence < _UNSURE or (word.doubtful and letters == 1)
    return not (word.raised or "%" in word.text) and (not letters or (letters <= longest and is_unsure))
