"""PDF to Page."""

from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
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
_MOST_DRAWINGS = 500  # on a page with no text; more are outlines of letters, and slow to read again
_SECOND = "PDFium found no legible text, so pdfplumber read the page, with any text that is hidden on it"


class _UnopenedError(DocumentError):
    """PDFium cannot make out the file."""


def count_pages(source: Source) -> int:
    try:
        with opened(source.data, source.password) as document, PDFIUM_LOCK:
            return len(document)
    except _UnopenedError:
        if count := _second_count(source):
            return count
        raise


def read_pages(
    source: Source, password: str | None = None, numbers: Iterable[int] | None = None
) -> Iterator[Page]:
    """The pages with these numbers, which count from 1, or all."""
    source = replace(source, password=password) if password else source
    wanted = list(range(1, count_pages(source) + 1) if numbers is None else numbers)
    if source.pdf_reader == "pdfplumber":
        from loader.extractors.pdf import plumber

        with plumber.opened(source.data, source.password) as pages:
            yield from (plumber.read_page(pages[number - 1]) for number in wanted)
        return
    for page, is_lacking in _first_reading(source, wanted):
        yield (_second_reading(source, page.number) or page) if is_lacking else page


def _first_reading(source: Source, numbers: list[int]) -> Iterator[tuple[Page, bool]]:
    """Each page as PDFium reads it, and whether another reader might find more on it."""
    try:
        with opened(source.data, source.password) as document:
            layers = hidden_layers(source.data, source.password)
            for number in numbers:
                try:
                    with PDFIUM_LOCK, closing(document[number - 1]) as page:
                        read, has_text = _read(page, number, layers)
                except pdfium.PdfiumError:
                    read, has_text = _damaged(number), False
                read = legible(read)
                garbled = any(finding.kind == "garbled-text" for finding in read.findings)
                yield read, garbled or not (has_text or len(read.drawings) > _MOST_DRAWINGS)
    except _UnopenedError:
        yield from ((_damaged(number), True) for number in numbers)


def _damaged(number: int) -> Page:
    fault = Finding("damaged-page", "the page is damaged and was not read", str(number))
    return Page(number, 1, 1, (), findings=(fault,))


def _second_count(source: Source) -> int:
    """0 if pdfplumber cannot open the file either. A part of an interrupted download is not read."""
    from loader.extractors.pdf import plumber

    with suppress(Exception), plumber.opened(source.data, source.password) as pages:
        return len(pages) if b"%%EOF" in source.data[-1024:] else 0
    return 0


def _second_reading(source: Source, number: int) -> Page | None:
    from loader.extractors.pdf import plumber

    with suppress(Exception), plumber.opened(source.data, source.password) as pages:
        if (page := plumber.read_page(pages[number - 1])).words:
            return replace(page, findings=(*page.findings, Finding("second-reader", _SECOND, str(number))))
    return None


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
            # For a file with no pages, PDFium repeats the error of an earlier one.
            code = error.err_code if b"/Encrypt" in data else None
            if code == pdfium.raw.FPDF_ERR_SECURITY:
                cause = "the file is encrypted with a certificate or an unknown cipher"
                raise DocumentError(cause, "save a copy without protection") from None
            if code != pdfium.raw.FPDF_ERR_PASSWORD:
                fault = damaged("its pages cannot be found")
                raise _UnopenedError(fault.cause, fault.remedy) from None
    raise locked(password)


def _read(page: pdfium.PdfPage, number: int, layers: frozenset[str]) -> tuple[Page, bool]:
    """The page, and whether it has any text, seen or hidden."""
    width, height = page.get_size()
    display = display_matrix(page.get_bbox(), page.get_rotation())
    objects = Objects(native.address(page.raw), display, Box(0, 0, width, height), layers)
    with closing(page.get_textpage()) as text:
        count = text.count_chars()
        characters = Characters(native.address(text.raw), count, objects, display)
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
    return replace(page_from(number, width, height, glyphs, objects.ink), findings=tuple(findings)), count > 0
