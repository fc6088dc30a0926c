"""Rows that are no lines of their own: the rest of a wrapped label, or a bare "of which"."""

from collections.abc import Sequence
from itertools import pairwise
from operator import attrgetter

from loader.records.grid import Cell
from loader.structure.bilingual import is_foreign
from loader.structure.entries import Entry, make_entry
from loader.structure.lines import BodyLine
from loader.structure.marks import LabelReader
from loader.structure.trees import join_labels


def absorb_openers(lines: list[BodyLine], labels: LabelReader) -> list[BodyLine]:
    """A bare `of which:` is no name: it only says that the next line is a part."""
    kept: list[BodyLine] = []
    opener = None
    widest = max((len(line.figures) for line in lines), default=0)
    for line in lines:
        entry = line.entry
        if entry and entry.opens and _is_bare_opener(entry, line.figures, widest, labels):
            opener = entry.opens
            kept += [BodyLine(line.source, line.row, figures=line.figures)] if line.figures else []  # strays
            continue
        if entry and entry.opens and not line.figures:
            entry.heading = 1
        if opener and line.labels:
            first = line.labels[min(line.labels)]
            first.opens, first.introduced, first.names_itself = opener, True, False
        opener = None
        kept.append(line)
    return kept


def _is_bare_opener(entry: Entry, figures: Sequence[Cell], widest: int, labels: LabelReader) -> bool:
    words = labels.rules.layout
    strays = 3 * len(figures) < widest or all(words.sign(cell.text) == "absent" for cell in figures)
    return strays and bool(words.nesting.fullmatch(entry.label.text))


def lower_merged_figures(lines: list[BodyLine]) -> list[BodyLine]:
    """Figures that are merged over a heading and the plainer row under it are that row's."""
    for above, line in pairwise(lines):
        merged = above.figures and all(cell.row + cell.rowspan > line.row for cell in above.figures)
        if merged and above.entry and line.entry and above.entry.look > line.entry.look:
            above.figures, line.figures = [], sorted(above.figures + line.figures, key=attrgetter("col"))
    return lines


def join_translations(lines: list[BodyLine]) -> list[BodyLine]:
    """A label may take a row for each of its scripts, with the figures on any one. One is kept."""
    foreign = [line.entry is not None and is_foreign(line.entry.label.text) for line in lines]
    if not any(foreign) or all(foreign):
        return lines
    leads = foreign[next(i for i, line in enumerate(lines) if line.entry)]  # the foreign script comes first
    groups: list[list[int]] = []
    for i in range(len(lines)):
        if not groups or not (foreign[i - 1] if leads else foreign[i]):
            groups.append([])
        groups[-1].append(i)
    joined: list[BodyLine] = []
    for group in groups:
        figured, own = (
            [lines[i] for i in group if lines[i].figures],
            [lines[i] for i in group if not foreign[i]],
        )
        if len(figured) == len(own) == 1 and own[0].entry:
            figured[0].labels = own[0].labels
        joined += figured if len(figured) == len(own) == 1 and own[0].entry else [lines[i] for i in group]
    return joined


def join_wrapped(lines: list[BodyLine], labels: LabelReader) -> list[BodyLine]:
    """Join a label that runs over several rows, with its figures on the first or the last."""
    joined: list[BodyLine] = []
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


def _continues(above: BodyLine, line: BodyLine, following: BodyLine | None, labels: LabelReader) -> bool:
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
    first: Entry, second: Entry, after: Entry | None, following: BodyLine | None, filled: bool
) -> bool:
    """Whether the line with no figures is a heading, or an empty row, rather than a label's first line."""
    if first.look > second.look:
        return True
    if not filled or after is None or following is None:
        return False
    another = after.lower and after.indent == second.indent and not after.opens and after.kind == "label"
    return another and (bool(first.opens) or not first.lower or second.indent > first.indent + 1)
