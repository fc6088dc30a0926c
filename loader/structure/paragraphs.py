"""The paragraphs between two tables: the first one's notes, prose, and the second one's caption."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from loader.records.grid import Cell
from loader.rules import Rules
from loader.structure.entries import numbering
from loader.structure.notes import is_separator, likely_note, surely_note
from loader.structure.unit_rows import states_unit
from loader.text import tidy

_CAPTION_LINES = 9
_TITLE_LENGTH = 350
_LAST_SENTENCE = re.compile(r"(?<=[^\W\d_]{3}[.!?])\s+(?=[A-ZА-ЯЁ])")


class Gap(NamedTuple):
    notes: Sequence[Cell]
    headings: Sequence[Cell]  # of sections, with prose after them
    caption: Sequence[Cell]
    has_prose: bool


def part_gap(paragraphs: Sequence[Cell], rules: Rules, after_table: bool, before_table: bool = True) -> Gap:
    cells = [cell for cell in paragraphs if cell.text.strip() and not cell.style.invisible]
    end = _notes_length(cells, rules, before_table) if after_table else 0
    rest = [cell for cell in cells[end:] if any(map(str.isalnum, cell.text)) or "%" in cell.text]
    start = _caption_start(rest, rules) if before_table else len(rest)
    prose, caption = rest[:start], rest[start:]
    # Before the first table, a heading with no number is the cover's.
    headings = [cell for cell in prose if _is_heading(cell) and (after_table or numbering(tidy(cell.text)))]
    if prose and not any(_names_something(cell, rules) for cell in caption):
        caption = [*_lead_in(prose), *caption]
    return Gap(cells[:end], headings, caption, bool(prose))


def _notes_length(cells: Sequence[Cell], rules: Rules, before_table: bool) -> int:
    length = 0
    last_title = max((i for i, cell in enumerate(cells[:40]) if _stands_out(cell, rules)), default=-1)
    for i, cell in enumerate(cells):
        may_be_title = cell.style.level or (before_table and i >= last_title)
        next_note = i == length and likely_note(cell) and not may_be_title
        if (
            surely_note(cell, rules.layout)
            or next_note
            or (0 < i == length and _goes_on(cells[i - 1], cell, rules))
        ):
            length = i + 1
        elif _stands_out(cell, rules) or i > length + 3:  # a key to signs may stand among the notes
            break
    return length


def _goes_on(note: Cell, cell: Cell, rules: Rules) -> bool:
    """Whether a paragraph with no mark is still part of the notes."""
    text, style = tidy(cell.text), cell.style
    if style.level or style.align in ("center", "right") or rules.layout.continued.match(text):
        return False
    if text.startswith("/") or (style.size > 0 and style.size == note.style.size and text.endswith(".")):
        return True
    unfinished = not (tidy(note.text).endswith(".") or is_separator(note.text))
    return cell.row == note.row + 1 and not _stands_out(cell, rules) and (text[:1].islower() or unfinished)


def _stands_out(cell: Cell, rules: Rules) -> bool:
    style, text, words = cell.style, tidy(cell.text), rules.layout
    marked = style.level or style.bold or style.align in ("center", "right") or text.isupper()
    named = words.captions.match(text) or words.continued.match(text)
    return bool(named or (marked and len(text) < _TITLE_LENGTH and not surely_note(cell, words)))


def _is_heading(cell: Cell) -> bool:
    text, style = tidy(cell.text), cell.style
    marked = (
        style.level
        or sum(map(bool, (style.bold, text.isupper() or style.align == "center", numbering(text)))) > 1
    )
    return bool(marked) and sum(map(str.isalpha, text)) > 3 and len(text) < 150 and not text.endswith(":")


def _caption_start(cells: Sequence[Cell], rules: Rules) -> int:
    start = len(cells)
    while start and len(cells) - start < _CAPTION_LINES:
        # Typewritten prose comes a line at a time: lines with no gap between them stand or fall together.
        first = start - 1
        while (
            first
            and cells[first - 1].row == cells[first].row - 1
            and _runs_on(cells[first - 1], cells[first], rules)
        ):
            first -= 1
        if not _is_caption(cells[first:start], cells[start:], rules):
            break
        start = first
        if rules.layout.captions.match(tidy(cells[start].text)) and not any(
            c.style.level for c in cells[:start][-1:]
        ):
            break
    return start


def _runs_on(upper: Cell, lower: Cell, rules: Rules) -> bool:
    plain = not (_stands_out(upper, rules) or _stands_out(lower, rules) or _qualifies(lower, rules))
    return plain and len(upper.text) > 45 and not upper.text.rstrip().endswith((".", ":"))


def _is_caption(lines: Sequence[Cell], below: Sequence[Cell], rules: Rules) -> bool:
    text = tidy(" ".join(line.text for line in lines))
    if _qualifies(lines[0], rules) and len(lines) == 1:
        return True
    if surely_note(lines[0], rules.layout):
        return False
    sentence = text.endswith((":", ".")) and len(text) > 60 and not rules.periods.mentions(text[-12:])
    if _stands_out(lines[0], rules):
        return not sentence or lines[0].style.bold or not any(_names_something(cell, rules) for cell in below)
    titled = any(_names_something(cell, rules) and _stands_out(cell, rules) for cell in below)
    return len(text) < _TITLE_LENGTH and not sentence and (not titled or bool(numbering(text)))


def _qualifies(cell: Cell, rules: Rules) -> bool:
    """A line that cannot be a title by itself: a unit, a date, a bracket, a source or a page's label."""
    text, words = tidy(cell.text), rules.layout
    if len(text) > _TITLE_LENGTH:
        return False
    bracketed = text.startswith(("(", "[")) and text.rstrip(".").endswith((")", "]"))
    unit = rules.units.is_unit(text) or (text[:1].islower() and len(text) < 60 and states_unit(text, rules))
    keyed = ":" in text and words.record_keys.match(text.partition(":")[0])
    return bool(bracketed or unit or keyed or rules.periods.is_period(text) or words.furniture.match(text))


def _names_something(cell: Cell, rules: Rules) -> bool:
    return not _qualifies(cell, rules)


def _lead_in(prose: Sequence[Cell]) -> list[Cell]:
    """With no title, the sentence that ends in a colon names the table."""
    last = prose[-1]
    if not last.text.rstrip().endswith(":"):
        return []
    sentence = _LAST_SENTENCE.split(tidy(last.text))[-1].rstrip(": ")
    return [last._replace(text=sentence, raised=())] if sentence[:1].isupper() else []


def across_pages(left: Sequence[Cell], right: Sequence[Cell]) -> list[Cell]:
    """A title set across two facing pages: each of its lines begins on the left one and ends on the right."""
    halves = [
        [
            cell._replace(text=line, raised=())
            for cell in side
            for line in cell.text.splitlines()
            if line.strip()
        ]
        for side in (left, right)
    ]
    start = len(halves[0]) - len(halves[1])
    if start < 0:
        return list(left)
    pairs = zip(halves[0][start:], halves[1], strict=True)
    whole = " ".join(f"{first.text} {second.text}" for first, second in pairs)
    return [*halves[0][:start], halves[0][start]._replace(text=whole)]
