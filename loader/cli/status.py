"""`statload status`."""

import json
from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from typing import TYPE_CHECKING, Annotated

import typer

from loader.cli.options import Config, Db
from loader.cli.reporting import printable
from loader.errors import ConfigError

if TYPE_CHECKING:
    from loader.writer.runs import ReportStatus


def status(
    report: Annotated[
        str | None,
        typer.Argument(metavar="[REPORT]", help="List this report's findings: its id, or the end of it."),
    ] = None,
    config: Config = None,
    db: Db = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of a table.")] = False,
) -> None:
    """Show each report's last load and findings."""
    from loader.project import open_project
    from loader.writer.findings import load_findings
    from loader.writer.runs import report_statuses
    from loader.writer.store import open_store

    with (
        open_store(open_project(config, db).db, create=False) as store,
        store.transaction("read") as connection,
    ):
        shown, findings = report_statuses(connection), []
        if report is not None:
            shown = [_named(report, shown)]
            findings = load_findings(connection, shown[0].load_id) if shown[0].load_id else []
    if as_json:
        listed = {} if report is None else {"findings": [finding._asdict() for finding in findings]}
        data = {"reports": [each._asdict() for each in shown], **listed}
        print(json.dumps(data, indent=2, default=datetime.isoformat))
        return
    _print_rows([("Report", "Status", "Loaded", "Values", "Doubted", "Findings"), *map(_row, shown)])
    if troubles := [printable(f"{s.status}: {s.report}: {s.message}") for s in shown if s.message]:
        print("", *troubles, sep="\n")
    if findings:
        print()
        _print_rows([(f.severity, f.kind, f.place, f.cell, f.message) for f in findings])


def _named(name: str, statuses: Sequence["ReportStatus"]) -> "ReportStatus":
    from loader.yamlfile import did_you_mean

    exact = [each for each in statuses if name in (each.report, each.file)]
    found = exact or [s for s in statuses if any(whole.endswith(f"/{name}") for whole in (s.report, s.file))]
    if not found:
        raise ConfigError(f"there is no report '{name}'", did_you_mean(name, (s.report for s in statuses)))
    if len(found) > 1:
        raise ConfigError(f"'{name}' names {len(found)} reports", f"give the id, such as {found[0].report}")
    return found[0]


def _row(each: "ReportStatus") -> tuple[str, ...]:
    if each.loaded_at is None:
        return each.report, each.status, "" if each.status == "removed" else "never", "", "", ""
    kinds = ", ".join(f"{count:,} {kind}" for kind, count in Counter(each.findings).most_common())
    loaded = f"{each.loaded_at.astimezone():%Y-%m-%d %H:%M}"
    return each.report, each.status, loaded, f"{each.stored:,}", f"{each.doubted:,}", kinds or "none"


def _print_rows(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print(printable("  ".join(map(str.ljust, row, widths))).rstrip())
