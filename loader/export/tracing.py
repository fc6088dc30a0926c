"""Finding the value that a person wants traced."""

from dataclasses import replace

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.export.selection import Filters, find_reports, listed, select
from loader.export.tree import Tree
from loader.text import fold
from loader.writer.queries.inventory import read_indicators
from loader.writer.queries.trace import Trace, cells_at, trace_cell, trace_values

_MOST_INDICATORS = 3


def trace_indicator(connection: Connection, filters: Filters, limit: int) -> tuple[list[Trace], int]:
    """The first traces, and how many there are in all."""
    tree = Tree(read_indicators(connection))
    selection = select(connection, tree, filters)
    nodes = [node for text in filters.indicators for node in tree.find(text)]
    if len(nodes) == 1 and (nodes[0].indicator.values or not selection.indicators):
        # Not its parts; and an indicator that a re-run emptied still has a history.
        selection = replace(selection, indicators=[nodes[0].indicator.code])
    if len(selection.indicators) > _MOST_INDICATORS:
        asked = " ".join(filters.indicators)
        cause = f"{len(selection.indicators):,} indicators match {asked!r}"
        command = f"tree {nodes[0].indicator.code}" if len(nodes) == 1 else f"search {asked}"
        raise ConfigError(cause, f"add words, or take a code from `statload {command}`")
    traces, count = trace_values(connection, replace(selection, periods=filters.periods or None), limit)
    if not count and filters.periods:  # 2020 may be printed as 31 December 2020
        traces, count = trace_values(connection, selection, limit)
    if not count:
        remedy = f"`statload export -i {nodes[0].indicator.code} --wide` shows what there is"
        raise ConfigError("there is no such value", remedy)
    return traces, count


def trace_address(connection: Connection, report: str, address: str) -> list[Trace]:
    """The address is `B7`, or `PLACE!B7` where the report has several sheets, pages or tables."""
    place, _, cell = address.rpartition("!")
    cell = cell.replace("$", "").strip().upper()
    anywhere = cells_at(connection, find_reports(connection, report), cell)
    found = [each for each in anywhere if not place or each.place == place]
    found = found or [each for each in anywhere if fold(each.place) == fold(place)]
    places = list(dict.fromkeys(f"{each.place}!{cell}" for each in found or anywhere))
    if len(places) > 1 and found:
        raise ConfigError(f"{len(places)} places have a value in {cell}", f"name one of {listed(places)}")
    if not found:
        remedy = f"there is one in {listed(places)}" if places else "headers and blank cells are not stored"
        raise ConfigError(f"no value is stored from {address}", remedy, report)
    return [trace_cell(connection, each) for each in found]
