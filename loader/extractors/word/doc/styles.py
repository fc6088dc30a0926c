"""The formatting of a Word 97 file. Each property is a two-byte code and an operand: a "sprm" in [MS-DOC]."""

from collections.abc import Iterator
from struct import unpack_from
from typing import NamedTuple

from loader.extractors.flowing.model import FlowCell, Look, Merge, Properties
from loader.extractors.symbols import symbol
from loader.extractors.word.doc.file import DocFile, Part, number
from loader.extractors.word.numbering import KINDS, Level, Listing, Numbering

_OPERAND_SIZES = (1, 1, 2, 4, 2, 2, 0, 3)  # by the code's top three bits; 0 if the operand tells
_TOGGLES = {0x0835: "bold", 0x0836: "italic", 0x083B: "caps", 0x083C: "hidden", 0x0800: "deleted"}
_SIGNED = {0x840F: "left", 0x845E: "left", 0x8411: "first", 0x8460: "first", 0x460B: "list_id"}
_HALF_POINTS = {0x4A43: "size", 0x4845: "position"}
_ALIGNS = (0x2403, 0x2461)
_SCRIPT, _FONT, _SYMBOL, _RUN_STYLE, _OUTLINE, _LIST_LEVEL = 0x2A48, 0x4A4F, 0x6A09, 0x4A30, 0x2640, 0x260A
_IN_TABLE, _DEPTH, _ROW_END, _INNER_CELL_END, _INNER_ROW_END = 0x2416, 0x6649, 0x2417, 0x244B, 0x244C
_CELLS, _MERGE_DOWN, _TABS, _STORED_APART = 0xD608, 0xD62B, 0xC615, 0x6646
_PICTURE, _IS_FORM_DATA = 0x6A03, 0x0806
_AS_STYLE, _AGAINST_STYLE = 0x80, 0x81
_DOWN: dict[int, Merge] = {1: "up", 2: "first", 3: "first"}


class Ending(NamedTuple):
    """What the mark at the end of a paragraph says."""

    look: Look
    depth: int
    ends_inner_cell: bool
    row: list[FlowCell] | None  # the shapes of the cells, if it ends a row


