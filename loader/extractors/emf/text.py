"""Strings to glyphs, each where GDI would put it."""

import re
from collections.abc import Sequence
from itertools import accumulate
from math import atan2, cos, degrees, hypot, radians, sin
from typing import NamedTuple

from loader.extractors.emf.canvas import Canvas
from loader.extractors.emf.context import State
from loader.extractors.emf.fonts import ASCENT, DESCENT, Font
from loader.extractors.emf.space import Point, holds, hull
from loader.extractors.emf.strings import CLIPPED, OPAQUE, String
from loader.extractors.glyphs import Face, Glyph
from loader.records.grid import Box, common

_UPDATE_POSITION, _RIGHT, _CENTRE, _BOTTOM, _BASELINE = 1, 2, 6, 8, 24
_DEFAULT_SIZE = 10.0
_SIZES = (0.01, 1e5)  # in points; no text beyond these can be read
_DIRECTIONS = {0: (1, 0), 90: (0, -1), 180: (-1, 0), 270: (0, 1)}
_CONTROLS = dict.fromkeys(range(32), " ")


class _Axes(NamedTuple):
    """Of a line of text."""

    turn: int  # the nearest quarter
    along: float  # points to a logical unit
    up: float
    forward: Point  # a logical unit along the line, in logical units


def draw_string(string: String, state: State, canvas: Canvas) -> None:
    clip = state.clip
    if string.rectangle and string.options & (OPAQUE | CLIPPED):
        box = hull(state.corners(*string.rectangle))
        if box.x1 > box.x0 and box.bottom > box.top:
            if string.options & OPAQUE:  # with no text, this is how many programs draw a rule
                canvas.fill(box, state.background, clip)
                canvas.erase(box, clip)
            clip = common(clip, box) if string.options & CLIPPED else clip
    font, axes = state.font, _axes(string, state)
    size = font.em * axes.up if font.height else _DEFAULT_SIZE
    if not (string.text and axes.along and _SIZES[0] < size < _SIZES[1]):
        return
    text = string.text.translate(_CONTROLS)
    if string.advances and any(along for along, _ in string.advances):
        steps = [(along * axes.along, up * axes.up) for along, up in string.advances]
    else:
        steps = [(font.width(character) * size, 0.0) for character in text]
    face = Face(size, font.width(" ") * size, font.bold, font.italic, axes.turn, font.name)
    start = _start(string, state, axes, size, sum(along for along, _ in steps))
    _show(text, _glyphs(text, steps, start, face, font), state, clip, canvas)


def _axes(string: String, state: State) -> _Axes:
    """In the usual graphics mode, text stays upright however the axes are flipped."""
    matrix, angle = state.to_page, radians(state.font.escapement)
    if string.transformed or matrix.b or matrix.c:
        forward = cos(angle), -sin(angle) if matrix.a * matrix.d > matrix.b * matrix.c else sin(angle)
    else:
        forward = cos(angle) * (1 if matrix.a > 0 else -1), -sin(angle) * (1 if matrix.d > 0 else -1)
    x, y = matrix.vector(*forward)
    turn = round(degrees(atan2(-y, x)) / 90) % 4 * 90 if hypot(x, y) < _SIZES[1] else 0
    return _Axes(turn, hypot(x, y), hypot(*matrix.vector(forward[1], -forward[0])), forward)


def _start(string: String, state: State, axes: _Axes, size: float, width: float) -> Point:
    """Where the baseline begins. Moves the current position, if the text is drawn from it."""
    origin, back = string.origin, {_RIGHT: width, _CENTRE: width / 2}.get(state.align & _CENTRE, 0.0)
    if state.align & _UPDATE_POSITION:
        origin, moved = state.position, (width - 2 * back) / axes.along
        state.position = origin[0] + moved * axes.forward[0], origin[1] + moved * axes.forward[1]
    down = size * {_BASELINE: 0.0, _BOTTOM: -DESCENT}.get(state.align & _BASELINE, ASCENT)
    (x, y), (dx, dy) = state.to_page.point(*origin), _DIRECTIONS[axes.turn]
    return x - back * dx - down * dy, y - back * dy + down * dx


def _glyphs(text: str, steps: Sequence[Point], start: Point, face: Face, font: Font) -> list[Glyph]:
    dx, dy = _DIRECTIONS[face.turn]
    origin, baseline = start if dx else start[::-1]
    offsets = accumulate((along for along, _ in steps), initial=0.0)
    rises = accumulate((up for _, up in steps), initial=0.0)
    glyphs = []
    for character, (advance, _), offset, rise in zip(text, steps, offsets, rises, strict=False):
        # A long advance is a move of the pen to the next word or column, and no part of the character.
        natural = font.width(character) * face.size
        slack = 0.25 if character.isdigit() or character == " " else 0.6
        width = natural if advance > natural + slack * face.size else advance
        if len(text) == 1:  # Office for Mac draws letters one by one, with their advances rounded down
            width = max(width, min(natural, advance + 0.1 * face.size))
        low, high = sorted((origin + (dx + dy) * offset, origin + (dx + dy) * (offset + width)))
        glyphs.append(Glyph(character, low, high, baseline + (dy - dx) * rise, face))
    return glyphs


def _show(text: str, glyphs: Sequence[Glyph], state: State, clip: Box, canvas: Canvas) -> None:
    """A word is kept or left out whole: a number cut short would be another number."""
    done = 0
    for word in re.finditer(r"\S+(?:(?<=\d)\s\d{3}\S*)*", text):
        first, last = glyphs[word.start()], glyphs[word.end() - 1]
        dx, dy = _DIRECTIONS[first.face.turn]
        along, across = (first.low + last.high) / 2, first.baseline + (dy - dx) * 0.3 * first.face.size
        middle = (along, across) if dx else (across, along)
        on_own_background = state.opaque and state.background != state.colour
        canvas.glyphs += glyphs[done : word.start()]
        done = word.end()
        if not holds(common(clip, canvas.page), middle):
            canvas.left_out["clipped"] += 1
        elif not on_own_background and canvas.hides(state.colour, middle):
            canvas.left_out["invisible"] += 1
        elif not canvas.repeats(word[0], middle, first.face.size):
            canvas.write(glyphs[word.start() : done], word[0], middle)
    canvas.glyphs += glyphs[done:]
