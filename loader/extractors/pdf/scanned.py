"""A PDF's pages as pictures, and recognition of those that have no usable text."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from math import sqrt
from typing import TYPE_CHECKING

import pypdfium2 as pdfium

from loader.extractors.pdf.pages import PDFIUM_LOCK, opened, read_pages
from loader.extractors.source import Source
from loader.layout.geometry import area, overlap
from loader.records.page import Page

if TYPE_CHECKING:
    from PIL import Image

_PROSE = 150  # words
_DRAWN_DPI = 300  # for outlines and fonts, which have no resolution of their own
_LEAST_DPI, _MOST_DPI = 100, 600
_LEAST_LINES, _MOST_LINES = 4, 200
_MOST_PIXELS = 40_000_000


def read_or_recognise(source: Source, numbers: Sequence[int]) -> Iterator[Page]:
    for page in read_pages(source, numbers=numbers):
        kinds = {finding.kind for finding in page.findings}
        if "recognised-text" in kinds or ("second-reader" in kinds and _is_scan(page)):
            yield _checked(source, page)
        elif "garbled-text" in kinds or ("no-text-layer" in kinds and not _is_charts(page)):
            yield _recognised(source, page, "garbled-text" in kinds)
        else:
            yield page


def _checked(source: Source, page: Page) -> Page:
    """A scan with another program's text. Its figures are read anew, or else they are all doubtful."""
    figures = [word for word in page.words if any(map(str.isdigit, word.text))]
    is_prose = len(page.words) > _PROSE and len(figures) < 0.04 * len(page.words)
    if not is_prose and (read := _recognised(source, page, False)).recognised:
        return read
    words = (
        word._replace(confidence=0.49, doubtful=True) if word in figures else word for word in page.words
    )
    return replace(page, words=tuple(words), recognised=True)


def _is_scan(page: Page) -> bool:
    return any(2 * area(drawing) > page.width * page.height for drawing in page.drawings)


def _is_charts(page: Page) -> bool:
    """The lines of a chart are large drawings that lie over one another. Letters and scans are not."""
    large = [d for d in page.drawings if 40 < d.x1 - d.x0 < 0.9 * page.width and d.bottom - d.top > 20]
    if _is_scan(page):
        return False
    crossed = sum(
        any(overlap(one, other) for other in large[:i]) for i, one in enumerate(large[:_MOST_LINES])
    )
    return crossed >= _LEAST_LINES and 2 * crossed > len(large)


def picture(source: Source, number: int, scale: float) -> "Image.Image":
    with opened(source.data, source.password) as document, PDFIUM_LOCK, closing(document[number - 1]) as page:
        return _rendered(page, scale).convert("RGB")


def _recognised(source: Source, unread: Page, garbled: bool) -> Page:
    """The page keeps its finding if its picture has no text either."""
    from loader.extractors.scans.files import recognise

    with opened(source.data, source.password) as document, PDFIUM_LOCK:
        page = document[unread.number - 1]
        dpi = max(_own_dpi(page), _DRAWN_DPI if garbled else 0)
        image = _rendered(page, dpi / 72).convert("L")
    read = recognise(image, unread.number, 72 * image.width / unread.width, source.ocr, unread.words)
    if read.words:
        return read
    return replace(unread, findings=read.findings or unread.findings)


def _own_dpi(page: pdfium.PdfPage) -> float:
    """That of its finest large picture: a scan may be stored as strips, or as ink over a coarse ground."""
    width, height = page.get_size()
    found = []
    for image in page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE]):
        matrix, holder = image.get_matrix(), image.container
        while holder:
            matrix, holder = matrix.multiply(holder.get_matrix()), holder.container
        area = abs(matrix.a * matrix.d - matrix.b * matrix.c)
        if area > width * height / 20:
            across, down = image.get_px_size()
            found.append(72 * sqrt(across * down / area))
    dpi = max(found, default=0)
    return min(dpi, _MOST_DPI) if round(dpi) >= _LEAST_DPI else _DRAWN_DPI


def _rendered(page: pdfium.PdfPage, scale: float) -> "Image.Image":
    width, height = page.get_size()
    # Sizes are rounded up, and one pixel more than a scan has would blur all of it.
    scale = min(scale, sqrt(_MOST_PIXELS / (width * height))) * (1 - 1e-6)
    with closing(page.render(scale=scale)) as bitmap:
        image: Image.Image = bitmap.to_pil().copy()
    return image
