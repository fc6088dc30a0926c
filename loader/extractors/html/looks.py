"""How an element looks: what it inherits, its tag, its attributes and its CSS, in that order."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from loader.extractors.flowing.model import Look
from loader.extractors.html.css import Declarations, points

Attributes = Mapping[str, str | None]

TWIPS_PER_POINT = 20
_LEVEL = 9.0  # points of indent
_FIXED = "courier"
_BY_TAG: dict[str, dict[str, Any]] = {
    **{f"h{level}": {"bold": True, "level": level} for level in range(1, 7)},
    **{tag: {"bold": True} for tag in ("b", "strong")},
    **{tag: {"italic": True} for tag in ("i", "em")},
    **{tag: {"font": _FIXED} for tag in ("pre", "tt", "code", "xmp", "listing", "plaintext")},
    **{tag: {"align": "center"} for tag in ("center", "caption", "figcaption")},
    "sup": {"superscript": True},
    "table": {"left": 0.0, "first": 0.0, "align": "", "level": 0, "font": ""},
}
_PREFORMATTED = ("pre", "xmp", "listing", "plaintext")
_INDENTED = ("ul", "ol", "dd", "blockquote", "dir")
_ALIGNS = {"left": "left", "start": "left", "justify": "left", "center": "center", "right": "right"}
# What class names usually mean, for a page whose style sheet is not at hand.
_LEVEL_CLASS = re.compile(
    r"(?i)(?:sub|stub|indent(?:ed)?|level|lvl|depth|tier|\b(?:ind?|lev|tab|pl|ps|ml|ms))[-_]*(\d{1,2})(?!\S)"
    r"|(?<![\w-])indent(?:ed)?(?!\S)"
)
_MARK_CLASS = re.compile(r"(?i)(?:note|fn)[-_]?(?:ref|id\b|mark|anc)|(?<!\S)sup(?:er(?:script)?)?(?!\S)")
_UNSEEN_CLASS = re.compile(r"(?i)(?<!\S)(?:sr-only|visually-?hidden|screen-reader-text|sortkey)(?!\S)")


class Inherited(NamedTuple):
    look: Look
    preformatted: bool = False


PAGE = Inherited(Look(size=12.0))


def context_of(tag: str, attributes: Attributes, css: Declarations, outer: Inherited) -> Inherited:
    look, classes = outer.look, attributes.get("class") or ""
    changes = dict(_BY_TAG.get(tag, {}))
    if tag != "table" and (align := (attributes.get("align") or "").lower()) in _ALIGNS:
        changes["align"] = _ALIGNS[align]
    if face := attributes.get("face"):
        changes["font"] = face
    if tag in ("span", "a") and _MARK_CLASS.search(classes):
        changes["superscript"] = True
    for name, value in css.items():
        changes.update(_effect(name, value, look.size))
    if tag != "table" and (indent := _indent(tag, attributes, css, changes.get("size", look.size))):
        changes["left"] = look.left + indent * TWIPS_PER_POINT
        if tag == "th" and _LEVEL_CLASS.search(classes):
            changes.setdefault("align", "left")  # or its indent would not show
    preformatted = tag in _PREFORMATTED or (outer.preformatted and tag != "table")
    if spacing := css.get("white-space"):
        preformatted = spacing in ("pre", "pre-wrap", "break-spaces")
    return Inherited(look._replace(**changes) if changes else look, preformatted)


def is_hidden(attributes: Attributes, css: Declarations) -> bool:
    unseen = css.get("display") == "none" or css.get("visibility") in ("hidden", "collapse")
    return unseen or "hidden" in attributes or bool(_UNSEEN_CLASS.search(attributes.get("class") or ""))


def _effect(name: str, value: str, size: float) -> dict[str, Any]:
    match name:
        case "font-weight":
            return {"bold": value.startswith("bold") or value in ("600", "700", "800", "900")}
        case "font-style":
            return {"italic": value in ("italic", "oblique")}
        case "font-size":
            return {"size": points(value, size, size) or size}
        case "font-family":
            return {"font": _FIXED if "monospace" in value else value.split(",")[0].strip("\"' ")}
        case "text-align" if value in _ALIGNS:
            return {"align": _ALIGNS[value]}
        case "text-indent":
            return {"first": (points(value, size) or 0.0) * TWIPS_PER_POINT}
        case "text-transform":
            return {"caps": value == "uppercase"}
        case "vertical-align" if value == "super":
            return {"superscript": True}
    return {}


def _indent(tag: str, attributes: Attributes, css: Declarations, size: float) -> float:
    stated = [points(css[name], size) or 0.0 for name in ("margin-left", "padding-left") if name in css]
    if stated:
        return sum(stated)
    if level := _LEVEL_CLASS.search(attributes.get("class") or ""):
        return _LEVEL * int(level[1] or 1)
    return _LEVEL * 2 if tag in _INDENTED else 0.0
