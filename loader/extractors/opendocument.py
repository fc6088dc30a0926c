"""What ODT and ODS share: the package, inherited styles and the text of a paragraph.

Elements are matched in any namespace, and attributes by their local names.
"""

import re
from collections.abc import Iterator

from lxml import etree

from loader.extractors.safe_xml import Element, parse
from loader.extractors.source import Source, encrypted

Attributes = dict[str, str]

_SPACE = re.compile(r"[ \t\r\n]+")
_LENGTH = re.compile(r"(-?\d*\.?\d+)(cm|mm|in|pt|pc|px)")
_TWIPS = {"cm": 1440 / 2.54, "mm": 144 / 2.54, "in": 1440.0, "pt": 20.0, "pc": 240.0, "px": 15.0}
_SIGNS = {"tab": "\t", "line-break": "\n"}
_APART = frozenset({"note", "frame", "custom-shape", "rect", "g"})
_UNSHOWN = frozenset(
    {"annotation", "hidden-text", "page-number", "page-count", "ruby-text", "number", "desc"}
)
_LONGEST_GAP = 1000


def name_of(element: Element) -> str:
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def attributes(element: Element) -> Attributes:
    return {key.rpartition("}")[2]: value for key, value in element.items()}


def twips(length: str) -> float:
    found = _LENGTH.fullmatch(length)
    return float(found[1]) * _TWIPS[found[2]] if found else 0.0


def is_bold(style: Attributes) -> bool:
    return style.get("font-weight") in ("bold", "600", "700", "800", "900")


def is_italic(style: Attributes) -> bool:
    return style.get("font-style") in ("italic", "oblique")


def rise(style: Attributes) -> tuple[float, bool]:
    """How far text is lifted, as a share of its size, and whether it is also made smaller."""
    height, size, *_ = (*style.get("text-position", "0%").split(), "100%", "")
    if height in ("super", "sub"):
        return (0.33 if height == "super" else -0.33), True
    return float(height.rstrip("%")) / 100, size != "100%"


def refuse_encrypted(source: Source) -> None:
    manifest = "meta-inf/manifest.xml"
    if manifest in source.members and b"encryption-data" in source.member(manifest):
        raise encrypted()


class Package:
    def __init__(self, source: Source, content: Element, keeps_spaces: bool = False) -> None:
        """`content` need be parsed only as far as its body."""
        self._keeps_spaces = keeps_spaces  # spreadsheets do, though the standard collapses them
        common = (
            parse(source.member("styles.xml")) if "styles.xml" in source.members else etree.Element("none")
        )
        # The automatic styles of styles.xml are for running heads, and reuse the names of the content's.
        self.definitions = [
            *common.iterfind("{*}font-face-decls/*"),
            *common.iterfind("{*}styles/*"),
            *content.iterfind("{*}font-face-decls/*"),
            *content.iterfind("{*}automatic-styles/*"),
        ]
        self._styles = {
            (attributes(style).get("family", ""), attributes(style).get("name", "")): style
            for style in self.definitions
            if name_of(style) in ("style", "default-style")
        }
        self._resolved: dict[tuple[str, str], Attributes] = {}

    def style(self, family: str, name: str) -> Attributes:
        """All that a style sets or inherits. The family's default style has no name."""
        key = family, name
        if key not in self._resolved:
            self._resolved[key] = {}  # also ends a chain of styles that loops
            element = self._styles.get(key)
            own = {} if element is None else attributes(element)
            for group in () if element is None else element:
                own = attributes(group) | own
            inherited = self.style(family, own.get("parent-style-name", "")) if name else {}
            if own.get("font-size", "").endswith("%") and (base := twips(inherited.get("font-size", ""))):
                own["font-size"] = f"{base / 20 * float(own['font-size'][:-1]) / 100:.1f}pt"
            self._resolved[key] = inherited | own
        return self._resolved[key]

    def runs(
        self, parent: Element, spans: tuple[str, ...] = ()
    ) -> Iterator[tuple[str | Element, tuple[str, ...]]]:
        """A paragraph's texts, notes and drawings, each with the names of the text styles round it."""
        if parent.text:
            yield self._spaced(parent.text, leads=name_of(parent) in ("p", "h")), spans
        for child in parent:
            name = name_of(child)
            if name == "s":
                yield " " * min(int(attributes(child).get("c", 1)), _LONGEST_GAP), spans
            elif name in _SIGNS:
                yield _SIGNS[name], spans
            elif name in _APART:
                yield child, spans
            elif name == "span":
                yield from self.runs(child, (*spans, attributes(child).get("style-name", "")))
            elif name not in _UNSHOWN:
                yield from self.runs(child, spans)
            if child.tail:
                yield self._spaced(child.tail, leads=False), spans

    def _spaced(self, text: str, leads: bool) -> str:
        if self._keeps_spaces:
            return text
        return _SPACE.sub(" ", text.lstrip(" \t\r\n") if leads else text)

    def within(self, outer: Attributes, spans: tuple[str, ...]) -> Attributes:
        for name in spans:
            outer = outer | self.style("text", name)
        return outer


def lines(table: Element, kind: str) -> Iterator[Element]:
    """A table's rows or columns, through the groups that hold them."""
    for child in table:
        name = name_of(child)
        if name == f"table-{kind}":
            yield child
        elif name in (f"table-{kind}s", f"table-header-{kind}s", f"table-{kind}-group"):
            yield from lines(child, kind)
