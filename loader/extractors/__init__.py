"""Document to Grid. Extractors only read: what a cell means is decided later."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from loader.errors import DocumentError
from loader.extractors import paged
from loader.extractors.boxes import PackedBoxes
from loader.extractors.formats import format_of
from loader.extractors.options import ReadingOptions
from loader.extractors.page_reader import PageReader
from loader.extractors.source import Source, open_source, reported
from loader.records.grid import Grid
from loader.records.page import Page

if TYPE_CHECKING:
    from PIL import Image

__all__ = ["ReadingOptions", "analyse_pages", "read_grids", "read_page", "render"]

_DEFAULTS = ReadingOptions()


def read_grids(path: Path, options: ReadingOptions = _DEFAULTS) -> Iterator[Grid]:
    """The grids of a document, in order. Its content, not its extension, tells the format."""
    with reported(str(path)):
        source, cells = open_source(path, options.password, options.limits), 0
        found = format_of(source)
        for grid in paged.read(found.pages, source, options) if found.pages else found.read(source):
            cells += len(grid.cells)
            options.limits.check("cells", cells)
            yield replace(grid, boxes=PackedBoxes(grid.boxes)) if grid.boxes else grid


def read_page(path: Path, options: ReadingOptions, number: int) -> Page | None:
    """One page's words and rules, or None if the document has no such page."""
    with reported(str(path)):
        source = open_source(path, options.password)
        reader = format_of(source).pages
        if reader is None or not 1 <= number <= reader.count(source):
            return None
        [page] = reader.read(replace(source, ocr=options.ocr, pdf_reader=options.layout.reader), [number])
        return page


def analyse_pages(
    path: Path, options: ReadingOptions, only: Collection[int] | None = None
) -> Iterator[paged.Analysed]:
    """What layout makes of each page, stage by stage."""
    with reported(str(path)):
        source = open_source(path, options.password, options.limits)
        yield from paged.analyse_pages(_pages_of(source), source, options, only)


def render(
    path: Path, page_number: int, scale: float = 2.0, password: str | None = None, rotation: float = 0.0
) -> "Image.Image":
    """`scale` is in pixels to a point. A huge page gets fewer, so measure by the picture's width.

    `rotation` is that of the page, if it is a scan.
    """
    from loader.extractors.pictures import picture_of

    with reported(str(path)):
        source = open_source(path, password)
        reader = _pages_of(source)
        if not 1 <= page_number <= reader.count(source):
            raise DocumentError(f"there is no page {page_number}")
        return picture_of(reader, source, page_number, scale, rotation)


def _pages_of(source: Source) -> PageReader:
    found = format_of(source)
    if found.pages is None:
        raise DocumentError(f"{found.name} has no pages to draw", "give a PDF, an EMF or a scan")
    return found.pages
