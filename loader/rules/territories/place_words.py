"""The words that tell a list of places in any country: its head, and how its names are written."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from loader.rules.model import either

if TYPE_CHECKING:
    from loader.rules.territories.municipalities import MunicipalitiesSection

_WORD = re.compile(r"[^\W\d_]+(?:['’‘ʻ][^\W\d_]+)*")
_HYPHENATED = re.compile(r"(?<=[^\W\d_])-(?=[^\W\d_])")
_NOT_IN_NAMES = re.compile(r"[%$€£=<>+;?]|\d[\d.,]*\s?[-–—]\s?\d|\d{4}|^\W*\d")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_NUMBERED = re.compile(r"([^\W\d_]+) (?:(?:no\.|№) ?)?(?:\d{1,3}|[ivx]{1,4}|[a-z])", re.I)
_LEVELLED = ("nuts", "lau", "geo")
_CODE = r"(?:[A-Z]{0,3}\d[\dA-Z.]{0,13})"
_CODED = (
    re.compile(rf"[\[(]?(?P<code>{_CODE})[\])]?[ :–—-]{{1,3}}(?P<name>[^\W\d_a-zа-я].*|г\..*)"),
    re.compile(r"\[?(?P<code>[A-Z]{2,3})(?:\] |: ?| - )(?P<name>[^\W\d_].*)"),
    re.compile(r"(?P<name>[^(\[]+) [(\[](?P<code>[A-Z]{0,3}\d{2,11})[)\]]"),
)
_LONGEST_NAME = 8  # words
_LONGEST_PARTICLE = 3  # letters, unless a pack lists it


class PlaceWords:
    def __init__(self, sections: Sequence["MunicipalitiesSection"]) -> None:
        def pattern(key: str) -> re.Pattern[str]:
            return re.compile(either(p for section in sections for p in getattr(section, key)), re.I)

        self._head, self._weak_head = pattern("heads"), pattern("weak_heads")
        self._head_filler, self._residual = pattern("head_fillers"), pattern("residuals")
        self._common = {word for section in sections for word in section.common.lower().split()}
        self._particles = {word for section in sections for word in section.particles.split()}

    def heads_places(self, head: str) -> float:
        """1 for "Region" or "Name of county", a half for "State and sex" or "Division", and otherwise 0."""
        words = [] if self._is_numbered(head) else _WORD.findall(_CAMEL.sub(" ", head))
        strong = sum(self._head.fullmatch(word) is not None for word in words)
        weak = sum(self._weak_head.fullmatch(word) is not None for word in words)
        if not strong + weak or len(words) > 2 * _LONGEST_NAME:
            return 0.0
        fillers = sum(self._head_filler.fullmatch(word) is not None for word in words)
        alone = strong + weak + fillers >= len(words)
        return (1.0 if strong else 0.5) if alone else (0.5 if strong else 0.0)

    def is_residual(self, label: str) -> bool:
        return self._residual.match(label) is not None

    def is_proper(self, label: str) -> bool:
        """Whether it is written as a name: every word of weight has a capital, if the script has any."""
        words = _WORD.findall(_HYPHENATED.sub("", label))
        if not words or len(words) > _LONGEST_NAME or _NOT_IN_NAMES.search(label):
            return False
        if any(map(str.isdigit, label)) and not any(
            map(self._is_noun, words)
        ):  # "Ward 3", but not "Under 18"
            return False
        small = [word for word in words if word.islower()]
        return len(small) < len(words) and all(map(self._may_be_small, small))

    def is_common(self, label: str) -> bool:
        """Whether all its words are everyday ones."""
        if self._is_numbered(label):
            return False
        words = [word for word in words_of(label) if not self._head_filler.fullmatch(word)]
        return all(word in self._common or self._is_noun(word) for word in words)

    def has_common(self, label: str) -> bool:
        return self.is_common(label) or not self._common.isdisjoint(words_of(label))

    def _is_numbered(self, label: str) -> bool:
        """ "Region I" and "Ward 3" are places. "NUTS 3" is a head."""
        match = _NUMBERED.fullmatch(label)
        return match is not None and self._is_noun(match[1]) and match[1].lower() not in _LEVELLED

    def _may_be_small(self, word: str) -> bool:
        return len(word) <= _LONGEST_PARTICLE or word in self._particles or self._is_noun(word)

    def _is_noun(self, word: str) -> bool:
        return bool(self._head.fullmatch(word) or self._weak_head.fullmatch(word))


def words_of(label: str) -> list[str]:
    return _WORD.findall(label.lower())


def split_code(label: str) -> tuple[str, str]:
    """The code and the name in "01 Stockholm", "AT:Austria" or "Leeds (E08000035)". The code may be empty."""
    match = next(filter(None, (form.fullmatch(label) for form in _CODED)), None)
    return (match["code"].rstrip("."), match["name"]) if match else ("", label)
