"""The body's rows as lines: labelled figures, headings, cut-ins and rows of units."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from loader.records.grid import Cell
from loader.structure.entries import Entry, make_entry, numbering, read_entries
from loader.structure.frame import Frame
from loader.structure.marks import LabelReader
from loader.structure.notes import is_separator
from loader.structure.rows import Row, right_edge
from loader.structure.trees import PieceSource
from loader.structure.unit_rows import UnitCell, read_units


@dataclass(slots=True, eq=False)
class BodyLine:
    source: PieceSource
    row: int
    labels: dict[int, Entry] = field(default_factory=dict)  # by the stub's column of labels, from 0
    codes: list[Cell] = field(default_factory=list)
    unit: Cell | None = None
    figures: list[Cell] = field(default_factory=list)
    cutin: Entry | None = None
    column_units: list[UnitCell] = field(default_factory=list)

    @property
    def entry(self) -> Entry | None:
        """Its label, if it has just one."""
        labels = self.labels
        return (labels.get(0) or next(iter(labels.values()))) if len(labels) == 1 else None


def row_to_lines(row: Row, frame: Frame, source: PieceSource) -> list[BodyLine]:
    """A row's lines, without its remarks. A heading that shares a cell with the row's label comes first."""
    if frame.remarks and not (row.is_lone and right_edge(row.cells[0]) - 1 not in frame.remarks):
        has_figures, row = row.has_figures, row.without(frame.remarks)
        row.has_figures = has_figures
    return _lines(row, frame, source) if row.cells else []


def _lines(row: Row, frame: Frame, source: PieceSource) -> list[BodyLine]:
    labels = source.labels
    split = bisect_left(row.cells, frame.left, key=attrgetter("col"))
    if split == 1 == len(frame.stub) and row.has_figures and row.cells[1:]:  # as nearly every row is
        *headings, entry = read_entries(row.cells[0], labels)
        line = BodyLine(
            source, row.index, {0: entry} if entry.label.text else {}, figures=list(row.cells[1:])
        )
        return [*(BodyLine(source, row.index, {0: heading}) for heading in headings), line]
    stub, over = row.cells[:split], list(row.cells[split:])
    if frame.stub and max(frame.stub) > frame.left and not row.is_lone:
        stub = [*stub, *(cell for cell in over if cell.col in frame.stub)]
        over = [cell for cell in over if cell.col not in frame.stub]
    line, before = BodyLine(source, row.index), []
    if is_separator(row.cells[0].text) and all(is_separator(cell.text) for cell in row.cells):
        return []
    if over and not row.has_figures and (units := read_units(over, labels)):
        if len(units) > 1:
            before.append(BodyLine(source, row.index, column_units=units))
        else:
            before.append(BodyLine(source, row.index, cutin=make_entry(*units[0], 0, labels)))
        over = []
    elif _is_cutin(row, stub, over, frame):
        entry = read_entries(row.cells[-1], labels)[-1]
        if not entry.opens or not frame.stub:
            entry.indent = 0
            return [BodyLine(source, row.index, cutin=entry)] if entry.label.text else []
        stub, over = row.cells[-1:], []
    for cell in stub:
        before += _read_stub_cell(cell, line, frame, labels)
    line.figures = over
    if line.codes and line.entry:
        line.entry.code = _classified(line.codes)
    return [*before, line] if line.labels or over else before


def _is_cutin(row: Row, stub: Sequence[Cell], over: list[Cell], frame: Frame) -> bool:
    last = row.cells[-1]
    if row.is_lone:
        wide = right_edge(last) > frame.left
        return wide and (not row.has_figures or (row.kinds == "y" and (last.colspan > 1 or last.style.bold)))
    return not stub and not row.has_figures and len({cell.text for cell in over}) == 1


def _read_stub_cell(cell: Cell, line: BodyLine, frame: Frame, labels: LabelReader) -> list[BodyLine]:
    """Put the cell in its line. Returns a line for a heading that shares the cell."""
    label_columns = [column for column, role in frame.stub.items() if role == "label"]
    role = frame.stub.get(cell.col, "label")
    is_heading = role == "code" and sum(map(str.isalpha if cell.colspan > 1 else str.islower, cell.text)) > 5
    if role == "unit":
        line.unit = cell
    elif role == "code" and not is_heading:
        line.codes.append(cell)
    else:
        column = min(bisect_left(label_columns, cell.col), max(len(label_columns) - 1, 0))
        *headings, entry = read_entries(cell, labels)
        if entry.label.text:
            if not line.labels:  # a code is that of the label right after it
                _number_by_code(entry, line)
            line.labels[column] = entry
        return [BodyLine(line.source, line.row, {column: heading}) for heading in headings]
    return []


def _classified(codes: Sequence[Cell]) -> str:
    """Several columns of codes as one. A long code's last zeros only pad it: `0100` holds `0108`."""
    *outer, last = [text for cell in codes if (text := cell.text.strip())[:1].isdigit()] or [""]
    return " ".join([*outer, last.rstrip("0") if len(last) > 3 else last])


def _number_by_code(entry: Entry, line: BodyLine) -> None:
    if line.codes:
        entry.coded = True
        entry.number = numbering(line.codes[0].text.strip().rstrip(".") + ". x") or entry.number
