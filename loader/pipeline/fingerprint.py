"""What decides whether a report must be read again."""

import json
import shutil
from collections.abc import Iterable
from functools import cache
from hashlib import file_digest, sha256
from pathlib import Path

from loader.errors import DocumentError
from loader.project.documents import unreadable
from loader.resources import has_ocr_packages, shipped_packs, shipped_weights
from loader.yamlfile import read_data

_PACKAGE = Path(__file__).resolve().parents[1]
_NOT_EXTRACTION = frozenset({"_data", "cli", "export", "limits.py", "project", "review"})


def source_digest(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise unreadable(error) from None


def check_unchanged(path: Path, digest: str) -> None:
    if source_digest(path) != digest:
        raise DocumentError("the file changed while it was being read", "load it again")


def awaits_ocr(path: Path) -> bool:
    """A PDF that was loaded without its scanned pages is read again once they can be recognised."""
    if shutil.which("tesseract") and has_ocr_packages():
        return False
    try:
        with path.open("rb") as file:
            return b"%PDF-" in file.read(1024)
    except OSError as error:
        raise unreadable(error) from None


def fingerprint(*parts: object) -> str:
    return sha256(json.dumps([*parts, extraction_version()], default=str).encode()).hexdigest()


def packs_digest(files: Iterable[Path]) -> str:
    """A digest of what the user's packs say, not of how they are typed. It compiles nothing."""
    return sha256(json.dumps([data for file in files if (data := read_data(file))]).encode()).hexdigest()


@cache
def extraction_version() -> str:
    """A digest of the code and the shipped packs, so that nobody has to remember to raise a number."""
    digest = sha256()
    code = [
        f for f in sorted(_PACKAGE.rglob("*.py")) if f.relative_to(_PACKAGE).parts[0] not in _NOT_EXTRACTION
    ]
    for file in [*code, *shipped_packs(), shipped_weights()]:
        digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
