"""Rows that only say again, in another language, what the row above them says."""

from itertools import pairwise

from loader.rules.layout import LayoutWords
from loader.rules.tokens import TEXT
from loader.structure.bilingual import is_translation
from loader.structure.rows import Row

_ENOUGH = 3  # fewer may be names in Latin letters


def without_translations(rows: list[Row], words: LayoutWords) -> list[Row]:
    twins = {
        id(row) for above, row in pairwise(rows) if not row.has_figures and _translates(row, above, words)
    }
    return [row for row in rows if id(row) not in twins] if len(twins) >= _ENOUGH else rows


def _translates(row: Row, above: Row, words: LayoutWords) -> bool:
    """It has no figures, and each of its texts stands right under one in the main language."""
    own = {
        cell.col
        for cell in above.cells
        if words.main_language.search(cell.text) and not is_translation(cell.text, words)
    }
    texts = [cell.text for cell in row.cells if cell.col in own]
    level = row.index == above.bottom and len(texts) == len(row.cells) == row.kinds.count(TEXT)
    return level and all(is_translation(text, words) and not text.isupper() for text in texts)
