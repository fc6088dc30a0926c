"""Running the real command on small workbooks."""

import multiprocessing
import os
import subprocess
import sys
from pathlib import Path
from tempfile import NamedTemporaryFile

from openpyxl import Workbook

_WARM = multiprocessing.get_context("forkserver")
_WARM.set_forkserver_preload(["tests.support.warm_start"])


def statload(*arguments, cwd, env=None, **options):
    """In a process of its own. A warm one saves two seconds, but its locale and imports are already set."""
    arguments, env = list(map(str, arguments)), dict(env or os.environ)
    if options or env.get("LC_ALL") != os.environ.get("LC_ALL"):
        command = [sys.executable, "-m", "loader", *arguments]
        return subprocess.run(command, cwd=cwd, env=env, capture_output=True, encoding="utf-8", **options)
    with NamedTemporaryFile() as stdout, NamedTemporaryFile() as stderr:
        process = _WARM.Process(target=_run_warm, args=(arguments, cwd, env, stdout.name, stderr.name))
        process.start()
        process.join()
        printed = (Path(file.name).read_text(encoding="utf-8") for file in (stdout, stderr))
        return subprocess.CompletedProcess(arguments, process.exitcode, *printed)


def _run_warm(*arguments):
    from tests.support import warm_start

    warm_start.run(*arguments)


class WarmWorkers:
    """Stands in for the slow start that workers need beside threads, as under pytest."""

    Pipe = staticmethod(_WARM.Pipe)
    get_start_method = staticmethod(_WARM.get_start_method)

    @staticmethod
    def Process(target, args):
        return _WARM.Process(target=_work_warm, args=(dict(os.environ), target, args))


def _work_warm(environment, target, arguments):
    os.environ.clear()
    os.environ.update(environment)
    target(*arguments)


def save_rows(path, rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    path.parent.mkdir(parents=True, exist_ok=True)
    book.save(path)
    return path


def harvest(path, first=10.5):
    """Six values."""
    return save_rows(
        path,
        [
            ["1.1. Валовой сбор зерна"],
            ["(тысяч тонн)"],
            [None, 2019, 2020],
            ["Белгородская область", first, 11.5],
            ["Брянская область", 20.5, 21.5],
            ["Курская область", 30.5, "…"],
        ],
    )
