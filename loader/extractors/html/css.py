"""The CSS declarations that apply to each element, from the page's own style sheets."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

import tinycss2
from selectolax.lexbor import LexborHTMLParser, LexborNode, SelectolaxError

Declarations = Mapping[str, str]

_USED = re.compile(
    r"font-(weight|style|size|family)|text-(align|indent|transform)|(margin|padding)-left"
    r"|vertical-align|display|visibility|white-space|mso-spacerun"
)
_LENGTH = re.compile(r"([-+]?(?:\d{1,6}\.?\d*|\.\d+))([a-z%]*)")
_POINTS = {"pt": 1.0, "px": 0.75, "": 0.75, "in": 72.0, "cm": 28.35, "mm": 2.835, "pc": 12.0, "rem": 12.0}
_EMS = {"em": 1.0, "ex": 0.5, "ch": 0.5}
_SELECTOR = re.compile(r"(?:[^,(]|\([^)]*\))+")


class Cascade:
    def __init__(self, tree: LexborHTMLParser) -> None:
        sheets = [node.text() for node in tree.css("style") if node.attributes.get("media") != "print"]
        self.is_partial = bool(tree.css_first("link[rel~=stylesheet i]")) or "@import" in "".join(sheets)
        rules = [rule for sheet in sheets for rule in _rules(tinycss2.parse_stylesheet(sheet, True, True))]
        self._matched: dict[int, dict[str, str]] = defaultdict(dict)
        for selector, declared in sorted(rules, key=lambda rule: _specificity(rule[0])):
            try:
                for node in tree.css(selector):
                    self._matched[node.mem_id].update(declared)
            except SelectolaxError:
                continue  # as a browser does: Word writes selectors such as `span.180`

    def of(self, node: LexborNode, inline: str | None) -> Declarations:
        matched = self._matched.get(node.mem_id, {})
        return {**matched, **_declarations(inline)} if inline else matched


def points(length: str, font_size: float, whole: float = 200.0) -> float | None:
    """`whole` is what a percentage is taken of: by default, a usual width of a stub."""
    if not (match := _LENGTH.fullmatch(length)):
        return None
    unit = match[2]
    scale = whole / 100 if unit == "%" else _POINTS.get(unit) or _EMS.get(unit, 0.0) * font_size
    return float(match[1]) * scale


def _rules(parsed: list[Any]) -> Iterator[tuple[str, Declarations]]:
    for rule in parsed:
        if rule.type == "qualified-rule":
            if declared := _declarations(tinycss2.serialize(rule.content)):
                selectors = _SELECTOR.findall(tinycss2.serialize(rule.prelude))
                yield from ((selector.strip(), declared) for selector in selectors if selector.strip())
        elif rule.type == "at-rule" and rule.lower_at_keyword == "media" and rule.content:
            media = tinycss2.serialize(rule.prelude)
            if re.search(r"screen|all|min-width", media) and "max-" not in media:
                yield from _rules(tinycss2.parse_rule_list(rule.content, True, True))


def _specificity(selector: str) -> tuple[int, int, int]:
    tags = re.findall(r"(?:^|[\s>+~])[A-Za-z]", selector)
    return selector.count("#"), sum(map(selector.count, ".[:")), len(tags)


@lru_cache(maxsize=4096)
def _declarations(text: str) -> Declarations:
    found = {}
    for item in tinycss2.parse_blocks_contents(text, True, True):
        if item.type == "declaration":
            found.update(_longhands(item.lower_name, tinycss2.serialize(item.value).strip().lower()))
    return {name: value for name, value in found.items() if _USED.fullmatch(name)}


def _longhands(name: str, value: str) -> dict[str, str]:
    parts = value.split()
    if name in ("margin", "padding") and 0 < len(parts) <= 4:
        return {f"{name}-left": parts[(0, 1, 1, 3)[len(parts) - 1]]}
    if name == "font":
        weight, style = ("bold" if "bold" in parts else "normal"), ("italic" if "italic" in parts else "")
        return {"font-weight": weight, "font-style": style, "font-family": value}
    return {name.replace("-inline-start", "-left"): value}
