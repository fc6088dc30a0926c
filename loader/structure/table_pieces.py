"""One printed piece of a table: its caption, head and lines, read by themselves."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from operator import attrgetter

from loader.records.grid import Cell
from loader.records.table import Note, Region
from loader.rules import Rules
from loader.structure.bilingual import Side, kept_side
from loader.structure.blocks import Block
from loader.structure.body import read_lines
from loader.structure.caption import Caption, caption_cells, paragraph_rows, read_caption
from loader.structure.found_tables import FoundTable
from loader.structure.frame import Frame, find_frame
from loader.structure.ledger import Ledger
from loader.structure.lines import BodyLine
from loader.structure.marks import LabelReader, label_reader
from loader.structure.numbers import FigureReader, grouping_marks, guessed_mark, separator_votes
from loader.structure.regions import region_of
from loader.structure.row_roles import is_column_numbering
from loader.structure.rows import right_edge
from loader.structure.trees import PieceSource

# The evidence on number separators so far, for the tables in a decimal-comma language and for the others.
Votes = dict[bool, Counter[str]]
_SUMMED_COLUMNS = 3
_SIDE_SAMPLE = 30  # tables


@dataclass(slots=True, eq=False)
class TablePiece:
    found_table: FoundTable
    source: PieceSource
    region: Region
    frame: Frame
    caption: Caption
    figures: FigureReader
    lines: list[BodyLine]
    columns: dict[int, int]  # of figures: each one's first and end column

    @property
    def has_stub(self) -> bool:
        """Whether it has labels on the left. A right-hand page may repeat the labels at its outer edge."""
        return any(column < self.frame.left for column in self.frame.stub)

    @property
    def has_head(self) -> bool:
        return any(not is_column_numbering(row) for row in self.frame.head)


def read_pieces(
    found_tables: Sequence[FoundTable], rules: Rules, ledger: Ledger
) -> Iterator[TablePiece | Region]:
    """A region is a table that is not statistical."""
    votes: Votes = {}
    previous = None
    usual = kept_side(
        (cell.text for found_table in found_tables[:_SIDE_SAMPLE] for cell in found_table.gap.caption),
        rules.layout,
    )
    for number, found_table in enumerate(found_tables):
        if found_table.block is None:
            yield Region(found_table.grid.place, found_table.grid.cells, found_table.grid.box)
            continue
        notes = [note for _, note in found_table.notes or _later_notes(found_tables, number)]
        side = _side(found_table, found_table.block, rules, usual)
        if previous and not side and not found_table.gap.caption and not found_table.grid.is_sheet:
            side = previous.source.labels.side  # a short piece may show too little to tell
        source = PieceSource(
            number, found_table.grid, label_reader(rules, frozenset(note.mark for note in notes), side)
        )
        frame = find_frame(found_table.block, source.labels, found_table.point)
        follows = previous is not None and _may_follow(found_table, source.labels)
        if follows and not frame.head and not found_table.grid.is_sheet:
            frame = replace(frame, caption=[], body=frame.caption + frame.body)  # headings, not titles
        caption = read_caption(
            paragraph_rows(found_table.gap.caption) + frame.caption, source.labels, frame.pairs
        )
        region = region_of(found_table, frame.head + frame.body)
        is_contents = _is_contents(frame, caption, source.labels)
        if is_contents or not _is_statistical(frame, caption, follows):
            ledger.ignore("contents-list", frame.head + frame.body + frame.tail if is_contents else ())
            yield region
            continue
        source.dimensions.update(_dimensions(frame, source.labels))
        figures = _figure_reader(frame, caption, notes, rules, votes)
        lines = read_lines(frame, source, found_table.hints)
        columns = _figure_columns(lines, frame)
        _add_amounts(lines, list(columns)[:_SUMMED_COLUMNS], figures)
        previous = TablePiece(found_table, source, region, frame, caption, figures, lines, columns)
        _claim(previous, ledger)
        yield previous


def _claim(piece: TablePiece, ledger: Ledger) -> None:
    """Enter the cells that got a role. Figures, remarks and strays are counted as the values are read."""
    frame = piece.frame
    for line in piece.lines:
        ledger.claim(line.figures)
        for entry in (*line.labels.values(), *filter(None, [line.cutin])):
            ledger.claim(entry.cells)
        ledger.claim(
            (*line.codes, *filter(None, [line.unit]), *(c for unit in line.column_units for c in unit.cells))
        )
    ledger.claim(cell for row in frame.head for cell in row.cells)
    ledger.claim(
        cell for row in frame.body if frame.remarks for cell in row.cells if cell.col in frame.remarks
    )
    ledger.claim(cell for row in frame.tail if row.has_figures for cell in row.figures())
    for row in frame.caption:
        ledger.claim(row.cells if row.index in frame.pairs else caption_cells(row))
    ledger.ignore("column-number", frame.numberings)


def _dimensions(frame: Frame, labels: LabelReader) -> dict[int, str]:
    """The head of each column of the stub, if it has several."""
    heads = {cell.col: labels.read(cell).text for row in frame.head for cell in row.cells}
    return {column: heads[column] for column in frame.stub if column in heads and len(frame.stub) > 1}


def _later_notes(found_tables: Sequence[FoundTable], number: int) -> list[tuple[int, Note]]:
    """The notes may stand under a later part, or under the last table on the sheet."""
    grid = found_tables[number].grid
    for later in found_tables[number + 1 : number + 20]:
        if later.grid is not grid and (grid.is_sheet or later.gap.has_prose):
            break
        if later.notes:
            return later.notes
    return []


def _side(found_table: FoundTable, block: Block, rules: Rules, usual: Side | None) -> Side | None:
    """`usual` is that of the document's captions. With it, one bilingual text is enough."""
    wording = [cell.text for cell in found_table.gap.caption] + [
        cell.text for row in block.lead for cell in row.cells
    ]
    wording += [row.cells[0].text for row in block.body[:9]]
    return kept_side(wording, rules.layout) or (
        usual if any(kept_side([text], rules.layout) for text in wording) else None
    )


