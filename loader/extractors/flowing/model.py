"""A word-processor document as stored: what DOCX, DOC, RTF and ODT have in common. Lengths are twips."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from loader.records.finding import Finding

Align = Literal["", "left", "center", "right"]
Merge = Literal["", "first", "up", "left"]  # a cell starts a vertical merge, or joins a neighbour
Properties = dict[str, Any]  # the fields of `Look` that one style, or direct formatting, sets

USUAL_WIDTH = 1000.0  # of a cell whose own is not stored


class Look(NamedTuple):
    """The formatting of a run and of its paragraph, once styles are resolved."""

    bold: bool = False
    italic: bool = False
    caps: bool = False
    hidden: bool = False
    deleted: bool = False
    superscript: bool = False
    position: float = 0.0  # points above the baseline
    size: float = 10.0  # in points
    font: str = ""
    left: float = 0.0
    first: float = 0.0  # the first line's indent from `left`
    align: Align = ""
    level: int = 0  # of a heading, from 1
    list_id: int = 0
    list_level: int = 0


class Run(NamedTuple):
    text: str
    look: Look


class FlowNote(NamedTuple):
    mark: str
    blocks: Sequence["Block"]


@dataclass(slots=True)
class Paragraph:
    look: Look = field(default_factory=Look)
    runs: list[Run] = field(default_factory=list)
    notes: list[FlowNote] = field(default_factory=list)
    floating: list["Block"] = field(default_factory=list)  # the content of text boxes anchored here
    findings: list[Finding] = field(default_factory=list)  # about its pictures and embedded objects

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)

    def add(self, text: str, look: Look) -> None:
        if text and not look.hidden and not look.deleted:
            self.runs.append(Run(text, look))

    def refer(self, note: FlowNote, look: Look) -> None:
        if not look.hidden and not look.deleted:
            self.runs.append(Run(note.mark, look._replace(superscript=True)))
            self.notes.append(note)

    def close(self, look: Look, label: str = "") -> None:
        """`label` is the number or bullet that its list gives it."""
        self.look = look
        if label and self.text.strip():
            self.runs.insert(0, Run(f"{label} ", self.runs[0].look._replace(superscript=False, caps=False)))


class FlowCell(NamedTuple):
    """A table cell."""

    blocks: Sequence["Block"]
    left: float
    right: float
    merge: Merge = ""


class FlowTable(NamedTuple):
    rows: list[list[FlowCell]]


Block = Paragraph | FlowTable


def whole_characters(units: str) -> str:
    """Join UTF-16 surrogate pairs."""
    return units if units.isascii() else units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
