"""The paragraphs between two tables: the first one's notes, prose, and the second one's caption."""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from loader.records.grid import PAGE_BREAK, Cell
from loader.rules import Rules
from loader.structure.entries import numbering
from loader.structure.notes import is_separator, likely_note, surely_note
from loader.structure.paragraph_types import PARAGRAPH, Passage, is_heading, qualifies, stands_out
from loader.text import tidy

_CAPTION_LINES = 9
_FULL_LINE = 45  # characters; a shorter line had no need to wrap
_HEADING_REACH = 7  # paragraphs
_LONGEST_HEADING = 150  # characters
_LARGER = 1.2
_NEAR = 2  # paragraphs of prose above a caption that may speak of its table
_LAST_SENTENCE = re.compile(r"(?:(?<=[^\W\d_]{3}[.!?])|(?<=[\d%)][.!?]))\s+(?=[A-ZА-ЯЁ])")


class Gap(NamedTuple):
    notes: Sequence[Cell]
    headings: Sequence[Cell]  # of sections, with prose after them
    caption: Sequence[Cell]
    has_prose: bool
    opening: Sequence[Cell] = ()  # the prose next to the table above
    closing: Sequence[Cell] = ()  # and next to the table below
    length: int = 0  # paragraphs of prose since the last heading


def part_gap(
    paragraphs: Sequence[Cell],
    rules: Rules,
    after_table: bool,
    before_table: bool = True,
    titled: bool = False,
) -> Gap:
    """`titled` says that the table below has a title in its own first row."""
    cells = [cell for cell in paragraphs if cell.text.strip() and not cell.style.invisible]
    end = _notes_length(cells, rules, before_table) if after_table else 0
    rest = [cell for cell in cells[end:] if any(map(str.isalnum, cell.text)) or "%" in cell.text]
    rest = _with_glued_caption(_without_translations(rest, rules), rules)
    headnotes = _headnotes(rest, rules) if before_table else []
    rest = rest[: len(rest) - len(headnotes)]
    page = max((cell.row for cell in paragraphs if cell.text == PAGE_BREAK), default=-1)
    start = _caption_start(rest, rules, page, titled) if before_table else len(rest)
    prose, caption = _unwrapped(rest[:start], rules), _unwrapped(rest[start:], rules)
    # Before the first table, a heading with no number is the cover's.
    headings = [c for c in prose if is_heading(c, rules) and (after_table or numbering(tidy(c.text)))]
    since = list(takewhile(lambda cell: not stands_out(cell, rules), reversed(prose[-_NEAR:])))[::-1]
    opening = [c for c in prose[:1] if not (stands_out(c, rules) or c.text.rstrip().endswith(":"))]
    if prose and not titled and all(qualifies(cell, rules) for cell in caption):
        caption = [*(_lead_in(prose[-1]) or _last_heading(prose, headings)), *caption]
    if before_table and not caption and len(prose) < _NEAR and after_table and page >= 0:
        since = []  # what ends a page is about the table on it
    length = len(prose) - (prose.index(headings[-1]) + 1 if headings else 0)
    has_prose = bool(prose) and not (page >= 0 and _is_small_print(prose, caption, cells[:end]))
    return Gap(cells[:end], headings, caption, has_prose, opening, [*since, *headnotes], length)


def _headnotes(cells: Sequence[Cell], rules: Rules) -> list[Cell]:
    """A note may stand between `Table 2` and its head."""
    notes = list(takewhile(lambda cell: rules.layout.notes.match(tidy(cell.text)), reversed(cells)))[::-1]
    above = cells[: len(cells) - len(notes)][-2:]
    return notes if any(rules.layout.captions.match(tidy(cell.text)) for cell in above) else []


def _is_small_print(prose: Sequence[Cell], caption: Sequence[Cell], notes: Sequence[Cell]) -> bool:
    """Remarks under the notes at the foot of a page do not end a table."""
    return bool(notes) and not caption and all(cell.style.size <= notes[0].style.size for cell in prose)


def _notes_length(cells: Sequence[Cell], rules: Rules, before_table: bool) -> int:
    length = 0
    last_title = max((i for i, cell in enumerate(cells[:40]) if stands_out(cell, rules)), default=-1)
    for i, cell in enumerate(cells):
        may_be_title = cell.style.level or (before_table and i >= last_title)
        next_note = i == length and likely_note(cell) and not may_be_title
        if (
            surely_note(cell, rules.layout)
            or next_note
            or (0 < i == length and _goes_on(cells[i - 1], cell, rules))
        ):
            length = i + 1
        elif stands_out(cell, rules) or i > length + 3:  # a key to signs may stand among the notes
            break
    return length


def _goes_on(note: Cell, cell: Cell, rules: Rules) -> bool:
    """Whether a paragraph with no mark is still part of the notes."""
    text, style = tidy(cell.text), cell.style
    if style.level or style.align in ("center", "right") or rules.layout.continued.match(text):
        return False
    if cell.row == note.row + 1 and _is_next_note(note, cell, rules):
        return True
    if text.startswith("/") or (style.size > 0 and style.size == note.style.size and text.endswith(".")):
        return True
    unfinished = not (tidy(note.text).endswith(".") or is_separator(note.text))
    return cell.row == note.row + 1 and not stands_out(cell, rules) and (text[:1].islower() or unfinished)


def _is_next_note(note: Cell, cell: Cell, rules: Rules) -> bool:
    """`1.` under `Notes:`, or `2.` under `1.`, in the same type, even if that is bold."""
    before, number = tidy(note.text), tidy(cell.text).split()[0].rstrip(".")
    if (
        not number.isdecimal()
        or len(number) > 2
        or note.style._replace(indent=0) != cell.style._replace(indent=0)
    ):
        return False
    if number == "1":
        return before.endswith(":") and bool(rules.layout.notes.match(before))
    return before.split()[0].rstrip(".") == str(int(number) - 1)


