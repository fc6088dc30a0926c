"""Writing files that another process may be reading."""

import json
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO


@contextmanager
def replacing(file: Path) -> Iterator[BinaryIO]:
    """The file is the old one or the whole new one, never a part."""
    file.parent.mkdir(parents=True, exist_ok=True)
    partial = file.with_name(f".{uuid.uuid4().hex}.part")
    try:
        with partial.open("wb") as stream:
            yield stream
        partial.replace(file)
    finally:
        partial.unlink(missing_ok=True)


def write_json(file: Path, data: object) -> None:
    text = (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode(errors="replace")
    if file.exists() and not file.is_file():  # a device or a pipe must not be replaced
        file.write_bytes(text)
        return
    with replacing(file.resolve()) as stream:
        stream.write(text)


def read_cache(file: Path) -> dict[str, str]:
    """Empty if it is lost or damaged."""
    try:
        return {str(key): str(value) for key, value in json.loads(file.read_bytes()).items()}
    except (OSError, ValueError, AttributeError):
        return {}
