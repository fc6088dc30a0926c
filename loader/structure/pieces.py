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
from loader.structure.blocks import Block, is_column_numbering
from loader.structure.body import read_lines
from loader.structure.caption import Caption, paragraph_rows, read_caption
from loader.structure.frame import Frame, find_frame
from loader.structure.lines import Line
from loader.structure.marks import LabelReader, label_reader
from loader.structure.numbers import FigureReader, grouping_marks, separator_votes
from loader.structure.regions import region_of
from loader.structure.rows import right_edge
from loader.structure.sketches import Sketch
from loader.structure.trees import Source

# The evidence on number separators so far, for the tables in a decimal-comma language and for the others.
Votes = dict[bool, Counter[str]]


@dataclass(slots=True, eq=False)
class Piece:
    sketch: Sketch
    source: Source
    region: Region
    frame: Frame
    caption: Caption
    figures: FigureReader
    lines: list[Line]
    columns: dict[int, int]  # of figures: each one's first and end column

    @property
    def has_head(self) -> bool:
        return any(not is_column_numbering(row) for row in self.frame.head)


def read_pieces(sketches: Sequence[Sketch], rules: Rules) -> Iterator[Piece | Region]:
    """A region is a table that is not statistical."""
    votes: Votes = {}
    previous = None
    for number, sketch in enumerate(sketches):
        if sketch.block is None:
            yield Region(sketch.grid.place, sketch.grid.cells, sketch.grid.box)
            continue
        notes = [note for _, note in sketch.notes or _later_notes(sketches, number)]
        side = _side(sketch, sketch.block, rules)
        if previous and not side and not sketch.gap.caption and not sketch.grid.is_sheet:
            side = previous.source.labels.side  # a short piece may show too little to tell
        source = Source(
            number, sketch.grid, label_reader(rules, frozenset(note.mark for note in notes), side)
        )
        frame = find_frame(sketch.block, source.labels, sketch.point)
        follows = previous is not None and _may_follow(sketch, source.labels)
        if follows and not frame.head and not sketch.grid.is_sheet:
            frame = replace(frame, caption=[], body=frame.caption + frame.body)  # headings, not titles
        caption = read_caption(paragraph_rows(sketch.gap.caption) + frame.caption, source.labels)
        region = region_of(sketch, frame.head + frame.body)
        if not _is_statistical(frame, caption, source.labels, follows):
            yield region
            continue
        figures = _figure_reader(frame, notes, rules, votes)
        lines = read_lines(frame, source, sketch.hints)
        _add_amounts(lines, figures)
        previous = Piece(
            sketch, source, region, frame, caption, figures, lines, _figure_columns(lines, frame)
        )
        yield previous


def _later_notes(sketches: Sequence[Sketch], number: int) -> list[tuple[int, Note]]:
    """The notes may stand under a later part, or under the last table on the sheet."""
    grid = sketches[number].grid
    for later in sketches[number + 1 : number + 20]:
        if later.grid is not grid and (grid.is_sheet or later.gap.has_prose):
            break
        if later.notes:
            return later.notes
    return []


def _side(sketch: Sketch, block: Block, rules: Rules) -> Side | None:
    wording = [cell.text for cell in sketch.gap.caption] + [
        cell.text for row in block.lead for cell in row.cells
    ]
    wording += [row.cells[0].text for row in block.body[:9]]
    return kept_side(wording, rules.layout)


def _may_follow(sketch: Sketch, labels: LabelReader) -> bool:
    """Nothing in the paragraphs above says that it is a new table."""
    caption = read_caption(paragraph_rows(sketch.gap.caption), labels)
    return not sketch.grid.is_sheet and (caption.continued or not (caption.titles or sketch.gap.has_prose))


def _is_statistical(frame: Frame, caption: Caption, labels: LabelReader, follows: bool) -> bool:
    """Not a contents list with its page numbers, nor a cover's odd figure."""
    names = [title.label.text for title in caption.titles[-2:]]
    names += [labels.read(cell).text for row in frame.head for cell in row.within(frame.left).cells[:1]]
    if frame.head and any(len(row.within(frame.left).cells) > 1 for row in frame.body[:9] if row.has_figures):
        return True
    rows = [row.within(frame.left).cells for row in frame.body if row.has_figures]
    narrow = all(len(cells) <= 1 for cells in rows)
    if narrow and (
        any(map(labels.rules.layout.contents.match, names)) or (not frame.head and _are_pages(rows))
    ):
        return False
    return bool(frame.head) or follows or (len(rows) > 1 and bool(frame.stub or caption.titles or not narrow))


def _are_pages(rows: Sequence[Sequence[Cell]]) -> bool:
    texts = [cell.text.strip() for cells in rows for cell in cells]
    pages = [int(text) for text in texts if text.isdecimal() and len(text) < 4]
    return len(pages) == len(texts) > 5 and pages == sorted(pages)


def _figure_reader(frame: Frame, notes: Sequence[Note], rules: Rules, document: Votes) -> FigureReader:
    texts = {
        cell.text for row in frame.body for cell in row.cells if cell.value is None and cell.col >= frame.left
    }
    votes = separator_votes(texts)
    wording = " ".join(
        cell.text for row in (frame.caption + frame.head + frame.body)[:30] for cell in row.cells[:2]
    )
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
    spans = set(map(attrgetter("col", "colspan"), chain.from_iterable(line.figures for line in lines)))
    columns = {col: col + colspan for col, colspan in sorted(spans, reverse=True)}
    starts = sorted(columns)
    ends = [min(columns[start], limit) for start, limit in zip(starts, [*starts[1:], 1 << 30], strict=False)]
    return {start: end for start, end in zip(starts, ends, strict=True) if start not in frame.prose}


def stub_head(piece: Piece) -> str:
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
