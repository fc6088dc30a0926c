"""A report read again as its load reads it. The last few readings are kept, since reading is slow."""

from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from pathlib import Path
from threading import Thread
from typing import NamedTuple

from loader.errors import ConfigError, StatloadError
from loader.extractors import ReadingOptions, analyse_pages, read_grids, read_page
from loader.extractors.formats import format_of
from loader.extractors.paged import Analysed
from loader.extractors.source import open_source, reported
from loader.layout import grids_from
from loader.mapping.corrections import Correction, ReportCorrections
from loader.mapping.corrections.model import Filed
from loader.mapping.corrections.saving import replaces
from loader.pipeline.explaining import Explainer
from loader.pipeline.fingerprint import fingerprint, packs_digest
from loader.pipeline.languages import for_scans
from loader.pipeline.planning import Planner
from loader.pipeline.stages import read_printed, relations_of
from loader.project import Project
from loader.project.config import Source
from loader.project.documents import Document
from loader.project.naming import location
from loader.project.sources import Report
from loader.records.finding import Finding
from loader.records.grid import Grid
from loader.records.relation import Relation
from loader.records.table import Table
from loader.review.memory import Memory
from loader.review.originals import Original, original_of
from loader.rules import Rules
from loader.writer.load.batch import Origin
from loader.writer.load.store import open_store
from loader.writer.queries.reports import Loaded, current_load


class NotInReview(ConfigError):
    """No such report or place."""


@dataclass(frozen=True, slots=True)
class Place:
    """A sheet, a page, or a table of a flowing document. Its tables may go on at other places."""

    name: str
    grids: list[Grid]
    page: Analysed | None
    tables: list[Table]
    relations: list[Relation | None]  # one for each table; None if it has no body
    findings: list[Finding]
    explainer: Explainer  # of the whole document


class Opened(NamedTuple):
    load: Loaded
    original: Original
    password: str | None
    is_current: bool  # the load was made with today's rules and corrections
    places: Future[dict[str, Place]]


class _Printed(NamedTuple):
    grids: list[Grid]  # of a format without pages
    pages: list[Analysed]


_printed: Memory[_Printed] = Memory(3)
_readings: Memory[dict[str, Place]] = Memory(3)
_previews: Memory[dict[str, Place]] = Memory(1)


def read_place(project: Project, report: str, place: str, extra: Sequence[Correction] = ()) -> Place:
    """An `extra` correction takes the place of a saved one, as it would if it were saved."""
    return place_in(open_report(project, report, extra).places.result(), place)


def place_in(places: dict[str, Place], name: str) -> Place:
    if name not in places:
        raise NotInReview(f"the report has no sheet, page or table '{name}'")
    return places[name]


def start_reading(project: Project, report: str) -> None:
    """Returns at once. Whatever goes wrong is told when a table is asked for."""

    def start() -> None:
        with suppress(StatloadError):
            open_report(project, report)

    Thread(target=start, daemon=True).start()


def loaded(project: Project, report: str) -> Loaded:
    with open_store(project.db, create=False) as store, store.transaction("read") as connection:
        load = current_load(connection, report)
    if load is None:
        raise NotInReview(f"no report '{report}' is loaded")
    return load


def open_report(project: Project, report: str, extra: Sequence[Correction] = ()) -> Opened:
    """Checks the source, and starts the reading unless it is kept."""
    load = loaded(project, report)
    original, source = original_of(project, report, load), recorded_source(project, load)
    packs = [project.path(pack) for pack in source.rules]
    project = replace(project, _rules=_compiled(project.root, packs_digest(project.pack_files(packs))))
    document = Document(original.path, 0, True, load.file)
    planner, found = Planner(project), Report(document, source, None, report)
    inputs = planner.inputs(found, document)

    def read() -> dict[str, Place]:
        task = planner.task(found, document, Origin(report, load.file, original.digest, "", None, ""))
        fixes, rules = _with_extra(project, task.corrections, extra), project.rules(task.packs)
        options = for_scans(rules, task.options)
        grids, pages = _grids(original, options, fixes)
        if (better := for_scans(rules, options, grids)) != options:
            options, (grids, pages) = better, _grids(original, better, fixes)
        reading = read_printed(grids, rules, options, fixes, partial(read_page, original.path, options))
        relations = relations_of(reading, rules, task.context, fixes)
        return _by_place(Explainer(grids, reading, rules, task.context, fixes), pages, relations)

    key = inputs.digest, source.territory, tuple(extra)
    is_current = fingerprint(inputs.digest, load.territory) == load.fingerprint
    places = (_previews if extra else _readings).start(key, read)
    return Opened(load, original, planner.options(found).password, is_current, places)


def recorded_source(project: Project, load: Loaded) -> Source:
    """The options of the load, and the password, which only the config knows."""
    options = {key: value for key, value in load.options.items() if key != "source"}
    own = (each for each in project.config.sources if location(each) == load.options.get("source"))
    password = next((each.password for each in own), None)
    return Source.model_validate({"path": ".", **options}).model_copy(update={"password": password})


@lru_cache(maxsize=4)
def _compiled(_root: Path, _packs_digest: str) -> dict[tuple[Path, ...], Rules]:
    """A project compiles its rules once, but a pack may be edited while the page is served."""
    return {}


def _with_extra(project: Project, saved: ReportCorrections, extra: Sequence[Correction]) -> ReportCorrections:
    def is_replaced(old: Correction) -> bool:
        return any(replaces(new, old.model_copy(update={"report": new.report})) for new in extra)

    kept = [entry for entry in saved.entries if not is_replaced(entry.fix)]
    unsaved = [Filed(fix, project.root / "preview", number) for number, fix in enumerate(extra)]
    return ReportCorrections((*kept, *unsaved))


def _grids(original: Original, options: ReadingOptions, fixes: ReportCorrections) -> _Printed:
    """Only the pages with a corrected area are analysed anew."""
    key = original.digest, options.layout.model_dump_json(), options.ocr
    printed = _printed.start(key, lambda: _extract(original.path, options)).result()
    if not printed.pages:
        return printed
    pages = {page.number: page for page in printed.pages}
    if areas := tuple(fixes.areas):
        mended = analyse_pages(original.path, replace(options, areas=areas), {area.page for area in areas})
        pages |= {page.number: page for page in mended}
    grids = grids_from(page.analysis for page in pages.values())
    return _Printed([pages[int(g.place)].turn.back().grid(g) for g in grids], list(pages.values()))


def _extract(path: Path, options: ReadingOptions) -> _Printed:
    with reported():
        is_paged = format_of(open_source(path, options.password)).pages is not None
    if is_paged:
        return _Printed([], list(analyse_pages(path, options)))
    return _Printed(list(read_grids(path, options)), [])


def _by_place(whole: Explainer, pages: list[Analysed], relations: list[Relation]) -> dict[str, Place]:
    places = {str(page.number): Place(str(page.number), [], page, [], [], [], whole) for page in pages}
    for grid in whole.grids:
        places.setdefault(grid.place, Place(grid.place, [], None, [], [], [], whole)).grids.append(grid)
    waiting, findings = iter(relations), list(whole.reading.findings)
    for table in whole.reading.tables:
        relation = next(waiting) if table.values or table.ignored or table.unread else None
        for name in dict.fromkeys(region.place for region in table.regions):
            places[name].tables.append(table)
            places[name].relations.append(relation)
        findings += (relation or table).findings
    for finding in dict.fromkeys(findings):
        if finding.place in places:
            places[finding.place].findings.append(finding)
    return places
