"""The trees of row headers and cut-ins."""

from collections.abc import Container, Sequence
from itertools import groupby
from typing import NamedTuple

from loader.records.grid import Cell
from loader.records.table import Axis, Label, Role
from loader.structure.entries import Entry
from loader.structure.lines import BodyLine
from loader.structure.nesting import nest
from loader.structure.trees import Marks, Trees

_FULL_ROWS = 0.9  # of a long download's rows have a label in every column


class Anchor(NamedTuple):
    """The deepest row header and cut-in of a line."""

    row: int | None
    cutin: int | None


def read_stub(lines: Sequence[BodyLine], trees: Trees) -> list[Anchor]:
    cutins = _cutins(lines, trees)
    # A change of unit does not end the groups that the stub has opened.
    sections = _carried(
        [i if line.cutin and line.cutin.kind != "unit" else None for i, line in enumerate(lines)]
    )
    nodes: list[int | None] = [None] * len(lines)
    columns = sorted({column for line in lines for column in line.labels})
    if _are_records(lines, columns):
        nodes, columns = _plant_records(lines, cutins, trees), []
    for column in columns:
        keys = list(zip(sections, nodes, strict=True))
        for (_, parent), run in groupby(range(len(lines)), keys.__getitem__):
            _plant_column(lines, list(run), column, parent, column == columns[-1], nodes, trees)
    _name_unlabelled(lines, nodes, trees)
    rows = _with_codes_and_units(lines, nodes, trees)
    return [Anchor(row, cutin) for row, cutin in zip(rows, cutins, strict=True)]


def _name_unlabelled(lines: Sequence[BodyLine], nodes: list[int | None], trees: Trees) -> None:
    """A full row with no label is named by its number, and doubted. A total at the top needs no label."""
    widths = sorted(
        len(line.figures)
        for line, node in zip(lines, nodes, strict=True)
        if line.figures and node is not None
    )
    for i, line in enumerate(lines if widths and None in nodes else ()):
        full = len(line.figures) > 1 and len(line.figures) >= _FULL_ROWS * widths[len(widths) // 2]
        if (
            nodes[i] is None
            and full
            and any(c.text[-1].isdigit() for c in line.figures)
            and not _is_at_top(lines, i)
        ):
            nodes[i] = trees.add(line.source, "row", None, Label(f"[row {line.row + 1}]"), line.figures[:1])
            trees.unnamed.append(len(trees.headers) - 1)


def _is_at_top(lines: Sequence[BodyLine], at: int) -> bool:
    """No figures stand between it and the head or a cut-in."""
    above = next((lines[i] for i in reversed(range(at)) if lines[i].figures or lines[i].cutin), None)
    return above is None or above.cutin is not None


def _are_records(lines: Sequence[BodyLine], columns: Sequence[int]) -> bool:
    """A long download spells out every dimension in every row. Its labels repeat, and do not nest."""
    if len(columns) < 2 or any(not line.figures and len(line.labels) == 1 for line in lines):
        return False
    full = [line for line in lines if len(line.labels) == len(columns)]
    repeats = any(
        len({line.labels[column].label.text for line in full}) < len(full) for column in columns[:-1]
    )
    plain = len({(entry.indent > 1, entry.look[0]) for line in full for entry in line.labels.values()}) == 1
    return len(full) >= _FULL_ROWS * len(lines) and repeats and plain


def _plant_records(lines: Sequence[BodyLine], cutins: Sequence[int | None], trees: Trees) -> list[int | None]:
    """Rows that begin with the same labels share their nodes."""
    known: dict[tuple[int | None, int | None, str], int] = {}
    nodes: list[int | None] = []
    for line, cutin in zip(lines, cutins, strict=True):
        node = None
        for entry in line.labels.values() if line.figures else ():
            if (key := (cutin, node, entry.label.text)) not in known:
                known[key] = trees.add(line.source, "row", node, entry.label, entry.cells)
            node = known[key]
        nodes.append(node)
    return nodes


def _carried(items: Sequence[int | None]) -> list[int | None]:
    carried, last = [], None
    for item in items:
        last = last if item is None else item
        carried.append(last)
    return carried


def _cutins(lines: Sequence[BodyLine], trees: Trees) -> list[int | None]:
    nodes = iter(_plant([(line, line.cutin) for line in lines if line.cutin], "cutin", None, False, trees))
    return _carried([next(nodes) if line.cutin else None for line in lines])


def _plant(
    labelled: list[tuple[BodyLine, Entry]], axis: Axis, root: int | None, find_repeats: bool, trees: Trees
) -> list[int]:
    parents = nest([entry for _, entry in labelled], find_repeats)
    nodes: dict[int | None, int | None] = {None: root}
    marked, met = any(entry.label.marks for _, entry in labelled), Marks()

    def plant(index: int) -> int:
        (line, entry), parent = labelled[index], parents[index]
        above = (
            nodes[parent] if parent is None or parent in nodes else plant(parent)
        )  # a subtotal, further down
        role: Role = "unit" if axis == "cutin" and entry.kind == "unit" else "label"
        node = trees.add(line.source, axis, above, entry.label, entry.cells, role)
        if entry.after_cutin:
            met.clear()  # the same labels come again in another unit
        if marked and line.figures:
            node = trees.told_by_note(node, line.source, entry.label, entry.cells, met)
        nodes[index] = node
        return node

    return [
        node if (node := nodes.get(index)) is not None else plant(index) for index in range(len(labelled))
    ]


def _plant_column(
    lines: Sequence[BodyLine],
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
            finer = any(other > column for other in line.labels) or (line.unit and not line.labels)
            if last == i or finer or _spans(lines[last], cell, line):
                nodes[i] = planted[last]


def _spans(above: BodyLine, cell: Cell, line: BodyLine) -> bool:
    return above.source is line.source and cell.rowspan > 1 and cell.row + cell.rowspan > line.row


def _with_codes_and_units(
    lines: Sequence[BodyLine], nodes: Sequence[int | None], trees: Trees
) -> list[int | None]:
    """A line's code and unit hang under its label, so that they pass to no other line."""
    rows: list[int | None] = []
    units: dict[int | None, tuple[BodyLine, Cell]] = {}
    last: tuple[BodyLine, Cell] | None = None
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
