"""The intermediate form: a relation as CSV, and the FNI file that says what its fields are."""

import csv
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from io import StringIO

from loader.export.fni import FNI_VERSION
from loader.export.inert import inert, inert_throughout
from loader.export.numbers import number_text
from loader.records.relation import Fact, Relation


def relation_to_csv(relation: Relation) -> str:
    head = ["territory", "period", *map(_field_name, range(len(relation.leaves)))]
    rows = ([*key, *(_field(fact) if fact else "" for fact in row)] for key, row in _rows(relation))
    return _delimited([head, *rows], ",")


def relation_to_fni(relation: Relation) -> str:
    """Tab-separated lines, each starting with its kind."""
    lines = [["fni", FNI_VERSION], ["title", relation.title], ["place", relation.place]]
    for index, leaf in enumerate(relation.leaves):
        lines.append(["field", _field_name(index), leaf.code, leaf.unit, *leaf.path])
    lines += (["note", note.mark, note.text] for note in relation.notes)
    lines += _doubt_lines(relation)
    return _delimited(([inert(text) for text in line] for line in lines), "\t")


def _rows(relation: Relation) -> list[tuple[tuple[str, str], list[Fact | None]]]:
    """A row for each territory and period. A second value for one field goes on a further row."""
    rows: dict[tuple[str, str], list[list[Fact | None]]] = {}
    filled: dict[tuple[tuple[str, str], int], int] = {}
    for fact in relation.facts:
        key = inert(fact.territory or ""), fact.period.code if fact.period else ""
        copies = rows.setdefault(key, [])
        depth = filled.get((key, fact.leaf), 0)
        filled[key, fact.leaf] = depth + 1
        if depth == len(copies):
            copies.append([None] * len(relation.leaves))
        copies[depth][fact.leaf] = fact
    return [(key, row) for key, copies in rows.items() for row in copies]


def _doubt_lines(relation: Relation) -> Iterator[list[str]]:
    """One for each field and doubt, with the numbers of the CSV's rows that it touches."""
    if not any(fact.doubt for fact in relation.facts):
        return
    touched = defaultdict(list)
    for number, (_, row) in enumerate(_rows(relation), 1):
        for fact in row:
            if fact and fact.doubt:
                touched[fact.leaf, fact.doubt].append(str(number))
    for (leaf, doubt), numbers in sorted(touched.items()):
        yield ["doubt", _field_name(leaf), doubt, *numbers]


def _field_name(leaf: int) -> str:
    return f"F{leaf + 1}"


def _field(fact: Fact) -> str:
    if fact.value is not None:
        return number_text(fact.value)
    return inert_throughout(fact.raw)


def _delimited(rows: Iterable[Sequence[str]], delimiter: str) -> str:
    text = StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return text.getvalue()
