"""Page numbers, running heads and running feet."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from loader.layout.paragraphs import Paragraph
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.shapes import CAPTION, MARK
from loader.records.grid import Box
from loader.records.page import Page

_PAGE_NUMBER = re.compile(r"[-–—\s]*(?:(?:[A-Z]{1,2}[-–])?\d{1,3}|[ivxl]{1,6})[-–—\s]*")
_NUMBER = re.compile(r"(?<![\d.])\d{1,3}(?![\d.])")


class Marginal(NamedTuple):
    """A paragraph that is a running head or foot if other pages repeat it."""

    paragraph: Paragraph
    over_table: bool  # so it may as well be a title that each page of a table repeats


def without_furniture(
    paragraphs: Sequence[Paragraph], tables: Sequence[Box], page: Page, ruling: Ruling, settings: Settings
) -> tuple[list[Paragraph], list[Marginal]]:
    """The paragraphs but for what one page shows to be furniture, and those of them that may still be."""
    boxes = [*tables, *(paragraph.box for paragraph in paragraphs)]
    margin = settings.margin * page.height
    foot = page.height - margin
    rule = _head_rule(paragraphs, tables, ruling, margin)
    body, marginal = [], []
    for paragraph in paragraphs:
        box, text = paragraph.box, paragraph.cell.text
        over = [other for other in boxes if other.bottom <= box.top + 2]
        under = [other for other in boxes if other.top >= box.bottom - 2]
        if _PAGE_NUMBER.fullmatch(text) and not (over and under):
            continue
        if box.bottom <= rule + 2 and not CAPTION.match(text):
            continue
        body.append(paragraph)
        em = paragraph.cell.style.size
        if CAPTION.match(text) or MARK.fullmatch(text.split()[0]) or paragraph.cell.raised:
            continue
        if box.bottom < margin and len(over) < 2:
            after = min(under, key=lambda other: other.top, default=None)
            rules = ruling.across(box, box.bottom - 2, after.top + 2) if after else []
            if not after or rules or after.top - box.bottom > em:
                doubled = bool(rules) and rules[-1].top - rules[0].top > 0.4 * em
                titles = after in tables and not doubled and (paragraph.cell.style.bold or bool(rules))
                marginal.append(Marginal(paragraph, titles))
        elif box.top > foot and len(under) < 2 and all(box.top - o.bottom > em or o.top > foot for o in over):
            marginal.append(Marginal(paragraph, False))
    return body, marginal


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
        plain = len(over) <= 2 and "\n" not in last.cell.text and rule.top - last.box.bottom < em
        return rule.top if plain and not (opens_table or framed or underline or last.cell.style.bold) else 0.0
    return 0.0


def signature(paragraph: Paragraph) -> tuple[str, ...]:
    """What a running head keeps from page to page, on whichever side its number stands."""
    return tuple(sorted(_NUMBER.sub("", paragraph.cell.text).split()))
