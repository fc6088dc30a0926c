"""What decides whether a report must be read again."""

from functools import cache
from hashlib import file_digest, sha256
from pathlib import Path

from loader.errors import DocumentError
from loader.pipeline.documents import unreadable

_PACKAGE = Path(__file__).resolve().parents[1]
_NOT_EXTRACTION = frozenset({"_data", "cli", "export"})


def source_digest(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise unreadable(error) from None


def check_unchanged(path: Path, digest: str) -> None:
    if source_digest(path) != digest:
        raise DocumentError("the file changed while it was being read", "load it again")


def fingerprint(source: str, rules: str, territory: str | None) -> str:
    return sha256("\n".join((source, rules, territory or "", extraction_version())).encode()).hexdigest()


@cache
def extraction_version() -> str:
    """A digest of the code itself, so that nobody has to remember to raise a number."""
    digest = sha256()
    for file in sorted(_PACKAGE.rglob("*.py")):
        if file.relative_to(_PACKAGE).parts[0] not in _NOT_EXTRACTION:
            digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
