"""Rows of hyphens and dots, and columns of bars and colons: rules and leaders made of characters."""

from collections.abc import Iterator, Sequence

import cv2
import numpy as np

from loader.extractors.scans.cleaning import HEIGHT, INKED, Pixels
from loader.extractors.scans.components import CHARACTER, Blob, Sheet, groups, joined
from loader.records.grid import Box

# In heights of a digit.
_PITCH = 1.0  # of a typewriter, about
_LEADING = 1.5  # the furthest from a bar to the next, or to the rule that it meets
_THIN = 0.33


def without_typed_rules(
    sheet: Sheet, blobs: Sequence[Blob], drawn: Sequence[Box]
) -> tuple[list[Blob], list[Box], list[Blob]]:
    """The components that are left for text; all the rules, with those that the others make; the leaders."""
    low = [blob for blob in blobs if blob.height < _THIN * HEIGHT]
    dashes = [blob for blob in low if blob.width > 1.5 * blob.height]
    sides = np.array([blob[:4] for blob in blobs if blob.height >= CHARACTER * HEIGHT]).reshape(-1, 4)
    dashed = [row for row in _rows(dashes, 0.75, 4) if _is_free(row, sides)]
    leaders = [row for row in dashed if _is_on_base_line(row, sides)]
    rows = _through_joints([row for row in dashed if row not in leaders])
    levels = [Box(row.x0, row.middle, row.x1, row.middle) for row in rows]
    stacks = list(_stacks(sheet, blobs, levels)) if levels else []
    leaders += [row for row in _rows(low, 1.1, 5) if _is_free(row, sides) and _is_dotted(row)]
    taken = {label for row in [*rows, *leaders, *(stack for stack, _ in stacks)] for label in row.labels}
    bands = [_with_corners(rule, sides) for rule in levels]
    left = [b for b in blobs if not (b.labels[0] in taken or _is_crumb(b, drawn) or _is_joint(b, bands))]
    pieces = [blob for blob in left if _goes_on_with(blob, drawn)]
    drawn = [
        *drawn,
        *(Box((b.x0 + b.x1) / 2, b.top, (b.x0 + b.x1) / 2, b.bottom) for b in pieces if b.height > b.width),
    ]
    return (
        [blob for blob in left if blob not in pieces],
        _closed([*drawn, *(rule for _, rule in stacks)], levels),
        leaders,
    )


def _rows(blobs: Sequence[Blob], gap: float, least: int) -> Iterator[Blob]:
    reach = gap * HEIGHT / 2
    for group in groups([(b.x0 - reach, b.middle - 1, b.x1 + reach, b.middle + 1) for b in blobs]):
        if len(group) >= least:
            yield joined(blobs[index] for index in group)


def _is_free(row: Blob, characters: Pixels) -> bool:
    """The dots of several i's are in a row too, and so are the points of a date."""
    x0, top, x1, bottom = characters.T
    reach = 0.25 * HEIGHT
    inside = (x0 > row.x0 - reach) & (x1 < row.x1 + reach) & (top - reach < row.bottom) & (bottom > row.top)
    return bool(3 * inside.sum() <= len(row.labels))


def _is_on_base_line(row: Blob, characters: Pixels) -> bool:
    """Leaders stand at the feet of their line's characters, and typed rules at their middles or alone."""
    _, top, _, bottom = characters.T
    level = (top < row.middle) & (row.middle < bottom + 0.25 * HEIGHT)
    return bool(level.sum() > 1 and np.median(bottom[level]) - row.middle < 0.22 * HEIGHT)


def _is_dotted(row: Blob) -> bool:
    return row.width < 1.2 * _PITCH * HEIGHT * len(row.labels)


def _through_joints(rows: Sequence[Blob]) -> list[Blob]:
    """A rule goes on past a `+` or a `T`. The two strokes of `=` are one rule."""
    reach, half = _PITCH * HEIGHT, 0.25 * HEIGHT
    boxes = [(row.x0 - reach, row.middle - half, row.x1 + reach, row.middle + half) for row in rows]
    return [joined(rows[index] for index in group) for group in groups(boxes)]


def _with_corners(rule: Box, characters: Pixels) -> Box:
    """A lone character at its end is a corner, but hyphens may also lead from a word to a number."""
    x0, _, x1, _ = characters[(characters[:, 1] < rule.top) & (rule.top < characters[:, 3])].T
    reach = 1.2 * _PITCH * HEIGHT
    before = ((x1 > rule.x0 - 2 * reach) & (x0 < rule.x0)).sum() == 1
    after = ((x0 < rule.x1 + 2 * reach) & (x1 > rule.x1)).sum() == 1
    return rule._replace(x0=rule.x0 - reach * before, x1=rule.x1 + reach * after)


