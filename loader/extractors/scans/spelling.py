"""Words that worn type has turned into none, mended by how common their look-alikes are."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

WORD = re.compile(r"[^\W\d_]{4,}")  # a shorter one is too near to many others
CYRILLIC = re.compile("[а-яё]", re.IGNORECASE)

# Letters that are misread for one another. Tesseract reads the old ѣ as ъ, ь, б or ф.
_ALIKE = (
    *(
        "пни",
        "иц",
        "ий",
        "сео",
        "оа",
        "ая",
        "лпд",
        "шщ",
        "ьъе",
        "бе",
        "фе",
        "взк",
        "кн",
        "гтр",
        "зэ",
        "мн",
        "ыь",
    ),
    *("eoc", "ao", "au", "unh", "hb", "iltf", "ij", "rt", "vy", "gq", "mn", "lł"),
)
_LATIN = {"en": 1.0} | dict.fromkeys(("fr", "de", "es", "pt", "it"), 0.1)  # how likely each language is
_TIMES = 100  # so much commoner must a look-alike be than the word as read
_LEAD = 10  # and than the next look-alike


def is_word(text: str) -> bool:
    return _frequency(text) > 0


def respelt(text: str) -> str:
    """The word itself, unless changing one letter for its like makes a far commoner one."""
    *_, second, best = sorted({"", "?", *_look_alikes(text)}, key=_frequency)
    return best if _frequency(best) > max(_TIMES * _frequency(text), _LEAD * _frequency(second)) else text


def _look_alikes(text: str) -> Iterator[str]:
    for index, letter in enumerate(text):
        for other in {other for group in _ALIKE if letter.lower() in group for other in group} - {
            letter.lower()
        }:
            yield text[:index] + (other.upper() if letter.isupper() else other) + text[index + 1 :]


def _frequency(text: str) -> float:
    """Before 1918 a hard sign followed each last consonant."""
    if not text.isalpha():
        return 0.0
    word, languages = text.lower().removesuffix("ъ"), {"ru": 1.0} if CYRILLIC.search(text) else _LATIN
    return max(weight * _frequencies(language).get(word, 0.0) for language, weight in languages.items())


@cache
def _frequencies(language: str) -> Mapping[str, float]:
    from wordfreq import get_frequency_dict

    return get_frequency_dict(language, "large" if language in ("en", "ru") else "small")
