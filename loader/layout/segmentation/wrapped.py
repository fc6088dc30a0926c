"""Numbers that a narrow column broke over two lines, made whole."""

import re
from collections.abc import Sequence
from itertools import pairwise

from loader.figures import NUMBER
from loader.layout.segmentation.frame import ColumnFrame
from loader.layout.segmentation.phrases import Phrase, PhraseLine
from loader.layout.segmentation.ruling import TableRuling
from loader.records.page import Word

_START = re.compile(r"[-−+]?\d[\d ]{2,}[.,]?\d*")
_REST = re.compile(r"[.,]?\d{1,2}|\d{1,2}[.,]\d")


def whole_in_cells(words: Sequence[Word], ruling: TableRuling, padding: float) -> Sequence[Word]:
    """The words, which are in drawing order, with the numbers that overflow a ruled cell made whole."""
    if not ruling.upright.all:
        return words
    whole: list[Word] = []
    for word in words:
        if whole and len(word.text) < 3 and _overflows(start := whole[-1], word, ruling, padding):
            drop = (word.top - start.top) / 2
            whole[-1] = start._replace(
                text=start.text + word.text, top=start.top + drop, bottom=start.bottom + drop
            )
        else:
            whole.append(word)
    return whole


def _overflows(start: Word, rest: Word, ruling: TableRuling, padding: float) -> bool:
    """The rest is drawn next, under a figure that fills a cell of two or three lines."""
    em, x, y = start.size, (start.x0 + start.x1) / 2, (start.top + start.bottom) / 2
    if not (0.8 * em < rest.top - start.top < 1.6 * em and start.x0 - em < rest.x0 < start.x1):
        return False
    if rest.order != start.order + 1 or start.raised or rest.raised or len(start.text) < 4:
        return False
    left, right = (
        ruling.upright.crossing(*side, y) for side in ((start.x0 - 2 * em, x), (x, start.x1 + 2 * em))
    )
    if not (left and right) or right[0].at - left[-1].at > start.x1 - start.x0 + padding + 0.6 * em:
        return False
    foot = rest.bottom - 0.3 * em
    over, between, under = (
        ruling.level.crossing(*pair, x) for pair in pairwise((y - 2 * em, y, foot, foot + 2 * em))
    )
    return bool(over and under and not between and NUMBER.fullmatch(start.text + rest.text))


def with_whole_numbers(lines: list[PhraseLine], frame: ColumnFrame) -> list[PhraseLine]:
    widest: dict[int, float] = {}
    for phrase in (phrase for line in lines for phrase in line if phrase.figure):
        widest[phrase.first] = max(widest.get(phrase.first, 0), phrase.x1 - phrase.x0)
    mended: list[PhraseLine] = []
    for line in lines:
        if (
            mended
            and _is_one_row(mended[-1], line, widest, frame.em)
            and not frame.rules_between(mended[-1], line)
        ):
            mended[-1:] = _mended(mended[-1], line)
        else:
            mended.append(line)
    return mended


def _is_one_row(upper: PhraseLine, lower: PhraseLine, widest: dict[int, float], em: float) -> bool:
    """The lines fill each other's blanks, and meet only where a full figure has a short rest below."""
    if lower[0].top - upper[0].bottom > em / 2 or len(upper) == len(lower) > 2:
        return False
    above, below = ({p.first: p for p in line if p.first} for line in (upper, lower))
    shared = above.keys() & below.keys()
    if not shared or above.keys() == below.keys():
        return False
    if upper[0].first == lower[0].first == 0 and not upper[0].text.endswith((",", "-")):
        return False
    return all(
        above[col].value
        and _START.fullmatch(above[col].text)
        and _REST.fullmatch(below[col].text)
        and len(re.findall("[.,]", above[col].text + below[col].text)) < 2
        and above[col].x1 - above[col].x0 > widest[col] - 0.3 * em
        for col in shared
    )


def _mended(upper: PhraseLine, lower: PhraseLine) -> list[PhraseLine]:
    """All figures go to the lower line. A label stays above only if it goes on below."""
    cells = {phrase.first: phrase for phrase in lower}
    left = [phrase for phrase in upper if phrase.first == 0 and 0 in cells]
    for phrase in upper[len(left) :]:
        rest = cells.get(phrase.first)
        cells[phrase.first] = _glued(phrase, rest) if rest else phrase
    line = [cells[col] for col in sorted(cells)]
    return [left, line] if left else [line]


def _glued(start: Phrase, rest: Phrase) -> Phrase:
    shift = len(start.text)
    end = rest.words[0]
    raised = tuple((a + shift, b + shift) for a, b in end.raised)
    word = end._replace(x0=start.x0, top=start.top, x1=start.x1, text=start.text + end.text, raised=raised)
    whole = Phrase([word, *rest.words[1:]])
    whole.first, whole.last, whole.y = start.first, start.last, rest.y
    return whole
