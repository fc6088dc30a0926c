"""Packing a task with its files for a cluster, and running it there."""

import multiprocessing
import pickle
import platform
import threading
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from loader.errors import ConfigError
from loader.pipeline.fingerprint import extraction_version
from loader.pipeline.stages import Task
from loader.project.documents import unreadable
from loader.workers import Worker

_kept = threading.local()  # each thread of a Dask worker keeps a process, with the rules compiled in it


def pack_task(reader: bytes, task: Task) -> tuple[str, bytes, bytes]:
    """The arguments of `run_packed_task`. Pickled, they are opened only by the release that made them."""
    model = task.options.layout.model
    try:
        files = task.path.read_bytes(), Path(model.path).read_bytes() if model else b""
    except OSError as error:
        raise unreadable(error) from None
    return extraction_version(), reader, pickle.dumps((task, *files))


def run_packed_task(version: str, reader: bytes, packed: bytes) -> bytes:
    if version != extraction_version():  # or the load's fingerprint would name code that did not read it
        cause = f"the worker on {platform.node()} has another release of statload"
        raise ConfigError(cause, "install the same one on every machine")
    with TemporaryDirectory(prefix="statload-") as folder:
        task = _unpack(packed, Path(folder))
        return pickle.dumps(_worker(reader, task.options.limits.seconds).run(task))


def _unpack(packed: bytes, folder: Path) -> Task:
    contents: tuple[Task, bytes, bytes] = pickle.loads(packed)
    task, document, weights = contents
    (folder / "document").write_bytes(document)
    layout = task.options.layout
    if layout.model:
        (folder / "model").write_bytes(weights)
        model = layout.model.model_copy(update={"path": str(folder / "model")})
        layout = layout.model_copy(update={"model": model})
    return task._replace(path=folder / "document", options=replace(task.options, layout=layout))


def _worker(reader: bytes, seconds: float) -> Worker:
    """A process of its own, since PDFium bears no threads, and a thread that hangs cannot be stopped."""
    if getattr(_kept, "purpose", None) != (reader, seconds):
        if hasattr(_kept, "worker"):
            _kept.worker.stop()
        multiprocessing.current_process().daemon = False  # Dask's are daemons, which may start no process
        _kept.worker, _kept.purpose = Worker(pickle.loads(reader), seconds), (reader, seconds)
    worker: Worker = _kept.worker
    return worker