def _without_translations(cells: Sequence[Cell], rules: Rules) -> list[Cell]:
    """A bilingual yearbook repeats each title and heading on the next line, often in italics."""
    kept: list[Cell] = []
    words = rules.layout
    for before, cell in zip([None, *cells], cells, strict=False):
        text = tidy(cell.text)
        follows = before and kept and cell.row - before.row <= 2 and stands_out(kept[-1], rules)
        if follows and words.main_language.search(kept[-1].text) and words.translation.match(text):
            style, own = cell.style, kept[-1].style
            alike = style.italic > own.italic or (style.bold, style.size) == (own.bold, own.size)
            named = numbering(text) not in ((), numbering(tidy(kept[-1].text)))
            if alike and not named and not (words.captions.match(text) and not style.italic):
                continue
        kept.append(cell)
    return kept


def _with_glued_caption(cells: list[Cell], rules: Rules) -> list[Cell]:
    """`Table 2: ...` may end the paragraph before it, after a line break or a sentence."""
    if not cells or rules.layout.captions.match(tidy(cells[-1].text)):
        return cells
    last = cells[-1]
    for match in re.finditer(r"(?<=[.!?])\s+(?=\w)", last.text):
        before, title = last.text[: match.start()], last.text[match.end() :]
        is_named = rules.layout.captions.match(title) and not rules.layout.prose.search(title)
        if is_named and len(before) > _FULL_LINE:
            raised = tuple((a - match.end(), b - match.end()) for a, b in last.raised if a >= match.end())
            return [
                *cells[:-1],
                last._replace(text=before, raised=()),
                last._replace(text=title, raised=raised),
            ]
    return cells


def _caption_start(cells: Sequence[Cell], rules: Rules, page: int, titled: bool) -> int:
    """From the table upwards, until a passage is prose. The table's page begins at row `page`."""
    start = len(cells)
    while start and len(cells) - start < _CAPTION_LINES:
        # Typewritten prose comes a line at a time: lines with no gap between them stand or fall together.
        first = start - 1
        while first and _runs_on(cells[first - 1], cells[first], rules):
            first -= 1
        text = tidy(" ".join(line.text for line in cells[first:start]))
        above = cells[first - 1] if first else None
        passage = Passage(text, cells[first], above, cells[start:], rules, cells[first].row < page, titled)
        if PARAGRAPH.weigh(passage).choice == "prose":
            break
        start = first
        if rules.layout.captions.match(text) and not (above and above.style.level):
            break
    return start


def _runs_on(upper: Cell, lower: Cell, rules: Rules) -> bool:
    if (
        upper.row != lower.row - 1
        or len(upper.text) <= _FULL_LINE
        or upper.text.rstrip().endswith((".", ":"))
    ):
        return False
    if upper.style.size and lower.text.lstrip()[0].isupper():
        return False  # a reader that knows fonts knows paragraphs too
    return not (stands_out(upper, rules) or stands_out(lower, rules) or qualifies(lower, rules))


def _unwrapped(cells: Sequence[Cell], rules: Rules) -> list[Cell]:
    """A long title may be typed as a paragraph for each line."""
    joined: list[Cell] = []
    for before, cell in zip([None, *cells], cells, strict=False):
        if before and _wraps(before, cell, rules):
            upper = joined[-1]
            shift = len(upper.text) + 1
            raised = (*upper.raised, *((a + shift, b + shift) for a, b in cell.raised))
            joined[-1] = upper._replace(text=f"{upper.text} {cell.text}", raised=raised)
        else:
            joined.append(cell)
    return joined


def _wraps(upper: Cell, lower: Cell, rules: Rules) -> bool:
    style = upper.style
    if lower.row != upper.row + 1 or not style.bold or lower.style._replace(indent=style.indent) != style:
        return False
    first, second = tidy(upper.text), tidy(lower.text)
    if first.isupper() != second.isupper() or numbering(second) or rules.layout.captions.match(second):
        return False
    if qualifies(lower, rules) or qualifies(upper, rules) or rules.layout.continued.search(second):
        return False
    if rules.layout.dangling.search(first) or first.endswith(","):
        return True
    if rules.layout.captions.match(first):
        return len(first) > _FULL_LINE and first[-1].isalpha()
    if first.isupper():  # capitals hide where a title ends
        return len(first) > _FULL_LINE and " " not in second
    return len(first) > _FULL_LINE + 15 and len(second) < len(first) and first[-1].isalpha()


def _lead_in(last: Cell) -> list[Cell]:
    """With no title, the sentence that ends in a colon names the table."""
    text = tidy(last.text)
    if not text.endswith(":"):
        return []
    sentence = _LAST_SENTENCE.split(text)[-1].rstrip(": ")
    plain = last.style._replace(bold=False, level=0, align="")  # it is no section's heading
    return [last._replace(text=sentence, raised=(), style=plain)] if sentence[:1].isupper() else []


def _last_heading(prose: Sequence[Cell], headings: Sequence[Cell]) -> list[Cell]:
    """Failing that, a short bold line or one in larger type names it, though it may head no section."""
    for cell in reversed(prose[-_HEADING_REACH:]):
        text = tidy(cell.text)
        if cell in headings:
            break
        short = len(text) < _FULL_LINE + 15 and text[0].isupper() and not any(map(str.isdigit, text))
        large = 0 < _LARGER * prose[-1].style.size < cell.style.size and len(text) < _LONGEST_HEADING
        if ((cell.style.bold and short) or large) and text[-1] != ":":
            return [cell]
    return []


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
