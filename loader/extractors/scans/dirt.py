"""Specks, stains and the grain of a watermark, on a page that has many."""

from collections.abc import Sequence

import cv2
import numpy as np

from loader.extractors.scans.cleaning import HEIGHT, Pixels
from loader.extractors.scans.components import CHARACTER, Blob, Sheet
from loader.extractors.scans.network import print_mask

_DIRTY = 0.4  # specks for each character
_CLEAR = 0.03  # the share of the paper around a lone character that specks may cover


def without_dirt(sheet: Sheet, blobs: Sequence[Blob]) -> list[Blob]:
    """The network that finds print overlooks lone digits and dashes, so those on clean paper are kept too."""
    characters = sum(blob.height >= CHARACTER * HEIGHT for blob in blobs)
    specks = int(sheet.labels.max()) - sum(max(blob.width, blob.height) > 0.16 * HEIGHT for blob in blobs)
    if specks < _DIRTY * characters:
        return list(blobs)
    middles = print_mask(sheet.grey)
    lines = cv2.dilate(middles, np.ones((round(0.9 * HEIGHT), round(0.3 * HEIGHT)), np.uint8))
    stray = (sheet.labels > 0) & (lines == 0)

    def is_print(blob: Blob) -> bool:
        x0, top, x1, bottom, labels = blob
        if blob.height < CHARACTER * HEIGHT and lines[int(blob.middle), (x0 + x1) // 2]:
            return True
        if middles[top:bottom, x0:x1].mean() > 0.1:
            return True
        is_dash = blob.width > max(2.5 * blob.height, 0.4 * HEIGHT)
        is_digit = 0.6 * HEIGHT < blob.height < 1.25 * HEIGHT and 0.2 * HEIGHT < blob.width < 2 * HEIGHT
        around = np.s_[max(top - HEIGHT // 2, 0) : bottom + HEIGHT // 2, max(x0 - HEIGHT, 0) : x1 + HEIGHT]
        return (is_dash or is_digit) and (stray[around] & (sheet.labels[around] != labels[0])).mean() < _CLEAR

    kept = set(filter(is_print, blobs))
    # The other pieces of a broken character.
    near = np.zeros_like(middles)
    for x0, top, x1, bottom, _ in (blob for blob in kept if blob.height >= CHARACTER * HEIGHT):
        near[max(top - 3, 0) : bottom + 3, x0:x1] = 1
    return [
        b for b in blobs if b in kept or near[b.top : b.bottom, b.x0 : b.x1].any() or _is_between(b, near)
    ]


def _is_between(point: Blob, characters: Pixels) -> bool:
    row = characters[point.top]
    return bool(row[max(point.x0 - HEIGHT, 0) : point.x0].any() and row[point.x1 : point.x1 + HEIGHT].any())
