"""A database of an earlier release opens whole, and goes on working."""

from collections import Counter

import pytest
from sqlalchemy import inspect

import loader
from loader.writer.database import Database
from loader.writer.schema.views import COLUMNS
from tests.releases import office, restore
from tests.support.commands import statload
from tests.support.projects import run
from tests.support.relations import query, write
from tests.support.schemas import described

UNCHECKED = "not checked: read by an earlier release"


@pytest.fixture
def old(db):
    restore(db, "18264f0")
    return db


def columns(db):
    with Database(db) as database, database.transaction("read") as connection:
        inspector = inspect(connection)
        names = {*inspector.get_table_names(), *inspector.get_view_names()} - {
            "alembic_version",
            "statload_version",
        }
        return {name: [column["name"] for column in inspector.get_columns(name)] for name in names}


def rows(db, listed):
    return {name: Counter(query(db, f"SELECT {', '.join(own)} FROM {name}")) for name, own in listed.items()}


def test_every_row_of_every_table_and_view_is_kept(old, new_db):
    query(old, "CREATE VIEW mine AS SELECT indicator_code, value FROM observations")
    listed = columns(old)
    before = rows(old, listed)
    assert [name for name, found in before.items() if not found] in ([], ["ignored_cells"])
    assert before["vintages"].total() > before["observations"].total() > 30
    loader.observations(old)
    assert rows(old, listed) == before
    for view in ("vintages", "observations"):
        assert columns(old)[view] == [*listed[view], "doubt"] == list(COLUMNS)
    write(fresh := new_db())
    assert described(old) == described(fresh)


def test_no_old_value_passes_for_sure(old):
    frame = loader.observations(old, vintages=True)
    assert set(zip(frame["status"] == "doubtful", frame["doubt"], strict=True)) == {
        (False, UNCHECKED),
        (True, "the figure may be misread"),
    }
    assert query(old, "SELECT sum(doubted) FROM loads") == query(old, "SELECT count(*) FROM facts")


def test_a_run_reads_the_reports_again_and_keeps_their_history(old, tmp_path):
    grain = "SELECT territory_code, period, value FROM observations WHERE indicator_code = 'GRAIN'"
    before = set(query(old, grain))
    assert ("14000000", "2021", 0.0125) in before  # through an alias and a conversion
    statuses = run(office(tmp_path), old)
    assert {statuses[name] for name in ("grain-2020", "grain-2021", "districts", "honey")} == {"loaded"}
    assert set(query(old, grain)) == before
    corrected = "SELECT value, doubt FROM vintages WHERE report = 'grain-2020' AND cell = 'C5'"
    assert query(old, corrected) == [(0.0225, None)]
    unchecked = f"SELECT DISTINCT report FROM vintages WHERE doubt = '{UNCHECKED}'"
    assert query(old, unchecked) == [("scan",)]
    assert statload("rollback", "grain-2020", "--db", old, cwd=tmp_path).returncode == 0
    assert query(old, corrected) == [(0.0225, UNCHECKED)]
    if old.startswith("sqlite"):
        assert query(old, "PRAGMA foreign_key_check") == []
