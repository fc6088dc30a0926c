"""Pictures and embedded objects: the tables that they show, or else a record that they were not read.

An embedded worksheet is read from its picture if that is possible, since the workbook behind it may hold
figures that were never shown.
"""

from contextlib import suppress

from loader.errors import DocumentError
from loader.extractors.flowing.model import Block, Paragraph
from loader.extractors.formats import format_of
from loader.extractors.source import Source, is_emf, reported
from loader.limits import Limits
from loader.records.finding import Finding

_WORKBOOKS = ("XLS", "XLSX", "XLSB", "ODS")
_NO_TABLES = (
    "equation",
    "chart",
    "graph",
    "picture",
    "pbrush",
    "photo",
)  # in the name of an object's program
_PICTURE = Finding("unread-picture", "a picture or a chart was not read", severity="info")
_OBJECT = Finding(
    "unread-object", "an embedded object was not read; if it holds a table, save it as a file of its own"
)
_WORKBOOK = Finding(
    "embedded-workbook", "an embedded workbook was read whole, though the page may show only a part of it"
)


def embed(
    paragraph: Paragraph,
    limits: Limits,
    picture: bytes = b"",
    program: str | None = None,
    content: bytes = b"",
) -> None:
    """`program` is the one that made the object, such as `Excel.Sheet.8`; None for a mere picture."""
    is_picture = program is None or any(word in program.lower() for word in _NO_TABLES)
    if blocks := _pictured(Source(picture, limits=limits)):
        paragraph.floating += blocks
    elif not is_picture and (blocks := _sheets(Source(content, limits=limits))):
        paragraph.floating += blocks
        paragraph.findings.append(_WORKBOOK)
    else:
        paragraph.findings.append(_PICTURE if is_picture else _OBJECT)


def _pictured(source: Source) -> list[Block]:
    if not is_emf(source.data):
        return []
    from loader.extractors.word import metafiles

    return list(metafiles.blocks_of(source))


def _sheets(source: Source) -> list[Block]:
    from loader.extractors.word.metafiles import table_of

    with suppress(DocumentError), reported():
        if "package" in source.streams:  # a workbook of Excel 2007 or later, in the container of an older one
            source = Source(source.stream("package"), limits=source.limits)
        if source.data and (found := format_of(source)).name in _WORKBOOKS:
            return [table_of(grid.cells) for grid in found.read(source) if grid.cells and not grid.hidden]
    return []
