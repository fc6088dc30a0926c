"""Finding territories' names in a text, whatever their abbreviations, case and word order."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from loader.records.relation import Territory
from loader.rules.model import remembered
from loader.rules.territories.model import Listed, TerritoriesSection
from loader.text import tidy

_LETTER = r"[^\W\d_]"
# Initials (U.S., а.о.) are one word. Signs that carry meaning are words too, so that "Russia, %" is no name.
_WORD = re.compile(rf"{_LETTER}(?:\.{_LETTER}(?!{_LETTER}|\.-))+|{_LETTER}+|\d+|[%‰$€£=<>]")
_HYPHEN = re.compile(r"[-‐‑] ?")

Key = tuple[str, ...]


class NameWord(NamedTuple):
    start: int
    end: int
    lemmas: Key  # several for an abbreviation such as ФО


class Mention(NamedTuple):
    start: int
    end: int
    territory: Territory


def plain(text: str) -> str:
    """The text normalised for matching. It keeps its length, so that positions carry over."""
    return text.replace("ё", "е").replace("Ё", "Е")


class NameIndex:
    """Names by their sorted dictionary words. All texts given to it are tidy and plain."""

    def __init__(self, sections: Sequence[TerritoriesSection], listed: Sequence[Listed]) -> None:
        self._cases = [(e, c) for s in sections for e, cases in s.cases.items() for c in cases]
        self._lemmas: dict[str, Key] = {}
        self._learn(sections, listed)
        self._generic = {lemma for s in sections for word in s.generic for lemma in self._name_key(word)}
        self._sure: dict[Key, Territory] = {}
        self._doubtful: dict[Key, set[Territory]] = {}
        self._index(listed)
        self._longest = max(map(len, self._sure), default=0)
        self._vocabulary = {lemma for key in self._sure for lemma in key}

    @remembered
    def mentions(self, text: str) -> list[Mention]:
        """The unambiguous names in the text, left to right, each as long as it can be."""
        words, at = self.words(text), 0
        found = []
        while at < len(words):
            # A lone letter after a number belongs to the number: «в 2020 г. Москва».
            is_suffix = at and words[at].end - words[at].start == 1 and text[words[at - 1].start].isdigit()
            size, territory = (0, None) if is_suffix else self._longest_name(words[at : at + self._longest])
            if territory:
                found.append(Mention(words[at].start, words[at + size - 1].end, territory))
            at += size or 1
        return found

    @remembered
    def candidates(self, text: str) -> set[Territory]:
        """The territories that the whole text may name, given the right company."""
        return self._doubtful.get(_key(self.words(text)), set())

    def words(self, text: str) -> list[NameWord]:
        words: list[NameWord] = []
        for match in _WORD.finditer(text):
            word = match[0].lower().replace(".", "")
            if words and _HYPHEN.fullmatch(text, words[-1].end, match.start()):
                start = words[-1].start
                if rejoined := self._look_up(_HYPHEN.sub("", text[start : match.end()].lower())):
                    words[-1] = NameWord(start, match.end(), rejoined)
                    continue
            words.append(NameWord(*match.span(), self._look_up(word) or (word,)))
        return words

    def _longest_name(self, words: list[NameWord]) -> tuple[int, Territory | None]:
        known = next((n for n, w in enumerate(words) if w.lemmas[0] not in self._vocabulary), len(words))
        for size in range(known, 0, -1):
            if territory := self._sure.get(_key(words[:size])):
                return size, territory
        return 0, None

    @remembered
    def _look_up(self, word: str) -> Key | None:
        return self._lemmas.get(word) or self._nominative(word)

    def _nominative(self, word: str) -> Key | None:
        forms = (word.removesuffix(case) + ending for ending, case in self._cases if word.endswith(case))
        return next(filter(None, map(self._lemmas.get, forms)), None)

    def _learn(self, sections: Sequence[TerritoriesSection], listed: Sequence[Listed]) -> None:
        """Every word of every name, under its dictionary form: names hold other cases too («без округа»)."""
        phrases = [name for entry in listed for name in (*entry.names, *entry.ambiguous)]
        phrases += [phrase for section in sections for phrase in (*section.spellings, *section.generic)]
        self._lemmas = {word: (word,) for phrase in phrases for word in _split(phrase)}
        self._lemmas = {word: self._nominative(word) or same for word, same in self._lemmas.items()}
        for section in reversed(sections):
            for full, spellings in section.spellings.items():
                self._lemmas |= {"".join(_split(spelling)): self._name_key(full) for spelling in spellings}

    def _name_key(self, name: str) -> Key:
        return tuple(sorted(lemma for word in _split(name) for lemma in self._lemmas[word]))

    def _index(self, listed: Sequence[Listed]) -> None:
        """The earliest pack to use a name decides it; if it does so twice, the name is ambiguous."""
        owners: dict[Key, int] = {}
        claims: dict[Key, set[Territory]] = {}
        for territory, section, names, ambiguous in listed:
            doubtful = {self._name_key(name) for name in ambiguous}
            for key in {self._name_key(name) for name in names if name} - doubtful:
                if owners.setdefault(key, section) == section:
                    claims.setdefault(key, set()).add(territory)
                doubtful |= {key, tuple(lemma for lemma in key if lemma not in self._generic)}
            for key in doubtful - {()}:
                self._doubtful.setdefault(key, set()).add(territory)
        self._sure = {key: claimed.pop() for key, claimed in claims.items() if len(claimed) == 1}


@cache
def _split(name: str) -> Key:
    return tuple(word.replace(".", "") for word in _WORD.findall(plain(tidy(name)).lower()))


def _key(words: list[NameWord]) -> Key:
    return tuple(sorted(lemma for word in words for lemma in word.lemmas))
