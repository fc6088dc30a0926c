"""Grid to Table: all reasoning about titles, headers, numbers and notes, for every format."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from loader.records.finding import Finding
from loader.records.grid import Grid
from loader.records.table import Region, Table
from loader.rules import Rules
from loader.structure.confidence import recognised_cells, with_confidences
from loader.structure.hints import Hint
from loader.structure.inheritance import finish_tables
from loader.structure.long_texts import shortened
from loader.structure.pieces import read_pieces
from loader.structure.runs import join_pieces
from loader.structure.sketches import sketch
from loader.structure.tables import Draft, read_run
from loader.text import tidy

_COVER_PARAGRAPHS = 30


def read_tables(grids: Iterable[Grid], rules: Rules, hints: Sequence[Hint] = ()) -> Iterator[Table | Finding]:
    """A document's tables, and the findings that belong to none of them."""
    grids = list(map(shortened, grids))
    for grid in grids:
        yield from grid.findings
    sketches = sketch(grids, rules, hints)
    drafts = [
        Draft(Table((run,))) if isinstance(run, Region) else read_run(run, sketches)
        for run in join_pieces(read_pieces(sketches, rules))
    ]
    book = "\n".join(tidy(cell.text) for grid in grids[:1] for cell in grid.above[:_COVER_PARAGRAPHS])
    recognised = recognised_cells(grids)
    for finished in finish_tables(drafts, rules):
        table = with_confidences(finished, recognised) if recognised else finished
        yield replace(table, book=book) if book else table
