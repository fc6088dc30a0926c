"""A second look at the words of labels: by the network for Latin letters, and by dictionaries."""

import re
from collections import Counter, defaultdict
from collections.abc import Container, Sequence
from itertools import compress, pairwise

import numpy as np
from rapidfuzz.distance import Levenshtein

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.components import Sheet
from loader.extractors.scans.digits import look
from loader.extractors.scans.layer import Layer
from loader.extractors.scans.network import read_line
from loader.extractors.scans.spelling import CYRILLIC, WORD, is_common, is_word, respelt
from loader.extractors.scans.strips import grey_strip
from loader.extractors.scans.tesseract import read_lines
from loader.extractors.scans.text import with_its_case
from loader.extractors.scans.words import Token, word_gap

_TRUSTED, _UNSURE, _UNKNOWN, _POOR = 0.95, 0.8, 0.7, 0.5  # Tesseract's confidences
_LATIN = re.compile(r"[ -~À-ž–—‘’“”£]+")
_LEADERS = re.compile(r"(?<=[^\W_])[._,…-]*[._…]{2}[._,…-]*$|(?<=\.)[._]+$| \.$|^['‘’.,_]+(?=\w)")
_HARD_SIGN = re.compile(r"(?<=[бвгджзклмнпрстфхцчшщ])ъ\b", re.IGNORECASE)  # of the spelling before 1918
_ALIKE_LOOK = 0.75  # the correlation of two prints of one letter


def check_labels(sheet: Sheet, words: Sequence[Token], language: str, layer: Layer) -> None:
    """Mends their text, and sets their doubt."""
    _agree_on_letters(
        sheet, [word for word in words if word.alone and word.box.width < 1.7 * word.box.height]
    )
    _read_grey(sheet, [word for word in words if _needs_another_reading(word)], language)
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
        elif word.confidence < _TRUSTED:
            if not CYRILLIC.search(word.text):
                _read_latin(sheet, word, old)
            elif len(word.blobs) > 3 and not (_is_spelt(word.text) and word.text.rstrip(",.").isalpha()):
                _try_latin(sheet, word)
            _look_up(word, old)
        word.text = "" if _is_noise(word) else _HARD_SIGN.sub("", word.text)
        # With digits it may still give a value, as `2,9р.` does, and nothing has checked that.
        least = 0.9 if re.search(r"\d", word.text) else _POOR if times[word.text] < 3 else 0
        word.doubtful |= word.confidence < least


def join_pieces(field: Sequence[Token]) -> None:
    """`Г ородское`: a wide gap in a word shows where the pieces are no words, and the whole is one."""
    for left, right in pairwise(field):
        whole = left.text + right.text
        if not (left.text.isalpha() and right.text[:1].isalpha()) or word_gap(left, right) > 0.6:
            continue
        if (
            min(left.confidence, right.confidence) < _TRUSTED
            and is_common(whole.rstrip(",."))
            and not all(is_common(word.text.rstrip(",.")) for word in (left, right))
        ):
            right.text, right.blobs, left.text = whole, left.blobs + right.blobs, ""
            right.confidence, right.doubtful = _UNSURE, False


def spare_trifles(field: Sequence[Token], numbers: Container[Token]) -> None:
    """A misread item number or short word leaves its label clear enough."""
    if any(WORD.search(word.text) for word in field):
        for word in field:
            is_short = not (WORD.search(word.text) or re.search(r"\d", word.text))
            is_item = word is field[0] and (word not in numbers or word.text.endswith((".", ")")))
            word.doubtful &= not (is_short or (is_item and len(word.text) < 4))


def _agree_on_letters(sheet: Sheet, words: Sequence[Token]) -> None:
    """A lone letter, such as `Ж` in a head, has no context. Those that look the same are read the same."""
    words = [word for word in words if len(word.blobs) <= 3 and word.box.height > 0.5 * HEIGHT]
    looks = np.array([look(sheet.cut(word.box)) for word in words])
    read = [(word.text[:1], word.confidence / len(word.text or "?")) for word in words]
    for word, alike in zip(words, looks @ looks.T if words else (), strict=True):
        said: dict[str, float] = defaultdict(float)
        for letter, confidence in compress(read, alike > _ALIKE_LOOK):
            said[letter] += (confidence + 0.1) * letter.isalpha()
        if (alike > _ALIKE_LOOK).sum() > 2 and said[best := max(said, key=said.__getitem__)] > 0.5:
            word.text, word.confidence = best, said[best] / sum(said.values())


def _needs_another_reading(word: Token) -> bool:
    return (
        word.confidence < _UNSURE
        and len(word.blobs) > 2
        and not word.spread
        and bool(CYRILLIC.search(word.text))
    )


def _read_grey(sheet: Sheet, words: Sequence[Token], language: str) -> None:
    """Once more by Tesseract, with the faint strokes that a coarse scan loses at the threshold."""
    pictures = [np.pad(255 - grey_strip(sheet, [word])[0], 6, constant_values=255) for word in words]
    for word, parts in zip(words, read_lines(pictures, language, "", False), strict=True):
        text, confidence = (
            " ".join(part.text for part in parts),
            min((part.confidence for part in parts), default=0.0),
        )
        if (_is_spelt(text), confidence) > (_is_spelt(word.text), word.confidence):
            word.text, word.confidence = text, confidence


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
    text = _LEADERS.sub("", line.text.replace(" ", "") if word.spread else line.text)
    chance = min((each.chance for each in line.characters), default=0.0)
    if _bare(text) == _bare(word.text) and "%" not in text:
        word.confidence = max(word.confidence, _UNSURE)
    elif not _LATIN.fullmatch(text) or (_is_spelt(word.text) and not _is_spelt(text)):
        word.confidence *= 1 if WORD.search(word.text) else 0.5
    elif _bare(text) == _bare(old) or (_is_spelt(text) and not _is_spelt(word.text)):
        word.text, word.confidence = text, _UNSURE
    elif chance > word.confidence:
        word.text, word.confidence = text, chance if chance > _UNSURE else chance / 2
    elif not WORD.search(word.text):
        word.confidence /= 2


def _try_latin(sheet: Sheet, word: Token) -> None:
    """A page in Cyrillic may have a word of French or English that Tesseract has read as Russian."""
    line = read_line(grey_strip(sheet, [word])[0])
    text = line.text.replace(" ", "")
    if text.isascii() and _is_spelt(text) and min(each.chance for each in line.characters) > _UNSURE:
        word.text, word.confidence = text, _UNSURE


def _look_up(word: Token, old: str) -> None:
    """A word that no dictionary has may be a name, so it is doubted only if it was ill read."""
    if not _is_spelt(word.text) and _is_spelt(old) and Levenshtein.normalized_distance(old, word.text) < 0.4:
        word.text = old
    # A part of a word, cut short or carried over, is in no dictionary.
    is_cut = word.text.endswith(("-", "."))
    if not is_cut:
        is_name = word.text.istitle() and (_is_spelt(word.text) or word.confidence > _UNSURE)
        word.text = word.text if is_name else WORD.sub(lambda found: respelt(found[0]), word.text)
    if _is_spelt(word.text):
        word.confidence = max(word.confidence, _UNSURE)
    elif WORD.search(word.text) and not is_cut:
        word.doubtful = word.confidence < _UNKNOWN


def _is_spelt(text: str) -> bool:
    return bool(words := WORD.findall(text)) and all(map(is_word, words))


def _bare(text: str) -> str:
    return "".join(filter(str.isalnum, text)).lower()
