"""Rows of a head that describe its series and name nothing: identifiers, codes, frequency, dates."""

import re
from collections.abc import Sequence

from loader.rules import Rules
from loader.rules.tokens import NUMERAL, TEXT, YEAR
from loader.structure.ledger import Ledger
from loader.structure.rows import Row

_IDENTIFIER = re.compile(r"[A-Z][A-Z\d]{3,11}")
_DATED = re.compile(r"[A-Z]{1,3}\d{1,4}(?:[A-Z]\d\d?)?$")  # FY21, Y2019, JAN20
_CODED = re.compile(r"[A-Z]{0,2}\d[\d.]*(?![\d,])|[A-Z]\b")
_HEAD_ROWS = 15


def without_metadata(rows: Sequence[Row], rules: Rules, ledger: Ledger) -> list[Row]:
    """A row of identifiers may begin with a heading, which stays."""
    kept: list[Row] = []
    headed = False  # a row of several words has named the columns
    identified = False
    for at, row in enumerate(rows):
        label = row.cells[0].text.strip()
        if (
            identified
            and not row.is_lone
            and all(_IDENTIFIER.fullmatch(c.text.strip()) for c in row.cells[1:])
        ):
            kept += _label_of(row)  # a later panel may have fewer series
        elif not headed or len(row.cells) < 3:
            kept.append(row)
        elif at < _HEAD_ROWS and _describes_series(row, label, kept, rules):
            ledger.ignore("metadata-row", [row])
        elif not row.has_figures and _has_identifiers(row):
            kept += _label_of(row)
            identified = True
        else:
            kept.append(row)
        headed = headed or row.kinds.count(TEXT) > 1
    return kept


def _label_of(row: Row) -> list[Row]:
    return [] if _IDENTIFIER.fullmatch(row.cells[0].text.strip()) else [row.within(0, row.cells[1].col)]


def _describes_series(row: Row, label: str, above: Sequence[Row], rules: Rules) -> bool:
    """Its label says so; or, right under the head's words, it has their codes: `01`, `02.1`."""
    words = rules.layout
    if NUMERAL in row.kinds and any(NUMERAL in other.kinds[1:] for other in above):
        return False
    if YEAR in row.kinds and words.code_heads.match(label):
        return False  # the head's last row, whose corner names a column of codes
    texts = [cell.text.strip() for cell in row.cells[1:]]
    coded = 4 * sum(bool(_CODED.match(text)) for text in texts) > 3 * len(texts) and 2 * above[
        -1
    ].kinds.count(TEXT) > len(texts)
    # Months, hours and days are padded with zeros too, but under a header that spans them.
    padded = sum(text[0] == "0" and text[1:2].isdigit() for text in texts) > 2
    return bool(words.metadata_rows.match(label) or (coded and (padded or words.code_heads.match(label))))


def _has_identifiers(row: Row) -> bool:
    """At least three, all different and of one length: `MGSL`, `A84423043C`."""
    texts = [cell.text.strip() for cell in row.cells]
    texts = texts if _IDENTIFIER.fullmatch(texts[0]) and len(texts[0]) == len(texts[1]) else texts[1:]
    alike = len(texts) > 2 and len(set(map(len, texts))) == 1 and len(set(texts)) == len(texts)
    return alike and all(map(_IDENTIFIER.fullmatch, texts)) and not all(map(_DATED.match, texts))
