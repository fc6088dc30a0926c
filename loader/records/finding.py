"""Something a person should know about a document, with its address."""

from collections.abc import Iterable, Sequence
from hashlib import sha256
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
    stake: int = 0  # how many values may be wrong or lost
    digest: str = ""  # of the cells that it is about

    @property
    def id(self) -> str:
        """The same in every load of the report, until the cells change."""
        return digest_of([self.kind, self.place, self.cell, self.digest or self.message])[:8]

    @property
    def address(self) -> str:
        return "!".join(filter(None, [self.place, self.cell]))


def digest_of(texts: Iterable[str]) -> str:
    return sha256("\n".join(texts).encode(errors="replace")).hexdigest()[:16]


def not_stored(kind: str, text: str, reason: str, place: str, cell: str) -> Finding:
    """The finding that one cell was not stored."""
    return Finding(
        kind, f"'{tidy(text)[:80]}'{_NOT_STORED}{reason}", place, cell, stake=1, digest=digest_of([text])
    )


def gathered(findings: Sequence[Finding]) -> list[Finding]:
    """The findings, merged where one cause keeps more than a few cells of a place out."""
    causes: dict[object, list[Finding]] = {}
    for index, finding in enumerate(findings):
        _, said, reason = finding.message.rpartition(_NOT_STORED)
        causes.setdefault((finding.kind, finding.place, reason) if said else index, []).append(finding)
    return [one for group in causes.values() for one in ([_summary(group)] if len(group) > _FEW else group)]


def _summary(group: Sequence[Finding]) -> Finding:
    first, last = group[0], group[-1]
    return first._replace(
        message=f"{first.message}; nor are {len(group) - 1:,} more cells, up to {last.cell}",
        stake=sum(finding.stake for finding in group),
        digest=digest_of(finding.id for finding in group),
    )
