"""From the config's sources, or from paths, to reports: each a document with its id and its settings."""

import glob
import os
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property
from itertools import takewhile
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING

from loader.errors import ConfigError, DocumentError
from loader.project.archives import Tally, is_archive, unpack
from loader.project.config import Source, with_variables
from loader.project.documents import Document, absolute, find_documents, native, path_name
from loader.project.folder import Project
from loader.project.naming import location, report_id
from loader.project.settling import still_changing
from loader.results import ReportResult

if TYPE_CHECKING:
    import ssl

_WILDCARD = re.compile(r"[*?\[]")
STILL_COPYING = "it is still being written; the next run will take it"


@dataclass(frozen=True, slots=True)
class Report:
    item: Document | ReportResult  # a result when there is nothing to read
    source: Source
    number: int | None  # the source's place in the config
    label: str  # its path from the project's folder, or its URL
    inner: str = ""  # its path within a folder, glob or archive
    kept_id: str | None = None  # the one that it had before its file moved

    @property
    def id(self) -> str:
        return self.kept_id or report_id(self.source.id, self.label, self.inner)

    @property
    def file(self) -> str:
        return self.item.name if isinstance(self.item, Document) else self.item.file


@dataclass
class Finder:
    project: Project
    scratch: Path  # for archive members
    exclude: Collection[Path] = ()

    def configured(self, settle: float = 0, only: Collection[int] | None = None) -> list[Report]:
        """The reports of the config's sources, or of those with these numbers."""
        reports = [report for report in self._local().values() if only is None or report.number in only]
        changing = still_changing((r.item.path for r in reports if isinstance(r.item, Document)), settle)
        for index, report in enumerate(reports):
            if isinstance(report.item, Document) and report.item.path in changing:
                waiting = ReportResult(file=report.file, status="waiting", message=STILL_COPYING)
                reports[index] = replace(report, item=waiting)
        for number, source in enumerate(self.project.config.sources):
            if source.url and (only is None or number in only):
                reports.append(Report(self._download(source), source, number, location(source)))
        return self._opened(reports)

    def named(self, paths: Sequence[Path]) -> list[Report]:
        """A file that a source covers is that source's report."""
        claimed = self._local()
        return self._opened([self._report(item, file, claimed) for item, file in _find(paths, self.exclude)])

    def covering(self, documents: Iterable[Document]) -> Iterator[Report]:
        """Yields each document as the report of the source that covers it, if one does.

        No archive is opened.
        """
        claimed = self._local()
        for document in documents:
            yield self._report(document, document.name, claimed)

    def _report(self, item: Document | ReportResult, file: str, claimed: dict[str, Report]) -> Report:
        own = claimed.get(file) or Report(item, Source.model_construct(), None, self._label(file))
        return replace(own, item=item)

    def _local(self) -> dict[str, Report]:
        """By file. A source that names the file itself wins over one that holds it; otherwise the first."""
        reports: dict[str, Report] = {}
        for number, source in enumerate(self.project.config.sources):
            for report in self._listed(source, number, source.path) if source.path else ():
                if report.file not in reports or (reports[report.file].inner and not report.inner):
                    reports[report.file] = report
        return reports

    def _listed(self, source: Source, number: int, text: str) -> Iterator[Report]:
        base, paths = self._matches(text)
        folder = absolute(self.project.path(base))
        real = path_name(folder)
        label = self._label(real) if base.is_absolute() or text.startswith("~") else _tidy(base)
        if not os.path.isdir(folder):  # noqa: PTH112
            yield Report(_find([self.project.path(base)], ())[0][0], source, number, label)
            return
        found = _find(paths, self.exclude, named=False)
        if not found:
            nothing = ReportResult(
                file=path_name(self.project.path(text)), status="skipped", message="no files"
            )
            yield Report(nothing, source, number, text, text)
        for item, file in found:
            inner = _tidy(Path(os.path.relpath(file, real)))
            if not _excluded(source, inner):
                yield Report(item, source, number, _tidy(Path(label, inner)), inner)

    def _matches(self, text: str) -> tuple[Path, list[Path]]:
        """The part before any wildcard, and the paths that the text stands for."""
        path = self.project.path(text)
        if os.path.lexists(path) or not _WILDCARD.search(text):
            return Path(text), [path]
        parts = Path(text).parts
        fixed = list(takewhile(lambda part: not _WILDCARD.search(part), parts))
        folder, pattern = self.project.path(Path(*fixed)), "/".join(parts[len(fixed) :])
        found = glob.glob(native(pattern), root_dir=folder, recursive=True)  # noqa: PTH207 (it spares hidden folders)
        return Path(*fixed), [folder / name for name in found]

    def _label(self, file: str) -> str:
        """Without a config there is no folder that a path could safely be relative to."""
        return file.removeprefix(f"{path_name(self.project.root)}/") if self.project.file else file

    def _download(self, source: Source) -> Document | ReportResult:
        from loader.project.downloads import download

        name, config = location(source), self.project.config
        try:
            url = with_variables(source.url or "")
        except ConfigError as error:
            return ReportResult(file=name, status="failed", message=str(error))
        try:
            file = download(
                url, name, self.project.state / "downloads", config.http, self._tls, config.limits
            )
        except DocumentError as error:
            return ReportResult(file=name, status="failed", message=str(error))
        return Document(file, file.stat().st_size, True, name)

    @cached_property
    def _tls(self) -> "ssl.SSLContext":
        from loader.project.downloads import trust

        bundle = self.project.config.http.ca_bundle
        try:
            return trust(self.project.path(bundle) if bundle else None)
        except ConfigError as error:
            raise self.project.error_at(["http", "ca_bundle"], error) from None

    def _opened(self, reports: Iterable[Report]) -> list[Report]:
        return _without_namesakes([member for report in reports for member in self._members(report)])

    def _members(self, report: Report, tally: Tally | None = None, depth: int = 1) -> list[Report]:
        """The report itself, unless it is an archive."""
        item = report.item
        if not isinstance(item, Document) or not is_archive(item):
            return [report]
        prefix = f"{report.inner}/" if report.inner else ""
        tally = tally or Tally(self.project.config.limits, item.size)
        try:
            tally.limits.check("nesting", depth)
            members = list(
                unpack(item, self.scratch, tally, lambda name: not _excluded(report.source, prefix + name))
            )
        except DocumentError as error:
            return [replace(report, item=item._replace(expected=True).refused(error))]
        if item.expected and not any(isinstance(m, Document) or m.status == "failed" for _, m in members):
            return [replace(report, item=item.refused(DocumentError("the archive holds no documents")))]
        inside = (replace(report, item=m, label=f"{report.label}/{n}", inner=prefix + n) for n, m in members)
        return [found for member in inside for found in self._members(member, tally, depth + 1)]


