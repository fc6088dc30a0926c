"""ODT, the text format of OpenDocument."""

from collections.abc import Iterator
from itertools import accumulate

from loader.extractors.flowing.body import grids_of
from loader.extractors.flowing.model import (
    USUAL_WIDTH,
    Align,
    Block,
    FlowCell,
    FlowNote,
    FlowTable,
    Look,
    Paragraph,
    Properties,
)
from loader.extractors.opendocument import (
    Attributes,
    Package,
    attributes,
    is_bold,
    is_italic,
    lines,
    name_of,
    refuse_encrypted,
    rise,
    twips,
)
from loader.extractors.safe_xml import Element, parse
from loader.extractors.source import Source
from loader.extractors.word.embedded import embed
from loader.extractors.word.numbering import Level, advance
from loader.records.grid import Grid

_ALIGN: dict[str, Align] = {"center": "center", "end": "right", "right": "right"}
_KINDS = {"": "none", "I": "upperRoman", "i": "lowerRoman", "A": "upperLetter", "a": "lowerLetter"}
_KINDS |= {"А": "russianUpper", "а": "russianLower"}
_UNSHOWN = frozenset({"tracked-changes", "table-of-content", "alphabetical-index", "annotation", "image"})
_MOST_REPEATS = 1024
_WIDEST_GAP = 64  # more blank cells in a row only fill it up
_TEXT_WIDTH = 9600  # twips, for a table whose columns have only shares of the page
_OUTLINE = ""  # stands for the name of the list that numbers headings


def read(source: Source) -> Iterator[Grid]:
    refuse_encrypted(source)
    content = parse(source.member("content.xml"))
    if content.xpath("//*[@*[contains(name(), '-repeated')]][*]"):
        source.limits.check("cells", _filled_cells(content))
    reader = _Reader(Package(source, content), source)
    return grids_of(reader.blocks(content.find("{*}body")), source.limits)


