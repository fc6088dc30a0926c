"""Finding the documents among files and folders."""

import os
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from loader.errors import DocumentError
from loader.results import ReportResult

# Any file is tried, since content decides the format. With these names, being unreadable is a failure.
DOCUMENT_SUFFIXES = frozenset(
    {
        ".xls",
        ".xlsx",
        ".xlsm",
        ".xlsb",
        ".ods",
        ".doc",
        ".docx",
        ".docm",
        ".rtf",
        ".odt",
        ".htm",
        ".html",
        ".csv",
        ".tsv",
        ".pdf",
        ".emf",
        ".emz",
    }
)
_LOCK_PREFIXES = ("~$", ".~lock.")


class NeedsOcr(DocumentError):
    """A scan that cannot be recognised here. Whatever its name, it is no stray file."""


class Document(NamedTuple):
    path: Path
    size: int
    expected: bool  # named by the user or named like a document, rather than a stray file in a folder
    copy_of: str = ""  # the URL or archive member, when `path` is only a local copy

    @property
    def name(self) -> str:
        return self.copy_of or path_name(self.path)

    def refused(self, error: DocumentError) -> ReportResult:
        cause = DocumentError(error.cause, error.remedy, place=error.place, cell=error.cell)
        failed = self.expected or isinstance(error, NeedsOcr)
        return ReportResult(file=self.name, status="failed" if failed else "skipped", message=str(cause))


def path_name(path: Path) -> str:
    """The same text whatever the locale, even for a name that is not UTF-8."""
    return os.fsencode(native(path.as_posix())).decode(errors="backslashreplace")


def native(path: str | Path) -> str:
    """The path as the system takes it.

    Letters that the locale lacks, as C lacks Cyrillic, are UTF-8 on disk.
    """
    try:
        os.fsencode(path)
    except UnicodeEncodeError:
        return os.fsdecode(str(path).encode(errors="surrogateescape"))
    return str(path)


def expanded(path: str | Path) -> Path:
    """A path as a person typed it, with `~` for a home folder."""
    return Path(os.path.expanduser(native(path)))  # noqa: PTH111 (`Path.expanduser` raises on "~$book.xlsx")


def absolute(path: Path) -> Path:
    """The path that names it from any working folder.

    A link to a file keeps its own name: it may be repointed.
    """
    path = expanded(path)
    if os.path.isdir(path):  # noqa: PTH112 (`Path.is_dir` raises when permission is denied)
        return Path(os.path.realpath(path))
    return Path(os.path.realpath(path.parent), path.name)


def find_documents(
    paths: Iterable[Path], exclude: Collection[Path] = (), named: bool = True
) -> tuple[list[Document], list[ReportResult]]:
    """The files to read, each once, and the results of those that need no reading.

    Paths that are not `named`, such as a glob's matches, may be stray files and empty folders.
    """
    found: dict[Path, Document | ReportResult] = {}
    for path in map(absolute, paths):
        if not os.path.isdir(path):  # noqa: PTH112
            if named or path not in exclude:
                found[path] = _examine(path, named)
            continue
        inside = {file: _examine(file, named=False) for file in _walk(path) if file not in exclude}
        if named and not any(isinstance(e, Document) or e.status == "failed" for e in inside.values()):
            cause = "the folder holds no documents"
            inside[path] = ReportResult(file=path_name(path), status="failed", message=cause)
        found = inside | found
    entries = [found[path] for path in sorted(found)]
    return (
        [entry for entry in entries if isinstance(entry, Document)],
        [entry for entry in entries if isinstance(entry, ReportResult)],
    )


def _walk(root: Path) -> Iterator[Path]:
    """Files, and the folders that cannot be listed. Hidden folders are left alone."""
    errors: list[OSError] = []
    seen = {root}
    for name, subfolders, files in os.walk(root, onerror=errors.append, followlinks=True):
        folder = Path(name).resolve()
        visible = {(folder / sub).resolve(): sub for sub in sorted(subfolders) if not sub.startswith(".")}
        subfolders[:] = [sub for target, sub in visible.items() if target not in seen]
        seen.update(visible)
        yield from (folder / file for file in files)
    yield from (Path(error.filename) for error in errors)


def _examine(path: Path, named: bool) -> Document | ReportResult:
    if reason := stray(path.name, named):
        return Document(path, 0, named).refused(reason)
    document = Document(path, 0, named or path.suffix.lower() in DOCUMENT_SUFFIXES)
    try:
        size = path.stat().st_size
        if path.is_dir():
            return Document(path, 0, True).refused(DocumentError("the folder cannot be listed"))
    except OSError as error:
        return document.refused(unreadable(error))
    if not path.is_file():
        return document.refused(DocumentError("not a regular file"))
    return document._replace(size=size)


def stray(name: str, named: bool = False) -> DocumentError | None:
    """Why a file of this name is not worth opening."""
    if name.startswith(_LOCK_PREFIXES):
        return DocumentError("an Office lock file, not a document")
    return DocumentError("a hidden file") if name.startswith(".") and not named else None


def unreadable(error: OSError) -> DocumentError:
    return DocumentError(f"cannot be read: {(error.strerror or str(error)).lower()}")
