"""Loads through a real Dask scheduler and worker processes on loopback."""

import json
import os
import shutil
import socket
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import psutil
import pytest
from distributed import Client

import loader
from loader.pipeline import cluster, remote_tasks
from tests.support import EXAMPLE
from tests.support.commands import harvest, statload
from tests.support.pausing import wait_until


class Cluster:
    def __init__(self, folder):
        self.folder, self.processes = folder, []
        file = folder / "scheduler.json"
        self._start(
            "scheduler", "--port", "0", "--dashboard-address", "127.0.0.1:0", "--scheduler-file", file
        )
        wait_until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        self.address = json.loads(file.read_text())["address"]

    def _start(self, role, *arguments, **environment):
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", "--host", "127.0.0.1"]
        command += ["--no-dashboard", *map(str, arguments)]
        process = psutil.Popen(
            command, cwd=self.folder, env=os.environ | environment, stderr=subprocess.DEVNULL
        )
        self.processes.append(process)
        return process

    def add_worker(self, *arguments):
        """Its folder holds the document that it is reading."""
        folder = self.folder / f"worker{len(self.processes)}"
        folder.mkdir()
        options = "--nthreads", "1", "--dashboard-address", "127.0.0.1:0"
        return self._start("worker", self.address, *options, *arguments, TMPDIR=str(folder)), folder

    def wait_for(self, workers):
        with Client(self.address, set_as_default=False) as client:
            client.wait_for_workers(workers, timeout=120)

    def stop(self):
        for process in self.processes:
            if process.poll() is None:
                for member in [*process.children(recursive=True), process]:
                    member.kill()
                process.wait()


@contextmanager
def running(folder):
    dask = Cluster(folder)
    try:
        yield dask
    finally:
        dask.stop()


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    with running(tmp_path_factory.mktemp("cluster")) as dask:
        dask.add_worker()
        dask.wait_for(1)
        yield dask


@pytest.fixture
def documents(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for number in range(5):
        harvest(tmp_path / "data" / f"{2020 + number}.xlsx", number + 0.5)
    shutil.copy(EXAMPLE, tmp_path / "data" / "ежегодник.xlsx")
    (tmp_path / "data" / "broken.xlsx").write_bytes(EXAMPLE.read_bytes()[:2000])
    return tmp_path / "data"


def assert_as_local(result, db, documents, local):
    assert result == loader.load(documents, local)
    assert [Path(report.file).name for report in result.failed] == ["broken.xlsx"]
    for vintages in (False, True):
        frame = loader.observations(db, vintages=vintages)
        assert len(frame) > 100
        assert frame.equals(loader.observations(local, vintages=vintages))


def test_a_cluster_gives_the_database_of_a_local_run(dask, documents, new_db):
    db = new_db()
    assert_as_local(loader.load(documents, db, cluster=dask.address), db, documents, new_db())
    assert {report.status for report in loader.load(documents, db).reports} == {"unchanged", "failed"}


def test_workers_need_no_sight_of_the_project(dask, documents, monkeypatch):
    def pack_and_remove(reader, task):
        packed = remote_tasks.pack_task(reader, task)
        task.path.unlink()
        Path("pack.yaml").unlink(missing_ok=True)
        return packed

    Path("pack.yaml").write_text("signs:\n  withheld: ['…']\n", encoding="utf-8")
    monkeypatch.setattr(cluster, "pack_task", pack_and_remove)
    assert loader.load(documents / "2020.xlsx", cluster=dask.address, rules="pack.yaml").stored == 6
    assert "withheld" in set(loader.observations()["status"])


def test_a_killed_worker_loses_nothing(dask, documents, new_db):
    worker, folder = dask.add_worker("--no-nanny")
    dask.wait_for(2)

    def kill_it_at_work():
        wait_until(lambda: list(folder.glob("statload-*/document")))
        worker.kill()

    killer, db = threading.Thread(target=kill_it_at_work), new_db()
    killer.start()
    result = loader.load(documents, db, cluster=dask.address)
    killer.join()
    assert list(folder.glob("statload-*/document")), "it died with a document in hand"
    assert_as_local(result, db, documents, new_db())


def test_the_config_names_the_cluster_and_the_flag_overrides_it(dask, documents, tmp_path):
    (documents / "broken.xlsx").unlink()
    Path("config.yaml").write_text("cluster: nonsense://here\nsettle: 0\nsources:\n  - path: data\n")
    refused = statload("run", cwd=tmp_path)
    assert (refused.returncode, "nonsense://here" in refused.stderr) == (2, True)
    for address in (dask.address, ""):
        done = statload("run", "--force", "--verbose", "--cluster", address, cwd=tmp_path)
        assert (done.returncode, "6 loaded" in done.stdout) == (0, True), done.stderr


def test_another_release_on_a_worker_is_refused(dask, documents, monkeypatch):
    monkeypatch.setattr(remote_tasks, "extraction_version", lambda: "another")
    with pytest.raises(loader.ConfigError, match="another release of statload"):
        loader.load(documents, cluster=dask.address)


def test_a_scheduler_that_does_not_answer_is_named(documents, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 1)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(loader.ConfigError, match=f"no Dask scheduler answers at {address}"):
            loader.load(documents, cluster=address)


def test_a_cluster_without_workers_or_scheduler_ends_the_load(documents, tmp_path, monkeypatch):
    with running(tmp_path) as dask:
        with monkeypatch.context() as patch:
            patch.setattr(cluster, "_WORKERLESS_SECONDS", 0)
            with pytest.raises(loader.ConfigError, match="has no workers"):
                loader.load(documents, cluster=dask.address)

        def kill_and_wait(futures, wait=cluster._finished):
            dask.stop()
            return wait(futures)

        monkeypatch.setattr(cluster, "_finished", kill_and_wait)
        monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 3)
        with pytest.raises(loader.ConfigError, match=r"the cluster at .* failed"):
            loader.load(documents, cluster=dask.address)
