"""A page's elements to the paragraphs and tables of a flowing document."""

import re
from collections.abc import Iterator

from selectolax.lexbor import LexborHTMLParser, LexborNode

from loader.extractors.flowing.model import Block, FlowCell, FlowNote, FlowTable
from loader.extractors.html.css import Cascade, Declarations, points
from loader.extractors.html.lines import Lines
from loader.extractors.html.looks import PAGE, TWIPS_PER_POINT, Attributes, Inherited, context_of, is_hidden
from loader.extractors.html.spans import Slot, slots_of
from loader.extractors.html.widths import column_edges
from loader.limits import Limits

_BLOCK = re.compile(
    "address|article|aside|blockquote|caption|center|d[dlt]|details|di[rv]|fieldset|figcaption|figure|footer"
    "|form|h[1-6r]|header|legend|li|listing|main|[ou]l|p|plaintext|pre|section|summary|table|xmp"
)
_UNREAD = re.compile(
    "-.*|audio|button|canvas|del|iframe|noembed|noframes|script|select|style|svg|template|textarea|title|video|xml"
)
_SUBTITLE = re.compile(r"(?i)head-?note|sub-?title")  # classes that style sheets give a line of their own
_SITE_ROLES = ("navigation", "banner", "contentinfo", "search", "menu", "menubar")
_SECTIONS = {"thead": 0, "tbody": 1, "tfoot": 2}
_FOOTNOTE = re.compile(r"#(_ftn\d+|_edn\d+|sd(?:foot|end)note\d+sym)")  # as Word and LibreOffice name them


class BlockReader:
    def __init__(self, tree: LexborHTMLParser, limits: Limits) -> None:
        self._cascade, self._limits = Cascade(tree), limits
        self._depth = 0  # of tables
        self._notes: dict[str, FlowNote] = {}
        for anchor in tree.css("div > p > a[name]"):
            name, body = anchor.attrs.get("name") or "", anchor.parent and anchor.parent.parent
            if body and _FOOTNOTE.fullmatch(f"#{name}") and not body.css_first("table"):
                mark = anchor.text().strip("[] \n")
                anchor.remove()
                self._notes[f"#{name}"] = FlowNote(mark, self.blocks(body))
                body.remove()

    def blocks(self, root: LexborNode, outer: Inherited = PAGE) -> list[Block]:
        """The blocks under a node.

        It keeps its own stack, since unclosed tags nest as deep as the page is long.
        """
        lines = Lines()
        stack = [(root.iter(include_text=True), self._context(root, outer), True, [0])]
        while stack:
            children, context, is_block, items = stack[-1]
            node = next(children, None)
            if node is None:
                stack.pop()
                if is_block:
                    lines.end()
            elif node.tag == "-text":
                lines.write(node.text_content or "", context)
            elif opened := self._open(node, context, lines):
                if node.tag == "li" and node.parent and node.parent.tag == "ol":
                    items[0] += 1
                    lines.label = f"{items[0]}."
                stack.append((node.iter(include_text=True), *opened, [0]))
        return lines.blocks

    def _open(self, node: LexborNode, outer: Inherited, lines: Lines) -> tuple[Inherited, bool] | None:
        """The context of its children and whether it is a block, or None if it is done with."""
        tag = node.tag or "-"
        if _UNREAD.fullmatch(tag):
            return None
        attributes = node.attributes
        css = self._cascade.of(node, attributes.get("style"))
        # A hidden table is a tab or a fold that the reader of the page can open.
        if _is_left_out(node, attributes, css) and not node.css_first("table, pre"):
            return None
        context = context_of(tag, attributes, css, outer)
        usual = "block" if _BLOCK.fullmatch(tag) or _SUBTITLE.search(attributes.get("class") or "") else ""
        is_block = "block" in (usual, css.get("display"))
        if is_block:
            lines.end(keep_blank=tag == "pre")
        if tag == "table":
            lines.blocks += [*self.captions(node, context), self._table(node, context)]
        elif tag == "br":
            lines.break_line(context)
        elif tag == "img":
            lines.indent((points(attributes.get("width") or "", 0.0) or 0.0) * TWIPS_PER_POINT)
        elif note := self._notes.get(attributes.get("href") or ""):
            lines.paragraph.refer(note, context.look)
        else:
            return context, is_block
        return None

    def captions(self, table: LexborNode, context: Inherited) -> Iterator[Block]:
        for node in table.iter():
            if node.tag == "caption":
                yield from self.blocks(node, context)

    def cells(self, table: LexborNode, context: Inherited) -> Iterator[tuple[Slot, list[Block]]]:
        sections = [node for node in table.iter() if node.tag in _SECTIONS]
        sections.sort(key=lambda node: _SECTIONS[node.tag or ""])
        rows = [[row for row in section.iter() if row.tag == "tr"] for section in sections]
        contexts = [
            self._context(row, self._context(section, context))
            for section, own in zip(sections, rows, strict=True)
            for row in own
        ]
        self._depth += 1
        self._limits.check("nesting", self._depth)
        for slot in slots_of([[self._shown(row) for row in own] for own in rows], self._limits):
            yield slot, self.blocks(slot.node, self._of_header(slot, contexts[slot.row]))
        self._depth -= 1

    def _shown(self, row: LexborNode) -> list[LexborNode]:
        """A cell that is not displayed takes no place in its row."""
        cells = (cell for cell in row.iter() if cell.tag in ("td", "th") and "hidden" not in cell.attributes)
        return [
            cell for cell in cells if self._cascade.of(cell, cell.attrs.get("style")).get("display") != "none"
        ]

    def _of_header(self, slot: Slot, context: Inherited) -> Inherited:
        """Browsers centre <th> in bold, but style sheets nearly always undo that in the stub."""
        if slot.node.tag != "th":
            return context
        bold = bool(slot.col) or not self._cascade.is_partial
        look = context.look._replace(bold=bold, align="center" if slot.col else context.look.align)
        return context._replace(look=look)

    def _table(self, table: LexborNode, context: Inherited) -> FlowTable:
        rows: list[list[FlowCell]] = []
        cells = list(self.cells(table, context))
        edges = column_edges(table, [slot for slot, _ in cells])
        for slot, blocks in cells:
            rows += [[] for _ in range(slot.row + slot.rowspan - len(rows))]
            left, right = edges[slot.col], edges[slot.col + slot.colspan]
            rows[slot.row].append(FlowCell(blocks, left, right, "first" if slot.rowspan > 1 else ""))
            for row in rows[slot.row + 1 : slot.row + slot.rowspan]:
                row.append(FlowCell((), left, right, "up"))
        return FlowTable([sorted(row, key=lambda box: box.left) for row in rows])

    def _context(self, node: LexborNode, outer: Inherited) -> Inherited:
        attributes = node.attributes
        return context_of(node.tag or "", attributes, self._cascade.of(node, attributes.get("style")), outer)


def _is_left_out(node: LexborNode, attributes: Attributes, css: Declarations) -> bool:
    site_footer = node.tag == "footer" and node.parent is not None and node.parent.tag == "body"
    return (
        node.tag == "nav"
        or site_footer
        or attributes.get("role") in _SITE_ROLES
        or is_hidden(attributes, css)
    )
