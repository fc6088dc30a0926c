"""The first reading of every word, in Russian and, where that fails, in English."""

import re
from collections.abc import Sequence

from loader.extractors.scans.components import Sheet
from loader.extractors.scans.strips import read_phrases
from loader.extractors.scans.tesseract import Read
from loader.extractors.scans.words import Token

_SURE = 0.85
_SAMPLE = 12  # phrases that tell which way up a page is
_LETTERS = re.compile(r"[^\W\d_]{2}")


def read_text(sheet: Sheet, phrases: Sequence[list[Token]]) -> list[list[Read]]:
    russian = read_phrases(sheet, phrases, "rus")
    unsure = [index for index, words in enumerate(russian) if _is_unsure(words)]
    english = dict(zip(unsure, read_phrases(sheet, [phrases[i] for i in unsure], "eng"), strict=True))
    return [
        english[index] if index in english and sureness(english[index]) > sureness(words) + 0.1 else words
        for index, words in enumerate(russian)
    ]


def sureness(words: Sequence[Read]) -> float:
    length = sum(len(word.text) for word in words)
    return sum(word.confidence * len(word.text) for word in words) / (length or 1)


def _is_unsure(words: Sequence[Read]) -> bool:
    return any(word.confidence < _SURE and _LETTERS.search(word.text) for word in words)


def labelled(phrase: Sequence[Token], words: Sequence[Read]) -> list[Token]:
    """The phrase's words with their text. Two that were read as one become one."""
    boxes = [token.box for token in phrase]
    own: list[list[Read]] = [[] for _ in phrase]
    for word in words:
        shared = [min(word.x1, box.x1) - max(word.x0, box.x0) for box in boxes]
        own[shared.index(max(shared))].append(word)
    tokens: list[Token] = []
    for token, read in zip(phrase, own, strict=True):
        token.text = " ".join(word.text for word in read)
        token.confidence = min((word.confidence for word in read), default=0.0)
        last = tokens[-1] if tokens else None
        if last and not (last.text and read) and _is_spanned(last, token, words):
            last.blobs += token.blobs
            last.text, last.confidence = last.text + token.text, max(last.confidence, token.confidence)
            token.text = ""
        else:
            tokens.append(token)
    return tokens


def _is_spanned(left: Token, right: Token, words: Sequence[Read]) -> bool:
    end, start = left.box.x1, right.box.x0
    near = start - end < 0.7 * left.height
    return near and any(word.x0 < end - 3 and word.x1 > start + 3 for word in words)
