"""Rows of a head that describe its series and name nothing: their identifiers, frequency, first and last date."""

import re
from collections.abc import Sequence

from loader.rules import Rules
from loader.rules.tokens import NUMERAL, TEXT
from loader.structure.ledger import Ledger
from loader.structure.rows import Row

_IDENTIFIER = re.compile(r"[A-Z][A-Z\d]{3,11}")
_DATED = re.compile(r"[A-Z]{1,3}\d{1,4}(?:[A-Z]\d\d?)?$")  # FY21, Y2019, JAN20
_HEAD_ROWS = 15


def without_metadata(rows: Sequence[Row], rules: Rules, ledger: Ledger) -> list[Row]:
    """A row of identifiers may begin with a heading, which stays."""
    kept: list[Row] = []
    headed = False  # a row of several words has named the columns
    for at, row in enumerate(rows):
        named = (
            at < _HEAD_ROWS
            and len(row.cells) > 2
            and rules.layout.metadata_rows.match(row.cells[0].text.strip())
        )
        if headed and named and (NUMERAL not in row.kinds or not any(other.has_figures for other in kept)):
            ledger.ignore("metadata-row", [row])
        elif headed and not row.has_figures and _has_identifiers(row):
            kept += (
                [] if _IDENTIFIER.fullmatch(row.cells[0].text.strip()) else [row.within(0, row.cells[1].col)]
            )
        else:
            kept.append(row)
            headed = headed or row.kinds.count(TEXT) > 1
    return kept


def _has_identifiers(row: Row) -> bool:
    """At least three, all different and of one length: `MGSL`, `A84423043C`."""
    texts = [cell.text.strip() for cell in row.cells[1:]]
    alike = len(texts) > 2 and len(set(map(len, texts))) == 1 and len(set(texts)) == len(texts)
    return alike and all(_IDENTIFIER.fullmatch(text) and not _DATED.match(text) for text in texts)
