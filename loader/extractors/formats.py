"""The formats that statload recognises by content, and the reader of each."""

import re
from collections.abc import Callable, Iterator
from importlib import import_module
from typing import NamedTuple

from loader.errors import DocumentError
from loader.extractors.source import Source
from loader.records.grid import Grid

Reader = Callable[[Source], Iterator[Grid]]


class Format(NamedTuple):
    name: str
    matches: Callable[[Source], bool]
    # A module of this package with a `read` function, imported on first use. A format without one is
    # listed so that the error can name it.
    module: str = ""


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


# The first match wins.
FORMATS = (
    Format("XLSX", _member(r"xl/workbook\d*\.xml"), "excel.xlsx"),
    Format("XLS", _stream("workbook", "book"), "excel.xls"),
    Format(
        "XLS", _start(rb"\x09[\x00\x02\x04\x08][\x04-\x14]\x00"), "excel.xls"
    ),  # records with no container
    Format("XLSB", _member(r"xl/workbook\.bin")),
    Format("DOCX", _member(r"word/document\d*\.xml"), "word.docx"),
    Format("DOC", _stream("worddocument"), "word.doc"),
    Format("ODT", _open_document("text"), "word.odt"),
    Format("ODS", _open_document("spreadsheet"), "excel.ods"),
    Format("OpenDocument", _member(r"content\.xml")),
    Format("ZIP archive", _member(".+")),
    Format("PDF", _start(rb"\s*%PDF-")),
    Format("RTF", _start(rb"(\xef\xbb\xbf)?\s*\{\\rtf"), "word.rtf"),
    Format("Excel 2003 XML", _markup(r"<\?xml.*<(\w+:)?Workbook\b")),
    Format("MHTML", _markup(r"(\S+:[^\n]*\n)*MIME-Version:")),
    Format("HTML", _markup(r".*<(!doctype html|html|head|body|table|pre)[\s>]"), "html"),
    Format("XML", _markup(r"<\?xml")),
    Format("HTML", lambda source: _markup("<")(source) and "<table" in source.text.lower(), "html"),
    Format("CSV", _is_delimited, "delimited"),
    Format("plain text", lambda source: source.is_text, "typewritten"),
)


def reader_for(source: Source) -> Reader:
    found = next((format_ for format_ in FORMATS if format_.matches(source)), None)
    if found and found.module:
        read: Reader = import_module(f"loader.extractors.{found.module}").read
        return read
    *others, last = dict.fromkeys(format_.name for format_ in FORMATS if format_.module)
    name = found.name if found else "the content is not recognised"
    raise DocumentError(f"unsupported format ({name})", f"save it as {', '.join(others)} or {last}")
