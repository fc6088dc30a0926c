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


def statload(*arguments, cwd, env=None, check=False, timeout=None, **options):
    """Runs the command in a process of its own, as `subprocess.run` would.

    It is forked from a warm one, which saves two seconds, unless it needs another locale or other `options`.
    """
    arguments, env = list(map(str, arguments)), dict(env or os.environ)
    if options or env.get("LC_ALL") != os.environ.get("LC_ALL"):
        command = [sys.executable, "-m", "loader", *arguments]
        options |= {"capture_output": True, "encoding": "utf-8", "timeout": timeout}
        return subprocess.run(command, cwd=cwd, env=env, check=check, **options)
    with NamedTemporaryFile() as stdout, NamedTemporaryFile() as stderr:
        process = _WARM.Process(target=_run_warm, args=(arguments, cwd, env, stdout.name, stderr.name))
        process.start()
        process.join(timeout)
        if process.is_alive():
            process.kill()
            raise subprocess.TimeoutExpired(arguments, timeout)
        printed = (Path(file.name).read_text(encoding="utf-8") for file in (stdout, stderr))
        done = subprocess.CompletedProcess(arguments, process.exitcode, *printed)
    if check:
        done.check_returncode()
    return done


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
