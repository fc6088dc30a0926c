"""A whole body as lines, with what only their neighbours show: which of them are headings."""

import re
from collections.abc import Mapping, Sequence
from copy import copy
from itertools import pairwise

from loader.structure.entries import Entry, read_entries
from loader.structure.frame import Frame
from loader.structure.headings import mark_headings
from loader.structure.hints import Hint
from loader.structure.lines import BodyLine, row_to_lines
from loader.structure.trees import PieceSource
from loader.structure.wrapping import absorb_openers, join_translations, join_wrapped, lower_merged_figures


def read_lines(frame: Frame, source: PieceSource, hints: Sequence[Hint]) -> list[BodyLine]:
    labels = source.labels
    lines = [line for row in frame.body for line in row_to_lines(row, frame, source)]
    for hint in hints:
        _follow(hint, lines)
    lines = join_wrapped(absorb_openers(join_translations(lower_merged_figures(lines)), labels), labels)
    _raise_unmerged_cutins(lines)
    _carry_merged_labels(lines)
    _indent_by_outline(lines, source.grid.outline)
    _mark_misspelt_seasons(lines)
    mark_headings(lines)
    return _corner_heading(frame, lines, source) + lines


def _follow(hint: Hint, lines: list[BodyLine]) -> None:
    """The figures of a row that becomes a cut-in stay, as the total under it."""
    for i, line in reversed(list(enumerate(lines))):
        for column, entry in [(-1, line.cutin), *line.labels.items()]:
            if entry and entry.cells[0][:2] == (hint.row, hint.col):
                entry.level = hint.level or entry.level
                if hint.cutin and entry is not line.cutin:
                    del line.labels[column]
                    entry.indent = 0
                    lines[i : i + 1] = [
                        BodyLine(line.source, line.row, cutin=entry),
                        *[line] * bool(line.labels or line.figures),
                    ]
                return


def _raise_unmerged_cutins(lines: Sequence[BodyLine]) -> None:
    """A heading over a cut-in is one too, if it is set like a cut-in that stands over another."""
    pairs = [(line, below) for line, below in pairwise(lines) if below.cutin and not line.figures]
    looks = {line.cutin.look[0] for line, _ in pairs if line.cutin and line.cutin.kind == "label"}
    for line, _ in pairs:
        if (entry := line.entry) and entry.kind == "label" and not entry.opens and entry.look[0] in looks:
            line.cutin, line.labels, entry.indent = entry, {}, 0


def _carry_merged_labels(lines: Sequence[BodyLine]) -> None:
    """A label that is merged down past a cut-in holds under that one too."""
    above: dict[int, Entry] = {}
    for before, line in pairwise(lines if any(line.cutin for line in lines) else ()):
        above |= before.labels
        if before.cutin and line.figures:
            held = {c: copy(e) for c, e in above.items() if e.cells[-1].row + e.cells[-1].rowspan > line.row}
            line.labels = dict(sorted((held | line.labels).items()))


def _indent_by_outline(lines: Sequence[BodyLine], outline: Mapping[int, int]) -> None:
    """A sheet's groups of rows stand in for indents, unless the first has no row above it to belong to."""
    entries = [entry for line in lines if (entry := line.entry) and entry.kind == "label"] if outline else []
    levels = [outline.get(entry.cells[0].row, 0) for entry in entries]
    if entries and levels[0] == min(levels) and len({entry.indent for entry in entries}) == 1:
        for entry, level in zip(entries, levels, strict=True):
            entry.indent += 2 * level


def _corner_heading(frame: Frame, lines: list[BodyLine], source: PieceSource) -> list[BodyLine]:
    """The first of a table's headings in capitals may be printed in the corner above the stub."""
    labels, entries = source.labels, [line.entry for line in lines if line.entry]
    if not entries or entries[0].look[1] or not any(entry.heading and entry.look[1] for entry in entries):
        return []
    for cell in (row.cells[0] for row in frame.head if frame.stub.get(row.cells[0].col) == "label"):
        corner = read_entries(cell, labels)[-1]
        if corner.look[1] and not labels.rules.layout.stub_heads.match(corner.label.text):
            corner.heading = 1
            return [BodyLine(source, cell.row, {0: corner})]
    return []


def _mark_misspelt_seasons(lines: Sequence[BodyLine]) -> None:
    """A row between two months that is worded like them is their peer, and not the next one's parent."""

    def stems(entry: Entry) -> set[str]:
        return set(re.findall(r"\b[^\W\d]{2}(?=\w)", entry.label.text.lower()))

    entries = [line.entry if line.figures else None for line in lines]
    for before, entry, after in zip(entries, entries[1:], entries[2:], strict=False):
        if before and entry and after and before.kind == after.kind == "season" and entry.kind == "label":
            lower = entry.lower and " " not in entry.label.text
            if not entry.total and (lower or stems(entry) & stems(before) & stems(after)):
                entry.kind, entry.lower = "season", False