def _find(
    paths: Sequence[Path], exclude: Collection[Path], named: bool = True
) -> list[tuple[Document | ReportResult, str]]:
    documents, refusals = find_documents(paths, exclude, named)
    return [*((each, each.name) for each in documents), *((each, each.file) for each in refusals)]


def _tidy(path: Path) -> str:
    return path_name(Path(os.path.normpath(path)))


def _excluded(source: Source, inner: str) -> bool:
    """A pattern may match the whole path, a folder on it, or one name in it."""
    path = PurePosixPath(inner)
    names = [inner, *map(str, path.parents[:-1]), *path.parts]
    return any(fnmatchcase(name, pattern.rstrip("/")) for pattern in source.exclude for name in names)


def _without_namesakes(reports: list[Report]) -> list[Report]:
    """Two files under one id would replace each other's values on every run. A stray file gives way."""
    ranks = Counter((r.id, r.item.expected) for r in reports if isinstance(r.item, Document))
    checked = []
    for report in reports:
        item = report.item
        if (
            isinstance(item, Document)
            and ranks[report.id, True] + (not item.expected) * ranks[report.id, False] > 1
        ):
            error = DocumentError(
                f"another file has the id '{report.id}' too", "put {path} in the source's id"
            )
            report = replace(report, item=item.refused(error))
        checked.append(report)
    return checked
