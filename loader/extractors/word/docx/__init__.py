"""DOCX. The XML is walked once: python-docx's `Table.cell` is quadratic, and its runs skip tracked text."""

import posixpath
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import accumulate
from urllib.parse import unquote

from docx.opc.packuri import PACKAGE_URI, PackURI
from docx.oxml.parser import parse_xml
from lxml import etree

from loader.extractors.flowing.body import grids_of
from loader.extractors.flowing.model import (
    USUAL_WIDTH,
    Block,
    FlowCell,
    FlowNote,
    FlowTable,
    Look,
    Merge,
    Paragraph,
)
from loader.extractors.safe_xml import Element, parse, refuse_doctype
from loader.extractors.source import Source, damaged, too_deep
from loader.extractors.symbols import symbol
from loader.extractors.word.docx.styles import NAMESPACE, Styles, W, measure, value
from loader.extractors.word.embedded import embed
from loader.extractors.word.fields import Fields, is_navigation
from loader.limits import Limits
from loader.records.grid import Grid

_STRICT = b"http://purl.oclc.org/ooxml/wordprocessingml/main"
_P, _R, _T, _TBL, _RPR, _PPR = (W + tag for tag in ("p", "r", "t", "tbl", "rPr", "pPr"))
_CHUNK = W + "altChunk"
_PICTURES, _OBJECTS = ("imagedata", "blip", "chart"), ("OLEObject", "objectEmbed")
_DEEPEST_INSERT = 2
_UNSHOWN = {W + tag for tag in ("del", "moveFrom", "pPr", "sdtPr", "tcPr", "trPr", "tblPr", "sectPr", "rt")}
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}


def read(source: Source) -> Iterator[Grid]:
    main, reader = _open(source, 0)
    margins = [name for kind, name in _targets(source, main).values() if kind in ("header", "footer")]
    running: list[Block] = []
    for name in margins:
        with suppress(etree.XMLSyntaxError):  # no reason to refuse the tables
            running += _Reader(reader.parts, lambda _: b"", source.limits).story(_part(source, name))
    return grids_of(reader.blocks(_part(source, main)), source.limits, running)


def _open(source: Source, depth: int) -> tuple[PackURI, "_Reader"]:
    """The main part and its reader. `depth` counts the documents that this one is inserted in."""
    main = dict(_targets(source, PACKAGE_URI).values()).get("officeDocument")
    if main is None:
        raise damaged("its main part is missing")
    targets = _targets(source, main)
    links = dict(targets.values())
    parts = {
        kind: _part(source, links[kind]) if kind in links else etree.Element("none")
        for kind in ("styles", "numbering", "footnotes", "endnotes")
    }

    def linked(link: str) -> bytes:
        """Each part once, however often it is named. Of pictures, only metafiles can be read."""
        kind, name = targets.pop(link, ("", None))
        if name is None or (kind == "image" and name.ext.lower() != "emf"):
            return b""
        return source.member(name.membername)

    return main, _Reader(parts, linked, source.limits, depth)


def _inserted(source: Source, depth: int) -> Iterable[Block]:
    """A whole file that a report generator left for Word to merge."""
    from loader.extractors import html
    from loader.extractors.word import rtf

    if depth > _DEEPEST_INSERT:
        raise too_deep()
    if source.data.startswith(b"PK"):
        main, reader = _open(source, depth)
        return reader.blocks(_part(source, main))
    return rtf.blocks_of(source) if source.data.startswith(b"{\\rtf") else html.blocks_of(source)


def _targets(source: Source, part: PackURI) -> dict[str, tuple[str, PackURI]]:
    """The kind and name of each linked part, by the link's id. python-docx would refuse one dead link."""
    if part.rels_uri.membername.lower() not in source.members:
        return {}
    targets = (
        (link, PackURI.from_rel_ref(part.baseURI, unquote(link.get("Target", ""))))
        for link in parse(source.member(part.rels_uri.membername))
    )
    return {
        link.get("Id", ""): (posixpath.basename(link.get("Type", "")), uri)
        for link, uri in targets
        if uri.membername.lower() in source.members
    }


