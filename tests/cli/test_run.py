import json
import re
import signal
import subprocess
import sys
import threading
import time

import pytest

import loader
from loader.project import settling
from loader.writer.database import Database
from loader.writer.locking import Busy, run_lock
from tests.support.commands import harvest, save_rows, statload
from tests.support.guides import ROOT, run_guide
from tests.support.projects import age, configure, run, serving
from tests.support.relations import query


def start(*arguments, cwd):
    command = [sys.executable, "-m", "loader", *arguments]
    return subprocess.Popen(command, cwd=cwd, stderr=subprocess.PIPE, text=True)


def summary(folder):
    return json.loads((folder / ".statload/last-run.json").read_bytes())


def test_the_guide(db, tmp_path):
    printed = "".join(run_guide("guide-schedule.md", db, tmp_path))
    assert "1 loaded" in printed and "1 unchanged" in printed and "06:30:00 MSK" in printed
    assert re.search(r"yearbook +loaded", printed)


def test_the_example_project(db, tmp_path):
    done = statload("run", "--config", ROOT / "examples", "--db", db, "--summary", "s.json", cwd=tmp_path)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert json.loads((tmp_path / "s.json").read_bytes())["counts"] == {"loaded": 1}


def test_a_run_with_nothing_to_do_imports_no_reader(tmp_path):
    harvest(tmp_path / "a.xlsx"), (tmp_path / "stray.bin").write_bytes(bytes(range(256)))
    run(configure(tmp_path, {"path": ".", "territory": "Курская область", "period": "2020"}))
    command = [sys.executable, "-X", "importtime", "-m", "loader", "run"]
    imports = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stderr
    modules = set(re.findall(r"\| +([\w.]+)", imports))
    assert summary(tmp_path)["counts"] == {"unchanged": 1, "skipped": 1} and "sqlalchemy" in modules
    assert not modules & {"loader.rules", "loader.extractors", "loky", "alembic", "httpx", "pandas"}


def test_a_vanished_file_is_reported_once_and_its_values_stay(db, tmp_path):
    book = harvest(tmp_path / "in/a.xlsx")
    config = configure(tmp_path, {"path": "in"}, database=db)
    run(config)
    book.rename(tmp_path / "away")
    first, second = (statload("run", cwd=tmp_path) for _ in range(2))
    assert (first.returncode, second.stderr) == (0, "") and re.match("missing: .*a.xlsx", first.stderr)
    assert summary(tmp_path)["counts"]["missing"] == 1 and len(loader.observations(db)) == 6
    assert re.search(r"in/a.xlsx +missing", statload("status", cwd=tmp_path).stdout)
    book.parent.rmdir()
    assert run(config) == {"in": "failed"}
    book.parent.mkdir(), (tmp_path / "away").rename(book)
    assert run(config) == {"in/a.xlsx": "unchanged"}
    (report,) = json.loads(statload("status", "--json", cwd=tmp_path).stdout)["reports"]
    assert (report["status"], report["stored"]) == ("loaded", 6)


def test_a_file_being_copied_waits(tmp_path, monkeypatch):
    book = harvest(tmp_path / "a.xlsx")
    whole, config = book.read_bytes(), configure(tmp_path, {"path": "a.xlsx"}, settle=30)
    with monkeypatch.context() as patch:
        patch.setattr(settling, "sleep", lambda _: book.write_bytes(whole + b" "))
        assert run(config) == {"a.xlsx": "waiting"}
    book.write_bytes(whole[:999]), age(book, 31)
    assert run(config) == {"a.xlsx": "waiting"}
    age(book)
    assert (run(config), summary(tmp_path)["status"]) == ({"a.xlsx": "failed"}, "failed")
    book.write_bytes(whole), age(book)
    assert run(config) == {"a.xlsx": "loaded"}


@pytest.mark.parametrize(
    ("command", "stop", "code"), [(["run"], signal.SIGKILL, -9), (["schedule", "--now"], signal.SIGTERM, 0)]
)
def test_the_lock_keeps_a_second_run_out_and_ends_with_its_process(db, tmp_path, command, stop, code):
    asked, over = threading.Event(), threading.Event()
    harvest(tmp_path / "other/a.xlsx")
    other = configure(tmp_path / "other", {"path": "a.xlsx"}, database=db)
    with serving(lambda _: (asked.set(), over.wait(120), (404, {}, b""))[2]) as (address, _):
        configure(tmp_path, {"url": address}, database=db, schedule="@yearly", http={"timeout": 120})
        with start(*command, cwd=tmp_path) as holder:
            try:
                assert asked.wait(60)
                refused = statload("run", cwd=other.parent)
            finally:
                holder.send_signal(stop)
            assert (holder.wait(60), holder.stderr.read()) == (code, "")
        over.set()
    assert (refused.returncode, refused.stderr) == (
        0,
        "nothing done: another run is at work on this database\n",
    )
    assert query(db, "SELECT count(*) FROM loads") == [(0,)]
    for _ in range(100):  # the server takes a moment to see the connection close
        try:
            with Database(db) as database, run_lock(database):
                break
        except Busy:
            time.sleep(0.1)
    assert run(other) == {"a.xlsx": "loaded"}


def test_the_schedule_runs_on_time_and_outlives_a_broken_config(tmp_path):
    harvest(tmp_path / "a.xlsx")
    config = configure(tmp_path, {"path": "a.xlsx"}, schedule="* * * * * *")
    with start("schedule", cwd=tmp_path) as process:
        try:
            lines = (line for line in process.stderr if not line.startswith("next run"))
            assert "1 loaded" in next(lines)
            good = config.read_text()
            config.write_text("sorces: []")
            assert any("did you mean" in line for line in lines)
            config.write_text(good)
            assert any("1 unchanged" in line for line in lines)
        finally:
            process.terminate()
        assert process.wait(60) == 0


@pytest.mark.parametrize(("mode", "cause"), [("mapping", "unmapped"), ("checks", "clash")])
def test_strict_modes_come_from_the_config_or_a_flag(db, tmp_path, mode, cause):
    rows = [["Сбор зерна"], [None, 2019, 2020], ["Брянская область", 1.5, 2.5], ["Курская область", 3.5, 4.5]]
    save_rows(tmp_path / "a.xlsx", [*rows, [], [], *rows[:3], ["Курская область", 9.5, 4.5]])
    flagged = statload("load", "a.xlsx", "--db", db, f"--strict-{mode}", cwd=tmp_path)
    assert flagged.returncode == 1 and cause in flagged.stderr
    assert run(configure(tmp_path, {"path": "a.xlsx"}, strict={mode: True}, database=db)) == {
        "a.xlsx": "failed"
    }
    assert len(loader.observations(db)) == 0
    assert re.search(rf"(?s)failed +never.*{cause}", statload("status", cwd=tmp_path).stdout)
    assert statload("run", f"--no-strict-{mode}", cwd=tmp_path).returncode == 0
    assert re.search(r"warning +clash|error +clash", statload("status", "a.xlsx", cwd=tmp_path).stdout)


def test_a_database_error_reaches_the_summary(tmp_path):
    config = configure(tmp_path, {"path": "a"}, database=f"postgresql://me:secret@/base?host={tmp_path}")
    with pytest.raises(loader.DatabaseError):
        run(config)
    written = summary(tmp_path)
    assert written["status"] == "error" and "cannot connect" in written["error"]
    assert "secret" not in str(written)
