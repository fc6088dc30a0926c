"""The web application: its views, its guards, and its pages for errors."""

import secrets
from pathlib import Path
from typing import Annotated

from fastapi import FastAPI, Form, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import RedirectResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from loader.errors import DatabaseError, StatloadError
from loader.project import Project
from loader.review.inbox import Inbox
from loader.review.language import COOKIE, LANGUAGES, language_of, translator
from loader.review.messages import translated
from loader.review.outline import Outlines
from loader.review.pages import render
from loader.review.safety import Guard, local_path
from loader.review.views import inbox, indicators, mend, news, panel, reports, table

_YEAR = 365 * 24 * 3600


def create_app(project: Project) -> FastAPI:
    app = FastAPI(openapi_url=None)
    app.state.project, app.state.token = project, secrets.token_urlsafe(32)
    app.state.inbox, app.state.outlines = Inbox(project), Outlines()
    app.add_middleware(Guard, token=app.state.token)
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"), name="static")
    for view in (reports, table, mend, inbox, indicators, panel, news):
        app.include_router(view.router)
    app.post("/language")(_choose_language)
    for kind in (StatloadError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _error_page)
    return app


def _choose_language(language: Annotated[str, Form()], back: Annotated[str, Form()] = "/") -> Response:
    response = RedirectResponse(local_path(back), 303)
    if language in LANGUAGES:
        response.set_cookie(COOKIE, language, max_age=_YEAR, httponly=True)
    return response


def _error_page(request: Request, error: Exception) -> Response:
    _ = translator(request)
    status, heading, detail = 400, _("That could not be done"), translated(str(error), language_of(request))
    if isinstance(error, DatabaseError):
        status, heading = 503, _("The database cannot be used")
    elif isinstance(error, RequestValidationError):
        names = ", ".join(str(fault["loc"][-1]) for fault in error.errors())
        detail = _("Missing or wrong in the request: {names}", names=names)
    elif isinstance(error, HTTPException):
        status, detail = error.status_code, "" if error.detail == "Not Found" else error.detail
        heading = _("There is no such page") if status == 404 else heading
    return render(request, "error.html", status, heading=heading, detail=detail)