def _each(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at + 2 < len(data):
        code = number(data, at)
        at += 2
        if not (size := _OPERAND_SIZES[code >> 13]):
            size, at = (max(0, number(data, at) - 1), at + 2) if code == _CELLS else (data[at], at + 1)
            if code == _TABS and size == 255:
                size = 1 + 4 * number(data, at, 1)
                size += 1 + 3 * number(data, at + size, 1)
        if 0 < size <= len(data) - at:
            yield code, data[at : at + size]
        at += size


def picture_key(stored: bytes) -> int | None:
    """Where a run's picture is in the data stream, or the number of its embedded object."""
    operands = dict(_each(stored))
    is_picture = _PICTURE in operands and not number(operands.get(_IS_FORM_DATA, b""))
    return number(operands[_PICTURE], 0, 4) if is_picture else None


class Styles:
    def __init__(self, file: DocFile) -> None:
        self._data = file.data
        self._fonts = dict(enumerate(_fonts(file.part(Part.FONTS))))
        sheet = file.part(Part.STYLES)
        self._stored = dict(_styles(sheet))
        self._plain = Look(font=self._fonts.get(number(sheet, 14), ""))
        self._endings: dict[bytes, Ending] = {}
        self._runs: dict[tuple[bytes, Look], tuple[Look, str]] = {}
        self.numbering = Numbering(_Lists(file, self).read())

    def ending(self, stored: bytes) -> Ending:
        if stored not in self._endings:
            direct = stored[2:]
            if number(direct) == _STORED_APART:  # too long for its page, as a wide row's cells are
                at = number(direct, 2, 4)
                direct = self._data[at + 2 : at + 2 + number(self._data, at)]
            styled, own = self._styled(number(stored), self._plain), self.properties(direct, self._plain)
            listed = self.numbering.indents(styled._asdict() | own) if "list_id" in own else {}
            flags = {code: number(operand, 0, 4) for code, operand in _each(direct)}
            self._endings[stored] = Ending(
                styled._replace(**(listed | own)),
                flags.get(_DEPTH) or flags.get(_IN_TABLE, 0),
                bool(flags.get(_INNER_CELL_END)),
                _shapes(direct) if flags.get(_ROW_END) or flags.get(_INNER_ROW_END) else None,
            )
        return self._endings[stored]

    def run(self, stored: bytes, paragraph: Look) -> tuple[Look, str]:
        """The run's look, and the symbol that stands for each of its characters, if any."""
        key = stored, paragraph
        if key not in self._runs:
            operands, sign = dict(_each(stored)), ""
            look = (
                self._styled(number(operands[_RUN_STYLE]), paragraph) if _RUN_STYLE in operands else paragraph
            )
            look = look._replace(**self.properties(stored, look))
            if operand := operands.get(_SYMBOL):
                sign = symbol(number(operand, 2), self._fonts.get(number(operand), ""))
                look = look._replace(font="", caps=False)
            self._runs[key] = look, sign
        return self._runs[key]

    def properties(self, stored: bytes, styled: Look) -> Properties:
        found: Properties = {}
        for code, operand in _each(stored):
            if name := _TOGGLES.get(code):
                relative = {_AS_STYLE: getattr(styled, name), _AGAINST_STYLE: not getattr(styled, name)}
                found[name] = relative.get(operand[0], bool(operand[0]))
            elif name := _SIGNED.get(code):
                found[name] = number(operand, signed=True)
            elif name := _HALF_POINTS.get(code):
                found[name] = number(operand, signed=True) / 2
            elif code in _ALIGNS:
                found["align"] = {1: "center", 2: "right"}.get(operand[0], "left")
            elif code == _SCRIPT:
                found["superscript"] = operand[0] == 1
            elif code == _FONT:
                found["font"] = self._fonts.get(number(operand), "")
            elif code == _OUTLINE:
                found["level"] = (operand[0] + 1) % 10
            elif code == _LIST_LEVEL:
                found["list_level"] = operand[0]
        return found

    def _styled(self, index: int, look: Look) -> Look:
        chain: list[int] = []
        while index in self._stored and index not in chain:
            chain.append(index)
            index = self._stored[index][0]
        for index in reversed(chain):
            look = look._replace(**self.properties(self._stored[index][1], look))
        return look


def _shapes(stored: bytes) -> list[FlowCell]:
    shapes: list[FlowCell] = []
    for code, operand in _each(stored):
        if code == _CELLS:
            count = operand[0]
            edges = unpack_from(f"<{count + 1}h", operand, 1)
            flags = (number(operand, 3 + 2 * count + 20 * index) for index in range(count))
            merges: list[Merge] = ["left" if f & 3 == 2 else _DOWN.get(f >> 5 & 3, "") for f in flags]
            shapes = [
                FlowCell((), edges[index], edges[index + 1], merge) for index, merge in enumerate(merges)
            ]
        elif code == _MERGE_DOWN and operand[0] < len(shapes):
            shapes[operand[0]] = shapes[operand[0]]._replace(merge=_DOWN.get(number(operand, 1, 1), ""))
    return shapes


def _fonts(data: bytes) -> Iterator[str]:
    at = 4
    while at < len(data):
        yield data[at + 40 : at + 1 + data[at]].decode("utf-16-le", "replace").partition("\0")[0]
        at += 1 + data[at]


def _styles(sheet: bytes) -> Iterator[tuple[int, tuple[int, bytes]]]:
    """Paragraph and character styles by number: the style each is based on, and its properties."""
    at, name_at = 2 + number(sheet), number(sheet, 4)
    for index in range(number(sheet, 2)):
        style = sheet[at + 2 : at + 2 + number(sheet, at)]
        at += 2 + len(style) + len(style) % 2
        base, kind = divmod(number(style, 2), 16)
        start = name_at + 4 + 2 * number(style, name_at)
        first = style[start + 2 : start + 2 + number(style, start)]
        if kind == 1:  # its own number and paragraph properties, then character properties
            start += 2 + len(first) + len(first) % 2
            built_in = number(style) & 0xFFF
            heading = _OUTLINE.to_bytes(2, "little") + bytes([built_in - 1]) if 1 <= built_in <= 9 else b""
            yield index, (base, heading + style[start + 2 : start + 2 + number(style, start)] + first[2:])
        elif kind == 2:
            yield index, (base, first)


class _Lists:
    def __init__(self, file: DocFile, styles: Styles) -> None:
        self._file, self._styles = file, styles
        self._at = 0

    def read(self) -> dict[int, Listing]:
        if not self._file.part(Part.LISTS) or not self._file.part(Part.LIST_USES):
            return {}
        self._at = self._file.offset(Part.LISTS)
        heads = [self._take(28) for _ in range(number(self._take(2)))]
        defined = {h[:4]: {depth: self._level() for depth in range(1 if h[26] & 1 else 9)} for h in heads}
        self._at = self._file.offset(Part.LIST_USES)
        uses = [self._take(16) for _ in range(number(self._take(4)))]
        return {key: self._use(use, dict(defined.get(use[:4], {}))) for key, use in enumerate(uses, 1)}

    def _use(self, use: bytes, levels: dict[int, Level]) -> Listing:
        restarts = set()
        self._take(4)
        for _ in range(use[12]):
            start, flags = unpack_from("<iI", self._take(8))
            depth, restarted, reformatted = flags & 15, flags & 16, flags & 32
            if reformatted:
                levels[depth] = self._level()
            elif restarted and depth in levels:
                levels[depth] = levels[depth]._replace(start=start)
            if restarted:
                restarts.add(depth)
        return Listing(use[:4], levels, frozenset(restarts))

    def _level(self) -> Level:
        head = self._take(28)
        found = self._styles.properties(self._take(head[25]), Look())
        self._take(head[24])
        text = self._take(2 * number(self._take(2))).decode("utf-16-le", "replace")
        template = text.translate({depth: f"%{depth + 1}" for depth in range(9)})
        indents: Properties = {key: found[key] for key in ("left", "first") if key in found}
        return Level(template, KINDS.get(head[4], "decimal"), number(head, 0, 4), indents)

    def _take(self, size: int) -> bytes:
        self._at += size
        if self._at > len(self._file.table):
            raise IndexError("the lists run past the end of their stream")
        return self._file.table[self._at - size : self._at]
