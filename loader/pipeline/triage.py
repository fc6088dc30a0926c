"""What to look at first: findings by the values at stake, and marking those that have been checked."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.mapping.checked import Marks, add_marks, remove_marks
from loader.mapping.corrections.files import name_for
from loader.mapping.corrections.model import Checked
from loader.project import Project
from loader.records.finding import Finding
from loader.text import tidy
from loader.writer.history.names import find_report
from loader.writer.load.findings import current_findings
from loader.writer.load.runs import ReportStatus, report_statuses
from loader.writer.schema.migrate import open_database
from loader.yamlfile import did_you_mean

_FILE = "checked.yaml"  # in corrections/


class Triage(NamedTuple):
    """One report. Its findings come with the most values at stake first."""

    status: ReportStatus
    open: list[Finding]
    checked: list[tuple[Finding, Checked]]

    @property
    def stake(self) -> int:
        return sum(finding.stake for finding in self.open)


def triage(project: Project, connection: Connection) -> list[Triage]:
    """The reports that failed, and then those with the most values at stake."""
    marks, by_load, reports = Marks(project.correction_files()), current_findings(connection), []
    for status in report_statuses(connection):
        found = ranked(by_load.get(status.load_id or 0, []))
        pairs = [(finding, marks.of(status.report, status.file, finding)) for finding in found]
        reports.append(Triage(status, [f for f, m in pairs if not m], [(f, m) for f, m in pairs if m]))
    return sorted(reports, key=lambda each: (each.status.status != "failed", -each.stake))


def read_triage(project: Project) -> list[Triage]:
    with open_database(project.db) as database, database.transaction("snapshot") as connection:
        return triage(project, connection)


def ranked(findings: Iterable[Finding]) -> list[Finding]:
    """Equals stay in the document's order."""
    return sorted(findings, key=lambda finding: (finding.severity == "info", -finding.stake))


def named(reports: Sequence[Triage], text: str) -> Triage:
    report = find_report({each.status.report: each.status.file for each in reports}, text)
    return next(each for each in reports if each.status.report == report)


def mark_checked(project: Project, report: str, wanted: Sequence[str], reason: str = "") -> list[Finding]:
    """Marks findings as checked, and returns those newly marked.

    Each wanted text is a finding's id, a kind, a place or `PLACE!CELL`.
    """
    own = named(reports := read_triage(project), report)
    chosen = _chosen(own, wanted)
    fresh = [finding for finding in own.open if finding in chosen]
    name = name_for(own.status.report, {each.status.report: each.status.file for each in reports})
    add_marks(project.root / "corrections" / _FILE, name, fresh, reason)
    return fresh


def unmark_checked(project: Project, report: str, wanted: Sequence[str]) -> list[Finding]:
    """Gives the findings that are open again."""
    own = named(read_triage(project), report)
    chosen = _chosen(own, wanted)
    marked = [(finding, mark) for finding, mark in own.checked if finding in chosen]
    remove_marks(project.correction_files(), {mark for _, mark in marked})
    return [finding for finding, _ in marked]


def _chosen(own: Triage, wanted: Sequence[str]) -> set[Finding]:
    every = [*own.open, *(finding for finding, _ in own.checked)]
    names = {f: {f.id, f.kind, tidy(f.place), tidy(f.address)} - {""} for f in every}
    known = {name for each in names.values() for name in each}
    for text in map(tidy, wanted):
        if text not in known:
            remedy = did_you_mean(text, {f.kind for f in every}) or "`statload status REPORT` lists them"
            raise ConfigError(f"{own.status.report} has no finding '{text}'", remedy)
    return {finding for finding, own_names in names.items() if own_names.intersection(map(tidy, wanted))}
