"""Tells a document's language, or its two, from a sample of its words.

Each distinct word speaks once, for every language that lists it or else has its ending or a letter of it.
"""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple, TypeVar

from loader.records.grid import Cell, Grid
from loader.rules.language import LanguageSection
from loader.text import tidy

T = TypeVar("T")

_WORD = re.compile(r"(?<!\w)[^\W\d_]{2,}+(?!\w)")
_ADDRESS = re.compile(r"(?:https?:|www\.)\S*+")
_GRIDS, _CELLS, _PARAGRAPHS, _CHARACTERS, _TEXTS = 24, 400, 12, 240, 600  # the bounds of the sample
_SHORT = 3  # letters; such a word may be a code or a part of a name: DE, La Paz
_HINT = 0.4  # what a short word, an ending or a letter counts beside a listed word
_LEAD = 0.9  # over the fallback language of the same script
_SURE = 3.0  # with less, the fallback's packs apply as well
_SECOND = 0.2  # of the first language's score, in words that the first does not have
_ALONE = 1.7  # texts in a language, for each in the one that it usually translates
_PLAIN_WORDS = 8  # fewer cannot show that a language is a strange one
_KNOWN, _ENOUGH = 0.09, 12.0  # the score for each plain word that a known language reaches, and in all


class Detected(NamedTuple):
    codes: tuple[str, ...] = ()
    others: tuple[
        str, ...
    ] = ()  # all that its words show, the most first; then fallbacks for words that tell none
    sure: bool = True  # with no codes: there are words enough, and they are of no listed language


class _Vote(NamedTuple):
    codes: frozenset[str]
    weight: float


class Detector:
    def __init__(self, languages: Mapping[str, LanguageSection]) -> None:
        self._languages = languages
        self._words = _index((code, each.words.lower().split()) for code, each in languages.items())
        self._endings = _index((code, each.endings.lower().split()) for code, each in languages.items())
        self._letters = _index((code, each.letters.lower()) for code, each in languages.items())
        self._scripts = {
            code: _script((language.words.strip() or language.letters.strip() or "a")[0])
            for code, language in languages.items()
        }

    def detect(self, texts: Iterable[str]) -> Detected:
        texts = list(texts)
        by_script: dict[str, list[str]] = {}
        for word in _distinct_words(texts):
            by_script.setdefault(_script(word[0]), []).append(word)
        scripts = sorted(by_script, key=lambda script: -len(by_script[script]))
        found = [self._in_script(script, by_script[script]) for script in scripts]
        scores: dict[str, float] = {}
        others: list[str] = []
        for script, own in zip(scripts, found, strict=True):
            sure = bool(own) and max((own or {}).values()) >= _SURE
            if own and (sure or script == scripts[0]):
                scores |= own
            others += [] if sure else self._fallbacks(script)
        if not scores:
            return Detected((), tuple(others), sure=found[:1] == [None])
        first, *rest = sorted(scores, key=lambda code: -scores[code])
        codes = [first, *(code for code in rest[:1] if _is_second(scores[code], scores[first]))]
        if not self._stands_alone(first, codes[-1], texts):
            codes.sort(key=lambda code: self._languages[code].auxiliary)
        return Detected(tuple(codes), (first, *rest, *others), scores[first] >= _SURE)

    def _in_script(self, script: str, words: Sequence[str]) -> dict[str, float] | None:
        """The scores of the one or two languages that these words show. None if they show a strange one."""
        votes = [vote for word in words if (vote := self._vote(word, script))]
        scores, fallbacks = _scores(votes), self._fallbacks(script)
        best = max(scores.values(), default=0)
        plain = sum(_is_plain(word, script in self._scripts.values()) for word in words)
        if plain >= _PLAIN_WORDS and best < min(_KNOWN * plain, _ENOUGH):
            return None
        usual = max(fallbacks, key=lambda code: scores[code], default="")
        first = max(sorted(scores), key=lambda code: scores[code], default="")
        if best < scores[usual] + _LEAD:
            first = usual
        if scores[first] < _LEAD:
            return {}
        rest = _scores(vote for vote in votes if first not in vote.codes)
        second, third, *_ = [*sorted(rest, key=lambda code: (-rest[code], code)), "", ""]
        # A translation may be confined to a head or two, and letters of its own leave no doubt.
        by_letters = rest[second] > rest[third] and self._is_lettered_translation(second)
        if by_letters or _is_second(rest[second], scores[first]):
            return {first: scores[first], second: rest[second]}
        return {first: scores[first]}

    def _stands_alone(self, code: str, other: str, texts: Sequence[str]) -> bool:
        """A Russian preface and a few heads left in a Kazakh edition do not make Kazakh the translation."""
        if code == other or not self._is_lettered_translation(code):
            return False
        script, having = self._scripts[code], Counter[frozenset[str]]()
        for text in texts:
            votes = filter(None, (self._vote(word, script) for word in _WORD.findall(text)))
            having.update({vote.codes & {code, other} for vote in votes})
        return having[frozenset([code])] >= _ALONE * having[frozenset([other])]

    def _is_lettered_translation(self, code: str) -> bool:
        return self._languages[code].auxiliary and bool(self._languages[code].letters)

    def _fallbacks(self, script: str) -> list[str]:
        return [c for c, each in self._languages.items() if each.fallback and self._scripts[c] == script]

    def _vote(self, word: str, script: str) -> _Vote | None:
        lower = word.lower()
        is_name = script == "LATIN" and word != lower  # in this script a name keeps its own spelling
        if codes := self._words.get(lower):
            if len(word) > _SHORT:
                return _Vote(codes, 1.0)
            return None if is_name and word.isascii() else _Vote(codes, _HINT)
        if len(word) <= _SHORT:
            return None
        lettered = [] if is_name else [self._letters[each] for each in lower if each in self._letters]
        endings = (self._endings.get(lower[start:]) for start in range(max(2, len(lower) - 8), len(lower)))
        ended = next(filter(None, endings), frozenset())
        spelt = frozenset.intersection(*lettered) or min(lettered, key=len) if lettered else ended
        return _Vote(codes, _HINT) if (codes := spelt & ended or spelt) else None


