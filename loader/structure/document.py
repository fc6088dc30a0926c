"""A document's grids to its tables, step by step."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from loader.records.finding import Finding
from loader.records.grid import Grid
from loader.records.table import Label, Region, Table
from loader.rules import Rules
from loader.structure.confidence import recognised_cells, with_confidences
from loader.structure.covers import cover_asides, opening_lines, running_asides
from loader.structure.found_tables import find_tables
from loader.structure.hints import Hint
from loader.structure.inheritance import finish_tables
from loader.structure.ledger import Ledger
from loader.structure.long_texts import shortened
from loader.structure.proofreading import proofread
from loader.structure.reader_doubts import doubted_cells, with_reader_doubts
from loader.structure.runs import PieceRun, join_pieces
from loader.structure.table_pieces import read_pieces
from loader.structure.tables import Draft, read_run


class DocumentTables(NamedTuple):
    """The tables, and the working that led to them."""

    tables: list[Table]
    runs: list[PieceRun | Region]  # one for each table
    ledger: Ledger


def read_tables(grids: Iterable[Grid], rules: Rules, hints: Sequence[Hint] = ()) -> Iterator[Table | Finding]:
    """A document's tables, and the findings that belong to none of them."""
    grids = list(map(shortened, grids))
    for grid in grids:
        yield from grid.findings
    yield from read_document(grids, rules, hints).tables


def read_document(grids: Sequence[Grid], rules: Rules, hints: Sequence[Hint]) -> DocumentTables:
    ledger, grids = Ledger(), list(map(proofread, grids))
    found_tables = find_tables(grids, rules, hints, ledger)
    runs = list(join_pieces(read_pieces(found_tables, rules, ledger)))
    drafts = [
        Draft(Table((run,))) if isinstance(run, Region) else read_run(run, found_tables) for run in runs
    ]
    tables = ledger.settle(finish_tables(drafts, rules))
    if recognised := recognised_cells(grids):
        tables = [with_confidences(table, recognised) for table in tables]
    if doubted := doubted_cells(grids):
        tables = [with_reader_doubts(table, doubted) for table in tables]
    book, running = opening_lines(grids), running_asides(grids)
    used = {region.place for table in tables if table.values for region in table.regions}
    cover = cover_asides([grid for grid in grids if grid.place not in used], rules)
    tables = [
        replace(table, book=book, asides=(*table.asides, *running.get(table.place, ()), *cover))
        for table in tables
    ]
    name = tuple(Label(aside.text) for aside in cover[:1] if aside.kind == "heading")
    if sum(bool(table.values) for table in tables) == 1:  # a workbook's only table may be named on its cover
        tables = [
            replace(table, titles=name) if table.values and not table.titles else table for table in tables
        ]
    return DocumentTables(tables, runs, ledger)
