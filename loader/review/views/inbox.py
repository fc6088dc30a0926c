"""The mapping inbox: unmapped leaves and unknown territories, with ranked suggestions, and the rules made."""

from collections.abc import Sequence
from typing import Annotated

from fastapi import APIRouter, Depends, Form, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import BaseModel, ValidationError

from loader.errors import ConfigError
from loader.mapping.model import Alias, Binding, Indicator
from loader.mapping.paths import written
from loader.records.relation import PATH_SEPARATOR
from loader.review.inbox import Item, Mapped
from loader.review.keys import key_of
from loader.review.language import translator
from loader.review.pages import inbox_of, matches, paging, project_of, reading, render, url
from loader.writer.queries.reports import first_cells

router = APIRouter()

_PAGE = 25


class View(BaseModel):
    """What the list shows."""

    show: str = ""  # "territories", "mapped", or else the unmapped leaves
    branch: str = ""
    q: str = ""
    page: int = 1

    @property
    def steps(self) -> list[str]:
        return written([self.branch]).split(PATH_SEPARATOR) if self.branch else []


class Choice(BaseModel):
    """A leaf's path and unit, a branch, a territory's label, or none, to apply the files as they are."""

    path: str = ""
    unit: str = ""
    subtree: str = ""
    label: str = ""
    within: str = ""
    to: str = ""
    declare: bool = False
    name: str = ""
    parent: str = ""


Shown = Annotated[View, Depends()]


@router.get("/inbox")
def inbox(request: Request, view: Shown) -> Response:
    return _page(request, view)


@router.post("/inbox")
def accept(request: Request, choice: Annotated[Choice, Form()], view: Shown) -> Response:
    try:
        rule, new = _rule(choice)
        clashes = inbox_of(request).accept(rule, new)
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
        done = {"applied": 1, "to": to, "rule": rule and key_of(rule), "declared": 1 if new else None}
        back = view.model_dump(exclude={"branch"} if choice.subtree else None)  # nothing is left in it
        return RedirectResponse(url("/inbox", **back, **done, clashes=differing or None), 303)
    return _page(request, view, problem, choice)


@router.post("/inbox/undo")
def undo(
    request: Request, view: Shown, rule: Annotated[str, Form()], declared: Annotated[bool, Form()] = False
) -> Response:
    try:
        inbox_of(request).undo(rule, with_indicator=declared)
    except ConfigError as error:
        return _page(request, view, str(error))
    return RedirectResponse(url("/inbox", **view.model_dump(), undone=1), 303)


def _rule(choice: Choice) -> tuple[Binding | Alias | None, Indicator | None]:
    to = choice.to.strip()
    if choice.label:
        return Alias(name=choice.label, within=choice.within or None, to=to), None
    if choice.subtree:
        rule = Binding(subtree=choice.subtree, to=to)
    elif choice.path:
        rule = Binding(path=choice.path, unit=choice.unit, to=to)
    else:
        return None, None
    if not choice.declare:
        return rule, None
    return rule, Indicator(code=to, name=choice.name, parent=choice.parent.strip(), unit=choice.unit)


def _page(request: Request, view: View, problem: str = "", typed: Choice | None = None) -> Response:
    with reading(request) as connection:
        waiting = inbox_of(request).waiting(connection)
        mapped, under = waiting.mapped(), waiting.under(view.steps)
        lists: dict[str, Sequence[Item | Mapped]] = {"territories": waiting.labels, "mapped": mapped}
        found = [item for item in lists.get(view.show, under) if matches(view.q, item.text)]
        shown = paging(view.page, len(found), _PAGE)
        items = found[shown.start : shown.stop]
        cells = first_cells(connection, [item.printed.leaf_id for item in items if isinstance(item, Item)])
    project, binder = project_of(request), waiting.survey.binder
    return render(
        request,
        "inbox.html",
        400 if problem else 200,
        waiting=waiting,
        mapping=binder.mapping,
        territories=binder.aliases.territories,
        file=project.mapping_file.relative_to(project.root).as_posix(),
        tab=view.show if view.show in lists else "",
        counts={"": len(waiting.leaves)} | {tab: len(each) for tab, each in lists.items()},
        view=view,
        in_branch=len(under),
        items=items,
        cells=cells,
        paging=shown,
        problem=problem,
        typed=typed,
    )
