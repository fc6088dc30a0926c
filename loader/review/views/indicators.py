"""The indicator tree, its search, and each indicator's chart, figures, revisions and download."""

import codecs
from functools import lru_cache, partial
from io import BytesIO
from typing import Annotated, Any, Literal
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Query, Request, Response
from sqlalchemy import Connection

from loader.export.selection import Filters
from loader.export.tree import Node, Tree
from loader.export.values import export_values
from loader.review import chart, series
from loader.review.language import language_of, translator
from loader.review.pages import project_of, render, url
from loader.writer.browse import read_outline, snapshot
from loader.writer.review_series import Figure, read_covered, read_figures

router = APIRouter()

Territories = Annotated[list[str] | None, Query()]

_MATCHES, _REVISIONS = 100, 300  # the most that a page lists
_MEDIA = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}


@router.get("/indicators")
def indicators(request: Request, q: str = "") -> Response:
    with snapshot(project_of(request).db) as connection:
        tree = Tree(read_outline(connection))
    q = q.strip()
    found = tree.search(q) if q else [node for node in tree.roots if node.series]
    nodes = found[:_MATCHES] if q else found
    return render(request, "indicators.html", q=q, nodes=nodes, found=len(found))


@router.get("/indicators/branch")
def branch(request: Request, code: str) -> Response:
    with snapshot(project_of(request).db) as connection:
        node = _lineage(request, connection, code)[-1]
    return render(request, "indicators_branch.html", nodes=node.children)


@router.get("/indicator")
def indicator(request: Request, code: str, territory: Territories = None, length: str = "") -> Response:
    with snapshot(project_of(request).db) as connection:
        *above, node = _lineage(request, connection, code)
        figures = _figures(connection, code, territory or [], length) if node.indicator.values else {}
    spell = partial(series.spell, language=language_of(request))
    return render(request, "indicator.html", node=node, above=above, spell=spell, address=_address, **figures)


@router.get("/indicator/download")
def download(
    request: Request,
    code: str,
    format: Literal["csv", "xlsx"] = "csv",
    territory: Territories = None,
    vintages: bool = False,
) -> Response:
    db = project_of(request).db
    with snapshot(db) as connection:
        _lineage(request, connection, code)  # or the export would take an unknown code for words to search
    file = BytesIO()
    if format == "csv":
        file.write(codecs.BOM_UTF8)  # or Excel reads it in the system's code page
    export_values(db, file, Filters([code], territory or (), vintages=vintages), format)
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(code, safe='')}.{format}"}
    return Response(file.getvalue(), media_type=_MEDIA[format], headers=headers)


def _address(figure: Figure) -> str:
    return f"{_table_address(figure.report, figure.place)}&cell={quote(figure.cell)}"


@lru_cache(maxsize=256)  # a page links thousands of figures to a few tables
def _table_address(report: str, place: str) -> str:
    return url("/table", report=report, place=place)


def _lineage(request: Request, connection: Connection, code: str) -> list[Node]:
    """From the root down to this indicator."""
    nodes = {
        each.indicator.code: each for root in Tree(read_outline(connection)).roots for each in root.walk()
    }
    if code not in nodes:
        _ = translator(request)
        raise HTTPException(404, _("There is no such indicator. A mapping may have given it another code."))
    lineage = [nodes[code]]
    while parent := lineage[0].indicator.parent:
        lineage.insert(0, nodes[parent])
    return lineage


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
