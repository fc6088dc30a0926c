"""A table's rows and span attributes to cell positions."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from selectolax.lexbor import LexborNode

from loader.limits import Limits

_MOST_COLUMNS = 1000  # the HTML standard's limit on a span
_COUNT = re.compile(r"""[\s"'“”«\\+]*(\d{1,9})""")

Row = Sequence[LexborNode]


class Slot(NamedTuple):
    node: LexborNode
    row: int
    col: int
    rowspan: int
    colspan: int


def slots_of(sections: Sequence[Sequence[Row]], limits: Limits) -> list[Slot]:
    """Browsers end a row span with its section, but LibreOffice writes spans that run on into the next.

    The reading that leaves the straighter right edge is taken.
    """
    rows = [row for section in sections for row in section]
    stated = [[span_of(node, "colspan") or 1 for node in row] for row in rows]
    widths = Counter(sum(spans) for spans in stated if len(spans) > 1)
    usual = max([*(width for width, _ in widths.most_common(1)), *map(len, stated)], default=1)
    colspans = [_within(spans, usual) for spans in stated]
    ends: list[int] = []
    for section in sections:
        ends += [len(ends) + len(section)] * len(section)
    slots = _placed(rows, colspans, ends, limits)
    if any(slot.rowspan < span_of(slot.node, "rowspan") for slot in slots):
        slots = min(slots, _placed(rows, colspans, [len(rows)] * len(rows), limits), key=_raggedness)
    width = max((slot.col + 1 for slot in slots), default=0)
    return [slot._replace(colspan=min(slot.colspan, width - slot.col)) for slot in slots]


def span_of(node: LexborNode, name: str) -> int:
    match = _COUNT.match(node.attrs.get(name) or "")
    return int(match[1]) if match else 1


def _within(spans: list[int], width: int) -> list[int]:
    """A span far wider than the table means "the rest of the row"."""
    rest = max(1, width - sum(span for span in spans if span <= 2 * width))
    return [min(span if span <= 2 * width else rest, _MOST_COLUMNS) for span in spans]


def _placed(
    rows: Sequence[Row], colspans: Sequence[Sequence[int]], ends: Sequence[int], limits: Limits
) -> list[Slot]:
    slots, spanned = [], 0
    tall: list[Slot] = []
    for number, (row, spans, end) in enumerate(zip(rows, colspans, ends, strict=True)):
        tall = [slot for slot in tall if slot.row + slot.rowspan > number]
        col, taken = 0, sorted(((slot.col, slot.colspan) for slot in tall), reverse=True)
        for node, stated in zip(row, spans, strict=True):
            while taken and taken[-1][0] == col:
                col += taken.pop()[1]
            colspan = min(stated, taken[-1][0] - col) if taken else stated
            rowspan = min(span_of(node, "rowspan") or end, end - number)
            slots.append(Slot(node, number, col, rowspan, colspan))
            if rowspan > 1:
                spanned += rowspan
                limits.check("spans", spanned)
                tall.append(slots[-1])
            col += colspan
    return slots


def _raggedness(slots: Sequence[Slot]) -> int:
    edges: dict[int, int] = {}
    for slot in slots:
        for row in range(slot.row, slot.row + slot.rowspan):
            edges[row] = max(edges.get(row, 0), slot.col + slot.colspan)
    return len(edges) * max(edges.values()) - sum(edges.values())
