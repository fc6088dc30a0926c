"""Words to text: signs by their shape, the rest by Tesseract, and numbers and note marks once more."""

import re
from collections.abc import Sequence
from itertools import groupby

from loader.extractors.scans.components import Sheet
from loader.extractors.scans.figures import Numbers, doubt_halves, numbers_among
from loader.extractors.scans.strips import read_words
from loader.extractors.scans.text import read_text, with_its_case
from loader.extractors.scans.words import Token

_MARK = re.compile(r"\(?(?:\d{1,2}|[a-z])\)?(?:[,;]\d\)?)*")
_ONE = str.maketrans("Il|]}", "111))")
_DOUBTFUL = 0.49  # the most confidence that a doubtful word keeps


def recognise(sheet: Sheet, fields: Sequence[Sequence[Token]], languages: Sequence[str]) -> None:
    """Sets the text of the words. One that is left with none is noise. The page's own language is first."""
    language = languages[0]
    for field in fields:
        for word in field:
            _read_sign(word)
    numbers = Numbers(sheet, fields)
    plain = numbers.read_plain()
    # Tesseract takes signs and marks for letters, and they spoil the reading of their neighbours.
    runs = (run for field in fields for run in groupby(field, key=lambda w: not (w.raised or w.text)))
    phrases = read_text(sheet, [list(run) for wanted, run in runs if wanted], languages)
    others = numbers_among(phrases, plain)
    numbers.settle(plain, others)
    for word in {word for phrase in phrases for word in phrase}.difference(others):
        word.text = with_its_case(word.text, word.shape)
        if language == "rus" and re.fullmatch(r"[\d,.]+[pr]\.?", word.text):
            word.text = word.text.replace("p", "р").replace("r", "г")
        if word.alone and word.box.width < 1.5 * word.box.height and re.fullmatch("[xXхХ]+", word.text):
            word.text, word.confidence = "х" if language == "rus" else "x", 1.0
        # It may still give a value, as `2,9р.` does, and nothing has checked that.
        word.doubtful = word.confidence < (0.9 if re.search(r"\d", word.text) else 0.5)
    for field in fields:
        doubt_halves([word for word in field if word.text])
        for word in field:
            word.confidence = min(word.confidence, _DOUBTFUL) if word.doubtful else word.confidence
    _read_marks(sheet, [word for field in fields for word in field if word.raised])


def _read_sign(word: Token) -> None:
    shape = word.shape
    if set(shape) == {"-"}:
        word.text = "–" if len(shape) == 1 and word.box.width > 0.6 * word.height else shape
    elif set(shape) <= set(".,"):
        word.text, word.doubtful = "…" if len(shape) > 2 else "..", len(shape) < 3
    word.confidence = float(bool(word.text))


def _read_marks(sheet: Sheet, marks: Sequence[Token]) -> None:
    """A mark is too small to read surely, and no value rests on it: it casts no doubt on its word."""
    for mark in marks:
        mark.confidence = 1.0
        if all(0.8 * blob.height < blob.width and blob.height < 0.6 * mark.height for blob in mark.blobs):
            mark.text = "*" * len(mark.blobs)
    for language, alphabet in (("rus", "0123456789),"), ("eng", "")):
        unread = [mark for mark in marks if not mark.text]
        for mark, read in zip(unread, read_words(sheet, unread, language, alphabet, raw=True), strict=True):
            if _MARK.fullmatch(text := read.text.translate(_ONE)):
                mark.text = text
    for mark in marks:
        mark.text = mark.text or "*"
