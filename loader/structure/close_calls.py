"""Doubts about how a table was read: the choices that the evidence hardly settled."""

from collections import Counter
from collections.abc import Iterator, Sequence

from loader.figures import AMBIGUOUS
from loader.records.reasons import Doubt
from loader.records.table import Value
from loader.structure.table_pieces import TablePiece
from loader.structure.trees import Trees

_KIND = "unsure-structure"
_FEW = 3


def doubts_of(piece: TablePiece, values: Sequence[Value]) -> Iterator[Doubt]:
    """`values` are the piece's own."""
    grid = piece.source.grid
    for words, cause, row, col in (*_close_columns(piece), *_close_rows(piece)):
        everything = frozenset(value[:2] for value in values)
        if everything:
            yield Doubt(_KIND, words, cause, grid.place, grid.address(row, col), cells=everything)
    if cells := _always_bracketed(values):
        cause = "every figure of their column is in brackets and was read as negative, which it may not be"
        yield Doubt("guessed-sign", "the brackets may not mean a minus", cause, cells=cells)
    if mark := piece.figures.guessed:
        cells = frozenset(
            value[:2] for value in values if mark in value.text and AMBIGUOUS.search(value.text)
        )
        cause = f"'{mark}' was read as a decimal mark, but may group thousands; `language` settles it"
        if cells:
            yield Doubt("guessed-separator", "the separator is a guess", cause, cells=cells)


def _always_bracketed(values: Sequence[Value]) -> frozenset[tuple[str, str]]:
    bracketed = [value for value in values if value.text[:1] == "(" and value.number and value.number < 0]
    counts = Counter(value.column for value in bracketed)
    totals = Counter(value.column for value in values if value.number) if bracketed else counts
    return frozenset(value[:2] for value in bracketed if counts[value.column] == totals[value.column] > _FEW)


def lost_headers(trees: Trees) -> Iterator[Doubt]:
    causes = {
        "row": ("its row has no label", "their row has no label, so it is named by its number"),
        "column": (
            "a header is lost",
            "their columns repeat the headers of others, so they are named by their place",
        ),
    }
    for axis, (words, cause) in causes.items():
        if nodes := frozenset(node for node in trees.unnamed if trees.headers[node].axis == axis):
            yield Doubt(
                "missing-heading", words, f"{cause}; map that name, or correct the `text`", headers=nodes
            )


def _close_columns(piece: TablePiece) -> Iterator[tuple[str, str, int, int]]:
    frame = piece.frame
    for column, verdict in frame.column_verdicts.items():
        rivals = {verdict.choice, verdict.runner_up}
        if verdict.is_close and "figure" in rivals and rivals & {"label", "code"}:
            row = next(row.index for row in frame.body if any(cell.col == column for cell in row.cells))
            cause = f"this column was taken for {verdict.choice}s, but may be {verdict.runner_up}s"
            yield "a column may be misread", f"{cause}; a correction's `stub_columns` settles it", row, column


def _close_rows(piece: TablePiece) -> Iterator[tuple[str, str, int, int]]:
    frame, block = piece.frame, piece.found_table.block
    verdicts = block.verdicts if block and piece.found_table.point.head is None else {}
    for row in (*frame.head, *frame.body) if verdicts else ():
        if (verdict := verdicts.get(row.index)) and verdict.is_close:
            cause = (
                f"this row was taken for part of the {verdict.choice}, but may be of the {verdict.runner_up}"
            )
            remedy = "a correction's `header_rows` settles it"
            yield "the head may be misread", f"{cause}; {remedy}", row.index, row.cells[0].col
