"""Document to Grid. Extractors only read: what a cell means is decided later."""

from collections.abc import Iterator
from pathlib import Path

from loader.errors import DocumentError
from loader.extractors.formats import reader_for
from loader.extractors.source import damaged, open_source
from loader.records.grid import Grid

__all__ = ["read_grids"]


def read_grids(path: Path) -> Iterator[Grid]:
    """The grids of a document, in order. Its content, not its extension, tells the format."""
    try:
        source = open_source(path)
        yield from reader_for(source)(source)
    except DocumentError as error:
        raise DocumentError(error.cause, error.remedy, str(path), error.place, error.cell) from error
    except (ImportError, MemoryError):
        raise  # no fault of the document
    except Exception as error:  # parsers raise almost anything on malformed input
        reported = damaged(str(error) or type(error).__name__)
        raise DocumentError(reported.cause, reported.remedy, str(path)) from error
