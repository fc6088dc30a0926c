"""Finding what the newest editions say of some indicators, at a cost that does not grow with the archive."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable
from typing import Any, TypeVar

from sqlalchemy import Connection, Select, select

from loader.writer.load.rows import chunks
from loader.writer.schema.joins import CURRENT_LOADS, newest_first
from loader.writer.schema.tables import loads

Key = TypeVar("Key", bound=tuple[Hashable, ...])

_LIKELY_LOADS = 8


def newest_rows(
    connection: Connection,
    query: Select[Any],
    keys: Collection[Key],
    key_of: Callable[[Any], Key],
    count: int,
) -> dict[Key, list[Any]]:
    """The first rows for each key, newest edition first. The query is over the current loads, in that order.

    It selects `indicator_id`, and a key begins with one. An indicator that a thousand reports print is most
    likely in the newest few, so those are asked first.
    """
    order, indicator = newest_first(connection), query.selected_columns.indicator_id
    newest = select(loads.c.id).select_from(CURRENT_LOADS).order_by(order).limit(_LIKELY_LOADS)
    likely = connection.scalars(newest).all()
    found: dict[Key, list[Any]] = defaultdict(list)
    wanted = set(keys)
    # The sum keeps the planner off the index of indicators, which would lead it through every edition.
    for among, column in ((loads.c.id.in_(likely), indicator + 0), (loads.c.id.not_in(likely), indicator)):
        for ids in chunks({key[0] for key in wanted}):
            for row in connection.execute(query.where(among, column.in_(ids))):
                if (key := key_of(row)) in wanted:
                    found[key].append(row)
                    if len(found[key]) == count:
                        wanted.remove(key)
    return dict(found)
