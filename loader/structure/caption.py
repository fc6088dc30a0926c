"""The lines above a table: its titles, and the subtitles that give unit, date or basis."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from loader.records.grid import Cell, Style
from loader.records.table import Label
from loader.structure.entries import numbering
from loader.structure.marks import LabelReader
from loader.structure.notes import is_separator
from loader.structure.rows import TEXT, YEAR, Row
from loader.structure.trees import join_labels
from loader.structure.unit_rows import states_unit

_LAST_PART = re.compile(r"(.*\S)(?:\s*\n\s*|\s{5,}|\s*(?=\[))(\S[^\n]*?)\s*", re.DOTALL)
_ROMAN = re.compile(r"[IVX]+\.?")
_FULL_LINE = 30
_MOST_LINES = 9
_NUMBER = re.compile(r"\d+(?:\.\d+)*\.?")


class Title(NamedTuple):
    label: Label
    style: Style


class Caption(NamedTuple):
    titles: tuple[Title, ...] = ()
    subtitles: tuple[Label, ...] = ()
    dates: tuple[Label, ...] = ()  # above the titles: the date of issue, or of the figures
    continued: bool = False
    remarks: tuple[str, ...] = ()  # whole sentences in brackets, which are notes


def paragraph_rows(paragraphs: Sequence[Cell]) -> list[Row]:
    return [Row(-1, [paragraph], TEXT) for paragraph in paragraphs]


def read_caption(rows: Sequence[Row], labels: LabelReader) -> Caption:
    words = labels.rules.layout
    titles: list[Title] = []
    subtitles: list[Label] = []
    dates: list[Label] = []
    remarks: list[str] = []
    continued = False
    for label, style in _joined([line for row in rows for line in _lines(row, labels)], labels):
        if match := words.continued.search(label.text):
            label, continued = Label(label.text[: match.start()], label.marks), True
        if not label.text or words.furniture.match(label.text) or _ROMAN.fullmatch(label.text):
            continue
        if not titles and not continued and labels.rules.periods.is_period(label.text):
            dates.append(label)
        elif (
            label.text[0] == "["
            and len(label.text.split()) > 6
            and not states_unit(label.text[1:-1], labels.rules)
        ):
            remarks.append(label.text.strip("[]"))
        elif _is_subtitle(Title(label, style), bool(titles) or continued, labels):
            subtitles.append(label)
        else:
            titles.append(Title(label, style))
    return Caption(_without_book_name(titles), tuple(subtitles), tuple(dates), continued, tuple(remarks))


def _lines(row: Row, labels: LabelReader) -> list[Title]:
    # A figure beside a title is a stray; one before it is its number.
    cells = [cell for i, cell in enumerate(row.cells) if row.kinds[i] in (TEXT, YEAR) or not i]
    cells = [
        cell for cell in cells if not is_separator(cell.text) and not labels.rules.layout.sign(cell.text)
    ]
    if (
        len(cells) > 1
        and _NUMBER.fullmatch(number := cells[0].text.strip())
        and len(number.split(".")[0]) < 3
    ):
        lines, prefix = (
            [line for cell in cells[1:] for line in _parts(cell, labels)],
            Label(number.rstrip(".") + "."),
        )
        return [first._replace(label=join_labels(prefix, first.label)) for first in lines[:1]] + lines[1:]
    if len(cells) == 2 and labels.side:
        cells = [cells[labels.side == "second"]]
    return [line for cell in cells for line in _parts(cell, labels)]


def _parts(cell: Cell, labels: LabelReader) -> list[Title]:
    """One cell may hold a section's heading, then the title, then its unit on a line or far to the right."""
    text, raised = labels.lines(cell)
    if text.strip().count("\n") > _MOST_LINES:
        return []  # a panel of text
    after: list[Label] = []
    while (match := _LAST_PART.fullmatch(text)) and _stands_alone(match[1], match[2], labels):
        text = match[1]
        after.insert(0, labels.read_text(match[2]))
    lines = text.strip().split("\n")
    start = _title_line(lines, labels)
    section, title = (labels.read_text("\n".join(part)) for part in (lines[:start], lines[start:]))
    parts = (section, Label(title.text, raised + title.marks), *after)
    return [Title(label, cell.style) for label in parts if label.text]


def _title_line(lines: Sequence[str], labels: LabelReader) -> int:
    for i, line in enumerate(map(str.strip, lines)):
        after_capitals = (
            i == 1 and lines[0].isupper() and len(lines[0]) > 5 and line[:2].istitle() and line[1:2].islower()
        )
        if after_capitals or labels.rules.layout.captions.match(line):
            return i
    return 0


def _stands_alone(before: str, part: str, labels: LabelReader) -> bool:
    rules = labels.rules
    if before.count("(") > before.count(")") or rules.layout.dangling.search(before):
        return False
    return (_bracketed(part) and (part[0] == "[" or states_unit(part, rules))) or rules.units.is_unit(part)


def _bracketed(text: str) -> bool:
    return bool(re.fullmatch(r"\((?:[^()]|\([^()]*\))*\)?\.?|\[[^\]]*\]", text))


def _joined(lines: Sequence[Title], labels: LabelReader) -> list[Title]:
    joined: list[Title] = []
    for line in (line for line in lines if line.label.text):
        if joined and _wraps(joined[-1], line, labels):
            joined[-1] = joined[-1]._replace(label=join_labels(joined[-1].label, line.label))
        else:
            joined.append(line)
    return joined


def _wraps(upper: Title, lower: Title, labels: LabelReader) -> bool:
    rules, first, second = labels.rules, upper.label.text, lower.label.text
    if any(
        rules.layout.furniture.match(text) or rules.layout.continued.match(text) for text in (first, second)
    ):
        return False
    if first.count("(") > first.count(")") and ")" in second:
        return True
    if _bracketed(first) or _bracketed(second) or rules.units.is_unit(second) or numbering(second):
        return False
    if rules.layout.captions.match(second):
        return False
    if rules.layout.dangling.search(first):
        return True
    alike = (upper.style.bold, upper.style.align) == (lower.style.bold, lower.style.align)
    if second[0].islower():
        return alike or not states_unit(second, rules)
    if not (alike and _in_capitals(first) and _in_capitals(second)):
        return False
    # Capitals hide where a title ends, but a short line had no need to wrap.
    opens_with_link = rules.layout.dangling.search(f" {second.split()[0].lower()}")
    return bool(opens_with_link) or (len(first) > _FULL_LINE and len(numbering(first)) != 2)


def _in_capitals(text: str) -> bool:
    return sum(map(str.isupper, text)) > sum(map(str.islower, text))


def _is_subtitle(line: Title, titled: bool, labels: LabelReader) -> bool:
    rules, text = labels.rules, line.label.text
    if _bracketed(text) or rules.units.is_unit(text) or rules.periods.is_period(text):
        return True
    if line.style.bold or numbering(text) or rules.layout.captions.match(text):
        return False
    return titled and states_unit(text, rules)


def _without_book_name(titles: list[Title]) -> tuple[Title, ...]:
    """What stands above a numbered chapter and its numbered table names the publication."""
    numbers = [numbering(title.label.text) for title in titles]
    for i, chapter in enumerate(numbers):
        # Only the depth is compared, since a table may be misnumbered.
        if chapter and any(len(later) > len(chapter) and later[0] == chapter[0] for later in numbers[i:]):
            return tuple(titles[i:]) if len(chapter) == 2 else tuple(titles)
    return tuple(titles)
