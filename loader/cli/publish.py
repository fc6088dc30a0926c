"""`statload publish`."""

from typing import Annotated

import typer

from loader.cli.options import Config, Db
from loader.cli.reporting import Complaints, printable, published_lines
from loader.results import PublishResult, RowChange

_SHOWN = 30


def publish(
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show the changes and write nothing.")] = False,
    full: Annotated[bool, typer.Option("--all", help="List every changed row.")] = False,
    config: Config = None,
    db: Db = None,
) -> None:
    """Fill your own tables, the config's targets, from the mapped indicators."""
    from loader.pipeline import publishing
    from loader.project import open_project

    printer = _Printer(None if full else _SHOWN if dry_run else 0)
    publishing.publish(open_project(config, db), printer, dry_run=dry_run)
    if dry_run:
        print("Dry run: nothing was changed.")


class _Printer(Complaints):
    """Tells of each table once it is written, since a later database may still fail."""

    def __init__(self, limit: int | None) -> None:
        self._limit = limit

    def published(self, result: PublishResult) -> None:
        # Among many new rows, the few that change or go matter most.
        changes = sorted(result.changes, key=lambda change: change.action)
        changes.sort(key=lambda change: change.action == "insert")
        shown = changes[: self._limit]
        lines = [*published_lines(result), *(f"  {_line(change)}" for change in shown)]
        if 0 < len(shown) < len(changes):
            lines.append(f"  and {len(changes) - len(shown):,} more; --all lists them")
        print(*map(printable, lines), sep="\n")


def _line(change: RowChange) -> str:
    key = ", ".join(f"{name}={value}" for name, value in change.key.items())
    cells = []
    for name, (old, new) in change.cells.items():
        sides = {"insert": [new], "update": [old, new], "delete": [old]}[change.action]
        cells.append(f"{name} {' -> '.join('NULL' if side is None else str(side) for side in sides)}")
    return f"{change.action} {key}: {', '.join(cells)}"
