"""A grid as an HTML table. It is built here because a template is too slow for 15,000 cells."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from html import escape

from markupsafe import Markup

from loader.records.grid import Cell, Grid, column_letters
from loader.review.roles import Position, Roles

_RULER, _LETTER, _PADDING, _NARROWEST, _WIDEST = 36, 8, 18, 68, 270  # pixels
_MOST_BLANKS = 50_000  # beyond it, a run of blank cells is drawn as one
_DEEPEST_INDENT = 6


def grid_markup(grid: Grid, roles: Roles) -> Markup:
    """Rows and columns in which no cell begins are left out."""
    rows, cols = sorted({cell.row for cell in grid.cells}), sorted({cell.col for cell in grid.cells})
    widths = _widths(grid, cols, roles)
    names = {col: column_letters(col) if grid.is_sheet else col + 1 for col in cols}
    parts = [
        f'<table class="sheet" role="grid" width="{_RULER + sum(widths)}"><colgroup><col width="{_RULER}">',
        *(f'<col width="{width}">' for width in widths),
        "</colgroup><thead><tr><th></th>",
        *(f'<th scope="col"{_stub(roles, col, col)}>{name}</th>' for col, name in names.items()),
        "</tr></thead><tbody>",
        *_rows(grid, rows, cols, roles),
        "</tbody></table>",
    ]
    return Markup("".join(parts))  # `_text` has escaped all that comes from the document


def _rows(grid: Grid, rows: list[int], cols: list[int], roles: Roles) -> Iterator[str]:
    cells, marks = {cell[:2]: cell for cell in grid.cells}, _marks(roles, rows, cols)
    is_sparse = len(rows) * len(cols) - len(cells) > _MOST_BLANKS
    heads = _heads(grid, roles)
    free_from = [0] * len(cols)  # the first row that no merged cell covers
    for y, row in enumerate(rows):
        head = f' data-head="{heads[row]}"' if row in heads else ""
        yield f'<tr{head}><th scope="row">{row + 1}</th>'
        x = 0
        while x < len(cols):
            if free_from[x] > row:
                x += 1
                continue
            col = cols[x]
            cell, address = cells.get((row, col)) or Cell(row, col, ""), grid.address(row, col)
            role, wide, spans = roles.of(address, row, col), 1, ""
            if cell.colspan > 1:
                wide = bisect_left(cols, col + cell.colspan) - x
            if cell.rowspan > 1:
                free_from[x : x + wide] = [row + cell.rowspan] * wide
                spans = f' rowspan="{bisect_left(rows, row + cell.rowspan) - y}"'
            elif (cell.text and role == "text") or (
                is_sparse and not cell.text
            ):  # a title runs on over blank cells
                while (
                    x + wide < len(cols) and (row, cols[x + wide]) not in cells and free_from[x + wide] <= row
                ):
                    wide += 1
            if wide > 1:
                spans += f' colspan="{wide}"'
            if address in roles.levels:
                spans += f' data-level="{roles.levels[address]}"'
            classes = _classes(cell, role) + marks.get((row, col), "")
            text = _text(cell)
            if role != "value" and (stub := _stub(roles, col, cols[x + wide - 1], row)):
                spans += stub
            elif wide > 1 and text:  # it slides along, to stay in view
                text = f"<span>{text}</span>"
            yield f'<td data-cell="{address}" data-role="{role}" class="{classes}"{spans}>{text}</td>'
            x += wide
        yield "</tr>"


def _stub(roles: Roles, first: int, last: int, row: int | None = None) -> str:
    """The attribute of a cell that stays in view with the row labels."""
    table = roles.stub_of(range(first, last + 1), row)
    return "" if table is None else f' data-stub="{table}"'


def _heads(grid: Grid, roles: Roles) -> dict[int, int]:
    """The rows of each table's column headers, each with the first of them."""
    headers = [c for c in grid.cells if roles.roles.get(grid.address(c.row, c.col)) == "column"]
    heads: dict[int, int] = {}
    for rows, _, base in roles.extents:
        if base and (own := [cell for cell in headers if rows.start <= cell.row < base[0]]):
            top, end = own[0].row, max(cell.row + cell.rowspan for cell in own)
            heads |= dict.fromkeys(range(top, min(end, base[0])), top)
    return heads


def _marks(roles: Roles, rows: list[int], cols: list[int]) -> dict[Position, str]:
    """The two lines that cross where each table's figures start."""
    marks: dict[Position, str] = defaultdict(str)
    for extent in roles.extents:
        if extent.base:
            for col in cols[bisect_left(cols, extent.cols.start) : bisect_left(cols, extent.cols.stop)]:
                marks[extent.base[0], col] += " base-row"
            for row in rows[bisect_left(rows, extent.rows.start) : bisect_left(rows, extent.rows.stop)]:
                marks[row, extent.base[1]] += " base-col"
    return marks


def _classes(cell: Cell, role: str) -> str:
    style = cell.style
    classes = "bold" if style.bold else ""
    if role == "value":
        return classes
    if indent := round((style.indent + len(cell.text) - len(cell.text.lstrip(" \xa0"))) / 2):
        classes += f" in{min(indent, _DEEPEST_INDENT)}"
    return classes + " italic" * style.italic + " centred" * (style.align == "center")


def _text(cell: Cell) -> str:
    text, parts, at = cell.text, [], 0
    for start, end in cell.raised:
        parts += [escape(text[at:start]), f"<sup>{escape(text[start:end])}</sup>"]
        at = end
    return "".join(parts) + escape(text[at:])


def _widths(grid: Grid, cols: list[int], roles: Roles) -> list[int]:
    """Given widths spare the browser measuring every cell."""
    letters = dict.fromkeys(cols, 0)
    for cell in grid.cells:
        if cell.colspan == 1 and len(cell.text) > letters[cell.col]:
            role = roles.of(grid.address(cell.row, cell.col), cell.row, cell.col)
            if role != "text" or not roles.extents:
                wraps = role == "column" and cell.text.strip()
                length = max(*map(len, cell.text.split()), len(cell.text) // 5) if wraps else len(cell.text)
                letters[cell.col] = max(letters[cell.col], length)
    return [min(max(_LETTER * letters[col] + _PADDING, _NARROWEST), _WIDEST) for col in cols]