def _part(source: Source, name: PackURI) -> Element:
    xml = source.member(name.membername).replace(_STRICT, NAMESPACE.encode())
    root: Element = parse_xml(xml)
    refuse_doctype(root)
    return root


def _shown(parent: Element, *tags: str) -> Iterator[Element]:
    """Elements with these tags, through content controls, links, insertions and other wrappers."""
    for child in parent:
        tag = child.tag
        if tag in tags:
            yield child
        elif not isinstance(tag, str) or tag in _UNSHOWN or _is_no_content(child, tag):
            continue
        elif tag.endswith("}AlternateContent"):  # the same thing twice, for new and for old programs
            yield from next((found for choice in child if (found := list(_shown(choice, *tags)))), ())
        else:
            yield from _shown(child, *tags)


def _is_no_content(element: Element, tag: str) -> bool:
    if tag == f"{W}sdt":
        gallery = element.find(f"{W}sdtPr/{W}docPartObj")
        is_prompt = element.find(f"{W}sdtPr/{W}showingPlcHdr") is not None
        holds_cells = next(element.iter(f"{W}tc"), None) is not None
        return value(gallery, "docPartGallery") == "Table of Contents" or (is_prompt and not holds_cells)
    return tag == f"{W}fldSimple" and is_navigation(element.get(f"{W}instr", ""))


