"""Deciding which reports must be read. Until one must, no rule is compiled and no reader imported."""

import json
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from loader.errors import ConfigError
from loader.pipeline.documents import Document
from loader.pipeline.fingerprint import fingerprint, packs_digest, source_digest
from loader.project import Project
from loader.project.naming import location
from loader.project.sources import Report
from loader.writer.batch import Origin
from loader.writer.runs import CurrentLoad

if TYPE_CHECKING:
    from loader.mapping.corrections import Corrections
    from loader.normaliser import Context
    from loader.pipeline.stages import Task


class Inputs(NamedTuple):
    source_sha256: str
    digest: str  # of all that a load depends on but its territory, whose code takes the rules to tell


class Job(NamedTuple):
    report: Report
    document: Document
    inputs: Inputs
    task: "Task"


class Planner:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._digests: dict[tuple[Path, ...], str] = {}

    @cached_property
    def corrections(self) -> "Corrections | None":
        if not (files := self._project.correction_files()):
            return None
        from loader.mapping.corrections import load_corrections

        return load_corrections(files)

    def inputs(self, report: Report, document: Document) -> Inputs:
        source, digest = report.source, source_digest(document.path)
        fixes = self.corrections.for_report(report.id, document.name).fingerprint if self.corrections else ""
        return Inputs(
            digest, fingerprint(digest, self._packs_digest(report), fixes, source.period, source.edition)
        )

    def origin(self, report: Report, inputs: Inputs, current: CurrentLoad | None) -> Origin:
        source, territory = report.source, self._territory(report, inputs, current)
        options = source.model_dump(mode="json", include={"territory", "period", "edition", "rules"})
        options["source"] = None if report.number is None else location(source)
        recorded = json.dumps({key: value for key, value in options.items() if value})
        mark = fingerprint(inputs.digest, territory)
        return Origin(report.id, report.file, inputs.source_sha256, mark, territory, recorded)

    def task(self, report: Report, document: Document, origin: Origin) -> "Task":
        from loader.mapping.corrections import Corrections
        from loader.pipeline.stages import Task

        fixes = (self.corrections or Corrections()).for_report(report.id, document.name)
        context, label = self._context(report), f"{report.label} {report.id}"
        return Task(document.path, origin, context, self._packs(report), fixes, report.source.edition, label)

    def _territory(self, report: Report, inputs: Inputs, current: CurrentLoad | None) -> str | None:
        """The same words under the same rules still name the territory that they named before."""
        if (words := report.source.territory) is None:
            return None
        if (
            current
            and current.options.get("territory") == words
            and current.fingerprint == fingerprint(inputs.digest, current.territory)
        ):
            return current.territory
        own = self._context(report).territory
        return own.code if own else None

    def _packs(self, report: Report) -> tuple[Path, ...]:
        return tuple(map(self._project.path, report.source.rules))

    def _packs_digest(self, report: Report) -> str:
        if (packs := self._packs(report)) not in self._digests:
            self._digests[packs] = packs_digest(self._project.pack_files(packs))
        return self._digests[packs]

    def _context(self, report: Report) -> "Context":
        from loader.pipeline.settings import read_period, report_context

        rules, source, key = self._project.rules(self._packs(report)), report.source, "territory"
        try:
            context, key = report_context(rules, source.territory), "period"
            return replace(context, period=read_period(rules, source.period) if source.period else None)
        except ConfigError as error:
            sources = self._project.config.sources
            if report.number is None or getattr(sources[report.number], key) != getattr(source, key):
                raise  # it came from a flag
            raise self._project.error_at(["sources", report.number, key], error) from None
