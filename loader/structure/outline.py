"""The section headings of a flowing document that stand over a table.

Heading styles are used carelessly, and a wrong section in a path is worse than none. So a heading holds only
where its number, its capitals or a much larger font show that it is above the next title.
"""

from collections.abc import Sequence
from itertools import takewhile

from loader.structure.caption import Title
from loader.structure.entries import numbering
from loader.text import fold

_REACH = 40  # paragraphs of prose after which a heading with no number has lapsed


def open_sections(
    above: Sequence[Title], headings: Sequence[Title], own: Sequence[Title], prose_length: int = 0
) -> tuple[Title, ...]:
    """`above` are the previous table's titles, and `headings` those met since."""
    if own and not headings and _is_item(own[0]) and prose_length < 2:
        return tuple(takewhile(lambda title: not _is_item(title), above))
    following = [*headings, *own[:1]]
    # The last title above was that table's own, unless what follows is a part of it.
    is_section = above and _heads_section(above[-1], following)
    still_open = list(above if is_section else above[:-1])
    if prose_length:
        still_open = [title for title in still_open if _stands_out(title)]
    for title in following:
        is_own = len(own) == 1 and title is own[0]
        while still_open and not _holds(still_open[-1], title, is_own):
            still_open.pop()
        still_open.append(title)
    sections = still_open[:-1] if own else still_open
    return tuple(title for title in sections if prose_length < _REACH or numbering(title.label.text))


def _stands_out(title: Title) -> bool:
    style, text = title.style, title.label.text
    return bool(style.bold or style.level or style.align == "center" or text.isupper() or numbering(text))


def _heads_section(title: Title, following: Sequence[Title]) -> bool:
    """Whether a table's only title also holds for what follows."""
    text = title.label.text
    if following:
        return _is_part(following[0], title) or (bool(numbering(text)) and _is_larger(title, following[0]))
    return bool(title.style.level or text.isupper() or numbering(text))


def _is_larger(outer: Title, title: Title) -> bool:
    return title.style.size > 0 and outer.style.size >= title.style.size + 2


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
    if fold(texts[0]) == fold(texts[1]) or (outer.style.size and _is_larger(title, outer)):
        return False
    if texts[0].isupper() != texts[1].isupper():
        return texts[0].isupper()
    if numbering(texts[0]) and _is_larger(outer, title):
        return True
    return names_table and (_is_larger(outer, title) or bool(outer.style.level and not title.style.level))
