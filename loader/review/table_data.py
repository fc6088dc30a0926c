"""What the table page's script is told: each table's trees, and the values at one place."""

from typing import Any

from sqlalchemy import Connection

from loader.records.relation import PATH_SEPARATOR, Leaf, Relation
from loader.records.table import Table
from loader.review.messages import translated
from loader.review.reading import Place
from loader.review.roles import place_of
from loader.writer.queries.reports import LeafIndicator, bound_leaves, territory_names


def table_data(connection: Connection, load: int, place: Place, language: str) -> list[dict[str, Any]]:
    bound = bound_leaves(connection, load, {table.place for table in place.tables})
    relations = [relation or Relation(place.name, "", (), ()) for relation in place.relations]
    codes = {fact.territory for relation in relations for fact in relation.facts if fact.territory}
    names = {each.code: each.name for relation in relations for each in relation.territories}
    names |= territory_names(connection, codes)
    return [
        {
            "title": table.title,
            "headers": [(h.parent, h.axis, h.text, h.cells, place_of(h, table)) for h in table.headers],
            "leaves": [_leaf(leaf, bound.get(leaf.code)) for leaf in relation.leaves],
            "territories": {code: names.get(code, code) for code in codes},
            "notes": relation.notes,
            "tableNotes": relation.table_notes,
            "values": _values(table, relation, place.name, language),
        }
        for table, relation in zip(place.tables, relations, strict=True)
    ]


def _leaf(leaf: Leaf, bound: LeafIndicator | None) -> dict[str, Any]:
    """A leaf that is not in the database, as in a preview, has no indicator to link to."""
    printed = {"path": PATH_SEPARATOR.join(leaf.path), "printedUnit": leaf.unit, "unit": leaf.unit}
    return printed | (bound._asdict() if bound else {})


def _values(table: Table, relation: Relation, place: str, language: str) -> list[tuple[Any, ...]]:
    """As rows, which weigh a third of what objects would. One that a rule ignores has no fact."""
    doubts = {d: d and translated(d, language) for d in {fact.doubt for fact in relation.facts}}
    facts = {
        f.cell: (
            f.leaf,
            f.territory,
            f.period and f.period.code,
            f.value,
            f.status,
            f.notes,
            doubts.get(f.doubt),
        )
        for f in relation.facts
        if f.place == place
    }
    return [
        (v.cell, v.column, v.row, v.cutin, *facts.get(v.cell, ())) for v in table.values if v.place == place
    ]
