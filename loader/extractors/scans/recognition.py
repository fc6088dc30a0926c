"""Words to text: signs by their shape, the rest by Tesseract, and numbers and note marks once more."""

import re
from collections.abc import Sequence

from loader.extractors.scans.components import Sheet
from loader.extractors.scans.figures import numbers_among, read_numbers
from loader.extractors.scans.strips import read_words
from loader.extractors.scans.text import labelled, read_text
from loader.extractors.scans.words import Token

_MARKS = "0123456789)*,"


def first_reading(sheet: Sheet, fields: Sequence[Sequence[Token]]) -> list[list[Token]]:
    """The phrases that Tesseract has read. Signs and marks are left out: it takes them for letters."""
    phrases = []
    for field in fields:
        for word in field:
            _read_sign(word)
        phrases += _phrases([word for word in field if not word.raised and not word.text])
    return [labelled(phrase, words) for phrase, words in zip(phrases, read_text(sheet, phrases), strict=True)]


def second_reading(sheet: Sheet, fields: Sequence[Sequence[Token]], phrases: Sequence[list[Token]]) -> None:
    numbers = numbers_among(phrases)
    read_numbers(sheet, numbers)
    for word in {word for phrase in phrases for word in phrase}.difference(numbers):
        # It may still give a value, as `12,5р` does, and nothing has checked that.
        word.doubtful = word.confidence < 0.5 or (word.confidence < 0.9 and bool(re.search(r"\d", word.text)))
    marks = [word for field in fields for word in field if word.raised]
    for mark, read in zip(marks, read_words(sheet, marks, "eng", _MARKS, raw=True), strict=True):
        stars = all(blob.width > 0.85 * blob.height for blob in mark.blobs) and ")" not in read.text
        mark.text, mark.confidence = "*" * len(mark.blobs) if stars else read.text, 1.0


def _read_sign(word: Token) -> None:
    shape = word.shape
    if set(shape) == {"-"}:
        word.text = "–" if len(shape) == 1 and word.box.width > 0.6 * word.height else shape
    elif set(shape) <= set(".,"):
        word.text, word.doubtful = "…" if len(shape) > 2 else "..", len(shape) < 3
    word.confidence = float(bool(word.text))


def _phrases(words: Sequence[Token]) -> list[list[Token]]:
    return [list(words)] if words else []
