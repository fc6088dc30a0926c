"""What is new in an edition, and joining a reworded series to its past."""

from collections.abc import Sequence
from posixpath import commonpath
from typing import Annotated

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse

from loader.errors import ConfigError
from loader.pipeline.news import find_news, read_news
from loader.review.language import translator
from loader.review.pages import inbox_of, project_of, render, url
from loader.writer.history.loads import Load
from loader.writer.queries.inventory import snapshot
from loader.writer.queries.reports import first_cells

router = APIRouter(prefix="/news")

_LISTED = 200  # of each kind


@router.get("")
def news(request: Request, edition: str = "", joined: int = 0) -> Response:
    project = project_of(request)
    with snapshot(project.db) as connection:
        found = find_news(project, connection, edition or None)
        series = [*found.changes.new[:_LISTED], *found.changes.gone[:_LISTED]]
        series += (side for each in found.joins[:_LISTED] for side in each.rewording[:2])
        cells = first_cells(connection, [each.leaves[0].leaf_id for each in series])
    names = [_named(side) for side in (found.old, found.new) if side]
    context = {"news": found, "names": names, "cells": cells, "edition": edition, "joined": joined}
    return render(request, "news.html", 200, most=_LISTED, **context)


@router.post("/join")
def join(request: Request, series: Annotated[str, Form()] = "", edition: str = "") -> Response:
    """`series` is the new wording's code. Without it, all that the figures prove are joined."""
    joins = read_news(project_of(request), edition or None).joins
    chosen = [j for j in joins if j.rules and (j.rewording.new.code == series if series else j.is_ready)]
    if not chosen:
        _ = translator(request)
        raise ConfigError(_("That rewording is no longer on the list. Reload the page."))
    inbox_of(request).join(chosen)
    return RedirectResponse(url("/news", edition=edition, joined=len(chosen)), 303)


def _named(loads: Sequence[Load]) -> str:
    """An edition of several reports goes by their folder."""
    if len(loads) == 1:
        return loads[0].report
    folder = commonpath([load.report.lstrip("/") for load in loads])
    return f"{folder}/ ({len(loads)})" if folder else f"{loads[0].report} +{len(loads) - 1}"
