"""Telling a file that is still being copied."""

from collections.abc import Iterable
from pathlib import Path
from time import sleep, time

_STALL_SECONDS = 60


def still_changing(files: Iterable[Path], seconds: float) -> set[Path]:
    """Waits only if a file is younger than that, and then only until it is old enough."""
    now = time()
    young = {file: state for file in files if (state := _state(file)) and now - state[0] < seconds}
    if not seconds or not young:
        return set()
    sleep(min(seconds, max(changed for changed, _ in young.values()) + seconds - now))
    return {file for file, state in young.items() if _state(file) != state}


def looks_unfinished(file: Path, message: str) -> bool:
    """A copy that stalls for longer than the wait shows as a fresh file that is cut short."""
    state = _state(file)
    cut = any(words in message for words in ("is truncated", "is empty", "changed while"))
    return cut and state is not None and abs(time() - state[0]) < _STALL_SECONDS


def _state(file: Path) -> tuple[float, int] | None:
    try:
        status = file.stat()
    except OSError:
        return None
    return status.st_mtime, status.st_size
