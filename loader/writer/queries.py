"""Reading the views into a DataFrame."""

from collections.abc import Sequence

import pandas as pd
from sqlalchemy import Connection, bindparam, column, select, table

from loader.text import fold
from loader.writer.browse import snapshot
from loader.writer.rows import chunks
from loader.writer.tables import indicators, territories
from loader.writer.views import COLUMNS

_ORDER = ["indicator_path", "unit", "territory_code", "period_start", "period_end", "report", "place", "cell"]
_TYPES = dict.fromkeys(COLUMNS, pd.StringDtype(na_value=float("nan"))) | {
    "value": "float64",
    "confidence": "float64",
    "period_start": "datetime64[s]",
    "period_end": "datetime64[s]",
}


def read_view(
    url: str,
    name: str,
    indicator: Sequence[str] | None = None,
    territory: Sequence[str] | None = None,
    period: Sequence[str] | None = None,
) -> pd.DataFrame:
    view = table(name, *map(column, COLUMNS))
    query = select(view)
    with snapshot(url) as connection:
        if territory is not None:
            query = query.where(view.c.territory_code.in_(_territory_codes(connection, territory)))
        if period is not None:
            query = query.where(view.c.period.in_(period))
        if indicator is None:
            rows = list(connection.execute(query))
        else:
            query = query.where(view.c.indicator_code.in_(bindparam("codes", expanding=True)))
            groups = chunks(_indicator_codes(connection, indicator))
            rows = [row for codes in groups for row in connection.execute(query, {"codes": codes})]
    frame = pd.DataFrame(rows, columns=list(COLUMNS)).astype(_TYPES)
    return frame.sort_values(_ORDER, ignore_index=True)


def _indicator_codes(connection: Connection, wanted: Sequence[str]) -> list[str]:
    """Text is matched here, because the engines disagree about the case of Cyrillic letters."""
    codes = set(connection.scalars(select(indicators.c.code).where(indicators.c.code.in_(wanted))))
    if parts := [fold(text) for text in wanted if text not in codes and fold(text)]:
        for code, path in connection.execute(select(indicators.c.code, indicators.c.path)):
            if any(part in fold(path) for part in parts):
                codes.add(code)
    return sorted(codes)


def _territory_codes(connection: Connection, wanted: Sequence[str]) -> list[str]:
    folded = {fold(text) for text in wanted} - {""}
    rows = connection.execute(select(territories.c.code, territories.c.iso, territories.c.name))
    return [row.code for row in rows if folded.intersection(map(fold, row))]
