"""Living beside other programs: schemas, version tables, a pooler, encodings and read-only folders."""

import json
import os
import shutil
import sqlite3
import subprocess
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import psycopg
import pytest
from sqlalchemy import make_url

import loader
from loader.writer.database import Database
from loader.writer.locking import Busy, run_lock
from loader.writer.schema.migrate import open_database
from tests.releases import restore
from tests.support.commands import harvest
from tests.support.faults import answers
from tests.support.offices import WIDE, Office, grain, sql
from tests.support.pausing import wait_until
from tests.support.projects import configure, run
from tests.support.relations import batch, query, write

ALEMBIC = "CREATE TABLE alembic_version (version_num varchar(32) PRIMARY KEY)"
REVISION_2 = [f"ALTER TABLE {each}" for each in ("facts ADD doubt", "loads ADD doubted", "loads ADD doubt")]
PGBOUNCER = shutil.which("pgbouncer", path=f"{os.environ['PATH']}:/usr/sbin")


def load(db, value=1.5):
    write(db, batch("a", grain(("N", 2020, value))))


def having(db, **parameters):
    return make_url(db).update_query_dict(parameters).render_as_string(False)


@pytest.mark.parametrize("rows", [[], [("0002",)]])
def test_another_programs_version_table_is_left_alone(db, rows):
    sql(db, ALEMBIC, *(f"INSERT INTO alembic_version VALUES ('{row}')" for (row,) in rows))
    load(db)
    assert sql(db, "SELECT * FROM alembic_version") == rows and len(loader.observations(db)) == 1


@pytest.mark.parametrize(
    ("statements", "left"),
    [
        (["DROP TABLE alembic_version", ALEMBIC, "INSERT INTO alembic_version VALUES ('0001')"], None),
        ([], []),  # it is older than statload's tables, so it was another program's
        ([*REVISION_2, "UPDATE alembic_version SET version_num = '0002'"], []),
        (["INSERT INTO alembic_version VALUES ('ab12')"], [("ab12",)]),
        (["UPDATE alembic_version SET version_num = 'ab12'"], [("ab12",)]),
    ],
)
def test_an_earlier_release_is_known_by_its_tables(tmp_path, statements, left):
    restore(db := f"sqlite:///{tmp_path}/old.db", "18264f0")
    sql(db, *statements, "SELECT 1")
    assert len(loader.observations(db)) > 30
    is_there = sql(db, "SELECT 1 FROM sqlite_master WHERE name = 'alembic_version'")
    assert (sql(db, "SELECT * FROM alembic_version") if is_there else None) == left


