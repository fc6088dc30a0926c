"""What every view needs: its project, its database, its template and its links."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlencode

from jinja2 import Environment, FileSystemLoader
from markupsafe import Markup
from sqlalchemy import Connection
from starlette.requests import Request
from starlette.responses import HTMLResponse

from loader.project import Project
from loader.review.language import LANGUAGES, grouped, language_of, translator
from loader.review.safety import TOKEN_FIELD
from loader.text import fold
from loader.writer.store import open_store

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


def url(path: str, /, **query: object) -> str:
    """Empty parameters are left out."""
    given = urlencode({key: value for key, value in query.items() if value not in (None, "")}, doseq=True)
    return f"{path}?{given}" if given else path


def render(request: Request, template: str, /, status_code: int = 200, **context: Any) -> HTMLResponse:
    language, token = language_of(request), request.app.state.token
    shared = {
        "request": request,
        "_": translator(request),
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
