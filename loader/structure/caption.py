"""The lines above a table: its titles, the subtitles that give unit, date or basis, and what is neither."""

import re
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from loader.records.grid import Cell, Style
from loader.records.table import Label
from loader.rules import Rules
from loader.rules.evidence import Verdict
from loader.rules.tokens import TEXT, YEAR, token
from loader.structure.bilingual import is_foreign, is_translation
from loader.structure.entries import numbering
from loader.structure.line_types import LINE, CaptionLine, is_bracketed, is_sentence, is_wordy
from loader.structure.marks import LabelReader
from loader.structure.notes import is_separator
from loader.structure.preamble import pairs_in
from loader.structure.rows import Row
from loader.structure.trees import join_labels
from loader.structure.unit_rows import states_unit
from loader.text import tidy

_LAST_PART = re.compile(r"(.*\S)(?:\s*\n\s*|\s{5,}|\s*(?=\[))(\S[^\n]*?)\s*", re.DOTALL)
_WORD = re.compile(r"[^\W\d]{2,}")
_SENTENCE_END = re.compile(r"(?<=[a-z]{3})\. (?=[A-Z])")
_FULL_LINE = 30
_MOST_LINES = 9
_LONGEST_KEY = 4  # words
_LETTER = re.compile(r"[A-Z]{1,2}\d{0,2}")
_NUMBER = re.compile(r"\d+(?:\.\d+)*\.?")


class Title(NamedTuple):
    """One line of a caption."""

    label: Label
    style: Style
    cell: Cell | None = None  # where it begins
    key: str = ""  # if it is the value of a pair
    row: int = -1  # of the grid; a paragraph has none


class Typed(NamedTuple):
    line: Title
    type: str  # "title", "subtitle", "date", "prose", "furniture" or "pair"
    verdict: Verdict | None = None


class Caption(NamedTuple):
    titles: tuple[Title, ...] = ()
    subtitles: tuple[Label, ...] = ()
    dates: tuple[Label, ...] = ()  # above the titles: the date of issue, or of the figures
    continued: bool = False
    lines: tuple[Typed, ...] = ()  # all of them


def paragraph_rows(paragraphs: Sequence[Cell]) -> list[Row]:
    return [Row(-1, [paragraph], TEXT) for paragraph in paragraphs]


def read_caption(rows: Sequence[Row], labels: LabelReader, pairs: Container[int] = ()) -> Caption:
    """`pairs` has the indices of the rows of keys and values."""
    lines = [
        line._replace(row=row.index)
        for row in rows
        for line in (_keyed if row.index in pairs else _lines)(row, labels)
    ]
    lines = [part for line in _in_one_language(lines, labels) for part in _without_asides(line, labels)]
    typed: list[Typed] = []
    continued = False
    lines = _joined(_split_at_keys(lines, labels.rules), labels)
    for i, line in enumerate(lines):
        if match := labels.rules.layout.continued.search(line.label.text):
            line, continued = (
                line._replace(label=Label(line.label.text[: match.start()], line.label.marks)),
                True,
            )
            if labels.rules.layout.captions.match(line.label.text):
                typed = []  # what stands above `Table 3, continued` is left over from the page before
        if line.label.text:
            typed.append(_typed(line, typed, continued, _is_above_title(lines[i:], labels), labels))

    def of(kind: str) -> list[Title]:
        return [each.line for each in typed if each.type == kind]

    subtitles, dates = (tuple(line.label for line in of(kind)) for kind in ("subtitle", "date"))
    return Caption(_without_book_name(of("title")), subtitles, dates, continued, tuple(typed))


def _in_one_language(lines: list[Title], labels: LabelReader) -> list[Title]:
    """Without the lines that say again, in another language, what a line beside them says."""
    words = labels.rules.layout
    own = [line for line in lines if not is_translation(line.label.text, words) or _is_name(line, labels)]
    if labels.side or any(words.main_language.search(line.label.text) for line in own):
        return own + [line for line in lines if line not in own and _is_only_unit(line, own, labels)]
    return [line for line in lines if not is_foreign(line.label.text)] or lines


def _without_asides(line: Title, labels: LabelReader) -> list[Title]:
    """Sentences in brackets that end by pointing to a link are parted from those that state the unit."""
    text, rules = line.label.text, labels.rules
    if not (is_bracketed(text) and token(text, rules).has_link):
        return [line]
    first, *rest = _SENTENCE_END.split(text.strip("()[]"), maxsplit=1)
    return [line._replace(label=Label(part, line.label.marks)) for part in (f"({first})", *rest)]


def _is_name(line: Title, labels: LabelReader) -> bool:
    """One Latin word on a line of its own, such as `5.9. COVID-19`, translates nothing."""
    text, beside = line.label.text, line.cell is not None and line.cell.col > 0
    return not (labels.side or beside or is_foreign(text)) and len(_WORD.findall(text)) < 2


def _is_only_unit(line: Title, own: Sequence[Title], labels: LabelReader) -> bool:
    """A unit may be printed once, in Latin letters: `USD mln`."""
    rules = labels.rules
    return rules.units.is_unit(line.label.text) and not any(
        states_unit(each.label.text, rules) for each in own
    )


