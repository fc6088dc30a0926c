"""What a number says, and whether its witnesses bear that out."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from loader.extractors.scans.digits import Cut, Vote

# The network's chance of being right that suffices if the digits' looks agree, and if another reader does.
_CERTAIN, _PROBABLE = 0.99, 0.9
_OUTVOTED = 0.05  # the least chance of a reading that another reader's word makes the likeliest
_PUNCTUATED = 0.75  # the least share of the readings that have its sign and decimal mark
_NEAR, _FURTHEST = 0.04, 0.12  # distances at which a digit is like another, on a clean page and on any
_CLEAR = 0.02  # by which another digit must be less alike


class Witnesses(NamedTuple):
    network: dict[str, float]  # the chance of each reading, the likeliest first
    cut: Cut
    likes: Sequence[Vote]  # what each digit looks like, among the page's others
    others: list[str]  # what Tesseract and an old layer of text have


class Usual(NamedTuple):
    """On this page."""

    near: float  # the distance within which a digit is like another
    digits: set[str]  # those that it shows often


class Verdict(NamedTuple):
    text: str
    confidence: float
    doubtful: bool
    rivals: tuple[str, ...]  # other readings, the likeliest first


def digits_of(text: str) -> str:
    return re.sub(r"\D", "", text)


def usual_of(opinions: Sequence[Sequence[Vote]]) -> Usual:
    distance = median([vote.distance for opinion in opinions for vote in opinion] or [0.0])
    counts = Counter(vote.character for opinion in opinions for vote in opinion if vote.distance < _NEAR)
    return Usual(min(max(_NEAR, 4 * distance), _FURTHEST), {digit for digit in counts if counts[digit] >= 3})


def taught_by(network: dict[str, float], cut: Cut) -> str | None:
    """The digits, if they are sure enough to compare others with."""
    digits, chance = max(_by_digits(network).items(), key=lambda item: item[1])
    return digits if chance >= _CERTAIN and len(digits) == len(cut.looks) else None


def verdict(heard: Witnesses, usual: Usual) -> Verdict:
    chances, others = _by_digits(heard.network), list(map(digits_of, heard.others))
    digits = max(chances, key=lambda own: chances[own] + (chances[own] > _OUTVOTED) * 0.6 * others.count(own))
    chance = chances[digits]
    seen = [v.character if v.distance < usual.near and v.margin > _CLEAR else "" for v in heard.likes]
    counted = len(digits) == len(heard.cut.looks)
    unlike = counted and any(like not in ("", digit) for like, digit in zip(seen, digits, strict=False))
    alike = "".join(seen) == digits and counted
    if digits in others:
        sure = chance >= (_CERTAIN if unlike else _PROBABLE) or (alike and chance > 0.5)
    else:
        sure = alike and chance >= _CERTAIN
    text = next(text for text in heard.network if digits_of(text) == digits)
    rivals = dict.fromkeys([*heard.network, *filter(digits_of, heard.others)])
    agreeing = sum(own for other, own in heard.network.items() if _form(other) == _form(text))
    sure = sure and agreeing > _PUNCTUATED * chance
    doubtful = not sure or (counted and _is_spoilt(digits, heard.likes, usual))
    return Verdict(text, min(chance, 1.0), doubtful, tuple(own for own in rivals if own != text))


def _form(text: str) -> str:
    """Without the marks that change no value, or that the column settles."""
    return re.sub(r"[.,](?=\d{3}(?!\d))", "", text.strip(",.").rstrip("-")).replace(",", ".")


def _by_digits(network: dict[str, float]) -> dict[str, float]:
    chances: dict[str, float] = defaultdict(float)
    for text, chance in network.items():
        chances[digits_of(text)] += chance
    return chances


def _is_spoilt(digits: str, likes: Sequence[Vote], usual: Usual) -> bool:
    """Its neighbours show that the type is known, yet a digit is like no other: it is blotted or broken."""
    far = (
        d in usual.digits and vote.distance > 1.5 * usual.near for d, vote in zip(digits, likes, strict=False)
    )
    return any(far) and any(vote.distance < usual.near / 2 for vote in likes)