def _is_joint(blob: Blob, levels: Sequence[Box]) -> bool:
    return any(
        abs(blob.middle - y) < 0.45 * HEIGHT and x0 < blob.x0 and blob.x1 < x1 for x0, y, x1, _ in levels
    )


def _closed(rules: Sequence[Box], levels: Sequence[Box]) -> list[Box]:
    """Typed rules stop short of one another, and are drawn on until they meet."""
    reach = _LEADING * HEIGHT
    closed, levels = [], list(levels)
    for rule in rules:
        for index, (x0, y, x1, _) in enumerate(levels if rule.x0 == rule.x1 else ()):
            if x0 - reach < rule.x0 < x1 + reach and rule.top - reach < y < rule.bottom + reach:
                levels[index] = Box(min(x0, rule.x0), y, max(x1, rule.x0), y)
                rule = rule._replace(top=min(rule.top, y), bottom=max(rule.bottom, y))
        closed.append(rule)
    return closed + levels


def _stacks(sheet: Sheet, blobs: Sequence[Blob], levels: Sequence[Box]) -> Iterator[tuple[Blob, Box]]:
    """Bars over one another that run from one typed rule to another, with the rule that they make."""
    x0s, tops, x1s, bottoms = np.array([blob[:4] for blob in blobs]).T
    bars = [
        blob
        for blob in blobs
        if _is_bar(sheet, blob)
        and not ((x0s < blob.x0) & (blob.x1 < x1s) & (tops < blob.top) & (blob.bottom < bottoms)).any()
    ]
    reach = _LEADING * HEIGHT
    boxes = [
        ((b.x0 + b.x1) / 2 - 2, b.top - reach / 2, (b.x0 + b.x1) / 2 + 2, b.bottom + reach / 2) for b in bars
    ]
    for group in groups(boxes):
        if serifed := [index for index in group if bars[index].width >= _THIN * HEIGHT]:
            group = serifed  # the others are specks
        stack = joined(bars[index] for index in group)
        x = (stack.x0 + stack.x1) / 2
        met = [
            y
            for x0, y, x1, _ in levels
            if x0 - reach < x < x1 + reach and stack.top - reach < y < stack.bottom + reach
        ]
        # A lone I between two rules is rather the number of a column.
        lone = len(group) == 1 and stack.height < 1.2 * HEIGHT
        # The point after a word and a speck make no colon.
        end = x1s[(tops < stack.bottom) & (bottoms > stack.top) & (x1s <= stack.x0)].max(initial=0)
        chance = (
            len(group) < 4
            and stack.x0 - end < 0.6 * HEIGHT
            and all(bars[i].height < _THIN * HEIGHT for i in group)
        )
        if len(met) >= 2 and not (lone or chance):
            yield stack, Box(x, stack.top, x, stack.bottom)


def _is_bar(sheet: Sheet, blob: Blob) -> bool:
    """A bar, a part of a colon or of an exclamation mark, or an I with its serifs."""
    if blob.width < _THIN * HEIGHT:
        return True
    if not 0.8 * HEIGHT < blob.height < 1.2 * HEIGHT or blob.width > 0.85 * HEIGHT:
        return False
    own = sheet.cut(blob) > INKED
    waist = cv2.boundingRect(own[len(own) // 3 : 2 * len(own) // 3].view(np.uint8))[2]
    return bool(waist < _THIN * HEIGHT and (own & own[::-1]).sum() > 0.78 * own.sum())


def _is_crumb(blob: Blob, rules: Sequence[Box]) -> bool:
    """What lifting has left of a ragged rule."""
    reach = 0.22 * HEIGHT
    return min(blob.width, blob.height) <= reach and any(
        x0 - reach <= blob.x0
        and blob.x1 <= x1 + reach
        and top - reach <= blob.top
        and blob.bottom <= low + reach
        for x0, top, x1, low in rules
    )


def _goes_on_with(blob: Blob, rules: Sequence[Box]) -> bool:
    """A piece of a broken rule is thin, and lies in line with the rest."""
    if min(blob.width, blob.height) > 0.25 * HEIGHT or max(blob.width, blob.height) < 0.5 * HEIGHT:
        return False
    x, aside = (blob.x0 + blob.x1) / 2, 0.16 * HEIGHT
    if blob.width > blob.height:
        return any(
            x1 - x0 > 3 * HEIGHT
            and top == low
            and abs(top - blob.middle) < aside
            and x0 - 6 * HEIGHT < x < x1 + 6 * HEIGHT
            for x0, top, x1, low in rules
        )
    reach = HEIGHT * (3 if blob.height > 1.15 * HEIGHT else 1)
    aside *= 2 if blob.height > 1.15 * HEIGHT else 1  # no digit is so tall
    return any(
        x0 == x1 and abs(x0 - x) < aside and top - reach < blob.middle < low + reach
        for x0, top, x1, low in rules
    )
