"""The records of an enhanced metafile, as [MS-EMF] lays them out, with every read checked."""

import struct
from collections.abc import Iterator
from math import isfinite
from typing import Any, NamedTuple

from loader.errors import DocumentError
from loader.extractors.source import damaged, is_emf

_EOF = 14


class Record(NamedTuple):
    kind: int
    start: int  # in the file
    data: memoryview  # with its type and size, from which its offsets count

    def take(self, at: int, size: int) -> bytes:
        if size and not (0 <= at <= at + size <= len(self.data)):
            raise self.fault("ends early")
        return bytes(self.data[at : at + size])

    def read(self, layout: str, at: int = 8) -> tuple[Any, ...]:
        values = struct.unpack(f"<{layout}", self.take(at, struct.calcsize(f"<{layout}")))
        if "f" in layout and not all(map(isfinite, values)):
            raise self.fault("has no number where it needs one")
        return values

    def array(self, code: str, count: int, at: int) -> tuple[int, ...]:
        return self.read(f"{count}{code}", at)

    def number(self, at: int = 8) -> int:
        return int.from_bytes(self.take(at, 4), "little")

    def fault(self, what: str) -> DocumentError:
        return damaged(f"the EMF record of type {self.kind} at byte {self.start} {what}")


def read_records(data: bytes) -> Iterator[Record]:
    """The records, from the header on.

    Without its end record a file may have lost the last digits of a number.
    """
    if not is_emf(data):
        raise damaged("it has no EMF header")
    view, at = memoryview(data), 0
    while at + 8 <= len(view):
        kind, size = struct.unpack_from("<II", view, at)
        if kind == _EOF:
            return
        record = Record(kind, at, view[at : at + size])
        if size < 8:
            raise record.fault(f"gives its size as {size}")
        if size > len(record.data):
            raise record.fault("runs past the end of the file")
        yield record
        at += size
    raise damaged("the EMF has no end record")
