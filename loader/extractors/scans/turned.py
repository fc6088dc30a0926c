"""Column headings that are printed upwards."""

from collections.abc import Callable, Sequence

import numpy as np

from loader.extractors.scans.cleaning import HEIGHT
from loader.extractors.scans.components import CHARACTER, Blob, Sheet, groups, joined
from loader.records.grid import Box

_CLOSE = (0.24, 0.55)  # heights between the letters of a word at most, in print and from a typewriter
_TALLEST = 25  # heights from a word to the foot of its cell
_FEWEST = 4  # letters that show a word


def upward_blobs(blobs: Sequence[Blob], rules: Sequence[Box]) -> set[Blob]:
    """All that stands in a ruled cell whose letters follow one another upwards."""
    return {blob for close in _CLOSE for blob in _upward(blobs, rules, close)}


def _upward(blobs: Sequence[Blob], rules: Sequence[Box], close: float) -> set[Blob]:
    letters = [blob for blob in blobs if CHARACTER * HEIGHT <= blob.width < 1.5 * HEIGHT]
    reach = close * HEIGHT / 2
    upward = _words(
        letters, lambda b: (b.x0 + b.width / 3, b.top - reach, b.x1 - b.width / 3, b.bottom + reach)
    )
    if not upward:
        return set()
    level = _words(letters, lambda b: (b.x0 - reach, b.middle - 2, b.x1 + reach, b.middle + 2))
    in_upward, in_level = ({blob for word in words for blob in word} for words in (upward, level))
    found: set[Blob] = set()
    for cell in {_cell(joined(word), rules) for word in upward}:
        inside = {blob for blob in blobs if cell and _holds(cell, blob)}
        own = inside & in_upward
        # Rows of digits that are set close follow one another too, but they stand upright.
        lying = 2 * sum(blob.width > 0.8 * blob.height for blob in own) > len(own)
        if lying and len(own) > max(len(inside.intersection(letters)) / 3, 2 * len(inside & in_level)):
            found |= inside
    return found


def _words(letters: Sequence[Blob], core: Callable[[Blob], Sequence[float]]) -> list[list[Blob]]:
    chains = groups([core(letter) for letter in letters])
    return [[letters[index] for index in chain] for chain in chains if len(chain) >= _FEWEST]


def laid_level(sheet: Sheet, blobs: set[Blob]) -> tuple[Sheet, list[Blob]]:
    """The sheet and these components after a quarter turn clockwise."""
    height = len(sheet.ink)
    turned = [Blob(height - b.bottom, b.x0, height - b.top, b.x1, b.labels) for b in sorted(blobs)]
    return Sheet(*(np.rot90(plane, -1) for plane in sheet)), turned


def _cell(word: Blob, rules: Sequence[Box]) -> Box | None:
    """Without uprights, it is as wide as the word."""
    x, y = (word.x0 + word.x1) / 2, word.middle
    ys = [rule.top for rule in rules if rule.x0 < x < rule.x1]
    xs = [rule.x0 for rule in rules if rule.top < y < rule.bottom]
    over, under = [at for at in ys if at < y], [at for at in ys if at > y]
    if not (over and under):
        return None
    left = max((at for at in xs if at < x), default=word.x0 - HEIGHT / 3)
    right = min((at for at in xs if at > x), default=word.x1 + HEIGHT / 3)
    # Where the rule under a head is broken, the cell would run on through the figures.
    near = [rule.top for rule in rules if rule.top == rule.bottom and 0 < rule.top - word.bottom < 2 * HEIGHT]
    bottom = (
        min(under)
        if min(under) - word.bottom < _TALLEST * HEIGHT
        else min(near, default=word.bottom + HEIGHT)
    )
    return Box(left, max(over), right, bottom)


def _holds(cell: Box, blob: Blob) -> bool:
    return cell.x0 < (blob.x0 + blob.x1) / 2 < cell.x1 and cell.top < blob.middle < cell.bottom
