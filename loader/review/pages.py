"""What every view needs: its project, its database, its template, its links and its downloads."""

import codecs
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from io import BytesIO
from pathlib import Path
from typing import Any, Literal, NamedTuple
from urllib.parse import quote, urlencode

from jinja2 import Environment, FileSystemLoader
from markupsafe import Markup
from sqlalchemy import Connection
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from loader.export.panel import PanelValue
from loader.export.selection import Filters
from loader.export.values import export_values
from loader.project import Project
from loader.review.inbox import Inbox
from loader.review.language import LANGUAGES, grouped, language_of, translator
from loader.review.messages import translated
from loader.review.outline import Outline, Outlines
from loader.review.safety import TOKEN_FIELD
from loader.review.series import spell
from loader.text import fold
from loader.writer.load.store import open_store
from loader.writer.queries.series import SeriesValue

_MEDIA = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}
_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    trim_blocks=True,
    lstrip_blocks=True,
)


class Paging(NamedTuple):
    number: int  # from 1
    pages: int
    start: int
    stop: int
    total: int


def paging(asked: int, total: int, size: int) -> Paging:
    """A page past the end is the last one, since lists shrink as they are worked through."""
    pages = max(1, -(-total // size))
    number = min(max(asked, 1), pages)
    return Paging(number, pages, (number - 1) * size, min(number * size, total), total)


def matches(words: str, *texts: str) -> bool:
    """Whether the texts hold every word, whatever the case and look-alike letters."""
    wanted = fold(words).split()
    folded = fold(" ".join(texts)) if wanted else ""
    return all(word in folded for word in wanted)


def project_of(request: Request) -> Project:
    project: Project = request.app.state.project
    return project


@contextmanager
def reading(request: Request) -> Iterator[Connection]:
    with open_store(project_of(request).db, create=False) as store, store.transaction("read") as connection:
        yield connection


def inbox_of(request: Request) -> Inbox:
    inbox: Inbox = request.app.state.inbox
    return inbox


def outline_of(request: Request, connection: Connection) -> Outline:
    outlines: Outlines = request.app.state.outlines
    return outlines.current(connection)


def figure_helpers(request: Request) -> dict[str, Any]:
    """What the macros of `indicator_parts.html` need."""
    return {"spell": partial(spell, language=language_of(request)), "address": _address}


def _address(figure: SeriesValue | PanelValue) -> str:
    return f"{_table_address(figure.report, figure.place)}&cell={quote(figure.cell)}"


@lru_cache(maxsize=256)  # a page links thousands of figures to a few tables
def _table_address(report: str, place: str) -> str:
    return url("/table", report=report, place=place)


def download(
    request: Request, name: str, filters: Filters, format: Literal["csv", "xlsx"], panel: bool = False
) -> Response:
    file = BytesIO()
    if format == "csv":
        file.write(codecs.BOM_UTF8)  # or Excel reads it in the system's code page
    export_values(project_of(request).db, file, filters, format, panel=panel)
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}.{format}"}
    return Response(file.getvalue(), media_type=_MEDIA[format], headers=headers)


def url(path: str, /, **query: object) -> str:
    """A link within the application. Empty parameters are left out."""
    given = urlencode({key: value for key, value in query.items() if value not in (None, "")}, doseq=True)
    return f"{path}?{given}" if given else path


def render(request: Request, template: str, /, status_code: int = 200, **context: Any) -> HTMLResponse:
    language, token = language_of(request), request.app.state.token
    shared = {
        "request": request,
        "_": translator(request),
        "said": partial(translated, language=language),
        "language": language,
        "languages": LANGUAGES,
        "project_name": project_of(request).root.name,
        "csrf_token": token,
        "csrf_field": lambda: Markup('<input type="hidden" name="{}" value="{}">').format(TOKEN_FIELD, token),
        "grouped": partial(grouped, language=language),
        "url": url,
        "here": lambda **changes: url(request.url.path, **{**request.query_params, **changes}),
    }
    return HTMLResponse(_TEMPLATES.get_template(template).render(shared | context), status_code)
