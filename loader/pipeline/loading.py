"""Loading documents: workers read them while this process writes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from loader.errors import DocumentError, StatloadError
from loader.normaliser import Context
from loader.pipeline.documents import Document, absolute, find_documents
from loader.pipeline.fingerprint import fingerprint, source_digest
from loader.pipeline.results import Listener, LoadResult, ReportResult
from loader.pipeline.stages import Task, read_batch
from loader.pipeline.workers import in_workers, job_count, unexpected
from loader.rules import Rules
from loader.writer.batch import Batch, Origin
from loader.writer.store import Store, open_store


@dataclass(frozen=True, slots=True)
class Loader:
    rules: Rules
    context: Context
    jobs: int | None = None
    force: bool = False

    def load(self, paths: Sequence[Path], db: str, listener: Listener) -> LoadResult:
        jobs = job_count(self.jobs)
        with open_store(db) as store:
            documents, results = find_documents(paths, exclude=[absolute(file) for file in store.files])
            listener.begin(len(documents) + len(results))
            for result in results:
                listener.done(result)
            for result in self._load_all(store, documents, jobs):
                listener.done(result)
                results.append(result)
            if any(result.status == "loaded" for result in results):
                store.refresh_statistics()
        return LoadResult(tuple(sorted(results, key=lambda result: result.file)))

    def _load_all(self, store: Store, documents: list[Document], jobs: int) -> Iterator[ReportResult]:
        current = store.fingerprints()
        tasks: dict[Task, Document] = {}
        # The largest first, or one of them would run alone at the end.
        for document in sorted(documents, key=lambda document: -document.size):
            if document.name in current:
                document = document._replace(expected=True)
            try:
                origin = self._origin(document)
            except DocumentError as error:
                yield document.refused(error)
                continue
            if current.get(origin.report) == origin.fingerprint and not self.force:
                yield ReportResult(file=document.name, status="unchanged")
            else:
                tasks[Task(document.path, origin, self.context)] = document
        if tasks:
            store.save_territories(self.rules.territories.all())
        with closing(in_workers(partial(read_batch, self.rules), list(tasks), jobs)) as batches:
            for task, batch in batches:
                document = tasks[task]
                yield _write(store, document, batch) if isinstance(batch, Batch) else document.refused(batch)

    def _origin(self, document: Document) -> Origin:
        source = source_digest(document.path)
        territory = self.context.territory.code if self.context.territory else None
        mark = fingerprint(source, self.rules.fingerprint, territory)
        return Origin(document.name, document.name, source, mark, territory)


def _write(store: Store, document: Document, batch: Batch) -> ReportResult:
    try:
        store.write(batch)
    except StatloadError:
        raise
    except Exception as error:
        return document._replace(expected=True).refused(unexpected(error))
    return ReportResult(
        file=document.name,
        status="loaded",
        tables=len(batch.tables),
        stored=batch.stored,
        ignored=batch.ignored.total(),
        unread=batch.unread,
        findings=dict(Counter(finding.kind for finding in batch.findings)),
    )
