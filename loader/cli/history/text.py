"""Differences and histories as lines of text."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import TextIO

from loader.cli.news import news_lines
from loader.pipeline.history import Comparison
from loader.writer.history.differences import KINDS, Change, ComparedValue, Difference, Kind
from loader.writer.history.loads import Load

_BRIEF = 8  # changes shown of each kind


def show(lines: Iterable[str], file: TextIO | None = None) -> None:
    """A document's control characters must not reach the terminal."""
    for line in lines:
        print(line if line.isprintable() else "".join(c if c.isprintable() else " " for c in line), file=file)


def comparison_lines(comparison: Comparison, full: bool) -> Iterator[str]:
    old, new, difference, news = comparison
    yield f"Old: {old.name}"
    yield f"New: {new.name}"
    are_editions = {load.report for load in old.loads} != {load.report for load in new.loads}
    with_reports = len(old.loads) > 1 or len(new.loads) > 1
    yield from difference_lines(difference, full, with_reports, are_editions)
    if news and (are_editions or news.changes.total):
        yield from news_lines(news, full)


def difference_lines(
    difference: Difference, full: bool, with_reports: bool = False, are_editions: bool = False
) -> Iterator[str]:
    """Between editions, many added or dropped values are only counted: they are a new year, or an old one."""
    by_kind = {kind: changes for kind in KINDS if (changes := difference.of(kind))}
    counts = ", ".join(f"{len(changes):,} {kind}" for kind, changes in by_kind.items())
    yield f"{counts or 'No differences'}; {difference.same:,} unchanged"
    for kind, changes in by_kind.items():
        shown = changes if full or len(changes) <= _BRIEF else _telling(kind, changes)
        if are_editions and kind != "revised" and len(shown) < len(changes):
            yield from ("", f"{kind.capitalize()}{_periods(changes)}; --all lists them")
            continue
        yield from ("", f"{kind.capitalize()}{_periods(changes) if len(shown) < len(changes) else ''}")
        for heading, group in groupby(shown, lambda change: _heading(change, with_reports)):
            yield f"  {heading}"
            yield from (f"    {_line(change)}" for change in group)
        if len(shown) < len(changes):
            yield f"  … and {len(changes) - len(shown):,} more; --all lists them"
    if by_kind:
        yield ""


def _telling(kind: Kind, changes: Sequence[Change]) -> list[Change]:
    """The largest revisions; of the other kinds, the first. One from each indicator, if there are several."""
    ranked = sorted(changes, key=_size, reverse=True) if kind == "revised" else changes
    first: dict[str, Change] = {}
    for change in ranked:
        first.setdefault(_figure(change).indicator, change)
    return list(first.values() if len(first) >= _BRIEF else ranked)[:_BRIEF]


def _size(change: Change) -> float:
    old, new = (figure.value if figure else None for figure in (change.old, change.new))
    return abs(new - old) / max(abs(new), abs(old)) if old and new else 0.0


def _periods(changes: Sequence[Change]) -> str:
    counts = Counter(_figure(change).period or "no period" for change in changes)
    listed = ", ".join(f"{count:,} in {period}" for period, count in counts.most_common(4))
    return f" ({listed}{', …' * (len(counts) > 4)})"


def _figure(change: Change) -> ComparedValue:
    return next(figure for figure in (change.new, change.old) if figure)


def _heading(change: Change, with_report: bool) -> str:
    figure = _figure(change)
    name = _either([f"{f.indicator}, {f.unit}" if f.unit else f.indicator for f in _both(change)])
    return f"{name}  [{figure.report.rpartition('/')[2]}]" if with_report else name


def _line(change: Change) -> str:
    both = _both(change)
    cells = [f"{figure.place}!{figure.cell}" for figure in both]
    keys = [f"{figure.territory or 'no territory'}, {figure.period or 'no period'}" for figure in both]
    return f"{_either(cells)}  {_either(keys)}: {_either(map(_value, both))}"


def _both(change: Change) -> list[ComparedValue]:
    return [figure for figure in (change.old, change.new) if figure]


def _either(texts: Iterable[str]) -> str:
    return " → ".join(dict.fromkeys(texts))


def _value(figure: ComparedValue) -> str:
    if figure.value is None:
        return figure.status
    return f"{figure.value:.15g}" + ("" if figure.status == "observed" else f" ({figure.status})")


def history_lines(loads: Sequence[Load]) -> Iterator[str]:
    yield loads[0].report
    yield f"  Load  {'Loaded':<16}  {'Edition':<10}  {'Stored':>9}  Ignored  Unread  Source"
    for before, load in zip([None, *loads], loads, strict=False):
        when = f"{load.loaded_at.astimezone():%Y-%m-%d %H:%M}"
        counts = f"{load.stored:>9,}  {load.ignored:>7,}  {load.unread:>6,}"
        source = load.source_sha256[:8] + (" (changed)" if before and _edited(before, load) else "")
        mark, edition = "*" if load.current else " ", str(load.edition or "")
        yield f"{mark} {load.number:>4}  {when}  {edition:<10}  {counts}  {source}"
    if not loads[-1].current:
        yield "Rolled back: runs leave this report alone until its source, rules or corrections change."


def _edited(before: Load, load: Load) -> bool:
    return before.source_sha256 != load.source_sha256
