"""Strip `headers` and `id` from pages, and count the values that still get the headers those state.

A value's stated headers are the cells it names and the cells that those name in turn, apart from the one
above the stub, which is no header of a value. A value that is not read counts as wrong. Publishers often
leave a section's heading out of the attributes, so the target allows such a heading as an extra, and no
other.

Usage: python benchmarks/html_headers.py [-v] PAGE...
"""

import argparse
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from copy import deepcopy
from pathlib import Path

from lxml import etree, html
from rapidfuzz.distance import Indel

from loader.decoding import decode
from loader.extractors import read_grids
from loader.records.table import Table
from loader.rules import load_rules
from loader.structure import read_tables
from loader.text import fold

TARGET = 0.95
MARKS = ".//sup | .//*[contains(@class, 'footnote')]"
Labelled = tuple[str, frozenset[str]]  # a value's text and the texts of its headers


def label(cell: html.HtmlElement) -> str:
    cell = deepcopy(cell)
    for mark in cell.xpath(MARKS):
        mark.drop_tree()
    return fold(cell.text_content())


def stated(page: html.HtmlElement) -> Iterator[Labelled]:
    for table in page.iter("table"):
        cells = {cell.get("id"): cell for cell in table.xpath(".//th[@id] | .//td[@id]")}
        labels = {name: label(cell) for name, cell in cells.items()}
        corner = table.xpath("(.//tr)[1]/*[1]/@id")
        for value in table.xpath(".//td[@headers]"):
            names = value.get("headers").split()
            for name in names:
                if name in cells:
                    names += [outer for outer in cells[name].get("headers", "").split() if outer not in names]
            headers = {labels[name] for name in names if name in cells and name not in corner}
            if text := "".join(value.text_content().split()):
                yield text, frozenset(headers - {""})


def section_headings(page: html.HtmlElement) -> set[str]:
    """The labels of the rows that have nothing else."""
    rows = (
        [text for cell in row.xpath("th | td") if (text := label(cell))] for row in page.xpath("//tbody/tr")
    )
    return {texts[0] for texts in rows if len(texts) == 1}


def found(page: html.HtmlElement) -> Iterator[Labelled]:
    etree.strip_attributes(page, "headers", "id")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "page.html")
        path.write_bytes(html.tostring(page))
        tables = [table for table in read_tables(read_grids(path), load_rules()) if isinstance(table, Table)]
    for table in tables:
        for value in table.values:
            headers = set()
            for index in (value.column, value.row, value.cutin):
                while index is not None:
                    headers.add(fold(table.headers[index].text))
                    index = table.headers[index].parent
            yield "".join(value.text.split()), frozenset(headers - {""})


def measure(path: Path, verbose: bool) -> Counter[str]:
    page = html.document_fromstring(decode(path.read_bytes()))
    for line_break in page.iter("br"):
        line_break.tail = f" {line_break.tail or ''}"
    truth, sections = list(stated(page)), section_headings(page)
    read = list(found(page))
    counts, faults = Counter(values=len(truth)), Counter[str]()
    for block in Indel.opcodes([text for text, _ in truth], [text for text, _ in read]):
        wanted = truth[block.src_start : block.src_end]
        if block.tag != "equal":
            faults.update(f"not read: {text}" for text, _ in wanted)
            continue
        for (_, want), (_, got) in zip(wanted, read[block.dest_start : block.dest_end], strict=True):
            right = want <= got <= want | sections
            counts.update(all_stated=want <= got, right=right, exactly=want == got)
            if not right:
                faults[f"lacks {sorted(want - got)}, adds {sorted(got - want - sections)}"] += 1
    for fault, count in faults.most_common(25 if verbose else 0):
        print(f"{count:6} {fault}")
    return counts


def report(name: str, counts: Counter[str]) -> float:
    every, right, exact = (
        counts[key] / max(1, counts["values"]) for key in ("all_stated", "right", "exactly")
    )
    print(
        f"{name}: {counts['values']} values; every stated header {every:.4f};"
        f" and no other but section headings {right:.4f}; and no other at all {exact:.4f}"
    )
    return right


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="+", type=Path)
    parser.add_argument("-v", "--verbose", action="store_true", help="list the commonest differences")
    arguments = parser.parse_args()
    total = Counter[str]()
    for path in arguments.pages:
        counts = measure(path, arguments.verbose)
        report(path.name, counts)
        total += counts
    return int(report("all", total) < TARGET)


if __name__ == "__main__":
    sys.exit(main())
