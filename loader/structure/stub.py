"""The trees of row headers and cut-ins."""

from collections.abc import Container, Sequence
from itertools import groupby
from typing import NamedTuple

from loader.records.grid import Cell
from loader.records.table import Axis
from loader.structure.entries import Entry
from loader.structure.lines import Line
from loader.structure.nesting import nest
from loader.structure.trees import Trees


class Anchor(NamedTuple):
    """The deepest row header and cut-in of a line."""

    row: int | None
    cutin: int | None


def read_stub(lines: Sequence[Line], trees: Trees) -> list[Anchor]:
    cutins = _cutins(lines, trees)
    # A change of unit does not end the groups that the stub has opened.
    sections = _carried(
        [i if line.cutin and line.cutin.kind != "unit" else None for i, line in enumerate(lines)]
    )
    nodes: list[int | None] = [None] * len(lines)
    columns = sorted({column for line in lines for column in line.labels})
    for column in columns:
        keys = list(zip(sections, nodes, strict=True))
        for (_, parent), run in groupby(range(len(lines)), keys.__getitem__):
            _plant_column(lines, list(run), column, parent, column == columns[-1], nodes, trees)
    rows = _with_codes_and_units(lines, nodes, trees)
    return [Anchor(row, cutin) for row, cutin in zip(rows, cutins, strict=True)]


def _carried(items: Sequence[int | None]) -> list[int | None]:
    carried, last = [], None
    for item in items:
        last = last if item is None else item
        carried.append(last)
    return carried


def _cutins(lines: Sequence[Line], trees: Trees) -> list[int | None]:
    nodes = iter(_plant([(line, line.cutin) for line in lines if line.cutin], "cutin", None, False, trees))
    return _carried([next(nodes) if line.cutin else None for line in lines])


def _plant(
    labelled: list[tuple[Line, Entry]], axis: Axis, root: int | None, find_repeats: bool, trees: Trees
) -> list[int]:
    nodes: list[int] = []
    for (line, entry), parent in zip(
        labelled, nest([entry for _, entry in labelled], find_repeats), strict=True
    ):
        is_unit = axis == "cutin" and entry.kind == "unit"
        above = root if parent is None else nodes[parent]
        nodes.append(
            trees.add(line.source, axis, above, entry.label, entry.cells, "unit" if is_unit else "label")
        )
    return nodes


def _plant_column(
    lines: Sequence[Line],
    run: list[int],
    column: int,
    parent: int | None,
    is_last: bool,
    nodes: list[int | None],
    trees: Trees,
) -> None:
    """Hang one stub column's labels under their left neighbour. A blank cell repeats the one above."""
    own = [i for i in run if column in lines[i].labels]
    labelled = [(lines[i], lines[i].labels[column]) for i in own]
    planted = dict(zip(own, _plant(labelled, "row", parent, is_last, trees), strict=True))
    last = None
    for i in run:
        line = lines[i]
        last = i if i in planted else last
        if last is not None:
            cell = lines[last].labels[column].cells[-1]
            if last == i or any(other > column for other in line.labels) or _spans(lines[last], cell, line):
                nodes[i] = planted[last]


def _spans(above: Line, cell: Cell, line: Line) -> bool:
    return above.source is line.source and cell.rowspan > 1 and cell.row + cell.rowspan > line.row


def _with_codes_and_units(
    lines: Sequence[Line], nodes: Sequence[int | None], trees: Trees
) -> list[int | None]:
    """A line's code and unit hang under its label, so that they pass to no other line."""
    rows: list[int | None] = []
    units: dict[int | None, tuple[Line, Cell]] = {}
    last: tuple[Line, Cell] | None = None
    for line, node in zip(lines, nodes, strict=True):
        labels, unit = line.source.labels, (line, line.unit) if line.unit else None
        if last and (labels.rules.layout.ditto.match(unit[1].text.strip()) if unit else _spans(*last, line)):
            unit = last
        if unit and node is not None:
            units[node] = last = unit
        elif units:
            unit = units.get(_nearest(node, units, trees))
        for code in line.codes if line.figures else ():
            node = trees.add(line.source, "row", node, labels.read(code), [code], "code")
        if unit and line.figures and labels.rules.layout.sign(unit[1].text) != "absent":
            node = trees.add(unit[0].source, "row", node, labels.read(unit[1]), [unit[1]], "unit")
        rows.append(node)
    return rows


def _nearest(node: int | None, among: Container[int | None], trees: Trees) -> int | None:
    while node is not None and node not in among:
        node = trees.headers[node].parent
    return node
