"""The intermediate form: a relation as CSV, and the FNI file that says what its fields are."""

import csv
from collections.abc import Iterable, Sequence
from io import StringIO

from loader.export.inert import inert, inert_throughout
from loader.export.numbers import number_text
from loader.records.relation import Fact, Relation

_FNI_VERSION = "1"


def relation_to_csv(relation: Relation) -> str:
    """A row for each territory and period. A second value for one field goes on a further row."""
    rows: dict[tuple[str, str], list[list[str]]] = {}
    filled: dict[tuple[tuple[str, str], int], int] = {}
    for fact in relation.facts:
        key = inert(fact.territory or ""), fact.period.code if fact.period else ""
        copies = rows.setdefault(key, [])
        depth = filled.get((key, fact.leaf), 0)
        filled[key, fact.leaf] = depth + 1
        if depth == len(copies):
            copies.append([""] * len(relation.leaves))
        copies[depth][fact.leaf] = _field(fact)
    head = ["territory", "period", *map(_field_name, range(len(relation.leaves)))]
    return _delimited([head, *([*key, *row] for key, copies in rows.items() for row in copies)], ",")


def relation_to_fni(relation: Relation) -> str:
    """Tab-separated lines, each starting with its kind."""
    lines = [["fni", _FNI_VERSION], ["title", relation.title], ["place", relation.place]]
    for index, leaf in enumerate(relation.leaves):
        lines.append(["field", _field_name(index), leaf.code, leaf.unit, *leaf.path])
    lines += (["note", note.mark, note.text] for note in relation.notes)
    return _delimited(([inert(text) for text in line] for line in lines), "\t")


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
