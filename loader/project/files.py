"""The JSON files that a project keeps beside its config."""

import json
from pathlib import Path

from loader.saving import save


def write_json(file: Path, data: object) -> None:
    save(file, (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode(errors="replace"))


def read_cache(file: Path) -> dict[str, str]:
    """The cache's entries, or none if it is lost or damaged."""
    try:
        return {str(key): str(value) for key, value in json.loads(file.read_bytes()).items()}
    except (OSError, ValueError, AttributeError):
        return {}
