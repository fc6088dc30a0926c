"""The words that a pattern cannot match without. Looking for them is far quicker than a search."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from re import _parser  # type: ignore[attr-defined]
from typing import Any

_DOTLESS = str.maketrans({"ı": "i", "\u0307": None})  # to a pattern that ignores case, Turkish has one i


def caseless(text: str) -> str:
    folded = text.casefold()
    return folded.translate(_DOTLESS) if "ı" in folded or "\u0307" in folded else folded


def needed_words(pattern: str) -> frozenset[str]:
    """Every `caseless` text that the pattern matches has one of these, which may be the empty word."""
    return _needed(_parser.parse(pattern))


def _needed(items: Iterable[tuple[Any, Any]]) -> frozenset[str]:
    """Of all the parts of a sequence, the one whose shortest word is longest."""
    return max(_needs(items), key=lambda words: min(len(w.strip()) for w in words), default=frozenset([""]))


def _needs(items: Iterable[tuple[Any, Any]]) -> Iterator[frozenset[str]]:
    for kind, group in groupby(items, key=lambda item: item[0].name):
        arguments = [argument for _, argument in group]
        if kind == "LITERAL":
            yield frozenset([caseless("".join(map(chr, arguments)))])
        elif kind == "BRANCH":
            yield from (frozenset[str]().union(*map(_needed, branches)) for _, branches in arguments)
        elif kind == "SUBPATTERN":
            yield from (_needed(argument[-1]) for argument in arguments)
        elif kind.endswith("_REPEAT"):
            yield from (_needed(inner) for least, _, inner in arguments if least)
