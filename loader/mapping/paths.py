"""Finding the bindings whose path fits a printed one, whatever its case, numbering and look-alikes."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from loader.mapping.model import Binding
from loader.records.relation import PATH_SEPARATOR
from loader.rules.headers import HeaderRules
from loader.text import fold

_LISTED_COUNT = re.compile(r" \d[\d,]{0,20} values?$")
_LISTED_UNIT = re.compile(r"(?<!/) \[([^\[\]]{1,200})\]$")


class Match(NamedTuple):
    number: int  # of the binding
    depth: int  # how many of the leaf's steps it covers
    exact: bool
    unit: str | None = None  # the one that the binding's path names in brackets


class PathIndex:
    """Paths are compared as keys: each step folded, with a slash after it."""

    def __init__(self, bindings: Sequence[Binding], headers: HeaderRules) -> None:
        self._bindings = bindings
        self._exact: dict[str, list[tuple[int, str | None]]] = defaultdict(list)
        self._patterns: list[tuple[int, re.Pattern[str]]] = []
        for number, binding in enumerate(bindings):
            text = binding.path or binding.subtree or ""
            typed = text.split(PATH_SEPARATOR)
            bare = [headers.unnumbered(headers.unnumbered(s, title=True), title=False) for s in typed]
            if any("*" in step for step in typed):
                self._patterns.append((number, re.compile(_path_pattern(typed, bare))))
            else:
                listed, unit = _as_listed(text)
                if listed != text:
                    self._exact[_key(listed)].append((number, unit))
                # As typed too: a number that the leaf kept is a part of its name.
                for key in {path_key(steps) for steps in (typed, bare)}:
                    self._exact[key].append((number, None))

    def matches(self, path: Sequence[str]) -> Iterator[Match]:
        key, seen = "", set()
        for depth, step in enumerate(path, 1):
            key += _key(step)
            found = [(number, True, unit) for number, unit in self._exact.get(key, ())]
            found += [(number, False, None) for number, pattern in self._patterns if pattern.fullmatch(key)]
            for number, exact, unit in found:
                if number not in seen and (self._bindings[number].subtree or depth == len(path)):
                    seen.add(number)
                    yield Match(number, depth, exact, unit)


def _as_listed(text: str) -> tuple[str, str | None]:
    """The path and the unit of a line pasted from `mapping unmapped`: `Crops / Rye [t]  4 values`."""
    text = _LISTED_COUNT.sub("", text)
    unit = _LISTED_UNIT.search(text)
    return (text[: unit.start()], unit[1]) if unit else (text, None)


def written(path: Sequence[str]) -> str:
    """A printed path as a binding spells it: a printed star must not become a wildcard."""
    return " ".join(PATH_SEPARATOR.join(path).replace("*", " ").split())


def is_report(wanted: str | None, report: str) -> bool:
    if wanted is None:
        return True
    pattern = wanted.replace("[", "[[]")
    return fnmatchcase(report, pattern) or fnmatchcase(report, f"*/{pattern}")


def path_key(steps: Sequence[str]) -> str:
    return "".join(map(_key, steps))


def _key(step: str) -> str:
    return "".join(f"{folded}/" for part in step.split(PATH_SEPARATOR) if (folded := fold(part)))


def _path_pattern(typed: Sequence[str], bare: Sequence[str]) -> str:
    runs = [""]  # of steps, between the `**`
    for step, plain in zip(typed, bare, strict=True):
        if plain.strip() == "**":
            runs.append("")
        else:
            runs[-1] += f"(?>{step_pattern(step)}|{step_pattern(plain)})"
    return _with_gaps(runs, "(?:[^/]*/)*")


def _with_gaps(pieces: Sequence[str], gap: str) -> str:
    """Each inner piece keeps its earliest place. Trying later ones finds nothing new, and can take hours."""
    first, *rest = pieces
    return first + "".join(f"(?>{gap}?{piece})" for piece in rest[:-1]) + "".join(gap + p for p in rest[-1:])


def step_pattern(step: str) -> str:
    """A pattern that matches the folded step with a slash after it."""
    pieces = []
    for piece in re.split(r"\*+", step):
        words = re.escape(fold(piece))
        before = "(?<![^ /])" if words and piece.startswith(" ") else ""
        after = "(?![^ /])" if words and piece.endswith(" ") else ""
        pieces.append(before + words + after)
    return _with_gaps(pieces, "[^/]*") + "/"
