"""The last few results of slow work."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from threading import Lock, Thread
from typing import Generic, TypeVar

T = TypeVar("T")


class Memory(Generic[T]):
    """Each is worked out once, in a thread of its own, however many ask for it meanwhile."""

    def __init__(self, size: int) -> None:
        self._size, self._lock = size, Lock()
        self._kept: OrderedDict[Hashable, Future[T]] = OrderedDict()

    def start(self, key: Hashable, work: Callable[[], T]) -> Future[T]:
        with self._lock:
            future = self._kept.get(key)
            if future is None or (future.done() and future.exception()):  # its cause may have passed
                future = self._kept[key] = Future()
                # An executor's threads would hold up Ctrl+C until a long document was read.
                Thread(target=_fulfil, args=(future, work), daemon=True).start()
            self._kept.move_to_end(key)
            if len(self._kept) > self._size:
                self._kept.popitem(last=False)
            return future


def _fulfil(future: Future[T], work: Callable[[], T]) -> None:
    try:
        future.set_result(work())
    except Exception as error:  # whoever waits for the result gets it
        future.set_exception(error)
