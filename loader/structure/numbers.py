"""A body cell to a number or a sign."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from loader.records.grid import Cell
from loader.records.table import Status
from loader.rules.layout import LayoutWords
from loader.structure.marks import lift_raised
from loader.text import tidy

_DIGITS = (
    r"\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d{1,3}(?:,\d{3})+\.\d+|\d{1,3}(?:\.\d{3})+,\d+"
    r"|\d{1,3}(?:,\d{3}){2,}|\d{1,3}(?:\.\d{3}){2,}|\d*[.,]\d+|\d+"
)
_NUMBER = re.compile(
    rf"(?P<open>\()?[$€£]? ?(?P<sign>[-−–—‒‑+])? ?[$€£]?(?P<digits>{_DIGITS})"
    r"(?P<power>[eE][-+]\d\d?)? ?%?(?(open)\))",
    re.ASCII,
)
_LARGEST = 1e300  # a longer row of digits would overflow, by itself or in a sum
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_LEADING_MARK = re.compile(r"(\d{1,2}/ |\*+ ?|[rpe] |\((?:\d{1,2}|[rpe])\) )(.+)", re.IGNORECASE)
_TRAILING_MARK = re.compile(
    r"(.*?) ?((?:(?:^| )\d{1,2}[)/][,;]?)+|\*+\)?|[(\[](?:\d{1,2}|[a-zA-Z])[)\]]|[rpeEP†!])"
)
_GLUED_MARK = re.compile(r"(.+?)(\d{1,2})\)((?:[,;] ?\d{1,2}\))*)")
_MARK = re.compile(r"\d+|\*+|[^\W\d]|[†!]")


class Figure(NamedTuple):
    number: float | None
    status: Status
    marks: tuple[str, ...] = ()


class Printed(NamedTuple):
    """A figure before its table has said what a comma means."""

    number: re.Match[str] | None
    status: Status
    marks: tuple[str, ...] = ()


def recognise(text: str, words: LayoutWords) -> list[Printed]:
    """The ways to read a whole cell as a figure: none, one, or two where a mark is glued to the digits."""
    if re.search(r"\d\s*\n\s*\d", text):
        return []  # `12` over `345` is two numbers
    text = tidy(text)
    if whole := _unmarked(text, words):
        return [whole]
    if (match := _LEADING_MARK.fullmatch(text)) and (rest := _unmarked(match[2], words)):
        return [rest._replace(marks=tuple(_MARK.findall(match[1])))]
    if match := _TRAILING_MARK.fullmatch(text):
        marks = tuple(_MARK.findall(match[2]))
        if not match[1] and not match[2].isalpha():
            return [Printed(None, "no_data", marks)]
        if rest := _unmarked(match[1], words):
            return [rest._replace(marks=marks)]
    if match := _GLUED_MARK.fullmatch(text):
        stem, digits, more = match[1], match[2], _MARK.findall(match[3])
        splits = [(stem + digits[:cut], digits[cut:]) for cut in reversed(range(len(digits)))]
        found = [(_unmarked(rest, words), mark) for rest, mark in splits if mark[0] != "0"]
        return [printed._replace(marks=(mark, *more)) for printed, mark in found if printed]
    return []


def _unmarked(text: str, words: LayoutWords) -> Printed | None:
    number, sign = _NUMBER.fullmatch(text), words.sign(text)
    if number and number["open"] and number["sign"]:
        return None
    if number or sign:
        return Printed(number if sign in (None, "negligible") else None, sign or "observed")
    ratio = re.search(r"\d+(?:[.,]\d+)?", text)
    if ratio and "#" not in text and words.times.match(text.replace(ratio[0], "#", 1)):
        return Printed(_NUMBER.fullmatch(ratio[0]), "coarse")
    return None


def separator_votes(texts: Iterable[str]) -> Counter[str]:
    """How often each of `,` and `.` is surely a decimal mark (`,d`) or surely groups digits (`,g`)."""
    votes: Counter[str] = Counter()
    for text in texts:
        match = _NUMBER.fullmatch(tidy(text))
        if match and not _AMBIGUOUS.fullmatch(match["digits"]):
            decimal = _decimal_mark(match["digits"])
            votes.update(mark + ("d" if mark == decimal else "g") for mark in ",." if mark in match["digits"])
    return votes


def _decimal_mark(digits: str) -> str:
    marks = [character for character in digits if character in ",."]
    return marks[-1] if marks and marks.count(marks[-1]) == 1 else ""


def grouping_marks(table: Counter[str], document: Counter[str], comma_language: bool) -> str:
    """Which of `,` and `.` group digits, by the table's evidence, then the document's, then its language."""
    for votes in (table, document):
        if grouping := "".join(mark for mark in ",." if votes[mark + "g"] > votes[mark + "d"]):
            return grouping
        if votes[",d"]:
            return "" if comma_language or votes[".d"] else "."
        if votes[".d"] and not comma_language:
            return ","
    return "" if comma_language else ","


class FigureReader:
    """Reads the body cells of one table."""

    def __init__(self, words: LayoutWords, grouping: str, notes: Mapping[str, str], legend: str = "") -> None:
        self.words, self.grouping, self.notes, self.legend = words, grouping, notes, legend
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

    def read_typed(self, cell: Cell, number: float) -> Figure:
        """The stored number is exact; what is displayed may add a mark, or say that it is tiny."""
        shown = self.read(cell)
        if not shown or shown[0].number is None:
            dash = shown and shown[0].status == "absent"  # a zero that its format prints as a dash
            return Figure(number, "absent" if dash else "observed")
        tiny = shown[0].status == "negligible"
        return Figure(number, "negligible" if tiny else "observed", shown[0].marks)

    def _read_text(self, text: str) -> list[Figure]:
        if text not in self._seen:
            self._seen[text] = [self._explained(figure, text) for figure in self._readings(text)]
        return self._seen[text]

    def _readings(self, text: str) -> list[Figure]:
        if (bracketed := re.fullmatch(r"\( ?(\d{1,2}) ?\)", text.strip())) and bracketed[1] in self.notes:
            return [Figure(None, "no_data", (bracketed[1],))]
        found = recognise(text, self.words)
        if len(found) > 1:
            found = [printed for printed in found if printed.marks[0] in self.notes] or found[:1]
        figures = []
        for printed in found:
            number = self._number(printed.number) if printed.number else None
            if number is not None or not printed.number:
                figures.append(Figure(number, printed.status, printed.marks))
        return figures

    def _number(self, match: re.Match[str]) -> float | None:
        digits = match["digits"]
        decimal = _decimal_mark(digits)
        if decimal and decimal in self.grouping:
            if not _AMBIGUOUS.fullmatch(digits):
                return None  # `12,50` where commas group thousands is a misprint
            decimal = ""
        whole, _, fraction = digits.rpartition(decimal) if decimal else (digits, "", "")
        number = float(f"0{re.sub(r'[^0-9]', '', whole)}.{fraction}0{match['power'] or ''}")
        if number > _LARGEST:
            return None
        negative = match["open"] or match["sign"] not in (None, "+")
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
