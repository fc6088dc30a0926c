"""Something a person should know about a document, with its address."""

from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "info"]

NEEDS_OCR = "needs-ocr"  # the kind for a page that only recognition could read, when that cannot run


class Finding(NamedTuple):
    kind: str  # a stable kebab-case name, such as "unreadable-cell"
    message: str
    place: str = ""
    cell: str = ""
    severity: Severity = "warning"
