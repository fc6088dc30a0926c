"""Rules typed as characters: box drawing, rows of hyphens, and columns of bars."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence

from loader.extractors.glyphs.glyph import Glyph
from loader.records.grid import Box

_MIDDLE = 0.3  # of a character, in ems above its baseline
_REACH = 0.68  # of an upright stroke from there, in ems: enough to meet that of the next line
_JOINTS = {"T": "lrd", "L": "ru", "¬": "ld", "+": "lrud", "|": "lrud", "¦": "lrud"}
_SIDES = {"LEFT": "l", "RIGHT": "r", "UP": "u", "DOWN": "d", "HORIZONTAL": "lr", "VERTICAL": "ud"}
# The arms of each character that is always part of a rule: left, right, up, down.
_ARMS = {
    chr(code): "".join(_SIDES.get(word, "") for word in unicodedata.name(chr(code)).split())
    for code in range(0x2500, 0x2580)
} | {"¦": "ud", "|": "ud"}
_STROKE = re.compile("[\u2500-\u257f¦|]")
# Three hyphens are a sign for a missing value.
_ROW = re.compile(r"[-=_—–]{4,}+(?:[-=_—–+¬|¦:!]|[TI](?=[-=]))*")
_BAR = re.compile(r"[:!I]")


def typed_rules(glyphs: Sequence[Glyph]) -> tuple[Sequence[Glyph], list[Box]]:
    """The glyphs that are text, and the pieces of rule that the others stand for."""
    text = "".join([glyph.text for glyph in glyphs])
    if len(text) != len(glyphs):
        text = "".join([glyph.text[:1] or " " for glyph in glyphs])
    arms = {match.start(): _ARMS[match[0]] for match in _STROKE.finditer(text)}
    for match in _ROW.finditer(text):
        for row in _unbroken(glyphs, _with_corner(text, match)):
            arms.update((index, _JOINTS.get(text[index], "lr")) for index in row)
    if not arms:
        return glyphs, []
    arms.update(dict.fromkeys(_stacked_bars(glyphs, text, arms), "ud"))
    pieces = [piece for index, sides in arms.items() for piece in _pieces(glyphs[index], sides)]
    return [glyph for index, glyph in enumerate(glyphs) if index not in arms], pieces


def _with_corner(text: str, match: re.Match[str]) -> range:
    start = match.start()
    return range(start - (start > 0 and text[start - 1] in "LT+:!"), match.end())


def _unbroken(glyphs: Sequence[Glyph], indexes: range) -> list[list[int]]:
    """The stretches of touching glyphs: dashes in neighbouring cells follow one another too."""
    rows = [[indexes[0]]]
    for index in indexes[1:]:
        before, glyph = glyphs[index - 1], glyphs[index]
        gap = max(glyph.low - before.high, before.low - glyph.high)
        if gap > 0.2 * glyph.face.size or abs(glyph.baseline - before.baseline) > 0.2 * glyph.face.size:
            rows.append([])
        rows[-1].append(index)
    return [row for row in rows if len(row) >= 4]


def _stacked_bars(glyphs: Sequence[Glyph], text: str, arms: dict[int, str]) -> Iterator[int]:
    """Colons and the like that stand in a column which starts or ends at a typed rule."""
    columns = defaultdict(list)
    for match in _BAR.finditer(text):
        glyph = glyphs[match.start()]
        if abs(glyph.high - glyph.low - glyph.face.space) < 0.05 * glyph.face.size:
            columns[round(glyph.low)].append(match.start())
    ruled = {(round(glyphs[index].low), glyphs[index].baseline) for index in arms}
    for at, indexes in columns.items():
        reach = 1.5 * glyphs[indexes[0]].face.size
        rules = [baseline for low, baseline in ruled if low == at]
        stacks: list[list[int]] = []
        for index in sorted(indexes, key=lambda index: glyphs[index].baseline):
            if not stacks or glyphs[index].baseline - glyphs[stacks[-1][-1]].baseline > reach:
                stacks.append([])
            stacks[-1].append(index)
        for stack in stacks:
            first, last = glyphs[stack[0]].baseline, glyphs[stack[-1]].baseline
            met = sum(first - reach <= rule <= last + reach for rule in rules)
            if met and met + len(stack) >= 3:
                yield from stack


def _pieces(glyph: Glyph, sides: str) -> Iterator[Box]:
    size, turn = glyph.face.size, glyph.face.turn
    along = 1 if turn in (0, 270) else -1
    down = 1 if turn in (0, 90) else -1
    x, half = (glyph.low + glyph.high) / 2, along * (glyph.high - glyph.low) / 2
    y = glyph.baseline - down * size * (-0.1 if glyph.text == "_" else _MIDDLE)
    reach = down * size * _REACH
    ends = {"l": (x - half, y), "r": (x + half, y), "u": (x, y - reach), "d": (x, y + reach)}
    for side in sides:
        (x0, x1), (y0, y1) = sorted((x, ends[side][0])), sorted((y, ends[side][1]))
        yield Box(y0, x0, y1, x1) if turn % 180 else Box(x0, y0, x1, y1)
