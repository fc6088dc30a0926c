"""The pieces of SpreadsheetML that both XLSX sheet readers need."""

import re
from collections.abc import Callable, Mapping
from functools import cache

from lxml import etree

from loader.extractors.excel.sheet import Font, Range, Run, Sheet, Text
from loader.extractors.safe_xml import Element

LAYOUT_TAGS = ("col", "row", "mergeCell", "conditionalFormatting", "tablePart")
_MAX_COLS = 16_384
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_ADDRESS = re.compile(r"([A-Z]+)\$?(\d+)")


def is_true(value: str | None) -> bool:
    return value in ("1", "true")


def unescape(text: str) -> str:
    """Decode `_x000D_`, the way SpreadsheetML writes characters that XML forbids."""
    if "_x" not in text:
        return text
    decoded = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return decoded.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


def read_text(item: Element, read_font: Callable[[Element], Font]) -> Text:
    """A shared or an inline string, without its phonetic runs."""
    runs = []
    for text in item.iter("{*}t"):
        parent = text.getparent()
        if parent is item:
            runs.append(Run(unescape(text.text or "")))
        elif parent is not None and etree.QName(parent).localname == "r":
            font = next(parent.iterchildren("{*}rPr"), None)
            runs.append(Run(unescape(text.text or ""), None if font is None else read_font(font)))
    return tuple(runs) if any(run.font for run in runs) else "".join(run.text for run in runs)


@cache
def column_index(letters: str) -> int:
    return (column_index(letters[:-1]) + 1) * 26 + ord(letters[-1]) - ord("A") if letters else -1


def note_layout(sheet: Sheet, tag: str, attributes: Mapping[str, str]) -> None:
    """Record what one of the `LAYOUT_TAGS` says."""
    if tag == "mergeCell":
        found = _ADDRESS.findall(attributes["ref"].upper())
        if len(found) == 2:
            (left, top), (right, bottom) = found
            sheet.merges.append(Range(int(top) - 1, column_index(left), int(bottom) - 1, column_index(right)))
    elif tag in ("conditionalFormatting", "tablePart"):
        sheet.repainted = True
    elif tag == "row":
        if is_true(attributes.get("hidden")):
            sheet.hidden_rows.add(int(attributes["r"]) - 1)
        if level := int(attributes.get("outlineLevel") or 0):
            sheet.outline[int(attributes["r"]) - 1] = level
    elif tag == "col" and is_true(attributes.get("hidden")):
        sheet.hidden_cols.update(
            range(max(int(attributes["min"]) - 1, 0), min(int(attributes["max"]), _MAX_COLS))
        )
