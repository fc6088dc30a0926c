"""Mappings written as text, and applied."""

from dataclasses import replace
from functools import cache

from loader.mapping import load_mapping
from loader.rules import load_rules
from loader.writer.load.rebinding import apply_mapping
from loader.writer.load.store import open_store
from loader.writer.queries.preview import preview
from tests.support.relations import relation

rules = cache(load_rules)


def mapping(folder, text):
    file = folder / "mapping.yaml"
    file.write_text(text, "utf-8")
    return load_mapping([file], rules())


def apply(db, mapped):
    with open_store(db) as store, store.transaction("write") as connection:
        apply_mapping(connection, mapped)


def previewed(db, mapped):
    with open_store(db) as store, store.transaction("read") as connection:
        return preview(connection, mapped)


def leaf(path, value=1.0, unit="тыс. т", year=2020):
    return relation([("N", year, value)], tuple(path.split(" / ")), unit)


def stray(*labels, value=1.0):
    """A leaf of «Зерно / Сбор» under territories that are not known."""
    table = relation([(None, 2020, value)], ("Зерно", "Сбор", *labels))
    return replace(table, leaves=(table.leaves[0]._replace(unknown_territory=labels[-1]),))
