"""The indicator tree: printed leaves register themselves, and the newest edition spells each node."""

from collections.abc import Iterable
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, select, text

from loader.records.codes import branch_code
from loader.records.relation import PATH_SEPARATOR, Leaf
from loader.writer.rows import Row, chunks, insert, new_ids
from loader.writer.tables import indicators, loads, reports, spellings
from loader.writer.views import newest_first


class _Node(NamedTuple):
    parent: str | None  # a code
    spelling: tuple[str, str, str]  # name, path, unit


def register(
    connection: Connection, leaves: Iterable[Leaf], load_id: int, replaced_load_id: int | None
) -> dict[str, int]:
    """Each leaf's indicator id, by code. The load must already be its report's current one."""
    nodes = _nodes(leaves)
    id_of: dict[str, int] = {}
    disputed: set[int] = set()
    for codes in chunks(nodes):
        for row in connection.execute(select(indicators).where(indicators.c.code.in_(codes))):
            id_of[row.code] = row.id
            if (row.name, row.path, row.unit) != nodes[row.code].spelling:
                disputed.add(row.id)
    ids = new_ids(connection, indicators)
    added: list[Row] = []
    for code, node in nodes.items():
        if code not in id_of:
            id_of[code] = next(ids)
            added.append((id_of[code], id_of[node.parent] if node.parent else None, code, *node.spelling))
    insert(connection, indicators, added)
    insert(connection, spellings, [(load_id, id_of[code], *node.spelling) for code, node in nodes.items()])
    if replaced_load_id is not None:
        withdrawn = select(spellings.c.indicator_id).where(spellings.c.load_id == replaced_load_id)
        disputed.update(connection.scalars(withdrawn))
    respell(connection, sorted(disputed))
    return id_of


def _nodes(leaves: Iterable[Leaf]) -> dict[str, _Node]:
    """By code, parents first, each as the report first prints it."""
    nodes: dict[str, _Node] = {}
    branches: dict[tuple[str, ...], str] = {}
    for leaf in leaves:
        parent = None
        for depth in range(1, len(leaf.path)):
            path = leaf.path[:depth]
            if path not in branches:
                branches[path] = branch_code(path)
                nodes.setdefault(branches[path], _node(parent, path, ""))
            parent = branches[path]
        nodes.setdefault(leaf.code, _node(parent, leaf.path, leaf.unit))
    return nodes


def _node(parent: str | None, path: tuple[str, ...], unit: str) -> _Node:
    return _Node(parent, (path[-1] if path else "", PATH_SEPARATOR.join(path), unit))


def respell(connection: Connection, indicator_ids: Iterable[int]) -> None:
    """Give these nodes the spelling of the newest current load that prints them."""
    candidates = (
        select(spellings)
        .join(loads, loads.c.id == spellings.c.load_id)
        .join(reports, reports.c.current_load_id == loads.c.id)
        .order_by(text(newest_first(connection.dialect.name)))
    )
    update = indicators.update().where(indicators.c.id == bindparam("key"))
    for ids in chunks(indicator_ids):
        newest: dict[int, dict[str, object]] = {}
        for row in connection.execute(candidates.where(spellings.c.indicator_id.in_(ids))):
            if row.indicator_id not in newest:
                newest[row.indicator_id] = {"name": row.name, "path": row.path, "unit": row.unit}
        if newest:
            connection.execute(update, [{"key": key, **spelling} for key, spelling in newest.items()])
