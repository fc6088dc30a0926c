"""The parts of an XLSX package that its sheets share: their list, the styles and the strings.

Elements are matched in any namespace, which is all that Strict OOXML needs.
"""

import posixpath
from typing import IO, NamedTuple
from urllib.parse import unquote

from lxml import etree

from loader.extractors.excel.markup import is_true, read_text
from loader.extractors.excel.styles import Styles
from loader.extractors.safe_xml import Element, parse
from loader.extractors.source import Source


class SheetEntry(NamedTuple):
    name: str
    hidden: bool
    part: str


class Package:
    def __init__(self, source: Source) -> None:
        self._source, self.limits = source, source.limits
        main = next(part for kind, part in relations_of(source, "").values() if kind == "officeDocument")
        workbook, relations = self._parse(main), relations_of(source, main)
        parts = dict(relations.values())
        properties = workbook.find("{*}workbookPr")
        self.date1904 = properties is not None and is_true(properties.get("date1904"))
        self.styles = Styles(self._optional(parts.get("styles")), self.date1904)
        strings = self._optional(parts.get("sharedStrings"))
        self.strings = [read_text(item, self.styles.font) for item in strings.iterchildren("{*}si")]
        self.sheets: list[SheetEntry] = []
        for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
            link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
            kind, part = relations[link] if link else ("", "")
            if kind == "worksheet":  # not a chart, dialog or macro sheet
                hidden = sheet.get("state", "visible") in ("hidden", "veryHidden")
                self.sheets.append(SheetEntry(sheet.get("name", ""), hidden, part))

    def open(self, part: str) -> IO[bytes]:
        return self._source.open_member(part)

    def drawings(self, part: str) -> list[Element]:
        """A sheet's drawings. Damaged ones are no reason to refuse its cells."""
        folder, name = posixpath.split(part)
        if posixpath.join(folder, "_rels", f"{name}.rels").lower() not in self._source.members:
            return []
        try:
            links = relations_of(self._source, part).values()
            return [self._optional(path) for kind, path in links if kind == "drawing"]
        except etree.XMLSyntaxError:
            return []

    def _parse(self, part: str) -> Element:
        return parse(self._source.member(part))

    def _optional(self, part: str | None) -> Element:
        return self._parse(part) if part and part.lower() in self._source.members else etree.Element("none")


def relations_of(source: Source, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that this one links to, by the link's id."""
    folder, name = posixpath.split(part)
    links = parse(source.member(posixpath.join(folder, "_rels", f"{name}.rels")))
    return {
        link.get("Id", ""): (posixpath.basename(link.get("Type", "")), _path(folder, link))
        for link in links.iterchildren("{*}Relationship")
    }


def _path(folder: str, link: Element) -> str:
    target = unquote(link.get("Target", "")).replace("\\", "/")
    return posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
