import os
import signal

import psutil

from loader import DocumentError
from loader.workers import in_workers


def act(item):
    if item == "crash":
        os.kill(os.getpid(), signal.SIGSEGV)
    if item == "hang":
        signal.pause()
    if item == "bug":
        raise ValueError("two\nlines")
    if item == "bad":
        raise DocumentError("truncated")
    return os.getpid()


def test_each_kind_of_failure_takes_one_item_only(capfd):
    items = ["a", "crash", "b", "bug", "bad", "c", "d"]
    results = dict(in_workers(act, items, jobs=2, ordered=True))
    assert list(results) == items
    assert [item for item in items if isinstance(results[item], DocumentError)] == ["crash", "bug", "bad"]
    assert "crashed" in str(results["crash"])
    assert "ValueError at test_workers.py" in str(results["bug"]) and "two lines" in str(results["bug"])
    assert str(results["bad"]) == "truncated"
    assert capfd.readouterr().err == ""


def test_workers_stop_with_their_caller():
    results = in_workers(act, range(50), jobs=1)
    _, worker = next(results)
    results.close()
    assert not psutil.pid_exists(worker)


def test_an_item_that_hangs_fails_alone():
    results = dict(in_workers(act, ["a", "hang", "b"], jobs=1, seconds=4))
    assert "more than 4 seconds" in str(results["hang"])
    assert isinstance(results["a"], int) and isinstance(results["b"], int)
