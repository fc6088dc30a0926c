"""The formats that statload recognises by content, and the reader of each.

To add a format, write a module with `read(source: Source) -> Iterator[Grid]`, and name it in `FORMATS` with a
test of the content. The package `flowing` makes the grids of a format of paragraphs and tables. A format that
draws pages gives a `PageReader` instead, and the package `glyphs` makes its words and rules.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from loader.errors import DocumentError
from loader.extractors.page_reader import PageReader
from loader.extractors.source import Source, is_emf
from loader.records.grid import Grid
from loader.records.page import Page

if TYPE_CHECKING:
    from PIL import Image


class Format(NamedTuple):
    name: str
    matches: Callable[[Source], bool]
    # A module of this package with a `read` function, imported on first use. A format with neither that
    # nor `pages` is listed so that the error can name it.
    module: str = ""
    pages: PageReader | None = None

    def read(self, source: Source) -> Iterator[Grid]:
        grids: Iterator[Grid] = import_module(f"loader.extractors.{self.module}").read(source)
        return grids


def _member(pattern: str) -> Callable[[Source], bool]:
    return lambda source: any(re.fullmatch(pattern, name) for name in source.members)


def _stream(*names: str) -> Callable[[Source], bool]:
    return lambda source: not source.streams.isdisjoint(names)


def _start(pattern: bytes) -> Callable[[Source], bool]:
    return lambda source: re.match(pattern, source.data[:2048], re.DOTALL) is not None


def _open_document(kind: str) -> Callable[[Source], bool]:
    media_type = f"application/vnd.oasis.opendocument.{kind}".encode()
    return lambda source: "mimetype" in source.members and source.member("mimetype").startswith(media_type)


def _markup(pattern: str) -> Callable[[Source], bool]:
    start = re.compile(rf"\s*{pattern}", re.DOTALL | re.IGNORECASE)
    return lambda source: source.is_text and start.match(source.text[:4096]) is not None


def _is_delimited(source: Source) -> bool:
    from loader.extractors.delimited import is_delimited

    return source.is_text and is_delimited(source.text)


def _is_pdf(source: Source) -> bool:
    """Mail and web servers may put lines of their own in front."""
    return bool(re.match(rb"\s*%PDF-", source.data[:1024])) or (
        b"%PDF-" in source.data[:1024] and b"%%EOF" in source.data[-1024:]
    )


def _count_pdf(source: Source) -> int:
    from loader.extractors.pdf import count_pages

    return count_pages(source)


def _read_pdf(source: Source, numbers: Sequence[int]) -> Iterator[Page]:
    from loader.extractors.pdf.scanned import read_or_recognise

    return read_or_recognise(source, numbers)


def _draw_pdf(source: Source, number: int, scale: float) -> "Image.Image":
    from loader.extractors.pdf.scanned import picture

    return picture(source, number, scale)


def _count_images(source: Source) -> int:
    from loader.extractors.scans.files import count_pages

    return count_pages(source)


def _read_images(source: Source, numbers: Sequence[int]) -> Iterator[Page]:
    from loader.extractors.scans.files import read_pages

    return read_pages(source, numbers)


def _draw_image(source: Source, number: int, scale: float) -> "Image.Image":
    from loader.extractors.scans.files import picture

    return picture(source, number, scale)


def _one(_: Source) -> int:
    return 1


def _read_emf(source: Source, numbers: Sequence[int]) -> Iterator[Page]:
    from loader.extractors.emf import read_pages

    return (page for page in read_pages(source) if page.number in numbers)


_IMAGES = PageReader(_count_images, _read_images, _draw_image)

# The first match wins.
FORMATS = (
    Format("XLSX", _member(r"xl/workbook\d*\.xml"), "excel.xlsx"),
    Format("XLS", _stream("workbook", "book"), "excel.xls"),
    Format(
        "XLS", _start(rb"\x09[\x00\x02\x04\x08][\x04-\x14]\x00"), "excel.xls"
    ),  # records with no container
    Format("XLSB", _member(r"xl/workbook\.bin"), "excel.xlsb"),
    Format("DOCX", _member(r"word/document\d*\.xml"), "word.docx"),
    Format("DOC", _stream("worddocument"), "word.doc"),
    Format("ODT", _open_document("text"), "word.odt"),
    Format("ODS", _open_document("spreadsheet"), "excel.ods"),
    Format("OpenDocument", _member(r"content\.xml")),
    Format("ZIP archive", _member(".+")),
    Format("PDF", _is_pdf, pages=PageReader(_count_pdf, _read_pdf, _draw_pdf)),
    Format("EMF", lambda source: is_emf(source.data), pages=PageReader(_one, _read_emf)),
    Format("TIFF", _start(rb"II[*+]\x00|MM\x00[*+]"), pages=_IMAGES),
    Format("PNG", _start(rb"\x89PNG\r\n"), pages=_IMAGES),
    Format("JPEG", _start(rb"\xff\xd8\xff"), pages=_IMAGES),
    Format("RTF", _start(rb"(\xef\xbb\xbf)?\s*\{\\rtf"), "word.rtf"),
    Format("Excel 2003 XML", _markup(r"<\?xml.*<(\w+:)?Workbook\b"), "html.spreadsheet_xml"),
    Format("MHTML", _markup(r"(\S+:[^\n]*\n)*MIME-Version:"), "html.mhtml"),
    Format("HTML", _markup(r".*<(!doctype html|html|head|body|table|pre)[\s>]"), "html"),
    Format("XML", _markup(r"<\?xml")),
    Format("HTML", lambda source: _markup("<")(source) and "<table" in source.text.lower(), "html"),
    Format("CSV", _is_delimited, "delimited"),
    Format("plain text", lambda source: source.is_text, "typewritten"),
)


def format_of(source: Source) -> Format:
    readable = [format_ for format_ in FORMATS if format_.module or format_.pages]
    found = next((format_ for format_ in FORMATS if format_.matches(source)), None)
    if found and found in readable:
        return found
    *others, last = dict.fromkeys(format_.name for format_ in readable)
    name = found.name if found else "the content is not recognised"
    raise DocumentError(f"unsupported format ({name})", f"save it as {', '.join(others)} or {last}")
