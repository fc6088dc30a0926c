"""Reading documents on a Dask cluster. Each task carries its files, so no disk need be shared."""

import pickle
import time
import warnings
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from loader.errors import ConfigError, DocumentError, StatloadError, install
from loader.pipeline.remote_tasks import pack_task, run_packed_task
from loader.pipeline.stages import Task
from loader.workers import CRASHED
from loader.writer.load.batch import Batch

_CONNECT_SECONDS = 10
_WORKERLESS_SECONDS = 120  # time for a cluster that scales from nothing, or replaces its last worker
_TASKS_EACH = 2  # for each thread of the cluster; more would only pile documents up in memory


def on_cluster(
    address: str, read: Callable[[Task], Batch], tasks: Sequence[Task]
) -> Generator[tuple[Task, Batch | DocumentError], None, None]:
    """Yields each task with its result, as `in_workers` does.

    Dask gives the tasks of a worker that dies to another.
    """
    reader, waiting = pickle.dumps(read), list(reversed(tasks))
    running: dict[Any, Task] = {}
    with _connected(address) as client:
        manned = time.monotonic()
        while waiting or running:
            if threads := sum(client.nthreads().values()):
                manned = time.monotonic()
            elif time.monotonic() - manned > _WORKERLESS_SECONDS:
                raise ConfigError(f"the cluster at {address} has no workers", "start some with `dask worker`")
            while waiting and len(running) < _TASKS_EACH * max(threads, 1):
                task = waiting.pop()
                try:
                    running[_submit(client, pack_task(reader, task))] = task
                except DocumentError as error:
                    yield task, error
            for future in _finished(list(running)):
                yield running.pop(future), _outcome(future)


@contextmanager
def _connected(address: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError:
        raise ConfigError("a cluster needs Dask", install("cluster")) from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except Exception as error:  # Dask has no one error for a wrong address
        cause = f"no Dask scheduler answers at {address} ({_brief(error)})"
        raise ConfigError(cause, "check the address, such as tcp://host:8786") from None
    try:
        yield client
    except StatloadError:
        raise
    except Exception as error:
        cause = f"the cluster at {address} failed ({_brief(error)})"
        remedy = "check that it runs, with statload installed on its scheduler and workers, and load again"
        raise ConfigError(cause, remedy) from None
    finally:
        with suppress(Exception):
            client.close(timeout=_CONNECT_SECONDS)


def _submit(client: Any, packed: tuple[Any, ...]) -> Any:
    with warnings.catch_warnings():
        # Dask would rather have data scattered, but scattered data dies with its worker.
        warnings.filterwarnings("ignore", "Sending large graph")
        return client.submit(run_packed_task, *packed, pure=False)


def _finished(futures: list[Any]) -> list[Any]:
    """Dask's `wait` would need this client to be the default one of the caller's process."""
    if not (finished := [future for future in futures if future.done()]):
        time.sleep(0.05)
    return finished


def _outcome(future: Any) -> Batch | DocumentError:
    from distributed import KilledWorker

    try:
        outcome: Batch | DocumentError = pickle.loads(future.result())
    except KilledWorker:
        return DocumentError(CRASHED, "several workers of the cluster died while they held it")
    return outcome


def _brief(error: Exception) -> str:
    return (str(error).strip().splitlines() or [type(error).__name__])[0][:200]
