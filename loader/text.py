"""Spelling-insensitive forms of printed text."""

import re
import unicodedata
from functools import lru_cache

_INVISIBLE = dict.fromkeys(map(ord, "\x00\xad\u200b\u200c\u200d\u2060\ufeff"))
_FULL_WIDTH_DIGIT = re.compile("[０-９]")
_NARROW = str.maketrans("０１２３４５６７８９，．－＋％（）／", "0123456789,.-+%()/")
_CONTROL = re.compile(r"[\x01-\x1f\x7f]")
_LATIN, _CYRILLIC = "aceopxykABCEHKMOPTXYë", "асеорхукАВСЕНКМОРТХУё"
_TO_CYRILLIC, _TO_LATIN = str.maketrans(_LATIN, _CYRILLIC), str.maketrans(_CYRILLIC, _LATIN)
_MIXED = re.compile(r"[A-Za-zë][А-Яа-яЁё]|[А-Яа-яЁё][A-Za-zë]")
_WORD = re.compile(r"[^\W\d_]+")
_WORD_HYPHEN = re.compile(r"(?<=[^\W\d_])[-‐‑]\s*(?=[^\W\d_])")
_ACCENT = re.compile("(?<=[A-Za-zΑ-ω])[\u0300-\u036f]+")
_PLAIN_LETTERS = str.maketrans("øłđıəё", "oldieе") | {ord("ß"): "ss"}
_TOKEN = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d_]+|[%‰<>≤≥+$€£]")


@lru_cache(maxsize=65536)
def tidy(text: str) -> str:
    """The text as one line with single spaces, plain digits, no invisible characters, and each word in one
    alphabet.
    """
    if not text.isprintable():
        text = _CONTROL.sub(" ", text.translate(_INVISIBLE))
    text = " ".join(unicodedata.normalize("NFC", text).split())
    if _FULL_WIDTH_DIGIT.search(text):
        text = text.translate(_NARROW)
    return _WORD.sub(_one_alphabet, text) if _MIXED.search(text) else text


def _one_alphabet(match: re.Match[str]) -> str:
    if not _MIXED.search(word := match[0]):
        return word
    cyrillic, latin = word.translate(_TO_CYRILLIC), word.translate(_TO_LATIN)
    if re.search("[A-Za-z]", cyrillic):
        return latin if latin.isascii() else word
    mostly_latin = 2 * sum(letter.isascii() for letter in word) > len(word)
    return latin if latin.isascii() and mostly_latin else cyrillic


@lru_cache(maxsize=65536)
def fold(text: str) -> str:
    """What two spellings of one name share: no case, punctuation, hyphens or look-alike letters."""
    plain = _WORD_HYPHEN.sub("", unicodedata.normalize("NFKC", tidy(text)))
    words = (
        word.translate(_TO_CYRILLIC) if len(word) == 1 else word for word in _TOKEN.findall(plain.lower())
    )
    return " ".join(words).replace("ё", "е").replace(",", ".")


def unaccented(text: str) -> str:
    """Latin letters without their accents. Cyrillic «й» and «ї» are letters of their own."""
    if text.isascii():
        return text
    bare = _ACCENT.sub("", unicodedata.normalize("NFD", text))
    return unicodedata.normalize("NFC", bare).translate(_PLAIN_LETTERS)
