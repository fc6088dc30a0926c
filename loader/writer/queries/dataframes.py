"""Reading the views into a DataFrame."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import Any

import numpy as np
import numpy.typing as npt
import pandas as pd
from sqlalchemy import Connection, Row, Select, column, select, table

from loader.writer.load.rows import chunks
from loader.writer.queries.stream import among
from loader.writer.schema.views import COLUMNS

_ORDER = ["indicator_path", "unit", "territory_code", "period_start", "period_end", "report", "place", "cell"]
_NUMBERS, _DATES = ("value", "confidence"), ("period_start", "period_end")
TEXT = pd.StringDtype(na_value=float("nan"))
_ROWS_PER_FETCH = 10_000


def read_view(
    connection: Connection,
    name: str,
    indicators: Sequence[str] | None,
    territories: Sequence[str] | None,
    periods: Sequence[str] | None,
) -> pd.DataFrame:
    """The filters are codes. None lets everything through."""
    view = table(name, *map(column, COLUMNS))
    query = select(view)
    if territories is not None:
        query = query.where(among(view.c.territory_code, territories))
    if periods is not None:
        query = query.where(view.c.period.in_(periods))
    if indicators is None:
        return _frame(_pages(connection, [query.execution_options(stream_results=True)]))
    parts = (query.where(view.c.indicator_code.in_(codes)) for codes in chunks(indicators))
    return _frame(_pages(connection, parts))


def _pages(connection: Connection, queries: Iterable[Select[Any]]) -> Iterator[Sequence[Row[Any]]]:
    for query in queries:
        yield from connection.execute(query).partitions(_ROWS_PER_FETCH)


def _frame(pages: Iterable[Sequence[Row[Any]]]) -> pd.DataFrame:
    """Most columns repeat a few long texts, so each distinct one is kept, converted and compared once."""
    distinct: dict[str, dict[Any, int]] = {
        name: defaultdict(count().__next__) for name in COLUMNS if name not in _NUMBERS
    }
    held: dict[str, list[Any]] = {name: [] for name in COLUMNS}
    for rows in pages:
        for name, items in zip(COLUMNS, zip(*rows, strict=True), strict=True):
            held[name] += items if name in _NUMBERS else map(distinct[name].__getitem__, items)
    arrays = {name: np.array(items, float if name in _NUMBERS else np.int32) for name, items in held.items()}
    order = np.lexsort([_ranks(list(distinct[name]))[arrays[name]] for name in reversed(_ORDER)])
    columns: dict[str, Any] = {name: array[order] for name, array in arrays.items()}
    for name, known in distinct.items():
        values = np.array(list(known), "datetime64[s]") if name in _DATES else pd.array(list(known), TEXT)
        columns[name] = values.take(columns[name])
    return pd.DataFrame(columns, copy=False)


def _ranks(items: list[Any]) -> npt.NDArray[np.intp]:
    """Each item's position once they are sorted, with None last."""
    ordered = sorted(range(len(items)), key=lambda index: (items[index] is None, items[index]))
    return np.argsort(np.array(ordered, np.intp))
