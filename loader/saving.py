"""Writing a file that another process may be reading, or whose old content must outlive a failure."""

import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from loader.errors import ConfigError


@contextmanager
def replacing(file: Path, check: Callable[[Path], object] | None = None) -> Iterator[BinaryIO]:
    """The file is the old one or the whole new one, never a part. `check` may refuse the draft."""
    if file.exists() and not file.is_file():  # a pipe or a device is written to, never replaced
        with file.open("wb") as stream:
            yield stream
        return
    final = file.resolve()
    draft = final.with_name(f".statload-{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as stream:
            if final.exists():
                shutil.copymode(final, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if check:
            check(draft)
        draft.replace(final)
    finally:
        draft.unlink(missing_ok=True)


def save(file: Path, content: bytes, check: Callable[[Path], object] | None = None) -> None:
    """Replaces the file whole, and creates its folder if need be."""
    file.parent.mkdir(parents=True, exist_ok=True)
    with replacing(file, check) as stream:
        stream.write(content)


@contextmanager
def restored_on_failure(files: Iterable[Path]) -> Iterator[None]:
    """If the block fails, the files are put back byte for byte, and those that it made are removed."""
    before = {file: file.read_bytes() if file.exists() else None for file in files}
    try:
        yield
    except BaseException:
        for file, content in before.items():
            if content is None:
                with suppress(FileNotFoundError, NotADirectoryError):
                    file.unlink()
            elif not file.exists() or file.read_bytes() != content:
                save(file, content)
        raise


def unwritable(file: Path, error: OSError, remedy: str = "") -> ConfigError:
    return ConfigError(f"cannot be written: {error.strerror or error}", remedy, str(file))
