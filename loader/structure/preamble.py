"""Keys and values above a table: `Dataset: | Employment rate`, `Форма по ОКУД | 0503317`."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from loader.records.grid import Cell
from loader.rules.layout import LayoutWords
from loader.structure.rows import Row, right_edge
from loader.text import tidy


class KeyValue(NamedTuple):
    key: Cell
    value: Cell | None


def pair_rows(lead: Sequence[Row], words: LayoutWords) -> set[int]:
    """The indices of the rows of keys and values. The last row of several cells is always the head."""
    several = [row for row in lead if not row.is_lone][:-1]
    found = {row.index for row in several if _has_known_key(row, words) and not _heads_others(row, lead)}
    # An unknown key is told by its company: `Sex | Females` above `Unit of measure | Percent`.
    for rows in (several, several[::-1]):
        for before, row in pairwise(rows):
            alike = len(row.cells) == len(before.cells) == 2 and row.cells[0].col == before.cells[0].col
            if before.index in found and alike and abs(row.index - before.index) == 1:
                found.add(row.index)
    return found


def _heads_others(row: Row, lead: Sequence[Row]) -> bool:
    """Its last cell is merged over several cells of the next row."""
    last = row.cells[-1]
    return any(len(r.within(last.col, right_edge(last)).cells) > 1 for r in lead if r.index == row.index + 1)


def _has_known_key(row: Row, words: LayoutWords) -> bool:
    texts = [tidy(cell.text) for cell in row.cells]
    if len(texts) > 2:
        return len(texts) < 6 and any(map(words.record_keys.match, texts[-2:-1]))
    key, spans = texts[0], row.cells[0].rowspan > 1 or row.cells[1].rowspan > 1
    known = words.record_keys.match(key) or words.unit_heads.match(key)
    return not spans and bool(
        known or key.endswith(":") or (words.subject_keys.match(key) and row.cells[1].colspan == 1)
    )


def pairs_in(row: Row, words: LayoutWords) -> tuple[list[KeyValue], list[Cell]]:
    """The row's pairs, and its other cells: a form prints its title and date beside its codes."""
    if len(row.cells) == 2:
        return [KeyValue(*row.cells)], []
    pairs, others, cells = list[KeyValue](), list[Cell](), list(row.cells)
    while cells:
        cell = cells.pop(0)
        if is_key(tidy(cell.text), words) or (len(cells) == 1 and others):
            pairs.append(KeyValue(cell, cells.pop(0) if cells else None))
        else:
            others.append(cell)
    return pairs, others


def is_key(text: str, words: LayoutWords) -> bool:
    return any(keys.match(text) for keys in (words.record_keys, words.subject_keys, words.unit_heads))
