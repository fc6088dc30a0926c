"""A second opinion on digits that owes nothing to their context: each is compared with the page's others."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

import cv2
import numpy as np

from loader.extractors.scans.cleaning import INKED, Pixels
from loader.extractors.scans.components import Blob, Sheet, stacked
from loader.extractors.scans.words import LOW, NOISE, RAISED, TALL, Token, kind

_SIDE = 20  # pixels: digits are compared at this height
_NEIGHBOURS = 5
_MOST_SAMPLES = 2500


class Cut(NamedTuple):
    """A number as its characters stand."""

    looks: list[Pixels]  # of its digits


class Vote(NamedTuple):
    character: str
    distance: float  # to the nearest of that character: 0 for the same picture
    margin: float  # how much further the nearest of any other is


def digit_width(words: Sequence[Token]) -> float:
    """In heights."""
    widths = [
        blob.width / word.height
        for word in words
        for blob, own in zip(word.blobs, word.shape, strict=True)
        if own == TALL and 0.5 < blob.width / word.height < 0.95
    ]
    return median(widths) if widths else 0.68


def cut_up(sheet: Sheet, word: Token, width: float) -> Cut:
    """Blur joins characters, which a higher threshold may part. What stays joined is cut by its width."""
    box = word.box
    ink, base = sheet.cut(box), word.base - box.top + 2
    parts = [
        blob._replace(
            x0=blob.x0 - box.x0 + 2,
            x1=blob.x1 - box.x0 + 2,
            top=blob.top - box.top + 2,
            bottom=blob.bottom - box.top + 2,
        )
        for blob in word.blobs
    ]
    parts = _mended(parts, base, word.height, width * word.height)
    parts = [part for blob in parts for part in _apart(ink, blob, base, word.height, width * word.height)]
    digits = [part for part in parts if kind(part, base, word.height) in (TALL, LOW, RAISED)]
    return Cut([look(ink[top - 1 : bottom + 1, x0 - 1 : x1 + 1]) for x0, top, x1, bottom, _ in digits])


def _mended(parts: list[Blob], base: float, height: float, width: float) -> list[Blob]:
    """With the pieces of a broken digit put together."""
    whole: list[Blob] = []
    for part in parts:
        if whole and part.x1 - whole[-1].x0 <= 1.12 * width and part.x0 - whole[-1].x1 < 0.15 * height:
            last = whole[-1]
            if not {kind(part, base, height), kind(last, base, height)} & set(",.-") or part.x0 < last.x1 - 2:
                whole.pop()
                part = Blob(
                    last.x0, min(last.top, part.top), max(last.x1, part.x1), max(last.bottom, part.bottom), ()
                )
        whole.append(part)
    return whole


def _apart(ink: Pixels, blob: Blob, base: float, height: float, width: float) -> list[Blob]:
    if blob.width < 1.22 * width or kind(blob, base, height) != TALL:
        return [blob]
    own = ink[:, blob.x0 : blob.x1]
    # A comma that touches a digit still leaves the columns over it empty.
    upper = own[: max(1, round(base - 0.35 * height))].max(axis=0) > INKED
    edges = [0, *(np.flatnonzero(np.diff(upper)) + 1).tolist(), blob.width]
    cuts = [0]
    for start, end in pairwise(edges):
        low = (own[round(base + 0.1 * height) :, start:end] > INKED).any()
        if not upper[start] and end - start >= 0.2 * height and low:
            cuts += [start, end]
    spans = [(start, end) for start, end in pairwise([*cuts, blob.width]) if end > start]
    parts = []
    for start, end in spans:
        count = max(1, round((end - start) / (1.06 * width)))
        at = [_valley(own, start + (end - start) * n / count, width) for n in range(1, count)]
        for left, right in pairwise([start, *at, end]):
            x, y, across, down = cv2.boundingRect((own[:, left:right] > INKED).astype(np.uint8))
            if across:
                parts.append(Blob(blob.x0 + left + x, y, blob.x0 + left + x + across, y + down, ()))
    return [part for part in stacked(parts) if kind(part, base, height) != NOISE]


def _valley(ink: Pixels, near: float, width: float) -> int:
    start = max(1, round(near - 0.2 * width))
    return start + int(ink[:, start : round(near + 0.2 * width) + 1].sum(axis=0).argmin())


def look(ink: Pixels) -> Pixels:
    """At one height and about its centre of gravity, a little blurred, as a vector of length 1."""
    own = np.ascontiguousarray(ink, np.float32)
    moments = cv2.moments(own)
    mass = moments["m00"] or 1
    scale = 0.27 * _SIDE / max(1.0, (moments["mu02"] / mass) ** 0.5)
    x, y = (_SIDE / 2 - scale * moments[name] / mass for name in ("m10", "m01"))
    small = cv2.warpAffine(cv2.blur(own, (2, 2)), np.array([[scale, 0, x], [0, scale, y]]), (_SIDE, _SIDE))
    vector = cv2.GaussianBlur(small, (3, 3), 0.7).ravel()
    vector -= vector.mean()
    return np.asarray(vector / (np.linalg.norm(vector) or 1))


def votes(cuts: Sequence[Cut], taught: Sequence[str | None]) -> list[list[Vote]]:
    """On each tall character, by the characters of the other numbers.

    `taught` has the tall characters of each number that is sure enough to learn from.
    """
    samples = [
        (index, look, character)
        for index, (cut, text) in enumerate(zip(cuts, taught, strict=True))
        if text
        for look, character in zip(cut.looks, text, strict=True)
    ]
    samples = samples[:: len(samples) // _MOST_SAMPLES + 1]
    if not samples:
        return [[] for _ in cuts]
    owners, known, characters = map(np.array, zip(*samples, strict=True))
    # A misread digit would teach its mistake, so only those that their neighbours bear out are kept.
    firsts = _votes(known, owners, known, owners, characters)
    kept = np.array([vote.character for vote in firsts]) == characters
    if not kept.any():
        return [[] for _ in cuts]
    looks = np.array([look for cut in cuts for look in cut.looks])
    of = np.repeat(np.arange(len(cuts)), [len(cut.looks) for cut in cuts])
    found = iter(_votes(looks, of, known[kept], owners[kept], characters[kept]))
    return [[next(found) for _ in cut.looks] for cut in cuts]


def _votes(looks: Pixels, of: Pixels, known: Pixels, owners: Pixels, characters: Pixels) -> list[Vote]:
    """By the nearest few that belong to other numbers, so that one misread neighbour is outvoted."""
    distances = 1 - looks @ known.T
    distances[of[:, None] == owners] = 1
    names = np.unique(characters)
    nearest = np.stack([_nearest(distances[:, characters == name]) for name in names], axis=1)
    order = np.sort(nearest.reshape(len(looks), -1))
    reach = np.minimum(order[:, _NEIGHBOURS - 1], 2 * order[:, 0] + 0.02)
    closest = nearest[:, :, 0]
    winners = ((nearest <= reach[:, None, None]).sum(axis=2) - closest / 2).argmax(axis=1)
    own = np.arange(len(names)) == winners[:, None]
    margins = np.where(own, 1, closest).min(axis=1) - closest[own]
    return list(map(Vote, names[winners].tolist(), closest[own].tolist(), margins.tolist()))


def _nearest(distances: Pixels) -> Pixels:
    return np.sort(np.pad(distances, ((0, 0), (0, _NEIGHBOURS)), constant_values=2))[:, :_NEIGHBOURS]
