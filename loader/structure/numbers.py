"""A body cell to a number or a sign, by what its table says of separators and marks."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from loader.figures import AMBIGUOUS, MINUS, NUMBER, decimal_mark
from loader.records.grid import Cell
from loader.records.table import Status
from loader.rules import Rules
from loader.rules.tokens import token
from loader.structure.marks import lift_raised
from loader.text import tidy

_LARGEST = 1e300  # a longer row of digits would overflow, by itself or in a sum
_SUSPICIOUS = 3  # figures with three decimals and none with any other number of them


class Figure(NamedTuple):
    number: float | None
    status: Status
    marks: tuple[str, ...] = ()
    unit: str = ""


def separator_votes(texts: Iterable[str]) -> Counter[str]:
    """How often each of `,` and `.` is a decimal mark (`,d`), groups digits (`,g`), or either (`,?`)."""
    votes: Counter[str] = Counter()
    for text in texts:
        if match := NUMBER.fullmatch(tidy(text)):
            digits = match["digits"]
            kind = "?" if AMBIGUOUS.fullmatch(digits) else "d"
            votes.update(
                mark + (kind if mark == decimal_mark(digits) else "g") for mark in ",." if mark in digits
            )
    return votes


def grouping_marks(
    table: Counter[str], document: Counter[str], comma_language: bool, point_groups: bool
) -> str:
    """Which of `,` and `.` group digits, by the table's evidence, then the document's, then its language."""
    for votes in (table, document):
        if grouping := "".join(mark for mark in ",." if votes[mark + "g"] > votes[mark + "d"]):
            return grouping
        if votes[",d"]:
            return "" if (comma_language and not point_groups) or votes[".d"] else "."
        if votes[".d"] and (point_groups or not comma_language):
            return ","
    return "." if point_groups else "" if comma_language else ","


def guessed_mark(table: Counter[str], document: Counter[str], grouping: str) -> str:
    """The mark that is read as a decimal one by language alone, though three digits follow it every time."""
    proven = any(document[mark + kind] for mark in ",." for kind in "dg")
    return next((m for m in ",." if table[m + "?"] >= _SUSPICIOUS and m not in grouping and not proven), "")


class FigureReader:
    """Reads the body cells of one table."""

    def __init__(
        self, rules: Rules, grouping: str, notes: Mapping[str, str], legend: str = "", guessed: str = ""
    ) -> None:
        self.rules, self.words = rules, rules.layout
        self.grouping, self.notes, self.legend = grouping, notes, legend
        self.guessed = guessed  # the mark whose meaning nothing in the document proves
        self.brackets_negate = not self.words.bracketed.search(legend)
        self._seen: dict[str, list[Figure]] = {}

    def read(self, cell: Cell) -> list[Figure]:
        """Every reading that the table's notes allow."""
        if cell.raised or not cell.text.isascii():
            text, marks = lift_raised(cell, self.words)
            if marks:
                found = self._read_text(text) if text.strip() else [Figure(None, "no_data")]
                return [
                    self._explained(figure._replace(marks=figure.marks + marks), text) for figure in found
                ]
        return self._read_text(cell.text)

    def amount(self, cell: Cell) -> float | None:
        if isinstance(cell.value, float | int):
            return cell.value
        return next((figure.number for figure in self.read(cell)), None)

    def read_typed(self, cell: Cell, number: float) -> Figure:
        """The stored number is exact; what is displayed may add a mark, or say that it is tiny."""
        shown = self.read(cell)
        if not shown or shown[0].number is None:
            dash = shown and shown[0].status == "absent"  # a zero that its format prints as a dash
            return Figure(number, "absent" if dash else "observed")
        tiny = shown[0].status == "negligible"
        return Figure(number, "negligible" if tiny else "observed", shown[0].marks, shown[0].unit)

    def _read_text(self, text: str) -> list[Figure]:
        if text not in self._seen:
            self._seen[text] = [self._explained(figure, text) for figure in self._readings(text)]
        return self._seen[text]

    def _readings(self, text: str) -> list[Figure]:
        if (bracketed := re.fullmatch(r"\( ?(\d{1,2}) ?\)", text.strip())) and bracketed[1] in self.notes:
            return [Figure(None, "no_data", (bracketed[1],))]
        said = token(text, self.rules)
        found = said.figures or ([said.quantity] if said.quantity else [])
        if len(found) > 1:
            found = [printed for printed in found if printed.marks[0] in self.notes] or found[:1]
        figures = []
        for printed in found:
            number = self._number(printed.number) if printed.number else None
            if number is not None or not printed.number:
                figures.append(Figure(number, printed.status, printed.marks, printed.unit))
        return figures

    def _number(self, match: re.Match[str]) -> float | None:
        digits = match["digits"]
        decimal = decimal_mark(digits)
        if decimal and decimal in self.grouping:
            if not AMBIGUOUS.fullmatch(digits):
                return None  # `12,50` where commas group thousands is a misprint
            decimal = ""
        whole, _, fraction = digits.rpartition(decimal) if decimal else (digits, "", "")
        number = float(f"0{re.sub(r'[^0-9]', '', whole)}.{fraction}0{match['power'] or ''}")
        if number > _LARGEST:
            return None
        negative = (match["open"] and self.brackets_negate) or (match["sign"] or "+") in MINUS
        return -number if negative and number else number

    def _explained(self, figure: Figure, text: str) -> Figure:
        """A sign is `withheld` when its note, or the table's key to signs, speaks of confidentiality."""
        if figure.number is not None:
            return figure
        entry = re.search(rf"(?:^|[\s«\"]){re.escape(text.strip())}[»\"]? ?[-–—=] ?([^.;\n]+)", self.legend)
        said = [self.notes.get(mark, "") for mark in figure.marks] + [entry[1] if entry else ""]
        return (
            figure._replace(status="withheld") if self.words.confidential.search(" ".join(said)) else figure
        )


def as_percent(ratio: float) -> float:
    return float(Decimal(repr(ratio)) * 100)
