"""A document's grids as blocks, each with the notes and the paragraphs that belong to it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from loader.records.grid import Cell, Grid
from loader.records.table import Note
from loader.rules import Rules
from loader.rules.tokens import NUMERAL
from loader.structure.blocks import Block, find_blocks
from loader.structure.entries import numbering
from loader.structure.hints import BasePoint, Hint, set_base_points
from loader.structure.ledger import Ledger
from loader.structure.metadata_rows import without_metadata
from loader.structure.notes import read_notes, surely_note
from loader.structure.paragraphs import Gap, part_gap
from loader.structure.rows import Row, read_rows, right_edge
from loader.structure.translated_rows import without_translations
from loader.structure.unit_rows import with_scales_as_text
from loader.text import tidy

_FOOT = 1 << 30  # the row of notes that stand under everything
NO_GAP = Gap((), (), (), False)


@dataclass(slots=True)
class FoundTable:
    grid: Grid
    block: Block | None  # none for a table with no figures
    rows: range | None = None  # its share of a grid on a page, which layout has cut to the table
    point: BasePoint = BasePoint()  # noqa: RUF009 (a tuple)
    hints: Sequence[Hint] = ()
    gap: Gap = NO_GAP  # the paragraphs above it
    notes: list[tuple[int, Note]] = field(default_factory=list)  # with their rows
    prose: list[Cell] = field(default_factory=list)  # just under its notes


def find_tables(
    grids: Iterable[Grid], rules: Rules, hints: Sequence[Hint], ledger: Ledger
) -> list[FoundTable]:
    found_tables: list[FoundTable] = []
    carried: tuple[Cell, ...] = ()  # paragraphs around a grid that turned out to be only a frame for text
    for grid in grids:
        own = [hint for hint in hints if hint.place == grid.place]
        rows = with_scales_as_text(read_rows(grid.cells, rules), rules)
        ledger.open(grid, rows)
        found = list(
            _tables_in(
                grid,
                without_metadata(without_translations(rows, rules.layout), rules, ledger),
                rules,
                own,
                ledger,
            )
        )
        if not found:
            carried += (
                ()
                if grid.is_sheet
                else (*grid.above, *(cell for row in rows for cell in row.cells), *grid.below)
            )
            continue
        found[0].gap = part_gap(carried + grid.above, rules, bool(found_tables), titled=_has_title(found[0]))
        for previous in found_tables[-1:]:
            _add_notes(previous, found[0].gap, rules)
        _add_notes(found[-1], part_gap(grid.below, rules, after_table=True, before_table=False), rules)
        found_tables += found
        carried = ()
    for last in found_tables[-1:]:
        _add_notes(last, part_gap(carried, rules, after_table=True, before_table=False), rules)
    return found_tables


def _tables_in(
    grid: Grid, rows: Sequence[Row], rules: Rules, hints: Sequence[Hint], ledger: Ledger
) -> Iterator[FoundTable]:
    blocks = find_blocks(rows, rules)
    points = set_base_points(blocks, hints)
    tops = [(block.lead or block.body)[0].index for block in blocks]
    for block, point, top in zip(blocks, points, tops, strict=True):
        block.on_sheet = grid.is_sheet
        if not grid.is_sheet:
            _keep_last_headings(block, rules)
        share = range(top, min((other for other in tops if other > top), default=_FOOT)) if grid.box else None
        yield FoundTable(grid, block, share, point, hints, notes=_take_notes(block, rules, ledger))
    if not blocks and (grid.box or sum(not row.is_lone for row in rows) > 1):
        yield FoundTable(grid, None)


def _keep_last_headings(block: Block, rules: Rules) -> None:
    """A heading may be left at the foot of a page, with its figures on the next."""

    def is_heading(row: Row) -> bool:
        cell, text = row.cells[0], tidy(row.cells[0].text)
        marked = len(numbering(text)) > 2 or cell.style.bold or text.endswith(":")
        return row.is_lone and bool(marked) and not row.has_figures and not surely_note(cell, rules.layout)

    block.body += [row for row in block.tail if is_heading(row)]
    block.tail = [row for row in block.tail if not is_heading(row)]


def _has_title(found_table: FoundTable) -> bool:
    """Whether its first row is one long text across the table, with a head under it."""
    lead = found_table.block.lead if found_table.block else []
    if len(lead) < 2 or not lead[0].is_lone or all(row.is_lone for row in lead):
        return False
    cell = lead[0].cells[0]
    return (
        cell.col == 0 and cell.colspan > 1 and len(cell.text.split()) > 3 and cell.text.strip()[0].isupper()
    )


def _add_notes(to: FoundTable, under: Gap, rules: Rules) -> None:
    to.notes += [(_FOOT, note) for note in read_notes(under.notes, rules.layout)]
    to.prose += under.opening


def _take_notes(block: Block, rules: Rules, ledger: Ledger) -> list[tuple[int, Note]]:
    """Read the notes under the table, and take out those printed inside it at the foot of a page."""

    def is_note(row: Row) -> bool:
        if not row.is_lone or row.has_figures:
            return False
        cell = row.cells[0]
        wide = right_edge(cell) > block.left or len(cell.text) > 60 or not cell.text.strip()[0].isdigit()
        return wide and surely_note(cell, rules.layout)

    runs = [list(rows) for inner, rows in groupby(block.lead + block.body, is_note) if inner]
    if runs:
        block.lead = [row for row in block.lead if not is_note(row)]
        block.body = [row for row in block.body if not is_note(row)]
    groups = [(rows[0].index, rows) for rows in runs]
    groups.append((_FOOT, [row for row in block.tail if not row.has_figures]))
    ledger.claim(
        cell for _, rows in groups for row in rows for cell in row.cells if row.kinds.count(NUMERAL) < 2
    )
    return [(at, note) for at, rows in groups for note in read_notes(map(_one_line, rows), rules.layout)]


def _one_line(row: Row) -> Cell:
    """A note's mark may have a cell to itself."""
    return row.cells[0]._replace(text=" ".join(cell.text for cell in row.cells))
