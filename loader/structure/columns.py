"""What each column is for: labels, codes, units, figures or remarks."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from loader.records.grid import Cell
from loader.records.table import Role
from loader.rules import Rules
from loader.structure.marks import LabelReader
from loader.structure.rows import NUMBER, TEXT, YEAR, Row
from loader.text import tidy

_CODE = re.compile(r"(?:\d+|[A-ZА-Я]{1,2}\d*)(?:[.\-, ]+\d+)*[.)]?")
_SAMPLE = 12  # rows that are enough for the columns of a body with no words among its figures


@dataclass(slots=True)
class Column:
    cells: list[Cell]
    kinds: str = ""

    @property
    def is_text(self) -> bool:
        return 2 * self.kinds.count(TEXT) > len(self.kinds)


def read_columns(rows: Sequence[Row]) -> dict[int, Column]:
    columns: dict[int, Column] = defaultdict(lambda: Column([]))
    step, wordy = len(rows) // _SAMPLE + 1, any(TEXT in row.kinds[row.start :] for row in rows)
    for i, row in enumerate(rows):
        sampled = row.cells if i % step == 0 or wordy else row.cells[: row.start + 1]
        for cell, kind in zip(sampled, row.kinds, strict=False):
            column = columns[cell.col]
            column.cells.append(cell)
            column.kinds += kind
    return dict(sorted(columns.items()))


def is_prose(column: Column) -> bool:
    return column.is_text and NUMBER not in column.kinds and YEAR not in column.kinds


def labels_on_right(column: Column, heads: list[str], rules: Rules) -> bool:
    """A list of records may give the year, region or unit after the figure."""
    named = any(
        rules.layout.stub_heads.match(text) or rules.layout.unit_heads.match(text) for text in heads[-1:]
    )
    return named and set(column.kinds) <= {TEXT, YEAR}


def header_texts(lead: Sequence[Row], column: int, labels: LabelReader) -> list[str]:
    cells = (cell for row in lead if not row.is_lone for cell in row.cells if cell.col == column)
    return [labels.read(cell).text for cell in cells if cell.colspan == 1]


def first_body_column(columns: dict[int, Column], heads: dict[int, list[str]], rules: Rules) -> int:
    """The column after the last one that labels rows, among those that come before two columns of figures."""
    order = list(columns)
    last_figures = max(index for index in order if not columns[index].is_text or index == order[0])
    candidates = [index for index in order if index < last_figures]
    left, figures = order[0], 0
    for position, index in enumerate(candidates):
        if _labels_rows(columns[index], heads[index], position, rules):
            if figures and any(columns[before].is_text for before in candidates[:position]) and figures > 1:
                break
            left, figures = order[position + 1], 0
        elif (figures := figures + 1) > 2:
            break
    return left if candidates or not columns[left].is_text else order[-1]


def _labels_rows(column: Column, heads: list[str], position: int, rules: Rules) -> bool:
    words = rules.layout
    if any(words.code_heads.match(text) or words.unit_heads.match(text) for text in heads):
        return True
    if column.is_text:
        return position < 2 or len({cell.text for cell in column.cells}) > 1 or _are_units(column, rules)
    named = any(words.stub_heads.match(text) for text in heads)
    texts = [cell.text.strip() for cell in column.cells]
    if position:
        whole = all(text.isdecimal() and len(text) < 3 for text in texts) or set(column.kinds) == {YEAR}
        return named and whole and not any(map(rules.periods.is_period, heads))
    if named or TEXT in column.kinds or 2 * column.kinds.count(YEAR) > len(texts):
        return True
    numbers = [int(text) for text in texts if text.isdecimal()]
    return len(numbers) == len(texts) > 2 and all(b == a + 1 for a, b in pairwise(numbers))


def _are_units(column: Column, rules: Rules) -> bool:
    texts = [tidy(cell.text) for cell in column.cells]
    units = sum(rules.units.is_unit(text) or bool(rules.layout.ditto.match(text)) for text in texts)
    return 3 * units >= 2 * len(texts)


def stub_roles(columns: dict[int, Column], heads: dict[int, list[str]], rules: Rules) -> dict[int, Role]:
    roles: dict[int, Role] = {}
    if len(columns) == 1:
        return dict.fromkeys(columns, "label")
    for position, (index, column) in enumerate(columns.items()):
        if any(map(rules.layout.unit_heads.match, heads[index])) or (position and _are_units(column, rules)):
            roles[index] = "unit"
        elif any(map(rules.layout.code_heads.match, heads[index])) or _are_codes(column, heads[index], rules):
            roles[index] = "code"
        else:
            roles[index] = "label"
    if "label" not in roles.values():
        return {index: "label" if role == "code" else role for index, role in roles.items()}
    return roles


def _are_codes(column: Column, heads: list[str], rules: Rules) -> bool:
    texts = [tidy(cell.text) for cell in column.cells]
    if any(map(rules.layout.stub_heads.match, heads)) or 2 * sum(map(rules.periods.is_period, texts)) > len(
        texts
    ):
        return False
    return 5 * sum(bool(_CODE.fullmatch(text)) for text in texts) >= 4 * len(texts)
