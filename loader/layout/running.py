"""Page numbers, running heads and running feet."""

import re
from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

from loader.figures import is_number
from loader.layout.geometry import around
from loader.layout.paragraphs import Paragraph
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.shapes import CAPTION, MARK, PAGE_COUNT
from loader.records.grid import Box, Cell, Style
from loader.records.page import Page

_PAGE_NUMBER = re.compile(r"[-–—\s]*(?:(?:[A-Z]{1,2}[-–])?\d{1,3}|[ivxl]{1,6})[-–—\s]*")
_NUMBER = re.compile(r"(?<![\d.])\d{1,3}(?![\d.])")
_SMALL = 0.7  # of the size of the heading under it, which shows a running head even in bold
_LARGE = 1.4
_BAND = 5  # paragraphs of a running head, at most


class Marginal(NamedTuple):
    """A paragraph or a one-line table that is a running head or foot if other pages repeat it."""

    paragraph: Paragraph
    over_table: bool  # so it may as well be a title that each page of a table repeats


class Margins(NamedTuple):
    body: list[Paragraph]
    heads: list[Paragraph]  # that one page shows to be running heads
    marginal: list[Marginal]  # of the body


def part_margins(
    paragraphs: Sequence[Paragraph], tables: Sequence[Box], page: Page, ruling: Ruling, settings: Settings
) -> Margins:
    """Page numbers are dropped."""
    boxes = [*tables, *(paragraph.box for paragraph in paragraphs)]
    margin, foot = _top_margin(boxes, settings.margin * page.height), (1 - settings.margin) * page.height
    rule = _head_rule(paragraphs, tables, ruling, settings.margin * page.height)
    found = Margins([], [], [])
    for paragraph in paragraphs:
        box, text, em = paragraph.box, paragraph.cell.text, paragraph.cell.style.size
        over = [other for other in boxes if other.bottom <= box.top + 2]
        under = [other for other in boxes if other.top >= box.bottom - 2]
        if (_PAGE_NUMBER.fullmatch(text) or PAGE_COUNT.fullmatch(text)) and not (over and under):
            continue
        if box.bottom <= rule + 2 and not CAPTION.match(text):
            found.heads.append(paragraph)
            continue
        found.body.append(paragraph)
        if CAPTION.match(text) or MARK.fullmatch(text.split()[0]) or _has_note_mark(paragraph.cell):
            continue
        if box.bottom < margin and len(over) < _BAND and not _is_display(paragraph, page):
            found.marginal.extend(_in_top_band(paragraph, under, tables, ruling, margin))
        elif box.top > foot and len(under) < 2:
            apart = all(box.top - other.bottom > em or other.top > foot for other in over)
            if apart or (not under and _counts_pages(paragraph, paragraphs, page.number)):
                found.marginal.append(Marginal(paragraph, False))
    return found


def _top_margin(boxes: Sequence[Box], usual: float) -> float:
    """A small book may be printed on large paper, with its running head further down."""
    top = min((box.top for box in boxes), default=0.0)
    return max(usual, top + usual / 4) if top < 1.5 * usual else usual


def _has_note_mark(cell: Cell) -> bool:
    """The raised ending of `12th` is none."""
    return any(end - start < 2 or not cell.text[start:end].isalpha() for start, end in cell.raised)


def _is_display(paragraph: Paragraph, page: Page) -> bool:
    """Bold type much larger than the page's is a title, however many pages repeat it."""
    style = paragraph.cell.style
    return style.bold and style.size > _LARGE * median(word.size for word in page.words[::9])


def _counts_pages(paragraph: Paragraph, paragraphs: Sequence[Paragraph], number: int) -> bool:
    """Whether its line has the page's number, and so is no note of the table just above."""
    level = (other for other in paragraphs if abs(other.box.bottom - paragraph.box.bottom) < 2)
    return any(str(number) in other.cell.text.split()[1:] for other in level)


def _in_top_band(
    paragraph: Paragraph, under: Sequence[Box], tables: Sequence[Box], ruling: Ruling, margin: float
) -> Iterator[Marginal]:
    """A rule or white space parts a running head from the page. It may have several lines."""
    box, style = paragraph.box, paragraph.cell.style
    for after in sorted(under, key=lambda other: other.top)[:_BAND]:
        rules = ruling.across(box, box.bottom - 2, after.top + 2, 0.6)
        if rules or after.top - box.bottom > style.size:
            doubled = bool(rules) and rules[-1].top - rules[0].top > 0.4 * style.size
            titles = (style.bold or bool(rules) or box != paragraph.box) and not doubled
            yield Marginal(paragraph, after in tables and titles)
            return
        if after in tables or after.bottom > margin:
            return
        box = around((box, after))
    if not under:
        yield Marginal(paragraph, False)


def as_marginal(box: Box, cells: Sequence[Cell], page: Page, settings: Settings) -> Iterator[Marginal]:
    """A running head or foot may be set as a small table, with the page number in a cell."""
    margin = settings.margin * page.height
    in_margin = box.bottom < margin or box.top > page.height - margin
    texts = [cell.text for cell in cells if cell.text]
    if in_margin and len(texts) <= _BAND and sum(map(is_number, texts)) <= 1:
        text = " ".join(text for text in texts if not _PAGE_NUMBER.fullmatch(text))
        size = min(box.bottom - box.top, 12.0)
        yield Marginal(Paragraph(box, Cell(0, 0, text, style=Style(size=size))), False)


def _head_rule(
    paragraphs: Sequence[Paragraph], tables: Sequence[Box], ruling: Ruling, margin: float
) -> float:
    """The height of the rule under a running head, or 0."""
    for rule in ruling.between(0, margin):
        over = [paragraph for paragraph in paragraphs if paragraph.box.bottom <= rule.top + 2]
        if not over or any(table.top < rule.top and table.bottom > over[-1].box.top + 2 for table in tables):
            continue
        last = over[-1]
        em = last.cell.style.size
        if _PAGE_NUMBER.fullmatch(last.cell.text):
            continue
        opens_table = any(
            table.bottom > rule.top
            and table.top - rule.top < 3 * em
            and not ruling.across(table, rule.top + 0.3 * em, table.top + 0.3 * em, 0.6)
            for table in tables
        )
        framed = any(abs(upright.top - rule.top) < 2 for upright in ruling.uprights)
        underline = rule.x1 - rule.x0 < last.box.x1 - last.box.x0 + em
        after = min((each for each in paragraphs if each not in over), key=lambda p: p.box.top, default=None)
        if (
            after
            and len(over) <= _BAND
            and not (opens_table or underline)
            and rule.top - last.box.bottom < em
        ):
            small = all(each.cell.style.size < _SMALL * after.cell.style.size for each in over)
            if small and not any(table.top < after.box.top for table in tables):
                return rule.top
        plain = (
            len({round(each.box.top) for each in over}) <= 2
            and "\n" not in last.cell.text
            and rule.top - last.box.bottom < em
        )
        return rule.top if plain and not (opens_table or framed or underline or last.cell.style.bold) else 0.0
    return 0.0


def signature(paragraph: Paragraph) -> tuple[str, ...]:
    """What a running head keeps from page to page, on whichever side its number stands."""
    return tuple(sorted(_NUMBER.sub("", paragraph.cell.text).split()))
