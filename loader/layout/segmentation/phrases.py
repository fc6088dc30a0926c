"""Words to lines of phrases: the runs of words that surely share a cell."""

import re
from collections.abc import Sequence

from loader.figures import GROUPS, NEXT_GROUP, is_figure, is_number, is_year
from loader.layout.segmentation.ruling import TableRuling
from loader.layout.segmentation.words import turned_blocks, without_leaders
from loader.layout.settings import SegmentSettings
from loader.records.page import Word

_PREFIX = re.compile(r"[$€£¥₽•●○◦▪■□➢✓·\ue000-\uf8ff]")
_MARK = re.compile(r"\d\)|\d/|\*{1,3}|%")


class Phrase:
    """`first` and `last` are its columns, once they are known."""

    __slots__ = ("bottom", "figure", "first", "last", "text", "top", "words", "x", "x0", "x1", "y")

    def __init__(self, words: list[Word]) -> None:
        self.words = words
        self.x0, self.top, self.x1, self.bottom = words[0][:4]
        if len(words) == 1 and not words[0].raised:
            self.text = words[0].text
        else:
            self.x1 = max(word.x1 for word in words)
            _, self.top, _, self.bottom = max(words, key=lambda word: word.size)[:4]
            self.text = " ".join(map(_unmarked, words)).strip() or words[0].text
        self.x, self.y = (self.x0 + self.x1) / 2, (self.top + self.bottom) / 2
        self.figure = is_figure(self.text)
        self.first = self.last = 0

    @property
    def value(self) -> bool:
        """A figure that is not likely to be a heading."""
        return self.figure and not is_year(self.text)


PhraseLine = list[Phrase]


def lines_of(
    words: Sequence[Word], ruling: TableRuling, em: float, settings: SegmentSettings
) -> list[PhraseLine]:
    turned = turned_blocks([word for word in words if word.turn % 180], ruling)
    rows = _rows([word for word in words if not word.turn % 180] + turned, em)
    lines = (_phrases(without_leaders(sorted(row)), ruling, settings) for row in rows)
    return [line for line in lines if line]


def _unmarked(word: Word) -> str:
    text = word.text
    for start, end in reversed(word.raised):
        text = text[:start] + text[end:]
    return text


def _rows(words: list[Word], em: float) -> list[list[Word]]:
    """Marks that make a line of their own go to the line that they are raised or lowered from."""
    rows: list[list[Word]] = []
    middles: list[float] = []
    for word in sorted(words, key=lambda word: word.top + word.bottom):
        y = (word.top + word.bottom) / 2
        if rows and y - middles[-1] < 0.35 * max(word.size, em):
            rows[-1].append(word)
            middles[-1] += (y - middles[-1]) / len(rows[-1])
        else:
            rows.append([word])
            middles.append(y)
    for index, row in enumerate(rows):
        if all(word.size < 0.8 * em and len(word.text) < 5 for word in row):
            for other in (index + 1, index - 1):
                if 0 <= other < len(rows) and abs(middles[other] - middles[index]) < 0.65 * em:
                    rows[other] += row
                    rows[index] = []
                    break
    return rows


def _phrases(words: list[Word], ruling: TableRuling, settings: SegmentSettings) -> PhraseLine:
    runs: list[list[Word]] = []
    for word in words:
        if runs and _joins(runs[-1], word, ruling, settings):
            runs[-1].append(word)
        else:
            runs.append([word])
    return [Phrase(run) for run in runs]


def _joins(run: list[Word], right: Word, ruling: TableRuling, settings: SegmentSettings) -> bool:
    left = run[-1]
    gap, size = right.x0 - left.x1, max(left.size, right.size)
    prefix = len(run) == 1 and _PREFIX.fullmatch(left.text) and not _PREFIX.fullmatch(right.text)
    if gap > (9 if prefix else 1.3) * size or left.turn or right.turn:
        return False
    if ruling.upright.crossing(left.x1 - 0.2 * size, right.x0 + 0.2 * size, (left.top + left.bottom) / 2):
        return False
    if prefix:
        return True
    if _PREFIX.fullmatch(right.text):
        return gap < settings.word_gap * size and not left.text[-1].isdigit()
    if _MARK.fullmatch(right.text) or not _unmarked(right):
        return gap < 0.8 * size
    if gap > max(settings.word_gap * size, 1.3 * left.space):
        return False
    if left.bold and not right.bold and not right.spaced and gap > 0.45 * size and right.text[0] not in "([":
        return False  # a group's name, set flush right against the label of its first row
    if _is_number(left) and _is_number(right) and right.text[0] not in "([" and left.text[-1] not in ",-–":
        grouped = GROUPS.fullmatch(left.text) and NEXT_GROUP.match(right.text) and is_figure(right.text)
        return gap < 0.1 * size or (bool(grouped) and gap < 0.4 * size)
    return True


def _is_number(word: Word) -> bool:
    text = _unmarked(word)
    return is_number(text)
