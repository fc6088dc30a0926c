"""Territories that come from a classifier, and those that stand for others."""

from typing import NamedTuple

from sqlalchemy import Connection, or_, select

from loader.errors import ConfigError
from loader.mapping.oktmo import KINDS, municipalities
from loader.writer.dimensions import save_territories, stored_territories
from loader.writer.tables import territories


class Imported(NamedTuple):
    added: int
    changed: int
    unchanged: int


def import_municipalities(connection: Connection, names: dict[str, str]) -> Imported:
    """The subjects must have been saved. A territory of another kind with the same code is left alone."""
    stored = {territory.code: territory for territory in stored_territories(connection)}
    own = {code: name for code, name in names.items() if code not in stored or stored[code].kind in KINDS}
    read = municipalities(own, stored)
    differing = [territory for territory in read if stored.get(territory.code) != territory]
    save_territories(connection, differing)
    changed = sum(territory.code in stored for territory in differing)
    return Imported(len(differing) - changed, changed, len(read) - len(differing))


def stand_for(connection: Connection, code: str, other: str | None) -> None:
    """Show the facts of one territory under another, or under itself again. No fact is touched."""
    rows = {
        row.code: row
        for row in connection.execute(
            select(territories).where(territories.c.code.in_([code, other or code]))
        )
    }
    for wanted in (code, other or code):
        if wanted not in rows:
            raise ConfigError(f"unknown territory '{wanted}'")
    own = rows[code].id
    target = (rows[other].stands_for_id or rows[other].id) if other else None
    if target == own:
        raise ConfigError(f"the territory '{code}' cannot stand for itself")
    # Those that stood for this one move with it, so that the views need only one step.
    moved = (
        or_(territories.c.id == own, territories.c.stands_for_id == own) if other else territories.c.id == own
    )
    connection.execute(territories.update().where(moved).values(stands_for_id=target))
