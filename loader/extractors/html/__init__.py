"""HTML pages, read as a browser lays them out. Nothing is fetched and no script runs."""

import re
from collections.abc import Iterator
from itertools import accumulate

from selectolax.lexbor import LexborHTMLParser

from loader.errors import DocumentError
from loader.extractors.flowing.body import grids_of
from loader.extractors.flowing.model import Block, Look, Paragraph, Run
from loader.extractors.html.blocks import BlockReader
from loader.extractors.html.charset import page_text
from loader.extractors.html.workbook import sheet_items
from loader.extractors.reading_order import grids_from
from loader.extractors.source import Source, too_deep
from loader.limits import DEFAULTS, Limits
from loader.records.grid import Grid

_WORKBOOK_FRAMES = re.compile(r'(?i)<meta name="Excel Workbook Frameset"')
_CELL = re.compile(r"<[tT][dDhH]\b")
_BLOCK = re.compile(r"(?i)<(/?)(?:div|blockquote|center|section|article|[oud]l)\b")
_DEEPEST_BLOCK = 20_000


def read(source: Source) -> Iterator[Grid]:
    markup = page_text(source.data)
    if _WORKBOOK_FRAMES.search(markup):
        raise DocumentError(
            "this page only frames the sheets of a workbook", "load the folder of sheets saved beside it"
        )
    return read_page(markup, source.limits)


def read_page(markup: str, limits: Limits = DEFAULTS) -> Iterator[Grid]:
    _refuse_endless_nesting(markup)
    tree = LexborHTMLParser(markup)
    if tree.body is None:  # a frame set, whose pages are other files
        return iter(())
    page = BlockReader(tree, limits)
    if tree.css_first(r"td[x\:num]"):
        return grids_from(sheet_items(tree, page))
    # The page's own title speaks for all its tables, as a running head does.
    titles = [Paragraph(runs=[Run(title.text(), Look())]) for title in tree.css("head > title")[:1]]
    return grids_of(page.blocks(tree.body), limits, titles)


def blocks_of(source: Source) -> list[Block]:
    """The blocks of a page that is inserted in a Word document."""
    markup = page_text(source.data)
    _refuse_endless_nesting(markup)
    tree = LexborHTMLParser(markup)
    return list(BlockReader(tree, source.limits).blocks(tree.body)) if tree.body else []


def _refuse_endless_nesting(markup: str) -> None:
    """The parser looks through all open elements at each new block, as far up as a table's cell."""
    for stretch in _CELL.split(markup):
        if len(stretch) > 4 * _DEEPEST_BLOCK:
            depths = accumulate(-1 if closes else 1 for closes in _BLOCK.findall(stretch))
            if max(depths, default=0) > _DEEPEST_BLOCK:
                raise too_deep()
