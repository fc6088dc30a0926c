"""A table's words made ready for lines: level, upright and without leaders."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from loader.layout.segmentation.ruling import TableRuling
from loader.layout.shapes import MARK
from loader.records.page import Word

_LEADER = re.compile(r"(?:[.·…] ?){4,}$|…{2,}\.*$")
_SAMPLE = 61
_LEVEL = 0.001
_DOTS = frozenset(".·…")


def slope_of(words: Sequence[Word], em: float) -> float:
    """How far a line drops per point, told by each word's nearest neighbour to the right."""
    last: dict[int, Word] = {}
    slopes = []
    for word in sorted(words):
        lane = round(word.bottom / em * 2)
        near = [last[key] for key in (lane - 1, lane, lane + 1) if key in last]
        near = [other for other in near if abs(other.bottom - word.bottom) < 0.4 * em]
        if near:
            other = max(near)
            run = (word.x0 + word.x1 - other.x0 - other.x1) / 2
            if run > 2 * em:
                slopes.append((word.bottom - other.bottom) / run)
        last[lane] = word
        # The first columns alone may be set lower than the rest, so they can show only that it is level.
        if len(slopes) == _SAMPLE and abs(median(slopes)) <= _LEVEL:
            break
    slope = median(slopes) if len(slopes) > 5 else 0.0
    agreed = sum(other * slope > 0 for other in slopes) > 0.75 * len(slopes)
    return slope if agreed and abs(slope) > _LEVEL else 0.0


def without_leaders(words: list[Word]) -> list[Word]:
    """The words of one line, from the left. Three dots on their own are a sign and stay."""
    if not any(word.text[-1] in _DOTS for word in words):
        return words
    dotted = [set(word.text) <= _DOTS for word in words]
    leaders = set()
    for index, (left, right) in enumerate(pairwise(words)):
        signs = len(left.text) == len(right.text) == 3
        if dotted[index] and dotted[index + 1] and right.x0 - left.x1 < 0.8 * left.size and not signs:
            leaders |= {index, index + 1}
    kept = []
    for index, word in enumerate(words):
        if index + 1 in leaders and not dotted[index] and not word.raised and word.text.count(".") < 2:
            word = word._replace(text=word.text.rstrip(".…"))  # the first dot touches the label
        if index not in leaders and (word := without_leader(word)).text:
            kept.append(word)
    return kept


def without_leader(word: Word) -> Word:
    """The word without the dots at its end. Nothing may be left."""
    if word.text[-1] not in _DOTS or not (match := _LEADER.search(word.text)):
        return word
    count = len(match[0]) + 2 * match[0].count("…")
    dots = min(count * (word.space or word.size / 4), 0.95 * (word.x1 - word.x0))
    return word._replace(text=word.text[: match.start()], x1=word.x1 - dots)


def turned_blocks(words: Sequence[Word], ruling: TableRuling) -> list[Word]:
    """Each block of rotated text as one word."""
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.x0 + word.x1):
        if lines and (word.x0 + word.x1) / 2 < lines[-1][0].x1:
            lines[-1].append(word)
        else:
            lines.append([word])
    blocks: list[Word] = []
    for line in lines:
        for run in _runs(line, ruling):
            index = next((i for i, block in enumerate(blocks) if _beside(block, run, ruling)), None)
            if index is None:
                blocks.append(run)
            else:
                pair = (blocks[index], run) if run.turn == 90 else (run, blocks[index])
                blocks[index] = _glued(*pair, "\n")
    return blocks


def _runs(line: list[Word], ruling: TableRuling) -> list[Word]:
    runs: list[Word] = []
    for word in sorted(line, key=lambda word: word.top):
        if (
            runs
            and word.top - runs[-1].bottom < word.size
            and not ruling.level.crossing(runs[-1].bottom, word.top, word.x0)
        ):
            runs[-1] = _glued(word, runs[-1], " ") if word.turn == 90 else _glued(runs[-1], word, " ")
        else:
            runs.append(word)
    return runs


def _beside(left: Word, right: Word, ruling: TableRuling) -> bool:
    return (
        right.x0 - left.x1 < 0.4 * right.size
        and min(left.bottom, right.bottom) > max(left.top, right.top)
        and not ruling.upright.crossing(left.x1 - 1, right.x0 + 1, (right.top + right.bottom) / 2)
    )


def _glued(first: Word, second: Word, glue: str) -> Word:
    shift = len(first.text) + len(glue)
    return first._replace(
        x0=min(first.x0, second.x0),
        top=min(first.top, second.top),
        x1=max(first.x1, second.x1),
        bottom=max(first.bottom, second.bottom),
        text=first.text + glue + second.text,
        raised=first.raised + tuple((start + shift, end + shift) for start, end in second.raised),
    )


def are_a_hair_apart(left: Word, right: Word) -> bool:
    """Closer than a space, and yet two words: the texts of two cells with no padding."""
    plain = not (right.spaced or left.raised or right.raised) and left.size == right.size
    starts = right.text[0].isdigit() or right.text[0].isupper()
    ends = not left.text.endswith(",") and not (left.text[0].isdigit() and MARK.fullmatch(left.text))
    return plain and ends and starts and right.space > 0 and 0.1 < (right.x0 - left.x1) / left.size < 0.19
