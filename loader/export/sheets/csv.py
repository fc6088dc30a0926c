"""A sheet as CSV (RFC 4180) in UTF-8."""

import re
from functools import lru_cache
from typing import BinaryIO

from loader.export.inert import inert_throughout
from loader.export.numbers import number_text
from loader.export.sheets.model import Field, Sheet

_SIGNED_NUMBER = re.compile(r"[+-]\d[\d ]*(?:[.,]\d+)*")
_NEEDS_QUOTES = re.compile(r'[",;]')


def write_csv(sheet: Sheet, file: BinaryIO) -> None:
    file.write(b",".join(_field(column.name) for column in sheet.columns) + b"\r\n")
    file.writelines(b",".join(map(_field, row)) + b"\r\n" for row in sheet.rows)


# Not the csv module, which would scan the same long path, title and notes again on every row.
@lru_cache(maxsize=16384, typed=True)
def _field(field: Field) -> bytes:
    if field is None:
        return b""
    if isinstance(field, float):
        return number_text(field).encode()
    text = str(field)
    if not _SIGNED_NUMBER.fullmatch(text):
        text = inert_throughout(text)
    if _NEEDS_QUOTES.search(text):
        text = '"' + text.replace('"', '""') + '"'
    return text.encode()
