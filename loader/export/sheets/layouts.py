"""The long and the wide layout."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import groupby
from typing import Any

from sqlalchemy import Connection

from loader.export.sheets.model import Column, Field, Sheet
from loader.writer.queries.stream import Dimension, Selection, headings, stream

LONG = (
    *map(Column, ("indicator_code", "indicator_path", "unit", "territory_code", "territory_name", "period")),
    Column("period_start", "date"),
    Column("period_end", "date"),
    Column("value", "number"),
    *map(Column, ("status", "raw", "report", "file", "place", "cell", "title", "notes")),
    Column("confidence", "number"),
    Column("doubt"),
)
_NAMES: dict[Dimension, tuple[str, ...]] = {
    "indicator": ("indicator_code", "indicator_path", "unit"),
    "territory": ("territory_code", "territory_name"),
    "period": ("period",),
}


def long(connection: Connection, selection: Selection, tally: Counter[str]) -> Sheet:
    rows = stream(connection, selection, [column.name for column in LONG])
    return Sheet(LONG, _counted(rows, tally))


def wide(connection: Connection, selection: Selection, across: Dimension, tally: Counter[str]) -> Sheet:
    """A column for each member of one dimension. Each report's vintages get rows of their own."""
    labels = _labels(connection, selection, across)
    keys = [name for dimension, names in _NAMES.items() if dimension != across for name in names]
    keys += ["report"] * selection.vintages
    rows = stream(
        connection, selection, [*keys, _NAMES[across][0], "value", "status", "raw", "doubt"], across
    )
    columns = [*map(Column, [*keys, "statuses"]), *(Column(label, "number") for label in labels.values())]
    return Sheet(columns, _spread(_counted(rows, tally), labels, across, selection.vintages), len(keys) + 1)


def _counted(rows: Iterable[Sequence[Any]], tally: Counter[str]) -> Iterator[Sequence[Any]]:
    count = 0
    for row in rows:
        count += 1
        yield row
    tally["values"] = count


def _labels(connection: Connection, selection: Selection, across: Dimension) -> dict[str | None, str]:
    """Column headings by code, in their order."""
    if across == "period":
        periods = headings(connection, selection, ("period_start", "period_end", "period"))
        in_time = sorted(periods, key=lambda row: row if row[0] else (date.max,))
        return {code: code or "no period" for *_, code in in_time}
    found = {code: names for code, *names in headings(connection, selection, _NAMES[across])}
    order = selection.indicators if across == "indicator" else [*sorted(filter(None, found)), None]
    return {
        code: f"{', '.join(filter(None, found[code]))} [{code}]" if code else "no territory"
        for code in order
        if code in found
    }


def _spread(
    rows: Iterable[Sequence[Any]], labels: dict[str | None, str], across: Dimension, vintages: bool
) -> Iterator[list[Field]]:
    """A second value for one cell goes on a further row, so none is lost."""
    positions = {code: index for index, code in enumerate(labels)}
    for _, group in groupby(rows, lambda row: row[: -6 if vintages else -5]):
        lines: dict[tuple[tuple[Field, ...], int], tuple[list[Field], list[str], dict[str, list[str]]]] = {}
        filled: Counter[tuple[Any, ...]] = Counter()
        for row in group:
            key, (code, value, status, raw, doubt) = tuple(row[:-5]), row[-5:]
            line = key, filled[key, code]
            filled[key, code] += 1
            if line not in lines:
                lines[line] = [None] * len(labels), [], defaultdict(list)
            cells, statuses, doubts = lines[line]
            cells[positions[code]] = raw if value is None else value
            if status != "observed":
                statuses.append(f"{code or f'no {across}'}: {status}")
            if doubt:
                doubts[doubt].append(code or f"no {across}")
        for (key, _), (cells, statuses, doubts) in lines.items():
            statuses += (f"{', '.join(codes)}: doubt ({doubt})" for doubt, codes in doubts.items())
            yield [*key, "; ".join(statuses) or None, *cells]
