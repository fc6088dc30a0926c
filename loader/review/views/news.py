"""What is new in an edition, and joining a reworded series to its past."""

from typing import Annotated

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse

from loader.errors import ConfigError
from loader.pipeline.news import find_news, read_news
from loader.review.language import translator
from loader.review.pages import inbox_of, project_of, render, url
from loader.writer.browse import snapshot
from loader.writer.review_reports import first_cells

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
    return render(request, "news.html", news=found, cells=cells, most=_LISTED, edition=edition, joined=joined)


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
