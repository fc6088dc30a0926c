"""Numbers: which words they are, their reading with a numeric alphabet, and whether it can be trusted."""

import re
from collections.abc import Sequence
from statistics import median

from loader.extractors.scans.components import Sheet
from loader.extractors.scans.digits import Cut, Vote, cut_up, digit_width, votes
from loader.extractors.scans.strips import read_words
from loader.extractors.scans.tesseract import Read
from loader.extractors.scans.words import TALL, Token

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


def read_numbers(sheet: Sheet, words: Sequence[Token]) -> None:
    """Sets the text of each, by two readings, its geometry and the look of the page's other digits."""
    width = digit_width(words)
    cuts = [cut_up(sheet, word, width) for word in words]
    readings = [
        [read, Read(plain(word.text), word.confidence)]
        for word, read in zip(words, read_words(sheet, words, "eng", ALPHABET), strict=True)
    ]
    disputed = [index for index, cut in enumerate(cuts) if not _agreed(cut, readings[index])]
    again = read_words(sheet, [words[index] for index in disputed], "eng", ALPHABET, raw=True)
    for index, read in zip(disputed, again, strict=True):
        readings[index].append(read)
    taught = [_agreed(cut, own) for cut, own in zip(cuts, readings, strict=True)]
    opinions = votes(cuts, taught)
    distances = [vote.distance for own in opinions for vote in own]
    usual = median(distances) if distances else 0.0
    for word, cut, own, opinion in zip(words, cuts, readings, opinions, strict=True):
        _decide(word, cut, own, opinion, usual)


def _tall(text: str) -> str:
    return re.sub(r"[-.,]", "", text)


def _shape(text: str) -> str:
    return re.sub(r"[^-.]", TALL, text.replace(",", "."))


def _agreed(cut: Cut, readings: Sequence[Read]) -> str | None:
    """The tall characters, if two readings give the same, and as many as there are."""
    texts = [_tall(read.text) for read in readings]
    return next((text for text in texts if texts.count(text) > 1 and len(text) == len(cut.looks)), None)


def _decide(word: Token, cut: Cut, readings: Sequence[Read], opinion: Sequence[Vote], usual: float) -> None:
    readings = [read for read in readings if _NUMBER.fullmatch(read.text)]
    if not readings:
        word.doubtful = True
        return
    near = max(0.04, 4 * usual)
    seen = "".join(v.character if v.distance < near else "?" for v in opinion) or "?" * len(cut.looks)

    def support(read: Read) -> tuple[float, ...]:
        tall = _tall(read.text)
        backers = sum(_tall(other.text) == tall for other in readings)
        fits = len(tall) == len(seen) and all(s in ("?", t) for s, t in zip(seen, tall, strict=True))
        return backers + 1.5 * fits, _shape(read.text) == _shape(cut.shape), read.confidence

    best = max(readings, key=support)
    digits = _tall(best.text)
    backers = [read for read in readings if _tall(read.text) == digits]
    rivals = [read for read in readings if read not in backers and len(_tall(read.text)) == len(seen)]
    word.text, word.confidence = best.text, max(read.confidence for read in backers)
    if len(digits) != len(seen) or set(cut.shape) - set("0,.-"):
        sure = False
    else:
        checked = [s == d for s, d in zip(seen, digits, strict=True)]
        denied = any(s not in ("?", d) for s, d in zip(seen, digits, strict=True))
        settled = all(
            checked[at] for rival in rivals for at, own in enumerate(_tall(rival.text)) if own != digits[at]
        )
        sure = not denied and settled and (all(checked) or (len(backers) > 1 and word.confidence >= _SURE))
        word.text, placed = _punctuated(digits, cut.shape, backers)
        sure &= placed
    word.doubtful = not sure
    if not sure:
        word.confidence = min(word.confidence, best.confidence) / 2


def _punctuated(digits: str, shape: str, readings: Sequence[Read]) -> tuple[str, bool]:
    """With the points and dashes that stand on the page, and whether a reading has them there too."""
    rest = iter(digits)
    text = "".join(next(rest) if own == TALL else own for own in shape)
    same = [read.text for read in readings if _shape(read.text).rstrip(".") == _shape(text).rstrip(".")]
    if not same:
        return (text if len(text) > len(readings[0].text) else readings[0].text), False
    # Before three digits, a point and a comma give different values.
    if any(read.rstrip(",.") == text.rstrip(",.") for read in same):
        return text, True
    return same[0], not re.search(r"[.,]\d{3}(?!\d)", text)
