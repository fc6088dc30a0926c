"""One table, written in each format as its users would lay it out."""

import csv
import io
from html import escape
from typing import NamedTuple

import docx
import xlwt
from docx.shared import Pt
from openpyxl import Workbook
from openpyxl.styles import Alignment


class Printed(NamedTuple):
    """Years under each group of columns. A row is its depth, its label and its figures."""

    title: str
    unit: str
    groups: list[str]
    years: list[int]
    rows: list[tuple[int, str, list[str]]]

    @property
    def head(self):
        return [str(year) for _ in self.groups for year in self.years]

    @property
    def spans(self):
        """Each group, with its first and last column."""
        size = len(self.years)
        return [(group, 1 + i * size, (i + 1) * size) for i, group in enumerate(self.groups)]


def number(figure):
    return float(figure.replace(",", ".").replace(" ", "")) if figure[-1].isdigit() else None


def _stored(figure):
    return figure if number(figure) is None else number(figure)


def write_xlsx(table, path):
    book = Workbook()
    sheet = book.active
    for row in ([table.title], [table.unit], [None], [None, *table.head]):
        sheet.append(row)
    for group, first, last in table.spans:
        sheet.cell(3, first + 1, group)
        sheet.merge_cells(start_row=3, end_row=3, start_column=first + 1, end_column=last + 1)
    for depth, label, figures in table.rows:
        sheet.append([label, *map(_stored, figures)])
        sheet.cell(sheet.max_row, 1).alignment = Alignment(horizontal="left", indent=depth)
    book.save(path)


def write_xls(table, path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet")
    sheet.write(0, 0, table.title)
    sheet.write(1, 0, table.unit)
    for group, first, last in table.spans:
        sheet.write_merge(2, 2, first, last, group)
    for col, year in enumerate(table.head, 1):
        sheet.write(3, col, int(year))
    for row, (depth, label, figures) in enumerate(table.rows, 4):
        sheet.write(row, 0, label, xlwt.easyxf(f"align: horiz left, indent {depth}"))
        for col, figure in enumerate(figures, 1):
            sheet.write(row, col, _stored(figure))
    book.save(path)


def write_docx(table, path):
    document = docx.Document()
    document.add_paragraph().add_run(table.title).bold = True
    document.add_paragraph(table.unit)
    grid = document.add_table(2, 1 + len(table.head))
    grid.cell(0, 0).merge(grid.cell(1, 0))
    for group, first, last in table.spans:
        grid.cell(0, first).merge(grid.cell(0, last)).text = group
    for col, year in enumerate(table.head, 1):
        grid.cell(1, col).text = year
    for depth, label, figures in table.rows:
        cells = grid.add_row().cells
        for cell, text in zip(cells, [label, *figures], strict=True):
            cell.text = text
        cells[0].paragraphs[0].paragraph_format.left_indent = Pt(9 * depth)
    document.save(path)


def write_html(table, path):
    groups = "".join(f"<th colspan={len(table.years)}>{escape(group)}" for group in table.groups)
    body = "".join(
        f"<tr><td style='padding-left:{depth}em'>{escape(label)}<td>{'<td>'.join(figures)}\n"
        for depth, label, figures in table.rows
    )
    page = (
        f"<html><meta charset=windows-1251><h2>{escape(table.title)}</h2><p>{table.unit}<table>"
        f"<tr><th rowspan=2>{groups}<tr><th>{'<th>'.join(table.head)}{body}</table>"
    )
    path.write_bytes(page.encode("cp1251"))


def write_csv(table, path, separator=";"):
    groups = [text for group in table.groups for text in [group, *[""] * (len(table.years) - 1)]]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator)
    writer.writerows([[table.title], [table.unit], ["", *groups], ["", *table.head]])
    writer.writerows(["  " * depth + label, *figures] for depth, label, figures in table.rows)
    path.write_bytes(text.getvalue().encode("utf-8-sig"))


def write_typewritten(table, path):
    stub, width = 34, 13
    wide = (width + 1) * len(table.years) - 1
    rule = "-" * (stub + (width + 1) * len(table.head))
    lines = [
        table.title.center(len(rule)),
        table.unit.center(len(rule)),
        rule,
        " " * stub + "".join(f"!{group:^{wide}}" for group in table.groups),
        " " * stub + f"!{'-' * wide}" * len(table.groups),
        " " * stub + "".join(f"!{year:^{width}}" for year in table.head),
        rule,
    ]
    for depth, label, figures in table.rows:
        lines.append(f"{'  ' * depth + label:{stub}}" + "".join(f"{figure:>{width}} " for figure in figures))
    path.write_bytes("\r\n".join(lines).encode("cp866"))


WRITERS = {
    "xlsx": write_xlsx,
    "xls": write_xls,
    "docx": write_docx,
    "html": write_html,
    "csv": write_csv,
    "comma.csv": lambda table, path: write_csv(table, path, ","),
    "tsv": lambda table, path: write_csv(table, path, "\t"),
    "txt": write_typewritten,
}
