"""Fields to words, with their punctuation and note marks, before anything is recognised."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median

import numpy as np

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.components import Blob, joined
from loader.extractors.scans.gaps import Spacing, page_spacing, threshold
from loader.extractors.scans.lines import Field

TALL, LOW, RAISED, NOISE = "0", "x", "^", "~"  # the other kinds are the characters themselves: , . -
SMALL = 0.72  # the height of a small letter, in those of a digit
_DIGIT_WIDTH = 0.62  # heights


@dataclass(slots=True, eq=False)
class Token:
    """A word, and what has been read of it so far."""

    blobs: list[Blob]
    base: float
    height: float
    raised: bool = False  # it is a note mark
    alone: bool = False  # in its field
    text: str = ""
    confidence: float = 0.0
    doubtful: bool = False
    spread: bool = False  # its letters are set apart, for emphasis
    rivals: tuple[str, ...] = ()  # other readings of a number
    spaced: bool = False  # it is a number with gaps between its groups

    @property
    def box(self) -> Blob:
        return joined(self.blobs)

    @property
    def shape(self) -> str:
        return "".join(kind(blob, self.base, self.height) for blob in self.blobs)


def kind(blob: Blob, base: float, height: float) -> str:
    """What a component is, by its size and its place against the base line."""
    head, foot = (base - blob.top) / height, (base - blob.bottom) / height
    if head - foot < 0.3 and blob.width > 1.4 * blob.height and 0.1 < foot < 0.65:
        return "-" if blob.width > 0.2 * height else NOISE
    if head < 0.42:
        if head < 0.05 or foot > 0.12:
            return NOISE
        long = blob.height / blob.width
        return "," if (foot < -0.1 and long > 1.2) or (foot < -0.05 and long > 1.45) else "."
    if head - foot < 0.27:
        return NOISE
    if foot > 0.2 and head > 0.9:
        return RAISED
    return TALL if head > 0.85 else LOW


def words_of(fields: Sequence[Field]) -> tuple[list[list[Token]], Spacing]:
    """The words of each field that has any."""
    fields = [field for field in map(_without_noise, fields) if field.blobs]
    gaps = [_gaps(field) for field in fields]
    clear = [_between_letters(field, own) for field, own in zip(fields, gaps, strict=True)]
    spacing = page_spacing([gap for line in clear for gap in line])
    found = map(_words, fields, gaps, [threshold(own, spacing) for own in clear])
    return [words for words in found if words], spacing


def with_points(fields: Sequence[Sequence[Token]], blobs: Sequence[Blob]) -> None:
    """Gives a short word the point that stands before it. In wide type it was taken for a speck."""
    dots = [
        b for b in blobs if 0.12 * HEIGHT < min(b.width, b.height) <= max(b.width, b.height) < 0.4 * HEIGHT
    ]
    used = {label for field in fields for word in field for label in word.box.labels}
    ends, middles = np.array([(dot.x1, dot.middle) for dot in dots]).reshape(-1, 2).T
    for word in (word for field in fields for word in field if len(word.blobs) < 5):
        box = word.blobs[0]
        away, level = (
            (box.x0 + box.width / 2 - ends) / HEIGHT,
            abs(middles - box.bottom + 0.2 * HEIGHT) < 0.35 * HEIGHT,
        )
        near = np.flatnonzero(level & (ends <= box.x0) & (away < 2.2))  # two would be leaders
        is_free = len(near) == 1 and away[near[0]] < 1.2 and dots[near[0]].labels[0] not in used
        if is_free and box.height > 0.6 * HEIGHT:
            word.blobs = [dots[near[0]], *word.blobs]


def gap_between(left: Blob, right: Blob, height: float) -> float:
    """Between the characters of numbers, in heights. A 1 is narrow, but it has the room of any digit."""
    digits = [blob for blob in (left, right) if 0.85 < blob.height / height < 1.12]
    return (right.x0 - left.x1) / height - sum(max(0, _DIGIT_WIDTH - b.width / height) / 2 for b in digits)


def word_gap(left: Token, right: Token) -> float:
    """In heights of a digit, though old-style ones may all be low."""
    return gap_between(left.blobs[-1], right.blobs[0], left.height) * min(1, left.height / (0.9 * HEIGHT))


def _without_noise(field: Field) -> Field:
    base, height = field.base, field.height
    if height < 0.85 * HEIGHT and _has_small_letters(field):
        height /= SMALL
    kinds = [kind(blob, base, height) for blob in field.blobs]
    blobs: list[Blob] = []
    for index, blob in enumerate(field.blobs):
        if kinds[index] != NOISE:
            blobs.append(blob)
        # Among letters it is rather a piece of one, or the upper dot of a colon. Numbers are kept clean.
        elif blobs and LOW in kinds[max(0, index - 2) : index + 2] and _adjoins(blobs[-1], blob, field):
            blobs[-1] = joined([blobs[-1], blob])
    return Field(blobs, base, height)


def _adjoins(letter: Blob, piece: Blob, field: Field) -> bool:
    return piece.x0 - letter.x1 < 0.2 * field.height and field.base - field.height < piece.middle < field.base


def _has_small_letters(field: Field) -> bool:
    """They are about as wide as they are tall, and digits are narrow."""
    letters = [blob.width / blob.height for blob in field.blobs if blob.height > 0.8 * field.height]
    if any(blob.top <= field.base - 1.2 * field.height for blob in field.blobs):
        return False
    return bool(letters) and sorted(letters)[len(letters) // 2] > 0.8


def _gaps(field: Field) -> list[float]:
    kinds = [kind(blob, field.base, field.height) for blob in field.blobs]
    return [
        (right.x0 - left.x1) / field.height
        if LOW in kinds[max(0, index - 2) : index + 4] and not _is_one(left, right, kinds[index : index + 2])
        else gap_between(left, right, field.height)
        for index, (left, right) in enumerate(pairwise(field.blobs))
    ]


def _is_one(left: Blob, right: Blob, kinds: Sequence[str]) -> bool:
    """Among letters, a narrow character is an l or a t, unless both are exactly as tall, as digits are."""
    return (
        list(kinds) == [TALL, TALL]
        and abs(left.top - right.top) <= 1
        and min(left.width, right.width) > 0.3 * left.height
    )


def _between_letters(field: Field, gaps: Sequence[float]) -> list[float]:
    """The gaps beside punctuation would make a peak of their own."""
    letters = [kind(blob, field.base, field.height) in (TALL, LOW) for blob in field.blobs]
    return [gap for gap, pair in zip(gaps, pairwise(letters), strict=True) if all(pair)]


def _words(field: Field, gaps: Sequence[float], widest: float) -> list[Token]:
    kinds = [kind(blob, field.base, field.height) for blob in field.blobs]
    runs = [[field.blobs[0]]]
    for index, gap in enumerate(gaps, 1):
        before, own = kinds[index - 1 : index + 1]
        # Punctuation belongs to the word before it, and a dot to the dots of an ellipsis.
        limit = 1.0 if before == own == "." else 1.4 * widest if own in ",." else widest
        if (
            before in ",."
            and own == TALL
            and index > 1
            and kinds[index - 2] == TALL
            and LOW not in kinds[index : index + 3]
        ):
            limit = gaps[index - 2] + 0.22  # a decimal comma stands midway
        if gap > max(limit, widest):
            runs.append([])
        runs[-1].append(field.blobs[index])
    whole = [_trimmed(Token(run, field.base, field.height)) for run in runs]
    whole = [word for _, part in groupby(whole, _is_letter) for word in _spread_words(list(part))]
    whole[0].alone = len(whole) == 1
    words = [part for word in whole for part in _with_marks(word)]
    return [word for word in words if not _is_speck(word)]


def _is_letter(word: Token) -> bool:
    return word.shape.rstrip(",.") in (TALL, LOW) or word.shape == LOW * 2  # as `ы` stands


def _spread_words(letters: list[Token]) -> list[Token]:
    """`И т о г о` is one word. A row of digits is tall and narrow, or stands further apart."""
    if len(letters) < 4 or not _is_letter(letters[0]):
        return letters
    gaps = [(right.box.x0 - left.box.x1) / left.height for left, right in pairwise(letters)]
    is_narrow = median(word.box.width / word.box.height for word in letters) < 0.72
    if median(gaps) > 1 or (is_narrow and all(word.shape == TALL for word in letters)):
        return letters
    words = [letters[0]]
    for letter, gap in zip(letters[1:], gaps, strict=True):
        if gap > 1.6 * median(gaps):
            words.append(letter)
        else:
            words[-1].blobs, words[-1].spread = words[-1].blobs + letter.blobs, True
    return words


def _is_speck(word: Token) -> bool:
    small = max(word.box.width, word.box.height) < 0.42 * HEIGHT
    return word.shape in (".", ",") or (
        len(word.blobs) == 1 and small and word.shape != "-" and not word.raised
    )


def _trimmed(word: Token) -> Token:
    """A dot before a word, or beside a lone dash, is a speck."""
    shape = word.shape
    if shape.strip(",.") == "-" and len(shape) == 2:
        word.blobs = [word.blobs[shape.index("-")]]
    elif re.match(rf"[,.]{TALL}?{LOW}|,{TALL}", shape):
        word.blobs = word.blobs[1:]
    return word


def _with_marks(word: Token) -> list[Token]:
    """The word, and apart from it the raised marks at its ends. Quotation marks stay in it."""
    shape = word.shape
    start, end = len(shape) - len(shape.lstrip(RAISED)), len(shape.rstrip(RAISED + ",."))
    last = shape.rfind(RAISED) + 1

    def is_mark(blobs: list[Blob]) -> bool:
        return any(b.height > 0.45 * word.height or b.width > 0.8 * b.height for b in blobs)

    marked = [False] * len(shape)
    for low, high in ((0, start), (max(shape.find(RAISED, end), end), last)):
        if is_mark(word.blobs[low:high]):
            marked[low:high] = [True] * (high - low)
    return [
        Token([blob for blob, _ in part], word.base, word.height, raised, word.alone)
        for raised, part in groupby(zip(word.blobs, marked, strict=True), key=lambda pair: pair[1])
    ]
