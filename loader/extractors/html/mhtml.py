"""A "single file web page": the pages that a MIME message holds, with their tables numbered throughout."""

from collections.abc import Iterator
from dataclasses import replace
from email import message_from_bytes

from loader.errors import DocumentError
from loader.extractors.html import read_page
from loader.extractors.html.charset import page_text
from loader.extractors.source import Source
from loader.records.grid import Grid


def read(source: Source) -> Iterator[Grid]:
    message = message_from_bytes(source.data.lstrip(b"\xef\xbb\xbf \r\n"))
    pages = [
        page_text(content, part.get_content_charset() or "")
        for part in message.walk()
        if part.get_content_type() == "text/html"
        and isinstance(content := part.get_payload(decode=True), bytes)
    ]
    if not pages:
        raise DocumentError("this MIME message holds no web page", "save the document that it carries")
    grids = (grid for page in pages for grid in read_page(page, source.limits))
    return (replace(grid, place=str(number)) for number, grid in enumerate(grids, 1))
