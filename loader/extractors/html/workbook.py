"""A page saved by Excel, whose cells carry their unrounded numbers in `x:num`."""

import re
from collections.abc import Iterator

from selectolax.lexbor import LexborHTMLParser

from loader.extractors.flowing.cells import cell_of
from loader.extractors.flowing.model import Block, FlowTable, Paragraph
from loader.extractors.html.blocks import BlockReader
from loader.extractors.html.looks import PAGE
from loader.extractors.html.spans import Slot
from loader.extractors.reading_order import Item
from loader.records.grid import Cell

_STORED = re.compile(r"-?\d+(?:\.\d+)?(?:[Ee][-+]?\d{1,2})?")
_SHOWN = re.compile(r"[-−(]?\d[\d\s.,]*%?\)?")


def sheet_items(tree: LexborHTMLParser, page: BlockReader) -> Iterator[Item]:
    nested = {table.mem_id for table in tree.css("table table")}
    for table in tree.css("table"):
        if table.mem_id not in nested:
            yield cell_of(list(_paragraphs(list(page.captions(table, PAGE)))))
            cells = (_cell(slot, blocks) for slot, blocks in page.cells(table, PAGE))
            yield [cell for cell in cells if cell.text or cell.rowspan > 1 or cell.colspan > 1]


def _paragraphs(blocks: list[Block]) -> Iterator[Paragraph]:
    """Excel wraps the text of a cell under a picture in a table of its own."""
    for block in blocks:
        if isinstance(block, FlowTable):
            yield from _paragraphs([inner for row in block.rows for box in row for inner in box.blocks])
        else:
            yield block


def _cell(slot: Slot, blocks: list[Block]) -> Cell:
    cell = cell_of(list(_paragraphs(blocks)))
    value = _value(cell.text.strip(), slot.node.attrs.get("x:num") or "")
    return cell._replace(row=slot.row, col=slot.col, rowspan=slot.rowspan, colspan=slot.colspan, value=value)


def _value(shown: str, stored: str) -> float | None:
    """None unless the text is the stored number rounded, or too wide to show: a date is stored as days."""
    if not _STORED.fullmatch(stored):
        return None
    value = float(f"{float(stored) * (100 if shown.endswith('%') else 1):.15g}")
    if set(shown) == {"#"}:
        return value
    if not _SHOWN.fullmatch(shown):
        return None
    digits = float(re.sub(r"\D", "", shown))
    decimals = len(re.findall(r"\d", re.split("[.,]", shown)[-1]))
    return value if any(abs(abs(value) * 10**places - digits) < 1 for places in (0, decimals)) else None
