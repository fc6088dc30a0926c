"""Matching typed words to printed ones, whatever their order, case and endings."""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

from loader.text import fold

SAME_WORD, SAME_STEM, SAME_START = 1.0, 0.9, 0.3
_SHORTEST_START = 3


def words(text: str) -> list[str]:
    """`fold` joins a hyphenated word, so its halves are added."""
    return list(dict.fromkeys([*fold(text).split(), *typed_words(text)]))


def typed_words(text: str) -> list[str]:
    return list(dict.fromkeys(fold(text.replace("-", " ")).split()))


def likeness(typed: str, printed: Iterable[str]) -> float:
    """How like the typed word the nearest printed word is; 0 if none is alike."""
    return max((_likeness(typed, word) for word in printed if word[0] == typed[0]), default=0.0)


def _likeness(typed: str, word: str) -> float:
    if typed == word:
        return SAME_WORD
    if not typed.isalpha():
        return 0.0
    stem, other = _stem(typed), _stem(word)
    # The stemmer may take the end of a bare stem for an ending: "объем" and "объемы".
    if stem in (other, word) or other == typed:
        return SAME_STEM
    return SAME_START if len(stem) >= _SHORTEST_START and word.startswith(stem) else 0.0


@lru_cache(maxsize=65536)
def _stem(word: str) -> str:
    return str(_stemmer("english" if word.isascii() else "russian").stemWord(word))


@cache
def _stemmer(language: str) -> Any:
    import snowballstemmer

    return snowballstemmer.stemmer(language)
