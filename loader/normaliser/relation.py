"""Builds one table's relation. Headers are combined once for each distinct crossing, not for each value."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import compress, repeat
from typing import NamedTuple

from loader.normaliser.clashes import find_clashes, remedies, telling_headers
from loader.normaliser.doubts import with_doubts
from loader.normaliser.findings import clash_doubts, doubt_findings, gap_findings, leaf_doubts
from loader.normaliser.implied import with_implied_units
from loader.normaliser.labels import Reading
from loader.normaliser.lineage import Lineage, trace
from loader.normaliser.notes import NoteIndex
from loader.normaliser.places.headers import Place
from loader.normaliser.series import Crossing, Defaults, Series, join, rebase
from loader.normaliser.surroundings import Surroundings
from loader.normaliser.symptoms import symptoms
from loader.records.codes import leaf_code
from loader.records.reasons import Doubt
from loader.records.relation import Fact, Leaf, Period, Relation, Territory
from loader.records.table import Table, Value
from loader.rules.packs import Rules


class Parsed(NamedTuple):
    """A table with its labels read."""

    table: Table
    surroundings: Surroundings
    readings: Sequence[Reading]
    places: Mapping[int, Place]
    territories: tuple[Territory, ...] = ()  # the provisional ones
    doubts: tuple[Doubt, ...] = ()


class _Draft(NamedTuple):
    leaves: list[Leaf]
    facts: list[Fact]
    values: Sequence[Value]  # one for each fact
    ignored: Counter[str]
    doubts: list[Doubt]


def build_relation(parsed: Parsed, defaults: Defaults, rules: Rules) -> Relation:
    table, surroundings, readings, places, territories, doubts = parsed
    notes = NoteIndex(table)
    verbatim: dict[int, bool] = {}
    draft = _draft(parsed, verbatim, defaults, notes, rules)
    clashes = find_clashes(draft.facts)
    for allowed, inherited in remedies(table, readings, places, rules.headers):
        if not clashes:
            break
        groups = ([draft.values[index] for index in clash] for clash in clashes)
        telling = set().union(*(telling_headers(group, table, readings, allowed) for group in groups))
        if new := {node: inherited for node in telling if verbatim.get(node) not in (True, inherited)}:
            verbatim |= new
            draft = _draft(parsed, verbatim, defaults, notes, rules)
            clashes = find_clashes(draft.facts)
    findings = list(gap_findings(draft.facts, draft.leaves, surroundings.local))
    if table.confidences:
        findings += doubt_findings(draft.facts)
    doubts = (*table.doubts, *doubts, *draft.doubts, *clash_doubts(clashes, draft.facts))
    doubts += tuple(symptoms(table, draft.leaves, draft.facts, rules))
    facts, doubted = with_doubts(draft.facts, draft.values, table, doubts)
    findings += doubted
    return Relation(
        place=table.place,
        title=table.title,
        leaves=tuple(draft.leaves),
        facts=tuple(facts),
        notes=table.notes,
        table_notes=notes.of_table,
        findings=(*table.findings, *findings, *notes.findings()),
        ignored=dict(draft.ignored + Counter(table.ignored)),
        unread=table.unread,
        territories=territories,
        confidences=table.confidences,
    )


def _draft(
    parsed: Parsed, verbatim: Mapping[int, bool], defaults: Defaults, notes: NoteIndex, rules: Rules
) -> _Draft:
    table, surroundings, readings, places, *_ = parsed
    distinct = {Lineage(): 0}
    kind: dict[int | None, int] = {None: 0}
    for node, lineage in enumerate(trace(table, readings, places, verbatim)):
        kind[node] = distinct.setdefault(lineage, len(distinct))
    lineages = list(distinct)
    crossings = [
        (kind[value.column], kind[value.row], kind[value.cutin], value.unit) for value in table.values
    ]

    dropped = _dropped(surroundings, lineages, crossings)
    wanted = (crossing for crossing in dict.fromkeys(crossings) if crossing not in dropped)
    series = join(surroundings, lineages, wanted, defaults, rules)
    series = with_implied_units(series, crossings, table.values, rules.units)
    leaves, keys = _leaves(rebase(series, rules.periods))
    values: Sequence[Value] = table.values
    ignored: Counter[str] = Counter()
    if dropped:
        ignored.update(dropped[crossing] for crossing in crossings if crossing in dropped)
        values = list(compress(values, map(keys.__contains__, crossings)))
    of_leaves = [tuple(leaf_doubts(leaf, rules)) for leaf in leaves]
    doubts = {key: found for key, each in series.items() if (found := each.doubts + of_leaves[keys[key][0]])}
    kept = list(filter(None, map(keys.get, crossings)))
    del series, keys  # either may be as large as the facts
    facts = _facts(values, kept, _territories(parsed, defaults), defaults.territory, notes)
    return _Draft(leaves, facts, values, ignored, _of_cells(doubts, crossings, table.values))


def _of_cells(
    doubts: Mapping[Crossing, Sequence[Doubt]], crossings: Sequence[Crossing], values: Sequence[Value]
) -> list[Doubt]:
    """Each doubt once, with the cells of all the crossings that have it."""
    cells = defaultdict(set)
    for crossing, value in zip(crossings, values, strict=True) if doubts else ():
        for doubt in doubts.get(crossing, ()):
            cells[doubt].add((value.place, value.cell))
    return [doubt._replace(cells=frozenset(found)) for doubt, found in cells.items()]


def _dropped(
    surroundings: Surroundings, lineages: Sequence[Lineage], crossings: Iterable[Crossing]
) -> dict[Crossing, str]:
    """The rule that ignores each."""
    by = [lineage.ignored_by for lineage in lineages]
    if not (surroundings.ignored_by or any(by)):
        return {}
    return {
        (column, row, cutin, shown): rule
        for column, row, cutin, shown in crossings
        if (rule := surroundings.ignored_by or by[column] or by[row] or by[cutin])
    }


def _facts(
    values: Sequence[Value],
    keys: Sequence[tuple[int, Period | None]],
    territories: Mapping[int | None, str | None],
    default: str | None,
    notes: NoteIndex,
) -> list[Fact]:
    """Works a field at a time, which keeps the loops over every value out of Python."""
    if not values:
        return []
    places, cells, texts, numbers, statuses, columns, rows, cutins, _, _ = zip(*values, strict=True)
    codes: Iterable[str | None] = repeat(default)
    for nodes in (columns, cutins, rows):  # each overrides the one before
        codes = map(territories.get, nodes, codes)
    leaves, periods = zip(*keys, strict=True)
    fields = (leaves, codes, periods, numbers, statuses, texts, places, cells, notes.of_values(values))
    return list(map(tuple.__new__, repeat(Fact), zip(*fields, [None] * len(values), strict=True)))


def _leaves(
    series: Mapping[Crossing, Series],
) -> tuple[list[Leaf], dict[Crossing, tuple[int, Period | None]]]:
    """Two spellings with one code are one leaf."""
    leaves: list[Leaf] = []
    by_code: dict[str, int] = {}
    by_name: dict[tuple[tuple[str, ...], str], int] = {}
    keys = {}
    for crossing, (path, unit, period, unknown, _) in series.items():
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
