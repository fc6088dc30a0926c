"""A presentation as a real file, and the traits that choose its format."""

import csv
from dataclasses import replace
from html import escape
from itertools import takewhile, zip_longest

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font

from tests.presentations.model import Cell, trait


@trait("file", "format")
def as_csv(p, random):
    p.format, p.delimiter = "csv", p.say(";", ",")
    p.encoding = random.choice(["utf-8", "utf-8-sig", p.say("cp1251", "cp1252")])


@trait("file", "format")
def as_html(p, random):
    p.format = "html"


@trait("file", "format columns alignment")
def typewritten(p, random):
    """A boxed head, over a body without rules."""
    p.format = "txt"


def sheets(p):
    """The rows of each, by its name."""
    rows = {p.say("Титул", "Cover"): p.cover} if p.cover else {}
    for table in p.tables:
        gap = [[Cell()]] if table.sheet in rows else []
        rows.setdefault(table.sheet, []).extend([*gap, *table.rows()])
    return rows


def save(p, folder):
    path = folder / f"table.{p.format}"
    {"xlsx": _save_xlsx, "csv": _save_csv, "html": _save_html, "txt": _save_text}[p.format](p, path)
    return path


def as_text(p):
    """`<` and `^` stand for merges, `!` for bold and `>` for an outline level."""
    lines = []
    for name, rows in sheets(p).items():
        lines += [f"--- {name} ({p.format})", *(" | ".join(map(_shown, row)) for row in rows)]
    return "\n".join(lines)


def _shown(cell):
    text = "  " * cell.indent + ">" * cell.outline + "!" * cell.bold + cell.text
    return {"left": "<", "above": "^"}.get(cell.joins, text)


def _spanned(rows):
    """Each cell that is not merged into another, with its row, column, height and width."""
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            if not cell.joins:
                right = takewhile(lambda other: other.joins == "left", row[left + 1 :])
                below = (each[left] if left < len(each) else Cell() for each in rows[top + 1 :])
                down = takewhile(lambda other: other.joins == "above", below)
                yield cell, top, left, 1 + len(list(down)), 1 + len(list(right))


def _save_xlsx(p, path):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets(p).items():
        sheet = book.create_sheet(name)
        for cell, top, left, high, wide in _spanned(rows):
            saved = sheet.cell(top + 1, left + 1, cell.text or None if cell.number is None else cell.number)
            saved.number_format = cell.format
            if cell.bold or cell.align or cell.indent:
                saved.font = Font(name="Calibri", size=11, bold=cell.bold)
                saved.alignment = Alignment(horizontal=cell.align or "left", indent=cell.indent)
            if cell.outline:
                sheet.row_dimensions[top + 1].outlineLevel = cell.outline
            if high * wide > 1:
                sheet.merge_cells(None, top + 1, left + 1, top + high, left + wide)
    book.save(path)


def _save_csv(p, path):
    (rows,) = sheets(p).values()
    texts = [["  " * cell.indent + cell.text for cell in row] for row in rows]
    with path.open("w", encoding=p.encoding, newline="") as file:
        narrow = {0x202F: 0xA0} if p.encoding.startswith("cp") else {}  # which no code page has
        csv.writer(file, delimiter=p.delimiter).writerows([t.translate(narrow) for t in row] for row in texts)


def _save_html(p, path):
    (rows,) = sheets(p).values()
    lines = ["<tr>"] * len(rows)
    for cell, top, _, high, wide in _spanned(rows):
        style = f"padding-left: {1.5 * cell.indent}em; text-align: {cell.align or 'left'}"
        text = f"<b>{escape(cell.text)}</b>" if cell.bold else escape(cell.text)
        lines[top] += f'<td rowspan="{high}" colspan="{wide}" style="{style}">{text}</td>'
    path.write_text(f'<!doctype html><meta charset="utf-8"><table>{"".join(lines)}</table>', "utf-8")


def _save_text(p, path):
    lines = []
    for table in p.tables:
        lines += [*(_joined(row) for row in table.above), *_typed(table), *map(_joined, table.below), ""]
    path.write_text("\n".join(lines), "utf-8")


def _joined(row):
    return " ".join(cell.text for cell in row if cell.text)


def _typed(table):
    rows = [*table.head, *table.body]
    texts = ([len("  " * cell.indent + cell.text) for cell in row] for row in rows)
    widths = [max(column) + 2 for column in zip_longest(*texts, fillvalue=0)]
    lines = [[] for _ in rows]
    unmerged = [[replace(cell, joins="") if cell.joins == "above" else cell for cell in row] for row in rows]
    for cell, top, left, _, wide in _spanned(unmerged):
        room, text = sum(widths[left : left + wide]) + wide - 1, "  " * cell.indent + cell.text
        align = "^" if top < len(table.head) or wide > 1 else ">" if cell.key else "<"
        lines[top].append(f" {text:{align}{room - 2}} ")
    rule = "+" + "+".join("-" * width for width in widths) + "+"
    head = (line for cells in lines[: len(table.head)] for line in (f"|{'|'.join(cells)}|", rule))
    return [rule, *head, *(" " + " ".join(cells) for cells in lines[len(table.head) :])]
