"""Several logical rows typed in one row of cells, a line each."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from loader.records.grid import Cell
from loader.rules import Rules
from loader.rules.layout import LayoutWords
from loader.rules.tokens import token
from loader.structure.marks import lift_raised
from loader.text import tidy


def unstack(cells: Sequence[Cell], rules: Rules) -> list[Sequence[Cell]]:
    """The row as it is, unless a label of several lines stands beside figures of several lines."""
    if not any("\n" in cell.text.strip() for cell in cells[1:]):
        return [cells]
    words, columns = rules.layout, [list(_lines(cell)) for cell in cells]
    filled = [[line for line in column if line.text.strip()] for column in columns]
    figures = [all(token(lift_raised(line, words)[0], rules).figures for line in column) for column in filled]
    first = next((i for i in range(1, len(cells)) if all(figures[i:])), len(cells))
    count = max(map(len, filled[first:]), default=0)
    labels = max(range(first), key=lambda i: len(filled[i]))
    if count < 2:
        return [cells]
    groups = _label_groups(filled[labels], count, words)
    if groups and all(len(column) == count for column in filled[first:]):
        return _by_groups(groups, labels, filled)
    if all(len(column) <= len(columns[labels]) for column in columns):
        depths = {len(column) for column in columns[first:]}
        if len(columns[labels]) in depths:  # blank lines keep the figures level with their labels
            rows = ([c[i] for c in columns if i < len(c) and c[i].text.strip()] for i in range(max(depths)))
            return [row for row in rows if row]
    return [cells]


def _lines(cell: Cell) -> Iterator[Cell]:
    for line in re.finditer(r"^.*$", cell.text.rstrip(), re.MULTILINE):
        start, end = line.span()
        raised = tuple(
            (max(a, start) - start, min(b, end) - start) for a, b in cell.raised if a < end and b > start
        )
        yield cell._replace(text=line[0], value=None, raised=raised)


def _label_groups(lines: Sequence[Cell], count: int, words: LayoutWords) -> list[list[Cell]]:
    """The label lines that go with each figure: any headings or first lines, then the figure's own."""
    if len(lines) == count:
        return [[line] for line in lines]
    texts = [tidy(line.text) for line in lines]
    opens = [
        text.endswith(":") or bool(words.nesting.fullmatch(text) or words.dangling.search(text))
        for text in texts
    ]
    wraps = [
        a[:1].isupper() and b[:1].islower() and not opens[i + 1] for i, (a, b) in enumerate(pairwise(texts))
    ]
    for carried in (opens, [a or b for a, b in zip(opens, [*wraps, False], strict=True)], [True, *opens[1:]]):
        if carried.count(False) == count and not carried[-1]:
            ends = [i + 1 for i, goes_on in enumerate(carried) if not goes_on]
            return [list(lines[start:end]) for start, end in zip([0, *ends], ends, strict=False)]
    return []


def _by_groups(groups: list[list[Cell]], labels: int, filled: list[list[Cell]]) -> list[Sequence[Cell]]:
    rows: list[Sequence[Cell]] = []
    for i, (*headings, label) in enumerate(groups):
        rows += [[heading] for heading in headings]
        # A code or a unit that is given once holds for the first line, and its parts inherit it.
        others = {k: column[i] for k, column in enumerate(filled) if len(column) == len(groups) or not i}
        rows.append([cell for _, cell in sorted({**others, labels: label}.items())])
    return rows
