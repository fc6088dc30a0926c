"""Lines, polygons, paths and block transfers, as strokes and fills of the canvas."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from loader.extractors.emf.canvas import Canvas
from loader.extractors.emf.context import BLACK, MIXED, WHITE, Brush, DeviceContext, State
from loader.extractors.emf.records import Record
from loader.extractors.emf.space import Point, hull

_SHORT = {85: 2, 86: 3, 87: 4, 88: 5, 89: 6, 90: 7, 91: 8, 92: 56}  # the 16-bit forms of these records
_ROUND = {42: True, 45: False, 46: True, 47: True, 55: False}  # ellipses and arcs: whether closed
_BLACKNESS, _WHITENESS, _NO_OPERATION, _COPY_BRUSH = 0x00, 0xFF, 0xAA, 0xF0
_CLOSE, _CURVE, _MOVE = 1, 4, 6  # of POLYDRAW
_LEVEL = 0.5  # points


@dataclass(slots=True)
class Polyline:
    points: list[Point]  # on the page
    closed: bool = False
    curved: bool = False


@dataclass(slots=True)
class Shapes:
    context: DeviceContext
    canvas: Canvas
    path: list[Polyline] = field(default_factory=list)
    recording: bool = False  # between BEGINPATH and ENDPATH

    def play(self, record: Record) -> bool:
        """Draws the record's shape, and returns whether it had one."""
        state = self.context.state
        match kind := _SHORT.get(record.kind, record.kind):
            case 27:  # MOVETOEX
                state.position = record.read("2i")
            case 54:  # LINETO
                self._go_on([record.read("2i")], curved=False)
            case 5 | 6:  # POLYBEZIERTO, POLYLINETO
                self._go_on(_points(record, record.number(24), 28), curved=kind == 5)
            case 2 | 3 | 4 | 7 | 8:  # POLYBEZIER, POLYGON, POLYLINE, POLYPOLYLINE, POLYPOLYGON
                for run in _runs(record, many=kind > 4):
                    points = [state.to_page.point(*at) for at in run]
                    self._add(Polyline(points, kind in (3, 8), kind == 2), is_alone=kind <= 4)
            case 56:
                self._poly_draw(record)
            case 43 | 44:  # RECTANGLE, ROUNDRECT
                self._add(Polyline(state.corners(*record.read("4i")), closed=True))
            case _ if kind in _ROUND:
                self._add(Polyline(state.corners(*record.read("4i")), _ROUND[kind], curved=True))
            case 59 | 60 | 61 | 62 | 63 | 64 | 67 | 68:
                self._path(record)
            case 71 | 74:  # FILLRGN, PAINTRGN
                brush = self.context.tool(record.number(28)) if kind == 71 else state.brush
                if isinstance(brush, Brush):
                    self._region(record, 32 if kind == 71 else 28, brush)
            case 76 | 77 | 78 | 80 | 81 | 114 | 116:
                _transfer(record, state, self.canvas)
            case 118:  # GRADIENTFILL, by its vertices
                vertices = (record.read("2i", 36 + 16 * n) for n in range(record.number(24)))
                if corners := [state.to_page.point(*at) for at in vertices]:
                    self.canvas.fill(hull(corners), MIXED, state.clip)
            case _:
                return False
        return True

    def _go_on(self, points: list[Point], curved: bool) -> None:
        state = self.context.state
        start, *rest = (state.to_page.point(*at) for at in (state.position, *points))
        last = self.path[-1] if self.recording and self.path else None
        if last and not last.closed and last.points[-1] == start:
            last.points += rest
            last.curved |= curved
        else:
            self._add(Polyline([start, *rest], curved=curved))
        state.position = points[-1] if points else state.position

    def _poly_draw(self, record: Record) -> None:
        state, count = self.context.state, record.number(24)
        kinds = record.take(28 + count * (4 if record.kind in _SHORT else 8), count)
        start = state.position
        for point, kind in zip(_points(record, count, 28), kinds, strict=True):
            if kind == _MOVE:
                start = state.position = point
            else:
                self._go_on([point, start] if kind & _CLOSE else [point], curved=bool(kind & _CURVE))

    def _add(self, figure: Polyline, is_alone: bool = True) -> None:
        if not figure.points:
            return
        if self.recording:
            self.path.append(figure)
        else:
            self._paint(figure, fill=figure.closed, stroke=True, is_alone=is_alone)

    def _path(self, record: Record) -> None:
        match record.kind:
            case 59 | 68:  # BEGINPATH, ABORTPATH
                self.path, self.recording = [], record.kind == 59
            case 60:  # ENDPATH
                self.recording = False
            case 61 if self.path:  # CLOSEFIGURE
                self.path[-1].closed = True
            case 62 | 63 | 64:  # FILLPATH, STROKEANDFILLPATH, STROKEPATH
                for figure in self.path:
                    figure.closed |= record.kind != 64
                    self._paint(figure, record.kind != 64, record.kind != 62, len(self.path) == 1)
                self.path = []
            case 67 if self.path:  # SELECTCLIPPATH
                box = hull(point for figure in self.path for point in figure.points)
                self.context.state.combine_clip(box, record.number())
                self.path = []

    def _paint(self, figure: Polyline, fill: bool, stroke: bool, is_alone: bool) -> None:
        """One of several figures may be a hole in another, and so covers nothing for certain."""
        state, box = self.context.state, hull(figure.points)
        brush, pen = state.brush.colour if fill else None, state.pen.colour if stroke else None
        edges = list(pairwise(figure.points + figure.points[: figure.closed]))
        is_square = all(min(abs(x1 - x0), abs(y1 - y0)) < _LEVEL for (x0, y0), (x1, y1) in edges)
        is_thin = min(box.x1 - box.x0, box.bottom - box.top) < 4 * _LEVEL  # a border with mitred ends
        if figure.curved or (brush is not None and not (is_square or is_thin)):
            if brush is not None or pen is not None:
                self.canvas.drawing(box, brush is not None, state.clip)
            return
        self.canvas.fill(box, brush, state.clip)
        if is_alone and brush not in (None, MIXED) and len(figure.points) <= 5 and not state.blends:
            self.canvas.erase(box, state.clip)
        if not (is_thin and brush is not None and brush == pen):
            for start, end in edges:
                self.canvas.line(start, end, pen, state.clip)

    def _region(self, record: Record, at: int, brush: Brush) -> None:
        state = self.context.state
        sides = record.array("i", 4 * record.number(at + 8), at + 32)
        for first in range(0, len(sides), 4):
            self.canvas.fill(hull(state.corners(*sides[first : first + 4])), brush.colour, state.clip)


