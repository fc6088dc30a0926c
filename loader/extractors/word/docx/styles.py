"""The formatting of a DOCX: direct properties, styles and lists."""

from collections.abc import Callable

from loader.extractors.flowing.model import Look, Properties
from loader.extractors.safe_xml import Element
from loader.extractors.word.numbering import Level, Listing, Numbering

NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
W = f"{{{NAMESPACE}}}"
_VAL = f"{W}val"
_TWIPS = {"pt": 20.0, "in": 1440.0, "cm": 567.0, "mm": 56.7, "pc": 240.0, "pi": 240.0}
_ALIGN = {"center": "center", "right": "right", "end": "right"}
_TOGGLES = {"b": "bold", "i": "italic", "caps": "caps", "vanish": "hidden"}


def value(parent: Element | None, tag: str, default: str = "") -> str:
    child = None if parent is None else parent.find(W + tag)
    return default if child is None else child.get(_VAL, default)


def measure(text: str | None, twips_per_unit: int = 1) -> float:
    """A bare number as it is; a length such as "12pt" in the unit that a bare number would have."""
    text = text or "0"
    try:
        return float(text[:-2]) * _TWIPS[text[-2:]] / twips_per_unit if text[-2:] in _TWIPS else float(text)
    except ValueError:
        return 0.0


def _indents(element: Element) -> Properties:
    names = (("left", "left", 1), ("start", "left", 1), ("firstLine", "first", 1), ("hanging", "first", -1))
    return {key: sign * measure(text) for name, key, sign in names if (text := element.get(W + name))}


def _list(element: Element) -> Properties:
    names = (("numId", "list_id"), ("ilvl", "list_level"))
    return {key: int(measure(text)) for tag, key in names if (text := value(element, tag))}


def _toggle(key: str) -> Callable[[Element], Properties]:
    return lambda element: {key: element.get(_VAL) not in ("0", "false", "off")}


def _font(element: Element) -> Properties:
    name = element.get(f"{W}asciiTheme") or element.get(f"{W}ascii") or element.get(f"{W}hAnsi")
    return {"font": name} if name else {}


_READERS: dict[object, Callable[[Element], Properties]] = {
    **{W + tag: _toggle(key) for tag, key in _TOGGLES.items()},
    f"{W}vertAlign": lambda element: {"superscript": element.get(_VAL) == "superscript"},
    f"{W}position": lambda element: {"position": measure(element.get(_VAL), 10) / 2},
    f"{W}sz": lambda element: {"size": measure(element.get(_VAL), 10) / 2},
    f"{W}rFonts": _font,
    f"{W}ind": _indents,
    f"{W}jc": lambda element: {"align": _ALIGN.get(element.get(_VAL, ""), "left")},
    f"{W}outlineLvl": lambda element: {"level": (int(measure(element.get(_VAL))) + 1) % 10},
    f"{W}numPr": _list,
    f"{W}pStyle": lambda element: {"style": element.get(_VAL)},
    f"{W}rStyle": lambda element: {"style": element.get(_VAL)},
}


def properties(holder: Element | None) -> Properties:
    """What a w:pPr or a w:rPr sets."""
    found: Properties = {}
    for element in () if holder is None else holder:
        if reader := _READERS.get(element.tag):
            found.update(reader(element))
    return found


class Styles:
    def __init__(self, styles: Element, lists: Element) -> None:
        self._elements = {style.get(f"{W}styleId", ""): style for style in styles.iterfind(f"{W}style")}
        self._resolved: dict[str, Properties] = {}
        self._looks: dict[object, Look] = {}
        self._defaults = properties(styles.find(f"{W}docDefaults/*/{W}pPr"))
        self._defaults |= properties(styles.find(f"{W}docDefaults/*/{W}rPr"))
        usual = (
            name
            for name, style in self._elements.items()
            if style.get(f"{W}type") == "paragraph" and style.get(f"{W}default") in ("1", "true", "on")
        )
        self._normal = next(usual, "")
        self.numbering = Numbering(_lists(lists))

    def paragraph(self, holder: Element | None, table_style: str) -> Look:
        direct = properties(holder)
        key = (table_style, *direct.items())
        if key not in self._looks:
            name = direct.pop("style", "")
            own = self._style(name if name in self._elements else self._normal)
            styled = self._defaults | self._style(table_style) | own
            listed = self.numbering.indents(styled | direct)
            self._looks[key] = Look(**(styled | listed | ({} if "list_id" in direct else own) | direct))
        return self._looks[key]

    def run(self, holder: Element | None, paragraph: Look) -> Look:
        direct = properties(holder)
        key = (paragraph, *direct.items())
        if key not in self._looks:
            styled = self._style(direct.pop("style", ""))
            # Bold in both the paragraph's style and the run's style is not bold.
            toggled = {k: styled[k] != getattr(paragraph, k) for k in _TOGGLES.values() if k in styled}
            self._looks[key] = paragraph._replace(**(styled | toggled | direct))
        return self._looks[key]

    def _style(self, name: str) -> Properties:
        if name not in self._resolved:
            self._resolved[name] = {}  # also ends a chain of styles that loops
            if (style := self._elements.get(name)) is not None:
                own = properties(style.find(f"{W}pPr")) | properties(style.find(f"{W}rPr"))
                own.pop("style", None)
                self._resolved[name] = self._style(value(style, "basedOn")) | own
        return self._resolved[name]


def _lists(root: Element) -> dict[int, Listing]:
    abstract = {item.get(f"{W}abstractNumId", ""): item for item in root.iterfind(f"{W}abstractNum")}
    by_style = {value(item, "styleLink"): key for key, item in abstract.items() if value(item, "styleLink")}
    lists = {}
    for item in root.iterfind(f"{W}num"):
        key = value(item, "abstractNumId")
        key = by_style.get(value(abstract.get(key), "numStyleLink"), key)
        levels = (_levels(abstract[key]) if key in abstract else {}) | _levels(item)
        restarts = set()
        for override in item.iterfind(f"{W}lvlOverride"):
            depth = int(measure(override.get(f"{W}ilvl")))
            if depth in levels and (start := value(override, "startOverride")):
                levels[depth] = levels[depth]._replace(start=int(measure(start)))
                restarts.add(depth)
        lists[int(measure(item.get(f"{W}numId")))] = Listing(key, levels, frozenset(restarts))
    return lists


def _levels(parent: Element) -> dict[int, Level]:
    return {
        int(measure(level.get(f"{W}ilvl"))): Level(
            value(level, "lvlText"),
            value(level, "numFmt", "decimal"),
            int(measure(value(level, "start"))),
            {k: v for k, v in properties(level.find(f"{W}pPr")).items() if k in ("left", "first")},
        )
        for level in parent.iter(f"{W}lvl")
    }
