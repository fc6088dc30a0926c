"""The list of reports, and one report's counts, findings and tables."""

from collections import Counter
from collections.abc import Iterable

from fastapi import APIRouter, HTTPException, Request, Response

from loader.records.finding import Finding
from loader.review.language import translator
from loader.review.pages import matches, paging, project_of, reading, render
from loader.review.reading import start_reading
from loader.writer.findings import current_counts, load_findings
from loader.writer.history import all_loads, current
from loader.writer.review_reports import ignored_counts, tables_of
from loader.writer.runs import report_statuses

router = APIRouter()

_PAGE = 50
_SEVERITIES = ("error", "warning", "info")
# Within a severity: a figure that may be wrong, then one that is lost, then one that lacks its key.
_GRAVEST = (
    *("clash", "revision-factor", "parts-total", "territory-total", "doubtful-value", "misread-name"),
    "series-moved",
    *("damaged-page", "needs-ocr", "garbled-text", "no-text-layer", "unreadable-cell", "cell-without-header"),
    *("no-period", "no-territory", "unknown-territory"),
)


@router.get("/")
def reports(request: Request, q: str = "", page: int = 1) -> Response:
    with reading(request) as connection:
        statuses, counts = report_statuses(connection), current_counts(connection, "severity")
    rows = [(each, [counts.get((each.load_id or 0, s), 0) for s in _SEVERITIES]) for each in statuses]
    rows.sort(key=lambda row: (row[0].status != "failed", [-count for count in row[1]]))
    found = [row for row in rows if matches(q, row[0].report, row[0].file)]
    shown = paging(page, len(found), _PAGE)
    return render(
        request,
        "reports.html",
        statuses=statuses,
        rows=found[shown.start : shown.stop],
        paging=shown,
        severities=_SEVERITIES,
        to_check=sum(count for (_, severity), count in counts.items() if severity != "info"),
        q=q,
    )


@router.get("/report")
def report(
    request: Request, id: str, show: str = "", severity: str = "", kind: str = "", q: str = "", page: int = 1
) -> Response:
    with reading(request) as connection:
        status = next((each for each in report_statuses(connection) if each.report == id), None)
        if status is None:
            _ = translator(request)
            raise HTTPException(404, _("The database has no report {report}.", report=id))
        if status.load_id is None:
            return render(request, "report.html", status=status, load=None)
        load = current(all_loads(connection)[id])
        findings = worst_first(load_findings(connection, load.id))
        tables, ignored = tables_of(connection, load.id), ignored_counts(connection, load.id)
    start_reading(project_of(request), id)  # so that its first table opens at once
    on_tables = show == "tables" or (not show and not findings)
    found = (
        [each for each in tables if matches(q, each.place, each.title)]
        if on_tables
        else [
            each
            for each in findings
            if severity in ("", each.severity)
            and kind in ("", each.kind)
            and matches(q, each.place, each.cell, each.message)
        ]
    )
    shown = paging(page, len(found), _PAGE)
    return render(
        request,
        "report.html",
        status=status,
        load=load,
        ignored=ignored,
        table_count=len(tables),
        kinds=Counter(each.kind for each in findings),
        severities=Counter(each.severity for each in findings),
        on_tables=on_tables,
        rows=found[shown.start : shown.stop],
        paging=shown,
        chosen={"q": q, "kind": kind, "severity": severity},
    )


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    """Equals stay in the document's order."""
    rank = {kind: number for number, kind in enumerate(_GRAVEST)}
    return sorted(findings, key=lambda f: (_SEVERITIES.index(f.severity), rank.get(f.kind, len(rank))))