def _points(record: Record, count: int, at: int) -> list[Point]:
    numbers = record.array("h" if record.kind in _SHORT else "i", 2 * count, at)
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def _runs(record: Record, many: bool) -> Iterator[list[Point]]:
    if not many:
        yield _points(record, record.number(24), 28)
        return
    counts = record.array("I", record.number(24), 32)
    points, done = _points(record, sum(counts), 32 + 4 * len(counts)), 0
    for count in counts:
        yield points[done : done + count]
        done += count


def _transfer(record: Record, state: State, canvas: Canvas) -> None:
    """With no bitmap this is PatBlt, with which Word and Excel draw borders and shading."""
    x, y = record.read("2i", 24)
    width, height = record.read("2i", {80: 40, 81: 72}.get(record.kind, 32))
    box = hull(state.corners(x, y, x + width, y + height))
    operation = record.number(68 if record.kind == 81 else 40) >> 16 & 0xFF
    if record.kind in (76, 77, 81) and not record.number(60 if record.kind == 81 else 96):
        if operation != _NO_OPERATION and width and height:
            colour = {_BLACKNESS: BLACK, _WHITENESS: WHITE}.get(operation, state.brush.colour)
            canvas.fill(box, colour, state.clip)
            if operation in (_BLACKNESS, _WHITENESS, _COPY_BRUSH) and colour not in (None, MIXED):
                canvas.erase(box, state.clip)
    elif min(box.x1 - box.x0, box.bottom - box.top) < 4 * _LEVEL:  # a dotted border
        canvas.fill(box, MIXED, state.clip)
    else:
        canvas.drawing(box, True, state.clip)
