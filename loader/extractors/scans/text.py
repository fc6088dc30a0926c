"""The first reading of every word: in the page's language and, where that fails, in the other."""

import re
from collections.abc import Sequence
from itertools import pairwise

from loader.extractors.scans.components import Sheet
from loader.extractors.scans.strips import read_phrases, read_words
from loader.extractors.scans.tesseract import Read
from loader.extractors.scans.words import LOW, TALL, Token

_SURE = 0.8
_FOREIGN = 0.2  # by how much the other language must be surer: many words look alike in both
_SAMPLE, _SAMPLE_WORDS = 6, 2  # phrases that stand for a page, and the words of each
_LETTERS = re.compile(r"[^\W\d_]{2}")


def trial(sheet: Sheet, fields: Sequence[Sequence[Token]], language: str) -> float:
    """How surely a few of the longest words are read in this language."""
    phrases = [[word for word in field if not word.raised][:_SAMPLE_WORDS] for field in fields]
    phrases = sorted(filter(None, phrases), key=_wordiness, reverse=True)[: 3 * _SAMPLE]
    sample = (
        phrases[:: max(1, len(phrases) // _SAMPLE)] if phrases and _wordiness(phrases[-1]) > 8 else phrases
    )
    return _sureness([word for words in read_phrases(sheet, sample[:_SAMPLE], language) for word in words])


def _wordiness(phrase: Sequence[Token]) -> int:
    return sum(len(word.blobs) + 3 * word.shape.count(LOW) for word in phrase)


def read_text(sheet: Sheet, phrases: Sequence[list[Token]], languages: Sequence[str]) -> list[list[Token]]:
    """The phrases with their text. Two words that were read as one become one."""
    language = languages[0]
    lines = read_phrases(sheet, phrases, language)
    read = [_labelled(phrase, words) for phrase, words in zip(phrases, lines, strict=True)]
    _read_again(sheet, [word for phrase in read for word in phrase if _is_unsure(word)], language)
    unsure = [phrase for phrase in read if len(languages) > 1 and any(map(_is_unsure, phrase))]
    for phrase, words in zip(unsure, read_phrases(sheet, unsure, languages[-1]), strict=True):
        others = _shared_out(phrase, words)
        ahead = [_sureness(other) - token.confidence for token, other in zip(phrase, others, strict=True)]
        foreign = sum(ahead) > _FOREIGN * len(phrase) and _sureness(words) > 0.6
        for token, other, lead in zip(phrase, others, ahead, strict=True):
            better = (foreign and lead > -_FOREIGN) or (lead > _FOREIGN and _sureness(other) > _SURE)
            if better and not _is_miscased("".join(word.text for word in other), token.shape):
                _label(token, other)
    return read


def _read_again(sheet: Sheet, words: Sequence[Token], language: str) -> None:
    """Alone and in Tesseract's other mode, which makes other mistakes."""
    words = [word for word in words if len(word.blobs) > 2 and " " not in word.text]
    for word, read in zip(words, read_words(sheet, words, language, raw=True), strict=True):
        if _merit(read.text, read.confidence, word) > _merit(word.text, word.confidence, word):
            word.text, word.confidence = read.text, read.confidence


def _merit(text: str, confidence: float, word: Token) -> float:
    letters = len(text) + text.count("ы")  # which stands in two parts
    miscased = re.search(r"[a-zа-я][A-ZА-Я]|[A-ZА-Я]{2}[a-zа-я]{2}", text) is not None
    return confidence + 0.2 * (letters == len(word.blobs)) - 0.4 * miscased


def _sureness(words: Sequence[Read]) -> float:
    length = sum(len(word.text) for word in words)
    return sum(word.confidence * len(word.text) for word in words) / (length or 1)


def _is_unsure(word: Token) -> bool:
    return _merit(word.text, word.confidence, word) < _SURE and (
        LOW in word.shape or _LETTERS.search(word.text) is not None
    )


def _is_miscased(text: str, shape: str) -> bool:
    """Capitals where small letters stand: `MOHH` for «тонн»."""
    return sum(map(str.isupper, text)) > shape.count(TALL) + len(text) / 4 and LOW in shape


def with_its_case(text: str, shape: str) -> str:
    """Most Russian capitals differ from small letters only in height, which the layout knows."""
    if not re.fullmatch(r"[А-Яа-яЁё][А-Яа-яЁё.,:-]+", text) or 2 * shape.count(LOW) < len(shape):
        return text
    if _is_miscased(text, shape):
        text = text.lower()
    if len(shape) == len(text) and shape[0] == TALL and text[0] not in "бдфйё":
        return text[0].upper() + text[1:]
    return text


def _shared_out(phrase: Sequence[Token], words: Sequence[Read]) -> list[list[Read]]:
    boxes = [token.box for token in phrase]
    own: list[list[Read]] = [[] for _ in phrase]
    for word in words:
        shared = [min(word.x1, box.x1) - max(word.x0, box.x0) for box in boxes]
        own[shared.index(max(shared))].append(word)
    return own


def _label(token: Token, words: Sequence[Read]) -> None:
    token.text = ("" if token.spread else " ").join(word.text for word in words)
    token.confidence = min((word.confidence for word in words), default=0.0)


def _labelled(phrase: Sequence[Token], words: Sequence[Read]) -> list[Token]:
    # Its boxes may be astray, so they count only if it has found other words than the layout.
    own = [[word] for word in words] if len(words) == len(phrase) else _shared_out(phrase, words)
    runs: list[list[Token]] = []
    for token, read in zip(phrase, own, strict=True):
        _label(token, read)
        unread = runs and not (read and any(other.text for other in runs[-1]))
        if unread and _is_spanned(runs[-1][-1], token, words):
            runs[-1].append(token)
        else:
            runs.append([token])
    return [token for run in runs for token in _settled(run)]


def _settled(run: list[Token]) -> list[Token]:
    """Words that were read as one share its letters if their spaces are wide, and else become one."""
    text, confidence = "".join(token.text for token in run), max(token.confidence for token in run)
    wide = all(right.box.x0 - left.box.x1 > 0.27 * left.height for left, right in pairwise(run))
    apart = wide and len(text) == sum(len(token.blobs) for token in run) and not re.search(r"\d[.,]?\d", text)
    if not apart:
        run[0].blobs = [blob for token in run for blob in token.blobs]
    for token in run:
        length = len(token.blobs) if apart else len(text)
        token.text, token.confidence, text = text[:length], confidence, text[length:]
    return run if apart else run[:1]


def _is_spanned(left: Token, right: Token, words: Sequence[Read]) -> bool:
    end, start = left.box.x1, right.box.x0
    near = start - end < 0.7 * left.height
    return near and any(word.x0 < end - 3 and word.x1 > start + 3 for word in words)
