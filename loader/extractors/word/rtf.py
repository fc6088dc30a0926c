"""RTF. It repeats styles and list numbers wherever they apply, so their definitions are skipped."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from loader.decoding import detect_encoding
from loader.extractors.flowing.body import grids_of
from loader.extractors.flowing.cells import displayed
from loader.extractors.flowing.model import (
    Block,
    FlowCell,
    FlowNote,
    Look,
    Merge,
    Paragraph,
    Properties,
    whole_characters,
)
from loader.extractors.source import Source, damaged, too_deep
from loader.extractors.word.embedded import embed
from loader.extractors.word.fields import Fields
from loader.extractors.word.story import Story
from loader.limits import Limits
from loader.records.grid import Grid

OPEN, CLOSE, TEXT = "{", "}", ""
_DEEPEST_GROUP = 10_000  # each open group keeps a copy of the formatting

_TOKEN = re.compile(
    r"(?:\\(\*)\s*)?\\([a-zA-Z]+)(-?\d{1,10})? ?|([{}])|((?:[^\\{}]+|\\'[0-9a-fA-F]{2}|\\[\\{}])++)|\\(.)",
    re.DOTALL,
)
_ESCAPE = re.compile(r"\\'([0-9a-fA-F]{2})|\\([\\{}])|[\r\n]")
_CODE_PAGES = {128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258, 177: 1255}
_CODE_PAGES |= {178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250, 2: 28591}


def tokens(data: bytes) -> Iterator[tuple[str, int | None, str]]:
    """A brace or a control word, its number, and "*" if it is starred; or TEXT, None and Latin-1 text."""
    text, at, depth = data.decode("latin-1"), data.index(b"{"), 0
    while match := _TOKEN.match(text, at):
        star, word, number, brace, plain, sign = match.groups()
        at = match.end()
        if word == "bin":
            at += max(0, int(number or 0))
        elif word:
            yield word, int(number) if number else None, star
        elif brace:
            depth += 1 if brace == OPEN else -1
            if depth > _DEEPEST_GROUP:
                raise too_deep()
            if not depth:
                return
            yield brace, None, ""
        elif sign:
            yield "par" if sign in "\r\n" else sign, None, ""
        elif plain := _ESCAPE.sub(_unescaped, plain):
            yield TEXT, None, plain
    raise damaged("it ends inside a group")


def _unescaped(match: re.Match[str]) -> str:
    return chr(int(match[1], 16)) if match[1] else match[2] or ""


def code_page(number: int | None) -> str:
    try:
        return codecs.lookup("latin-1" if number == _CODE_PAGES[2] else f"cp{number}").name
    except LookupError:
        return ""


def charset_page(charset: int | None) -> str:
    return code_page(_CODE_PAGES.get(charset or 0))


# Some programs write Cyrillic under a western font: its letters and №, unless within a Latin word.
_CYRILLIC_BYTE = re.compile(rb"(?<![A-Za-z])[\xa8\xb8\xb9\xc0-\xff](?![A-Za-z])")
_PLAIN: Properties = dict.fromkeys(("bold", "italic", "caps", "hidden", "deleted", "superscript"), False)
_PLAIN |= {"position": 0.0, "size": 12.0, "font": None}
_PARD: Properties = {"left": 0, "first": 0, "align": "", "level": 0, "depth": 0}
_SWITCHES = {"b": "bold", "i": "italic", "caps": "caps", "v": "hidden", "deleted": "deleted"}
_SWITCHES |= {"super": "superscript"}
_NUMBERS = {"li": "left", "lin": "left", "fi": "first", "itap": "depth", "f": "font", "uc": "substitutes"}
_HALF_POINTS = {"fs": ("size", 0.5), "up": ("position", 0.5), "dn": ("position", -0.5)}
_SETTINGS: dict[str, Properties] = {
    "plain": _PLAIN,
    "pard": _PARD,
    **{word: {"superscript": False} for word in ("sub", "nosupersub")},
    **{word: {"align": ""} for word in ("ql", "qj", "qd")},
    "qc": {"align": "center"},
    "qr": {"align": "right"},
    "fonttbl": {"into": "fonts"},
    **{word: {"into": "label"} for word in ("listtext", "pntext")},
    "nesttableprops": {"inner": True},
    **{word: {} for word in ("shpinst", "shppict")},
    "sp": {"into": "nothing"},  # a property of a shape, which may be its picture
    "objclass": {"into": "program"},
    "objdata": {"into": "content"},
}
_SIGNS = {"tab": "\t", "line": "\n", "page": "\f", "~": "\xa0", "_": "-", "emdash": "—", "endash": "–"}
_SIGNS |= {"bullet": "•", "lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”"}
_SIGNS |= {"emspace": " ", "enspace": " ", "qmspace": " "}
_MERGES: dict[str, Merge] = {"clvmgf": "first", "clvmrg": "up", "clmrg": "left"}
_SKIPPED = {
    "colortbl",
    "stylesheet",
    "info",
    "nonshppict",
    "nonesttables",
    "shprslt",
    "pn",
    "xe",
    "tc",
    "txe",
}
_SKIPPED |= {"listtable", "listoverridetable", "annotation", "revtbl"}
_SKIPPED |= {part + side for part in ("header", "footer") for side in ("", "l", "r", "f")}
_GROUPS = frozenset({"field", "fldinst", "footnote", "shptxt", "pict", "object"})
_OLE = b"\xd0\xcf\x11\xe0"


def read(source: Source) -> Iterator[Grid]:
    return grids_of(blocks_of(source), source.limits)


def blocks_of(source: Source) -> list[Block]:
    return _Reader(source.limits).read(source.data)


def _from_hex(text: str) -> bytes:
    try:
        return bytes.fromhex("".join(text.split()))
    except ValueError:
        return b""


@dataclass(slots=True)
class _Row:
    edge: float = 0.0
    merge: Merge = ""
    shapes: list[FlowCell] = field(default_factory=list)


@dataclass(slots=True)
class _Text:
    """The main text, a note or a text box, as far as it has been read."""

    story: Story = field(default_factory=Story)
    paragraph: Paragraph = field(default_factory=Paragraph)
    fields: Fields = field(default_factory=Fields)
    rows: list[_Row] = field(default_factory=lambda: [_Row(), _Row()])  # an outer and a nested one
    label: str = ""


class _Reader:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._embedded: dict[str, list[str]] = {}  # the picture, program and content of the open object
        self._state: Properties = _PLAIN | _PARD | {"into": "text", "inner": False, "substitutes": 1}
        self._outer: list[Properties] = []
        self._endings: dict[int, str] = {}  # the word that began a group, by the group's depth
        self._texts = [_Text()]
        self._looks: dict[tuple[object, ...], Look] = {}
        self._font_names: dict[int, str] = {}
        self._font_pages: dict[int, str] = {}
        self._western: set[int] = set()  # fonts
        self._page, self._usual_font, self._note_count = "", 0, 0
        self._to_skip, self._half = 0, ""  # after a Unicode character: its substitutes; a leading surrogate

    def read(self, data: bytes) -> list[Block]:
        skipped = 0  # how deep inside a group that is not read
        for word, number, text in tokens(data):
            if skipped:
                skipped += (word == OPEN) - (word == CLOSE)
                if not skipped:
                    self._close()
            elif word == OPEN:
                self._outer.append(self._state.copy())
            elif word == CLOSE:
                self._close()
            elif word == TEXT:
                self._bytes(text)
            elif word in _SKIPPED or (text and word not in _SETTINGS and word not in _GROUPS):
                skipped = 1
            else:
                self._word(word, number)
        return self._finished()

    def _word(self, word: str, number: int | None) -> None:
        state = self._state
        if word in _SETTINGS:
            state.update(_SETTINGS[word])
        elif word in _SWITCHES:
            state[_SWITCHES[word]] = number != 0
        elif word in _NUMBERS:
            state[_NUMBERS[word]] = number or 0
        elif word in _HALF_POINTS:
            name, scale = _HALF_POINTS[word]
            state[name] = scale * (6 if number is None else number)
        elif word in _SIGNS:
            self._add(_SIGNS[word])
        elif word == "u":
            self._unicode((number or 0) & 0xFFFF)
        elif word == "intbl":
            state["depth"] = state["depth"] or 1
        elif word == "outlinelevel":
            state["level"] = ((number or 0) + 1) % 10
        elif word in _GROUPS:
            self._open(word)
        elif word in ("par", "sect", "cell", "nestcell", "row", "nestrow", "fldrslt"):
            self._end(word)
        elif word in ("trowd", "trleft", "cellx") or word in _MERGES:
            self._define_row(word, number or 0)
        elif word == "ansicpg":
            self._page = code_page(number)
        elif word == "deff":
            self._usual_font = number or 0
        elif word in ("fcharset", "cpg"):
            self._font_pages[state["font"]] = code_page(number) if word == "cpg" else charset_page(number)
            if word == "fcharset" and not number:
                self._western.add(state["font"])

    def _define_row(self, word: str, number: int) -> None:
        rows, inner = self._texts[-1].rows, self._state["inner"]
        row = rows[inner]
        if word == "trowd":
            rows[inner] = _Row()
        elif word == "trleft":
            row.edge = number
        elif word == "cellx":
            row.shapes.append(FlowCell((), row.edge, number, row.merge))
            row.edge, row.merge = number, ""
        elif row.merge != "left":
            row.merge = _MERGES[word]

    def _end(self, word: str) -> None:
        text, look, nested = self._texts[-1], self._look(), word.startswith("nest")
        depth = max(self._state["depth"], 2) if nested else 1
        if word == "fldrslt":
            text.fields.separate()
        elif word.endswith("row"):
            text.story.end_row(depth, text.rows[nested].shapes, look.deleted)
        elif word.endswith("cell"):
            self._end_paragraph(depth)
            text.story.end_cell(depth)
        elif not look.deleted:
            self._end_paragraph(self._state["depth"])

    def _end_paragraph(self, depth: int) -> None:
        text = self._texts[-1]
        label = text.label.strip()
        text.paragraph.close(self._look(), "-" if len(label) == 1 and not label.isalnum() else label)
        text.story.add(text.paragraph, depth)
        text.paragraph, text.label = Paragraph(), ""

    def _open(self, word: str) -> None:
        self._endings[len(self._outer)] = word
        if word == "field":
            self._texts[-1].fields.begin()
        elif word == "object":
            self._embedded = {"program": []}
        elif word == "pict":
            self._state["into"], self._embedded["picture"] = "picture", []
        elif word != "fldinst":
            self._texts.append(_Text())
            self._state.update(_PARD)

    def _close(self) -> None:
        word = self._endings.pop(len(self._outer), "")
        blocks = self._finished() if word in ("footnote", "shptxt") else []
        self._state, self._to_skip = self._outer.pop(), 0
        paragraph = self._texts[-1].paragraph
        if word == "field":
            paragraph.add(self._texts[-1].fields.end(), self._look())
        elif word == "shptxt":
            paragraph.floating += blocks
        elif word == "footnote":
            self._note(paragraph, blocks)
        elif word == "object" or (word == "pict" and "program" not in self._embedded):
            self._embed(paragraph)

    def _embed(self, paragraph: Paragraph) -> None:
        parts, self._embedded = {name: "".join(texts) for name, texts in self._embedded.items()}, {}
        picture, content = (_from_hex(parts.get(name, "")) for name in ("picture", "content"))
        embed(paragraph, self._limits, picture, parts.get("program"), content[max(content.find(_OLE), 0) :])

    def _note(self, paragraph: Paragraph, blocks: list[Block]) -> None:
        """A mark of the author's own is typed before the note, and again at its start."""
        mark = paragraph.runs[-1] if paragraph.runs else None
        typed = mark.text.strip() if mark and mark.look.superscript else ""
        if (
            typed
            and blocks
            and isinstance(blocks[0], Paragraph)
            and blocks[0].text.lstrip().startswith(typed)
        ):
            paragraph.notes.append(FlowNote(typed, blocks))
        else:
            self._note_count += 1
            paragraph.refer(FlowNote(str(self._note_count), blocks), self._look())

    def _finished(self) -> list[Block]:
        last = self._texts[-1].paragraph
        if last.runs or last.floating or last.findings:
            self._end_paragraph(0)
        return self._texts.pop().story.finished()

    def _unicode(self, unit: int) -> None:
        units, self._half = self._half + chr(unit), chr(unit) if 0xD800 <= unit < 0xDC00 else ""
        if not self._half:
            self._add(whole_characters(units))
        self._to_skip = max(0, self._state["substitutes"])

    def _bytes(self, stored: str) -> None:
        data, self._to_skip = stored[self._to_skip :].encode("latin-1"), max(0, self._to_skip - len(stored))
        if data:
            page = "ascii" if data.isascii() else self._font_pages.get(self._font()) or self._page
            if self._font() in self._western and not _CYRILLIC_BYTE.search(data):
                page = "cp1252"
            self._add(data.decode(page or detect_encoding(data), "replace"))

    def _add(self, shown: str) -> None:
        text, into = self._texts[-1], self._state["into"]
        if into == "fonts":
            self._font_names[self._font()] = self._font_names.get(self._font(), "") + shown
        elif into == "label":
            text.label += displayed(shown, self._look())
        elif into == "text":
            text.paragraph.add(text.fields.shown(shown), self._look())
        elif into != "nothing":
            self._embedded.setdefault(into, []).append(shown)

    def _font(self) -> int:
        font: int | None = self._state["font"]
        return self._usual_font if font is None else font

    def _look(self) -> Look:
        key = tuple(self._state.values())
        if key not in self._looks:
            found = {name: value for name, value in self._state.items() if name in Look._fields}
            found["font"] = self._font_names.get(self._font(), "").partition(";")[0].strip()
            self._looks[key] = Look(**found)
        return self._looks[key]
