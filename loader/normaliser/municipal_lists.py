"""Which labels of a list are municipalities. «Батайск» looks like «Свиньи», so it takes evidence."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from loader.normaliser.relation import Parsed
from loader.records.relation import MunicipalKind as Kind
from loader.records.table import Header, Table
from loader.rules.municipalities import Name
from loader.rules.packs import Rules

Known = Mapping[str, set[Kind]]  # by key: the names that the document shows to be municipalities

_ENOUGH_ALONE = 5


class Siblings(NamedTuple):
    parent: int | None  # the cut-in, for rows that have no other
    headers: Sequence[Header]


class _Counts(NamedTuple):
    labels: int
    names: int  # labels that could be a name
    sure: int  # names that state their kind, here or elsewhere in the document
    alike: int  # those, and the names that look like a place's
    rivals: int  # words that look it too but never are: beside «Русский», «Татарский» is a language
    headed: bool


def sibling_lists(table: Table) -> list[Siblings]:
    """Each comes after the list that holds its parent."""
    cutins: dict[int | None, int | None] = {value.row: value.cutin for value in table.values}
    for header in reversed(table.headers):
        if header.id in cutins and header.parent is not None:
            cutins[header.parent] = cutins[header.id]
    lists: dict[tuple[str, int | None], list[Header]] = defaultdict(list)
    labels: dict[int | None, int | None] = {None: None}  # the nearest label at or above each header
    for header in sorted(table.headers, key=lambda header: header.axis != "cutin"):
        parent = labels[cutins.get(header.id) if header.parent is None else header.parent]
        labels[header.id] = header.id if header.role == "label" else parent
        if header.role == "label":
            lists[header.axis, parent].append(header)
    return [Siblings(parent, headers) for (_, parent), headers in lists.items()]


def names_in(siblings: Siblings, parsed: Parsed, known: Known, rules: Rules) -> dict[int, Name]:
    """By header id."""
    reader, readings = rules.municipalities, parsed.readings
    above = [] if siblings.parent is None else reader.heading(readings[siblings.parent].printed)
    labels = open_labels(siblings, parsed, rules)
    names: dict[int, Name] = {}
    sure: set[int] = set()
    headed = False
    for header in siblings.headers:
        above = reader.heading(readings[header.id].printed) or above
        name = reader.read(readings[header.id].name) if header.id in labels else None
        if name and not name.stated:
            kinds = above or sorted(known.get(name.key, ()))
            if kinds and name.kind not in kinds and (above or name.kind == "district"):
                name = reader.read(readings[header.id].name, kinds[0])
        if name:
            names[header.id] = name
            if name.stated or name.kind in known.get(name.key, ()):
                sure.add(header.id)
            headed = headed or bool(above)
    titled = {each.name.key for each in reader.in_title(parsed.table.title)}
    if len(names) == len(labels) and any(name.key in titled for name in names.values()):
        sure = set(names)  # the title names one of them, and the rest are its like
    alike = sure | {node for node, name in names.items() if reader.is_likely(name.proper)}
    rivals = sum(reader.is_likely(readings[node].name) for node in labels - names.keys())
    counts = _Counts(len(labels), len(names), len(sure), len(alike), rivals, headed)
    if not _is_list(counts, siblings, parsed, rules):
        return {node: name for node, name in names.items() if name.stated}
    times = Counter(name[:2] for name in names.values())
    # What recurs after each district is a breakdown of it.
    return {node: name for node, name in names.items() if node in alike or times[name[:2]] == 1}


def open_labels(siblings: Siblings, parsed: Parsed, rules: Rules) -> set[int]:
    """Those that are not a known territory, a total, a heading or a time."""
    return {
        header.id
        for header in siblings.headers
        if (reading := parsed.readings[header.id]).name
        and not ((place := parsed.places.get(header.id)) and not place.unknown and not place.step)
        and not rules.headers.is_sum(reading.printed)
        and not rules.municipalities.heading(reading.printed)
        and not rules.municipalities.is_own_total(reading.name)
    }


def _is_list(counts: _Counts, siblings: Siblings, parsed: Parsed, rules: Rules) -> bool:
    """The less the table says that these are places, the more of them must look it."""
    labels, names, sure, alike, rivals, headed = counts
    reader, table = rules.municipalities, parsed.table
    if not alike or names < 0.7 * labels:
        return False
    if 2 * sure >= labels or (headed and 5 * alike >= labels):
        return True
    if not sure and 20 * rivals > labels:
        return False
    near = (siblings.parent, *(header.id for header in siblings.headers))
    texts = (table.title, table.stub_head if siblings.headers[0].axis == "row" else "")
    if sure or any(node in parsed.places for node in near) or any(map(reader.announces_list, texts)):
        return alike >= min(2, labels) and 3 * alike >= labels
    return alike >= _ENOUGH_ALONE and 2 * alike >= labels
