"""Trying a user's pattern on the texts that are hardest for it. A running `re` search cannot be stopped."""

import re
import time
from collections.abc import Iterator
from itertools import islice, product
from math import prod
from re import _parser  # type: ignore[attr-defined]
from typing import Any

_SECONDS = 0.3  # of CPU for one search; a sound pattern takes under a hundredth of that
_NO_TIME = 0.002
_STEEPEST = 5  # a steeper power of the length is slow well before a third of it
_LENGTH, _REPEATS = 200, 32  # how far a text is stretched: in characters, or in repeats of a word
_VARIANTS = 12
_MOST_EMPTY_MATCHES = 1000
_CLASSES = {
    "CATEGORY_DIGIT": "1",
    "CATEGORY_SPACE": " ",
    "CATEGORY_WORD": "aя1",
    "CATEGORY_NOT_DIGIT": "aя .",
    "CATEGORY_NOT_SPACE": "aя1.",
    "CATEGORY_NOT_WORD": " .",
}
_ANY = "aя1 ."
_GLOBAL_FLAGS = re.compile(r"^\(\?[a-z]+\)")

Parsed = list[tuple[Any, Any]]


def can_hang(pattern: str, flags: int = re.IGNORECASE) -> bool:
    pattern = _GLOBAL_FLAGS.sub("", pattern)  # `flags` has them, and they cannot stand in a group
    # It is made to fail at its end, so that every way of matching is tried. The second branch keeps
    # `re` from skipping texts that are too short to match, which would hide how fast the time grows.
    compiled, parsed = re.compile(f"(?:{pattern})(?!)|(?!)", flags), _parser.parse(pattern, flags)
    if _empty_matches(parsed) > _MOST_EMPTY_MATCHES:
        return True
    hard = [*_stretchable(parsed, ""), *(("", whole) for whole in _samples(parsed))]
    return any(_is_slow(compiled, start, unit) for start, unit in dict.fromkeys(hard) if unit)


def _is_slow(pattern: re.Pattern[str], start: str, unit: str) -> bool:
    """The text grows gently once searches take time, so that the first slow one still ends soon."""
    tail = unit * max(_LENGTH // len(unit), _REPEATS if len(unit) < 16 else 2)
    length, took = 0, 0.0
    while length < len(tail):
        length += 1 + length // (2 if took < _NO_TIME else 8)
        began = time.thread_time()
        pattern.search(start + tail[:length])
        if (took := time.thread_time() - began) > _SECONDS:
            return True
        repeated = length >= max(_REPEATS * len(unit), len(tail) / 3)
        if repeated and took * (len(tail) / length) ** _STEEPEST < _SECONDS:
            return False  # what explodes has done so by now, and no mere power of the length will
    return False


def _stretchable(parsed: Parsed, start: str) -> Iterator[tuple[str, str]]:
    """For each repeat: a text that leads up to it, and each text that it may repeat."""
    for kind, value in parsed:
        for part in _parts(kind.name, value):
            yield from _stretchable(part, start)
        if kind.name.endswith("_REPEAT") and value[1] > 1:
            units = _samples(value[2])
            yield from ((start, unit) for unit in (*units, "".join(units)))
        start += _samples([(kind, value)])[0]


def _parts(kind: str, value: Any) -> list[Parsed]:
    if kind == "BRANCH":
        return list(value[1])
    if kind == "GROUPREF_EXISTS":
        return [part or [] for part in value[1:]]
    if kind == "ATOMIC_GROUP":
        return [value]
    return [value[-1]] if kind.endswith("_REPEAT") or kind in ("SUBPATTERN", "ASSERT", "ASSERT_NOT") else []


def _samples(parsed: Parsed) -> list[str]:
    """A few short texts that it matches."""
    choices = [_choices(kind.name, value) for kind, value in parsed]
    return list(dict.fromkeys(map("".join, islice(product(*choices), _VARIANTS))))


def _choices(kind: str, value: Any) -> list[str]:
    if kind == "LITERAL":
        return [chr(value)]
    if kind == "RANGE":
        return [chr(end) for end in value]
    if kind == "CATEGORY":
        return list(_CLASSES[value.name])
    if kind == "IN" and value[0][0].name != "NEGATE":
        return [text for inner, item in value for text in _choices(inner.name, item)]
    if kind in ("ANY", "IN", "NOT_LITERAL"):
        return list(_ANY)
    texts = [text for part in _parts(kind, value) for text in _samples(part)]
    if kind.endswith("_REPEAT"):
        return [text * min(value[0], _LENGTH) for text in texts] + texts
    return texts if texts and not kind.startswith("ASSERT") else [""]


def _empty_matches(parsed: Parsed) -> int:
    """In how many ways it matches no text at all. Too many would hang even the shortest trial."""
    ways = []
    for kind, value in parsed:
        inner = sum(map(_empty_matches, _parts(kind.name, value)))
        if kind.name.endswith("_REPEAT"):
            inner = inner ** min(value[0], _REPEATS) if value[0] else inner + 1
        if inner > _MOST_EMPTY_MATCHES:
            return inner
        ways.append(1 if kind.name in ("AT", "ASSERT", "ASSERT_NOT") else inner)
    return prod(ways)
