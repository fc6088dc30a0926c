"""Whatever strikes a command, each report is wholly old or wholly new, and the next run finishes the job."""

import os
import random
import shutil
import signal
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest
from sqlalchemy import inspect, make_url

from loader.resources import shipped
from loader.writer.database import Database
from tests.support.commands import statload
from tests.support.faults import (
    PASSWORD,
    Server,
    answers,
    filled,
    forbid_growth,
    save_reports,
    small_disk,
    versions,
)
from tests.support.pausing import FACTS, Command, wait_until
from tests.support.projects import configure
from tests.support.relations import query

NEXT_REVISION = """import sqlalchemy as sa
from alembic import op

revision, down_revision = "9000", "{last}"

def upgrade():
    with op.batch_alter_table("facts", table_kwargs={{"sqlite_with_rowid": False}}) as facts:
        facts.alter_column("cell", nullable=True)  # on SQLite this copies the table and drops the old one
        facts.add_column(sa.Column("added", sa.Integer()))
    op.execute("UPDATE facts SET added = 1")
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "reports").mkdir()
    save_reports(tmp_path / "reports", 1)
    return tmp_path / "reports"


@pytest.fixture(scope="module")
def server():
    with tempfile.TemporaryDirectory(prefix="statload-pg-") as data:
        server = Server(data)
        yield server
        server.close()


def loading(folder, db, **options):
    return Command("load", ".", "--db", db, "--jobs", 2, cwd=folder, **options)


def load(folder, db):
    done = statload("load", ".", "--db", db, cwd=folder)
    assert (done.returncode, done.stderr) == (0, "")
    return versions(db)


def kill_at(command, step, delay=0):
    """After a delay it dies within the step, or just after it."""
    with command:
        command.reach(step)
        if delay:
            command.resume()
            time.sleep(delay)
        os.kill(command.pid, signal.SIGKILL)
        assert command.result().returncode == -signal.SIGKILL
    return command.steps


def steps_of(command):
    with command:
        assert command.finish().returncode == 0
    return command.steps


def schema(db):
    with Database(db) as database, database.transaction("read") as connection:
        inspector = inspect(connection)
        names = [*inspector.get_table_names(), *inspector.get_view_names()]
        return {name: [column["name"] for column in inspector.get_columns(name)] for name in names}


def assert_one_line(result, *parts):
    assert result.returncode == 2 and result.stderr.startswith("error: ")
    assert result.stderr.count("\n") == 1 and PASSWORD not in result.stderr + result.stdout
    assert all(part in result.stderr for part in parts), result.stderr


def test_a_killed_load_keeps_the_reports_that_it_had_committed(db, folder):
    load(folder, db)
    save_reports(folder, 2)
    steps, chance = steps_of(loading(folder, db)), random.Random(1)
    moments = [chance.randrange(len(steps)) for _ in range(3)] + [steps.index(FACTS), len(steps) - 1]
    for version, moment in enumerate(moments, 3):
        save_reports(folder, version)
        before = versions(db)
        committed = kill_at(loading(folder, db), moment)[:-1].count("COMMIT")
        renewed = [number for name, number in versions(db).items() if number != before[name]]
        assert renewed == [version] * committed
    assert load(folder, db) == {"a": version, "b": version}


def test_a_killed_rerun_leaves_one_whole_version(db, folder):
    def rerun():
        return Command("rerun", "a.csv", "--db", db, cwd=folder)

    load(folder, db)
    steps, chance = steps_of(rerun()), random.Random(2)
    save_reports(folder, 2)
    for moment in (chance.randrange(len(steps)), FACTS, "COMMIT"):
        kill_at(rerun(), moment)
        assert versions(db) == {"a": 1, "b": 1}
    kill_at(rerun(), "COMMIT", delay=chance.uniform(0, 0.001))
    assert versions(db) in ({"a": 1, "b": 1}, {"a": 2, "b": 1})
    steps_of(rerun())
    assert versions(db) == {"a": 2, "b": 1}


def test_a_database_killed_while_it_is_created_stays_empty(new_db, folder):
    db, last = new_db(), len(kill_at(loading(folder, new_db()), "COMMIT")) - 1
    for moment in (random.Random(3).randrange(last), last):
        kill_at(loading(folder, db), moment)
        assert schema(db) == {}
    assert load(folder, db) == {"a": 1, "b": 1}


def test_a_killed_migration_leaves_the_old_schema(new_db, folder, tmp_path):
    db, twin = new_db(), new_db()
    assert load(folder, db) == load(folder, twin)
    old, ((last,),) = schema(db), query(db, "SELECT * FROM statload_version")
    newer = shutil.copytree(shipped("migrations"), tmp_path / "migrations")
    (newer / "versions/9000_next.py").write_text(NEXT_REVISION.format(last=last))
    steps = steps_of(loading(folder, twin, migrations=newer))
    for moment in (*random.Random(4).sample(range(len(steps)), 2), "UPDATE facts", "COMMIT"):
        kill_at(loading(folder, db, migrations=newer), moment)
        assert (schema(db), versions(db)) == (old, {"a": 1, "b": 1})
    steps_of(loading(folder, db, migrations=newer))
    assert "added" in schema(db)["facts"] and versions(db) == {"a": 1, "b": 1}


@pytest.mark.parametrize(("how", "moment"), [(signal.SIGINT, FACTS), (signal.SIGQUIT, "COMMIT")])
def test_a_stopped_server_is_reported_and_loses_nothing(server, folder, how, moment):
    """SIGINT is PostgreSQL's fast shutdown. After SIGQUIT it recovers as from a crash."""
    load(folder, db := server.new_db())
    save_reports(folder, 2)
    with loading(folder, db) as command:
        command.reach("COMMIT")
        command.reach(moment)
        with server.stopped(how):
            assert_one_line(command.finish(), "the connection to the server was lost", "again")
            assert_one_line(statload("load", ".", "--db", db, cwd=folder), "cannot connect")
    assert sorted(versions(db).values()) == [1, 2]
    assert load(folder, db) == {"a": 2, "b": 2}


