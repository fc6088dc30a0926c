"""The device context that the records draw on: its coordinates, tools and clip."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from loader.extractors.emf.fonts import Font, read_font
from loader.extractors.emf.records import Record
from loader.extractors.emf.space import SPACE_RECORDS, Device, Matrix, Point, Space, hull
from loader.records.grid import Box, common

BLACK, WHITE = 0, 0xFFFFFF
MIXED = -1  # the colour of a pattern or a picture
_STOCK = 0x80000000
_NULL_PEN, _NULL_BRUSH = 5, 1
_COPY_PEN = 13
_AND, _OR, _XOR, _COPY = 1, 2, 3, 5


class Pen(NamedTuple):
    colour: int | None  # None draws nothing


class Brush(NamedTuple):
    colour: int | None


Tool = Pen | Brush | Font
_STOCK_TOOLS: dict[int, Tool] = {
    **dict(enumerate(map(Brush, (WHITE, 0xC0C0C0, 0x808080, 0x404040, BLACK, None)))),
    **dict(enumerate(map(Pen, (WHITE, BLACK, None)), 6)),
    **dict.fromkeys((10, 11, 16), Font(fixed=True)),
    **dict.fromkeys((12, 13, 14, 17), Font()),
    18: Brush(WHITE),
    19: Pen(BLACK),
}


@dataclass(slots=True)
class State:
    """What SaveDC saves."""

    space: Space
    to_page: Matrix
    clip: Box
    outer_clip: Box  # which no later region widens
    pen: Pen
    brush: Brush
    font: Font
    colour: int = BLACK  # of text
    background: int = WHITE
    opaque: bool = True  # text comes with its background
    blends: bool = False  # shapes are mixed with what lies under them, as a highlight is
    align: int = 0
    position: Point = (0, 0)  # logical

    def corners(self, left: float, top: float, right: float, bottom: float) -> list[Point]:
        return [
            self.to_page.point(*at) for at in ((left, top), (right, top), (right, bottom), (left, bottom))
        ]

    def combine_clip(self, box: Box, mode: int) -> None:
        """A clip is kept as the rectangle around it, so it hides no more than the true one."""
        if mode in (_OR, _XOR):
            box = hull([box[:2], box[2:], self.clip[:2], self.clip[2:]])
        if mode in (_AND, _OR, _XOR, _COPY):
            self.clip = common(box, self.clip if mode == _AND else self.outer_clip)


_EVERYWHERE = Box(-1e9, -1e9, 1e9, 1e9)


@dataclass(slots=True)
class DeviceContext:
    state: State
    saved: list[State] = field(default_factory=list)
    tools: dict[int, Tool] = field(default_factory=dict)

    @classmethod
    def of(cls, device: Device) -> "DeviceContext":
        tools = Pen(BLACK), Brush(WHITE), Font()
        return cls(State(Space(device.to_page), device.to_page, _EVERYWHERE, _EVERYWHERE, *tools))

    def tool(self, handle: int) -> Tool | None:
        return _STOCK_TOOLS.get(handle - _STOCK) if handle & _STOCK else self.tools.get(handle)

    def play(self, record: Record) -> None:
        """Records that change nothing of this are passed over."""
        state = self.state
        match record.kind:
            case kind if kind in SPACE_RECORDS:
                state.space = state.space.after(record)
                state.to_page = state.space.to_page
            case 18:  # SETBKMODE
                state.opaque = record.number() == 2
            case 20:  # SETROP2
                state.blends = record.number() != _COPY_PEN
            case 22:  # SETTEXTALIGN
                state.align = record.number()
            case 24:  # SETTEXTCOLOR
                state.colour = _colour(record, 8)
            case 25:  # SETBKCOLOR
                state.background = _colour(record, 8)
            case 33:  # SAVEDC
                self.saved.append(replace(state))
            case 34:  # RESTOREDC
                self._restore(*record.read("i"))
            case 37:  # SELECTOBJECT
                self._select(self.tool(record.number()))
            case 40:  # DELETEOBJECT
                self.tools.pop(record.number(), None)
            case 26 | 28 | 30 | 75:
                _clip(state, record)
            case _ if (tool := _created(record)) is not None:
                self.tools[record.number()] = tool

    def _restore(self, level: int) -> None:
        index = len(self.saved) + level if level < 0 else level - 1
        if 0 <= index < len(self.saved):
            self.state = self.saved[index]
            del self.saved[index:]

    def _select(self, tool: Tool | None) -> None:
        if isinstance(tool, Pen):
            self.state.pen = tool
        elif isinstance(tool, Brush):
            self.state.brush = tool
        elif isinstance(tool, Font):
            self.state.font = tool


def _created(record: Record) -> Tool | None:
    match record.kind:
        case 38:  # CREATEPEN
            return Pen(None if record.number(12) & 15 == _NULL_PEN else _colour(record, 24))
        case 95:  # EXTCREATEPEN
            is_null = record.number(28) & 15 == _NULL_PEN or record.number(36) == _NULL_BRUSH
            return Pen(None if is_null else _colour(record, 40))
        case 39:  # CREATEBRUSHINDIRECT
            return Brush({0: _colour(record, 16), _NULL_BRUSH: None}.get(record.number(12), MIXED))
        case 93 | 94:  # CREATEMONOBRUSH, CREATEDIBPATTERNBRUSHPT
            return Brush(MIXED)
        case 82:  # EXTCREATEFONTINDIRECTW
            return read_font(record)
    return None


def _colour(record: Record, at: int) -> int:
    return record.number(at) & WHITE


def _clip(state: State, record: Record) -> None:
    match record.kind:
        case 26:  # OFFSETCLIPRGN
            x, y = state.to_page.vector(*record.read("2i"))
            state.clip = Box(state.clip.x0 + x, state.clip.top + y, state.clip.x1 + x, state.clip.bottom + y)
        case 28:  # SETMETARGN
            state.outer_clip = state.clip
        case 30:  # INTERSECTCLIPRECT
            state.combine_clip(hull(state.corners(*record.read("4i"))), _AND)
        case 75 if record.number():  # EXTSELECTCLIPRGN, in the device's units
            left, top, right, bottom = record.read("4i", 32)
            device = state.space.device
            state.combine_clip(
                hull([device.point(left, top), device.point(right, bottom)]), record.number(12)
            )
        case 75:
            state.clip = state.outer_clip
