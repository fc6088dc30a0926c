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
_FOREIGN = ("fr", "de", "es", "pt", "it")  # less likely than English
_TIMES = 100  # so much commoner must a look-alike be than the word as read
_LEAD = 10  # and than the next look-alike


def is_word(text: str) -> bool:
    return is_common(text) or _frequency(text) > 0


def respelt(text: str) -> str:
    """The word itself, unless it is rare and changing one letter for its like makes a far commoner one."""
    if is_common(text):
        return text
    *_, second, best = sorted({"", "?", *_look_alikes(text)}, key=_frequency)
    return best if _frequency(best) > max(_TIMES * _frequency(text), _LEAD * _frequency(second)) else text


def _look_alikes(text: str) -> Iterator[str]:
    for index, letter in enumerate(text):
        for other in {other for group in _ALIKE if letter.lower() in group for other in group} - {
            letter.lower()
        }:
            yield text[:index] + (other.upper() if letter.isupper() else other) + text[index + 1 :]


def is_common(text: str) -> bool:
    """The short lists load far sooner."""
    return text.lower() in _frequencies("ru" if CYRILLIC.search(text) else "en", "small")


def _frequency(text: str) -> float:
    """Before 1918 a hard sign followed each last consonant."""
    word = text.lower().removesuffix("ъ")
    if not word.isalpha():
        return 0.0
    if CYRILLIC.search(word):
        return _frequencies("ru", "large").get(word, 0.0)
    foreign = max(_frequencies(language, "small").get(word, 0.0) for language in _FOREIGN)
    return max(_frequencies("en", "large").get(word, 0.0), foreign / 10)


@cache
def _frequencies(language: str, size: str) -> Mapping[str, float]:
    from wordfreq import get_frequency_dict

    return get_frequency_dict(language, size)
