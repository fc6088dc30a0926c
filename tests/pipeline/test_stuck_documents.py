"""A worker that crashes or hangs fails its document alone, and leaves no process behind."""

import os
import subprocess
import sys
from contextlib import suppress

import psutil
import pytest

import loader
from loader.workers import in_workers
from tests.support import oversized
from tests.support.commands import harvest, statload
from tests.support.projects import configure

FAULTS = {"hang": ("wait", "`limits.seconds`"), "crash": ("kill -KILL $PPID; wait", "crashed")}


def project(folder, monkeypatch, fault, seconds=3):
    """The old DOC is the largest file, so it is read first, by a stand-in for LibreOffice that misbehaves."""
    harvest(folder / "data/good.xlsx")
    (folder / "data/bad.doc").write_bytes(oversized.word_95())
    program = folder / "bin/soffice"
    program.parent.mkdir()
    program.write_text(f"#!/bin/sh\nsleep 300 &\necho $! $$ $PPID > {folder}/pids\n{FAULTS[fault][0]}\n")
    program.chmod(0o755)
    monkeypatch.setenv("PATH", f"{program.parent}{os.pathsep}{os.environ['PATH']}")
    return configure(folder, {"path": "data"}, jobs=1, limits={"seconds": seconds})


def survivors(folder):
    alive = []
    for pid in map(int, (folder / "pids").read_text().split()):
        with suppress(psutil.NoSuchProcess):
            process = psutil.Process(pid)
            for _ in range(100):
                if process.status() == psutil.STATUS_ZOMBIE:
                    break
                psutil.wait_procs([process], timeout=0.1)
            else:
                alive.append(process.name())
    return alive


@pytest.mark.parametrize("fault", FAULTS)
def test_a_load_goes_on(tmp_path, monkeypatch, db, fault):
    bad, good = loader.run(db, config=project(tmp_path, monkeypatch, fault)).reports
    assert (bad.status, good.status) == ("failed", "loaded") and FAULTS[fault][1] in bad.message
    assert len(loader.observations(db)) == 6
    assert survivors(tmp_path) == []


def test_extract_goes_on(tmp_path, monkeypatch):
    project(tmp_path, monkeypatch, "hang", seconds=8)  # the next worker starts cold, within the limit
    done = statload("extract", "data", "--out", "out", "--jobs", 1, cwd=tmp_path)
    assert done.returncode == 1 and "more than 8 seconds" in done.stderr
    assert [file.name for file in (tmp_path / "out").iterdir()] == ["good.json"]
    assert survivors(tmp_path) == []


def abandon_a_child(file):
    file.write_text(str(subprocess.Popen(["sleep", "300"]).pid))
    os._exit(1)


def test_any_program_that_a_worker_started_ends_with_it(tmp_path):
    [(_, error)] = in_workers(abandon_a_child, [tmp_path / "pids"], jobs=1)
    assert isinstance(error, loader.DocumentError) and survivors(tmp_path) == []


STUCK_PARENT = """
import os, re, subprocess
from loader.workers import in_workers

def stick(_):
    print(os.getpid(), subprocess.Popen(["sleep", "60"]).pid, flush=True)
    re.match("(a+)+$", "a" * 60 + "b")

list(in_workers(stick, [1], jobs=1))
"""


def test_a_worker_stuck_in_a_pattern_ends_with_a_killed_parent(tmp_path):
    with subprocess.Popen([sys.executable, "-c", STUCK_PARENT], stdout=subprocess.PIPE) as parent:
        (tmp_path / "pids").write_bytes(pids := parent.stdout.readline())
        started = [psutil.Process(int(pid)) for pid in pids.split()]
        parent.kill()
    try:
        assert len(started) == 2 and survivors(tmp_path) == []
    finally:
        for process in started:
            with suppress(psutil.NoSuchProcess):
                process.kill()
