"""`statload news`, and the same screen after a load."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import takewhile
from operator import eq
from posixpath import commonpath
from typing import TYPE_CHECKING, Annotated

import typer

from loader.cli.mapping import File, mapping_file
from loader.cli.options import Config, Db
from loader.cli.reporting import complain, printable
from loader.records.relation import PATH_SEPARATOR

if TYPE_CHECKING:
    from loader.mapping.news import EditionSeries, Rewording
    from loader.pipeline.news import News
    from loader.project import Project
    from loader.results import LoadResult
    from loader.writer.history.loads import Load

_BRIEF = 10  # lines shown of each list
_LONG = 40  # characters


def news(
    edition: Annotated[
        str | None,
        typer.Argument(metavar="[EDITION]", help="A report, a folder or a date. Default: the newest."),
    ] = None,
    full: Annotated[bool, typer.Option("--all", help="List every change, not the first few.")] = False,
    as_yaml: Annotated[bool, typer.Option("--yaml", help="Print only the YAML for the rewordings.")] = False,
    write: Annotated[bool, typer.Option("--write", help="Add that YAML to the mapping file.")] = False,
    file: File = None,
    config: Config = None,
    db: Db = None,
) -> None:
    """Show the indicators that an edition has added, dropped or reworded."""
    from loader.mapping.editing import add_joins
    from loader.mapping.rewordings import yaml_lines
    from loader.pipeline.news import read_news
    from loader.project import open_project

    found = read_news(open_project(config, db), edition)
    if not found.old:
        complain("No earlier edition was found to compare with. `statload diff OLD NEW` compares any two.")
    elif write:
        ready = [each for each in found.joins if each.is_ready]
        add_joins(target := mapping_file(file, config), ready)
        print(
            f"Added {len(ready):,} to {target}: run `statload mapping apply`." if ready else "Nothing to add."
        )
    else:
        for line in yaml_lines(found.joins) if as_yaml else _screen(found, full):
            print(printable(line))


def announce(project: "Project", result: "LoadResult", quiet: bool = False) -> None:
    """Prints what a load has changed among the indicators.

    When `quiet`, only if a mapped one has broken off.
    """
    if not (loaded := {report.report for report in result.reports if report.status == "loaded"}):
        return
    from loader.pipeline.news import read_news

    found = read_news(project, loaded=loaded)
    broken = [*found.changes.gone, *(each.old for each in found.changes.reworded)]
    if not quiet and found.changes.total:
        print("", *map(printable, _screen(found, full=False)), sep="\n")
    elif mapped := [series.code for series in broken if series.is_mapped]:
        complain(f"warning: the new edition has dropped or reworded {_few(mapped)}; see `statload news`")


def _screen(found: "News", full: bool) -> Iterator[str]:
    yield f"Old: {_named(found.old)}"
    yield f"New: {_named(found.new)}"
    yield from news_lines(found, full, ", or run `statload news --write`")


def news_lines(found: "News", full: bool, hint: str = "") -> Iterator[str]:
    from loader.mapping.rewordings import yaml_lines

    new, gone, reworded, kept = found.changes
    sure = [each for each in reworded if each.figures.proves]
    guessed = [each for each in reworded if not each.figures.proves]
    counts = f"{len(new):,} new, {len(gone):,} gone, {len(sure):,} reworded"
    yield f"Indicators: {counts}{f', {len(guessed):,} perhaps reworded' * bool(guessed)}; {kept:,} as before"
    yield from _section("New", _listed(new, full), full)
    yield from _section("Gone", _listed(gone, full), full)
    yield from _section("Reworded", _grouped(sure), full)
    yield from _section("Perhaps reworded", _grouped(guessed), full)
    if lines := list(yaml_lines(found.joins)):
        yield ""
        if full or len(found.joins) <= _BRIEF:
            yield f"# To go on with the old series, save this as a new file in mappings/{hint},"
            yield "# and then run `statload mapping apply`."
            yield from lines
        else:
            yield f"To go on with the old series, save the YAML that --all prints in mappings/{hint}."
    if by_hand := [each.rewording.old.code for each in found.joins if not each.rules]:
        yield f"# No rule was found for {', '.join(by_hand)}: their bindings need a look."


def _section(title: str, entries: Sequence[list[str]], full: bool) -> Iterator[str]:
    if entries:
        yield from ("", title)
    yield from (f"  {line}" for entry in (entries if full else entries[:_BRIEF]) for line in entry)
    if not full and entries[_BRIEF:]:
        yield f"  … and {len(entries) - _BRIEF:,} more; --all lists them"


def _listed(series: Sequence["EditionSeries"], full: bool) -> list[list[str]]:
    above = [(), *(each.path for each in series)]
    return [[_line(each, () if full else path)] for each, path in zip(series, above, strict=False)]


def _line(series: "EditionSeries", above: Sequence[str] = ()) -> str:
    """Long first steps that the line above has too are shown as one … each."""
    shared = [
        step for step, _ in takewhile(lambda pair: eq(*pair), zip(series.path[:-1], above, strict=False))
    ]
    steps = series.path
    if sum(map(len, shared)) > _LONG:
        steps = (" ".join("…" * len(shared)), *steps[len(shared) :])
    line = PATH_SEPARATOR.join(steps) + (f" [{series.unit}]" if series.unit else "")
    return f"{line} -> {series.code}" if series.is_mapped else line


def _grouped(reworded: Sequence["Rewording"]) -> list[list[str]]:
    """A new title is one entry, however many series stand under it."""
    from loader.mapping.news import differing

    groups = defaultdict(list)
    for each in reworded:
        units = (each.old.unit, each.new.unit) if each.old.unit != each.new.unit else ()
        groups[differing(each.old.path, each.new.path), units].append(each)
    entries = []
    for (old, new, _), *others in groups.values():
        codes = [each.old.code for each in others if each.old.is_mapped]
        more = f"  and {len(others):,} more likewise{f': {_few(codes)}' * bool(codes)}"
        entries.append([_line(old), f"  now {_line(new, old.path)}", *([more] if others else [])])
    return entries


def _few(names: Sequence[str]) -> str:
    return ", ".join(names[:3]) + (", …" if names[3:] else "")


def _named(loads: Sequence["Load"]) -> str:
    if len(loads) == 1:
        return loads[0].report + ("" if loads[0].current else f"@{loads[0].number}")
    folder = commonpath([load.report.lstrip("/") for load in loads])
    root = "/" * loads[0].report.startswith("/")
    return f"{root}{folder}/ ({len(loads)} reports)" if folder else _few([load.report for load in loads])
