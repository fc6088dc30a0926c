"""Note marks: taking them out of labels and figures."""

import re
from collections.abc import Set
from functools import lru_cache
from statistics import median

from loader.figures import YEARS
from loader.records.grid import Cell
from loader.records.table import Label
from loader.rules import Rules
from loader.rules.layout import LayoutWords
from loader.structure.bilingual import Side, one_language, without_foreign
from loader.text import tidy

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁾⁽", "0123456789)(")
_SUPERSCRIPT_RUN = re.compile("⁽?[⁰¹²³⁴⁵⁶⁷⁸⁹]+⁾?")
_MARK = re.compile(r"\d{1,2}|\*+|[^\W\d_]|[†‡]")
_RAISED_MARKS = re.compile(r"[\s,;.(\[]*(?:(?:\d{1,2}(?!\d)|\*|[^\W\d_](?![^\W\d_])|[†‡])[\s,;.()/\[\]]*)+")
_BROKEN_AT_HYPHEN = re.compile(r"(?<=\w)([-–])[^\S\n]*\n\s*(?=\w\w)")
_SPACED_OUT = re.compile(r"(?<!\S)(?:[^\W\d_][ \xa0]+){4,}[^\W\d_](?!\S)")
_BRACKETED = re.compile(r"\s*\d{1,2}\)(?:[\s,;]*\d{1,2}\))*")
_SLASHED = re.compile(
    r"(?<![\d/])\s*\b\d{1,2}/(?=\s|$|[,;:)])|(?<=\d)\s+\d{1,2}/(?=\s|$)|(?<=\D)\s/\d(?=\s|$)"
    r"|,?\s?\\\d{1,2}(?!\d)"
)
_STARS = re.compile(r"(?<=\S)\s*\*+\)?(?=$|[,;:]|\s+[^\d\s])")
_ENCLOSED = re.compile(r"\s*[(\[](\d{1,2}(?:, ?\d{1,2})*|[a-z])[)\]]")
_BARE = re.compile(r"(?:(?<=[^\W\d_]|[.)»\"%])\s?|(?<=\d{4})\s)(\d{1,2}(?:[,;] ?\d{1,2})*)(?=$|[,;:] \D| \()")


def lift_raised(cell: Cell, words: LayoutWords) -> tuple[str, tuple[str, ...]]:
    """The cell's text without the marks that are set in superscript, and those marks."""
    text, marks = cell.text, list[str]()
    if not cell.raised and not _SUPERSCRIPT_RUN.search(text):
        return text, ()
    runs = _joined(sorted([*cell.raised, *(run.span() for run in _SUPERSCRIPT_RUN.finditer(text))]), text)
    for start, end in reversed(runs):
        run = text[start:end].translate(_SUPERSCRIPTS)
        if run.strip() in ("2", "3") and not run[0].isspace() and words.powers.search(text[:start]):
            text = text[:start] + run + text[end:]
        elif _RAISED_MARKS.fullmatch(run):
            marks[:0] = _MARK.findall(run)
            before, after = text[:start], text[end:]
            if after.startswith(")") and before.count("(") <= before.count(")"):
                after = after[1:]  # the mark's bracket, left on the line
            between_words = run != run.strip() and after[:1].isalnum()
            text = before.rstrip(" ") + " " * between_words + after
    return text, tuple(marks)


def _joined(runs: list[tuple[int, int]], text: str) -> list[tuple[int, int]]:
    joined: list[tuple[int, int]] = []
    for start, end in runs:
        if joined and start <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        elif start < len(text):
            joined.append((start, end))
    return joined


@lru_cache(maxsize=64)
def label_reader(
    rules: Rules, known: frozenset[str] = frozenset(), side: Side | None = None
) -> "LabelReader":
    """Shared among tables, since a yearbook prints the same labels in each."""
    return LabelReader(rules, known, side)


class LabelReader:
    """Reads labels, knowing which marks the table's notes define."""

    def __init__(self, rules: Rules, known: Set[str], side: Side | None) -> None:
        self.rules, self.known, self.side = rules, known, side
        self._read = lru_cache(maxsize=4096)(self._read_anew)

    def read(self, cell: Cell) -> Label:
        return self._read(cell.text, cell.raised)

    def _read_anew(self, printed: str, slices: tuple[tuple[int, int], ...]) -> Label:
        text, raised = self.lines(Cell(0, 0, printed, raised=slices))
        label = self.read_text(text)
        return Label(label.text, raised + label.marks)

    def lines(self, cell: Cell) -> tuple[str, tuple[str, ...]]:
        """The cell's text in one language, with its line breaks; and its raised marks."""
        text, raised = lift_raised(cell, self.rules.layout)
        text = _SPACED_OUT.sub(_closed_up, without_foreign(text))
        if self.side:
            return one_language(text, self.side, self.rules.layout), tuple(dict.fromkeys(raised))
        return text, raised

    def read_text(self, text: str) -> Label:
        text, marks = tidy(_BROKEN_AT_HYPHEN.sub(r"\1", text) if "\n" in text else text), list[str]()
        if not re.search(r"[\d*\])]", text):
            return Label(text)
        text = self.rules.layout.references.sub(lambda match: _take_numbers(match[0], marks), text)
        text = self._without_bracketed(text, marks)
        text = _SLASHED.sub(lambda match: _take(match[0], marks), text)
        text = _STARS.sub(lambda match: _take(match[0], marks), text)
        text = _ENCLOSED.sub(lambda match: self._take_known(match, marks), text)
        text = _BARE.sub(lambda match: self._take_bare(match, marks), text)
        return Label(text.strip(), tuple(marks))

    def _without_bracketed(self, text: str, marks: list[str]) -> str:
        """`1)` is a mark wherever its bracket closes nothing."""
        position = 1  # at the very start it numbers the label
        while match := _BRACKETED.search(text, position):
            before, after, run = text[: match.start()], text[match.end() :], match[0]
            opened = before.count("(") - before.count(")")
            numbers_label = not before.strip("0123456789") and len(before + run) < 5
            if numbers_label or opened > after.count(")") - after.count("("):
                position = match.end()
            else:
                kept = run[0] if self._keeps_first_digit(before, run) else ""
                text = before + kept + _take(run[len(kept) :], marks) + after
                position = len(before) + len(kept)
        return text

    def _keeps_first_digit(self, before: str, run: str) -> bool:
        """In `20142)` and `м22)` the mark is only the last of two digits."""
        if not run[:2].isdigit():
            return False
        if before[-1:].isdigit():
            return not re.search(r"(?<!\d)\d{4}$", before)
        return run[:2] not in self.known and (
            run[1] in self.known or bool(self.rules.layout.powers.search(before))
        )

    def _take_known(self, match: re.Match[str], marks: list[str]) -> str:
        """After a year, a letter in brackets is a mark even if its note is lost."""
        dated = match[1].isalpha() and match.string[: match.start()].split("(")[0].strip() in YEARS
        known = match.start() and (dated or set(_MARK.findall(match[1])) <= self.known)
        return _take(match[1], marks) if known else match[0]

    def _take_bare(self, match: re.Match[str], marks: list[str]) -> str:
        """A plain digit is a mark after a territory, or if a note has it and no word claims it."""
        before, words = match.string[: match.start()], self.rules.layout
        if re.search(r"\d\.$", before) or words.counted.search(before.rstrip(".")):
            return match[0]
        if match[0] in ("2", "3") and words.powers.search(before):
            return match[0]
        if set(_MARK.findall(match[1])) <= self.known or self.rules.territories.find(before):
            return _take(match[1], marks)
        return match[0]


def _closed_up(match: re.Match[str]) -> str:
    """`t o t a l`, spaced out for emphasis. The widest gaps part its words."""
    usual = median(map(len, re.findall(r"\s+", match[0])))
    return re.sub(r"\s+", lambda gap: " " * (len(gap[0]) > max(1.3 * usual, 1)), match[0])


def _take_numbers(run: str, marks: list[str]) -> str:
    marks.extend(re.findall(r"\d+", run))
    return ""


def _take(run: str, marks: list[str]) -> str:
    marks.extend(_MARK.findall(run))
    return ""
