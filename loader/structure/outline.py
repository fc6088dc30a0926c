"""The section headings of a flowing document that stand over a table.

Heading styles are used carelessly, and a wrong section in a path is worse than none. So a heading holds only
where its number, its capitals or a much larger font show that it is above the next title.
"""

from collections.abc import Sequence
from itertools import takewhile

from loader.structure.caption import Title
from loader.structure.entries import numbering
from loader.text import fold


def open_sections(
    above: Sequence[Title], headings: Sequence[Title], own: Sequence[Title]
) -> tuple[Title, ...]:
    """`above` are the previous table's titles, and `headings` those met since."""
    if own and not headings and _is_item(own[0]):
        return tuple(takewhile(lambda title: not _is_item(title), above))
    following = [*headings, *own[:1]]
    # The last title above was that table's own, unless what follows is numbered as a part of it.
    still_open = list(above if not following or (above and _is_part(following[0], above[-1])) else above[:-1])
    for title in following:
        is_own = len(own) == 1 and title is own[0]
        while still_open and not _holds(still_open[-1], title, is_own):
            still_open.pop()
        still_open.append(title)
    return tuple(still_open[:-1] if own else still_open)


def _is_item(title: Title) -> bool:
    """A title that opens with a dash or in lower case is one of a list under the title before."""
    return title.label.text[0] in "-–—" or title.label.text[:2].islower()


def _is_part(title: Title, of: Title) -> bool:
    number, outer = numbering(title.label.text), numbering(of.label.text)
    return 0 < len(outer) < len(number) and number[: len(outer)] == outer


def _holds(outer: Title, title: Title, names_table: bool) -> bool:
    texts = outer.label.text, title.label.text
    if all(map(numbering, texts)):
        return _is_part(title, outer)
    if fold(texts[0]) == fold(texts[1]):
        return False
    if texts[0].isupper() != texts[1].isupper():
        return texts[0].isupper()
    larger = title.style.size > 0 and outer.style.size >= title.style.size + 2
    return names_table and (larger or bool(outer.style.level and not title.style.level))
