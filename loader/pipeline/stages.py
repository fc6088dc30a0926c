"""One document through the stages. This is what a worker runs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import NamedTuple

from loader.checks import check_relations
from loader.checks.stakes import with_stakes
from loader.errors import DocumentError
from loader.extractors import ReadingOptions, read_grids, read_page
from loader.mapping.corrections import ReportCorrections
from loader.mapping.corrections.values import IGNORE_RULE
from loader.normaliser import Context
from loader.pipeline.edition import infer_edition
from loader.pipeline.fingerprint import check_unchanged
from loader.pipeline.languages import for_scans, lack_of_pack, language_of, said_once
from loader.project.documents import NeedsOcr
from loader.records.finding import NEEDS_OCR, Finding
from loader.records.grid import Grid
from loader.records.page import Page
from loader.records.relation import Relation
from loader.records.table import Table
from loader.rules import Rules
from loader.rules.language import ANY_LANGUAGE, Language
from loader.writer.load.batch import Batch, Origin, pack


class Reading(NamedTuple):
    tables: list[Table]
    findings: list[Finding]  # those that belong to no table
    language: Language = ANY_LANGUAGE

    def narrowed(self, rules: Rules) -> Rules:
        """The rules that the tables were read by, which every later stage must have too."""
        return rules.in_language(self.language)


class Task(NamedTuple):
    path: Path
    origin: Origin
    context: Context
    packs: tuple[Path, ...]  # the report's own
    corrections: ReportCorrections
    edition: date | None
    label: str  # a name that is the same wherever the project lives; a year in it ranks the edition
    options: ReadingOptions


def read_document(
    path: Path, rules: Rules, options: ReadingOptions, corrections: ReportCorrections | None = None
) -> Reading:
    _, reading = read_source(path, rules, options, corrections or ReportCorrections())
    if not reading.tables:
        raise _no_tables(reading)
    return reading


def read_source(
    path: Path, rules: Rules, options: ReadingOptions, corrections: ReportCorrections
) -> tuple[list[Grid], Reading]:
    options = for_scans(rules, replace(options, areas=(*options.areas, *corrections.areas)))
    grids = list(read_grids(path, options))
    if (better := for_scans(rules, options, grids)) != options:
        grids = list(read_grids(path, better))
    return grids, read_printed(grids, rules, better, corrections, partial(read_page, path, better))


def read_printed(
    grids: Sequence[Grid],
    rules: Rules,
    options: ReadingOptions,
    corrections: ReportCorrections,
    page_of: Callable[[int], Page | None],
) -> Reading:
    """The tables of the grids, read by the rules of their language."""
    reading = Reading([], [], language_of(grids, rules, options))
    rules = reading.narrowed(rules)
    doubts = (lack_of_pack(rules),) if reading.language.lacks_pack else ()
    for item in corrections.read(grids, rules, page_of):
        if isinstance(item, Table):
            reading.tables.append(replace(item, doubts=(*item.doubts, *doubts)) if doubts else item)
        else:
            reading.findings.append(item)
    return reading


def relate(
    reading: Reading, rules: Rules, context: Context, corrections: ReportCorrections | None = None
) -> list[Relation]:
    # A table that a correction has emptied was found all the same.
    if not any(table.values or IGNORE_RULE in table.ignored for table in reading.tables):
        raise _no_tables(reading)
    return relations_of(reading, rules, context, corrections or ReportCorrections())


def relations_of(
    reading: Reading, rules: Rules, context: Context, corrections: ReportCorrections
) -> list[Relation]:
    """As `relate`, but a document with no values is no error."""
    rules = reading.narrowed(rules)
    relations = corrections.relate(reading.tables, rules, context)
    return said_once(relations, rules) if reading.language.lacks_pack else relations


def read_batch(rules_by_packs: Mapping[tuple[Path, ...], Rules], page_jobs: int, task: Task) -> Batch:
    with task.options.limits.memory():
        return _batch(rules_by_packs[task.packs], page_jobs, task)


def _batch(rules: Rules, page_jobs: int, task: Task) -> Batch:
    reading = read_document(task.path, rules, replace(task.options, jobs=page_jobs), task.corrections)
    check_unchanged(task.path, task.origin.source_sha256)
    relations = relate(reading, rules, task.context, task.corrections)
    # A table with no body cells has no relation to carry its findings.
    bodiless = [table for table in reading.tables if not (table.values or table.ignored or table.unread)]
    findings = [*reading.findings, *(finding for table in bodiless for finding in table.findings)]
    edition = infer_edition(relations, task.label)
    edition = edition._replace(day=task.edition or edition.day)
    findings += check_relations(relations, reading.narrowed(rules))
    findings, relations = with_stakes(findings, relations, reading.tables)
    batch = pack(task.origin, edition, relations, findings)
    if (printed := _body_cells(reading.tables)) != batch.body_cells:
        cause = f"statload read {printed} body cells but accounts for {batch.body_cells}"
        raise DocumentError(cause, "this is a bug, please report it")
    return batch


def _body_cells(tables: Sequence[Table]) -> int:
    return sum(len(table.values) + sum(table.ignored.values()) + table.unread for table in tables)


def _no_tables(reading: Reading) -> DocumentError:
    """The first finding often says why: formulas never calculated, or every sheet hidden."""
    findings = [*reading.findings, *(finding for table in reading.tables for finding in table.findings)]
    if unread := [finding for finding in findings if finding.kind == NEEDS_OCR]:
        return NeedsOcr(unread[0].message)
    hint = f" ({findings[0].message})" if findings else ""
    return DocumentError(f"no statistical tables found{hint}")
