"""PDF to Page."""

from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from threading import RLock

import pypdfium2 as pdfium

from loader.errors import DocumentError
from loader.extractors.glyphs import page_from
from loader.extractors.pdf import native
from loader.extractors.pdf.characters import Characters
from loader.extractors.pdf.geometry import display_matrix
from loader.extractors.pdf.layers import hidden_layers
from loader.extractors.pdf.legibility import legible
from loader.extractors.pdf.objects import Objects
from loader.extractors.source import Source, damaged, locked
from loader.records.finding import Finding
from loader.records.grid import Box
from loader.records.page import Page

PDFIUM_LOCK = RLock()  # it is not thread-safe, even across documents


def count_pages(source: Source) -> int:
    with opened(source.data, source.password) as document, PDFIUM_LOCK:
        return len(document)


def read_pages(
    source: Source, password: str | None = None, numbers: Iterable[int] | None = None
) -> Iterator[Page]:
    """The pages with these numbers, which count from 1, or all."""
    with opened(source.data, password or source.password) as document:
        with PDFIUM_LOCK:
            count = len(document)
        hidden = hidden_layers(source.data, password or source.password)
        for number in range(1, count + 1) if numbers is None else numbers:
            try:
                with PDFIUM_LOCK, closing(document[number - 1]) as page:
                    read = legible(_read(page, number, hidden))
            except pdfium.PdfiumError:
                fault = Finding("damaged-page", "the page is damaged and was not read", str(number))
                read = Page(number, 1, 1, (), findings=(fault,))
            yield read


@contextmanager
def opened(data: bytes, password: str | None) -> Iterator[pdfium.PdfDocument]:
    with PDFIUM_LOCK:
        document = _open(data, password)
    try:
        yield document
    finally:
        with PDFIUM_LOCK:
            document.close()


def _open(data: bytes, password: str | None) -> pdfium.PdfDocument:
    # A file that only restricts printing or copying opens with no password, and refuses a wrong one.
    for attempt in dict.fromkeys([None, password]):
        try:
            return pdfium.PdfDocument(data, attempt)
        except pdfium.PdfiumError as error:
            if error.err_code == pdfium.raw.FPDF_ERR_SECURITY:
                cause = "the file is encrypted with a certificate or an unknown cipher"
                raise DocumentError(cause, "save a copy without protection") from None
            if error.err_code != pdfium.raw.FPDF_ERR_PASSWORD:
                raise damaged("its pages cannot be found") from None
    raise locked(password)


def _read(page: pdfium.PdfPage, number: int, layers: frozenset[str]) -> Page:
    width, height = page.get_size()
    display = display_matrix(page.get_bbox(), page.get_rotation())
    objects = Objects(native.address(page.raw), display, Box(0, 0, width, height), layers)
    with closing(page.get_textpage()) as text:
        characters = Characters(native.address(text.raw), text.count_chars(), objects, display)
    glyphs, hidden, findings = characters.seen, characters.hidden, []
    if objects.has_picture and len(characters.unpainted) > len(glyphs):
        glyphs = [*glyphs, *characters.unpainted]
        message = "the text was recognised from a scan by another program, and may be misread"
        findings.append(Finding("recognised-text", message, str(number)))
    else:
        hidden = [*hidden, *characters.unpainted]
    if digits := sum(glyph.text.isdigit() for glyph in hidden):
        message = f"text that cannot be seen was left out; digits in it: {digits}"
        findings.append(Finding("invisible-text", message, str(number), severity="info"))
    return replace(page_from(number, width, height, glyphs, objects.ink), findings=tuple(findings))
