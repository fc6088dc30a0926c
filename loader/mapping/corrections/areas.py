"""Corrections that tell layout where a page has a table, or has none."""

from collections.abc import Callable, Sequence
from itertools import combinations

from loader.extractors.turning import upright_turn
from loader.layout import Area
from loader.mapping.corrections.model import Filed
from loader.mapping.corrections.tables import correct_table
from loader.records.grid import Box
from loader.records.page import Page, Word
from loader.records.table import Table
from loader.text import tidy

PageOf = Callable[[int], Page | None]
Sides = tuple[float, float, float, float]

_GUARD_WORDS = 8


def area_of(entry: Filed) -> Area:
    fix = entry.fix
    return Area(int(fix.place), Box(*fix.area or ()), tuple(sorted({*(fix.columns or ())})), fix.reject)


def overlap(one: Sides, other: Sides) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def check_areas(entries: Sequence[Filed], page_of: PageOf) -> None:
    """The guard looks at the page's own words: a rejected area has no cells."""
    for first, second in combinations(entries, 2):
        one, other = area_of(first), area_of(second)
        if one.page == other.page and overlap(one.box, other.box):
            raise second.failure(f"its area overlaps that of the one in {first.where}", "keep one")
    for entry in entries:
        area = area_of(entry)
        if (page := page_of(area.page)) is None:
            raise entry.failure(f"the document has no page {area.page}", "an `area` is for a PDF or EMF")
        turn = upright_turn(page)
        _check_area(entry, turn.area(area), turn.page(page))


def _check_area(entry: Filed, area: Area, page: Page) -> None:
    if not all(area.box.x0 < x < area.box.x1 for x in area.columns):
        raise entry.failure("one of its `columns` is outside the area")
    orders = _readings(area.box, page)
    if not any(_bare(entry.fix.expect or "") in _bare(text) for text in orders):
        found = f"begins '{orders[0][:60]}'" if orders[0] else "has no text"
        remedy = "if the document has changed, measure the area again"
        raise entry.failure(f"it expects '{entry.fix.expect}', but the area {found}", remedy)


def opening_words(page: Page, sides: Sides) -> str:
    """An `expect` for this area; empty if it holds no text."""
    turn = upright_turn(page)
    return " ".join(_readings(turn.box(sides), turn.page(page))[0].split()[:_GUARD_WORDS])


def _readings(box: Box, page: Page) -> list[str]:
    """Line by line, and in the order of drawing."""
    words = [word for word in page.words if _holds(box, word)]
    read = sorted(words, key=lambda word: (round(word.bottom), word.x0))
    return [tidy(" ".join(word.text for word in order)) for order in (read, words)]


def note_area(tables: Sequence[Table], entry: Filed) -> list[Table]:
    """The table that was read from the area gets the reason as a note."""
    area = area_of(entry)
    if area.reject:
        return list(tables)
    inside = [
        any(r.place == str(area.page) and r.box and overlap(r.box, area.box) for r in table.regions)
        for table in tables
    ]
    if not any(is_inside and table.values for table, is_inside in zip(tables, inside, strict=True)):
        raise entry.failure("the area gives no values", "take in the head and the stub, or give `columns`")
    return [correct_table(t, entry) if is_inside else t for t, is_inside in zip(tables, inside, strict=True)]


def _holds(box: Box, word: Word) -> bool:
    return (
        box.x0 <= (word.x0 + word.x1) / 2 <= box.x1 and box.top <= (word.top + word.bottom) / 2 <= box.bottom
    )


def _bare(text: str) -> str:
    return tidy(text).replace(" ", "").replace(",", ".")
