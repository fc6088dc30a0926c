"""The indicator tree: printed leaves register themselves, and the newest edition spells each node."""

from collections.abc import Iterable, Sequence

from sqlalchemy import Connection, bindparam, select

from loader.mapping.binder import Target
from loader.mapping.files import Node
from loader.writer.load.batch import is_storable, storable
from loader.writer.load.newest import newest_rows
from loader.writer.load.rows import Row, chunks, insert, new_ids
from loader.writer.schema.joins import CURRENT_LOADS, newest_first
from loader.writer.schema.tables import indicators, spellings


def register(
    connection: Connection, targets: Sequence[Target], load_id: int, replaced_load_id: int | None
) -> dict[str, int]:
    """Indicator ids by code. The load must be its report's current one, and the declared tree saved."""
    nodes = nodes_of(targets)
    declared = {target.nodes[0].parent if target.nodes else target.indicator.code for target in targets}
    id_of: dict[str, int] = {}
    disputed: set[int] = set()
    for codes in chunks({*nodes, *filter(None, declared)}):
        for row in connection.execute(select(indicators).where(indicators.c.code.in_(codes))):
            id_of[row.code] = row.id
            if row.code in nodes and (row.name, row.path, row.unit) != nodes[row.code][2:]:
                disputed.add(row.id)
    ids = new_ids(connection, indicators)
    added: list[Row] = []
    for code, node in nodes.items():
        if code not in id_of:
            id_of[code] = next(ids)
            added.append((id_of[code], id_of[node.parent] if node.parent else None, code, *node[2:]))
    insert(connection, indicators, added)
    insert(connection, spellings, ((load_id, id_of[code], *node[2:]) for code, node in nodes.items()))
    if replaced_load_id is not None:
        withdrawn = select(spellings.c.indicator_id).where(spellings.c.load_id == replaced_load_id)
        disputed.update(connection.scalars(withdrawn))
    respell(connection, sorted(disputed))
    return id_of


def nodes_of(targets: Iterable[Target]) -> dict[str, Node]:
    """The indicator tree's nodes by code, parents first, each as the report first prints it."""
    nodes: dict[str, Node] = {}
    for target in targets:
        for node in target.nodes:
            if node.code not in nodes:
                is_clean = is_storable("".join(node[2:]))
                nodes[node.code] = (
                    node if is_clean else Node(node.code, node.parent, *map(storable, node[2:]))
                )
    return nodes


def respell(connection: Connection, indicator_ids: Iterable[int]) -> None:
    """Give these nodes the spelling of the newest current load that prints them."""
    query = select(spellings).select_from(CURRENT_LOADS.join(spellings)).order_by(newest_first(connection))
    keys = [(key,) for key in indicator_ids]
    newest = newest_rows(connection, query, keys, lambda row: (row.indicator_id,), 1) if keys else {}
    spelt = [
        {"key": row.indicator_id, "name": row.name, "path": row.path, "unit": row.unit}
        for (row,) in newest.values()
    ]
    if spelt:
        connection.execute(indicators.update().where(indicators.c.id == bindparam("key")), spelt)
