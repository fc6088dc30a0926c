"""From a metafile's logical coordinates, through those of its device, to points on the page."""

from collections.abc import Iterable
from typing import NamedTuple

from loader.extractors.emf.records import Record
from loader.records.grid import Box

Point = tuple[float, float]

POINTS_PER_MM = 72 / 25.4
_TEXT, _ISOTROPIC, _ANISOTROPIC = 1, 7, 8
_UNIT_MM = {2: 0.1, 3: 0.01, 4: 0.254, 5: 0.0254, 6: 25.4 / 1440}  # the map modes whose y grows upwards


class Matrix(NamedTuple):
    a: float = 1.0
    b: float = 0.0
    c: float = 0.0
    d: float = 1.0
    e: float = 0.0
    f: float = 0.0

    def vector(self, x: float, y: float) -> Point:
        return self.a * x + self.c * y, self.b * x + self.d * y

    def point(self, x: float, y: float) -> Point:
        return self.a * x + self.c * y + self.e, self.b * x + self.d * y + self.f

    def then(self, other: "Matrix") -> "Matrix":
        return Matrix(
            *other.vector(self.a, self.b), *other.vector(self.c, self.d), *other.point(self.e, self.f)
        )


class Device(NamedTuple):
    to_page: Matrix
    page: Box


def read_device(header: Record) -> Device:
    left, top, right, bottom = (side * POINTS_PER_MM / 100 for side in header.read("4i", 24))
    pixels, millimetres = header.read("2i", 72), header.read("2i", 80)
    if min(*pixels, *millimetres) <= 0:
        raise header.fault("gives its device no size")
    # A later form of the header is more exact. The description or the pixel format may stand in its place.
    if len(header.data) >= 108 and not any(0 < header.number(at) < 108 for at in (64, 92)):
        exact = tuple(size / 1000 for size in header.read("2i", 100))
        if all(size > 0 and abs(size - rough) < 2 for size, rough in zip(exact, millimetres, strict=True)):
            millimetres = exact
    across, down = (POINTS_PER_MM * size / count for size, count in zip(millimetres, pixels, strict=True))
    if right <= left or bottom <= top:  # no frame: the picture is as large as the device
        left, top, right, bottom = 0, 0, across * pixels[0], down * pixels[1]
    return Device(Matrix(across, 0, 0, down, -left, -top), Box(0, 0, right - left, bottom - top))


class Space(NamedTuple):
    device: Matrix
    world: Matrix = Matrix()
    mode: int = _TEXT
    window_origin: Point = (0, 0)
    window: Point = (1, 1)
    viewport_origin: Point = (0, 0)
    viewport: Point = (1, 1)

    @property
    def to_page(self) -> Matrix:
        across, down = self.viewport[0] / self.window[0], self.viewport[1] / self.window[1]
        if self.mode == _ISOTROPIC and across and down:
            wide, high = abs(across * self.device.a), abs(down * self.device.d)
            across, down = across * min(high / wide, 1), down * min(wide / high, 1)
        (x, y), (left, top) = self.window_origin, self.viewport_origin
        return self.world.then(Matrix(across, 0, 0, down, left - x * across, top - y * down)).then(
            self.device
        )

    def after(self, record: Record) -> "Space":
        """`record` is one of SPACE_RECORDS."""
        match SPACE_RECORDS[record.kind]:
            case "mode":
                return self._in_mode(record.number())
            case "window_origin":
                return self._replace(window_origin=record.read("2i"))
            case "viewport_origin":
                return self._replace(viewport_origin=record.read("2i"))
            case "window" | "viewport" as name:
                return self._with_extent(name, *record.read("2i"))
            case "scale_window" | "scale_viewport" as name:
                x_times, x_over, y_times, y_over = record.read("4i")
                x, y = self.window if name == "scale_window" else self.viewport
                scaled = (x * x_times / x_over, y * y_times / y_over) if x_over and y_over else (x, y)
                return self._with_extent(name.removeprefix("scale_"), *scaled)
            case "world":
                return self._replace(world=Matrix(*record.read("6f")))
        given = Matrix(*record.read("6f"))
        ways = {1: Matrix(), 2: given.then(self.world), 3: self.world.then(given), 4: given}
        return self._replace(world=ways.get(record.number(32), self.world))

    def _in_mode(self, mode: int) -> "Space":
        if mode == _TEXT:
            return self._replace(mode=mode, window=(1, 1), viewport=(1, 1))
        if mode in (_ANISOTROPIC, self.mode) or not (mode in _UNIT_MM or mode == _ISOTROPIC):
            return self._replace(mode=mode)
        unit = _UNIT_MM.get(mode, 0.1) * POINTS_PER_MM
        return self._replace(mode=mode, window=(1, 1), viewport=(unit / self.device.a, -unit / self.device.d))

    def _with_extent(self, name: str, x: float, y: float) -> "Space":
        if self.mode not in (_ISOTROPIC, _ANISOTROPIC) or not (x and y):
            return self
        return self._replace(window=(x, y)) if name == "window" else self._replace(viewport=(x, y))


SPACE_RECORDS = {
    9: "window",
    10: "window_origin",
    11: "viewport",
    12: "viewport_origin",
    17: "mode",
    31: "scale_viewport",
    32: "scale_window",
    35: "world",
    36: "modify_world",
}


def hull(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def holds(box: Box, point: Point) -> bool:
    return box.x0 <= point[0] <= box.x1 and box.top <= point[1] <= box.bottom
