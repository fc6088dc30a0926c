"""Decides which headers are territories. A label's neighbours matter as much as its words."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from loader.normaliser.frame import Frame
from loader.normaliser.labels import Reading
from loader.normaliser.readings import Families
from loader.records.table import Header, Table
from loader.rules.packs import Rules
from loader.rules.territories import Gazetteer, is_national
from loader.text import fold


class Place(NamedTuple):
    """A header that stands for a territory."""

    code: str | None  # None if it is unknown, or the report's own
    step: str = ""  # what it still adds to the path
    unknown: str = ""


def find_places(
    table: Table, families: Families, readings: Sequence[Reading], frame: Frame, rules: Rules
) -> dict[int, Place]:
    """By header id."""
    places: dict[int, Place] = {}
    for family in families.values():
        places |= _among_siblings(family, readings, frame, rules)
    places |= _groups(families, places, readings, frame, rules.territories)
    if places:
        for family in families.values():
            places |= _sums(family, families, places, readings, rules)
        with_values = {value.row for value in table.values}
        for family in families.values():
            places |= _subtotals(
                [h for h in family if h.id in with_values], families, places, readings, rules
            )
    return places


def _countries(places: Iterable[Place], gazetteer: Gazetteer) -> set[str]:
    return {place.code for place in places if place.code and is_national(gazetteer.by_code(place.code))}


def _groups(
    families: Families,
    places: Mapping[int, Place],
    readings: Sequence[Reading],
    frame: Frame,
    gazetteer: Gazetteer,
) -> dict[int, Place]:
    """Among countries, "Major exporters" is a territory that no pack lists."""
    framed = Place(frame.territory.code if frame.territory else None)
    if len(_countries([framed, *places.values()], gazetteer)) < 2:
        return {}
    known = {node for node, place in places.items() if place.code}
    names = {h.id: readings[h.id].name for family in families.values() for h in family if h.id not in known}
    return {node: Place(None, unknown=name) for node, name in names.items() if gazetteer.is_group(name)}


def _subtotals(
    rows: Sequence[Header],
    families: Families,
    places: Mapping[int, Place],
    readings: Sequence[Reading],
    rules: Rules,
) -> dict[int, Place]:
    """«Городские округа» is a filler as a heading. With figures of its own, it is not the whole territory."""
    subtotals = {}
    for row in rows:
        reading = readings[row.id]
        if row.id in places or reading != Reading(reading.printed) or rules.headers.is_sum(reading.printed):
            continue
        near = (*families[row.axis, row.parent], *families.get((row.axis, row.id), ()))
        if sum(other.id in places for other in near) >= 2:
            subtotals[row.id] = Place(None, unknown=reading.printed)
    return subtotals


def _among_siblings(
    family: Sequence[Header], readings: Sequence[Reading], frame: Frame, rules: Rules
) -> dict[int, Place]:
    gazetteer = rules.territories
    named = {header.id: readings[header.id] for header in family if readings[header.id].name}
    places, strangers = {}, {}
    found = gazetteer.find_among([reading.name for reading in named.values()])
    for (node, reading), territory in zip(named.items(), found, strict=True):
        if territory:
            places[node] = Place(territory.code)
        elif gazetteer.is_own_total(reading.name):
            places[node] = Place(None)
        elif gazetteer.looks_like_territory(reading.name) and not _only_names(reading):
            places[node] = Place(None, unknown=reading.name)
        elif rules.periods.is_period(reading.printed):
            continue
        elif not rules.headers.is_sum(reading.printed):
            strangers[node] = reading
        elif reading.territory:
            places[node] = Place(reading.territory.code, reading.step)
    among_territories = len(places) >= 2 and len(places) > len(strangers)
    for node, reading in strangers.items():
        if among_territories and node == family[0].id and _restates_title(reading, frame):
            places[node] = Place(None)
        elif among_territories:  # «Тюменская область (юг)» is not that region, whatever it mentions
            places[node] = Place(None, unknown=reading.name)
        elif reading.territory:
            places[node] = Place(reading.territory.code, reading.step)
    return places


def _restates_title(reading: Reading, frame: Frame) -> bool:
    """A first row that repeats the indicator's name is its total."""
    return any(fold(reading.name).startswith(fold(step)) for step in frame.steps)


def _only_names(reading: Reading) -> bool:
    """«Всего по Тульской области» only adds a word of totals to a known name."""
    return reading.territory is not None and not reading.step


def _sums(
    family: Sequence[Header],
    families: Families,
    places: Mapping[int, Place],
    readings: Sequence[Reading],
    rules: Rules,
) -> dict[int, Place]:
    """A total above or beside territories is the territory that holds them all."""
    sums = {}
    for header in family:
        place, reading = places.get(header.id), readings[header.id]
        if (place and place.unknown) or (place and place.code and not place.step):
            continue
        if not place and not rules.headers.is_sum(reading.printed):
            continue
        below = [places[h.id] for h in _descendants(header, families) if h.id in places]
        beside = [places[h.id] for h in family if h.id in places and h is not header]
        if len(below) < 2 and (len(beside) < 2 or header.parent in places):
            continue
        parts = below if len(below) >= 2 else beside
        codes = {part.code for part in parts if part.code}
        whole = common_parent(codes, rules.territories) if len(codes) >= 2 else None
        if not place and (whole in codes or len(_countries(parts, rules.territories)) > 1):
            continue
        # As a parent its name is in its parts' paths too; as a sibling it would set the total apart.
        step = reading.step if parts is below and (not place or place.step) else ""
        sums[header.id] = Place((place and place.code) or whole, step)
    return sums


def _descendants(header: Header, families: Families) -> list[Header]:
    children = families.get((header.axis, header.id), ())
    return [*children, *(lower for child in children for lower in _descendants(child, families))]


def common_parent(codes: Iterable[str], gazetteer: Gazetteer) -> str | None:
    """The smallest territory that is or holds each of these."""
    lines = [_with_ancestors(code, gazetteer) for code in codes]
    shared = frozenset.intersection(*lines) if lines else frozenset()
    return max(sorted(shared), key=lambda code: len(_with_ancestors(code, gazetteer)), default=None)


@lru_cache(maxsize=4096)
def _with_ancestors(code: str, gazetteer: Gazetteer) -> frozenset[str]:
    parents = (member.parent for member in gazetteer.by_code(code).memberships)
    return frozenset([code]).union(*(_with_ancestors(parent, gazetteer) for parent in parents))
