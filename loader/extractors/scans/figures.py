"""Numbers: which words they are, their reading with a numeric alphabet, and whether it can be trusted."""

import re
from collections.abc import Sequence
from itertools import pairwise

from loader.extractors.scans.components import Sheet
from loader.extractors.scans.digits import cut_up, digit_width, votes
from loader.extractors.scans.strips import read_words
from loader.extractors.scans.tesseract import Read
from loader.extractors.scans.text import OTHER
from loader.extractors.scans.verdicts import agreed, usual_of, verdict
from loader.extractors.scans.words import TALL, Token, gap_between

ALPHABET = "0123456789,.-+()%$/"
_NUMBER = re.compile(r"[-+($]*[.,]?\d[-\d.,/]*[%)]*[.,]?")
# Typewriters had no keys for 1, 0 and 3, and the letters that stood for them are the usual misreadings too.
_TWINS = str.maketrans("OoОоIl|!ЗзбS–—−‚", "000011113365---,", " '‘’`_")
_SURE = 0.8


def plain(text: str) -> str:
    return text.translate(_TWINS)


def numbers_among(phrases: Sequence[Sequence[Token]]) -> list[Token]:
    """The words that read as numbers, and the ill-read ones that stand in a column of numbers."""
    words = [word for phrase in phrases for word in phrase if not word.raised and TALL in word.shape]
    found = [word for word in words if _reads_as_number(word.text)]
    known, boxes = set(found), [word.box for word in found]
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
    return digits >= max(1, letters) and _NUMBER.fullmatch(plain(text)) is not None


def _may_be_number(word: Token) -> bool:
    if not re.fullmatch(r"-?[0,.]+", word.shape):
        return False
    twin = _NUMBER.fullmatch(plain(word.text)) is not None
    sign = re.fullmatch(r"\(?[xXхХкКDNSZ]A?\)?", word.text) is not None and word.text != "S"
    return twin or (word.confidence < _SURE and not sign)


def read_numbers(sheet: Sheet, words: Sequence[Token], language: str) -> None:
    """Sets the text of each, by two or three readings, its geometry and the look of the page's other digits."""
    width = digit_width(words)
    cuts = [cut_up(sheet, word, width) for word in words]
    readings = [
        [read, Read(plain(word.text), word.confidence)]
        for word, read in zip(words, read_words(sheet, words, "eng", ALPHABET, raw=True), strict=True)
    ]
    disputed = [index for index, cut in enumerate(cuts) if not agreed(cut, readings[index])]
    again = read_words(sheet, [words[index] for index in disputed], OTHER[language], ALPHABET)
    for index, read in zip(disputed, again, strict=True):
        readings[index].append(read)
    opinions = votes(cuts, [agreed(cut, own) for cut, own in zip(cuts, readings, strict=True)])
    usual = usual_of(cuts, opinions)
    for word, cut, own, opinion in zip(words, cuts, readings, opinions, strict=True):
        if numeric := [read for read in own if _NUMBER.fullmatch(read.text)]:
            word.text, word.confidence, word.doubtful = verdict(cut, numeric, opinion, usual)
        else:
            word.doubtful = True
    _drop_specks(words)


def _drop_specks(words: Sequence[Token]) -> None:
    """A point at an end of a number is a speck, if the others of its column have none."""
    boxes = [word.box for word in words]
    texts = [word.text for word in words]
    for word, box in zip(words, boxes, strict=True):
        if "." not in word.text[:1] + word.text[-1:]:
            continue
        column = [
            t for t, b in zip(texts, boxes, strict=True) if b.x0 < box.x1 and box.x0 < b.x1 and b != box
        ]
        if word.text.startswith(".") and sum(text.startswith(".") for text in column) < 2:
            word.text = word.text[1:]
            word.doubtful |= word.text.isdigit()  # it may have been a fraction
        if word.alone and len(column) > 2 and 4 * sum(text.endswith(".") for text in column) < len(column):
            word.text = word.text.removesuffix(".")


def doubt_halves(phrase: Sequence[Token]) -> None:
    """Two numbers with a narrow gap may be one whose comma is lost."""
    for left, right in pairwise(phrase):
        close = gap_between(left.blobs[-1], right.blobs[0], left.height) < 0.7
        if close and left.text.lstrip("-").isdigit() and right.text.isdigit() and len(right.text) < 3:
            left.doubtful = right.doubtful = True
