"""The tree, search results and traces as lines for a person to read."""

from collections.abc import Iterator, Sequence
from datetime import UTC

from loader.export.numbers import number_text
from loader.export.tree import Node
from loader.records.relation import PATH_SEPARATOR
from loader.writer.queries.trace import Printing, Trace

_HEAD = ("Code", "Series", "Values", "Years", "Indicator")


def tree_lines(tops: Sequence[Node], depth: int, empty: bool) -> Iterator[str]:
    """The tree as lines: each top with its whole path, and `depth` levels below it.

    A + marks a node with more below.
    """

    def rows(node: Node, name: str, lead: str, indent: str, levels: int) -> Iterator[tuple[str, ...]]:
        children = [child for child in node.children if empty or child.values]
        yield *_counts(node), lead + _named(name, node) + (" +" if children and not levels else "")
        for child in children if levels else ():
            twig, trunk = ("└─ ", "   ") if child is children[-1] else ("├─ ", "│  ")
            yield from rows(child, child.indicator.name, indent + twig, indent + trunk, levels - 1)

    found = [row for top in tops for row in rows(top, top.indicator.path, "", "", depth)]
    return _aligned([_HEAD, *found] if found else [], right=(1, 2))


def search_lines(nodes: Sequence[Node]) -> Iterator[str]:
    """Search results as lines: each name, and under it the branch that it is in."""
    rows: list[tuple[str, ...]] = [_HEAD] if nodes else []
    for node in nodes:
        rows.append((*_counts(node), _named(node.indicator.name, node)))
        if branch := node.indicator.path.removesuffix(node.indicator.name).removesuffix(PATH_SEPARATOR):
            rows.append(("", "", "", "", f"  in {branch}"))
    return _aligned(rows, right=(1, 2))


def trace_lines(traces: Sequence[Trace]) -> Iterator[str]:
    for index, trace in enumerate(traces):
        if index:
            yield from ("", "─" * 40, "")
        for label, text in _particulars(trace):
            for number, line in enumerate(text.splitlines()):
                yield f"{'' if number else label:<12}{line}"
        yield ""
        head = ("Edition", "Value", "Printed", "Standing", "Load", "Loaded (UTC)", "Cell", "Report")
        yield from _aligned([head, *(_revision(each, trace) for each in trace.revisions)], right=(1, 2, 4))


def _counts(node: Node) -> tuple[str, ...]:
    years = dict.fromkeys(str(day.year) for day in (node.first, node.last) if day)
    return node.indicator.code, f"{node.series:,}", f"{node.values:,}", "-".join(years)


def _named(name: str, node: Node) -> str:
    return f"{name} [{node.indicator.unit}]" if node.indicator.unit else name


def _particulars(trace: Trace) -> list[tuple[str, str]]:
    """Those with no text are not shown."""
    it = trace.subject
    value = "none" if it.value is None else f"{number_text(it.value)} {it.unit}".strip()
    printed_path = PATH_SEPARATOR.join(it.printed_path)
    return [
        ("Value", value if it.status == "observed" else f"{value} ({it.status})"),
        ("Doubt", it.doubt or ""),
        ("Indicator", f"{it.indicator_path} ({it.indicator_code})"),
        ("Territory", f"{it.territory_name} ({it.territory_code})" if it.territory_code else "unknown"),
        ("Period", it.period or "unknown"),
        ("Printed", it.raw),
        ("Printed as", printed_path if printed_path != it.indicator_path else ""),
        ("Conversion", _conversion(it)),
        ("Table", it.title),
        ("Cell", f"{it.place}!{it.cell}"),
        ("Report", it.report),
        ("File", it.file if it.file != it.report else ""),
        ("Notes", it.notes or ""),
        ("Findings", "\n".join(trace.findings)),
    ]


def _conversion(it: Printing) -> str:
    if it.factor == 1 or it.printed_value is None or it.value is None:
        return ""
    before, after = number_text(it.printed_value), number_text(it.value)
    return f"{before} {it.printed_unit} × {number_text(it.factor)} = {after} {it.unit}"


def _revision(it: Printing, trace: Trace) -> tuple[str, ...]:
    standing = "wins" if it == trace.winner else "superseded" if it.current else "replaced load"
    loaded = it.loaded_at.astimezone(UTC) if it.loaded_at.tzinfo else it.loaded_at
    value = it.status if it.value is None else number_text(it.value)
    when = f"{loaded:%Y-%m-%d %H:%M}"
    return (
        str(it.edition or ""),
        value,
        it.raw,
        standing,
        str(it.load),
        when,
        f"{it.place}!{it.cell}",
        it.report,
    )


def _aligned(rows: Sequence[Sequence[str]], right: Sequence[int]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = enumerate(zip(row, widths, strict=True))
        yield "  ".join(
            text.rjust(width) if at in right else text.ljust(width) for at, (text, width) in cells
        )