def _is_above_title(lines: Sequence[Title], labels: LabelReader) -> bool:
    """Whether a later line has a better claim to be the title than the first."""
    first, *later = (line.label.text for line in lines[:_MOST_LINES])
    rules = labels.rules
    if any(map(rules.layout.captions.match, later)):
        return True
    if not lines[0].style.bold:
        keys = () if lines[0].key else (line.key for line in lines[:_MOST_LINES])
        if is_wordy(first) and any(map(rules.layout.subject_keys.match, keys)):
            return True
        if rules.layout.prose.search(first) and any(line.style.bold for line in lines):
            return True
    worded = (text for text in later if text[:1].isupper() and not rules.units.is_unit(text))
    return is_sentence(first) and any(not (is_sentence(text) or ":" in text) for text in worded)


def _typed(
    line: Title, before: Sequence[Typed], continued: bool, above_title: bool, labels: LabelReader
) -> Typed:
    rules, text = labels.rules, line.label.text
    titled = continued or any(each.type == "title" for each in before)
    if line.key:
        subject = rules.layout.subject_keys.match(line.key)
        first = token(text.split()[0], rules)
        numbered = titled and first.is_code and not first.is_period  # `Table: 14-10-0287`
        about_file = numbered or _is_about_file(line.key, rules)
        return Typed(line, "pair" if about_file else "title" if subject else "subtitle")
    above = tuple((each.type, each.line.style) for each in before if each.type != "furniture")
    named = any(each.type == "title" and each.line.key for each in before)
    verdict = LINE.weigh(CaptionLine(text, line.style, rules, above, titled, above_title, line.row, named))
    undated = verdict.choice == "subtitle" and not titled and rules.periods.is_period(text)
    return Typed(line, "date" if undated else verdict.choice, verdict)


def _keyed(row: Row, labels: LabelReader) -> Iterator[Title]:
    pairs, others = pairs_in(row, labels.rules.layout)
    yield from (line for cell in others for line in _parts(cell, labels))
    for key, value in pairs:
        if value:
            yield Title(labels.read(value), value.style, value, tidy(key.text).rstrip(" :"))


def _split_at_keys(lines: Sequence[Title], rules: Rules) -> list[Title]:
    """A key and its value may share a cell: `Source: Census Bureau`. Among known keys, any other is one."""
    parts = [line.label.text.partition(":") for line in lines]
    known = [
        bool(colon and (_is_about_file(key, rules) or rules.layout.subject_keys.match(key)))
        for key, colon, _ in parts
    ]
    is_preamble = sum(known) > 2

    def split(line: Title, key: str, colon: str, value: str, is_known: bool) -> Title:
        is_key = is_known or (is_preamble and bool(colon) and len(key.split()) <= _LONGEST_KEY)
        if line.key or not is_key or rules.layout.captions.match(key):
            return line
        return line._replace(label=Label(value.strip(), line.label.marks), key=key.strip())

    return [split(line, *part, is_known) for line, part, is_known in zip(lines, parts, known, strict=True)]


def _is_about_file(key: str, rules: Rules) -> bool:
    short = len(key.split()) <= _LONGEST_KEY
    return bool(rules.layout.record_keys.match(key)) or (short and rules.headers.key_kind(key) == "aside")


def caption_cells(row: Row) -> list[Cell]:
    """A figure beside a title is a stray; one before it is its number."""
    return [cell for i, cell in enumerate(row.cells) if row.kinds[i] in (TEXT, YEAR) or not i]


def _lines(row: Row, labels: LabelReader) -> list[Title]:
    cells = caption_cells(row)
    cells = [
        cell for cell in cells if not is_separator(cell.text) and not labels.rules.layout.sign(cell.text)
    ]
    if len(cells) > 1 and _LETTER.fullmatch(cells[0].text.strip()) and cells[0].col + 1 == cells[1].col:
        cells = cells[1:]  # it stands for the table's number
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
    if (
        len(cells) == 2
        and labels.side
        and not any(is_translation(c.text, labels.rules.layout) for c in cells)
    ):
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
    return [Title(label, cell.style, cell) for label in parts if label.text]


def _title_line(lines: Sequence[str], labels: LabelReader) -> int:
    for i, line in enumerate(map(str.strip, lines)):
        after_capitals = (
            i == 1 and lines[0].isupper() and len(lines[0]) > 5 and line[:2].istitle() and line[1:2].islower()
        )
        numbered = i and lines[i - 1].isupper() and numbering(line)
        if after_capitals or numbered or labels.rules.layout.captions.match(line):
            return i
    return 0


def _stands_alone(before: str, part: str, labels: LabelReader) -> bool:
    rules = labels.rules
    if before.count("(") > before.count(")") or rules.layout.dangling.search(before):
        return False
    return (is_bracketed(part) and (part[0] == "[" or states_unit(part, rules))) or rules.units.is_unit(part)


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
    if upper.key or lower.key or token(second, rules).has_link:
        return False
    if any(
        rules.layout.furniture.match(text) or rules.layout.continued.match(text) for text in (first, second)
    ):
        return False
    if first.count("(") > first.count(")") and ")" in second:
        return True
    if is_bracketed(first) or is_bracketed(second) or rules.units.is_unit(second) or numbering(second):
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


def _without_book_name(titles: list[Title]) -> tuple[Title, ...]:
    """What stands above a numbered chapter and its numbered table names the publication."""
    numbers = [numbering(title.label.text) for title in titles]
    for i, chapter in enumerate(numbers):
        # Only the depth is compared, since a table may be misnumbered.
        if chapter and any(len(later) > len(chapter) and later[0] == chapter[0] for later in numbers[i:]):
            return tuple(titles[i:]) if len(chapter) == 2 else tuple(titles)
    return tuple(titles)
