"""`statload status` and `statload check`."""

import json
from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from typing import TYPE_CHECKING, Annotated, Any

import typer

from loader.cli.options import Config, Db
from loader.cli.reporting import printable

if TYPE_CHECKING:
    from loader.pipeline.triage import Triage
    from loader.records.finding import Finding

_FIRST = 5  # findings shown under the table of reports


def status(
    report: Annotated[
        str | None,
        typer.Argument(metavar="[REPORT]", help="List this report's findings: its id, or a part of it."),
    ] = None,
    config: Config = None,
    db: Db = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of a table.")] = False,
    everything: Annotated[
        bool, typer.Option("--all", help="List the report's checked findings too.")
    ] = False,
) -> None:
    """Show each report's last load and findings, the most values at stake first."""
    from loader.pipeline.triage import named, read_triage
    from loader.project import open_project

    shown = read_triage(open_project(config, db))
    if report is not None:
        shown = [named(shown, report)]
    if as_json:
        print(json.dumps(_as_data(shown, report is not None), indent=2, default=datetime.isoformat))
        return
    _print_rows(
        [("Report", "Status", "Loaded", "At stake", "Values", "Doubted", "Findings"), *map(_row, shown)]
    )
    if troubles := [printable(f"{s.status}: {s.report}: {s.message}") for s, *_ in shown if s.message]:
        print("", *troubles, sep="\n")
    if report is None:
        _print_first(shown)
    else:
        _print_findings(shown[0], everything)


def check(
    report: Annotated[str, typer.Argument(metavar="REPORT", help="A report's id or path, or a part of one.")],
    findings: Annotated[
        list[str], typer.Argument(metavar="FINDING...", help="An id, a kind, a place or PLACE!CELL.")
    ],
    reason: Annotated[str, typer.Option(metavar="TEXT", help="What you found. It is saved too.")] = "",
    undo: Annotated[bool, typer.Option("--undo", help="Open the findings again.")] = False,
    config: Config = None,
    db: Db = None,
) -> None:
    """Mark findings as checked. They stay so until their cells change."""
    from loader.pipeline.triage import mark_checked, unmark_checked
    from loader.project import open_project

    project = open_project(config, db)
    done = (
        unmark_checked(project, report, findings) if undo else mark_checked(project, report, findings, reason)
    )
    print(f"{'Open again' if undo else 'Marked as checked'}: {len(done):,}")
    _print_rows([("", finding.id, finding.kind, finding.address) for finding in done])


def _as_data(shown: Sequence["Triage"], with_findings: bool) -> dict[str, Any]:
    reports = [each.status._asdict() | {"stake": each.stake, "checked": len(each.checked)} for each in shown]
    if not with_findings:
        return {"reports": reports}
    pairs = [*((finding, None) for finding in shown[0].open), *shown[0].checked]
    return {
        "reports": reports,
        "findings": [f._asdict() | {"id": f.id, "checked": bool(m)} for f, m in pairs],
    }


def _row(each: "Triage") -> tuple[str, ...]:
    own = each.status
    if own.loaded_at is None:
        return own.report, own.status, "" if own.status == "removed" else "never", "", "", "", ""
    stakes: Counter[str] = Counter()
    for finding in each.open:
        stakes[finding.kind] += finding.stake
    counts = Counter(finding.kind for finding in each.open)
    kinds = [f"{counts[kind]:,} {kind}" for kind, _ in stakes.most_common()]
    kinds += [f"{len(each.checked):,} checked"] if each.checked else []
    numbers = (f"{number:,}" for number in (each.stake, own.stored, own.doubted))
    loaded = f"{own.loaded_at.astimezone():%Y-%m-%d %H:%M}"
    return own.report, own.status, loaded, *numbers, ", ".join(kinds) or "none"


def _print_first(shown: Sequence["Triage"]) -> None:
    found = [(each.status.report, finding) for each in shown for finding in each.open if finding.stake]
    if first := sorted(found, key=lambda pair: -pair[1].stake)[:_FIRST]:
        print("\nMost at stake; `statload status REPORT` lists the rest")
        _print_rows([(f"{f.stake:,}", report, f.kind, f.address, f.message) for report, f in first])


def _print_findings(own: "Triage", everything: bool) -> None:
    rows = [_finding_row(finding, finding.severity) for finding in own.open]
    if everything:
        rows += [_finding_row(finding, "checked", mark.reason) for finding, mark in own.checked]
    if rows:
        print()
        _print_rows([("Id", "At stake", "Severity", "Kind", "Place", "Cell", "Message"), *rows])


def _finding_row(finding: "Finding", state: str, reason: str = "") -> tuple[str, ...]:
    message = f"{finding.message} ({reason})" if reason else finding.message
    return finding.id, f"{finding.stake:,}", state, finding.kind, finding.place, finding.cell, message


def _print_rows(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print(printable("  ".join(map(str.ljust, row, widths))).rstrip())
