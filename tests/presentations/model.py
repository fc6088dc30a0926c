"""A presentation in the making, and the registry of the traits that shape it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from tests.presentations.words import Place, Subject, Unit

# In their order: the file's format; the axes; what is said; the facts; how figures are spelt; head and
# body; the lines around them; and how tables lie on sheets.
STAGES = ("file", "shape", "plan", "facts", "figures", "table", "caption", "sheet")


class Time(NamedTuple):
    printed: str
    start: date
    end: date


class Known(NamedTuple):
    """A fact that must come back."""

    path: tuple[str, ...]
    unit: str
    territory: str
    start: date
    end: date
    value: float | None


@dataclass
class Cell:
    text: str = ""
    number: float | None = None  # if a workbook types it
    format: str = "General"
    joins: str = ""  # merged with the cell to its "left", or the one "above"
    bold: bool = False
    align: str = ""
    indent: int = 0
    outline: int = 0  # of its row
    key: tuple = ()  # of a figure: its item, place and time
    item: tuple[str, ...] = ()  # of a row's label
    time: Time | None = None  # of a header


Row = list[Cell]


@dataclass
class Table:
    head: list[Row]
    body: list[Row]
    stub: int = 1  # columns
    sheet: str = "Sheet1"
    title: Cell = field(default_factory=Cell)
    unit: Cell = field(default_factory=Cell)
    above: list[Row] = field(default_factory=list)
    below: list[Row] = field(default_factory=list)

    @property
    def width(self):
        return len(self.head[-1])

    def rows(self):
        return [*self.above, *self.head, *self.body, *self.below]

    def add_column(self, at, head, texts):
        """Rows without figures get a blank. A merged header goes on over the new column."""
        for row in self.head[:-1]:
            row.insert(at, Cell(joins="left" if at > self.stub else ""))
        self.head[-1].insert(at, Cell(head))
        for row in self.body:
            row.insert(at, Cell(next(texts) if any(cell.key for cell in row) else ""))


@dataclass
class Presentation:
    seed: int
    language: str
    subject: Subject
    items: list[tuple[str, ...]]  # paths below the title, a whole before its parts
    places: list[Place]
    times: list[Time]
    # The dimensions along each axis, outermost first. One that is on none has a single member.
    rows: tuple[str, ...]
    columns: tuple[str, ...]
    sheets: tuple[str, ...] = ()
    largest: int = 900
    decimals: int = 1
    remark: str = ""  # a line under the title, which says how to read the periods
    format: str = "xlsx"
    encoding: str = "utf-8"
    delimiter: str = ","
    own_territory: str | None = None  # what a user would give as --territory
    facts: dict[tuple, Known] = field(default_factory=dict)  # by item, place and time
    unsure: set[tuple] = field(default_factory=set)  # the keys of facts that print cannot settle
    tables: list[Table] = field(default_factory=list)
    cover: list[Row] = field(default_factory=list)  # a first sheet
    traits: list[str] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)

    @property
    def unit(self) -> Unit:
        return self.subject.unit

    @property
    def is_long(self):
        return not self.columns

    def say(self, ru, en):
        return ru if self.language == "ru" else en

    def has(self, dimension):
        return dimension in (*self.rows, *self.columns, *self.sheets)

    def add_note(self, text):
        for table in self.tables:
            table.below.append([Cell(text)])

    def cells(self):
        return [cell for table in self.tables for row in (*table.head, *table.body) for cell in row]

    def figures(self):
        return [cell for cell in self.cells() if cell.key]

    def labels(self):
        return [cell for cell in self.cells() if cell.item]


class Trait(NamedTuple):
    stage: str
    apply: Callable  # takes the presentation and a generator of random numbers
    takes: frozenset[str]
    when: Callable[[Presentation], object]


TRAITS: dict[str, Trait] = {}


def trait(stage, takes="", when=lambda _: True):
    """`takes` names what the trait decides. It is left out if another has decided any of that.

    A trait that has more to do at a later stage yields the name of that stage.
    """

    def register(function):
        TRAITS[function.__name__] = Trait(stage, function, frozenset(takes.split()), when)
        return function

    return register


def russian(p):
    return p.language == "ru"


def english(p):
    return p.language == "en"


def wide(p):
    return not p.is_long


def workbook(p):
    return p.format == "xlsx"