class _Reader:
    def __init__(self, package: Package, source: Source) -> None:
        self._package, self._source, self._limits = package, source, source.limits
        self._lists: dict[str, dict[int, Level]] = {}
        self._fonts: dict[str, str] = {}
        for item in package.definitions:
            kind, own = name_of(item), attributes(item)
            if kind in ("list-style", "outline-style"):
                self._lists[own.get("name", "") if kind == "list-style" else _OUTLINE] = dict(
                    map(_level, item)
                )
            elif kind == "font-face":
                self._fonts[own.get("name", "")] = own.get("font-family", "").strip("'")
        self._counts: dict[str, dict[int, int]] = {}
        self._looks: dict[tuple[str, tuple[str, ...]], Look] = {}

    def blocks(self, parent: Element | None, listing: str = _OUTLINE, depth: int = -1) -> Iterator[Block]:
        for child in () if parent is None else parent:
            name = name_of(child)
            if name in ("p", "h"):
                yield self._paragraph(child, listing, depth)
            elif name == "table":
                yield self._table(child)
            elif name == "list":
                own = attributes(child)
                style = own.get("style-name", listing)
                if depth < 0 and own.get("continue-numbering") != "true" and "continue-list" not in own:
                    self._counts.pop(style, None)
                yield from self.blocks(child, style, depth + 1)
            elif name not in _UNSHOWN and attributes(child).get("display") != "none":
                yield from self.blocks(child, listing, depth)

    def _paragraph(self, element: Element, listing: str, depth: int) -> Paragraph:
        own, paragraph = attributes(element), Paragraph()
        style = own.get("style-name", "")
        for content, spans in self._package.runs(element):
            look = self._look(style, spans)
            if isinstance(content, str):
                paragraph.add(content, look)
            elif name_of(content) == "note":
                body = list(self.blocks(content.find("{*}note-body")))
                paragraph.refer(FlowNote(content.findtext("{*}note-citation") or "*", body), look)
            else:
                paragraph.floating += self.blocks(content)
                self._embed(content, paragraph)
        look, item = self._look(style, ()), element.getparent()
        if name_of(element) == "h":
            look = look._replace(level=int(own.get("outline-level", 1)))
        label = ""
        if item is not None and depth in self._lists.get(listing, ()):
            if "margin-left" not in self._package.style("paragraph", style):
                look = look._replace(**self._lists[listing][depth].indents)
            if name_of(item) == "list-item" and next(item.iterchildren("{*}p", "{*}h")) is element:
                label = self._label(listing, depth, attributes(item).get("start-value"))
        elif look.level and own.get("is-list-header") != "true":
            label = self._label(_OUTLINE, look.level - 1, own.get("start-value"))
        paragraph.close(look, label)
        return paragraph

    def _embed(self, frame: Element, paragraph: Paragraph) -> None:
        """A frame holds an object and its picture, or one picture in several formats."""
        links = {name_of(part): attributes(part).get("href", "") for part in reversed(frame)}
        image, stored = links.get("image"), links.get("object-ole", links.get("object"))
        picture = self._member(image) if image and image.lower().endswith(".emf") else b""
        if stored is not None:
            is_chart = b"<office:chart" in self._member(f"{stored}/content.xml")
            embed(paragraph, self._limits, picture, None if is_chart else "", self._member(stored))
        elif image is not None:
            embed(paragraph, self._limits, picture)

    def _member(self, link: str) -> bytes:
        name = link.removeprefix("./").lower()
        return self._source.member(name) if name in self._source.members else b""

    def _label(self, listing: str, depth: int, start: str | None) -> str:
        levels, counts = self._lists.get(listing, {}), self._counts.setdefault(listing, {})
        if start:
            counts[depth] = int(start) - 1
        return advance(counts, levels, depth) if depth in levels else ""

    def _look(self, name: str, spans: tuple[str, ...]) -> Look:
        if (name, spans) not in self._looks:
            style = self._package.within(self._package.style("paragraph", name), spans)
            size, (height, smaller) = twips(style.get("font-size", "")) / 20 or 12.0, rise(style)
            self._looks[name, spans] = Look(
                bold=is_bold(style),
                italic=is_italic(style),
                caps=style.get("text-transform") == "uppercase",
                hidden=style.get("display") == "none",
                superscript=smaller and height > 0,
                position=0.0 if smaller else height * size,
                size=size,
                font=self._fonts.get(style.get("font-name", "")) or style.get("font-family", "").strip("'"),
                align=_ALIGN.get(style.get("text-align", ""), ""),
                **_indents(style),
            )
        return self._looks[name, spans]

    def _widths(self, table: Element) -> list[float]:
        styles = [
            self._package.style("table-column", own.get("style-name", ""))
            for own in map(attributes, lines(table, "column"))
            for _ in range(_repeats(own, "columns"))
        ]
        shares = [float(style.get("rel-column-width", "0").rstrip("*")) for style in styles]
        scale = _TEXT_WIDTH / (sum(shares) or 1)
        return [
            twips(style.get("column-width", "")) or share * scale or USUAL_WIDTH
            for style, share in zip(styles, shares, strict=True)
        ]

    def _table(self, table: Element) -> FlowTable:
        edges = [0.0, *accumulate([*self._widths(table), *[USUAL_WIDTH] * _MOST_REPEATS])]
        rows: list[list[FlowCell]] = []
        merged: dict[tuple[int, int], FlowCell] = {}  # the later rows of vertical merges
        for row in lines(table, "row"):
            for _ in range(_repeats(attributes(row), "rows")):
                rows.append(list(self._row(row, len(rows), edges, merged)))
                if not any(box.merge or any(map(_is_filled, box.blocks)) for box in rows[-1]):
                    break  # one blank row says as much as a million
        return FlowTable(rows)

    def _row(
        self, row: Element, at: int, edges: list[float], merged: dict[tuple[int, int], FlowCell]
    ) -> Iterator[FlowCell]:
        col, last = 0, len(edges) - 1
        for cell in row.iterchildren("{*}table-cell", "{*}covered-table-cell"):
            own = attributes(cell)
            blocks = list(self.blocks(cell)) if name_of(cell) == "table-cell" else None
            repeats = _repeats(own, "columns")
            if blocks is not None and repeats > _WIDEST_GAP and not any(map(_is_filled, blocks)):
                col += repeats
                continue
            for _ in range(repeats):
                if blocks is not None:
                    across = max(1, int(own.get("number-columns-spanned", 1)))
                    left, right = edges[min(col, last)], edges[min(col + across, last)]
                    later = range(at + 1, at + min(int(own.get("number-rows-spanned", 1)), _MOST_REPEATS))
                    merged.update({(below, col): FlowCell((), left, right, "up") for below in later})
                    self._limits.check("spans", len(merged))
                    yield FlowCell(blocks, left, right, "first" if later else "")
                elif (at, col) in merged:
                    yield merged.pop((at, col))
                col += 1


def _repeats(own: Attributes, kind: str) -> int:
    return min(int(own.get(f"number-{kind}-repeated", 1)), _MOST_REPEATS)


def _is_filled(block: Block) -> bool:
    return isinstance(block, FlowTable) or bool(block.runs or block.floating)


def _filled_cells(element: Element) -> int:
    """With their repeats, which multiply in a table within a table."""
    kind, inner = name_of(element), sum(map(_filled_cells, element))
    if kind == "table-cell":
        return _repeats(attributes(element), "columns") * max(inner, len(element) > 0)
    return _repeats(attributes(element), "rows") * inner if kind == "table-row" else inner


def _indents(style: Attributes) -> Properties:
    return {"left": twips(style.get("margin-left", "")), "first": twips(style.get("text-indent", ""))}


def _level(element: Element) -> tuple[int, Level]:
    own: Attributes = {}
    for part in element.iter():
        own |= attributes(part)
    depth = int(own.get("level", 1))
    shown = range(max(1, depth + 1 - int(own.get("display-levels", 1))), depth + 1)
    template = (
        own.get("num-prefix", "") + ".".join(f"%{index}" for index in shown) + own.get("num-suffix", "")
    )
    numbered = name_of(element) in ("list-level-style-number", "outline-level-style")
    kind = _KINDS.get(own.get("num-format", "").partition(",")[0], "decimal") if numbered else "bullet"
    return depth - 1, Level(template, kind, int(own.get("start-value", 1)), _indents(own))
