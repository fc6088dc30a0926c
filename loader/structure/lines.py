"""The body's rows as lines: labelled figures, headings, cut-ins and rows of units."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from loader.records.grid import Cell
from loader.structure.entries import Entry, make_entry, numbering, read_entries
from loader.structure.frame import Frame
from loader.structure.hints import Hint
from loader.structure.marks import LabelReader
from loader.structure.notes import is_separator
from loader.structure.rows import Row, right_edge
from loader.structure.trees import Source, join_labels
from loader.structure.unit_rows import UnitCell, read_units


@dataclass(slots=True, eq=False)
class Line:
    source: Source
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


def read_lines(frame: Frame, source: Source, hints: Sequence[Hint]) -> list[Line]:
    labels = source.labels
    lines = [line for row in frame.body for line in _row_to_lines(row, frame, source)]
    for hint in hints:
        _follow(hint, lines)
    lines = _join_wrapped(_absorb_openers(lines, labels), labels)
    _mark_misspelt_seasons(lines)
    _mark_headings(lines, labels)
    return _corner_heading(frame, lines, source) + lines


def _follow(hint: Hint, lines: list[Line]) -> None:
    """The figures of a row that becomes a cut-in stay, as the total under it."""
    for i, line in reversed(list(enumerate(lines))):
        for column, entry in [(-1, line.cutin), *line.labels.items()]:
            if entry and entry.cells[0][:2] == (hint.row, hint.col):
                entry.level = hint.level or entry.level
                if hint.cutin and entry is not line.cutin:
                    del line.labels[column]
                    entry.indent = 0
                    lines[i : i + 1] = [
                        Line(line.source, line.row, cutin=entry),
                        *[line] * bool(line.labels or line.figures),
                    ]
                return


def _corner_heading(frame: Frame, lines: list[Line], source: Source) -> list[Line]:
    """The first of a table's headings in capitals may be printed in the corner above the stub."""
    labels, entries = source.labels, [line.entry for line in lines if line.entry]
    if not entries or entries[0].look[1] or not any(entry.heading and entry.look[1] for entry in entries):
        return []
    for cell in (row.cells[0] for row in frame.head if frame.stub.get(row.cells[0].col) == "label"):
        corner = read_entries(cell, labels)[-1]
        if corner.look[1] and not labels.rules.layout.stub_heads.match(corner.label.text):
            corner.heading = 1
            return [Line(source, cell.row, {0: corner})]
    return []


def _row_to_lines(row: Row, frame: Frame, source: Source) -> list[Line]:
    labels = source.labels
    split = bisect_left(row.cells, frame.left, key=attrgetter("col"))
    if split == 1 == len(frame.stub) and row.has_figures and not row.is_lone:  # as nearly every row is
        *headings, entry = read_entries(row.cells[0], labels)
        line = Line(source, row.index, {0: entry} if entry.label.text else {}, figures=list(row.cells[1:]))
        return [*(Line(source, row.index, {0: heading}) for heading in headings), line]
    stub, over = row.cells[:split], list(row.cells[split:])
    if frame.stub and max(frame.stub) > frame.left and not row.is_lone:
        stub = [*stub, *(cell for cell in over if cell.col in frame.stub)]
        over = [cell for cell in over if cell.col not in frame.stub]
    line, before = Line(source, row.index), []
    if is_separator(row.cells[0].text) and all(is_separator(cell.text) for cell in row.cells):
        return []
    if over and not row.has_figures and (units := read_units(over, labels)):
        if len(units) > 1:
            before.append(Line(source, row.index, column_units=units))
        else:
            before.append(Line(source, row.index, cutin=make_entry(*units[0], 0, labels)))
        over = []
    elif _is_cutin(row, stub, over, frame):
        entry = read_entries(row.cells[-1], labels)[-1]
        if not entry.opens or not frame.stub:
            entry.indent = 0
            return [Line(source, row.index, cutin=entry)] if entry.label.text else []
        stub, over = row.cells[-1:], []
    for cell in stub:
        before += _read_stub_cell(cell, line, frame, labels)
    line.figures = over
    return [*before, line] if line.labels or over else before


def _is_cutin(row: Row, stub: Sequence[Cell], over: list[Cell], frame: Frame) -> bool:
    last = row.cells[-1]
    if row.is_lone:
        wide = right_edge(last) > frame.left
        return wide and (not row.has_figures or (row.kinds == "y" and (last.colspan > 1 or last.style.bold)))
    return not stub and not row.has_figures and len({cell.text for cell in over}) == 1


def _read_stub_cell(cell: Cell, line: Line, frame: Frame, labels: LabelReader) -> list[Line]:
    """Put the cell in its line. Returns a line for a heading that shares the cell."""
    label_columns = [column for column, role in frame.stub.items() if role == "label"]
    role = frame.stub.get(cell.col, "label")
    is_heading = role == "code" and (cell.colspan > 1 or sum(map(str.islower, cell.text)) > 5)
    if role == "unit":
        line.unit = cell
    elif role == "code" and not is_heading:
        line.codes.append(cell)
    else:
        column = min(bisect_left(label_columns, cell.col), max(len(label_columns) - 1, 0))
        *headings, entry = read_entries(cell, labels)
        if entry.label.text:
            line.labels[column] = entry
            _number_by_code(entry, line)
        return [Line(line.source, line.row, {column: heading}) for heading in headings]
    return []


