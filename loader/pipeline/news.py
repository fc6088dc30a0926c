"""What is new in an edition: the indicators that have come, gone or been reworded."""

from collections.abc import Collection, Sequence
from functools import cache, partial
from typing import NamedTuple

from sqlalchemy import Connection

from loader.mapping import load_mapping
from loader.mapping.binder import Binder
from loader.mapping.files import stored_mapping
from loader.mapping.news import Changes
from loader.mapping.rewordings import Join, joins
from loader.project import Project
from loader.writer.history.editions import Editions, LoadPair, changes_between, printed_elsewhere
from loader.writer.history.loads import Load
from loader.writer.history.names import find_side
from loader.writer.load.dimensions import stored_territories
from loader.writer.load.rebinding import applied_content
from loader.writer.schema.migrate import open_database


class News(NamedTuple):
    old: list[Load]  # empty if there is no earlier edition
    new: list[Load]
    changes: Changes
    joins: list[Join]  # one for each rewording


def read_news(project: Project, edition: str | None = None, loaded: Collection[str] | None = None) -> News:
    with open_database(project.db) as database, database.transaction("snapshot") as connection:
        return find_news(project, connection, edition, loaded)


def find_news(
    project: Project,
    connection: Connection,
    edition: str | None = None,
    loaded: Collection[str] | None = None,
) -> News:
    """What is new in the report, folder or date that `edition` names, in the reports `loaded`, or else in all
    the newest.
    """
    binder = cache(partial(binder_for, project, connection))
    editions = Editions(connection, binder)
    if edition is None:
        pairs = editions.latest(loaded)
    else:
        pairs = editions.pairs(find_side(editions.history, edition).loads)
    return (
        news_between(connection, binder(), *_sides(pairs))
        if pairs
        else News([], [], Changes([], [], [], 0), [])
    )


def news_between(connection: Connection, binder: Binder, old: Sequence[Load], new: Sequence[Load]) -> News:
    changes = changes_between(connection, binder, old, new)
    codes = {each.leaf.code for rewording in changes.reworded for each in rewording.new.leaves}
    elsewhere = printed_elsewhere(connection, codes, {load.id for load in new})
    return News(list(old), list(new), changes, joins(binder, changes.reworded, elsewhere))


def binder_for(project: Project, connection: Connection) -> Binder:
    """A binder from the project's mapping files, applied or not. Without any, from the applied mapping."""
    mapping = load_mapping(project.mapping_files(), project.rules())
    if mapping.is_empty:
        mapping = stored_mapping(applied_content(connection), mapping.rules)
    return Binder(mapping, stored_territories(connection))


def _sides(pairs: Sequence[LoadPair]) -> tuple[list[Load], list[Load]]:
    """Editions are compared whole, since a table may move to another chapter."""
    new = [pair.new for pair in pairs]
    return list(dict.fromkeys(pair.old for pair in pairs if pair.old and pair.old not in new)), new
