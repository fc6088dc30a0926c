"""`statload tree`, `search` and `trace`."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from loader.cli.options import Config, Db
from loader.errors import ConfigError

if TYPE_CHECKING:
    from loader.export.tree import Tree

Indicator = Annotated[
    list[str] | None, typer.Argument(metavar="[INDICATOR]", help="A code, a path, or words from the path.")
]
Limit = Annotated[int, typer.Option(metavar="N", min=1, help="Show no more than this many.")]


def tree(
    indicator: Indicator = None,
    depth: Annotated[int, typer.Option("--depth", "-d", metavar="N", min=1, help="Levels to show.")] = 2,
    empty: Annotated[bool, typer.Option("--empty", help="Also show indicators with no values.")] = False,
    config: Config = None,
    db: Db = None,
) -> None:
    """Show the indicator tree, with counts."""
    from loader.export.listings import tree_lines

    whole = _read_tree(config, db)
    tops = whole.find(" ".join(indicator)) if indicator else [r for r in whole.roots if empty or r.values]
    if not tops:
        print("The database holds no values.", file=sys.stderr)
    _print(tree_lines(tops, depth if indicator else depth - 1, empty))


def search(
    words: Annotated[list[str], typer.Argument(metavar="WORD...", help="In any order, case and form.")],
    limit: Limit = 20,
    config: Config = None,
    db: Db = None,
) -> None:
    """Find indicators by words, best match first."""
    from loader.export.listings import search_lines

    whole, text = _read_tree(config, db), " ".join(words)
    found = whole.search(text)
    if not found:
        print(f"No indicator matches {text!r}; {whole.advice(text)}", file=sys.stderr)
    _print(search_lines(found[:limit]))
    _tell_of_more(len(found) - limit, "add words")


def trace(
    indicator: Indicator = None,
    territory: Annotated[
        str | None, typer.Option("--territory", "-t", metavar="NAME_OR_CODE", help="The value's territory.")
    ] = None,
    period: Annotated[
        str | None,
        typer.Option("--period", "-p", metavar="PERIOD", help="The value's period: 2020, 2020-Q1."),
    ] = None,
    report: Annotated[
        str | None, typer.Option("--report", "-r", metavar="REPORT", help="The report's id or file.")
    ] = None,
    cell: Annotated[
        str | None, typer.Option("--cell", metavar="[PLACE!]CELL", help="A cell of that report: 'Sheet1!B7'.")
    ] = None,
    limit: Limit = 3,
    config: Config = None,
    db: Db = None,
) -> None:
    """Show where a value was printed, and all its revisions."""
    from loader.export.listings import trace_lines
    from loader.export.selection import Filters
    from loader.export.tracing import trace_address, trace_indicator
    from loader.project import open_project
    from loader.writer.queries.inventory import snapshot

    if not (report and not (indicator or territory or period) if cell else indicator):
        raise ConfigError(
            "name one value", "give INDICATOR, --territory and --period, or --report and --cell"
        )
    with snapshot(open_project(config, db).db) as connection:
        if report and cell:
            traces = trace_address(connection, report, cell)
            count = len(traces)
        else:
            where, when, source = ([text] if text else [] for text in (territory, period, report))
            filters = Filters([" ".join(indicator or ())], where, when, source)
            traces, count = trace_indicator(connection, filters, limit)
    _print(trace_lines(traces[:limit]))
    _tell_of_more(count - limit, "narrow --territory and --period")


def _read_tree(config: Path | None, db: str | None) -> "Tree":
    from loader.export.tree import Tree
    from loader.project import open_project
    from loader.writer.queries.inventory import read_indicators, snapshot

    with snapshot(open_project(config, db).db) as connection:
        return Tree(read_indicators(connection))


def _print(lines: Iterable[str]) -> None:
    """A document's control characters must not reach the terminal."""
    for line in lines:
        print("".join(letter if letter.isprintable() else " " for letter in line).rstrip())
    sys.stdout.flush()


def _tell_of_more(count: int, remedy: str) -> None:
    if count > 0:
        print(f"\n{count:,} more: {remedy}, or raise --limit.", file=sys.stderr)
