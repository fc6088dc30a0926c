"""CSV and TSV: one Grid, with the separator told from the content."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, takewhile

from loader.extractors.age_groups import TYPED_DATE, with_age_groups
from loader.extractors.source import Source
from loader.figures import is_figure
from loader.records.grid import Cell, Grid

_SEPARATORS = ";\t,|"  # the earlier wins a tie
_SAMPLE = 100_000  # characters
_WIDE = 5  # figures in a row
_LONGEST_RECORD = 200  # lines
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_DECLARED = re.compile(r'(?i)"?sep=([^\r\n])"?[;,\t]*(?:\r\n?|\n)')
# A figure that something else than the separator parts from the text before it.
_OTHER_COLUMN = re.compile(r"\S(?: {2,}|\.{3,} *| *[;\t|!¦│║] *)[-−]?\d[\d .,]*$|^\d+ \d{1,2}$")
_CUT_FIGURE = re.compile(r"\s[-−]?\d+$")
_RULE = re.compile(r"[\s+|!:¦T]*(?:[-=_\u2500-\u256c][\s+|!:¦T]*){8,}")
_AS_TEXT = re.compile(r'="(.*)"')  # how exporters keep Excel from dropping leading zeros


def is_delimited(text: str) -> bool:
    return bool(_separator(text))


def read(source: Source) -> Iterator[Grid]:
    text = source.text.rstrip("\x1a\x00")
    separator = _separator(text)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    if len(text) > 2 * source.limits.cells:  # counted first, since a cell takes a hundred bytes
        filled = re.finditer(rf"[^\s{re.escape(separator)}][^\r\n{re.escape(separator)}]*", text)
        source.limits.check("cells", sum(1 for _ in islice(filled, source.limits.cells + 1)))
    lines = _LINE.findall(text)
    comments = [
        [line.strip("#\r\n ")] for line in takewhile(lambda line: _is_comment(line, separator), lines)
    ]
    rows = [*comments, *(row if any(row) else [] for row in _records(lines[len(comments) :], separator))]
    cells = (
        Cell(number, col, _shown(field, col))
        for number, row in enumerate(_sentences_joined(rows) if separator == "," else rows)
        for col, field in enumerate(row)
        if field.strip()
    )
    grid = Grid("1", tuple(cells))
    dates = [cell for cell in grid.cells if len(cell.text) < 7 and TYPED_DATE.fullmatch(cell.text)]
    yield with_age_groups(grid, dates) if dates else grid


def _is_comment(line: str, separator: str) -> bool:
    """`#` may also head a column of line numbers."""
    return line.startswith("# ") and separator not in line.replace(f"{separator} ", "")


def _separator(text: str) -> str:
    """Empty for prose and for typewritten tables."""
    if declared := _DECLARED.match(text):
        return declared[1]
    lines = _LINE.findall(text[:_SAMPLE])
    scores = {separator: _score(lines, separator) for separator in _SEPARATORS if separator in text}
    return max((separator for separator in scores if scores[separator]), key=scores.__getitem__, default="")


def _score(lines: Sequence[str], separator: str) -> float:
    """The number of figures that the separator sets apart, or 0 if its rows do not make a table."""
    rows = [row for row in islice(_records(lines, separator), 500) if any(map(str.strip, row))]
    parted = [row for row in rows if len(row) > 1]
    if len(parted) < 2 or _is_laid_out(lines, parted, separator):
        return 0
    figures = [count for row in parted if (count := _figures(row))]
    if len(figures) < 2:
        even = len(parted) == len(rows) and len(set(map(len, rows))) == 1
        spaced = any(field.startswith(" ") or _OTHER_COLUMN.search(field) for row in rows for field in row)
        return 0.5 if even and not spaced and (figures or len(rows) > 2) else 0
    width, alike = Counter(map(len, parted)).most_common(1)[0]
    full = sum(len(row) == width for row in parted if _figures(row))
    most = 2 * len(figures) >= len(parted) or (alike >= 0.8 * len(parted) and 5 * full >= alike)
    # Long rows of figures make a table, however many lines of notes follow them.
    wide = sum(count >= _WIDE for count in figures) > 1
    return sum(figures) if wide or (most and 5 * len(figures) >= len(rows) - 10) else 0


def _figures(row: Sequence[str]) -> int:
    fields = [field.strip() for field in row]
    if any(len(field) < 500 and _OTHER_COLUMN.search(field) for field in fields):
        return 0
    # In a sentence, the separator is followed by a space and by more words than figures.
    spaced = [field for field in row[1:] if field.startswith(" ")]
    if spaced and 2 * sum(len(field.split()) > 2 and field.strip()[0].isalpha() for field in spaced) >= len(
        spaced
    ):
        return 0
    return sum(map(is_figure, fields[1:]))


def _is_laid_out(lines: Sequence[str], rows: Sequence[Sequence[str]], separator: str) -> bool:
    """Bars with rules or padding draw a table, and runs of tabs only line its columns up."""
    if separator == ",":  # every comma is a decimal one, after a label and a space
        return all(_CUT_FIGURE.search(row[0]) and row[1][:1].isdigit() for row in rows)
    if separator == ";":
        return False
    if any(_RULE.fullmatch(line) for line in lines[:500] if separator == "|" or "\t" not in line):
        return True
    if separator == "|":
        return 2 * sum(any(field.endswith("  ") for field in row) for row in rows) > len(rows)
    body = [row for row in rows if _figures(row)]
    filled = {sum(1 for field in row if field.strip()) for row in body}
    return len({len(row) for row in body if row[-1].strip()}) > len(filled)


def _records(lines: Sequence[str], separator: str) -> Iterator[list[str]]:
    """A quote that is never properly closed is text, and does not swallow the lines after it."""
    at = 0
    while at < len(lines):
        line, length = lines[at].rstrip("\r\n"), 1
        row = line.split(separator)
        if '"' in line:
            spaced = f'{separator} "' in line
            ahead = lines[at : at + _LONGEST_RECORD]
            reader = csv.reader(ahead, delimiter=separator, strict=True, skipinitialspace=spaced)
            try:
                row, length = next(reader), reader.line_num
            except csv.Error:
                row = _loosely(line, separator)
        yield row
        at += length


def _loosely(line: str, separator: str) -> list[str]:
    """For quotes inside a quoted field that were not doubled."""
    mark = re.escape(separator)
    fields = re.finditer(rf'(?:^|{mark})(?:"(.{{0,1000}}?)" *(?={mark}|$)|([^{mark}]*))', line)
    return [field[2] if field[1] is None else field[1] for field in fields]


def _sentences_joined(rows: list[list[str]]) -> Iterator[list[str]]:
    """A title or a note typed without quotes keeps its commas, unless every comma has a space after it."""

    def is_spaced(row: Sequence[str]) -> bool:
        later = [field for field in row[1:] if field]
        return bool(later) and bool(row[0].strip()) and all(field.startswith(" ") for field in later)

    spaced_file = 2 * sum(map(is_spaced, rows)) >= sum(len(row) > 1 for row in rows)
    for row in rows:
        yield [",".join(row).rstrip(",")] if not spaced_file and is_spaced(row) else row


def _shown(field: str, col: int) -> str:
    """Leading spaces are kept where they may indent a label."""
    text = field.rstrip().replace("\r\n", "\n").replace("\r", "\n")
    if quoted := _AS_TEXT.fullmatch(text):
        return quoted[1]
    return text.lstrip() if col and is_figure(text.lstrip()) else text