def _number_by_code(entry: Entry, line: Line) -> None:
    if line.codes:
        entry.coded = True
        entry.number = numbering(line.codes[0].text.strip().rstrip(".") + ". x") or entry.number


def _absorb_openers(lines: list[Line], labels: LabelReader) -> list[Line]:
    """A bare `of which:` is no name: it only says that the next line is a part."""
    kept: list[Line] = []
    opener = None
    widest = max((len(line.figures) for line in lines), default=0)
    for line in lines:
        entry = line.entry
        if (
            entry
            and entry.opens
            and labels.rules.layout.nesting.fullmatch(entry.label.text)
            and 3 * len(line.figures) < widest
        ):
            opener = entry.opens
            kept += [Line(line.source, line.row, figures=line.figures)] if line.figures else []  # strays
            continue
        if entry and entry.opens and not line.figures:
            entry.heading = 1
        if opener and line.labels:
            first = line.labels[min(line.labels)]
            first.opens, first.introduced, first.names_itself = opener, True, False
        opener = None
        kept.append(line)
    return kept


def _join_wrapped(lines: list[Line], labels: LabelReader) -> list[Line]:
    """Join a label that runs over several rows, with its figures on the first or the last."""
    joined: list[Line] = []
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        above = joined[-1] if joined else None
        if above is None or not _continues(above, line, following, labels):
            joined.append(line)
            continue
        if line.entry and above.entry:
            first, column = above.entry, next(iter(above.labels))
            whole = make_entry(
                join_labels(first.label, line.entry.label),
                first.cells + line.entry.cells,
                first.indent,
                labels,
            )
            whole.opens, whole.introduced, whole.names_itself = (
                first.opens,
                first.introduced,
                first.names_itself,
            )
            whole.number, whole.coded, whole.level = first.number, first.coded, first.level
            above.labels[column] = whole
        above.row, above.figures, above.unit = (
            line.row,
            above.figures or line.figures,
            above.unit or line.unit,
        )
    return joined


def _continues(above: Line, line: Line, following: Line | None, labels: LabelReader) -> bool:
    first, second = above.entry, line.entry
    if (
        (above.figures and line.figures)
        or line.row > above.row + 1
        or line.codes
        or line.cutin
        or line.column_units
    ):
        return False
    if not line.labels:
        return bool(above.labels and line.figures)
    if not first or not second or second.opens or second.level or above.labels.keys() != line.labels.keys():
        return False
    upper, lower, rules = first.label.text, second.label.text, labels.rules
    if upper.endswith(":") or (above.unit and line.unit) or first.cells[-1] is second.cells[0]:
        return False
    if rules.layout.dangling.search(upper) or upper.count("(") > upper.count(")"):
        return True
    if rules.territories.find(f"{upper} {lower}"):
        return not (rules.territories.find(upper) and rules.territories.find(lower))
    if not (second.lower or lower.startswith("(")) or first.kind != "label":
        return False
    after = following.entry if following else None
    if above.figures:
        spanned = above.figures[0].row + above.figures[0].rowspan > line.row
        listed = after is not None and (after.lower or after.indent > second.indent)
        return spanned or not (first.lower or listed or lower.endswith(":") or line.unit)
    return not _heads_list(first, second, after, following, bool(line.figures))


def _heads_list(
    first: Entry, second: Entry, after: Entry | None, following: Line | None, filled: bool
) -> bool:
    """Whether the line with no figures is a heading, or an empty row, rather than a label's first line."""
    if first.look > second.look:
        return True
    if not filled or after is None or following is None:
        return False
    another = after.lower and after.indent == second.indent and not after.opens and after.kind == "label"
    return another and (bool(first.opens) or not first.lower or second.indent > first.indent + 1)


def _mark_misspelt_seasons(lines: Sequence[Line]) -> None:
    """A row between two months that is worded like them is their peer, and not the next one's parent."""

    def stems(entry: Entry) -> set[str]:
        return set(re.findall(r"\b[^\W\d]{2}(?=\w)", entry.label.text.lower()))

    entries = [line.entry if line.figures else None for line in lines]
    for before, entry, after in zip(entries, entries[1:], entries[2:], strict=False):
        if before and entry and after and before.kind == after.kind == "season" and entry.kind == "label":
            lower = entry.lower and " " not in entry.label.text
            if not entry.total and (lower or stems(entry) & stems(before) & stems(after)):
                entry.kind, entry.lower = "season", False


def _mark_headings(lines: list[Line], labels: LabelReader) -> None:
    """A label with no figures heads the lines under it, unless it is just an empty row among them."""
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        if line.cutin:
            line.cutin.heading, line.cutin.filled = 1, not (following and following.cutin)
            line.cutin.look = (
                line.cutin.look[0],
                line.cutin.kind == "label" and line.cutin.label.text.isupper(),
            )
            if following and following.entry:
                following.entry.after_cutin = True
        entry = line.entry
        if not entry or line.figures:
            continue
        after = following.labels.get(next(iter(line.labels))) if following else None
        if after is None:
            entry.heading = int(bool(following and following.cutin and following.cutin.kind == "unit"))
        elif entry.label.text.endswith(":") or entry.opens or entry.look > after.look:
            entry.heading = 1
        else:
            territories = all(labels.rules.territories.find(side.label.text) for side in (entry, after))
            outdented = after.indent + 1 < entry.indent < 8 and after.kind == entry.kind
            peers = entry.kind == after.kind != "label" or (entry.lower and after.indent <= entry.indent)
            entry.heading = int(entry.heading or not (territories or outdented or peers or line.unit))
