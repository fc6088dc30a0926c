"""The mapping inbox: unmapped leaves and unknown territories, each with ranked suggestions."""

from typing import Annotated

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import BaseModel, ValidationError

from loader.errors import ConfigError
from loader.mapping.model import Alias, Binding, Indicator
from loader.review.inbox import Inbox
from loader.review.language import translator
from loader.review.pages import matches, paging, project_of, reading, render, url
from loader.writer.review_reports import first_cells

router = APIRouter()

_PAGE = 25


class Choice(BaseModel):
    """A leaf's path and unit, a territory's label, or neither, to apply the files as they are."""

    path: str = ""
    unit: str = ""
    label: str = ""
    within: str = ""
    to: str = ""
    declare: bool = False
    name: str = ""
    parent: str = ""


@router.get("/inbox")
def inbox(request: Request, show: str = "", q: str = "", page: int = 1) -> Response:
    return _page(request, show, q, page)


@router.post("/inbox")
def accept(
    request: Request, choice: Annotated[Choice, Form()], show: str = "", q: str = "", page: int = 1
) -> Response:
    try:
        rule, new = _rule(choice)
        clashes = _inbox(request).accept(rule, new)
    except ValidationError as error:
        _ = translator(request)
        problem = (
            _("A code takes only letters, digits and the signs _ . - and must not be one of statload's own.")
            if error.errors()[0]["loc"] == ("code",)
            else _("A name needs at least one word.")
        )
    except ConfigError as error:
        problem = str(ConfigError(error.cause, error.remedy))  # the line that it names has been taken back
    else:
        to = rule.to if rule else ""
        differing = sum(c.figures for c in clashes if not choice.path or c.indicator_code == to)
        return RedirectResponse(
            url("/inbox", show=show, q=q, page=page, applied=1, to=to, clashes=differing or None), 303
        )
    return _page(request, show, q, page, problem, choice)


def _rule(choice: Choice) -> tuple[Binding | Alias | None, Indicator | None]:
    to = choice.to.strip()
    if choice.label:
        return Alias(name=choice.label, within=choice.within or None, to=to), None
    if not choice.path:
        return None, None
    rule = Binding(path=choice.path, unit=choice.unit, to=to)
    if not choice.declare:
        return rule, None
    return rule, Indicator(code=to, name=choice.name, parent=choice.parent.strip(), unit=choice.unit)


def _page(
    request: Request, show: str, q: str, page: int, problem: str = "", typed: Choice | None = None
) -> Response:
    on_labels = show == "territories"
    with reading(request) as connection:
        waiting = _inbox(request).waiting(connection)
        found = [item for item in (waiting.labels if on_labels else waiting.leaves) if matches(q, item.text)]
        shown = paging(page, len(found), _PAGE)
        items = found[shown.start : shown.stop]
        cells = first_cells(connection, [item.printed.leaf_id for item in items])
    project, binder = project_of(request), waiting.survey.binder
    return render(
        request,
        "inbox.html",
        400 if problem else 200,
        waiting=waiting,
        mapping=binder.mapping,
        territories=binder.aliases.territories,
        file=project.mapping_file.relative_to(project.root).as_posix(),
        on_labels=on_labels,
        items=items,
        cells=cells,
        paging=shown,
        show=show,
        q=q,
        problem=problem,
        typed=typed,
    )


def _inbox(request: Request) -> Inbox:
    found: Inbox = request.app.state.inbox
    return found