class _Reader:
    def __init__(
        self, parts: dict[str, Element], linked: Callable[[str], bytes], limits: Limits, depth: int = 0
    ) -> None:
        self.parts, self._linked, self._limits, self._depth = parts, linked, limits, depth
        self._styles = Styles(parts["styles"], parts["numbering"])
        self._fields = Fields()
        self._notes = {
            (f"{kind}Reference", note.get(f"{W}id")): note
            for kind in ("footnote", "endnote")
            for note in parts[f"{kind}s"]
        }
        self._note_count = 0

    def blocks(self, parent: Element, table_style: str = "") -> Iterator[Block]:
        paragraph = Paragraph()
        for element in _shown(parent, _P, _TBL, _CHUNK):
            if element.tag == _CHUNK:
                if data := self._linked(_link(element)):
                    yield from _inserted(Source(data, limits=self._limits), self._depth + 1)
                continue
            if element.tag == _TBL:
                yield self._table(element)
                continue
            holder = next(element.iterchildren(_PPR), None)
            look = self._styles.paragraph(holder, table_style)
            for run in _shown(element, _R):
                self._run(run, paragraph, look)
            self._fields.end_paragraph()
            if holder is None or next(holder.iter(f"{W}del", f"{W}moveFrom"), None) is None:
                paragraph.close(look, self._styles.numbering.next_label(look.list_id, look.list_level))
                yield paragraph
                paragraph = Paragraph()
        if paragraph.runs:  # its end was deleted, and there is no paragraph for it to run into
            yield paragraph

    def _run(self, run: Element, paragraph: Paragraph, outer: Look) -> None:
        look = self._styles.run(next(run.iterchildren(_RPR), None), outer)
        for child in run:
            if child.tag == _T:
                paragraph.add(self._fields.shown((child.text or "").replace("\n", " ")), look)
            elif child.tag != _RPR and isinstance(child.tag, str):
                self._special(child, run, paragraph, look)

    def _special(self, child: Element, run: Element, paragraph: Paragraph, look: Look) -> None:
        name = child.tag.rpartition("}")[2] if isinstance(child.tag, str) else ""
        if name in _SIGNS:
            is_page_break = child.get(f"{W}type") in ("page", "column")
            paragraph.add(self._fields.shown("\f" if is_page_break else _SIGNS[name]), look)
        elif name == "sym":
            paragraph.add(self._fields.shown(_symbol(child)), look._replace(font="", caps=False))
        elif name == "instrText":
            self._fields.shown(child.text or "")
        elif name == "fldChar":
            steps = {"begin": self._fields.begin, "separate": self._fields.separate}
            paragraph.add(steps.get(child.get(f"{W}fldCharType", ""), self._fields.end)() or "", look)
        elif (note := self._notes.pop((name, child.get(f"{W}id")), None)) is not None:
            if child.get(f"{W}customMarkFollows") in ("1", "true", "on"):
                mark = run.findtext(_T) or "".join(map(_symbol, run.iterchildren(f"{W}sym")))
                paragraph.notes.append(FlowNote(mark or "*", self.story(note)))
            else:
                self._note_count += 1
                paragraph.refer(FlowNote(str(self._note_count), self.story(note)), look)
        elif not look.hidden:
            holders = child[:1] if name == "AlternateContent" else [child]
            for box in (box for holder in holders for box in _shown(holder, f"{W}txbxContent")):
                paragraph.floating += self.story(box)
            for holder in holders:
                self._embed(holder, paragraph)

    def _embed(self, holder: Element, paragraph: Paragraph) -> None:
        pictures = [self._linked(_link(each)) for each in _drawn(holder, _PICTURES)]
        if (stored := next(_drawn(holder, _OBJECTS), None)) is not None:
            program = stored.get("ProgID") or stored.get(f"{W}progId", "")
            embed(paragraph, self._limits, b"".join(pictures[:1]), program, self._linked(_link(stored)))
        else:
            for picture in pictures:
                embed(paragraph, self._limits, picture)

    def story(self, parent: Element) -> list[Block]:
        """A note, a header or a text box, which fields open in the main text do not reach."""
        outer, self._fields = self._fields, Fields()
        blocks = list(self.blocks(parent))
        self._fields = outer
        return blocks

    def _table(self, table: Element) -> FlowTable:
        widths = [measure(column.get(f"{W}w")) for column in table.iterfind(f"{W}tblGrid/{W}gridCol")]
        if sum(widths) < 100 * len(widths):  # placeholders, which Word replaces when it fits the table
            widths = []
        edges = [0.0, *accumulate(widths)]
        style = value(table.find(f"{W}tblPr"), "tblStyle")
        rows = (row for row in _shown(table, f"{W}tr") if row.find(f"{W}trPr/{W}del") is None)
        return FlowTable([list(self._row(row, edges, style)) for row in rows])

    def _row(self, row: Element, edges: list[float], style: str) -> Iterator[FlowCell]:
        def edge(index: int) -> float:
            return edges[index] if index < len(edges) else edges[-1] + (index + 1 - len(edges)) * USUAL_WIDTH

        col = max(0, int(measure(value(row.find(f"{W}trPr"), "gridBefore"))))
        for cell in _shown(row, f"{W}tc"):
            settings = {item.tag: item.get(f"{W}val", "") for item in next(cell.iterchildren(f"{W}tcPr"), ())}
            end = col + max(1, int(measure(settings.get(f"{W}gridSpan"))))
            blocks = [] if f"{W}cellDel" in settings else list(self.blocks(cell, style))
            merge = _merge(settings.get(f"{W}hMerge"), settings.get(f"{W}vMerge"))
            yield FlowCell(blocks, edge(col), edge(end), merge)
            col = end


def _drawn(holder: Element, names: tuple[str, ...]) -> Iterator[Element]:
    """The parts of a drawing with these names in any namespace, but not those in its text boxes."""
    for child in holder.iterchildren("{*}*"):
        if (name := etree.QName(child).localname) in names:
            yield child
        elif name != "txbxContent":
            yield from _drawn(child, names)


def _link(element: Element) -> str:
    return next((str(link) for key, link in element.items() if key.endswith(("}id", "}embed"))), "")


def _merge(across: str | None, down: str | None) -> Merge:
    if across not in (None, "restart"):
        return "left"
    return "" if down is None else "first" if down == "restart" else "up"


def _symbol(element: Element) -> str:
    return symbol(int(element.get(f"{W}char", "20"), 16), element.get(f"{W}font", ""))
