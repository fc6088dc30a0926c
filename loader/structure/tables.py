"""A run of pieces to a Table."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from loader.records.grid import Cell
from loader.records.table import Address, Aside, Label, Note, Table
from loader.rules import Rules
from loader.structure.caption import Caption, Title, paragraph_rows, read_caption
from loader.structure.close_calls import doubts_of, lost_headers
from loader.structure.entries import numbering
from loader.structure.found_tables import FoundTable
from loader.structure.head import read_head
from loader.structure.lines import BodyLine
from loader.structure.lost_headings import restore_headings
from loader.structure.notes import NoteIndex, PlacedNote
from loader.structure.paragraph_types import is_heading
from loader.structure.regions import merged
from loader.structure.runs import PieceRun
from loader.structure.stub import Anchor, read_stub
from loader.structure.table_pieces import TablePiece, stub_head
from loader.structure.trees import Trees
from loader.structure.values import Tally, ValueReader
from loader.text import fold, tidy

_SAME_START = 40  # characters: a long header is retyped with small changes on each page


@dataclass(frozen=True, slots=True)
class Draft:
    """A table as its own rows give it, before it inherits anything from the one above."""

    table: Table
    caption: Caption = Caption()  # noqa: RUF009 (a tuple)
    is_sheet: bool = False
    headings: tuple[Title, ...] = ()  # of the sections that opened since the table before
    after_prose: bool = False
    prose_length: int = 0  # paragraphs since the last heading or table


def read_run(run: PieceRun, found_tables: Sequence[FoundTable]) -> Draft:
    first = run.pieces[0]
    trees, tally = Trees(_note_index(run, found_tables)), Tally()
    tally.findings += [finding for strand in run.strands for finding in restore_headings(strand)]
    leaves = _leaves(run, trees)
    if len(run.strands) > 1:
        _hang_dependents(trees, first.source.labels.rules)
    anchors = _anchors(run, trees)
    caption = " ".join(
        label.text for label in (*(t.label for t in run.caption.titles), *run.caption.subtitles)
    )
    doubts = list(lost_headers(trees))
    for piece in run.pieces:
        start = len(tally.values)
        ValueReader(piece, trees, tally, caption).read(anchors[piece], leaves[piece])
        doubts += doubts_of(piece, tally.values[start:])
    regions = merged([(piece.source.grid, piece.region) for piece in run.pieces])
    if first.source.grid.hidden:  # the publisher did not publish these figures
        return Draft(Table(regions, ignored={"hidden-sheet": tally.cells}))
    prose = [each.line.label.text.strip("[]") for each in run.caption.lines if each.type == "prose"]
    table = Table(
        regions,
        stub_head=stub_head(first),
        headers=tuple(trees.headers),
        values=tuple(tally.values),
        notes=(*trees.note_index.notes, *(Note("", text) for text in prose)),
        asides=_asides(run.caption, first) + _prose(run),
        sources=_sources(run.caption, first),
        findings=tuple(tally.findings),
        ignored=dict(+tally.ignored),
        unread=tally.unread,
        doubts=tuple(doubts),
    )
    gap, labels = first.found_table.gap, first.source.labels
    opened, length = _headings(found_tables, first.source.number, labels.rules)
    headings = tuple(title for row in paragraph_rows(opened) for title in read_caption([row], labels).titles)
    is_sheet = first.source.grid.is_sheet
    return Draft(table, _with_marks(run, trees.note_index), is_sheet, headings, gap.has_prose, length)


def _headings(found_tables: Sequence[FoundTable], number: int, rules: Rules) -> tuple[list[Cell], int]:
    """Those since the last table of figures, and the paragraphs of prose since the last of them."""
    gap = found_tables[number].gap
    headings, length = list(gap.headings), gap.length
    while number and found_tables[number - 1].block is None:
        number -= 1
        gap = found_tables[number].gap
        length += 0 if headings else gap.length
        numbered = [cell for cell in gap.caption if is_heading(cell, rules) and numbering(tidy(cell.text))]
        headings = [*gap.headings, *numbered, *headings]
    return headings, length


def _address(line: Title, piece: TablePiece) -> Address:
    """A paragraph has a place but no cell."""
    grid, cell = piece.source.grid, line.cell
    return grid.place, grid.address(cell.row, cell.col) if cell and line.row >= 0 else ""


def _sources(caption: Caption, piece: TablePiece) -> dict[str, Address]:
    return {each.line.label.text: _address(each.line, piece) for each in caption.lines}


def _asides(caption: Caption, piece: TablePiece) -> tuple[Aside, ...]:
    return tuple(
        Aside(line.label.text, "pair" if line.key else "prose", "table", *_address(line, piece), line.key)
        for line, kind, _ in caption.lines
        if kind in ("pair", "prose")
    )


def _prose(run: PieceRun) -> tuple[Aside, ...]:
    """The paragraphs just above the caption and just under the notes."""
    first, last = run.pieces[0].found_table, run.pieces[-1].found_table
    near = [(first, cell) for cell in first.gap.closing] + [(last, cell) for cell in last.prose]
    return tuple(
        Aside(tidy(cell.text), "prose", "table", found_table.grid.place) for found_table, cell in near
    )


def _note_index(run: PieceRun, found_tables: Sequence[FoundTable]) -> NoteIndex:
    filed = [
        PlacedNote(piece.source.number, *note) for piece in run.pieces for note in piece.found_table.notes
    ]
    last = run.pieces[-1].source
    # Tables on one sheet may share the notes under the last of them.
    for number in range(last.number + 1, len(found_tables)):
        if filed or found_tables[number].grid is not last.grid:
            break
        filed = [PlacedNote(number, row, note) for row, note in found_tables[number].notes if note.mark]
    return NoteIndex(filed)


def _with_marks(run: PieceRun, note_index: NoteIndex) -> Caption:
    def resolved(label: Label) -> Label:
        return Label(label.text, note_index.resolve(label.marks, run.pieces[0].source.number, -1))

    titles = tuple(title._replace(label=resolved(title.label)) for title in run.caption.titles)
    return run.caption._replace(titles=titles, subtitles=tuple(map(resolved, run.caption.subtitles)))


def _leaves(run: PieceRun, trees: Trees) -> dict[TablePiece, dict[int, int]]:
    leaves: dict[TablePiece, dict[int, int]] = {}
    for piece in run.pieces:
        if (head := run.heads.get(piece)) is None:
            leaves[piece] = read_head(piece.frame.head, piece.frame.left, piece.columns, piece.source, trees)
        elif len(head.columns) == len(piece.columns):
            pairs = zip(piece.columns, head.columns, strict=True)
            leaves[piece] = {own: leaves[head][other] for own, other in pairs if other in leaves[head]}
        else:
            leaves[piece] = leaves[head]
    return leaves


def _hang_dependents(trees: Trees, rules: Rules) -> None:
    """A header that follows a different one in each part, such as `share of the total`, is about that one."""
    tops = [header for header in trees.headers if header.parent is None]
    pairs = [(left, header) for left, header in pairwise(tops) if left.place == header.place]
    lefts: dict[str, set[str]] = defaultdict(set)
    for left, header in pairs:
        lefts[fold(header.text)].add(fold(left.text)[:_SAME_START])
    for left, header in pairs:
        names_itself = rules.periods.is_period(header.text) or rules.periods.is_period(left.text)
        if len(lefts[fold(header.text)]) > 1 and not names_itself:
            trees.headers[header.id] = header._replace(parent=left.id)


def _anchors(run: PieceRun, trees: Trees) -> dict[TablePiece, list[Anchor]]:
    of_line: dict[BodyLine, Anchor] = {}
    for strand in run.strands:
        lines = [line for piece in strand for line in piece.lines]
        of_line.update(zip(lines, read_stub(lines, trees), strict=True))
    anchors = {}
    for piece in run.pieces:
        if level := run.labels.get(piece):
            anchors[piece] = [
                of_line[level[line.row]] if line.figures else Anchor(None, None) for line in piece.lines
            ]
        else:
            anchors[piece] = [of_line[line] for line in piece.lines]
    return anchors
