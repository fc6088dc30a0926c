"""A second look at the words of labels: by the network for Latin letters, and by a dictionary for Russian."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from rapidfuzz.distance import Levenshtein

from loader.extractors.scans.components import Sheet
from loader.extractors.scans.layer import Layer
from loader.extractors.scans.network import read_line
from loader.extractors.scans.strips import grey_strip
from loader.extractors.scans.text import with_its_case
from loader.extractors.scans.words import Token

_TRUSTED, _UNSURE, _POOR = 0.93, 0.8, 0.5  # Tesseract's confidences
_CYRILLIC = re.compile("[а-яё]+", re.IGNORECASE)
_LATIN = re.compile(r"[ -~À-ž–—‘’“”£]+")
_LEADERS = re.compile(r"(?<=[^\W_])[._,…-]*[._…]{2}[._,…-]*$|(?<=\.)[._]+$")
# Letters that worn type makes alike. Tesseract reads the old ѣ as ъ, ь or б, and і as 1.
_ALIKE = (
    "пни",
    "иц",
    "ий",
    "сео",
    "оа",
    "ая",
    "лпд",
    "шщ",
    "ьъ",
    "ъе",
    "ье",
    "бе",
    "взк",
    "кн",
    "гт",
    "зэ",
    "мн",
    "ыь",
)
_SHORTEST = 4  # letters of a word that the dictionary can judge


def check_labels(sheet: Sheet, words: Sequence[Token], language: str, layer: Layer) -> None:
    """Mends their text, and sets their doubt."""
    times = Counter(word.text for word in words)
    for word in words:
        word.text = with_its_case(_LEADERS.sub("", word.text), word.shape)
        old = _LEADERS.sub("", layer.text_of(word))
        if language == "rus" and re.fullmatch(r"[\d,.]+[pr]\.?", word.text):
            word.text = word.text.replace("p", "р").replace("r", "г")
        if word.alone and word.box.width < 1.5 * word.box.height and re.fullmatch("[xXхХ]+", word.text):
            word.text, word.confidence = "х" if language == "rus" else "x", 1.0
        elif word.text and word.text == old:
            word.confidence = max(word.confidence, _TRUSTED)
        elif _CYRILLIC.search(word.text):
            _look_up(word, old)
        elif word.confidence < _TRUSTED and (word.text or language != "rus"):
            _read_latin(sheet, word, old)
        if _is_noise(word):
            word.text = ""
        # With digits it may still give a value, as `2,9р.` does, and nothing has checked that.
        least = 0.9 if re.search(r"\d", word.text) else _POOR if times[word.text] < 3 else 0
        word.doubtful |= word.confidence < least


def _is_noise(word: Token) -> bool:
    """What is left of a rule, a brace or a blot."""
    if not any(map(str.isalnum, word.text)):
        return word.confidence < _POOR or not word.text.strip("|¦{}[]\\_'‘’`;:,.!")
    return (
        len(word.blobs) == 1
        and word.box.height > 3.5 * word.box.width
        and word.box.height > 1.3 * word.height
    )


def _read_latin(sheet: Sheet, word: Token, old: str) -> None:
    line = read_line(grey_strip(sheet, [word])[0])
    text, chance = _LEADERS.sub("", line.text), min((each.chance for each in line.characters), default=0.0)
    if not _LATIN.fullmatch(text):
        return
    if text.replace(" ", "").lower() in (old.lower(), word.text.replace(" ", "").lower()):
        word.text = word.text if text.replace(" ", "").lower() == word.text.replace(" ", "").lower() else text
        word.confidence = _TRUSTED
    elif chance > max(word.confidence, _POOR):
        word.text, word.confidence = text, chance if chance > _UNSURE else chance / 2


def _look_up(word: Token, old: str) -> None:
    """A word that the dictionary lacks may be a name, so it is changed or doubted only if it was ill read."""
    parts = [part for part in _CYRILLIC.findall(word.text) if len(part) >= _SHORTEST]
    unknown = [part for part in parts if not _is_known(part)]
    if parts and not unknown:
        word.confidence = max(word.confidence, _UNSURE)
    if not unknown or word.confidence >= _TRUSTED:
        return
    if Levenshtein.normalized_distance(old, word.text) < 0.4 and all(
        map(_is_known, _CYRILLIC.findall(old) or "?")
    ):
        word.text, word.confidence = old, _UNSURE
        return
    for part in unknown:
        # A part of a word, cut short or carried over, is in no dictionary.
        is_cut = re.search(f"{part}[-.]$", word.text) is not None
        if not is_cut and len(known := set(filter(_is_known, _look_alikes(part)))) == 1:
            word.text = word.text.replace(part, known.pop())
            word.confidence = max(word.confidence, _POOR)
        else:
            word.doubtful |= word.confidence < (_POOR if is_cut else _UNSURE)


def _look_alikes(text: str) -> Iterator[str]:
    for index, letter in enumerate(text):
        for other in {other for group in _ALIKE if letter.lower() in group for other in group}:
            yield text[:index] + (other.upper() if letter.isupper() else other) + text[index + 1 :]


def _is_known(text: str) -> bool:
    """Before 1918 a hard sign followed each last consonant."""
    return _dictionary()(text.lower().removesuffix("ъ"))


@cache
def _dictionary() -> Callable[[str], bool]:
    from pymorphy3 import MorphAnalyzer

    return cache(MorphAnalyzer().word_is_known)
