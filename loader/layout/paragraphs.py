"""The lines of text outside tables to paragraphs."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from loader.layout.geometry import around
from loader.layout.lines import Line, lines_from
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.shapes import BULLET, MARK
from loader.records.grid import Box, Cell, Style
from loader.records.page import Word

_FULL_LINE = 55  # characters


class Paragraph(NamedTuple):
    box: Box
    cell: Cell


def paragraphs_from(
    lines: Sequence[Line], column: Box, ruling: Ruling, settings: Settings
) -> list[Paragraph]:
    """`column` is the width in which the lines are set."""
    groups: list[list[Line]] = []
    is_open = False  # the last group may go on
    for line in lines:
        if ends := _ends(line, column, settings):
            groups += ([end] for end in ends)
        elif is_open and _goes_on(groups[-1][-1], line, column, ruling, settings):
            groups[-1].append(line)
        else:
            groups.append([line])
        is_open = not ends
    return [Paragraph(around(group), _cell(group, column)) for group in groups]


def _ends(line: Line, column: Box, settings: Settings) -> list[Line]:
    """Two texts at opposite ends of a line, such as a unit in two languages, or a name and a page number."""
    if len(line.blocks) != 2 or not line.gaps or line.is_caption:
        return []
    start, end = line.gaps[0]
    apart = end - start > max(settings.ends_gap * line.size, (column.x1 - column.x0) / 3)
    return [lines_from([block])[0] for block in line.blocks] if apart else []


def _words(line: Line) -> list[Word]:
    blocks = line.blocks
    if len(line.gaps) < len(blocks) - 1 and line.bottom - line.top > 1.8 * line.size:
        blocks = sorted(blocks, key=lambda block: (round(block.top / line.size), block.x0))
    return [word for block in blocks for word in block.words]


def _face(words: Sequence[Word]) -> tuple[bool, bool]:
    half = sum(len(word.text) for word in words) / 2
    return sum(len(w.text) for w in words if w.bold) > half, sum(
        len(w.text) for w in words if w.italic
    ) > half


def _is_centred(line: Line, column: Box) -> bool:
    left, right = line.x0 - column.x0, column.x1 - line.x1
    return min(left, right) > 0.5 * line.size and abs(left - right) < max(
        2.5 * line.size, 0.25 * min(left, right)
    )


def _breaks_off(above: Line, line: Line, column: Box) -> bool:
    """Whether a full line of text stops in mid-sentence, and the next begins at the margin."""
    em, last, goes_on = line.size, above.blocks[-1].text, line.blocks[0].text[:2].islower()
    if column.x1 - above.x1 > 2 * em or above.x0 - column.x0 > 5 * em or line.x0 - column.x0 > 2 * em:
        return False
    return (
        len(above.blocks) == 1
        and len(last) > _FULL_LINE
        and ((goes_on and last[-1] == ".") or last[-1] not in ".:;)]")
    )


def _goes_on(above: Line, line: Line, column: Box, ruling: Ruling, settings: Settings) -> bool:
    em, words, before = line.size, _words(line), _words(above)
    first = words[0]
    breaks_off = _breaks_off(above, line, column)
    reach = settings.line_gap * (2 if breaks_off else 1)  # prose may be set at a line and a half
    if line.top - above.bottom > reach * em or abs(above.size - em) > 0.12 * em:
        return False
    marked = (first.raised and first.raised[0][0] == 0) or first.size < 0.8 * em or BULLET.match(first.text)
    if marked or line.is_caption or (MARK.fullmatch(first.text) and not first.text.isalpha()):
        return False
    if ruling.across(column, above.bottom - 0.2 * em, line.top + 0.2 * em):
        return False
    if _face(words) != _face(before):  # prose may have its subject in bold
        return breaks_off and (first.text[0].islower() or len({word.bold for word in before}) > 1)
    if first.text[0].islower() or (breaks_off and not before[0].bold and abs(line.x0 - column.x0) < em):
        return True
    bracketed = first.text[0] in "([" and not first.text.endswith(
        (")", "),")
    )  # not one word of a wrapped title
    if bracketed or (first.text[0] in "([" and len(words) == 1) or first.text.endswith(":"):
        return False
    if _is_centred(line, column) and abs(line.x0 + line.x1 - above.x0 - above.x1) < 2 * em:
        return True
    # The line above was full if this one's first word would not have fitted on it.
    return above.x1 + first.x1 - first.x0 + em > column.x1 and not before[-1].text.endswith(".")


def _cell(lines: Sequence[Line], column: Box) -> Cell:
    text, raised, words = "", [], []
    for line in lines:
        for index, word in enumerate(_words(line)):
            if text:
                text += " " if index else "\n"
            raised += [(len(text) + start, len(text) + end) for start, end in word.raised]
            text += word.text
            words.append(word)
    first = lines[0]
    align: Literal["", "center", "right"] = ""
    if _is_centred(min(lines, key=lambda line: line.x1 - line.x0), column):
        align = "center"
    elif 2 * first.x0 > column.x0 + column.x1 and column.x1 - first.x1 < 2 * first.size:
        align = "right"
    bold, italic = _face(words)
    style = Style(bold=bold, italic=italic, align=align, size=round(first.size, 1))
    return Cell(0, 0, text, style=style, raised=tuple(raised))
