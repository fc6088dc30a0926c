"""Running a function on many documents or pages in processes, so that a crash fails one document alone."""

import gc
import os
import signal
import threading
import time
import traceback
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice
from pathlib import Path
from queue import SimpleQueue
from typing import Any, TypeVar

# Unlike multiprocessing, loky neither forks a running program nor imports the caller's script again.
from loky import BrokenProcessPool, ProcessPoolExecutor, cpu_count

from loader.errors import DocumentError

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_DEFAULT_JOBS = 8  # more would outrun the one writer and only take memory
_BACKLOG = 2  # finished results that may wait for the caller
CRASHED = "the process reading it crashed or was killed"

_function: Callable[[Any], Any]  # a worker's own; it keeps its rules and their caches between documents


def job_count(jobs: int | None) -> int:
    return jobs or min(int(cpu_count()), _MOST_DEFAULT_JOBS)


def jobs_each(jobs: int, sizes: Sequence[int]) -> int:
    """The processes that each document may share its pages among. Far smaller ones are soon done."""
    largest = max(sizes, default=0)
    return max(1, jobs // max(1, sum(10 * size >= largest for size in sizes)))


def in_workers(
    function: Callable[[Item], Result], items: Sequence[Item], jobs: int, ordered: bool = False
) -> Generator[tuple[Item, Result | DocumentError], None, None]:
    """Items start in the order given. The workers go on while the caller handles a result."""
    if not items:
        return
    workers = [_Worker(function) for _ in range(min(jobs, len(items)))]
    idle: SimpleQueue[_Worker] = SimpleQueue()
    for worker in workers:
        idle.put(worker)

    def run(item: Item) -> Any:
        worker = idle.get()
        try:
            return worker.run(item)
        finally:
            idle.put(worker)

    threads, waiting = ThreadPoolExecutor(len(workers)), iter(items)
    running = {threads.submit(run, item): item for item in islice(waiting, len(workers) + _BACKLOG)}
    try:
        while running:
            watched = [next(iter(running))] if ordered else list(running)
            finished = wait(watched, return_when=FIRST_COMPLETED).done.pop()
            yield running.pop(finished), finished.result()
            running.update((threads.submit(run, item), item) for item in islice(waiting, 1))
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in workers:
            worker.stop()


def unexpected(error: Exception) -> DocumentError:
    """One line that still tells a maintainer where to look."""
    if isinstance(error, MemoryError):
        return DocumentError("there is not enough memory to read it", "try fewer jobs")
    frame = traceback.extract_tb(error.__traceback__)[-1]
    where = f"{Path(frame.filename).name}:{frame.lineno}"
    cause = f"unexpected {type(error).__name__} at {where}: {str(error)[:200]}"
    return DocumentError(cause, "this is a bug, please report it")


class _Worker:
    """A pool of one process: a larger pool would fail every document in flight when one process dies."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self._function = function
        self._lock = threading.Lock()
        self._pool = self._new_pool()

    def _new_pool(self) -> Any:
        quiet = {"PYTHONFAULTHANDLER": os.environ.get("PYTHONFAULTHANDLER", "")}
        return ProcessPoolExecutor(1, initializer=_start, initargs=(self._function, os.getpid()), env=quiet)

    def run(self, item: Any) -> Any:
        try:
            with self._lock:
                future: Future[Any] = self._pool.submit(_call, item)
            return future.result()
        except BrokenProcessPool:
            with self._lock:
                self._pool.shutdown(kill_workers=True)
                self._pool = self._new_pool()
            return DocumentError(CRASHED, "it may have run out of memory")

    def stop(self) -> None:
        with self._lock:
            self._pool.shutdown(kill_workers=True)


def _start(function: Callable[[Any], Any], parent: int) -> None:
    global _function
    _function = function
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # on Ctrl-C the parent stops its workers
    threading.Thread(target=_exit_with, args=(parent,), daemon=True).start()
    spare_the_collector()


def spare_the_collector() -> None:
    """A document is millions of small records without cycles, which the default collector scans in vain."""
    gc.freeze()
    gc.set_threshold(500_000, 10, 10)


def _exit_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(1)


def _call(item: Any) -> Any:
    try:
        return _function(item)
    except DocumentError as error:
        return error
    except Exception as error:
        return unexpected(error)
