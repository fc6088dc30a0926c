"""The numbers and bullets of automatic lists, which no format stores with the paragraph."""

import re
from collections.abc import Hashable, Mapping
from typing import NamedTuple

from loader.extractors.flowing.model import Properties

# How DOC and RTF number the kinds of level.
KINDS = {1: "upperRoman", 2: "lowerRoman", 3: "upperLetter", 4: "lowerLetter", 22: "decimalZero"}
KINDS |= {23: "bullet", 58: "russianLower", 59: "russianUpper", 255: "none"}

_LATIN, _RUSSIAN = "abcdefghijklmnopqrstuvwxyz", "абвгдежзиклмнопрстуфхцчшщыэюя"
_ROMAN = {"m": 1000, "cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40, "x": 10}
_ROMAN |= {"ix": 9, "v": 5, "iv": 4, "i": 1}
_PLACEHOLDER = re.compile(r"%([1-9])")


class Level(NamedTuple):
    template: str  # "%1.%2."
    kind: str  # as DOCX names it: "decimal", "upperRoman"
    start: int
    indents: Properties


class Listing(NamedTuple):
    sequence: Hashable  # lists with the same one count on from each other
    levels: Mapping[int, Level]
    restarts: frozenset[int] = frozenset()  # the levels that start anew where this list is first used


class Numbering:
    def __init__(self, lists: Mapping[int, Listing]) -> None:
        self._lists = lists
        self._counts: dict[Hashable, dict[int, int]] = {}
        self._used: set[tuple[int, int]] = set()

    def indents(self, properties: Properties) -> Properties:
        listing = self._lists.get(properties.get("list_id", 0))
        level = listing.levels.get(properties.get("list_level", 0)) if listing else None
        return level.indents if level else {}

    def next_label(self, list_id: int, depth: int) -> str:
        listing = self._lists.get(list_id)
        if listing is None or depth not in listing.levels:
            return ""
        counts = self._counts.setdefault(listing.sequence, {})
        if depth in listing.restarts and (list_id, depth) not in self._used:
            counts.pop(depth, None)
        self._used.add((list_id, depth))
        return advance(counts, listing.levels, depth)


def advance(counts: dict[int, int], levels: Mapping[int, Level], depth: int) -> str:
    """Count one more item at this depth, and give its label."""
    counts[depth] = counts.get(depth, levels[depth].start - 1) + 1
    for deeper in [other for other in counts if other > depth]:
        del counts[deeper]
    if levels[depth].kind == "bullet":
        return "-"  # whatever its shape: a dash is how a typed list marks its items

    def number(match: re.Match[str]) -> str:
        index = int(match[1]) - 1
        level = levels.get(index)
        return _spelled(counts.setdefault(index, level.start), level.kind) if level else ""

    return _PLACEHOLDER.sub(number, levels[depth].template).strip()


def _spelled(number: int, kind: str) -> str:
    if kind in ("none", "bullet"):
        return ""
    text = f"{number:02}" if kind == "decimalZero" else str(number)
    if 0 < number < 4000 and kind.endswith("Roman"):
        text = ""
        for letters, worth in _ROMAN.items():
            times, number = divmod(number, worth)
            text += letters * times
    elif 0 < number < 4000 and (kind.endswith("Letter") or kind.startswith("russian")):
        alphabet = _LATIN if kind.endswith("Letter") else _RUSSIAN
        rounds, index = divmod(number - 1, len(alphabet))
        text = alphabet[index] * (rounds + 1)
    return text.upper() if "upper" in kind.lower() else text
