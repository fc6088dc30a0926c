"""Something a person should know about a document, with its address."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from loader.text import tidy

Severity = Literal["error", "warning", "info"]

NEEDS_OCR = "needs-ocr"  # the kind for a page that only recognition could read, when that cannot run
_NOT_STORED = " is not stored: "
_FEW = 5


class Finding(NamedTuple):
    kind: str  # a stable kebab-case name, such as "unreadable-cell"
    message: str
    place: str = ""
    cell: str = ""
    severity: Severity = "warning"


def not_stored(kind: str, text: str, reason: str, place: str, cell: str) -> Finding:
    """Of one cell."""
    return Finding(kind, f"'{tidy(text)[:80]}'{_NOT_STORED}{reason}", place, cell)


def gathered(findings: Sequence[Finding]) -> list[Finding]:
    """Where one cause keeps more than a few cells of a place out, one finding speaks for them all."""
    causes: dict[object, list[Finding]] = {}
    for index, finding in enumerate(findings):
        _, said, reason = finding.message.rpartition(_NOT_STORED)
        causes.setdefault((finding.kind, finding.place, reason) if said else index, []).append(finding)
    return [one for group in causes.values() for one in ([_summary(group)] if len(group) > _FEW else group)]


def _summary(group: Sequence[Finding]) -> Finding:
    first, last = group[0], group[-1]
    return first._replace(
        message=f"{first.message}; nor are {len(group) - 1:,} more cells, up to {last.cell}"
    )
