"""One block of a grid to a Table."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from loader.records.grid import Cell, Grid
from loader.records.table import Note, Region, Table
from loader.rules import Rules
from loader.structure.bilingual import kept_side
from loader.structure.blocks import Block
from loader.structure.caption import Caption, read_caption
from loader.structure.frame import Frame, find_frame
from loader.structure.head import read_head
from loader.structure.hints import BasePoint, Hint, set_base_points
from loader.structure.lines import Line, read_lines
from loader.structure.marks import LabelReader
from loader.structure.notes import read_notes, surely_note
from loader.structure.numbers import FigureReader, grouping_marks, separator_votes
from loader.structure.rows import Row, right_edge
from loader.structure.stub import read_stub
from loader.structure.trees import Trees
from loader.structure.values import ValueReader

# The evidence on number separators so far, for the tables in a decimal-comma language and for the others.
Votes = dict[bool, Counter[str]]


@dataclass(frozen=True, slots=True)
class Draft:
    """A table as its own rows give it, before it inherits anything from the one above."""

    table: Table
    caption: Caption
    is_sheet: bool


def read_blocks(
    blocks: list[Block], grid: Grid, rules: Rules, votes: Votes, hints: Sequence[Hint]
) -> list[Draft]:
    points = set_base_points(blocks, hints)
    notes = [_take_notes(block, rules) for block in blocks]
    for i in reversed(range(len(blocks) - 1)):
        # Tables on one sheet may share the notes under the last of them.
        notes[i] = notes[i] or [note for note in notes[i + 1] if note.mark]
    return [_read_block(*each, grid, rules, votes, hints) for each in zip(blocks, points, notes, strict=True)]


def _read_block(
    block: Block,
    point: BasePoint,
    notes: list[Note],
    grid: Grid,
    rules: Rules,
    votes: Votes,
    hints: Sequence[Hint],
) -> Draft:
    wording = [cell.text for row in block.lead for cell in row.cells] + [
        row.cells[0].text for row in block.body[:9]
    ]
    labels = LabelReader(rules, {note.mark for note in notes}, kept_side(wording, rules.layout))
    frame = find_frame(block, labels, point)
    caption = read_caption(frame.caption, labels)
    region = _region(grid, frame.head + frame.body)
    if not _is_statistical(frame, caption, labels):
        return Draft(Table((region,)), caption, grid.is_sheet)
    figures = _figure_reader(frame, notes, rules, votes)
    lines = read_lines(frame, labels, hints)
    _add_amounts(lines, figures)
    trees = Trees(grid)
    leaves = read_head(frame.head, frame.left, _figure_columns(lines, frame), labels, trees)
    reader = ValueReader(
        trees, figures, " ".join(cell.text for row in frame.caption for cell in row.cells), frame.prose
    )
    reader.read(lines, read_stub(lines, labels, trees), leaves)
    reader.set_aside(
        [cell for row in frame.tail if row.has_figures for cell in row.figures()], "it is under the table"
    )
    if invisible := sum(cell.style.invisible for cell in region.cells):
        reader.ignored["invisible-text"] = invisible
    table = Table(
        (region,),
        stub_head=_stub_head(frame, labels) if lines[0].row >= frame.body[0].index else "",
        headers=tuple(trees.headers),
        values=tuple(reader.values),
        notes=tuple(notes),
        findings=tuple(reader.findings),
        ignored=dict(reader.ignored),
        unread=reader.unread,
    )
    return Draft(table, caption, grid.is_sheet)


def _take_notes(block: Block, rules: Rules) -> list[Note]:
    """Read the notes under the table, and take out those printed inside it at the foot of a page."""

    def is_note(row: Row) -> bool:
        cell = row.cells[0]
        wide = right_edge(cell) > block.left or len(cell.text) > 60 or not cell.text.strip()[0].isdigit()
        return row.is_lone and not row.has_figures and wide and surely_note(cell, rules.layout)

    inner = [row for row in block.lead + block.body if is_note(row)]
    if inner:
        block.lead = [row for row in block.lead if not is_note(row)]
        block.body = [row for row in block.body if not is_note(row)]
    rows = inner + [row for row in block.tail if not row.has_figures]
    return read_notes((_one_line(row) for row in rows), rules.layout)


def _one_line(row: Row) -> Cell:
    """A note's mark may have a cell to itself."""
    return row.cells[0]._replace(text=" ".join(cell.text for cell in row.cells))


def _region(grid: Grid, rows: Sequence[Row]) -> Region:
    top, bottom = rows[0].index, rows[-1].index
    left, right = min(row.cells[0].col for row in rows), max(right_edge(row.cells[-1]) for row in rows)
    first, end = (bisect_left(grid.cells, row, key=attrgetter("row")) for row in (top, bottom + 1))
    return Region(grid.place, tuple([cell for cell in grid.cells[first:end] if left <= cell.col < right]))


def _is_statistical(frame: Frame, caption: Caption, labels: LabelReader) -> bool:
    """Not a contents list with its page numbers, nor a cover's odd figure."""
    names = [title.label.text for title in caption.titles[-2:]]
    names += [labels.read(cell).text for row in frame.head for cell in row.within(frame.left).cells[:1]]
    rows = [row for row in frame.body if row.has_figures]
    narrow = all(len(row.within(frame.left).cells) <= 1 for row in rows)
    if narrow and any(map(labels.rules.layout.contents.match, names)):
        return False
    return bool(frame.head) or (len(rows) > 1 and bool(frame.stub or caption.titles or not narrow))


def _figure_reader(frame: Frame, notes: Sequence[Note], rules: Rules, document: Votes) -> FigureReader:
    texts = {
        cell.text for row in frame.body for cell in row.cells if cell.value is None and cell.col >= frame.left
    }
    votes = separator_votes(texts)
    wording = " ".join(row.cells[0].text for row in (frame.caption + frame.head + frame.body)[:30])
    comma_language = bool(rules.layout.decimal_comma.search(wording))
    earlier = document.setdefault(comma_language, Counter())
    grouping = grouping_marks(votes, earlier, comma_language)
    earlier.update(votes)
    legend = "\n".join(note.text for note in notes)
    return FigureReader(rules.layout, grouping, {note.mark: note.text for note in notes}, legend)


def _add_amounts(lines: Sequence[Line], figures: FigureReader) -> None:
    """Give each label its first figure: sums show where a list of parts ends."""
    first = min((line.figures[0].col for line in lines if line.figures), default=0)
    for line in lines:
        if line.entry and line.figures and (cell := line.figures[0]).col == first:
            if isinstance(cell.value, float | int):
                line.entry.amount = cell.value
            elif found := figures.read(cell):
                line.entry.amount = found[0].number


def _figure_columns(lines: Sequence[Line], frame: Frame) -> dict[int, int]:
    columns = {cell.col: cell.col + cell.colspan for line in lines for cell in line.figures}
    starts = sorted(columns)
    ends = [min(columns[start], limit) for start, limit in zip(starts, [*starts[1:], 1 << 30], strict=False)]
    return {start: end for start, end in zip(starts, ends, strict=True) if start not in frame.prose}


def _stub_head(frame: Frame, labels: LabelReader) -> str:
    cells = (
        cell
        for row in frame.head
        for cell in row.within(0, frame.left).cells
        if right_edge(cell) <= frame.left
    )
    texts = (labels.read(cell).text for cell in cells if frame.stub.get(cell.col, "label") == "label")
    return " ".join(text for text in texts if not labels.rules.layout.sign(text))
