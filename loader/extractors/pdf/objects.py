"""A walk over a page's objects, through its forms: the ink, and the setting of each piece of text."""

from collections.abc import Iterator
from itertools import pairwise, repeat
from typing import NamedTuple

from loader.extractors.glyphs import Ink
from loader.extractors.pdf import native
from loader.extractors.pdf.backdrop import BLACK, WHITE, Backdrop, Colour, Paint
from loader.extractors.pdf.geometry import Matrix, mapped_box, multiply
from loader.extractors.pdf.layers import is_on_layer
from loader.records.grid import Box, common

_TEXT, _PATH, _IMAGE, _SHADING, _FORM = range(1, 6)
_LINE, _CURVE, _MOVE = range(3)
_THIN = 3.2  # points

Point = tuple[float, float]


class Setting(NamedTuple):
    """How an object is placed."""

    order: int
    matrix: Matrix  # from the page or form that holds it to the display
    clip: Box


class Objects:
    def __init__(self, page: int, matrix: Matrix, area: Box, hidden_layers: frozenset[str]) -> None:
        self._hidden_layers = hidden_layers
        self.ink = Ink()
        self.texts: dict[int, Setting] = {}  # by the object's address
        self.backdrop = Backdrop()
        self.has_picture = False
        self._order = 0
        self._clips: dict[int, Box] = {}
        self._floats, self._numbers = native.Slots("f", 6), native.Slots("u", 4)
        self._two, self._four = tuple(self._floats.at[:2]), tuple(self._floats.at[:4])
        self._channels = tuple(self._numbers.at)
        self._walk(map(native.page_object, repeat(page), range(native.page_count(page))), matrix, area)

    def matrix_of(self, item: int, outer: Matrix) -> Matrix:
        native.object_matrix(item, self._two[0])
        return multiply(self._floats.values[:], outer)

    def colour_of(self, item: int, stroke: bool = False) -> Colour | None:
        """The object's colour, or None if it is transparent."""
        if not (native.stroke_colour if stroke else native.fill_colour)(item, *self._channels):
            return BLACK
        red, green, blue, alpha = self._numbers.values[:]
        return (red, green, blue) if alpha else None

    def _walk(self, items: Iterator[int], matrix: Matrix, area: Box) -> None:
        for item in items:
            self._order += 1
            if self._hidden_layers and is_on_layer(item, self._hidden_layers):
                continue
            kind = native.object_type(item)
            clip = self._clip(item, matrix, area)
            if kind == _TEXT:
                self.texts[item] = Setting(self._order, matrix, clip)
            elif kind == _PATH:
                self._path(item, matrix, clip)
            elif kind == _FORM:
                inner = map(native.form_object, repeat(item), range(native.form_count(item)))
                self._walk(inner, self.matrix_of(item, matrix), clip)
            elif box := self._bounds(item, matrix, clip):
                self._picture(box, kind)

    def _picture(self, box: Box, kind: int) -> None:
        thin = min(box.x1 - box.x0, box.bottom - box.top) <= _THIN  # some printers draw rules as images
        if thin or kind == _SHADING:
            self.ink.fill(box)
        else:
            self.ink.drawings.append(box)
            self.has_picture = True
        self.backdrop.add(Paint(self._order, box, None))

    def _clip(self, item: int, matrix: Matrix, area: Box) -> Box:
        clip = native.object_clip(item)
        for path in range(native.clip_count(clip)):
            key = native.clip_segment(clip, path, 0)  # objects under one clip share its points
            if key not in self._clips:
                count = native.clip_length(clip, path)
                if count < 1:
                    continue
                segments = map(native.clip_segment, repeat(clip), repeat(path), range(count))
                self._clips[key] = _around(self._points(segments, matrix))
            area = common(area, self._clips[key])
        return area

    def _bounds(self, item: int, matrix: Matrix, clip: Box) -> Box | None:
        native.object_bounds(item, *self._four)
        return _within(mapped_box(self._floats.values[:4], matrix), clip)

    def _points(self, segments: Iterator[int], matrix: Matrix) -> list[Point]:
        a, b, c, d, e, f = matrix
        values, (at_x, at_y), points = self._floats.values, self._two, []
        for segment in segments:
            native.segment_point(segment, at_x, at_y)
            x, y = values[0], values[1]
            points.append((a * x + c * y + e, b * x + d * y + f))
        return points

    def _path(self, item: int, matrix: Matrix, clip: Box) -> None:
        native.path_mode(item, *self._channels[:2])
        filled, stroked = self._numbers.values[:2]
        fill = self.colour_of(item) if filled else None
        stroke = self.colour_of(item, stroke=True) if stroked else None
        count = native.path_length(item)
        if fill and not stroke and count <= 5:
            # Most rules are thin bars, whose bounds say all.
            box = self._bounds(item, matrix, clip)
            if box is None:
                return
            if box.x1 - box.x0 <= _THIN or box.bottom - box.top <= _THIN:
                if self._shows(fill, box):
                    self.ink.fill(box)
                    self._paint_strip(box, fill)
                return
        if fill or stroke:
            figures = list(self._figures(item, count, matrix))
            # Of several figures, one may be a hole in another.
            erases = fill == WHITE and len(figures) == 1 and not native.object_is_transparent(item)
            for points, curved in figures:
                self._figure(points, curved, fill, stroke, clip, erases)
        if stroke:
            self._paint_stroke(item, matrix, clip, stroke)

    def _paint_strip(self, box: Box, colour: Colour) -> None:
        """Gradients are drawn as strips side by side."""
        if colour != BLACK:
            self.backdrop.add(Paint(self._order, box, colour))

    def _paint_stroke(self, item: int, matrix: Matrix, clip: Box, colour: Colour) -> None:
        """A line may be wide enough to write on."""
        native.stroke_width(item, self._two[0])
        if (
            self._floats.values[0] > 2 * _THIN
            and colour != WHITE
            and (box := self._bounds(item, matrix, clip))
        ):
            self.backdrop.add(Paint(self._order, box, None))

    def _figures(self, item: int, count: int, matrix: Matrix) -> Iterator[tuple[list[Point], list[bool]]]:
        """Each stretch that the pen draws without lifting: its points, and which of them end a curve."""
        segments = list(map(native.path_segment, repeat(item), range(count)))
        kinds = list(map(native.segment_type, segments))
        points = self._points(iter(segments), self.matrix_of(item, matrix))
        starts = [index for index, kind in enumerate(kinds) if kind == _MOVE]
        for start, end in pairwise([*starts, count]):
            if end - start > 1:
                yield points[start:end], [kind == _CURVE for kind in kinds[start:end]]

    def _figure(
        self,
        points: list[Point],
        curved: list[bool],
        fill: Colour | None,
        stroke: Colour | None,
        clip: Box,
        erases: bool,
    ) -> None:
        box = _within(_around(points), clip)
        if box is None:
            return
        sides = [_around(pair) for pair, bent in zip(pairwise(points), curved[1:], strict=True) if not bent]
        straight = [side for side in sides if min(side.x1 - side.x0, side.bottom - side.top) <= 0.8]
        thin = min(box.x1 - box.x0, box.bottom - box.top) <= _THIN
        square = len(straight) == len(points) - 1
        seen_fill = fill is not None and self._shows(fill, box)
        seen_stroke = stroke is not None and self._shows(stroke, box)
        if fill and not thin:
            self.backdrop.add(Paint(self._order, box, fill, erases and square and len(points) <= 5))
        if thin and (seen_fill or (seen_stroke and square)):
            self.ink.fill(box)
            return
        if not square and (seen_fill or seen_stroke):
            self.ink.drawings.append(box)
        elif seen_fill and len(points) <= 6:
            self.ink.fill(box)
        # The level stretches of a chart's line are no rules, but the sides of a rounded frame are.
        if (seen_stroke and len(straight) == len(sides)) or (seen_fill and square and len(points) > 6):
            for side in straight:
                if part := _within(side, clip):
                    self.ink.line(*part)

    def _shows(self, colour: Colour, box: Box) -> bool:
        if colour == BLACK or min(colour) < 250:  # a shade is kept even on its like
            return True
        return self.backdrop.shows(colour, (box.x0 + box.x1) / 2, (box.top + box.bottom) / 2, self._order)


def _around(points: list[Point] | tuple[Point, Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _within(box: Box, clip: Box) -> Box | None:
    """The part of a box that the clip leaves. A line along its edge still shows by its width."""
    x0, top, x1, bottom = clip
    if x0 <= box[0] and top <= box[1] and box[2] <= x1 and box[3] <= bottom:
        return box
    part = common(box, Box(x0 - 0.5, top - 0.5, x1 + 0.5, bottom + 0.5))
    return part if part.x0 <= part.x1 and part.top <= part.bottom else None
