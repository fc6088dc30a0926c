"""What the spellings of a place's name share: "Jämtlands län", "County of Jamtland", "JÄMTLAND"."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from loader.rules.territories.atlas.sources import additions
from loader.text import tidy, unaccented

WORD = re.compile(r"[^\W_]+(?:['’‘ʻʼ`][^\W_]+)*")
_APOSTROPHE = re.compile(r"['’‘ʻʼ`]")
_CASE_ENDING = re.compile(r"(?<=[а-яіїє]{3})(?:ого|ому|[ое]м|[аеиіїоуыюяйь]{1,2})$")
_PARTS = re.compile(r"[()/]| [-–—] ")
_LATIN_RUN = re.compile(r"[A-Za-zÀ-ž][A-Za-zÀ-ž .'’-]*")


class Key(NamedTuple):
    core: str  # without the words for a kind of territory
    classes: frozenset[str]  # of those words


class _Words(NamedTuple):
    classes: dict[str, str]
    fillers: frozenset[str]
    forms: frozenset[str]
    vague: frozenset[str]


@cache
def _vocabulary() -> _Words:
    file = additions()
    classes = {word: kind for kind, nouns in file.nouns.items() for word in _words(nouns)}
    return _Words(classes, *(frozenset(_words(text)) for text in (file.fillers, file.forms, file.vague)))


def _words(text: str) -> list[str]:
    return [_APOSTROPHE.sub("", word) for word in WORD.findall(unaccented(tidy(text).lower()))]


@lru_cache(maxsize=65536)
def key_of(name: str, declined: bool = False) -> Key:
    """The key that a name's spellings share.

    With `declined`, the grammatical cases of a Slavic name share it too.
    """
    known = _vocabulary()
    words = [word for word in _words(name) if word not in known.fillers]
    core = [word for word in words if word not in known.classes] or words
    if declined:
        core = [_CASE_ENDING.sub("", word) for word in core]
    return Key("".join(core), frozenset(known.classes[word] for word in words if word in known.classes))


def country_keys(name: str) -> tuple[str, str]:
    """Two keys of a country's name, in full and without its form of state, in any order of words: "Korea,
    Republic of".
    """
    known = _vocabulary()
    words = sorted(word for word in _words(name) if word not in known.fillers)
    return " ".join(words), " ".join(word for word in words if word not in known.forms)


def is_noun(word: str) -> bool:
    return unaccented(word.lower()) in _vocabulary().classes


def is_vague(name: str) -> bool:
    """ "North East", "Central" or "WA": many countries have one, and so has many a table of other things."""
    known = _vocabulary()
    words = [word for word in _words(name) if word not in known.fillers and word not in known.classes]
    return all(word in known.vague for word in words) or (
        len(name) <= 3 and name.isascii() and name.isupper()
    )


def readings_of(label: str) -> Iterator[str]:
    """The label, and then each name in one that gives several: "Region I (Ilocos)", "Bern / Berne"."""
    yield label
    if label.count(", ") == 1:  # "Balears, Illes"
        yield " ".join(reversed(label.split(", ")))
    if len(parts := _PARTS.split(label)) > 1:
        yield from filter(None, map(str.strip, parts))
    if any(letter > "ӿ" and letter.isalpha() for letter in label):
        yield from (run.strip() for run in _LATIN_RUN.findall(label))
