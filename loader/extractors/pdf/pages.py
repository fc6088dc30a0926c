"""PDF to Page."""

from collections.abc import Iterable, Iterator
from contextlib import closing

import pypdfium2 as pdfium

from loader.extractors.glyphs import page_from
from loader.extractors.pdf import native
from loader.extractors.pdf.characters import Characters
from loader.extractors.pdf.geometry import display_matrix
from loader.extractors.pdf.objects import Objects
from loader.extractors.source import Source
from loader.records.grid import Box
from loader.records.page import Page


def read_pages(
    source: Source, password: str | None = None, numbers: Iterable[int] | None = None
) -> Iterator[Page]:
    """The pages with these numbers, which count from 1, or all."""
    with pdfium.PdfDocument(source.data, password) as document:
        for number in range(1, len(document) + 1) if numbers is None else numbers:
            with closing(document[number - 1]) as page:
                read = _read(page, number)
            yield read


def _read(page: pdfium.PdfPage, number: int) -> Page:
    width, height = page.get_size()
    display = display_matrix(page.get_bbox(), page.get_rotation())
    objects = Objects(native.address(page.raw), display, Box(0, 0, width, height))
    with closing(page.get_textpage()) as text:
        characters = Characters(native.address(text.raw), text.count_chars(), objects, display)
    return page_from(number, width, height, characters.seen or characters.unpainted, objects.ink)
