"""Stable codes. Databases store them, so the recipe must never change."""

from collections.abc import Sequence
from hashlib import sha256

from loader.text import fold


def branch_code(path: Sequence[str]) -> str:
    """The code of an inner node of the indicator tree."""
    return _code("B", [fold(step) for step in path])


def leaf_code(path: Sequence[str], unit: str) -> str:
    """The same path in another unit is another series."""
    return _code("I", [*(fold(step) for step in path), fold(unit)])


def provisional_code(parent: str | None, kind: str, key: str) -> str:
    """The code of a place that no classifier has named: `03000000-D1F0C22A7`.

    ISO 3166 leaves ZZ for the unknown.
    """
    return f"{parent or 'ZZ'}-{_code(kind[0].upper(), [key])[:9]}"


def _code(prefix: str, parts: list[str]) -> str:
    return prefix + sha256("\n".join(parts).encode()).hexdigest()[:15].upper()
