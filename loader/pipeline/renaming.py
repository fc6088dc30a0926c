"""Recognising a report whose file was renamed or moved, so that it does not become a second copy."""

import os
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath

from loader.errors import DocumentError
from loader.pipeline.edition import path_year
from loader.pipeline.fingerprint import source_digest
from loader.project import Project
from loader.project.documents import Document, native
from loader.project.naming import location
from loader.project.sources import Report
from loader.results import Listener
from loader.writer.database import Database
from loader.writer.load import runs
from loader.writer.load.runs import CurrentLoad
from loader.yamlfile import read_yaml

Known = Mapping[str, CurrentLoad]  # by report id


def recognise(
    project: Project, database: Database, reports: Sequence[Report], listener: Listener
) -> list[Report]:
    """The reports under the ids that the database knows them by, once it has followed their files."""
    documents = [report for report in reports if isinstance(report.item, Document)]
    runs.rename_reports(database, {report.file: report.id for report in documents})
    known = runs.current_loads(database) | runs.removed_loads(database)
    kept = {load.found_as: name for name, load in known.items() if load.found_as}
    pairs = [(kept[r.id], r) for r in documents if r.id in kept and r.id not in known]
    pairs += _moved(project, known, reports, {name for name, _ in pairs})
    # Also those that keep an id while their file is not among these reports.
    followed, files = {name for name, _ in pairs}, {report.file for report in reports}
    ids = {
        found_as: name
        for found_as, name in kept.items()
        if name not in followed and found_as not in known and not _is_gone(project, known[name], files)
    }
    for name, report in pairs:
        ids[report.id] = _follow(project, database, name, known[name], report, listener)
    taken = {name: found_as for found_as, name in ids.items() if name != found_as}
    return [_refused(r, taken[r.id]) if r.id in taken else _under(r, ids.get(r.id, r.id)) for r in reports]


def _moved(
    project: Project, known: Known, reports: Sequence[Report], followed: Collection[str]
) -> Iterator[tuple[str, Report]]:
    """Each with its report's id: the files that have the very bytes of a report whose own file is gone."""
    files, ids = {report.file for report in reports}, {report.id for report in reports}
    placed = {(name, load.file) for name, load in known.items()}
    placed |= {(load.found_as or "", load.file) for load in known.values()}
    arrived = [r for r in reports if isinstance(r.item, Document) and (r.id, r.file) not in placed]
    gone = defaultdict(list)
    for name, load in known.items() if arrived else ():
        if name not in followed and _is_gone(project, load, files):
            gone[load.source_sha256].append(name)
    for report in arrived if gone else ():
        twins = gone.get(_digest(project, report), [])
        fitting = [
            name
            for name in twins
            if (name == report.id if report.id in known else name not in ids) and _agrees(known[name], report)
        ]
        if fitting:  # among copies, the one that has kept its base name
            base = PurePosixPath(report.file).name
            name = min(fitting, key=lambda name: (PurePosixPath(known[name].file).name != base, name))
            twins.remove(name)
            yield name, report


def _is_gone(project: Project, load: CurrentLoad, files: Collection[str]) -> bool:
    """An archive that is still there must have been opened just now, to tell that a member has left it."""
    if load.file in files:
        return False
    if "://" in load.file:
        sources = map(location, project.config.sources)
        holder = next((url for url in sources if f"{load.file}/".startswith(f"{url}/")), None)
    else:
        paths = (PurePosixPath(load.file), *PurePosixPath(load.file).parents)
        holder = next((str(path) for path in paths if os.path.isfile(native(Path(path)))), None)  # noqa: PTH113
    return holder is None or any(file.startswith(f"{holder}/") for file in files)


def _digest(project: Project, report: Report) -> str:
    """Empty for a file that a load will refuse."""
    assert isinstance(report.item, Document)
    try:
        project.config.limits.check("file_mb", report.item.size)
        return source_digest(report.item.path)
    except DocumentError:
        return ""


def _agrees(load: CurrentLoad, report: Report) -> bool:
    """The same form, said to be of another territory or period, is another report."""
    said = ((load.options.get(key), getattr(report.source, key)) for key in ("territory", "period"))
    return all(old == new for old, new in said if old and new)


def _follow(
    project: Project, database: Database, name: str, load: CurrentLoad, report: Report, listener: Listener
) -> str:
    """Gives the report's id from now on: the new one, unless YAML files would lose sight of it then."""
    from loader.writer.history.renaming import Whereabouts, mapping_loses, move_report

    with database.transaction("read") as connection:
        is_held = name != report.id and (
            _corrections_lose(project, name, report)
            or mapping_loses(connection, project.mapping_files(), project.rules(), name, report.id)
        )
    new, found_as = (name, report.id) if is_held else (report.id, None)
    if (new, found_as, report.file) == (name, load.found_as, load.file):
        return name
    source = None if report.number is None else location(report.source)
    where = Whereabouts(new, report.file, source, path_year(f"{report.label} {new}"), found_as)
    with database.transaction("write") as connection:
        move_report(connection, name, where, project.rules())
    if is_held:
        listener.warn(
            f"{report.file} is the report '{name}', moved. It keeps that id while corrections or mappings "
            f"need it; write '{report.id}' there"
        )
    elif new != name:
        listener.renamed(name, new)
    return new


def _corrections_lose(project: Project, name: str, report: Report) -> bool:
    """Whether a correction, or a mark on a checked finding, fits the old id and not the new."""
    from loader.mapping.checked import Marks
    from loader.mapping.corrections import load_corrections
    from loader.mapping.corrections.files import names
    from loader.mapping.corrections.model import CorrectionsFile

    files = project.correction_files()
    corrections = load_corrections(files)
    old, new = (corrections.for_report(each, report.file).entries for each in (name, report.id))
    marked = {mark.report for file in files for mark in read_yaml(file, CorrectionsFile).checked}
    marks = Marks(project.correction_files())
    is_unmarked = marks.naming(name, report.file) - marks.naming(report.id, report.file)
    return (
        bool(is_unmarked)
        or any(entry not in new for entry in old)
        or any(names(each, name, report.file) and not names(each, report.id, report.file) for each in marked)
    )


def _under(report: Report, name: str) -> Report:
    return report if name == report.id else replace(report, kept_id=name)


def _refused(report: Report, owner: str) -> Report:
    """A new file at the old place of a report that has kept its id."""
    if not isinstance(report.item, Document):
        return report
    cause = f"its id is still that of the report which has moved to '{owner}'"
    error = DocumentError(cause, f"write '{owner}' in that report's corrections and mappings")
    return replace(report, item=report.item.refused(error))
