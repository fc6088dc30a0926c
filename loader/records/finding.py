"""Something a person should know about a document, with its address."""

from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "info"]


class Finding(NamedTuple):
    kind: str  # a stable kebab-case name, such as "unreadable-cell"
    message: str
    place: str = ""
    cell: str = ""
    severity: Severity = "warning"
