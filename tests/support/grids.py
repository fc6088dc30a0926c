"""Grids typed as text, and what structure makes of them.

Cells are parted by `|`. `<` and `^` merge a cell with its left or upper neighbour. A leading `!` is bold and
`~` centred; `{1)}` is raised. Whatever follows a `|` is the cell's text, so leading spaces are an indent.
"""

import re
from functools import cache

from loader.normaliser import Context, normalise
from loader.records.grid import Cell, Grid, Style
from loader.records.table import Table
from loader.rules import load_rules
from loader.structure import read_tables

rules = cache(load_rules)


def grid(text, place="Sheet1", **options):
    lines = [line.strip().removeprefix("|").split("|") for line in text.strip().splitlines()]
    cells = [
        _cell(lines, row, col)
        for row, line in enumerate(lines)
        for col, typed in enumerate(line)
        if typed.strip() not in ("", "<", "^")
    ]
    return Grid(place, tuple(cells), **{"is_sheet": True, **options})


def _cell(lines, row, col):
    typed = lines[row][col].replace("\\n", "\n")
    text = typed.lstrip("!~")
    style = Style(bold="!" in typed[:2], align="center" if "~" in typed[:2] else "")
    raised = []
    while match := re.search(r"\{(.*?)\}", text):
        raised.append((match.start(), match.start() + len(match[1])))
        text = text[: match.start()] + match[1] + text[match.end() :]
    colspan = rowspan = 1
    while lines[row][col + colspan : col + colspan + 1] == ["<"]:
        colspan += 1
    while row + rowspan < len(lines) and lines[row + rowspan][col : col + 1] == ["^"]:
        rowspan += 1
    return Cell(row, col, text, None, style, rowspan, colspan, tuple(raised))


def tables(*grids):
    found = read_tables([grid(item) if isinstance(item, str) else item for item in grids], rules())
    return [item for item in found if isinstance(item, Table)]


def table(text):
    (only,) = tables(text)
    return only


def path(table, node):
    steps = []
    while node is not None:
        steps.insert(0, table.headers[node].text)
        node = table.headers[node].parent
    return " > ".join(steps)


def paths(table, axis):
    """The distinct paths that the values have on one axis, in the order they are printed."""
    return list(dict.fromkeys(path(table, getattr(value, axis)) for value in table.values))


def numbers(table):
    return {value.cell: value.number for value in table.values}


def facts(*grids):
    """Path, unit, period and doubt, by value."""
    return {
        fact.value: (" / ".join(leaf.path), leaf.unit, fact.period and fact.period.code, fact.doubt)
        for relation in normalise(tables(*grids), rules(), Context())
        for fact in relation.facts
        for leaf in [relation.leaves[fact.leaf]]
    }
