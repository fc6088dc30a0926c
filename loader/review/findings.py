"""The findings of one place of a report: those of today's reading, and those that its load stored."""

from typing import NamedTuple

from sqlalchemy import Connection

from loader.mapping.checked import Marks
from loader.pipeline.triage import ranked
from loader.project import Project
from loader.records.finding import Finding
from loader.review.reading import Place
from loader.writer.load.findings import load_findings
from loader.writer.queries.reports import current_load


class PlaceFindings(NamedTuple):
    open: list[Finding]  # the most values at stake first
    checked: list[Finding]
    stored: list[Finding]  # only these can be marked as checked


def findings_at(project: Project, connection: Connection, report: str, place: Place) -> PlaceFindings:
    """Checks run on a load alone, so their findings come from the database."""
    load = current_load(connection, report)
    if load is None:
        return PlaceFindings(ranked(place.findings), [], [])
    stored = load_findings(connection, load.id, place.name)
    known = {(each.kind, each.cell, each.message) for each in stored}
    fresh = [each for each in place.findings if (each.kind, each.cell, each.message) not in known]
    unchecked = Marks(project.correction_files()).unchecked(report, load.file, stored)
    return PlaceFindings(
        ranked([*unchecked, *fresh]), [each for each in stored if each not in unchecked], stored
    )
