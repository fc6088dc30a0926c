"""Running a function on many documents or pages in processes, so that a crash fails one document alone."""

import faulthandler
import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import suppress
from itertools import islice, pairwise
from multiprocessing.connection import Connection
from pathlib import Path
from queue import SimpleQueue
from typing import Any, TypeVar

from loader.errors import DocumentError

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_DEFAULT_JOBS = 8  # more would outrun the one writer and only take memory
_BACKLOG = 2  # finished results that may wait for the caller
_IN_GROUP = "STATLOAD_IN_WORKER"  # set in a worker, whose own workers stay in its process group
CRASHED = "the process reading it crashed or was killed"
TOO_SLOW = "reading it took more than"


def job_count(jobs: int | None) -> int:
    from loky import cpu_count  # it knows of affinity and container limits

    return jobs or min(int(cpu_count()), _MOST_DEFAULT_JOBS)


def jobs_each(jobs: int, sizes: Sequence[int]) -> int:
    """The processes that each document may share its pages among. Far smaller ones are soon done."""
    largest = max(sizes, default=0)
    return max(1, jobs // max(1, sum(10 * size >= largest for size in sizes)))


def in_workers(
    function: Callable[[Item], Result],
    items: Sequence[Item],
    jobs: int,
    ordered: bool = False,
    seconds: float | None = None,
) -> Generator[tuple[Item, Result | DocumentError], None, None]:
    """Items start in the order given. The workers go on while the caller handles a result.

    An item that takes more than `seconds` fails.
    """
    if not items:
        return
    workers = [Worker(function, seconds) for _ in range(min(jobs, len(items)))]
    idle: SimpleQueue[Worker] = SimpleQueue()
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
        for left in reversed(range(len(items))):
            watched = [next(iter(running))] if ordered else list(running)
            finished = wait(watched, return_when=FIRST_COMPLETED).done.pop()
            for worker in () if left else workers:  # their memory is free while the last result is handled
                worker.stop()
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


class Worker:
    """One process with a pipe of its own, so that its death or its hanging fails one item alone."""

    def __init__(self, function: Callable[[Any], Any], seconds: float | None) -> None:
        self._function, self._seconds = function, seconds
        self._lock, self._stopped = threading.Lock(), False
        self._start()

    def _start(self) -> None:
        context = _context()
        self._pipe, far_end = context.Pipe()
        watched, self._lifeline = context.Pipe(duplex=False)  # nothing is sent: it closes with this process
        forked = context.get_start_method() == "fork"
        self._process = context.Process(target=_serve, args=(self._function, far_end, watched, forked))
        self._process.daemon = True  # or the parent's exit would wait for it
        self._process.start()
        far_end.close()
        watched.close()

    def run(self, item: Any) -> Any:
        try:
            self._pipe.send(item)
            if self._pipe.poll(self._seconds):
                return self._pipe.recv()
            error = DocumentError(
                f"{TOO_SLOW} {self._seconds:g} seconds", "raise `limits.seconds` if it needs more"
            )
        except (EOFError, OSError):
            error = DocumentError(CRASHED, "it may have run out of memory")
        with self._lock:
            if not self._stopped:
                self._kill()
                self._start()
        return error

    def stop(self) -> None:
        with self._lock:
            if not self._stopped:
                self._stopped = True
                self._kill()

    def _kill(self) -> None:
        if self._process.exitcode is None:
            with suppress(ProcessLookupError):  # it may have ended just now
                os.kill(self._process.pid, getattr(signal, "SIGKILL", signal.SIGTERM))
        _kill_group(self._process.pid)
        self._process.join()


def _kill_group(leader: int) -> None:
    """What a worker has started: Tesseract, and the workers that share its pages."""
    if sys.platform != "win32":
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(leader, signal.SIGKILL)


def _context() -> Any:
    """A fork starts at once, with the rules compiled. It is unsafe beside threads or PDFium."""
    if sys.platform == "linux" and threading.active_count() == 1 and "pypdfium2" not in sys.modules:
        return multiprocessing.get_context("fork")
    # Unlike multiprocessing's own fresh start, loky's does not run the caller's script again.
    from loky.backend import get_context

    return get_context("loky")


def _serve(function: Callable[[Any], Any], pipe: Connection, lifeline: Connection, forked: bool) -> None:
    multiprocessing.current_process().daemon = False  # it may share pages among processes of its own
    if sys.platform != "win32" and not os.environ.get(_IN_GROUP):
        os.setpgid(0, 0)
        os.environ[_IN_GROUP] = "1"
    spare_the_collector()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # on Ctrl-C the parent stops its workers
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    faulthandler.disable()
    if forked:  # the parent's locks and connections must end with the parent
        for kept, next_kept in pairwise([2, *sorted([pipe.fileno(), lifeline.fileno()]), 1 << 16]):
            os.closerange(kept + 1, next_kept)
    _die_with(lifeline)
    threading.Thread(target=_exit_with, args=(os.getppid(),), daemon=True).start()
    try:
        while True:
            pipe.send(_call(function, pipe.recv()))
    except (EOFError, OSError):
        _kill_group(os.getpid())
        os._exit(0)


def spare_the_collector() -> None:
    """A document is millions of small records without cycles, which the default collector scans in vain."""
    gc.freeze()
    gc.set_threshold(2_000_000, 10, 10)


def _die_with(lifeline: Connection) -> None:
    """Linux itself kills the worker and its programs when the pipe closes.

    A pattern or a library that is stuck holds the interpreter's lock, so no thread of ours could do it.
    """
    if sys.platform == "linux":
        import fcntl

        own, end = os.getpid(), lifeline.fileno()
        with suppress(OSError):  # a sandbox may refuse
            fcntl.fcntl(end, fcntl.F_SETOWN, -own if os.getpgrp() == own else own)
            fcntl.fcntl(end, fcntl.F_SETSIG, signal.SIGKILL)
            fcntl.fcntl(end, fcntl.F_SETFL, fcntl.fcntl(end, fcntl.F_GETFL) | os.O_ASYNC)


def _exit_with(parent: int) -> None:
    """For the other systems."""
    while os.getppid() == parent:
        time.sleep(1)
    _kill_group(os.getpid())
    os._exit(1)


def _call(function: Callable[[Any], Any], item: Any) -> Any:
    try:
        return function(item)
    except DocumentError as error:
        return error
    except Exception as error:
        return unexpected(error)
