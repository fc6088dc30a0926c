"""What a row label or a cut-in shows of its place in a tree."""

import re
from dataclasses import dataclass
from typing import Literal

from loader.records.grid import Cell
from loader.records.table import Label
from loader.structure.marks import LabelReader, lift_raised

_BULLET = re.compile(r"(?:[-–—•·▪]\s*|\.{2,}\s*|…\s*)(?=[^\W\d_])")
_LEADERS = re.compile(r"(?:\s*[.…]){3,}\s*(?=$|:)|\s*…+\.*$|\s+\.\.$")
_DECIMAL = re.compile(r"(\d{1,3}(?:\.\d{1,3})*)(?:\.|(?<=\.\d)|(?<=\.\d\d))(?:\s+(?=\D)|(?=[^\W\d_]))")
_LISTED = {
    "roman": re.compile(r"([IVX]+)\.\s"),
    "bracket": re.compile(r"(\d{1,2})\)"),
    "letter": re.compile(r"([a-zа-я])\)"),
}
_ABBREVIATED = re.compile(r"\w{1,4}[.\-]\S*\s*[A-ZА-ЯЁ]")  # г. Анапа, ст-ца Полтавская
_SPACES = " \xa0\t\u2002\u2003\u2007\u2009\u202f\u3000"

Kind = Literal["label", "unit", "year", "season"]  # a season is a period that needs its year


@dataclass(slots=True)
class Entry:
    label: Label
    cells: list[Cell]
    indent: float
    look: tuple[bool, bool]  # bold, capitals
    kind: Kind
    lower: bool  # begins in lower case
    total: bool
    number: tuple[str, ...] = ()  # the scheme's name, then the parts: ("decimal", "2", "1")
    opens: str | None = None  # the nesting words that make it a part of the entry before it
    names_itself: bool = True  # those words are in its own label, not on a line above
    introduced: bool = False  # the first of a list of parts
    heading: int = 0  # 1 if it has no figures of its own; 2 if a like heading follows at once
    amount: float | None = None  # its first figure
    has_parts: bool = False
    repeated: bool = False
    coded: bool = False

    @property
    def rank(self) -> tuple[object, ...]:
        """At one indent, an entry holds those that rank below it."""
        major = self.kind in ("label", "year")
        numbered = self.coded or (bool(self.number) and self.heading > 0)
        return (
            self.look,
            bool(self.heading),
            numbered,
            self.heading,
            major,
            not self.repeated,
            not self.lower,
        )


def read_entries(cell: Cell, labels: LabelReader) -> list[Entry]:
    """A cell's label. A heading or `of which:` typed on a line above it in the same cell comes first."""
    whole = labels.read(cell)
    if "\n" in cell.text.strip() and not labels.rules.territories.find(whole.text):
        text, raised = lift_raised(cell, labels.rules.layout)
        first, *rest = [line for line in text.splitlines() if line.strip()] or [""]
        if rest and _is_heading_line(first, rest[0], labels):
            heading, label = labels.read_text(first), labels.read_text(" ".join(rest))
            entries = [
                make_entry(heading, [cell], _indent(cell, first), labels),
                make_entry(Label(label.text, label.marks + raised), [cell], _indent(cell, rest[0]), labels),
            ]
            entries[0].heading = 1
            return entries
    return [make_entry(whole, [cell], _indent(cell, cell.text.lstrip("\r\n")), labels)]


def _is_heading_line(first: str, second: str, labels: LabelReader) -> bool:
    set_in = _spaces(second) > _spaces(first) + 1 and second.strip()[0].isupper()
    finished = not labels.rules.layout.dangling.search(first.strip())
    return first.rstrip().endswith(":") or (set_in and finished)


def _spaces(line: str) -> int:
    lead = line[: len(line) - len(line.lstrip(_SPACES))]
    return len(lead) + 3 * lead.count("\t")


def _indent(cell: Cell, line: str) -> float:
    return 0.0 if cell.style.align in ("center", "right") else cell.style.indent + _spaces(line)


def make_entry(label: Label, cells: list[Cell], indent: float, labels: LabelReader) -> Entry:
    rules, text = labels.rules, _LEADERS.sub("", label.text) or label.text
    if bullet := _BULLET.match(text):
        text, indent = text[bullet.end() :], indent + 2
    opener = rules.layout.nesting.match(text)
    name = text[opener.end() :] if opener else text
    kind = _kind(name, labels)
    is_territory = rules.territories.find(name) is not None
    capitals = name.isupper() and sum(map(str.isalpha, name)) > 4 and kind == "label"
    lower = (
        name[:1].islower() and kind in ("label", "unit") and not is_territory and not _ABBREVIATED.match(name)
    )
    return Entry(
        Label(text, label.marks),
        cells,
        indent,
        look=(cells[0].style.bold and not opener, capitals),
        kind=kind,
        lower=lower and not rules.layout.residuals.match(name),
        total=bool(rules.layout.totals.search(text)),
        number=numbering(text),
        opens=opener[1].lower() if opener else None,
        introduced=bool(opener and ":" in opener[0]),
    )


def _kind(text: str, labels: LabelReader) -> Kind:
    if labels.rules.periods.is_period(text):
        return "year" if re.search(r"\d{4}", text) else "season"
    return "unit" if labels.rules.units.is_unit(text) else "label"


def numbering(text: str) -> tuple[str, ...]:
    if match := _DECIMAL.match(text):
        return ("decimal", *match[1].split("."))
    return next(
        ((scheme, match[1]) for scheme, pattern in _LISTED.items() if (match := pattern.match(text))), ()
    )
