"""The list of reports, one report's counts, findings and tables, and what can be done with them."""

from collections import Counter
from typing import Annotated

from fastapi import APIRouter, Form, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from loader.pipeline import removal
from loader.pipeline.triage import mark_checked, triage, unmark_checked
from loader.review.language import language_of, translator
from loader.review.mending.likely import blamed_cell
from loader.review.messages import translated
from loader.review.pages import matches, paging, project_of, reading, render, url
from loader.review.reading import start_reading
from loader.review.safety import local_path
from loader.writer.history.loads import all_loads, current
from loader.writer.queries.reports import ignored_counts, tables_of

router = APIRouter()

Text = Annotated[str, Form()]

_PAGE = 50


@router.get("/")
def reports(request: Request, q: str = "", page: int = 1) -> Response:
    with reading(request) as connection:
        every = triage(project_of(request), connection)
    present = [each for each in every if each.status.status != "removed"]
    found = [each for each in present if matches(q, each.status.report, each.status.file)]
    shown = paging(page, len(found), _PAGE)
    return render(
        request,
        "reports.html",
        statuses=[each.status for each in present],
        removed=[each.status.report for each in every if each.status.status == "removed"],
        rows=found[shown.start : shown.stop],
        paging=shown,
        to_check=sum(finding.severity != "info" for each in present for finding in each.open),
        has_targets=bool(project_of(request).config.targets),
        q=q,
    )


@router.get("/report")
def report(
    request: Request, id: str, show: str = "", severity: str = "", kind: str = "", q: str = "", page: int = 1
) -> Response:
    project, language = project_of(request), language_of(request)
    with reading(request) as connection:
        own = next((each for each in triage(project, connection) if each.status.report == id), None)
        if own is None:
            _ = translator(request)
            raise HTTPException(404, _("The database has no report {report}.", report=id))
        if own.status.load_id is None:
            return render(request, "report.html", status=own.status, load=None)
        load = current(all_loads(connection)[id])
        tables, ignored = tables_of(connection, load.id), ignored_counts(connection, load.id)
    start_reading(project, id)  # so that its first table opens at once
    tab = show if show in ("findings", "checked", "tables") else "findings" if own.open else "tables"
    findings = [finding for finding, _mark in own.checked] if tab == "checked" else own.open
    found = (
        [each for each in tables if matches(q, each.place, each.title)]
        if tab == "tables"
        else [
            each
            for each in findings
            if severity in ("", each.severity)
            and kind in ("", each.kind)
            and (not q or matches(q, each.place, each.cell, each.message, translated(each.message, language)))
        ]
    )
    shown = paging(page, len(found), _PAGE)
    return render(
        request,
        "report.html",
        status=own.status,
        load=load,
        ignored=ignored,
        tab=tab,
        counts={"findings": len(own.open), "checked": len(own.checked), "tables": len(tables)},
        marks=dict(own.checked),
        kinds=Counter(each.kind for each in findings),
        severities=Counter(each.severity for each in findings),
        rows=found[shown.start : shown.stop],
        paging=shown,
        chosen={"q": q, "kind": kind, "severity": severity},
        blamed_cell=blamed_cell,
    )


@router.post("/report/remove")
def remove(request: Request, report: Text) -> Response:
    removal.remove(project_of(request), report)
    return RedirectResponse(url("/", removed=report), 303)


@router.post("/report/restore")
def restore(request: Request, report: Text) -> Response:
    removal.restore(project_of(request), report)
    return RedirectResponse(url("/report", id=report), 303)


@router.post("/finding/check")
def check(request: Request, report: Text, finding: Text, back: Text = "/") -> Response:
    mark_checked(project_of(request), report, [finding])
    return RedirectResponse(local_path(back), 303)


@router.post("/finding/reopen")
def reopen(request: Request, report: Text, finding: Text, back: Text = "/") -> Response:
    unmark_checked(project_of(request), report, [finding])
    return RedirectResponse(local_path(back), 303)
