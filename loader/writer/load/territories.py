"""Territories that come from a classifier, and those that stand for others."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, or_, select

from loader.errors import ConfigError
from loader.mapping.aliases import Aliases
from loader.mapping.classifier import CLASSIFIED, taken
from loader.mapping.files import stored_mapping
from loader.mapping.oktmo import KINDS, municipalities
from loader.mapping.provisional import matches
from loader.records.relation import Territory, is_provisional
from loader.rules import Rules
from loader.rules.territories.model import ancestors
from loader.writer.load.dimensions import save_territories, stored_territories
from loader.writer.schema.tables import applied_mapping, territories


class Imported(NamedTuple):
    added: int
    changed: int
    unchanged: int


class Resolved(NamedTuple):
    """What has become of the provisional territories."""

    matched: int
    unmatched: int
    doubts: Mapping[str, str]  # by code, why an ambiguous one stays provisional


def import_municipalities(connection: Connection, names: dict[str, str]) -> Imported:
    """The subjects must have been saved. A territory of another kind with the same code is left alone."""
    stored = {territory.code: territory for territory in stored_territories(connection)}
    own = {code: name for code, name in names.items() if code not in stored or stored[code].kind in KINDS}
    return _import(connection, municipalities(own, stored), stored)


def import_classified(connection: Connection, read: Sequence[Territory]) -> Imported:
    """`read` also has the atlas's territories that the classifier's lie in."""
    stored = {territory.code: territory for territory in stored_territories(connection)}
    everything = stored | {territory.code: territory for territory in read}
    own = [territory for territory in read if territory.kind == CLASSIFIED]
    for territory in own:
        old = stored.get(territory.code)
        if old and (old.kind != CLASSIFIED or not ancestors(old, stored) & ancestors(territory, everything)):
            raise taken(old.code, old.name)
    save_territories(
        connection, [each for each in read if each.kind != CLASSIFIED and each.code not in stored]
    )
    return _import(connection, own, stored)


def _import(connection: Connection, read: Sequence[Territory], stored: Mapping[str, Territory]) -> Imported:
    differing = [territory for territory in read if stored.get(territory.code) != territory]
    save_territories(connection, differing)
    changed = sum(territory.code in stored for territory in differing)
    return Imported(len(differing) - changed, changed, len(read) - len(differing))


def save_provisional(connection: Connection, printed: Sequence[Territory]) -> None:
    """Stores the territories that no pack lists.

    Of two spellings or printed codes the shorter stays, whichever came first.
    """
    stored = {row.code: (row.name, row.iso) for row in connection.execute(select(territories))}
    better = []
    for each in printed:
        name, iso = stored.get(each.code, ("", ""))
        merged = each._replace(name=_shorter(each.name, name), iso=_shorter(each.iso, iso))
        if (merged.name, merged.iso) != (name, iso):
            better.append(merged)
    if better:
        save_territories(connection, better)


def _shorter(*texts: str) -> str:
    return min(filter(None, texts), key=lambda text: (len(text), text), default="")


def rename(connection: Connection, rules: Rules, language: str | None) -> None:
    """Gives the known territories their names in a language, where they have one."""
    if language is None:
        return
    for territory in stored_territories(connection):
        is_known = not is_provisional(territory) and territory.kind not in (*KINDS, CLASSIFIED)
        if is_known and (name := rules.territories.name_in(territory, language)) != territory.name:
            connection.execute(
                territories.update().where(territories.c.code == territory.code).values(name=name)
            )


def resolve_provisional(connection: Connection, rules: Rules) -> Resolved:
    """Decides each anew from what the database holds, so the order of loads and imports cannot matter."""
    stored = {territory.code: territory for territory in stored_territories(connection)}
    mapping = stored_mapping(connection.scalar(select(applied_mapping.c.content)) or "{}", rules)
    aliases = Aliases(mapping, list(stored.values()))
    found = matches(
        list(stored.values()), rules.municipalities, lambda each: aliases.of_provisional(each).territory
    )
    _point(connection, {code: _final(code, found) for code in found})
    doubts = {
        code: f"{stored[code].name!r} may be {' or '.join(codes)}; choose one under `aliases`"
        for code, codes in found.items()
        if len(codes) > 1
    }
    matched = sum(len(codes) == 1 for codes in found.values())
    return Resolved(matched, len(found) - matched - len(doubts), doubts)


def _final(code: str, found: Mapping[str, Sequence[str]]) -> str | None:
    """An alias may lead to another provisional territory. Aliases that go in a circle move nothing."""
    chain = [code]
    while len(codes := found.get(chain[-1], ())) == 1:
        if codes[0] in chain:
            return None
        chain.append(codes[0])
    return chain[-1] if chain[1:] else None


def _point(connection: Connection, wanted: Mapping[str, str | None]) -> None:
    target = territories.alias()
    query = select(territories.c.code, target.c.code).join_from(
        territories, target, target.c.id == territories.c.stands_for_id
    )
    now = {row[0]: row[1] for row in connection.execute(query)}
    changed = {code: other for code, other in wanted.items() if now.get(code) != other}
    for code in changed.keys() & now.keys():
        stand_for(connection, code, None)
    for code, other in changed.items():
        if other:
            stand_for(connection, code, other)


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
