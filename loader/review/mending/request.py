"""A request to mend a report: checked, made into an edit, then previewed or saved."""

from collections.abc import Sequence
from typing import NamedTuple

from loader.errors import ConfigError
from loader.extractors import ReadingOptions, read_page
from loader.mapping.corrections import Corrections, load_corrections
from loader.mapping.corrections.edits import Edit, adding
from loader.mapping.corrections.files import name_for
from loader.mapping.corrections.model import Filed, is_address
from loader.mapping.corrections.saving import replaces
from loader.mapping.corrections.standing import as_standing, editions_of
from loader.project import Project
from loader.review.keys import key_of
from loader.review.mending.forms import Fields, Translate, correction_from
from loader.review.mending.scene import Scene
from loader.review.mending.trial import current_loads, locked, save_edit, try_edit
from loader.review.originals import original_of
from loader.review.reading import loaded, open_report, place_in, recorded_source
from loader.writer.history.differences import KINDS, Change, Kind

_FILE = "review.yaml"  # in corrections/, for a report that has none yet
_SHOWN = 50  # changes of each kind


class Outcome(NamedTuple):
    fields: Fields
    edit: Edit
    saved: bool
    same: int
    changes: dict[Kind, tuple[int, list[Change]]]  # how many, and the first of them


def corrections_of(project: Project, report: str) -> Sequence[Filed]:
    file = loaded(project, report).file
    return load_corrections(project.correction_files()).for_report(report, file).entries


def scene_at(project: Project, report: str, place: str, cell: str, with_words: bool = False) -> Scene:
    opened = open_report(project, report)
    read, page = place_in(opened.places.result(), place), None
    if with_words and read.page:
        page = read_page(opened.original.path, ReadingOptions(opened.password), read.page.number)
    return Scene(read.name, read.grids, read.tables, cell if is_address(cell) else "", page)


def mend(project: Project, fields: Fields, save: bool, _: Translate) -> Outcome:
    report = fields.get("report", "")
    with locked(project) as database:
        seen = loaded(project, report)
        original_of(project, report, seen)
        if fields.get("load") != str(seen.id):
            raise ConfigError(_("The report was loaded again since this page was opened. Reload the page."))
        loads = current_loads(project)
        if fields.get("action") == "remove":
            edit = _removal(corrections_of(project, report), fields.get("key", ""), _)
        else:
            name = name_for(report, {each.report: each.file for each in loads.values()})
            edit = _addition(project, fields, name, save, _)
        load = loads[report]
        difference = save_edit(project, database, load, edit) if save else try_edit(project, load, edit)
    changes = {kind: (len(own), own[:_SHOWN]) for kind in KINDS if (own := difference.of(kind))}
    return Outcome(fields, edit, save, difference.same, changes)


def _addition(project: Project, fields: Fields, name: str, save: bool, _: Translate) -> Edit:
    report, reason = fields["report"], fields.get("reason", "").strip()
    if save and not reason:
        raise ConfigError(_("Give a reason. It is stored with the values."))
    is_area = fields.get("action") in ("area", "reject")
    scene = scene_at(project, report, fields.get("place", ""), fields.get("cell", ""), is_area)
    fix = correction_from(fields, scene, name, reason or "…", _)
    file = project.root / "corrections" / _FILE
    filed = corrections_of(project, report)
    edit = adding(fix, filed, file, scene.is_in_table)
    if not (fields.get("standing") and edit.fix):
        return edit
    editions = fields.get("editions", "").strip() or editions_of(report)
    packs = recorded_source(project, load := loaded(project, report)).rules
    rules = project.rules([project.path(pack) for pack in packs])
    fix = as_standing(edit.fix, editions, scene.grids, scene.tables, rules)
    if not Corrections((Filed(fix, file, 0),)).for_report(report, load.file).entries:
        raise ConfigError(_("This report is not among the reports that you named."))
    # It takes the place of this edition's own correction, which would win over it.
    rivals = (entry for entry in filed if replaces(fix, entry.fix.model_copy(update={"report": editions})))
    return Edit(edit.file, fix, (*edit.old, *rivals))


def _removal(filed: Sequence[Filed], key: str, _: Translate) -> Edit:
    entry = next((entry for entry in filed if key_of(entry.fix) == key), None)
    if entry is None:
        raise ConfigError(_("That correction has been changed or removed. Reload the page."))
    return Edit(entry.file, None, (entry,))
