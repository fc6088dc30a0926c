"""The very bytes that a report was loaded from. Nothing is fetched: a download is taken from its cache."""

import os
import shutil
import weakref
from functools import lru_cache
from pathlib import Path
from tempfile import mkdtemp

from loader.errors import DocumentError
from loader.limits import LIFTED
from loader.pipeline.fingerprint import source_digest
from loader.project import Project
from loader.project.archives import Tally, is_archive, unpack
from loader.project.documents import Document
from loader.project.downloads import cached_file
from loader.project.sources import Finder
from loader.writer.queries.reports import Loaded


class SourceChanged(DocumentError):
    """The file is there, but is not the one that was loaded."""


class SourceGone(DocumentError):
    """The file is not where it was loaded from, nor where the project now has it."""


class Original:
    """A private copy, which nobody can change under a reader. It lasts as long as this object."""

    def __init__(self, document: Document) -> None:
        folder = mkdtemp(prefix="statload-")
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        self.path = Path(shutil.copyfile(document.path, Path(folder, "source")))
        self.digest = source_digest(self.path)


def original_of(project: Project, report: str, load: Loaded) -> Original:
    changed = False
    for find in (_as_recorded, _as_configured):
        if found := find(project, report, load):
            if found.digest == load.source_sha256:
                return found
            changed = True
    if changed:
        raise SourceChanged("the source has changed since it was loaded", "load it again", load.file)
    raise SourceGone("the source is no longer there", "put it back", load.file)


def _as_recorded(project: Project, report: str, load: Loaded) -> Original | None:
    if "://" in load.file:
        url = load.options.get("source", load.file)
        return _copy(cached_file(project.state / "downloads", url), url, load.file)
    file = Path(load.file)
    outer = next((path for path in (file, *file.parents) if os.path.isfile(path)), None)  # noqa: PTH113
    return _copy(outer, outer.as_posix(), load.file) if outer else None


def _as_configured(project: Project, report: str, load: Loaded) -> Original | None:
    """A project's folder may have moved since the load."""
    scratch = Path(mkdtemp(prefix="statload-"))
    try:
        local = [number for number, source in enumerate(project.config.sources) if source.path]
        items = (each.item for each in Finder(project, scratch).configured(only=local) if each.id == report)
        return next((Original(item) for item in items if isinstance(item, Document)), None)
    except OSError:
        return None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _copy(outer: Path, name: str, file: str) -> Original | None:
    try:
        stat = outer.stat()
        return _copied(outer, name, file, (stat.st_mtime_ns, stat.st_ctime_ns, stat.st_size))
    except (OSError, DocumentError):
        return None


@lru_cache(maxsize=8)
def _copied(outer: Path, name: str, file: str, _stamp: tuple[int, ...]) -> Original | None:
    """`file` is `name`, or goes on from it into archives."""
    scratch = Path(mkdtemp(prefix="statload-"))
    try:
        found = _member(Document(outer, 0, True, name), file, scratch)
        return found and Original(found)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _member(document: Document, file: str, scratch: Path) -> Document | None:
    if document.name == file:
        return document
    if not is_archive(document):
        return None
    tally = Tally(LIFTED, document.size)
    members = unpack(document, scratch, tally, lambda name: f"{file}/".startswith(f"{document.name}/{name}/"))
    copies = [member for _, member in members if isinstance(member, Document)]
    return next(filter(None, (_member(copy, file, scratch) for copy in copies)), None)
