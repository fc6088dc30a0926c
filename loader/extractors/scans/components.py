"""Connected components, and which of them are noise, leaders or typed rules."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import cv2
import numpy as np

from loader.extractors.scans.cleaning import HEIGHT, INKED, Pixels
from loader.records.grid import Box

# In heights of a digit.
CHARACTER = 0.4  # the least height of one, in small print
_SPECK = 0.085  # the side of the largest square that is noise
_LARGEST = 5  # taller components are pictures
_PARTINGS = 3  # cuts of one component, which may join several lines


class Blob(NamedTuple):
    """A component, or several that stand over one another."""

    x0: int
    top: int
    x1: int
    bottom: int
    labels: tuple[int, ...]

    @property
    def width(self) -> int:
        return self.x1 - self.x0

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class Sheet(NamedTuple):
    ink: Pixels
    labels: Pixels  # of each pixel's component
    grey: Pixels  # the ink as it was scanned, with its faint strokes

    def cut(self, blob: Blob, margin: int = 2) -> Pixels:
        """Its ink alone, with the soft edges."""
        box = np.s_[blob.top - margin : blob.bottom + margin, blob.x0 - margin : blob.x1 + margin]
        own = (self.labels[box] == np.array(blob.labels)[:, None, None]).any(axis=0).view(np.uint8)
        near = cv2.dilate(own, np.ones((5, 5), np.uint8))
        return np.asarray(self.ink[box] * (own | (near & (self.labels[box] == 0))))


def joined(blobs: Iterable[Blob]) -> Blob:
    x0, top, x1, bottom, labels = zip(*blobs, strict=True)
    return Blob(min(x0), min(top), max(x1), max(bottom), sum(labels, ()))


def stacked(blobs: Iterable[Blob]) -> list[Blob]:
    """From the left, with the parts of one character put together."""
    whole: list[Blob] = []
    for blob in sorted(blobs):
        if whole and min(whole[-1].x1, blob.x1) - blob.x0 > 0.55 * min(blob.width, whole[-1].width):
            blob = joined([whole.pop(), blob])
        whole.append(blob)
    return whole


def components(ink: Pixels, grey: Pixels) -> tuple[Sheet, list[Blob], list[Box]]:
    """The components that may be text, and the boxes of pictures."""
    ink[:3], ink[-3:], ink[:, :3], ink[:, -3:] = 0, 0, 0, 0  # so that every cut has its margin
    _, labels, stats, _ = cv2.connectedComponentsWithStats((ink > INKED).astype(np.uint8))
    for brace in _braces(stats):
        x, y, width, height, _ = stats[brace]
        window = np.s_[y : y + height, x : x + width]
        own = labels[window] == brace
        ink[window][own] = grey[window][own] = labels[window][own] = stats[brace] = 0
    for _ in range(_PARTINGS):
        if not _part_lines(ink, labels, stats):
            break
        _, labels, stats, _ = cv2.connectedComponentsWithStats((ink > INKED).astype(np.uint8))
    blobs, pictures = [], []
    for label in np.flatnonzero(stats[1:, cv2.CC_STAT_AREA] > (_SPECK * HEIGHT) ** 2) + 1:
        x, y, width, height, _ = stats[label].tolist()
        if height > _LARGEST * HEIGHT:
            pictures.append(Box(x, y, x + width, y + height))
        else:
            blobs.append(Blob(x, y, x + width, y + height, (int(label),)))
    return Sheet(ink, labels, grey), blobs, pictures


def _braces(stats: Pixels) -> list[int]:
    """They are tall and thin, and unlike the letters of a large title they have no such neighbour."""
    x, y, width, height, area = stats.T
    tall = (height > 1.4 * HEIGHT) & (height < _LARGEST * HEIGHT)
    thin = tall & (height > 1.8 * HEIGHT) & (width < 0.35 * height) & (area < 0.22 * HEIGHT * height)
    return [
        label
        for label in np.flatnonzero(thin).tolist()
        if (tall & (abs(x - x[label]) < 1.5 * height[label]) & (abs(y - y[label]) < HEIGHT)).sum() == 1
    ]


def _part_lines(ink: Pixels, labels: Pixels, stats: Pixels) -> bool:
    """Cuts the components that join two lines, where their neighbours leave a gap. Says if it did."""
    x, y, width, height, _ = stats.T
    usual = (height > 0.6 * HEIGHT) & (height < 1.15 * HEIGHT)
    cut = False
    for label in np.flatnonzero(
        (height > 1.3 * HEIGHT) & (height < _LARGEST * HEIGHT) & (width > 0.3 * HEIGHT)
    ):
        top, bottom = y[label], y[label] + height[label]
        near = usual & (abs(x - x[label]) < 6 * HEIGHT + width[label]) & (y < bottom) & (y + height > top)
        middle = top + min(height[label] / 2, 1.2 * HEIGHT)  # its first line is cut off first
        over = y + height / 2 < middle
        feet, heads = (y + height)[near & over], y[near & ~over]
        if len(feet) and len(heads):
            start = int(np.median(feet))
            # The next line may show only small letters.
            end = max(start, int(min(heads.min(), np.median(heads + height[near & ~over]) - HEIGHT))) + 3
            if top + 2 < start < end < bottom - 0.5 * HEIGHT:
                own = labels[start:end, x[label] : x[label] + width[label]] == label
                row = int(np.where(own.any(axis=1), own.sum(axis=1), np.inf)[::-1].argmin())
                ink[end - 1 - row, x[label] : x[label] + width[label]][own[-1 - row]] = 0
                cut = True
    return cut


def groups(boxes: Sequence[Sequence[float]]) -> list[list[int]]:
    """The indexes of the boxes that touch, directly or through others."""
    if not boxes:
        return []
    sides = (np.array(boxes).clip(0) / (4, 1, 4, 1)).astype(int)
    canvas = np.zeros((sides[:, 3].max() + 1, sides[:, 2].max() + 1), np.uint8)
    for x0, top, x1, bottom in sides.tolist():
        canvas[top : bottom + 1, x0 : x1 + 1] = 1
    found: dict[int, list[int]] = {}
    labels = cv2.connectedComponents(canvas, connectivity=4)[1]
    for index, label in enumerate(labels[sides[:, 1], sides[:, 0]].tolist()):
        found.setdefault(label, []).append(index)
    return list(found.values())