def test_a_schema_keeps_statload_apart(new_postgres, tmp_path):
    sql(db := new_postgres(), "CREATE TABLE territories (code text, year int, grain float)")
    with pytest.raises(loader.DatabaseError, match=r"already exists: territories; .*`schema: statload`"):
        load(db)
    office = Office(tmp_path, own := having(db, schema='My "stats" 5%'), own)
    configure(tmp_path, database=db, schema='My "stats" 5%', targets=[WIDE | {"table": "territories"}])
    office.load(grain(("N", 2020, 1.5)))
    office.publish()
    assert office.rows(table="territories") == [("N", 2020, 1.5)]
    assert sql(db, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'") == [("territories",)]
    with pytest.raises(loader.DatabaseError, match=r"into the schema public; .*: My \"stats\" 5%"):
        loader.observations(db)


def test_the_head_of_the_search_path_is_used(new_postgres):
    load(db := new_postgres())
    load(trial := having(db, options="-c search_path=Trial,public"), 2.5)
    sql(db, "CREATE SCHEMA AUTHORIZATION CURRENT_USER")
    assert sql(db, "SELECT a.value, b.value FROM public.vintages a, trial.vintages b") == [(1.5, 2.5)]
    assert [query(url, "SELECT value FROM vintages") for url in (db, trial)] == [[(1.5,)], [(2.5,)]]
    with Database(db) as one, Database(trial) as other, run_lock(one), run_lock(other):
        with Database(having(db, schema="trial")) as third, pytest.raises(Busy), run_lock(third):
            pass
        with one.transaction("write"), other.transaction("write"):
            pass


def test_a_skipped_run_shows_in_the_summary(tmp_path):
    def summary():
        said = json.loads((tmp_path / ".statload/last-run.json").read_bytes())
        return said["status"], said["skipped_runs"]

    (tmp_path / "in").mkdir()
    run(config := configure(tmp_path, {"path": "in"}))
    with Database(f"sqlite:///{tmp_path}/statload.db") as database, run_lock(database):
        for count in (1, 2):
            with pytest.raises(Busy):
                run(config)
            assert summary() == ("skipped", count)
    for count in (2, 0):
        run(config)
        assert summary() == ("ok", count)


def test_an_encoding_that_will_not_do_is_named(postgres_server, tmp_path):
    with psycopg.connect(postgres_server.render_as_string(False), autocommit=True) as connection:
        connection.execute("CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0")
    db = postgres_server.set(database="latin").render_as_string(False)
    with pytest.raises(loader.DatabaseError, match=r"its encoding, LATIN1, .* ENCODING 'UTF8'"):
        load(db)
    office = Office(tmp_path, f"sqlite:///{tmp_path}/statload.db", db)
    office.sql("CREATE TABLE farms (code text, year int, grain float)")
    office.load(grain(("N", 2020, 1.5)))
    assert office.publish().inserted == 1
    office.aim(WIDE | {"key": {"code": "territory_name", "year": "year"}})
    with pytest.raises(loader.DatabaseError, match="encoding lacks that character"):
        office.publish()


@contextmanager
def pooled(db, size):
    """The database behind a PgBouncer of its own, which listens on a socket in a new folder."""
    url = make_url(db)
    host, port = url.host or url.query["host"], url.port or 5432
    user = Path(host).owner()  # the server's, since neither runs as root
    with tempfile.TemporaryDirectory(prefix="statload-pool-") as folder:
        shutil.chown(folder, user)
        Path(folder, "pool.ini").write_text(
            f"[databases]\n{url.database} = host={host} port={port} user={url.username}\n"
            f"[pgbouncer]\nunix_socket_dir = {folder}\nlisten_port = 6432\nauth_type = any\n"
            f"pool_mode = transaction\ndefault_pool_size = {size}\n"
            "server_reset_query_always = 1\n"  # so that nothing left in a session can work by luck
        )
        as_user = ["--user", user] if os.geteuid() == 0 else []
        with subprocess.Popen([PGBOUNCER, "--quiet", *as_user, f"{folder}/pool.ini"]) as process:
            try:
                through = f"postgresql://{url.username}@/{url.database}?host={folder}&port=6432"
                wait_until(lambda: process.poll() is not None or answers(through))
                yield through
            finally:
                process.terminate()


@pytest.mark.skipif(not PGBOUNCER, reason="PgBouncer is not installed")
def test_it_works_behind_pgbouncer(new_postgres, tmp_path):
    sql(db := new_postgres(), "CREATE TABLE farms (code text, year int, grain float)")
    harvest(tmp_path / "a.xlsx")
    with pooled(db, 3) as through:
        config = configure(tmp_path, {"path": "a.xlsx"}, database=through, schema="stats", targets=[WIDE])
        mapping = "indicators: [{code: GRAIN, name: Grain, unit: т}]\nbindings: [{path: '**', to: GRAIN}]"
        (tmp_path / "mappings/m.yaml").write_text(mapping, "utf-8")
        with Database(having(through, schema="stats")) as other, run_lock(other), pytest.raises(Busy):
            run(config)
        assert loader.run(config=config).published[0].inserted == 5
        assert len(loader.observations(config=config)) == 6
        assert sql(db, "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'") == [(0,)]
    assert sql(db, "SELECT count(*) FROM farms") == [(5,)]


@pytest.mark.skipif(not PGBOUNCER, reason="PgBouncer is not installed")
def test_the_lock_gives_way_in_a_pool_of_one(new_postgres, monkeypatch, caplog):
    monkeypatch.setattr("loader.writer.locking._POOL_SECONDS", 0.1)
    with pooled(new_postgres(), 1) as through, Database(through) as database, run_lock(database):
        load(through)
    assert "the pool has no second connection" in caplog.text


@contextmanager
def read_only(folder):
    """Root ignores permissions, so it reads as nobody."""
    is_root = os.geteuid() == 0
    folder.chmod(0o555)
    if is_root:
        os.seteuid(65534)
    try:
        yield
    finally:
        if is_root:
            os.seteuid(0)
        folder.chmod(0o755)


def test_an_export_that_outlasts_a_load_leaves_one_finished_file(tmp_path):
    load(db := f"sqlite:///{tmp_path}/a.db")
    with Database(db) as database, database.transaction("stream") as connection:
        assert connection.exec_driver_sql("SELECT count(*) FROM reports").scalar() == 1
        write(db, batch("later", grain(("N", 2021, 9.0))))
    with closing(sqlite3.connect(tmp_path / "a.db")) as plain:
        assert plain.execute("PRAGMA journal_mode").fetchall() == [("delete",)]
        assert plain.execute("SELECT count(*) FROM reports").fetchall() == [(2,)]


@pytest.mark.parametrize("is_target", [False, True])
def test_a_wait_for_another_programs_query_is_told_and_ends(tmp_path, monkeypatch, caplog, is_target):
    def change():
        opened = Database(db, is_foreign=True) if is_target else open_database(db)
        with opened as database, database.transaction("publish") as connection:
            connection.exec_driver_sql("UPDATE facts SET value = 2.5")

    load(db := f"sqlite:///{tmp_path}/a.db")
    monkeypatch.setattr("loader.writer.database._SILENT_SECONDS", 0)
    monkeypatch.setattr("loader.writer.database._PATIENT_SECONDS", 0.05)
    with closing(sqlite3.connect(tmp_path / "a.db", isolation_level=None)) as other:
        other.execute("BEGIN")
        other.execute("SELECT * FROM facts").fetchall()
        with pytest.raises(loader.DatabaseError, match=r"has a query .* end that query"):
            change()
    assert "waiting" in caplog.text and "gives up after 0.05 seconds" in caplog.text
    change()
    assert query(db, "SELECT value FROM observations") == [(2.5,)]


def test_a_finished_file_can_be_read_from_a_read_only_folder():
    def values(connection):
        return connection.exec_driver_sql("SELECT value FROM observations").all()

    with tempfile.TemporaryDirectory() as name:
        load(db := f"sqlite:///{name}/a #1.db")
        (file,) = Path(name).iterdir()
        with read_only(file.parent), closing(sqlite3.connect(file)) as plain:
            assert plain.execute("SELECT value FROM observations").fetchall() == [(1.5,)]
        with read_only(file.parent), Database(db) as database, database.transaction("stream") as connection:
            assert values(connection) == [(1.5,)]
        with closing(sqlite3.connect(file)) as plain:  # as when another program was the last to close it
            plain.execute("PRAGMA journal_mode = WAL")
        with read_only(file.parent), Database(db) as database:
            with database.transaction("stream") as connection:
                assert values(connection) == [(1.5,)]
            with pytest.raises(loader.DatabaseError, match="a folder that may be written"):
                query(db, "DELETE FROM facts")
