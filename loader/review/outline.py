"""The indicator tree as the page shows it: sorted, with each name once, and with sources and years."""

import re
from collections import defaultdict
from collections.abc import Iterable
from threading import Lock
from typing import NamedTuple

from sqlalchemy import Connection

from loader.export.tree import Node, Tree, series_under
from loader.mapping.model import INBOX_CODE
from loader.records.relation import PATH_SEPARATOR
from loader.text import fold
from loader.writer.queries.inventory import Indicator, read_indicators, reports_newest_first
from loader.writer.queries.reports import revision
from loader.writer.queries.series import read_sources

_PRINTED_CODE = re.compile(r"[IB][0-9A-F]{15}")
_NUMBER = re.compile(r"\d+")


class OutlineItem(NamedTuple):
    """The nodes of one path: a series, the same in other units, and the branch that holds its parts."""

    name: str
    nodes: list[Node]
    is_unit: bool = False  # one of several series of its parent's name, called by its unit

    @property
    def first(self) -> Indicator:
        return self.nodes[0].indicator

    @property
    def own(self) -> list[Indicator]:
        return [node.indicator for node in self.nodes if node.indicator.values]

    @property
    def series(self) -> list[Indicator]:
        return self.own if self.is_unit else series_under(self.nodes)

    @property
    def has_parts(self) -> bool:
        return len(self.series) > min(len(self.own), 1)

    @property
    def target(self) -> Indicator:
        """Where its link leads. A heading over one series leads straight to it."""
        return next((each[0] for each in (self.own, self.series) if len(each) == 1), self.first)

    @property
    def years(self) -> str:
        days = [day for each in self.series for day in (each.first, each.last) if day]
        return "–".join(dict.fromkeys(str(day.year) for day in (min(days), max(days)))) if days else ""

    def parts(self) -> list["OutlineItem"]:
        units = [
            OutlineItem(n.indicator.unit or self.name, [n], True) for n in self.nodes if n.indicator.values
        ]
        below = lines_of(child for node in self.nodes for child in node.children if child.series)
        return sorted(units if len(units) > 1 else [], key=_order) + sorted(below, key=_order)


class Outline:
    def __init__(self, connection: Connection) -> None:
        self.tree = Tree(read_indicators(connection))
        self.nodes = {each.indicator.code: each for root in self.tree.roots for each in root.walk()}
        self._sources = read_sources(connection)
        self._reports = reports_newest_first(connection)

    def roots(self) -> list[OutlineItem]:
        return sorted(lines_of(node for node in self.tree.roots if node.series), key=_order)

    def line_of(self, node: Node) -> OutlineItem:
        """The item that holds this node and the others of its path."""
        path = fold(node.indicator.path)
        parent = self.nodes.get(node.indicator.parent or "")
        siblings = parent.children if parent else self.tree.roots
        others = (each for each in siblings if each is not node and fold(each.indicator.path) == path)
        return OutlineItem(node.indicator.name, [node, *others])

    def above(self, node: Node) -> list[OutlineItem]:
        """The node's ancestors, from the root down to its parent."""
        parent = self.nodes.get(node.indicator.parent or "")
        return [*self.above(parent), self.line_of(parent)] if parent else []

    def unmapped_path(self, node: Node) -> str:
        """Its path as printed, or nothing if it is a part of the user's own tree."""
        lineage = [*(line.first for line in self.above(node)), node.indicator]
        if lineage[0].code == INBOX_CODE:
            return PATH_SEPARATOR.join(each.name for each in lineage[1:])
        return node.indicator.path if _PRINTED_CODE.fullmatch(lineage[0].code) else ""

    def sources(self, series: Iterable[Indicator]) -> list[str]:
        """The reports that print them, the newest first."""
        found = {report for each in series for report in self._sources.get(each.code, ())}
        return [report for report in self._reports if report in found]


class Outlines:
    """Finding the years takes a pass over every value, so the outline is kept until the database changes."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._last: tuple[object, Outline] | None = None

    def current(self, connection: Connection) -> Outline:
        with self._lock:
            key = revision(connection)
            if self._last is None or self._last[0] != key:
                self._last = key, Outline(connection)
            return self._last[1]


def lines_of(nodes: Iterable[Node]) -> list[OutlineItem]:
    """The nodes grouped by path, in the order given."""
    groups = defaultdict(list)
    for node in nodes:
        groups[fold(node.indicator.path)].append(node)
    return [OutlineItem(group[0].indicator.name, group) for group in groups.values()]


def _order(line: OutlineItem) -> tuple[bool, str]:
    """By name, with 9 before 10. What is still unmapped comes last."""
    name = line.name.casefold().replace("ё", "е").lstrip("«\"'(")
    return line.first.code == INBOX_CODE, _NUMBER.sub(lambda number: number[0].zfill(12), name)
