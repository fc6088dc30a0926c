"""Check that a Word table ten times as long takes about ten times the CPU time, with python-docx as the peer.

Usage: python benchmarks/word_rows.py
"""

import sys
import time
from collections.abc import Callable
from copy import deepcopy
from pathlib import Path
from tempfile import TemporaryDirectory

import docx
from docx.oxml.ns import qn

from loader.extractors import read_grids
from loader.records.table import Table
from loader.rules import load_rules
from loader.structure import read_tables
from loader.workers import spare_the_collector

SHORT, LONG = 1_000, 10_000
YEARS = range(2016, 2021)
WORST_RATIO = 15
PEER = "python-docx, row.cells"


def write(path: Path, rows: int) -> None:
    document = docx.Document()
    document.add_paragraph("Output by product, tonnes")
    table = document.add_table(1, 1 + len(YEARS))
    head = table.rows[0]
    for cell, text in zip(head.cells, ["Product", *map(str, YEARS)], strict=True):
        cell.text = text
    for number in range(rows):
        row = deepcopy(head._tr)  # `add_row` would take longer than what is measured
        for col, text in enumerate(row.iter(qn("w:t"))):
            text.text = f"{number}.{col}" if col else f"Product no. {number} of the list"
        table._tbl.append(row)
    document.save(str(path))


def seconds(count_values: Callable[[Path], int], path: Path, rows: int) -> float:
    """The best of three runs."""
    spent = []
    for _ in range(3):
        started = time.process_time()
        count = count_values(path)
        spent.append(time.process_time() - started)
        if count != rows * len(YEARS):
            sys.exit(f"{count} values were read from {rows} rows")
    return min(spent)


def main() -> int:
    rules = load_rules()
    spare_the_collector()  # as in the workers, which read every document
    readers: dict[str, Callable[[Path], int]] = {
        PEER: lambda path: sum(
            bool(cell.text) for row in docx.Document(str(path)).tables[0].rows[1:] for cell in row.cells[1:]
        ),
        "statload, to grids": lambda path: sum(
            cell.row > 0 and cell.col > 0 for grid in read_grids(path) for cell in grid.cells
        ),
        "statload, to tables": lambda path: sum(
            len(table.values) for table in read_tables(read_grids(path), rules) if isinstance(table, Table)
        ),
    }
    ratios = {}
    with TemporaryDirectory() as folder:
        paths = {rows: Path(folder, f"{rows}.docx") for rows in (SHORT, LONG)}
        for rows, path in paths.items():
            write(path, rows)
        for name, reader in readers.items():
            short, long = (seconds(reader, path, rows) for rows, path in paths.items())
            ratios[name] = long / short
            print(f"{name:24} {short:5.2f} and {long:5.2f} CPU s: {ratios[name]:4.1f} times")
    return int(any(ratio > WORST_RATIO for name, ratio in ratios.items() if name != PEER))


if __name__ == "__main__":
    sys.exit(main())
