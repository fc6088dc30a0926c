"""Why one cell was read as it was. The document is read again for it, so that loads keep no working."""

from collections.abc import Iterable, Iterator, Sequence

from loader.records.grid import Cell, Grid
from loader.records.reasons import Reason
from loader.records.table import Header, Table
from loader.rules import Rules
from loader.rules.evidence import Verdict
from loader.structure.document import DocumentTables, read_document
from loader.structure.hints import Hint
from loader.structure.long_texts import shortened
from loader.structure.runs import PieceRun
from loader.structure.table_pieces import TablePiece

_AXES = {"column": "column header", "row": "row header", "cutin": "section"}
_COLUMNS = {
    "figure": "figures",
    "label": "labels",
    "code": "codes",
    "unit": "units",
    "flag": "flags",
    "remark": "remarks",
}
_ROWS = {"head": "part of the head", "body": "part of the body", "outside": "no part of the head"}
_NESTING = {"part": "a part of the label above it", "peer": "no part of the label above it"}
_LINES = {
    "date": "a date above the title",
    "pair": "a key's value about the file",
    "furniture": "page furniture",
}


def explain_cell(
    grids: Iterable[Grid], rules: Rules, place: str, cell: str, hints: Sequence[Hint] = ()
) -> list[Reason]:
    """Its role and, for a value or a header, what stands over it. On a page, tables may share addresses."""
    grids = list(map(shortened, grids))
    document = read_document(grids, rules, hints)
    here = [grid for grid in grids if grid.place == place]
    found = [
        (grid, c)
        for grid in here
        for c in grid.cells
        if grid.address(c.row, c.col) == cell and c.text.strip()
    ]
    reasons = [reason for grid, printed in found for reason in _explain(document, grid, printed)]
    return reasons or [Reason("role", "a blank cell", place, (cell,))]


def _explain(document: DocumentTables, grid: Grid, cell: Cell) -> Iterator[Reason]:
    place, address = grid.place, grid.address(cell.row, cell.col)
    rule = next((rule for _, other, rule in document.ledger.unclaimed() if other is cell), None)
    for table, run in zip(document.tables, document.runs, strict=True):
        for piece in run.pieces if isinstance(run, PieceRun) and rule is None else ():
            if piece.source.grid is grid and _holds(piece, cell):
                yield Reason("role", _role(table, piece, cell, address), place, (address,))
                yield from _choices(piece, cell)
                yield from _headers(table, run, place, address) if isinstance(run, PieceRun) else ()
                return
    role = (
        "text outside any table"
        if rule is None
        else f"ignored by the rule {rule}"
        if rule
        else "a number in no table"
    )
    yield Reason("role", role, place, (address,))


def _holds(piece: TablePiece, cell: Cell) -> bool:
    frame = piece.frame
    rows = (*frame.caption, *frame.head, *frame.body, *frame.tail)
    return any(other[:2] == cell[:2] for row in rows if row.index == cell.row for other in row.cells)


def _role(table: Table, piece: TablePiece, cell: Cell, address: str) -> str:
    place, frame = piece.source.grid.place, piece.frame
    if any(value[:2] == (place, address) for value in table.values):
        return "a value"
    if header := _header_at(table, place, address):
        return f"a {_AXES[header.axis]}" + ("" if header.role == "label" else f" that gives a {header.role}")
    if finding := next((f for f in table.findings if (f.place, f.cell) == (place, address)), None):
        return finding.message
    if kinds := [each.type for each in piece.caption.lines if each.line.cell is cell]:
        return ", ".join(_LINES.get(kind, kind) for kind in dict.fromkeys(kinds))
    parts = {"a line above the table": frame.caption, "part of the head": frame.head, "a note": frame.tail}
    if part := next((name for name, rows in parts.items() if any(row.index == cell.row for row in rows)), ""):
        return part
    if cell.col in frame.remarks or cell.col in frame.flags:
        return f"ignored by the rule {'flag' if cell.col in frame.flags else 'text'}-column"
    return "ignored by the rule hidden-sheet" if piece.source.grid.hidden else "a label that other rows share"


def _header_at(table: Table, place: str, address: str) -> Header | None:
    return next((h for h in table.headers if h.place == place and address in h.cells), None)


def _choices(piece: TablePiece, cell: Cell) -> Iterator[Reason]:
    """The weighings that the cell's row, column and line went through."""
    frame, block = piece.frame, piece.found_table.block
    for verdicts in (block.verdicts if block else {}, frame.row_verdicts):
        if verdict := verdicts.get(cell.row):
            yield _reason("its row", verdict, _ROWS)
    if (verdict := frame.column_verdicts.get(cell.col)) and all(
        row.index != cell.row for row in frame.caption
    ):
        yield _reason("its column", verdict, _COLUMNS)
    for each in piece.caption.lines:
        if each.verdict and each.line.cell is cell:
            yield _reason("its line", each.verdict, _LINES)


def _reason(subject: str, verdict: Verdict, wording: dict[str, str]) -> Reason:
    choice, rival = (wording.get(name, name) for name in (verdict.choice, verdict.runner_up))
    return Reason(
        subject, choice, evidence=verdict.evidence, runner_up=f"{rival}, behind by {verdict.margin:.1f}"
    )


def _headers(table: Table, run: PieceRun, place: str, address: str) -> Iterator[Reason]:
    value = next((value for value in table.values if value[:2] == (place, address)), None)
    own = _header_at(table, place, address)
    nodes = (value.cutin, value.row, value.column) if value else (own.id,) if own else ()
    for subject, labels in (("title", table.titles), ("subtitle", table.subtitles)) if nodes else ():
        for label in labels:
            where, cell = table.sources.get(label.text, ("", ""))
            taken = () if where else ("taken from the table before, a section's heading or the sheet's name",)
            yield Reason(subject, label.text, where, (cell,) * bool(cell), taken)
    nested = _nesting_verdicts(run)
    for header in (header for node in nodes for header in _lineage(table, node)):
        verdict = nested.get((header.place, header.cells[0])) if header.axis != "column" else None
        why = _reason("", verdict, _NESTING) if verdict else Reason("", "")
        evidence = (why.verdict, *why.evidence) if verdict else ()
        yield Reason(_AXES[header.axis], header.text, header.place, header.cells, evidence, why.runner_up)


def _nesting_verdicts(run: PieceRun) -> dict[tuple[str, str], Verdict]:
    return {
        (grid.place, grid.address(*entry.cells[0][:2])): entry.verdict
        for piece in run.pieces
        for line in piece.lines
        for grid in [piece.source.grid]
        for entry in (*line.labels.values(), line.cutin)
        if entry and entry.verdict
    }


def _lineage(table: Table, node: int | None) -> list[Header]:
    """From the root down."""
    headers: list[Header] = []
    while node is not None:
        headers.insert(0, table.headers[node])
        node = headers[0].parent
    return headers
