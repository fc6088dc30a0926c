import subprocess
import sys
from functools import partial

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect

import loader
from loader.resources import shipped
from loader.writer.database import Database
from loader.writer.schema.ddl import DIALECTS, ddl
from loader.writer.schema.migrate import revisions, upgrade
from loader.writer.schema.tables import exists_on, metadata
from tests.support.relations import batch, query, relation, write
from tests.support.schemas import described


@pytest.mark.parametrize("dialect", DIALECTS)
def test_the_published_ddl_is_current(dialect):
    assert (shipped("schema") / f"{dialect}.sql").read_text("utf-8") == ddl(dialect), "run `make schema`"


def test_the_migrations_and_the_published_ddl_build_what_a_load_creates(new_db):
    created, migrated, published = new_db(), new_db(), new_db()
    write(created)
    with Database(migrated, create=True) as database, database.transaction("migrate") as connection:
        upgrade(connection)
        options = {
            "version_table": "statload_version",
            "include_object": partial(is_compared, connection.dialect.name),
        }
        assert compare_metadata(MigrationContext.configure(connection, opts=options), metadata) == []
    with Database(published, create=True) as database, database.transaction("write") as connection:
        run = connection.connection.driver_connection
        (run.executescript if connection.dialect.name == "sqlite" else run.execute)(
            ddl(connection.dialect.name)
        )
    # Alembic compares neither primary keys nor checks.
    assert described(created) == described(migrated) == described(published)
    version = "SELECT * FROM statload_version"
    assert query(created, version) == query(migrated, version)


def is_compared(dialect, item, *_):
    return exists_on(dialect, item)


def test_file_names_give_the_order_of_revisions():
    scripts = ScriptDirectory(str(shipped("migrations"))).walk_revisions()
    assert [script.revision for script in scripts][::-1] == revisions()


def test_a_database_from_a_newer_release_is_refused(db):
    write(db)
    query(db, "UPDATE statload_version SET version_num = '9999'")
    for use in (write, loader.observations):
        with pytest.raises(loader.DatabaseError, match="newer release"):
            use(db)


def test_a_failed_migration_leaves_the_database_as_it_was(db):
    with Database(db, create=True) as database, database.transaction("write") as connection:
        connection.exec_driver_sql("CREATE TABLE notes (mine text)")
    with pytest.raises(loader.DatabaseError, match="already exists: notes; give it a"):
        write(db)
    with Database(db) as database, database.transaction("read") as connection:
        assert inspect(connection).get_table_names() == ["notes"]


def test_a_database_is_created_and_opened_without_alembic(db):
    script = """import sys, loader.writer.load.store as store
for _ in range(2):
    with store.open_store(sys.argv[1]): assert "alembic" not in sys.modules"""
    subprocess.run([sys.executable, "-c", script, db], check=True)


def test_sqlite_picks_the_winners_once_whatever_the_filter_or_join(tmp_path):
    write(db := f"sqlite:///{tmp_path}/a.db")
    query(db, "CREATE INDEX mine ON facts (place, cell)")
    joined = "territories JOIN observations ON territory_code = code WHERE place = '1' AND cell = 'B1'"
    plan = query(db, f"EXPLAIN QUERY PLAN SELECT * FROM {joined}")
    assert "SEARCH facts USING PRIMARY KEY (leaf_id=? AND ordinal=?)" in [step for *_, step in plan]
    assert not [step for _, parent, _, step in plan if parent == 0 and "facts" in step]


def test_a_series_is_found_through_indexes(db):
    write(db, batch("a", relation([("N", 2020, 1.0)])))
    series = "SELECT * FROM observations WHERE indicator_code = 'I0'"
    with Database(db) as database, database.transaction("read") as connection:
        if connection.dialect.name == "sqlite":
            plan = "\n".join(row[-1] for row in connection.exec_driver_sql(f"EXPLAIN QUERY PLAN {series}"))
            assert "(code=?)" in plan and "SEARCH facts USING PRIMARY KEY (leaf_id=?)" in plan
            assert "SCAN facts" not in plan.partition("UNION ALL")[0]  # what follows never runs
            assert "(leaf_id=? AND ordinal=?)" in plan
        else:
            connection.exec_driver_sql("SET LOCAL enable_seqscan = off")
            plan = "\n".join(connection.exec_driver_sql(f"EXPLAIN {series}").scalars())
            assert "Index Cond: (code = 'I0'" in plan and "Seq Scan" not in plan
