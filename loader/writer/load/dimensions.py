"""Territories and periods, which all reports share."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from sqlalchemy import Connection, select

from loader.records.relation import Membership, Period, Territory
from loader.writer.load.rows import Row, insert, new_ids
from loader.writer.schema.tables import memberships, periods, territories


def territory_ids(connection: Connection) -> dict[str, int]:
    return {row[0]: row[1] for row in connection.execute(select(territories.c.code, territories.c.id)).all()}


def stored_territories(connection: Connection) -> list[Territory]:
    rows = connection.execute(select(territories).order_by(territories.c.id)).all()
    codes = {row.id: row.code for row in rows}
    within = defaultdict(list)
    for row in connection.execute(select(memberships).order_by(memberships.c.id)):
        within[row.territory_id].append(Membership(codes[row.parent_id], row.since, row.until))
    return [Territory(row.code, row.name, row.kind, row.iso, tuple(within[row.id])) for row in rows]


def save_territories(connection: Connection, known: Sequence[Territory]) -> None:
    """Add the new and update the changed. One that the rules no longer list stays, for its facts."""
    stored = {row.code: row for row in connection.execute(select(territories))}
    ids, added = new_ids(connection, territories), []
    for territory in known:
        code, name, kind, iso = territory.code, territory.name, territory.kind, territory.iso
        if (row := stored.get(code)) is None:
            added.append((next(ids), code, name, kind, iso, None))
        elif (row.name, row.kind, row.iso) != (name, kind, iso):
            change = territories.update().values(name=name, kind=kind, iso=iso)
            connection.execute(change.where(territories.c.id == row.id))
    insert(connection, territories, added)
    _save_memberships(connection, known)


def _save_memberships(connection: Connection, known: Sequence[Territory]) -> None:
    id_of = territory_ids(connection)
    stored: dict[int, list[Row]] = defaultdict(list)
    for row in connection.execute(select(memberships).order_by(memberships.c.id)):
        stored[row.territory_id].append((row.parent_id, row.since, row.until))
    ids = new_ids(connection, memberships)
    added: list[Row] = []
    for territory in known:
        member = id_of[territory.code]
        wanted = [(id_of[parent], since, until) for parent, since, until in territory.memberships]
        if wanted != stored[member]:
            if stored[member]:
                connection.execute(memberships.delete().where(memberships.c.territory_id == member))
            added += [(next(ids), member, *membership) for membership in wanted]
    insert(connection, memberships, added)


def period_ids(connection: Connection, used: Iterable[Period]) -> dict[Period, int]:
    """Periods not seen before register themselves."""
    id_of = {
        Period(row.code, row.first_day, row.last_day): row.id for row in connection.execute(select(periods))
    }
    added = dict(zip(sorted(set(used) - id_of.keys()), new_ids(connection, periods), strict=False))
    insert(connection, periods, [(key, *period) for period, key in added.items()])
    return id_of | added
