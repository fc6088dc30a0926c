"""Rows of hyphens and dots, and columns of bars and colons: rules and leaders made of characters."""

from collections.abc import Iterator, Sequence

import numpy as np

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.components import CHARACTER, Blob, groups, joined
from loader.records.grid import Box


def without_typed_rules(blobs: Sequence[Blob], drawn: Sequence[Box]) -> tuple[list[Blob], list[Box]]:
    """The components that are left for text, and the rules that the others make."""
    low = [blob for blob in blobs if blob.height < 0.33 * HEIGHT]
    dashes = [blob for blob in low if blob.width > 1.6 * blob.height]
    dots = [blob for blob in low if blob.width <= 1.6 * blob.height]
    sides = np.array([blob[:4] for blob in blobs if blob.height >= CHARACTER * HEIGHT]).reshape(-1, 4)
    rows = [row for row in _rows(dashes, 0.75, 4) if not _crosses_text(row, sides)]
    leaders = [row for row in _rows(dots, 1.1, 5) if not _crosses_text(row, sides)]
    levels = [Box(row.x0, row.middle, row.x1, row.middle) for row in rows]
    taken = {label for row in rows + leaders for label in row.labels}
    left = [blob for blob in blobs if blob.labels[0] not in taken and not _is_crumb(blob, drawn)]
    return left, levels


def _rows(blobs: Sequence[Blob], gap: float, least: int) -> Iterator[Blob]:
    reach = gap * HEIGHT / 2
    for group in groups([(b.x0 - reach, b.middle - 1, b.x1 + reach, b.middle + 1) for b in blobs]):
        if len(group) >= least:
            yield joined(blobs[index] for index in group)


def _crosses_text(row: Blob, characters: np.ndarray) -> bool:
    """The dots of several i's are in a row too, and so are the points of a date."""
    x0, top, x1, bottom = characters.T
    reach = 0.25 * HEIGHT
    inside = (x0 > row.x0 - reach) & (x1 < row.x1 + reach) & (top - reach < row.bottom) & (bottom > row.top)
    return bool(3 * inside.sum() > len(row.labels))


def _is_crumb(blob: Blob, rules: Sequence[Box]) -> bool:
    """What lifting has left of a ragged rule."""
    reach = 0.22 * HEIGHT
    if min(blob.width, blob.height) > reach:
        return False
    return any(
        x0 - reach <= blob.x0
        and blob.x1 <= x1 + reach
        and top - reach <= blob.top
        and blob.bottom <= low + reach
        for x0, top, x1, low in rules
    )
