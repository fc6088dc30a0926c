"""Builds one table's relation. Headers are combined once for each distinct crossing, not for each value."""

from collections import Counter
from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from loader.normaliser.clashes import find_clashes, remedies, telling_headers
from loader.normaliser.findings import clash_findings, gap_findings
from loader.normaliser.frame import Frame
from loader.normaliser.labels import Reading
from loader.normaliser.lineage import Lineage, trace
from loader.normaliser.notes import NoteIndex, union
from loader.normaliser.places import Place
from loader.normaliser.series import Defaults, Series, join, rebase
from loader.records.codes import leaf_code
from loader.records.relation import Fact, Leaf, Period, Relation
from loader.records.table import Table, Value
from loader.rules.packs import Rules

Crossing = tuple[int, int, int]  # of a column's, a row's and a cut-in's lineage


class Parsed(NamedTuple):
    """A table with its labels read."""

    table: Table
    frame: Frame
    readings: Sequence[Reading]
    places: Mapping[int, Place]


class _Draft(NamedTuple):
    leaves: list[Leaf]
    facts: list[Fact]
    values: list[Value]  # one for each fact
    ignored: Counter[str]


def build_relation(parsed: Parsed, defaults: Defaults, rules: Rules) -> Relation:
    table, _, readings, places = parsed
    notes = NoteIndex(table)
    verbatim: set[int] = set()
    draft = _draft(parsed, verbatim, defaults, notes, rules)
    clashes = find_clashes(draft.facts)
    for allowed in remedies(table, readings, places, rules.headers):
        if not clashes:
            break
        groups = ([draft.values[index] for index in clash] for clash in clashes)
        telling = set().union(*(telling_headers(group, table, readings, allowed) for group in groups))
        if telling - verbatim:
            verbatim |= telling
            draft = _draft(parsed, verbatim, defaults, notes, rules)
            clashes = find_clashes(draft.facts)
    findings = [*gap_findings(draft.facts, draft.leaves), *clash_findings(clashes, draft.facts)]
    return Relation(
        place=table.place,
        title=table.title,
        leaves=tuple(draft.leaves),
        facts=tuple(draft.facts),
        notes=table.notes,
        table_notes=notes.of_table,
        findings=(*table.findings, *findings, *notes.findings()),
        ignored=dict(draft.ignored + Counter(table.ignored)),
        unread=table.unread,
    )


def _draft(
    parsed: Parsed, verbatim: Container[int], defaults: Defaults, notes: NoteIndex, rules: Rules
) -> _Draft:
    table, frame, readings, places = parsed
    distinct = {Lineage(): 0}
    kind: dict[int | None, int] = {None: 0}
    for node, lineage in enumerate(trace(table, readings, places, verbatim)):
        kind[node] = distinct.setdefault(lineage, len(distinct))
    lineages = list(distinct)
    crossings = [(kind[value.column], kind[value.row], kind[value.cutin]) for value in table.values]

    series: dict[Crossing, Series] = {}
    dropped: dict[Crossing, str] = {}
    for crossing in dict.fromkeys(crossings):
        column, row, cutin = (lineages[index] for index in crossing)
        if rule := frame.ignored_by or column.ignored_by or row.ignored_by or cutin.ignored_by:
            dropped[crossing] = rule
        else:
            series[crossing] = join(frame, column, row, cutin, defaults, rules.periods)
    leaves, keys = _leaves(rebase(series, rules.periods))
    draft = _Draft(leaves, [], [], Counter())

    territories, noted = _territories(parsed, defaults), notes.of_header
    for value, crossing in zip(table.values, crossings, strict=True):
        if crossing in dropped:
            draft.ignored[dropped[crossing]] += 1
            continue
        place, cell, text, number, status, across, down, within, marks = value
        leaf, period = keys[crossing]
        owner = down if down in territories else within if within in territories else across
        own = noted[across] + noted[down] + noted[within]
        if marks or len(own) > 1:
            own = union(own, notes.marked(marks, place, cell))
        territory = territories.get(owner, defaults.territory)
        draft.facts.append(Fact(leaf, territory, period, number, status, text, place, cell, own))
        draft.values.append(value)
    return draft


def _leaves(
    series: Mapping[Crossing, Series],
) -> tuple[list[Leaf], dict[Crossing, tuple[int, Period | None]]]:
    """Two spellings with one code are one leaf."""
    leaves: list[Leaf] = []
    by_code: dict[str, int] = {}
    by_name: dict[tuple[tuple[str, ...], str], int] = {}
    keys = {}
    for crossing, (path, unit, period, unknown) in series.items():
        if (path, unit) not in by_name:
            code = leaf_code(path, unit)
            if code not in by_code:
                by_code[code] = len(leaves)
                leaves.append(Leaf(code, path, unit, unknown))
            by_name[path, unit] = by_code[code]
        keys[crossing] = by_name[path, unit], period
    return leaves, keys


def _territories(parsed: Parsed, defaults: Defaults) -> dict[int | None, str | None]:
    """For each header at or under a territory, the deepest one; None if that is unknown."""
    codes: dict[int | None, str | None] = {}
    for header in parsed.table.headers:
        if place := parsed.places.get(header.id):
            codes[header.id] = None if place.unknown else place.code or defaults.territory
        elif header.parent in codes:
            codes[header.id] = codes[header.parent]
    return codes
