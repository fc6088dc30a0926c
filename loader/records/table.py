"""A table understood: its title, three header trees, and values tied to them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from loader.records.finding import Finding
from loader.records.grid import Box, Cell
from loader.records.reasons import Doubt

Axis = Literal["column", "row", "cutin"]
Role = Literal["label", "unit", "code"]
Status = Literal["observed", "coarse", "negligible", "absent", "no_data", "not_applicable", "withheld"]
ValueStatus = Status | Literal["doubtful"]  # only recognition doubts: no sign or correction does
Address = tuple[str, str]  # place and cell


class Label(NamedTuple):
    """One line of text, with its note marks taken out."""

    text: str
    marks: tuple[str, ...] = ()


class Note(NamedTuple):
    mark: str  # "1", "*", "a"; empty for a note on the whole table
    text: str


class Header(NamedTuple):
    id: int  # its index in `Table.headers`; a parent comes before its children
    parent: int | None
    axis: Axis
    text: str  # one line, without note marks
    cells: tuple[str, ...]
    marks: tuple[str, ...] = ()
    role: Role = "label"  # "unit" from a unit column or row, "code" from one of codes or line numbers
    place: str = ""
    dimension: str = ""  # the head of its column, in a stub of several: "Region", "Year", "Sex"


class Value(NamedTuple):
    place: str
    cell: str
    text: str  # as printed
    number: float | None  # None for a sign
    status: ValueStatus
    column: int | None  # the deepest header on each axis
    row: int | None
    cutin: int | None
    marks: tuple[str, ...] = ()
    unit: str = ""  # what the cell itself shows of it, typed or by its number format: "%", "$", "million"


class Aside(NamedTuple):
    """A text near a table that is none of its titles, subtitles, headers or notes."""

    text: str
    kind: Literal["heading", "pair", "prose"]  # a heading is a cover's line or a running head
    reach: Literal["table", "sheet", "workbook"]
    place: str = ""
    cell: str = ""
    key: str = ""  # of a pair such as `Unit of measure: | Percent`, whose value is the text


class Region(NamedTuple):
    """The part of a table that one grid holds: head, stub and body as printed."""

    place: str
    cells: tuple[Cell, ...]
    box: Box | None = None  # on a page


@dataclass(frozen=True, slots=True)
class Table:
    """A table with no values is not statistical: a contents list, say."""

    regions: tuple[Region, ...]
    titles: tuple[Label, ...] = ()  # outermost first: chapter, group, the table's own; numbering kept
    subtitles: tuple[Label, ...] = ()  # the lines under the title that give unit, date or basis
    stub_head: str = ""  # the text above the row headers
    headers: tuple[Header, ...] = ()
    values: tuple[Value, ...] = ()
    notes: tuple[Note, ...] = ()
    findings: tuple[Finding, ...] = ()
    ignored: Mapping[str, int] = field(default_factory=dict)  # body cells left out, by the rule's name
    unread: int = 0  # body cells that are neither number nor sign; each has a finding
    book: str = ""  # the paragraphs that open a flowing document, a line each
    confidences: Mapping[Address, float] = field(default_factory=dict)  # of recognised values and headers
    asides: tuple[Aside, ...] = ()  # the narrowest reach first
    sources: Mapping[str, Address] = field(default_factory=dict)  # of titles, subtitles and notes, by text
    doubts: tuple[Doubt, ...] = ()

    @property
    def place(self) -> str:
        return self.regions[0].place

    @property
    def title(self) -> str:
        return " / ".join(label.text for label in self.titles)
