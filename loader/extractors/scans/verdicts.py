"""What a number says, and whether its readings, its geometry and its digits' likes all bear that out."""

import re
from collections import Counter
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from loader.extractors.scans.digits import Cut, Vote
from loader.extractors.scans.tesseract import Read
from loader.extractors.scans.words import TALL

_SURE = 0.8  # Tesseract's confidence, where nothing else on the page is like a digit
_NEAR, _FURTHEST = 0.04, 0.12  # distances at which a digit is like another, on a clean page and on any
_CLEAR = 0.02  # by which another digit must be less alike
_HOLE, _NO_ROOM = (
    1.3,
    1.1,
)  # steps between digits, in usual ones: too long without a comma, too short with one
_UNKNOWN = "?"


class Usual(NamedTuple):
    """On this page."""

    distance: float  # from a digit to its nearest like
    step: float  # from a digit to the next
    digits: set[str]  # those that it shows often


class Verdict(NamedTuple):
    text: str
    confidence: float
    doubtful: bool


def usual_of(cuts: Sequence[Cut], opinions: Sequence[Sequence[Vote]]) -> Usual:
    distances = [vote.distance for opinion in opinions for vote in opinion]
    steps = [step for cut in cuts for step, between, _ in _steps(cut) if not between]
    counts = Counter(vote.character for opinion in opinions for vote in opinion if vote.distance < _NEAR)
    often = {digit for digit, count in counts.items() if count >= 3}
    return Usual(median(distances or [0.0]), median(steps or [0.8]), often)


def agreed(cut: Cut, readings: Sequence[Read]) -> str | None:
    """The tall characters, if two readings give the same, and as many as there are."""
    texts = [_tall(read.text) for read in readings]
    return next((text for text in texts if texts.count(text) > 1 and len(text) == len(cut.looks)), None)


def verdict(cut: Cut, readings: Sequence[Read], opinion: Sequence[Vote], usual: Usual) -> Verdict:
    if not readings:
        return Verdict("", 0.0, True)
    near = min(max(_NEAR, 4 * usual.distance), _FURTHEST)
    seen = "".join(v.character if v.distance < near and v.margin > _CLEAR else _UNKNOWN for v in opinion)
    seen = seen or _UNKNOWN * len(cut.looks)

    def support(read: Read) -> tuple[float, ...]:
        backers = sum(_tall(other.text) == _tall(read.text) for other in readings)
        return backers + 2.5 * _fits(read, seen), _shape(read.text) == _shape(cut.shape), read.confidence

    best = max(readings, key=support)
    regular = set(cut.shape) <= set(TALL + ",.-")
    if not (regular and _fits(best, seen)):
        text = _set(seen, cut.shape) if regular and seen and _UNKNOWN not in seen else best.text
        return Verdict(text, best.confidence / 4, True)
    digits = _tall(best.text)
    backers = [read for read in readings if _tall(read.text) == digits]
    confidence = max(read.confidence for read in backers)
    rivals = [read for read in readings if read not in backers and _fits(read, seen)]
    text, placed = _punctuated(_set(digits, cut.shape), backers)
    sure = _UNKNOWN not in seen or (len(backers) > 1 and confidence >= _SURE and not rivals)
    # Its neighbours show that the type is known, and yet it is like no other: it is blotted or broken.
    far = [
        d
        for d, vote in zip(digits, opinion, strict=False)
        if vote.distance > 1.5 * near and d in usual.digits
    ]
    spoilt = bool(far) and any(vote.distance < near / 2 for vote in opinion)
    # The page has this very shape as two digits, so Tesseract cannot tell them apart in this type.
    contested = any(vote.distance < near and vote.margin <= _CLEAR for vote in opinion)
    if sure and placed and not (spoilt or contested) and _is_evenly_set(cut, usual.step):
        return Verdict(text, max(confidence, 0.5), False)
    if (shape := _without_specks(cut, usual.step)) != cut.shape:
        text = _set(digits, shape)
    return Verdict(text, confidence / 2, True)


def _tall(text: str) -> str:
    return re.sub(r"[-.,]", "", text)


def _shape(text: str) -> str:
    return re.sub(r"[^-.]", TALL, text.replace(",", ".")).rstrip(".")


def _fits(read: Read, seen: str) -> bool:
    digits = _tall(read.text)
    return len(digits) == len(seen) and all(s in (_UNKNOWN, d) for s, d in zip(seen, digits, strict=True))


def _set(digits: str, shape: str) -> str:
    """With the points, commas and dashes that stand on the page."""
    rest = iter(digits)
    return "".join(next(rest) if own == TALL else own for own in shape)


def _punctuated(text: str, readings: Sequence[Read]) -> tuple[str, bool]:
    """The text, and whether a reading has its punctuation in the same places."""
    same = [read.text for read in readings if _shape(read.text) == _shape(text)]
    if not same:
        return max(text, readings[0].text, key=len), False
    if any(read.rstrip(",.") == text.rstrip(",.") for read in same):
        return text, True
    # A comma easily loses its tail, but a point seldom gains one. It matters before three digits.
    agreeing = len(same) > 1 and len(set(same)) == 1 and "." not in same[0]
    return same[0], agreeing or not re.search(r"[.,]\d{3}(?!\d)", text)


def _steps(cut: Cut) -> list[tuple[float, str, int]]:
    """Each step, what stands within it, and how many tall characters follow it unbroken."""
    between = cut.shape.split(TALL)[1:-1]
    runs = [
        next((n for n, mark in enumerate(between[at:], 1) if mark), len(between) - at + 1)
        for at in range(1, len(between) + 1)
    ]
    return list(zip(cut.steps, between, runs, strict=True))


def _is_evenly_set(cut: Cut, usual: float) -> bool:
    """A hole is a comma that has faded, unless thousands follow. A point without room is a speck."""
    return all(
        step > _NO_ROOM * usual if between else step < _HOLE * usual or following % 3 == 0
        for step, between, following in _steps(cut)
    )


def _without_specks(cut: Cut, usual: float) -> str:
    first, *between, last = cut.shape.split(TALL)
    kept = [mark if step > _NO_ROOM * usual else "" for mark, step in zip(between, cut.steps, strict=True)]
    return TALL.join([first, *kept, last])
