"""A table's page: the source, and what was read from it."""

import json
from collections.abc import Sequence
from concurrent.futures import wait
from functools import lru_cache
from io import BytesIO
from typing import Any, NamedTuple

from fastapi import APIRouter, Request, Response

from loader.errors import StatloadError
from loader.mapping.corrections import Correction
from loader.review.doubts import doubts_at
from loader.review.findings import PlaceFindings, findings_at
from loader.review.grid_markup import grid_markup
from loader.review.language import language_of
from loader.review.mending.likely import blamed_cell
from loader.review.originals import Original, SourceChanged, SourceGone
from loader.review.page_shapes import page_shapes
from loader.review.pages import project_of, reading, render, url
from loader.review.reading import NotInReview, Opened, Place, open_report, place_in, read_place
from loader.review.roles import roles_at
from loader.review.table_data import table_data

router = APIRouter()

_PATIENCE = 3  # seconds, after which a browser is told that the document is being read
_STATES = {SourceChanged: ("changed", 409), SourceGone: ("gone", 410), NotInReview: ("unknown", 404)}


class Stop(NamedTuple):
    """A place, as the list of a report's places shows it."""

    name: str
    label: str
    url: str


@router.get("/table")
def table(request: Request, report: str, place: str = "", cell: str = "") -> Response:
    try:
        opened = open_report(project_of(request), report)
        is_watched = request.headers.get("sec-fetch-mode") == "navigate"
        if is_watched and not wait([opened.places], _PATIENCE).done:
            return _instead(request, report, place, "reading", 202)
        return _page(request, opened, report, place, cell, ())
    except StatloadError as error:
        return _instead(request, report, place, *_state(error), error)


@router.get("/table/why")
def why(request: Request, report: str, place: str, cell: str) -> Response:
    try:
        found = read_place(project_of(request), report, place).explainer.explain(place, cell)
    except StatloadError as error:
        return render(request, "table_why.html", _state(error)[1], error=error)
    return render(request, "table_why.html", report=report, found=found)


@router.get("/table/page.png")
def picture(request: Request, report: str, place: int) -> Response:
    try:
        opened = open_report(project_of(request), report)
        read = opened.places.result().get(str(place))
        rotation = read.page.rotation if read and read.page and read.page.analysis.recognised else None
        return Response(_png(opened.original, place, opened.password, rotation), media_type="image/png")
    except StatloadError as error:
        return Response(error.cause, _state(error)[1], media_type="text/plain")


def render_table(
    request: Request,
    report: str,
    place: str,
    cell: str | None = None,
    extra: Sequence[Correction] = (),
    **context: Any,
) -> Response:
    """Raises a `StatloadError` if the source is not as loaded, or a correction does not apply."""
    opened = open_report(project_of(request), report, extra)
    return _page(request, opened, report, place, cell or "", extra, **context)


def _page(
    request: Request,
    opened: Opened,
    report: str,
    name: str,
    cell: str,
    extra: Sequence[Correction],
    **context: Any,
) -> Response:
    project, places = project_of(request), opened.places.result()
    with_values = (each.name for each in places.values() if any(each.relations))
    place = place_in(places, name or next(with_values, next(iter(places), "")))
    with reading(request) as connection:
        tables = table_data(connection, opened.load.id, place, language_of(request))
        found = (
            PlaceFindings(place.findings, [], [])
            if extra
            else findings_at(project, connection, report, place)
        )
    roles, stops = roles_at(place), [_stop(report, each) for each in places.values()]
    at = list(places).index(place.name)
    return render(
        request,
        "table.html",
        report=report,
        place=place.name,
        cell=cell,
        extra=extra,
        read=place,
        paged=place.page is not None,
        is_current=opened.is_current,
        stops=stops,
        before=stops[at - 1] if at else None,
        after=stops[at + 1] if at + 1 < len(stops) else None,
        shapes=place.page and page_shapes(place, place.page, roles),
        grids=[] if place.page else [(grid, grid_markup(grid, roles)) for grid in place.grids if grid.cells],
        doubts=doubts_at(place),
        findings=[*found.open, *found.checked],
        checked=found.checked,
        stored=found.stored,
        blamed_cell=blamed_cell,
        data=json.dumps(tables, ensure_ascii=False, separators=(",", ":")),
        **context,
    )


def _stop(report: str, place: Place) -> Stop:
    title = next((each.titles[-1].text for each in place.tables if each.titles), "")
    is_numbered_alike = not place.page and title.startswith(f"{place.name.rstrip('.')}.")
    label = title if is_numbered_alike else " · ".join(filter(None, (place.name, title)))
    return Stop(place.name, label, url("/table", report=report, place=place.name))


def _state(error: StatloadError) -> tuple[str, int]:
    return next((state for kind, state in _STATES.items() if isinstance(error, kind)), ("failed", 422))


def _instead(
    request: Request, report: str, place: str, state: str, status: int, error: StatloadError | None = None
) -> Response:
    return render(request, "table_absent.html", status, report=report, place=place, state=state, error=error)


@lru_cache(maxsize=16)
def _png(original: Original, number: int, password: str | None, rotation: float | None) -> bytes:
    """Only a scan has a rotation. It is drawn finer, since its cut-outs are enlarged."""
    from loader.extractors import render as draw

    png = BytesIO()
    draw(original.path, number, 2 if rotation is None else 3, password, rotation or 0).save(
        png, "PNG", compress_level=1
    )
    return png.getvalue()
