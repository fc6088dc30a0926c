"""The indicator tree, its search, and each indicator's chart, figures, revisions and download."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Query, Request, Response
from sqlalchemy import Connection

from loader.export.selection import Filters
from loader.export.tree import Node
from loader.review import chart, series
from loader.review.language import translator
from loader.review.outline import Outline, lines_of
from loader.review.pages import download, figure_helpers, outline_of, project_of, render
from loader.writer.queries.inventory import snapshot
from loader.writer.queries.series import read_covered, read_figures

router = APIRouter()

Territories = Annotated[list[str] | None, Query()]

_MATCHES, _REVISIONS = 100, 300  # the most that a page lists


@router.get("/indicators")
def indicators(request: Request, q: str = "") -> Response:
    with snapshot(project_of(request).db) as connection:
        outline = outline_of(request, connection)
    q = q.strip()
    found = lines_of(outline.tree.search(q)) if q else outline.roots()
    lines = [outline.line_of(line.nodes[0]) for line in found[:_MATCHES]] if q else found
    return render(request, "indicators.html", q=q, outline=outline, lines=lines, found=len(found))


@router.get("/indicators/branch")
def branch(request: Request, code: str) -> Response:
    with snapshot(project_of(request).db) as connection:
        outline, node = _node(request, connection, code)
    return render(request, "indicators_branch.html", outline=outline, lines=outline.line_of(node).parts())


@router.get("/indicator")
def indicator(request: Request, code: str, territory: Territories = None, length: str = "") -> Response:
    with snapshot(project_of(request).db) as connection:
        outline, node = _node(request, connection, code)
        figures = _figures(connection, code, territory or [], length) if node.indicator.values else {}
    return render(request, "indicator.html", node=node, outline=outline, **figure_helpers(request), **figures)


@router.get("/indicator/download")
def file(
    request: Request,
    code: str,
    format: Literal["csv", "xlsx"] = "csv",
    territory: Territories = None,
    vintages: bool = False,
) -> Response:
    with snapshot(project_of(request).db) as connection:
        outline, node = _node(request, connection, code)
    codes = [each.indicator.code for each in outline.line_of(node).nodes]
    return download(request, code, Filters(codes, territory or (), vintages=vintages), format)


def _node(request: Request, connection: Connection, code: str) -> tuple[Outline, Node]:
    outline = outline_of(request, connection)
    if code not in outline.nodes:
        _ = translator(request)
        raise HTTPException(404, _("There is no such indicator. A mapping may have given it another code."))
    return outline, outline.nodes[code]


def _figures(connection: Connection, code: str, asked: list[str], length_key: str) -> dict[str, Any]:
    covered = series.broadest_first(read_covered(connection, code))
    chosen = [each for each in covered if each.code in asked] or series.default_territories(covered)
    codes = [each.code for each in chosen]
    vintages = read_figures(connection, code, codes)
    winners, revisions = series.settle(vintages)
    drawn = [
        [each for each in winners if (each.territory_code or "") == one] for one in codes[: len(chart.MARKS)]
    ]
    lengths = series.lengths([each for figures in drawn for each in figures])
    length = next((each for each in lengths if each.key == length_key), lengths[0] if lengths else None)
    return {
        "covered": covered,
        "chosen": chosen,
        "codes": codes,
        "lengths": lengths,
        "length": length,
        "chart": chart.draw(drawn, length) if length else None,
        "marks": chart.MARKS,
        "size": (chart.WIDTH, chart.HEIGHT),
        "rows": series.by_period(winners),
        "shared_notes": series.shared_notes(winners),
        "revisions": revisions[:_REVISIONS],
        "revised": len(revisions),
        "reprinted": len(vintages) > len(winners),
    }
