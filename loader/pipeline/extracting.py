"""Extracting documents to text formats, with no database."""

import os
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path

from loader.errors import ConfigError, DocumentError
from loader.export import relation_to_csv, relation_to_fni, tables_to_json, tables_to_xml
from loader.extractors import ReadingOptions
from loader.mapping import Mapping
from loader.mapping.aliases import Scope
from loader.mapping.binder import Binder
from loader.normaliser import Context
from loader.pipeline.languages import for_scans
from loader.pipeline.planning import Planner
from loader.pipeline.stages import read_document, relate
from loader.project import Project
from loader.project.documents import Document, find_documents
from loader.project.sources import Finder
from loader.records.relation import Relation
from loader.results import Listener
from loader.rules import Rules
from loader.saving import save, unwritable
from loader.workers import in_workers, job_count, jobs_each

Job = tuple[Document, ReadingOptions, str]  # with its report's id
Outputs = dict[str, str]  # a file name's ending, and the file's text


@dataclass(frozen=True, slots=True)
class Extractor:
    rules: Rules
    context: Context
    format: str
    jobs: int | None = None
    password: str | None = field(default=None, repr=False)
    language: str | None = None
    mapping: Mapping | None = None  # gives the FNI files their codes

    def render(self, job: Job) -> Outputs:
        document, options, report = job
        with options.limits.memory():
            return self._outputs(document, options, report)

    def _outputs(self, document: Document, options: ReadingOptions, report: str) -> Outputs:
        reading = read_document(document.path, self.rules, options)
        if self.format in ("json", "xml"):
            to_text = tables_to_json if self.format == "json" else tables_to_xml
            return {f".{self.format}": to_text(reading.tables)}
        outputs: Outputs = {}
        binder = Binder(self.mapping) if self.mapping else None
        scope = Scope(report, self.context.territory.code if self.context.territory else None)
        for number, relation in enumerate(relate(reading, self.rules, self.context), 1):
            if self.format == "csv":
                outputs[f".{number:03}.csv"] = relation_to_csv(relation)
            outputs[f".{number:03}.fni"] = relation_to_fni(
                _mapped(relation, binder, scope) if binder else relation
            )
        return outputs

    def extract(
        self, project: Project, paths: Sequence[Path], out: Path | Callable[[str], None], listener: Listener
    ) -> None:
        """Into a folder, or text by text to a function. The listener hears of the files left out."""
        documents, refusals = find_documents(paths)
        for refusal in refusals:
            listener.done(refusal)
        stems, count = output_stems(documents), job_count(self.jobs)
        page_jobs = jobs_each(count, [document.size for document in documents])
        options = reading_options(project, documents, self.password, self.rules, self.language)
        reports = zip(documents, Finder(project, project.state).covering(documents), strict=True)
        jobs = [(each, replace(options[each], jobs=page_jobs), report.id) for each, report in reports]
        ordered = not isinstance(out, Path)
        rendered = in_workers(self.render, jobs, count, ordered, project.config.limits.seconds)
        with closing(rendered):
            for (document, *_), outputs in rendered:
                if isinstance(outputs, DocumentError):
                    listener.done(document.refused(outputs))
                    continue
                for ending, text in outputs.items():
                    if isinstance(out, Path):
                        save_output(out / f"{stems[document]}{ending}", text.encode(errors="replace"))
                    elif ending.endswith(self.format):
                        out(text)


def _mapped(relation: Relation, binder: Binder, scope: Scope) -> Relation:
    """With the codes that a load would give. Units and paths stay as printed, like the CSV's numbers."""
    try:
        leaves = (leaf._replace(code=binder.bind(leaf, scope).indicator.code) for leaf in relation.leaves)
        return replace(relation, leaves=tuple(leaves))
    except ConfigError as error:
        raise DocumentError(f"{error.cause} ({error.file}, {error.place})", error.remedy) from None


def reading_options(
    project: Project,
    documents: Sequence[Document],
    password: str | None,
    rules: Rules,
    language: str | None = None,
) -> dict[Document, ReadingOptions]:
    """The options that a load would read each with: its source's settings and its corrected areas."""
    planner, options = Planner(project, password), {}
    for document, report in zip(documents, Finder(project, project.state).covering(documents), strict=True):
        areas = planner.corrections.for_report(report.id, document.name).areas if planner.corrections else ()
        own = planner.options(report)
        own = replace(own, areas=tuple(areas), language=own.language if language is None else language)
        options[document] = for_scans(rules, own)
    return options


def output_stems(documents: Sequence[Document]) -> dict[Document, str]:
    """The stem alone where it is unique. Namesakes add their folders, then their extensions."""
    stems: dict[Document, str] = {}
    namesakes: dict[tuple[str, bool], list[Document]] = {}
    for document in documents:  # a stray file, such as an earlier output, renames no document
        namesakes.setdefault((document.path.stem.casefold(), document.expected), []).append(document)
    taken: set[str] = set()
    for group in sorted(namesakes.values(), key=lambda group: not group[0].expected):
        root = os.path.commonpath([document.path.parent for document in group])
        in_folder = Counter(document.path.parent for document in group)
        for document in group:
            relative = document.path.relative_to(root)
            stem = str(relative if in_folder[document.path.parent] > 1 else relative.with_suffix(""))
            while stem.casefold() in taken:
                stem += "_"
            taken.add(stem.casefold())
            stems[document] = stem
    return stems


def save_output(file: Path, content: bytes) -> None:
    try:
        save(file, content)
    except OSError as error:
        raise unwritable(file, error, "check --out") from None