def _may_follow(found_table: FoundTable, labels: LabelReader) -> bool:
    """Nothing in the paragraphs above says that it is a new table."""
    caption = read_caption(paragraph_rows(found_table.gap.caption), labels)
    return not found_table.grid.is_sheet and (
        caption.continued or not (caption.titles or found_table.gap.has_prose)
    )


def _is_contents(frame: Frame, caption: Caption, labels: LabelReader) -> bool:
    """A list of titles with their page numbers."""
    if not _is_narrow(frame):
        return False
    names = [line.label.text for line in caption.titles[-2:] or [each.line for each in caption.lines]]
    names += [labels.read(cell).text for row in frame.head for cell in row.within(frame.left).cells[:1]]
    rows = [row.within(frame.left).cells for row in frame.body if row.has_figures]
    return any(map(labels.rules.layout.contents.match, names)) or (not frame.head and _are_pages(rows))


def _is_statistical(frame: Frame, caption: Caption, follows: bool) -> bool:
    """More than a cover's odd figure."""
    if frame.head or follows:
        return True
    several = sum(row.has_figures for row in frame.body) > 1
    return several and bool(frame.stub or caption.titles or not _is_narrow(frame))


def _is_narrow(frame: Frame) -> bool:
    return all(len(row.within(frame.left).cells) <= 1 for row in frame.body if row.has_figures)


def _are_pages(rows: Sequence[Sequence[Cell]]) -> bool:
    texts = [cell.text.strip() for cells in rows for cell in cells]
    pages = [int(text) for text in texts if text.isdecimal() and len(text) < 4]
    return len(pages) == len(texts) > 5 and pages == sorted(pages)


def _figure_reader(
    frame: Frame, caption: Caption, notes: Sequence[Note], rules: Rules, document: Votes
) -> FigureReader:
    texts = {
        cell.text for row in frame.body for cell in row.cells if cell.value is None and cell.col >= frame.left
    }
    votes = separator_votes(texts)
    wording = " ".join(
        cell.text for row in (frame.caption + frame.head + frame.body)[:30] for cell in row.cells[:2]
    )
    # A Russian yearbook may hold an English table.
    foreign = rules.layout.has_comma_words and wording.isascii() and any(map(str.isalpha, wording))
    comma_language = bool(
        rules.layout.decimal_comma.search(wording) or (rules.language.decimal_comma and not foreign)
    )
    earlier = document.setdefault(comma_language, Counter())
    grouping = grouping_marks(votes, earlier, comma_language, rules.language.grouping_point)
    earlier.update(votes)
    legend = "\n".join([*(each.line.label.text for each in caption.lines), *(note.text for note in notes)])
    marked = {note.mark: note.text for note in notes}
    return FigureReader(rules, grouping, marked, legend, guessed_mark(votes, earlier, grouping))


def _add_amounts(lines: Sequence[BodyLine], columns: Sequence[int], figures: FigureReader) -> None:
    """Give each label its figures in these columns: sums show where a list of parts ends."""
    for line in (line for line in lines if line.figures):
        found = {cell.col: figures.amount(cell) for cell in line.figures[: len(columns)]}
        for entry in line.labels.values():
            entry.amounts = tuple(map(found.get, columns))


def _figure_columns(lines: Sequence[BodyLine], frame: Frame) -> dict[int, int]:
    spans = set(map(attrgetter("col", "colspan"), chain.from_iterable(line.figures for line in lines)))
    columns = {col: col + colspan for col, colspan in sorted(spans, reverse=True)}
    starts = sorted(columns)
    ends = [min(columns[start], limit) for start, limit in zip(starts, [*starts[1:], 1 << 30], strict=False)]
    spanned = dict(zip(starts, ends, strict=True))
    return {start: end for start, end in spanned.items() if start not in frame.flags}


def stub_head(piece: TablePiece) -> str:
    frame, labels = piece.frame, piece.source.labels
    if piece.lines and piece.lines[0].row < frame.body[0].index:
        return ""  # it is the first heading
    cells = (
        cell
        for row in frame.head
        for cell in row.within(0, frame.left).cells
        if right_edge(cell) <= frame.left
    )
    texts = (labels.read(cell).text for cell in cells if frame.stub.get(cell.col, "label") == "label")
    return " ".join(text for text in texts if not labels.rules.layout.sign(text))
