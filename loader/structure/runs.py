"""Which pieces are one table that goes on: with more rows, or with more columns."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import accumulate

from loader.records.table import Region
from loader.structure.caption import Caption, paragraph_rows, read_caption
from loader.structure.lines import BodyLine
from loader.structure.paragraphs import across_pages
from loader.structure.table_pieces import TablePiece, stub_head
from loader.structure.trees import join_labels
from loader.text import fold


@dataclass(slots=True)
class PieceRun:
    """A table. Each strand is a list of pieces whose rows follow one another."""

    caption: Caption
    pieces: list[TablePiece]
    strands: list[list[TablePiece]]
    heads: dict[TablePiece, TablePiece] = field(default_factory=dict)  # lent to pieces with no head
    labels: dict[TablePiece, dict[int, BodyLine]] = field(default_factory=dict)  # lent, by row


def join_pieces(pieces: Iterable[TablePiece | Region]) -> Iterator[PieceRun | Region]:
    run = None
    for piece in pieces:
        if isinstance(piece, TablePiece) and run and (_add_columns(run, piece) or _add_rows(run, piece)):
            run.pieces.append(piece)
            continue
        if run:
            yield run
        run = PieceRun(piece.caption, [piece], [[piece]]) if isinstance(piece, TablePiece) else None
        if isinstance(piece, Region):
            yield piece
    if run:
        yield run


def _goes_on(run: PieceRun, piece: TablePiece) -> bool:
    """Whether its caption says nothing new."""
    caption, last = piece.caption, run.pieces[-1]
    if last.source.grid.hidden != piece.source.grid.hidden:
        return False
    grid, before = piece.source.grid, last.source.grid
    if grid is not before and (grid.is_sheet or grid.place == before.place) and not caption.continued:
        return False  # another sheet, or another table on the same page
    titles, own = (
        " ".join(fold(title.label.text) for title in side.titles) for side in (run.caption, caption)
    )
    said = {fold(label.text) for label in run.caption.subtitles + run.caption.dates}
    same = titles.endswith(own) and all(
        fold(label.text) in said for label in caption.subtitles + caption.dates
    )
    return same and (caption.continued or bool(own) or not piece.found_table.gap.has_prose)


def _add_columns(run: PieceRun, piece: TablePiece) -> bool:
    """A piece with no stub is the right-hand page of the last one that has a stub."""
    left = next((other for other in reversed(run.pieces) if other.has_stub), None)
    if piece.has_stub or left is None:
        return False
    numbered = _numbered_alike(left, piece)
    if not (labels := numbered or _level_lines(left, piece)):
        return False
    if not _goes_on(run, piece):
        if len(labels) < 3 or (piece.found_table.gap.has_prose and not numbered):
            return False
        own = piece.found_table.gap.caption
        is_whole = any(piece.source.labels.rules.layout.captions.match(cell.text) for cell in own)
        if left is run.pieces[0] and own and not is_whole:
            title = paragraph_rows(across_pages(left.found_table.gap.caption, own))
            run.caption = read_caption(title + left.frame.caption, left.source.labels)
    _finish_cutins(left, piece, labels)
    run.labels[piece] = labels
    return True


def _finish_cutins(left: TablePiece, right: TablePiece, labels: dict[int, BodyLine]) -> None:
    """A cut-in set across both pages has its last words on the right one."""
    waiting = None
    for line in right.lines:
        if line.cutin:
            waiting = line.cutin.label
        elif line.figures and waiting:
            above = left.lines[: left.lines.index(labels[line.row])]
            start = next((other for other in reversed(above) if other.cutin or other.figures), None)
            if start and start.cutin and fold(waiting.text) not in fold(start.cutin.label.text):
                # Beside a whole name of a place stands its translation.
                is_whole = left.source.labels.rules.territories.find(start.cutin.label.text)
                start.cutin.label = start.cutin.label if is_whole else join_labels(start.cutin.label, waiting)
            waiting = None


def _level_lines(left: TablePiece, right: TablePiece) -> dict[int, BodyLine]:
    """The left page's line for each row of figures on the right: by position, or else by count."""
    ours, theirs = ([line for line in side.lines if line.figures] for side in (right, left))
    if len(ours) == len(theirs):
        return {line.row: other for line, other in zip(ours, theirs, strict=True)}
    if not (left.frame.head and right.frame.head):
        return {}
    shift = left.frame.head[-1].index - right.frame.head[-1].index
    rows = {line.figures[0].row if line.figures else line.row: line for line in left.lines if line.labels}
    level = {line.row: rows[line.row + shift] for line in ours if line.row + shift in rows}
    agree = sum(bool(line.figures) for line in level.values())
    return level if len(level) == len(ours) and agree >= 0.9 * max(len(ours), len(theirs)) else {}


def _numbered_alike(left: TablePiece, right: TablePiece) -> dict[int, BodyLine]:
    """Facing pages number their rows at the outer edges. A row without a number goes with the one above."""
    numbered = {cell.text.strip(): line for line in left.lines for cell in line.codes[:1] if line.labels}
    lines = [line for line in right.lines if line.figures]
    found = [numbered.get(line.entry.label.text.strip("-.") if line.entry else "") for line in lines]
    if not found or found[0] is None or sum(map(bool, found)) < 0.9 * len(found):
        return {}
    filled: Iterable[BodyLine | None] = accumulate(found, lambda above, own: own or above)
    return {line.row: other for line, other in zip(lines, filled, strict=True) if other}


def _add_rows(run: PieceRun, piece: TablePiece) -> bool:
    if not piece.frame.stub or not _goes_on(run, piece):
        return False
    last = run.strands[-1][-1]
    if not piece.has_head:
        head = run.heads.get(last, last)
        if len(piece.columns) != len(head.columns) and not piece.columns.keys() < head.columns.keys():
            return False
        run.heads[piece] = head
        run.strands[-1].append(piece)
        return True
    if len({fold(text) for text in (stub_head(run.pieces[0]), stub_head(piece)) if text}) > 1:
        return False
    same_head = (
        strand for strand in run.strands if _head(run.heads.get(strand[-1], strand[-1])) == _head(piece)
    )
    if strand := next(same_head, None):
        strand.append(piece)
    elif _repeats_stub(last, piece):
        run.strands.append([piece])
    else:
        run.strands[-1].append(piece)
    return True


def _head(piece: TablePiece) -> list[str]:
    return [fold(cell.text) for row in piece.frame.head for cell in row.within(piece.frame.left).cells]


def _repeats_stub(before: TablePiece, piece: TablePiece) -> bool:
    old, new = (
        [
            (bool(line.cutin), fold(entry.label.text))
            for line in side.lines
            if (entry := line.cutin or line.entry)
        ]
        for side in (before, piece)
    )
    return bool(old and new) and (new[0] == old[0] or (not new[0][0] and new[0] in old))
