"""Deciding which reports must be read. Until one must, no rule is compiled and no reader imported."""

import json
import os
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from loader.errors import ConfigError
from loader.pipeline.fingerprint import awaits_ocr, fingerprint, packs_digest, source_digest
from loader.project import Project
from loader.project.config import with_variables
from loader.project.documents import Document
from loader.project.naming import location
from loader.project.sources import Report
from loader.writer.load.batch import Origin
from loader.writer.load.runs import CurrentLoad

if TYPE_CHECKING:
    from loader.extractors import ReadingOptions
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
    def __init__(self, project: Project, password: str | None = None) -> None:
        self._project, self._password = project, password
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
        # The password is no part of it: it decides whether a file opens, and not what the file says.
        layout = _changed(source.layout)
        packs = self._packs_digest(report)
        said = source.period, source.edition, layout, source.language
        return Inputs(digest, fingerprint(digest, packs, fixes, *said, awaits_ocr(document.path)))

    def origin(self, report: Report, inputs: Inputs, current: CurrentLoad | None) -> Origin:
        source, territory = report.source, self._territory(report, inputs, current)
        options = source.model_dump(
            mode="json", include={"territory", "period", "edition", "rules", "language"}
        )
        options["layout"] = _changed(source.layout)
        options["source"] = None if report.number is None else location(source)
        recorded = json.dumps({key: value for key, value in options.items() if value})
        mark = fingerprint(inputs.digest, territory)
        return Origin(report.id, report.file, inputs.source_sha256, mark, territory, recorded)

    def task(self, report: Report, document: Document, origin: Origin) -> "Task":
        from loader.mapping.corrections import Corrections
        from loader.pipeline.stages import Task

        fixes = (self.corrections or Corrections()).for_report(report.id, document.name)
        context, label = self._context(report), f"{report.label} {report.id}"
        packs, edition = self._packs(report), report.source.edition
        return Task(document.path, origin, context, packs, fixes, edition, label, self.options(report))

    def options(self, report: Report) -> "ReadingOptions":
        """The password given, then the source's, then STATLOAD_PASSWORD."""
        from loader.extractors import ReadingOptions
        from loader.layout import Settings

        password, source = self._password, report.source
        if not password and source.password:
            try:
                password = with_variables(source.password)
            except ConfigError as error:
                raise self._project.error_at(["sources", report.number or 0, "password"], error) from None
        password = password or os.environ.get("STATLOAD_PASSWORD")
        layout = Settings.model_validate(source.layout)
        return ReadingOptions(password, layout, limits=self._project.config.limits, language=source.language)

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
            context, key = report_context(rules, source.territory), "language"
            if source.language is not None:
                rules = rules.in_language(rules.named(source.language)).for_user()
            key = "period"
            return replace(context, period=read_period(rules, source.period) if source.period else None)
        except ConfigError as error:
            sources = self._project.config.sources
            if report.number is None or getattr(sources[report.number], key) != getattr(source, key):
                raise  # it came from a flag
            raise self._project.error_at(["sources", report.number, key], error) from None


def _changed(layout: dict[str, Any]) -> dict[str, Any]:
    """The tolerances that differ from the defaults, however they are typed."""
    if not layout:
        return {}
    from loader.layout import Settings

    return Settings.model_validate(layout).model_dump(mode="json", exclude_defaults=True)
