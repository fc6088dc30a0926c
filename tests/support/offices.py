"""A project whose values are built by hand, and an office's database for its targets."""

from dataclasses import replace

import loader
from loader.writer.database import Database
from tests.support.projects import configure
from tests.support.relations import batch, relation, write

MAPPING = """indicators:
  - {code: FARM, name: Farming}
  - {code: GRAIN, name: Grain, parent: FARM, unit: тыс. т}
  - {code: MILK, name: Milk, parent: FARM, unit: тыс. т}
bindings:
  - {path: Зерно, to: GRAIN}
  - {path: Молоко, to: MILK}
"""
WIDE = {"table": "farms", "key": {"code": "territory_code", "year": "year"}, "fields": {"grain": "GRAIN"}}


def sql(db, *statements):
    """As the office would run them. Gives the rows of the last."""
    with Database(db, create=True, is_foreign=True) as database, database.transaction("write") as connection:
        for statement in statements:
            result = connection.exec_driver_sql(statement.replace("%", "%" if database.files else "%%"))
        return [tuple(row) for row in result] if result.returns_rows else None


def with_facts(made, **changes):
    """The relation with a field of its facts changed: one item for each fact."""
    ((name, items),) = changes.items()
    return replace(made, facts=tuple(f._replace(**{name: i}) for f, i in zip(made.facts, items, strict=True)))


def grain(*figures):
    return relation(figures, ("Зерно",))


def milk(*figures):
    return relation(figures, ("Молоко",))


class Office:
    def __init__(self, folder, own, db):
        self.folder, self.own, self.db = folder, own, db
        self.aim(WIDE)
        (folder / "mappings/mapping.yaml").write_text(MAPPING, "utf-8")

    def aim(self, *targets):
        said = [target if self.db == self.own else {"database": self.db, **target} for target in targets]
        self.config = configure(self.folder, database=self.own, targets=said)

    def load(self, *relations, report="report"):
        write(self.own, batch(report, *relations))

    def sql(self, *statements):
        return sql(self.db, *statements)

    def rows(self, columns="*", table="farms"):
        return sorted(self.sql(f"SELECT {columns} FROM {table}"), key=repr)

    def publish(self, **options):
        (result,) = loader.publish(config=self.config, **options)
        return result
