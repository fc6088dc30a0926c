"""Words to blocks: the words of one line that are read together."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from loader.layout.ruling import Ruling
from loader.layout.segmentation.words import are_a_hair_apart, without_leader
from loader.layout.settings import Settings
from loader.layout.shapes import BULLET, LEADER, is_figure
from loader.records.page import Word


class TextBlock(NamedTuple):
    x0: float
    top: float
    x1: float
    bottom: float
    text: str
    size: float
    figure: bool  # a number, or a sign in place of one
    words: tuple[Word, ...]


def blocks_from(words: Iterable[Word], ruling: Ruling, settings: Settings) -> list[TextBlock]:
    """The words joined into blocks, from the top, and from the left within a line."""
    blocks, level = [], []
    for word in words:
        if word.turn:
            blocks.append(_block([word]))
        elif not LEADER.fullmatch(word.text) and (word := without_leader(word)).text:
            level.append(word)
    for row in _rows(level):
        runs = [[row[0]]]
        for before, word in pairwise(row):
            if _joined(before, word, ruling, settings):
                runs[-1].append(word)
            else:
                runs.append([word])
        blocks += map(_block, _justified(runs, ruling, settings))
    return blocks


def _rows(words: list[Word]) -> Iterator[list[Word]]:
    """Words at one height. Each is compared with the last, so that a slanting line stays whole."""
    row: list[Word] = []
    first = last = 0.0
    for word in sorted(words, key=lambda word: word.top + word.bottom):
        middle = (word.top + word.bottom) / 2
        if row and (middle - last > 0.33 * max(word.size, row[-1].size) or middle - first > 0.65 * word.size):
            yield sorted(row)
            row = []
        if not row:
            first = middle
        row.append(word)
        last = middle
    if row:
        yield sorted(row)


def _joined(left: Word, right: Word, ruling: Ruling, settings: Settings) -> bool:
    gap = right.x0 - left.x1
    if gap > max(settings.stretched_gap, settings.word_gap) * left.size and len(left.text) > 1:
        return False
    em = max(left.size, right.size)
    if gap > 3 * em:  # too far even for a bullet
        return False
    if not right.spaced and are_a_hair_apart(left, right):
        return False
    typed = left.space > settings.typed_space * left.size
    if gap > max(settings.word_gap * em, 1.4 * left.space) and not BULLET.fullmatch(left.text):
        stretched = right.spaced and right.order == left.order + 1 and left.font == right.font and not typed
        if not stretched or gap > settings.stretched_gap * em or is_figure(right.text):
            return False
    elif left.text[-1:].isdigit() and is_figure(left.text) and is_figure(right.text):
        whole = not right.spaced and not left.text.isdigit() and right.text[0].isdigit()  # each by itself
        if gap > 0.4 * em or whole:
            return False
    return not ruling.parts(left.x1 - 1, right.x0 + 1, (right.top + right.bottom) / 2)


def _justified(runs: list[list[Word]], ruling: Ruling, settings: Settings) -> list[list[Word]]:
    """Mend a line of prose whose spaces were all stretched alike."""
    if (
        len(runs) < 4
        or is_figure(runs[-2][0].text)
        or sum(run[0].text[:1].islower() for run in runs) < 0.6 * len(runs)
    ):
        return runs
    words = [word for run in runs for word in run]
    gaps = [right[0].x0 - left[-1].x1 for left, right in pairwise(runs)]
    em, y = words[0].size, (words[0].top + words[0].bottom) / 2
    even = max(gaps) - min(gaps) < 0.2 * em and max(gaps) < 1.5 * settings.stretched_gap * em
    return [words] if even and not ruling.parts(words[0].x1, words[-1].x0, y) else runs


def _block(words: list[Word]) -> TextBlock:
    if len(words) == 1:
        word = words[0]
        return TextBlock(
            word.x0, word.top, word.x1, word.bottom, word.text, word.size, is_figure(word.text), (word,)
        )
    main = max(words, key=lambda word: len(word.text))
    text = " ".join([word.text for word in words])
    return TextBlock(
        words[0].x0, main.top, words[-1].x1, main.bottom, text, main.size, is_figure(text), tuple(words)
    )
