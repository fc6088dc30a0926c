"""Applying a mapping: every load is bound anew from its stored leaves, and no document is read."""

from collections import defaultdict
from collections.abc import Sequence

from sqlalchemy import Connection, bindparam, select

from loader.mapping.binder import Binder
from loader.mapping.files import Mapping, Node, stored_mapping
from loader.mapping.survey import BoundLeaf
from loader.rules import load_rules
from loader.writer.load.conversions import drop_idle_conversions, save_conversions
from loader.writer.load.dimensions import save_territories, stored_territories, territory_ids
from loader.writer.load.indicators import nodes_of
from loader.writer.load.rows import chunks, insert, new_ids
from loader.writer.load.stored_leaves import bind_stored
from loader.writer.load.territories import resolve_provisional
from loader.writer.schema.tables import applied_mapping, bindings, indicators, spellings

NO_MAPPING = "{}"


def applied_content(connection: Connection) -> str:
    return connection.scalar(select(applied_mapping.c.content)) or NO_MAPPING


def follow(connection: Connection, mapping: Mapping | None) -> Binder | None:
    """The binder for a new load, so that the database never holds two mappings at once.

    An edited mapping is applied first. Without one, the applied one goes on: a load from another folder
    must not undo it.
    """
    applied = applied_content(connection)
    if mapping is None or mapping.is_empty:
        if applied == NO_MAPPING:
            return None
        mapping = stored_mapping(applied, mapping.rules if mapping else load_rules())
    elif mapping.content != applied:
        return apply_mapping(connection, mapping)
    return Binder(mapping, stored_territories(connection))


def apply_mapping(connection: Connection, mapping: Mapping) -> Binder:
    """Binds the stored leaves by this mapping, in the caller's write transaction."""
    known = territory_ids(connection)
    if mapping.said.aliases:
        save_territories(
            connection, [each for each in mapping.rules.territories.all() if each.code not in known]
        )
    binder = Binder(mapping, stored_territories(connection))
    bound = bind_stored(connection, binder)
    targets = defaultdict(list)
    for each in bound:
        targets[each.load_id].append(each.target)
    by_load = {load_id: nodes_of(own) for load_id, own in targets.items()}
    tree = dict(mapping.tree)
    for nodes in by_load.values():  # the newest edition comes first, and so spells the node
        for code, node in nodes.items():
            tree.setdefault(code, node)
    id_of = _save_tree(connection, tree)
    _save_bindings(connection, [each for each in bound if each.now != each.wanted], id_of)
    _save_spellings(connection, by_load, id_of)
    _drop_indicators(connection, [key for code, key in id_of.items() if code not in tree])
    connection.execute(applied_mapping.delete())
    insert(connection, applied_mapping, [(1, mapping.content)])
    resolve_provisional(connection, mapping.rules)
    return binder


def _save_tree(connection: Connection, tree: dict[str, Node]) -> dict[str, int]:
    """The ids of all indicators, old ones included."""
    stored = {row.code: tuple(row) for row in connection.execute(select(indicators))}
    id_of = {code: row[0] for code, row in stored.items()}
    id_of.update(
        zip((code for code in tree if code not in stored), new_ids(connection, indicators), strict=False)
    )
    rows = [(id_of[n.code], id_of[n.parent] if n.parent else None, n.code, *n[2:]) for n in tree.values()]
    insert(connection, indicators, [row for row in rows if row[2] not in stored])
    names = ["key", *indicators.columns.keys()[1:]]
    if changed := [dict(zip(names, row, strict=True)) for row in rows if stored.get(row[2], row) != row]:
        connection.execute(indicators.update().where(indicators.c.id == bindparam("key")), changed)
    return id_of


def _save_bindings(connection: Connection, moved: Sequence[BoundLeaf], id_of: dict[str, int]) -> None:
    territories = territory_ids(connection)
    for chunk in chunks(each.leaf_id for each in moved):
        connection.execute(bindings.delete().where(bindings.c.leaf_id.in_(chunk)))
    ties = ((each.leaf_id, *each.wanted) for each in moved)
    rows = [(key, id_of[code], factor, territories[at] if at else None) for key, code, factor, at in ties]
    insert(connection, bindings, rows)
    drop_idle_conversions(connection)
    save_conversions(connection, {each.leaf_id: each.target.factor for each in moved})


def _save_spellings(
    connection: Connection, by_load: dict[int, dict[str, Node]], id_of: dict[str, int]
) -> None:
    for load_id, nodes in by_load.items():
        wanted = {(load_id, id_of[code], *node[2:]) for code, node in nodes.items()}
        own = spellings.c.load_id == load_id
        stored = set(map(tuple, connection.execute(select(spellings).where(own))))
        for chunk in chunks(row[1] for row in stored - wanted):
            connection.execute(spellings.delete().where(own, spellings.c.indicator_id.in_(chunk)))
        insert(connection, spellings, sorted(wanted - stored))


def _drop_indicators(connection: Connection, ids: list[int]) -> None:
    for chunk in chunks(ids):  # a parent may be in an earlier chunk than its child
        connection.execute(indicators.update().where(indicators.c.id.in_(chunk)).values(parent_id=None))
    for chunk in chunks(ids):
        connection.execute(indicators.delete().where(indicators.c.id.in_(chunk)))
