"""Reading the figures of series, so that they can be compared."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date
from functools import partial

from sqlalchemy import Connection, func, select

from loader.mapping.overlap import Figures, Key, ReadFigures
from loader.mapping.survey import BoundLeaf
from loader.writer.load.rows import chunks
from loader.writer.schema.tables import facts, leaves, periods, printed_tables, territories

_MOST_LISTED = 300  # territories in one query


def figure_reader(connection: Connection) -> ReadFigures:
    return partial(_read, connection)


def common_territories(connection: Connection, one_load: int, other_load: int) -> list[str]:
    """The codes of those that both loads have figures for, as a `ReadFigures` takes them."""
    shown = func.coalesce(territories.c.stands_for_id, territories.c.id)
    printed = select(facts.c.territory_id).select_from(
        printed_tables.join(leaves).join(facts, facts.c.leaf_id == leaves.c.id)
    )
    one, other = (
        set(connection.scalars(select(shown).where(territories.c.id.in_(own))))
        for own in (printed.where(printed_tables.c.load_id == load) for load in (one_load, other_load))
    )
    rows = connection.execute(select(*territories.c["id", "code"]).order_by(territories.c.id))
    return [row.code for row in rows if row.id in one and row.id in other]


def _read(
    connection: Connection, series: Sequence[Sequence[BoundLeaf]], wanted: Collection[str] | None
) -> list[Figures]:
    """In the unit of each series' first leaf. The newest edition's figure wins."""
    rows = connection.execute(select(*territories.c["id", "code", "stands_for_id"])).all()
    codes = {row.id: row.code for row in rows}
    shown = {key: codes[row.stands_for_id or row.id] for row in rows for key in (row.id, row.code)}
    times = {row.id: _time(row.first_day, row.last_day) for row in connection.execute(select(periods))}
    query = select(*facts.c["leaf_id", "territory_id", "period_id", "value", "raw"])
    query = query.where(facts.c.value.is_not(None), facts.c.period_id.is_not(None))
    if wanted is not None and len(wanted) <= _MOST_LISTED:
        ids = [key for key in codes if shown[key] in wanted]
        query = query.where(facts.c.territory_id.is_(None) | facts.c.territory_id.in_(ids))
    by_leaf = defaultdict(list)
    for ids in chunks(sorted({each.leaf_id for own in series for each in own})):
        for row in connection.execute(
            query.where(facts.c.leaf_id.in_(ids)).order_by(*facts.primary_key)
        ).all():
            by_leaf[row[0]].append(row)
    found: list[Figures] = []
    for own in series:
        figures: dict[Key, tuple[float, str]] = {}
        for each in own:
            alias, scale = each.target.placed.territory, each.target.factor / own[0].target.factor
            for _, territory, period, value, raw in by_leaf[each.leaf_id]:
                figure = (value, raw) if scale == 1 else (value * scale, f"{value * scale:.12g}")
                figures.setdefault((shown.get(alias or territory, alias), times[period]), figure)
        found.append(figures)
    return found


def _time(first: date, last: date) -> tuple[date, date]:
    """An edition that rewords a title may add or drop "at the end of the year"."""
    is_year_end = first == last and (last.month, last.day) == (12, 31)
    return first.replace(month=1, day=1) if is_year_end else first, last
