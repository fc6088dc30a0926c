"""Reading a view row by row, in the same order on both engines."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from sqlalchemy import (
    ColumnElement,
    Connection,
    Row,
    TableClause,
    Text,
    bindparam,
    case,
    column,
    func,
    select,
    table,
)

from loader.writer.load.rows import chunks
from loader.writer.schema import views
from loader.writer.schema.joins import column_type

Dimension = Literal["period", "territory", "indicator"]

_INDICATORS_PER_QUERY = 25  # keeps the engine's sorts small
_ROWS_PER_FETCH = 2000


@dataclass(frozen=True, slots=True)
class Selection:
    """Codes and report ids. None lets everything through."""

    indicators: Sequence[str]  # in the order of output
    territories: Sequence[str] | None = None
    periods: Sequence[str] | None = None
    reports: Sequence[str] | None = None
    vintages: bool = False


def among(target: ColumnElement[Any], texts: Sequence[str]) -> ColumnElement[bool]:
    """Written into the statement, because engines limit the number of parameters."""
    return target.in_(bindparam(None, list(texts), Text, expanding=True, literal_execute=True))


def stream(
    connection: Connection, selection: Selection, names: Sequence[str], last: Dimension = "period"
) -> Iterator[Row[Any]]:
    """These columns, sorted by the other two dimensions and then by the `last` one."""
    view = _view("vintages" if selection.vintages else "observations")
    collation = views.bytewise(connection.dialect.name)

    def bytewise(name: str) -> ColumnElement[Any]:
        return view.c[name].collate(collation).nulls_last()

    keys: dict[Dimension, list[ColumnElement[Any]]] = {
        "indicator": [bytewise("indicator_code")],
        "territory": [bytewise("territory_code")],
        "period": [view.c.period_start.nulls_last(), view.c.period_end],
    }
    address = [bytewise("report"), bytewise("place"), func.length(view.c.cell), bytewise("cell")]
    query = select(*(view.c[name] for name in names)).where(*_filters(view, selection))
    size = len(selection.indicators) if last == "indicator" else _INDICATORS_PER_QUERY
    for codes in chunks(selection.indicators, size):
        if last != "indicator":
            positions = {code: index for index, code in enumerate(codes)}
            keys["indicator"] = [case(positions, value=view.c.indicator_code)]
        order = [key for dimension, each in keys.items() if dimension != last for key in each]
        part = query.where(among(view.c.indicator_code, codes)).order_by(*order, *keys[last], *address)
        yield from connection.execute(part.execution_options(yield_per=_ROWS_PER_FETCH))


def headings(connection: Connection, selection: Selection, names: Sequence[str]) -> set[tuple[Any, ...]]:
    """The distinct combinations of these key columns."""
    # Both views hold the same keys, unless a report is asked for, and `vintages` is much cheaper.
    view = _view("observations" if selection.reports and not selection.vintages else "vintages")
    query = select(*(view.c[name] for name in names)).where(*_filters(view, selection)).distinct()
    parts = (query.where(among(view.c.indicator_code, codes)) for codes in chunks(selection.indicators))
    return {tuple(row) for part in parts for row in connection.execute(part)}


def _view(name: str) -> TableClause:
    return table(name, *(column(each, column_type(each)) for each in views.COLUMNS))


def _filters(view: TableClause, selection: Selection) -> list[ColumnElement[bool]]:
    wanted = {
        "territory_code": selection.territories,
        "period": selection.periods,
        "report": selection.reports,
    }
    return [among(view.c[name], texts) for name, texts in wanted.items() if texts is not None]
