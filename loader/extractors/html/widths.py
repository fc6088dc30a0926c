"""Where a table's columns lie.

A word processor saves rows whose borders do not quite meet as extra hair-thin columns. By its spans alone, a
figure may then stand under the wrong header.
"""

import re
from collections.abc import Sequence
from itertools import accumulate, islice, pairwise, repeat

from selectolax.lexbor import LexborNode

from loader.extractors.html.spans import Slot, span_of

_PAGE = 9600  # twips, for widths given as shares
_PIXEL = 15.0
_MOST_COLUMNS = 16_384
_WIDTH = re.compile(r"\s*(\d{1,6}(?:\.\d+)?)\s*([%*]?)")


def column_edges(table: LexborNode, slots: Sequence[Slot]) -> Sequence[float]:
    """The columns' edges in twips, evenly spaced unless widths are stated."""
    count = max((slot.col + slot.colspan for slot in slots), default=0)
    for edges in (_by_columns(table)[: count + 1], _by_cells(slots)):
        if len(edges) == count + 1 and all(left < right for left, right in pairwise(edges)):
            return edges
    return range(0, _PAGE * (count + 1), _PAGE)


def _width(node: LexborNode) -> tuple[float, str]:
    match = _WIDTH.match(node.attrs.get("width") or "")
    return (float(match[1]), match[2]) if match else (0.0, "")


def _by_columns(table: LexborNode) -> list[float]:
    columns = [col for group in table.iter() if group.tag == "colgroup" for col in group.css("col")]
    repeated = (width for col in columns for width in repeat(_width(col), span_of(col, "span")))
    stated = list(islice(repeated, _MOST_COLUMNS))
    units, total = {unit for _, unit in stated}, sum(width for width, _ in stated)
    if len(units) != 1 or not total or not all(col.attrs.get("width") for col in columns):
        return []
    scale = _PIXEL if units == {""} else _PAGE / total
    return list(accumulate((max(1.0, width * scale) for width, _ in stated), initial=0.0))


def _by_cells(slots: Sequence[Slot]) -> list[float]:
    edges = {0: 0.0}
    for slot in slots:
        width, unit = _width(slot.node)
        if not width or unit == "*" or slot.col not in edges:
            return []
        edges.setdefault(slot.col + slot.colspan, edges[slot.col] + width * (_PAGE / 100 if unit else _PIXEL))
    return [edges[col] for col in sorted(edges)]
