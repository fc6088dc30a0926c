"""The panel: several indicators by territory and year, chosen on the page and downloaded."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel
from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.export.panel import read_panel
from loader.export.selection import Filters
from loader.export.tree import series_under
from loader.review.pages import download, figure_helpers, outline_of, paging, project_of, render
from loader.writer.queries.inventory import snapshot
from loader.writer.queries.levels import LEVELS, territories_at
from loader.writer.queries.reports import territory_names

router = APIRouter(prefix="/panel")

_ROWS, _MATCHES = 100, 12  # the most that a page lists


class Choice(BaseModel):
    indicator: list[str] = []
    level: str = ""
    within: str = ""
    first: str = ""
    last: str = ""
    q: str = ""
    page: int = 1
    format: Literal["csv", "xlsx"] = "csv"

    @property
    def filters(self) -> Filters:
        within, first, last = self.within.strip(), self.first.strip(), self.last.strip()
        territory = ":".join(filter(None, (self.level, within)))
        years = [f"{first}..{last}"] if first or last else []
        return Filters(self.indicator, [territory] if territory else [], years)

    @property
    def kept(self) -> dict[str, Any]:
        """What every link and form of the page carries on."""
        return self.model_dump(include={"indicator", "level", "within", "first", "last"})


@router.get("")
def panel(request: Request, choice: Annotated[Choice, Query()]) -> Response:
    found, problem = None, ""
    with snapshot(project_of(request).db) as connection:
        outline, wholes = outline_of(request, connection), _wholes(connection)
        try:
            found = read_panel(connection, choice.filters) if choice.indicator else None
        except ConfigError as error:
            problem = str(error)
    matches = series_under(outline.tree.search(choice.q.strip())) if choice.q.strip() else []
    matches = [each for each in matches if each.code not in choice.indicator]
    return render(
        request,
        "panel.html",
        400 if problem else 200,
        choice=choice,
        outline=outline,
        matches=matches[:_MATCHES],
        matched=len(matches),
        levels=LEVELS,
        wholes=wholes,
        panel=found,
        problem=problem,
        paging=paging(choice.page, len(found.rows) if found else 0, _ROWS),
        **figure_helpers(request),
    )


@router.get("/download")
def file(request: Request, choice: Annotated[Choice, Query()]) -> Response:
    return download(request, "panel", choice.filters, choice.format, panel=True)


def _wholes(connection: Connection) -> list[str]:
    """The names that the field for a territory suggests."""
    codes = {*territories_at(connection, "districts"), *territories_at(connection, "subjects")}
    return sorted(territory_names(connection, codes).values())