@pytest.mark.parametrize("engine", ["sqlite", "postgresql"])
@pytest.mark.parametrize("means", ["a small disk if possible", "a limit on file size"])
def test_a_full_disk_is_reported_and_loses_nothing(server, folder, tmp_path, engine, means):
    with ExitStack() as stack:
        disk = stack.enter_context(small_disk()) if "disk" in means else None
        if engine == "sqlite":
            db = f"sqlite:///{disk or tmp_path}/a.db"
        elif disk:
            os.chown(disk, server.process().uids().real, -1)
            server.run(f"CREATE TABLESPACE small LOCATION '{disk}'")
            db = server.new_db("TABLESPACE small")
            stack.callback(server.run, f"DROP DATABASE {make_url(db).database} WITH (FORCE)")
        else:
            db = server.new_db()
        load(folder, db)
        save_reports(folder, 2)
        with loading(folder, db) as command, ExitStack() as fault:
            command.reach("COMMIT")
            command.reach("SELECT")
            if disk:
                fault.enter_context(filled(disk))
            else:
                forbid_growth(command.pid if engine == "sqlite" else server.writer())
            assert_one_line(command.finish(), "free some space")
        wait_until(lambda: answers(db))
        assert sorted(versions(db).values()) == [1, 2]
        assert load(folder, db) == {"a": 2, "b": 2}


def test_output_to_a_full_disk_is_reported(folder):
    def redirect():
        os.dup2(os.open("/dev/full", os.O_WRONLY), 1)

    buffered = os.environ | {"PYTHONUNBUFFERED": ""}
    assert_one_line(statload("--version", cwd=folder, env=buffered, preexec_fn=redirect), "No space left")


@pytest.mark.parametrize("moment", ["SELECT", FACTS])
def test_ctrl_c_ends_the_command_and_its_workers(db, folder, moment):
    save_reports(folder, 1, "c")  # the workers stop before the last report is written
    load(folder, db)
    save_reports(folder, 2, "abc")
    with loading(folder, db) as command:
        command.reach("COMMIT")
        command.reach(moment)
        assert len(command.family()) > 1
        command.press_ctrl_c()
        result = command.result()
    assert (result.returncode, result.stderr) == (130, "")
    assert sorted(versions(db).values()) == [1, 1, 2]
    assert load(folder, db) == {"a": 2, "b": 2, "c": 2}


def test_ctrl_c_ends_a_command_that_waits_for_its_turn(db, folder):
    load(folder, db)
    save_reports(folder, 2)
    with Database(db) as other, other.transaction("write"), loading(folder, db) as command:
        wait_until(lambda: "waiting" in command.stderr())
        command.press_ctrl_c()
        assert command.result().returncode == 130


def test_two_loads_share_a_new_database(db, folder, tmp_path):
    (other := tmp_path / "other").mkdir()
    save_reports(other, 2, "cd")
    with loading(folder, db) as first:
        first.reach("COMMIT")  # of the tables
        with Command("load", ".", "../reports/a.csv", "--db", db, cwd=other) as second:
            wait_until(lambda: "waiting" in second.stderr())
            with ThreadPoolExecutor(2) as threads:
                assert [done.returncode for done in threads.map(Command.finish, (first, second))] == [0, 0]
    assert versions(db) == {"a": 1, "b": 1, "c": 2, "d": 2}


def test_a_second_run_leaves_the_work_to_the_first(db, folder, tmp_path):
    configure(tmp_path, {"path": "reports"}, database=db)
    with Command("run", cwd=tmp_path) as first:
        first.reach(FACTS)
        second = statload("run", cwd=tmp_path)
        assert (second.returncode, "another run is at work" in second.stderr) == (0, True)
        assert first.finish().returncode == 0
    assert versions(db) == {"a": 1, "b": 1} and query(db, "SELECT count(*) FROM loads") == [(2,)]


def test_a_reader_sees_the_old_version_until_a_rerun_commits(db, folder):
    load(folder, db)
    save_reports(folder, 2)
    total = "SELECT sum(value) FROM observations"
    with Database(db) as reader, reader.transaction("stream") as early:
        before = early.exec_driver_sql(total).scalar()
        with Command("rerun", "a.csv", "--db", db, cwd=folder) as command:
            while command.advance():
                assert versions(db) == {"a": 1, "b": 1}, command.steps[-1]
            assert command.result().returncode == 0 and FACTS in command.steps
        assert early.exec_driver_sql(total).scalar() == before
    assert versions(db) == {"a": 2, "b": 1}
