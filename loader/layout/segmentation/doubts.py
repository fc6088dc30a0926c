"""The cells whose cutting is unsure."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from loader.layout.segmentation.frame import CellDraft, ColumnFrame
from loader.records.reasons import Doubt

_KIND, _REMEDY = "unsure-cells", "a correction's `columns` settle it"
_TWO_COLUMNS = Doubt(
    _KIND, "its column may be two", f"other cells of their column hold two figures each; {_REMEDY}"
)
_ASTRIDE = Doubt(_KIND, "it stands between two columns", f"they stand between two columns; {_REMEDY}")
_SHARED = Doubt(
    _KIND,
    "its heading may be another column's",
    f"their heading lies across columns that have headings of their own; {_REMEDY}",
)


def doubts_of(
    head: list[CellDraft], body: list[CellDraft], frame: ColumnFrame
) -> dict[tuple[int, int], Doubt]:
    """The doubts about how cells were cut, by row and column."""
    doubled = Counter(block.first for block in body if block.first and _has_two_figures(block))
    figures = [block for block in body if block.first and block.phrases[0].value]
    doubted = [(block, _TWO_COLUMNS) for block in figures if doubled[block.first] > 1]
    doubted += [(block, _ASTRIDE) for block in figures if _is_astride(block, frame)]
    doubted += [(block, _SHARED) for block in _shared_headings(head, {block.first for block in figures})]
    return {(block.row, block.first): doubt for block, doubt in doubted}


def _has_two_figures(block: CellDraft) -> bool:
    """Side by side. One in brackets belongs to the other."""
    return any(
        left.value
        and right.value
        and left.x1 < right.x0
        and left.text[-1].isalnum() == right.text[-1].isalnum()
        for left, right in pairwise(block.phrases)
    )


def _is_astride(block: CellDraft, frame: ColumnFrame) -> bool:
    phrase, lines = block.phrases[0], frame.columns.lines
    third = (phrase.x1 - phrase.x0) / 3
    edges = lines[max(block.first, 2) : min(block.last + 2, len(lines) - 1)]
    return any(phrase.x0 + third < x < phrase.x1 - third for x in edges)


def _shared_headings(head: list[CellDraft], valued: set[int]) -> Iterator[CellDraft]:
    """The lowest heading of several columns of figures, with a line of one of those columns just above it."""
    lowest = {col: block for block in sorted(head, key=lambda b: b.row) for col in _columns(block)}
    for block in head:
        own = {col for col in _columns(block) if lowest[col] is block and col in valued}
        narrower = (other for other in head if other.last - other.first < block.last - block.first)
        if len(own) > 1 and any(
            other.row < block.row and own.intersection(_columns(other)) for other in narrower
        ):
            yield block


def _columns(block: CellDraft) -> range:
    return range(block.first, block.last + 1)
