"""Overriding and dropping values, with every body cell still counted."""

from collections import Counter
from dataclasses import replace

from loader.mapping.corrections.model import Filed, position
from loader.records.table import Note, Table, Value

IGNORE_RULE = "correction"
_UNREAD = ("unreadable-cell", "cell-without-header")


def value_at(table: Table, entry: Filed) -> Value | None:
    place, cell = entry.fix.place, entry.fix.cell
    return next((value for value in table.values if value.cell == cell and value.place == place), None)


def is_gap(table: Table, entry: Filed) -> bool:
    """Whether the cell stands where a value belongs, but is blank or could not be read."""
    fix = entry.fix
    if not fix.cell or value_at(table, entry):
        return False
    if any(
        f.kind == "unreadable-cell" and (f.place, f.cell) == (fix.place, fix.cell) for f in table.findings
    ):
        return True
    row, col = position(fix.cell)
    filled = [position(value.cell) for value in table.values if value.place == fix.place]
    return any(at[0] == row for at in filled) and any(at[1] == col for at in filled)


def correct_value(table: Table, entry: Filed, printed: str) -> Table:
    fix, old = entry.fix, value_at(table, entry)
    if old is None:
        return _drop_unread(table, entry)
    if fix.drop:
        values = tuple(value for value in table.values if value is not old)
        return replace(table, values=values, ignored=ignoring(table, 1))
    mark = f"corrected {fix.cell}"
    new = old._replace(
        text=printed, number=fix.value, status=fix.status or "observed", marks=(*old.marks, mark)
    )
    values = tuple(new if value is old else value for value in table.values)
    return replace(table, values=values, notes=(*table.notes, Note(mark, entry.remark)))


def _drop_unread(table: Table, entry: Filed) -> Table:
    address = entry.fix.place, entry.fix.cell
    findings = tuple(f for f in table.findings if f.kind not in _UNREAD or (f.place, f.cell) != address)
    if len(findings) == len(table.findings):
        raise entry.failure("the cell is not one of the table's values", "to mend a header, use `text`")
    if not entry.fix.drop:
        raise entry.failure("the cell has no header to be stored under", "drop it, or mend the headers")
    return replace(table, findings=findings, unread=table.unread - 1, ignored=ignoring(table, 1))


def ignoring(table: Table, cells: int) -> dict[str, int]:
    return dict(Counter(table.ignored) + Counter({IGNORE_RULE: cells}))
