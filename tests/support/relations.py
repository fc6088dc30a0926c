"""Relations built by hand, and a plain way into and out of a database."""

from datetime import date

from sqlalchemy import text

from loader.pipeline.edition import infer_edition
from loader.records.codes import leaf_code
from loader.records.relation import Fact, Leaf, Membership, Period, Relation, Territory
from loader.writer.database import Database
from loader.writer.load.batch import Origin, pack
from loader.writer.load.store import open_store

TERRITORIES = (
    Territory("N", "Северная область", "subject", "XX-N", (Membership("ALL", date(2000, 5, 13)),)),
    Territory("S", "Южная область", "subject", "XX-S", (Membership("ALL"),)),
    Territory("ALL", "Страна", "country"),
)


def year(number):
    return Period(str(number), date(number, 1, 1), date(number, 12, 31)) if number else None


def relation(figures, path=("Зерно", "Сбор"), unit="тыс. т", **fields):
    """One leaf. Each figure is (territory, year, value)."""
    facts = tuple(
        Fact(
            0,
            where,
            year(when),
            value,
            "no_data" if value is None else "observed",
            str(value),
            "1",
            f"B{row}",
        )
        for row, (where, when, value) in enumerate(figures, 1)
    )
    leaves = (Leaf(leaf_code(path, unit), path, unit),)
    return Relation(**{"place": "1", "title": "1.1. Зерно", "leaves": leaves, "facts": facts, **fields})


def batch(name, *relations):
    return pack(Origin(name, name, "source", "fingerprint"), infer_edition(relations, name), relations)


def write(db, *batches):
    with open_store(db) as store:
        store.save_territories(TERRITORIES)
        for each in batches:
            store.write(each)
    if db.startswith("sqlite"):  # which does not check them during a load
        assert query(db, "PRAGMA foreign_key_check") == []


def query(db, sql):
    with Database(db) as database, database.transaction("write") as connection:
        result = connection.execute(text(sql))
        return [tuple(row) for row in result] if result.returns_rows else None
