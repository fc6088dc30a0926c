"""How large a document may be. The limits decide whether it is read, and never what is read from it."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from math import inf
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from loader.errors import DocumentError

MB = 2**20
DEEPEST = 60  # readers recurse, and XML parsers stop at 256 elements
Size = Literal["file_mb", "unpacked_mb", "archive_mb", "memory_mb"]
Name = Size | Literal["members", "compression", "pages", "cells", "spans", "nesting"]

_EXCESS: dict[Name, str] = {
    "file_mb": "the file is over {} MB",
    "unpacked_mb": "the document unpacks to over {} MB",
    "archive_mb": "the archive unpacks to over {} MB",
    "memory_mb": "reading it takes over {} MB of memory",
    "members": "the archive has over {} members",
    "compression": "the content unpacks to over {} times its size",
    "pages": "the document has over {} pages",
    "cells": "the document has over {} cells",
    "spans": "the merged cells of one table run over more than {} rows in all",
    "nesting": "the content is nested over {} deep",
}
_HARMLESS = 64 * MB  # a small part may pack to almost nothing


class OverLimit(DocumentError):
    """Raising the limit may let the same file load."""


class Limits(BaseModel):
    """A document that exceeds one of these fails, and the others are loaded."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    file_mb: float = Field(default=1000, gt=0, description="A file, a download or an archive's member.")
    unpacked_mb: float = Field(default=1000, gt=0, description="The XML in an office file, or an EMZ's EMF.")
    archive_mb: float = Field(default=20_000, gt=0, description="A ZIP archive's members, unpacked.")
    members: int = Field(default=100_000, gt=0, description="Files in a ZIP archive.")
    compression: float = Field(default=200, gt=0, description="Unpacked to packed size, from 64 MB on.")
    pages: int = Field(default=20_000, gt=0, description="Pages of a PDF or TIFF.")
    cells: int = Field(default=10_000_000, gt=0, description="Cells of a document.")
    spans: int = Field(default=2_000_000, gt=0, description="Rows that a table's merged cells cover, summed.")
    nesting: int = Field(
        default=32, gt=0, le=DEEPEST, description="Tables in tables, and archives in archives."
    )
    memory_mb: float = Field(default=8000, gt=0, description="Memory to read one document, on Linux.")
    seconds: float = Field(default=14_400, gt=0, le=1e6, description="Time to read one document.")

    def check(self, name: Name, amount: float) -> None:
        """Sizes are given in bytes."""
        if amount > getattr(self, name) * (MB if name.endswith("_mb") else 1):
            raise self.refusal(name)

    def check_packing(self, packed: int, unpacked: int) -> None:
        if unpacked > _HARMLESS:
            self.check("compression", unpacked / max(packed, 1))

    @contextmanager
    def memory(self) -> Iterator[None]:
        """Caps a worker's memory. It stops what no count foresees, such as an endless stream in a PDF."""
        if sys.platform != "linux":
            yield
            return
        import resource

        taken = int(Path("/proc/self/statm").read_bytes().split()[5]) * resource.getpagesize()
        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        most = int(min(taken + self.memory_mb * MB, sys.maxsize if soft == resource.RLIM_INFINITY else soft))
        resource.setrlimit(resource.RLIMIT_DATA, (most, hard))
        try:
            yield
        except MemoryError:
            raise self.refusal("memory_mb") from None
        finally:
            resource.setrlimit(resource.RLIMIT_DATA, (soft, hard))

    def refusal(self, name: Name) -> OverLimit:
        cause = _EXCESS[name].format(f"{getattr(self, name):,.12g}")
        return OverLimit(cause, f"raise `limits.{name}` in config.yaml if you trust it")


DEFAULTS = Limits()
# For opening again a file that has passed its project's limits.
LIFTED = Limits(file_mb=inf, unpacked_mb=inf, archive_mb=inf, compression=inf)
