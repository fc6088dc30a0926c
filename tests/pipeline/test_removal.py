"""Removing a report, and following a file that was renamed or moved."""

import json
import shutil

import pytest

import loader
from tests.support.commands import harvest, statload
from tests.support.projects import archive, configure, run
from tests.support.relations import query

BELGOROD = "SELECT report, value FROM observations WHERE territory_code = '14000000' AND period = '2019'"
MISPRINT = (
    "corrections:\n- {report: %s, place: Sheet, cell: B4, expect: '10.5', value: 15, reason: Misprint.}"
)


@pytest.fixture
def editions(db, tmp_path):
    harvest(tmp_path / "in/2020/a.xlsx"), harvest(tmp_path / "in/2021/a.xlsx", first=10.7)
    run(config := configure(tmp_path, {"path": "in"}, database=db), jobs=1)
    return config


def correct(folder, text):
    (folder / "corrections").mkdir(exist_ok=True)
    (folder / "corrections/fix.yaml").write_text(text, "utf-8")


def test_a_removed_report_stays_out_until_it_is_restored(db, editions, tmp_path):
    before = query(db, "SELECT * FROM vintages ORDER BY report, cell")
    done = statload("remove", "in/2021", cwd=tmp_path)
    assert done.stdout == "Removed in/2021/a.xlsx\nTo undo it: statload restore in/2021/a.xlsx\n"
    assert query(db, BELGOROD) == [("in/2020/a.xlsx", 10.5)]
    assert run(editions, force=True, jobs=1) == {"in/2020/a.xlsx": "loaded", "in/2021/a.xlsx": "removed"}
    listed = json.loads(statload("status", "--json", cwd=tmp_path).stdout)["reports"]
    assert sorted(each["status"] for each in listed) == ["loaded", "removed"]
    with pytest.raises(loader.ConfigError, match="already removed"):
        loader.remove("2021/a", config=editions)
    with pytest.raises(loader.ConfigError, match="not removed"):
        loader.restore("2020/a", config=editions)
    assert loader.restore("a.xlsx", config=editions) == ["in/2021/a.xlsx"]
    assert query(db, "SELECT * FROM vintages ORDER BY report, cell") == before
    assert set(run(editions).values()) == {"unchanged"}


def test_a_removed_report_follows_the_mapping_and_returns_with_new_bytes_or_by_name(db, editions, tmp_path):
    loader.remove("in", config=editions)
    mapping = "indicators: [{code: GRAIN, name: Зерно, unit: тыс. т}]\nbindings: [{path: '**', to: GRAIN}]"
    (tmp_path / "mappings/m.yaml").write_text(mapping, "utf-8")
    assert statload("mapping", "apply", cwd=tmp_path).returncode == 0
    loader.restore("in/2020", config=editions)
    assert query(db, "SELECT DISTINCT indicator_code FROM observations") == [("GRAIN",)]
    book = harvest(tmp_path / "in/2021/a.xlsx", first=10.9)
    assert run(editions)["in/2021/a.xlsx"] == "loaded"
    loader.remove(book, config=editions)
    assert loader.load(book.parent, config=editions).reports[0].status == "removed"
    assert loader.load(book, config=editions).reports[0].status == "loaded"
    assert query(db, BELGOROD) == [("in/2021/a.xlsx", 10.9)]


def test_a_moved_file_is_the_same_report(db, editions, tmp_path):
    (tmp_path / "in/2021/a.xlsx").rename(moved := tmp_path / "in/grain-2019.xlsx")
    assert run(editions) == {"in/2020/a.xlsx": "unchanged", "in/grain-2019.xlsx": "unchanged"}
    assert query(db, BELGOROD) == [("in/2020/a.xlsx", 10.5)]  # the year in the name ranks it anew
    assert query(db, "SELECT DISTINCT file FROM vintages WHERE report LIKE '%grain%'") == [(str(moved),)]
    loader.remove("grain", config=editions)
    archive(tmp_path / "in/old.zip", {"b.xlsx": moved.read_bytes()}), moved.unlink()
    assert run(editions) == {"in/2020/a.xlsx": "unchanged", "in/old.zip/b.xlsx": "removed"}
    assert query(db, "SELECT count(*) FROM loads") == [(2,)]


def test_without_a_project_a_moved_file_is_followed_and_a_copy_is_not(tmp_path):
    db, book = f"sqlite:///{tmp_path}/a.db", harvest(tmp_path / "a.xlsx")
    loader.load(book, db)
    moved = book.rename(tmp_path / "b.xlsx")
    assert loader.load(moved, db).reports[0].status == "unchanged"
    assert loader.load(shutil.copy(moved, tmp_path / "c.xlsx"), db).reports[0].status == "loaded"
    assert query(db, "SELECT name FROM reports ORDER BY id") == [(str(moved),), (f"{tmp_path}/c.xlsx",)]


def test_a_moved_file_keeps_its_corrections(tmp_path):
    book, db = harvest(tmp_path / "in/a.xlsx"), f"sqlite:///{tmp_path}/statload.db"
    correct(tmp_path, MISPRINT % "in/a.xlsx")
    run(config := configure(tmp_path, {"path": "in"}))
    book.rename(tmp_path / "in/b.xlsx")
    assert "write 'in/b.xlsx' there" in statload("run", cwd=tmp_path).stderr
    harvest(book, first=99)
    assert sorted(each.status for each in loader.run(config=config).reports) == ["failed", "unchanged"]
    assert "has moved to 'in/b.xlsx'" in loader.load(book, config=config).failed[0].message
    assert query(db, BELGOROD) == [("in/a.xlsx", 15)]
    correct(tmp_path, MISPRINT % "in/b.xlsx")
    assert run(config) == {"in/a.xlsx": "loaded", "in/b.xlsx": "unchanged"}
    assert query(db, BELGOROD) == [("in/b.xlsx", 15)]


def test_skipping_the_only_table_withdraws_its_values(tmp_path):
    harvest(tmp_path / "a.xlsx")
    run(config := configure(tmp_path, {"path": "a.xlsx"}))
    skip = "{report: a.xlsx, place: Sheet, expect: 1.1. Валовой сбор зерна, skip: true, reason: A draft.}"
    correct(tmp_path, f"corrections: [{skip}]")
    (report,) = loader.run(config=config).reports
    assert (report.message, report.status, report.stored, report.ignored) == ("", "loaded", 0, 6)
    assert loader.observations(config=config).empty and run(config) == {"a.xlsx": "unchanged"}
