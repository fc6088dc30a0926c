"""What a row label or a cut-in shows of its place in a tree."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from loader.records.grid import Cell
from loader.records.table import Label
from loader.rules import Rules
from loader.rules.evidence import Verdict
from loader.structure.marks import LabelReader

_BULLET = re.compile(r"(?:[-–—•·▪]\s*|(?:\.\.|…)[.…]*+\s*)(?=[^\W\d_])")
_LEADERS = re.compile(r"(?:\s*[.…]){3,}\s*(?=$|:)|\s*…+\.*$|\s+\.\.$")
_DECIMAL = re.compile(
    r"(\d{1,3}(?:\.\d{1,3})*)(?:\.|(?<=\.\d)|(?<=\.\d\d)|(?<!\d\d\d)(?= [А-ЯЁ][а-яё]{3}))"
    r"(?:\s+(?=\D)|(?=[^\W\d_]))"
)
_LISTED = {
    "roman": re.compile(r"([IVX]+)\.\s"),
    "bracket": re.compile(r"(\d{1,2})\)"),
    "small roman": re.compile(r"\(?([ivx]{1,4})\)"),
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
    nameless: bool  # just `Total`: its emphasis makes it nothing's parent
    number: tuple[str, ...] = ()  # the scheme's name, then the parts: ("decimal", "2", "1")
    opens: str | None = None  # the nesting words that make it a part of the entry before it
    names_itself: bool = True  # those words are in its own label, not on a line above
    introduced: bool = False  # the first of a list of parts
    heading: int = 0  # 1 if it has no figures of its own; one more for each like heading that follows at once
    filled: bool = False  # a cut-in with figures under it
    after_cutin: bool = False
    amounts: tuple[float | None, ...] = ()  # its figures in the first few columns
    has_parts: bool = False
    sets_in: bool = False  # the next label is indented, or has less emphasis
    repeated: bool = False
    coded: bool = False
    level: int | None = None  # given by a person; 1 is the top
    ratio: bool | None = None  # of the unit that its label states, if any
    code: str = ""  # its place in a classification: a part's begins with its whole's
    closes: bool = False  # it is the sum of the rows before it
    verdict: Verdict | None = None  # on its place in the tree

    @property
    def amount(self) -> float | None:
        return self.amounts[0] if self.amounts else None


def read_entries(cell: Cell, labels: LabelReader) -> list[Entry]:
    """A cell's label. A heading or `of which:` typed on a line above it in the same cell comes first."""
    whole = labels.read(cell)
    if "\n" in cell.text.strip() and not labels.rules.territories.find(whole.text):
        text, raised = labels.lines(cell)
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
    said = _wording(label.text, labels.rules)
    return Entry(
        Label(said.text, label.marks),
        cells,
        indent + said.bullet,
        look=(cells[0].style.bold and not said.opens, said.capitals),
        kind=said.kind,
        lower=said.lower,
        total=said.total,
        nameless=said.nameless,
        number=said.number,
        opens=said.opens,
        introduced=said.introduces,
        ratio=said.ratio,
    )


class _Wording(NamedTuple):
    text: str
    bullet: int  # the indent that it stands for
    capitals: bool
    kind: Kind
    lower: bool
    total: bool
    nameless: bool
    number: tuple[str, ...]
    opens: str | None
    introduces: bool
    ratio: bool | None


@lru_cache(maxsize=16384)  # a yearbook prints the same labels in every table
def _wording(printed: str, rules: Rules) -> _Wording:
    words, text = rules.layout, _LEADERS.sub("", printed) or printed
    if bullet := _BULLET.match(text):
        text = text[bullet.end() :]
    opener = words.nesting.match(text)
    name = text[opener.end() :] if opener else text
    kind = _kind(name, rules)
    proper = rules.territories.find(name) or _ABBREVIATED.match(name) or words.residuals.match(name)
    return _Wording(
        text,
        bullet=max(bullet[0].count(".") + 3 * bullet[0].count("…"), 2) if bullet else 0,
        capitals=_in_capitals(name) and kind == "label",
        kind=kind,
        lower=name[:1].islower() and kind in ("label", "unit") and not proper,
        total=bool(words.totals.search(text)),
        nameless=bool(words.bare_total.match(text)),
        number=numbering(text),
        opens=opener[1].lower() if opener else None,
        introduces=bool(opener and ":" in opener[0]),
        ratio=unit.ratio if (unit := rules.units.peel(name).unit) else None,
    )


def _in_capitals(name: str) -> bool:
    """A remark or a unit after the name may be in lower case: `CHEESE (per kg)`."""
    start = re.split(r"[(,]", name)[0]
    return any(text.isupper() and sum(map(str.isalpha, text)) > 4 for text in (name, start))


def _kind(text: str, rules: Rules) -> Kind:
    if rules.periods.is_period(text) or text in ("I", "II", "III", "IV"):
        return "year" if re.search(r"\d{4}", text) else "season"
    return "unit" if rules.units.is_unit(text) else "label"


def numbering(text: str) -> tuple[str, ...]:
    if match := _DECIMAL.match(text):
        return ("decimal", *match[1].split("."))
    return next(
        ((scheme, match[1]) for scheme, pattern in _LISTED.items() if (match := pattern.match(text))), ()
    )