def sample(grids: Sequence[Grid]) -> Iterator[str]:
    """Texts from all over a document, as many whatever its size."""
    chosen = _spread(grids, _GRIDS)
    for grid in chosen:
        cells = [*grid.above[-_PARAGRAPHS:], *grid.below[:_PARAGRAPHS], *_spread(grid.cells, _CELLS)]
        yield from islice(dict.fromkeys(_wordy(cells)), _TEXTS // len(chosen))


def _wordy(cells: Iterable[Cell]) -> Iterator[str]:
    texts = (cell.text[:_CHARACTERS] for cell in cells if cell.value is None)
    return (text for text in texts if _WORD.search(text))


def _spread(items: Sequence[T], count: int) -> Sequence[T]:
    """The first ones, where titles and heads are, and as many from the rest."""
    if len(items) <= count:
        return items
    half = count // 2
    step = (len(items) - half) / half
    return [*items[:half], *(items[half + int(number * step)] for number in range(half))]


def _distinct_words(texts: Iterable[str]) -> Iterable[str]:
    """In small letters if it is ever printed so."""
    words: dict[str, str] = {}
    for word in _WORD.findall(_ADDRESS.sub(" ", " ".join(map(tidy, texts)))):
        if word.islower() or word.lower() not in words:
            words[word.lower()] = word
    return words.values()


def _is_second(score: float, first: float) -> bool:
    return score >= max(_SURE, _SECOND * first)


def _is_plain(word: str, known_script: bool) -> bool:
    """Whether it is surely a word of the text's language: no name, code or abbreviation."""
    return not known_script or (len(word) > _SHORT and word.islower())


@cache
def _script(letter: str) -> str:
    return unicodedata.name(letter, "").partition(" ")[0]


def _index(entries: Iterable[tuple[str, Iterable[str]]]) -> dict[str, frozenset[str]]:
    index: dict[str, frozenset[str]] = {}
    for code, keys in entries:
        for key in keys:
            index[key] = index.get(key, frozenset()) | {code}
    return index


def _scores(votes: Iterable[_Vote]) -> dict[str, float]:
    scores: dict[str, float] = defaultdict(float)
    for codes, weight in votes:
        for code in codes:
            scores[code] += weight
    return scores
