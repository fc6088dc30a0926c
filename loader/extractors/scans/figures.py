"""Numbers: which words they are, their reading with a numeric alphabet, and whether it can be trusted."""

import re
from collections.abc import Sequence
from itertools import pairwise

from loader.extractors.scans.columns import mend_punctuation
from loader.extractors.scans.components import Sheet
from loader.extractors.scans.digits import Cut, cut_up, digit_width, votes
from loader.extractors.scans.strips import read_words
from loader.extractors.scans.tesseract import Read
from loader.extractors.scans.verdicts import Verdict, agreed, usual_of, verdict
from loader.extractors.scans.words import TALL, Token, gap_between

ALPHABET = "0123456789,.-+()%$/"
_NUMBER = re.compile(r"[-+($]*[.,]?\d[-\d.,/]*[%)]*[.,]?")
# Typewriters had no keys for 1, 0 and 3, and the letters that stood for them are the usual misreadings too.
_TWINS = str.maketrans("OoОоIl|!ЗзбS–—−‚;", "000011113365---,,", " '‘’`_")
_SHAPE = re.compile(r"-?[0,.]+")
_SURE = 0.8
_FIRST, _SAMPLED = 20, 6  # so many plain numbers, and then one in so many, are read twice


def plain(text: str) -> str:
    return text.translate(_TWINS)


def numbers_among(phrases: Sequence[Sequence[Token]], plain_ones: Sequence[Token]) -> list[Token]:
    """The words that read as numbers, and the ill-read ones that stand in a column of numbers."""
    words = [word for phrase in phrases for word in phrase if not word.raised and TALL in word.shape]
    found = [word for word in words if _reads_as_number(word.text)]
    known, boxes = set(found), [word.box for word in (*found, *plain_ones)]
    short = {word for phrase in phrases if len(phrase) <= 3 or known & set(phrase) for word in phrase}
    for word in words:
        if word not in known and word in short and _may_be_number(word):
            box, reach = word.box, 8 * word.height
            column = [b for b in boxes if b.x0 < box.x1 and box.x0 < b.x1 and abs(b.top - box.top) < reach]
            if len(column) >= 2 or not word.text:
                found.append(word)
    return found


def _reads_as_number(text: str) -> bool:
    digits, letters = sum(map(str.isdigit, text)), sum(map(str.isalpha, text))
    if re.search(r"\d, \d{4}", text):  # a date
        return False
    return digits >= max(1, letters) and _NUMBER.fullmatch(plain(text)) is not None


def _may_be_number(word: Token) -> bool:
    text = word.text
    if ", " in text:
        return False
    if not _SHAPE.fullmatch(word.shape):  # a speck may have spoilt it
        spoilt = re.fullmatch(r"[^\d<>=≤≥~±]?[\d,.;'‘’°\"-]+", text) and word.confidence < 0.9
        return bool(spoilt) and word.alone and sum(map(str.isdigit, text)) >= 2
    twin = _NUMBER.fullmatch(plain(text)) is not None
    sign = re.fullmatch(r"\(?[xXхХкКDNZАБВ]A?\)?|\(S\)", text) is not None
    broken = re.fullmatch(r"[\d,.]+[?!\]}][\d,.]*", text) is not None
    return twin or broken or (word.confidence < _SURE and not sign)


class Numbers:
    """The readings of a page's numbers, and their characters as they stand."""

    def __init__(self, sheet: Sheet, fields: Sequence[Sequence[Token]]) -> None:
        self._sheet = sheet
        self._shaped = [word for field in fields if all(map(_is_shaped_so, field)) for word in field]
        self._width = digit_width(self._shaped or [word for field in fields for word in field])
        self._cuts: dict[Token, Cut] = {}
        self._readings: dict[Token, list[Read]] = {}

    def read_plain(self) -> list[Token]:
        """The cells that one reading and the look of their digits show to be numbers. It sets their text.

        Some are left out for a reading as text, so that the digits' likes rest on two readings.
        """
        words = self._read([word for word in self._shaped if not (word.raised or word.text)])
        cuts, readings = [self._cuts[word] for word in words], [self._readings[word] * 2 for word in words]
        sure = [
            agreed(cut, own) if own[0].confidence >= _SURE else None
            for cut, own in zip(cuts, readings, strict=True)
        ]
        found = [
            word for word, said in zip(words, self._verdicts(words, sure), strict=True) if not said.doubtful
        ]
        found = [word for index, word in enumerate(found) if index % _SAMPLED and index > _FIRST]
        for word in found:
            word.text = self._readings[word][0].text
        return found

    def settle(self, plain_ones: Sequence[Token], others: Sequence[Token]) -> None:
        """Sets the text, confidence and doubt of both kinds. The others have been read as text."""
        self._read([word for word in others if not self._is_read(word)])
        for word in others:
            self._readings[word].append(Read(plain(word.text), word.confidence))
        words = [*plain_ones, *others]
        said = self._verdicts(words, self._agreed(words))
        if disputed := [word for word, own in zip(words, said, strict=True) if own.doubtful]:
            for word, read in zip(
                disputed, read_words(self._sheet, disputed, "rus", ALPHABET, raw=True), strict=True
            ):
                self._readings[word].append(read)
            said = self._verdicts(words, self._agreed(words))
        for word, own in zip(words, said, strict=True):
            word.text, word.confidence, word.doubtful = own.text or word.text, own.confidence, own.doubtful
        mend_punctuation(words)

    def _is_read(self, word: Token) -> bool:
        """It may have been joined to the next since."""
        return word in self._cuts and self._cuts[word].box == word.box

    def _read(self, words: list[Token]) -> list[Token]:
        for word, read in zip(words, read_words(self._sheet, words, "eng", ALPHABET, raw=True), strict=True):
            self._cuts[word], self._readings[word] = cut_up(self._sheet, word, self._width), [read]
        return words

    def _agreed(self, words: Sequence[Token]) -> list[str | None]:
        return [agreed(self._cuts[word], self._readings[word]) for word in words]

    def _verdicts(self, words: Sequence[Token], taught: Sequence[str | None]) -> list[Verdict]:
        cuts = [self._cuts[word] for word in words]
        opinions = votes(cuts, taught)
        usual = usual_of(cuts, opinions)
        return [
            verdict(
                cut, [read for read in self._readings[word] if _NUMBER.fullmatch(read.text)], opinion, usual
            )
            for word, cut, opinion in zip(words, cuts, opinions, strict=True)
        ]


def _is_shaped_so(word: Token) -> bool:
    return word.raised or bool(word.text) or _SHAPE.fullmatch(word.shape) is not None


def doubt_halves(phrase: Sequence[Token]) -> None:
    """Two numbers with a narrow gap may be one whose comma is lost."""
    for left, right in pairwise(phrase):
        close = gap_between(left.blobs[-1], right.blobs[0], left.height) < 0.7
        if close and left.text.lstrip("-").isdigit() and right.text.isdigit() and len(right.text) < 3:
            left.doubtful = right.doubtful = True
