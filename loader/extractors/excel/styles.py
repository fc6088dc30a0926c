"""An XLSX stylesheet to looks. Only what a Cell needs is read, so no oddity elsewhere in it matters."""

from typing import Literal

from xlrd.formatting import excel_default_palette_b8

from loader.extractors.excel.markup import is_true
from loader.extractors.excel.number_format import number_format
from loader.extractors.excel.sheet import BLACK, WHITE, Font, Look
from loader.extractors.safe_xml import Element

_ALIGN: dict[str, Literal["left", "center", "right"]] = {
    "left": "left",
    "center": "center",
    "centerContinuous": "center",
    "right": "right",
}
_THEME = {"0": WHITE, "1": BLACK}  # the page and its text, in all but the rarest themes
_PALETTE = [bytes(rgb).hex().upper() for rgb in (*excel_default_palette_b8[:8], *excel_default_palette_b8)]


class Styles:
    def __init__(self, root: Element, date1904: bool) -> None:
        self._date1904 = date1904
        custom = root.iterfind("{*}colors/{*}indexedColors/{*}rgbColor")
        self._palette = [colour.get("rgb", "")[-6:].upper() for colour in custom] or _PALETTE
        self._codes = {
            int(item.get("numFmtId", 0)): item.get("formatCode") for item in _items(root, "numFmts", "numFmt")
        }
        self._fonts = dict(enumerate(map(self.font, _items(root, "fonts", "font"))))
        self._fills = dict(enumerate(map(self._background, _items(root, "fills", "fill"))))
        self.looks = [self._look(xf) for xf in _items(root, "cellXfs", "xf")]
        self.looks = self.looks or [Look(number_format(0, None, date1904))]

    def font(self, element: Element) -> Font:
        """A stylesheet's font, or a run's."""
        parts = {str(child.tag).rpartition("}")[2]: child for child in element}
        bold, italic = (name in parts and is_true(parts[name].get("val", "1")) for name in "bi")
        raised = "vertAlign" in parts and parts["vertAlign"].get("val") == "superscript"
        return Font(bold, italic, raised, self._colour(parts.get("color")))

    def _look(self, xf: Element) -> Look:
        format_id = int(xf.get("numFmtId", 0))
        alignment = next((dict(child.items()) for child in xf.iterchildren("{*}alignment")), {})
        horizontal = alignment.get("horizontal", "")
        return Look(
            number_format(format_id, self._codes.get(format_id), self._date1904),
            self._fonts.get(int(xf.get("fontId", 0)), Font()),
            self._fills.get(int(xf.get("fillId", 0)), WHITE),
            int(float(alignment.get("indent", 0))),
            _ALIGN.get(horizontal, ""),
            horizontal == "centerContinuous",
        )

    def _background(self, fill: Element) -> str | None:
        pattern = fill.find("{*}patternFill")
        if pattern is None:
            return None
        backgrounds = {"none": WHITE, "solid": self._colour(pattern.find("{*}fgColor"))}
        return backgrounds.get(pattern.get("patternType", "none"))

    def _colour(self, element: Element | None) -> str | None:
        if element is None:
            return None
        if rgb := element.get("rgb"):
            base = rgb[-6:].upper()
        elif theme := element.get("theme"):
            base = _THEME.get(theme, f"theme {theme}")
        elif 0 <= (index := int(element.get("indexed", -1))) < min(len(self._palette), len(_PALETTE)):
            base = self._palette[index]
        else:
            return None
        tint = float(element.get("tint", 0))
        return f"{base}{tint:+.2f}" if tint else base


def _items(root: Element, group: str, name: str) -> list[Element]:
    return [item for parent in root.iterchildren("{*}" + group) for item in parent.iter("{*}" + name)]
