"""Tables that stand side by side."""

import re
from collections import Counter
from collections.abc import Sequence

from loader.rules import Rules
from loader.structure.rows import NUMBER, SIGN, TEXT, YEAR, Row, right_edge
from loader.text import tidy

_CODE = re.compile(r"\d+|\d+(?:\.\d+){2,}|0\d.*")


def second_stub(rows: Sequence[Row], rules: Rules, after_gap: bool) -> int | None:
    """A column of labels with figures on both sides of it begins another table."""
    labels: dict[int, set[str]] = {}
    for row in rows:
        start = row.start
        if TEXT in row.kinds[start:] and row.has_figures:
            for i in range(start + 1, len(row.cells) - 1):
                text = row.cells[i].text
                between = (
                    row.kinds[i] == TEXT
                    and row.kinds[i - 1] != TEXT
                    and row.kinds[i + 1 :].strip(TEXT + YEAR)
                )
                if between and sum(map(str.isalpha, text)) > 2 and not rules.units.is_unit(tidy(text)):
                    labels.setdefault(row.cells[i].col, set()).add(text)
    for column in sorted(column for column, texts in labels.items() if len(texts) > 1):
        kinds = Counter(kind for row in rows for kind in row.within(column, column + 1).kinds)
        if kinds[TEXT] > 2 * (kinds[NUMBER] + kinds[SIGN]) and _stands_apart(rows, column, after_gap, rules):
            return column
    return None


def _stands_apart(rows: Sequence[Row], column: int, after_gap: bool, rules: Rules) -> bool:
    """`label, code, label, figures` is one stub. A table on the left has figures that are no codes."""
    if after_gap and any(cell.col == column - 1 for row in rows for cell in row.cells):
        return False
    sides = [side for row in rows if (side := row.within(0, column)).cells]
    figured = [side for side in sides if side.has_figures and side.start]
    if not figured:
        return False
    if any(len(side.figures()) > 1 or right_edge(side.cells[-1]) < column for side in figured):
        return True
    heads = [tidy(side.cells[-1].text) for side in sides if not side.has_figures and not side.is_lone]
    if any(map(rules.layout.code_heads.match, heads)):
        return False
    return bool(heads) or not all(_CODE.fullmatch(side.cells[-1].text.strip()) for side in figured)
