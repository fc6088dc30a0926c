"""Drawn rules, found and lifted off the text."""

from collections.abc import Sequence

import cv2
import numpy as np

from loader.extractors.scans.cleaning import HEIGHT, INKED, Pixels
from loader.extractors.scans.words import Token
from loader.records.grid import Box

_FAINT = INKED // 2  # a hairline is paler than type
# In heights of a digit.
_SHORTEST = 1.4  # of a rule that joins two others
_HANGING = 2.1  # of a rule that meets one
_FREE = 3.5  # of a rule that meets none
_LONG = 12  # no word is so long
_THICKEST = 0.45
_BREAK = 0.2


def lift_rules(ink: Pixels) -> list[Box]:
    """Erases the rules, and gives their middle lines."""
    across = cv2.transpose(ink)
    levels, uprights = _strokes(ink), _strokes(across)
    level_boxes = np.array([box for box, _ in levels]).reshape(-1, 4)
    upright_boxes = np.array([box for box, _ in uprights]).reshape(-1, 4)
    levels = [stroke for stroke in levels if _is_rule(stroke[0], upright_boxes)]
    uprights = [stroke for stroke in uprights if _is_rule(stroke[0], level_boxes) or _is_hairline(stroke[0])]
    erased = [(ink, box, mask, _crossings(ink, box, mask)) for box, mask in levels]
    erased += [(ink.T, box, mask, _crossings(across, box, mask)) for box, mask in uprights]
    for side, (x0, top, x1, bottom), mask, crossed in erased:
        side[top:bottom, x0:x1][mask & ~crossed] = 0
    for x0, top, x1, bottom in (box for box, _ in levels):  # rules cross one another too
        for y0, left, y1, right in (box for box, _ in uprights):
            if left < x1 and x0 < right and top < y1 and y0 < bottom:
                ink[top:bottom, left:right] = 0
    return [
        *(Box(x0, (top + low) / 2, x1, (top + low) / 2) for (x0, top, x1, low), _ in levels),
        *(Box((x0 + x1) / 2, top, (x0 + x1) / 2, low) for (top, x0, low, x1), _ in uprights),
    ]


def without_leaders(rules: Sequence[Box], fields: Sequence[Sequence[Token]]) -> list[Box]:
    """Leaders may run together. They lie on the base line of a row, where it has no text."""
    lines = [(field[0].box.x0, field[-1].box.x1, field[0].base) for field in fields]
    x0, x1, base = np.array(lines).reshape(-1, 3).T

    def is_leader(rule: Box) -> bool:
        level = (rule.top > base - 0.3 * HEIGHT) & (rule.top < base + 0.15 * HEIGHT)
        shared = np.minimum(x1, rule.x1) - np.maximum(x0, rule.x0)
        return bool((level & (x1 < rule.x0 + HEIGHT)).any() and not (level & (shared > HEIGHT)).any())

    return [rule for rule in rules if rule.x0 == rule.x1 or not is_leader(rule)]


def _strokes(ink: Pixels) -> list[tuple[tuple[int, int, int, int], Pixels]]:
    """Long thin level stretches of ink, each with its mask."""
    faint = (ink > _FAINT).astype(np.uint8)
    long = cv2.morphologyEx(faint, cv2.MORPH_OPEN, _bar(_SHORTEST))
    long = cv2.dilate(cv2.morphologyEx(long, cv2.MORPH_CLOSE, _bar(_BREAK)), np.ones((3, 3), np.uint8))
    found = []
    for outline in cv2.findContours(long, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        x, y, width, height = cv2.boundingRect(outline)
        mask = long[y : y + height, x : x + width] > 0
        if mask.sum() / width > _THICKEST * HEIGHT * (1 if width < _LONG * HEIGHT else 2) + 2:
            continue
        # The serifs of a word may run together, but its stems stand on them.
        columns = np.arange(x, x + width)
        over, under = _sides(ink, y, columns, mask)
        if max(over.mean(), under.mean()) < (0.3 if width < _LONG * HEIGHT else 0.5):
            found.append(((x, y, x + width, y + height), mask))
    return found


def _bar(length: float) -> Pixels:
    return np.ones((1, round(length * HEIGHT) | 1), np.uint8)


def _sides(ink: Pixels, top: int, columns: Pixels, mask: Pixels) -> tuple[Pixels, Pixels]:
    """Where ink touches the stroke from above, and from below."""
    over = np.maximum(top + mask.argmax(axis=0) - 1, 0)
    under = np.minimum(top + len(mask) - mask[::-1].argmax(axis=0), len(ink) - 1)
    return ink[over, columns] > INKED, ink[under, columns] > INKED


def _crossings(ink: Pixels, box: tuple[int, int, int, int], mask: Pixels) -> Pixels:
    """The columns in which a character passes through the rule."""
    over, under = _sides(ink, box[1], np.arange(box[0], box[2]), mask)
    return over & under


def _is_hairline(box: tuple[int, int, int, int]) -> bool:
    """The stem of a letter so tall would be thicker."""
    start, low, end, high = box
    return end - start >= _HANGING * HEIGHT and high - low < 0.33 * HEIGHT


def _is_rule(box: tuple[int, int, int, int], others: Pixels) -> bool:
    """A short stroke is a part of a letter, unless it ends at long ones that run the other way."""
    start, low, end, high = box
    if end - start >= _FREE * HEIGHT:
        return True
    slack = _BREAK * HEIGHT
    first, near, last, far = others.T
    passes = (last - first >= _FREE * HEIGHT) & (first - slack < high) & (low < last + slack)
    met = [(passes & (near - slack < at) & (at < far + slack)).any() for at in (start, end)]
    return all(met) or (any(met) and end - start >= _HANGING * HEIGHT)
