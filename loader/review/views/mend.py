"""The mending panel of a table's page: its forms, previews and saves."""

import secrets
from contextlib import suppress
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse, RedirectResponse

from loader.errors import StatloadError
from loader.mapping.corrections.saving import replaces
from loader.mapping.corrections.standing import editions_of
from loader.review.findings import findings_at
from loader.review.keys import key_of
from loader.review.language import language_of, translator
from loader.review.mending.likely import Likely, likely_fix
from loader.review.mending.request import Outcome, corrections_of, mend, scene_at
from loader.review.mending.scene import Scene
from loader.review.mending.trial import RerunFailed
from loader.review.messages import translated
from loader.review.originals import SourceChanged
from loader.review.pages import project_of, reading, render, url
from loader.review.reading import loaded, read_place
from loader.review.views.table import render_table
from loader.text import tidy
from loader.writer.locking import Busy

router = APIRouter(prefix="/mend")

_KEPT = 16
_outcomes: dict[str, Outcome] = {}  # by a random name, so that reloading a result repeats nothing


@router.get("")
def listing(request: Request, report: str, place: str = "") -> Response:
    """Needs no reading, so a correction that fails its report can be removed here."""
    return render(request, "mend.html", **_filed(request, report, place))


@router.get("/form")
def form(request: Request, report: str, place: str, cell: str = "") -> Response:
    project, context = project_of(request), _filed(request, report, place)
    scene, page, likely, refusal = Scene(place), None, Likely(""), ""
    try:
        scene, read = scene_at(project, report, place, cell), read_place(project, report, place)
        facts = (fact for relation in read.relations if relation for fact in relation.facts)
        fact = next((each for each in facts if (each.place, each.cell) == (place, cell)), None)
        with reading(request) as connection:
            found = findings_at(project, connection, report, read)
        page, likely = read.page, likely_fix(scene, found.open, fact)
    except StatloadError as error:
        refusal = _refusal(request, error)
    areas = [{"area": e.fix.area, "columns": e.fix.columns} for e in context["filed"] if e.fix.area]
    context |= {"scene": scene, "page": page, "areas": areas, "editions": editions_of(report)}
    return render(request, "mend_form.html", likely=likely, refusal=refusal, **context)


@router.post("/preview")
def preview(request: Request, fields: dict[str, str]) -> Response:
    return _answer(request, fields, save=False)


@router.post("/save")
def save(request: Request, fields: dict[str, str]) -> Response:
    return _answer(request, fields, save=True)


@router.get("/outcome")
def outcome(request: Request, report: str, name: str, place: str = "", cell: str = "") -> Response:
    if (found := _outcomes.get(name)) is None:
        return RedirectResponse(url("/table", report=report, place=place, cell=cell), 303)
    fix, old = found.edit.fix, found.edit.old
    # A table is drawn with corrections added or rewritten, but not with one taken away.
    if found.saved or (fix and all(replaces(fix, entry.fix) for entry in old)):
        with suppress(StatloadError):
            extra = [fix] if fix and not found.saved else []
            return render_table(request, report, place, cell, extra, outcome=found)
    return render(request, "mend.html", outcome=found, **_filed(request, report, place))


def _filed(request: Request, report: str, place: str) -> dict[str, Any]:
    project = project_of(request)
    own = [e for e in corrections_of(project, report) if not place or tidy(e.fix.place) in ("", tidy(place))]
    load = loaded(project, report).id
    return {"report": report, "place": place, "load": load, "filed": own, "key_of": key_of}


def _answer(request: Request, fields: dict[str, str], save: bool) -> Response:
    name = secrets.token_urlsafe(9)
    try:
        _outcomes[name] = mend(project_of(request), fields, save, translator(request))
    except StatloadError as error:
        return JSONResponse({"error": _refusal(request, error)}, 409)
    for stale in list(_outcomes)[:-_KEPT]:
        _outcomes.pop(stale, None)
    where = {key: fields.get(key) for key in ("report", "place", "cell")}
    return JSONResponse({"url": url("/mend/outcome", name=name, **where)})


def _refusal(request: Request, error: StatloadError) -> str:
    _ = translator(request)
    if isinstance(error, Busy):
        return _("A run is at work on the database. Nothing was changed; try again when it ends.")
    if isinstance(error, SourceChanged):
        return _("The source has changed since it was loaded. Nothing was changed; load it again first.")
    if isinstance(error, RerunFailed):
        return _("The report would not load with this change, so nothing was changed: {cause}", cause=error)
    return translated(str(error), language_of(request))
