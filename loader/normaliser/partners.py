"""Countries that are trade partners, origins or citizenships, and not the territory of a value."""

from loader.normaliser.places import find_places
from loader.normaliser.readings import families_of
from loader.normaliser.relation import Parsed
from loader.records.relation import Territory
from loader.rules.packs import Rules
from loader.rules.territories import is_national


def without_partners(parsed: Parsed, home: Territory | None, rules: Rules) -> Parsed:
    """With such countries back in the path. `home` is the report's territory."""
    table, frame, readings, *_ = parsed
    partners = _partners(parsed, frame.territory or home, rules)
    if not partners:
        return parsed
    readings = [reading.unplaced() if node in partners else reading for node, reading in enumerate(readings)]
    rest = {key: [h for h in family if h.id not in partners] for key, family in families_of(table).items()}
    return parsed._replace(readings=readings, places=find_places(table, rest, readings, frame, rules))


def _partners(parsed: Parsed, home: Territory | None, rules: Rules) -> set[int]:
    """One foreign country makes partners of the countries beside it, the report's own included."""
    gazetteer, headers, readings = rules.territories, parsed.table.headers, parsed.readings
    named = {node: gazetteer.by_code(place.code) for node, place in parsed.places.items() if place.code}
    countries = {node: territory for node, territory in named.items() if is_national(territory)}
    if len(countries) == len(named) and gazetteer.lists_partners(parsed.table.title):
        several = len(set(countries.values())) > 1
        foreign = [node for node in countries if several or readings[node].step]
    else:
        foreign = [node for node, country in countries.items() if gazetteer.is_abroad(country, home)]
    lists = {(headers[node].axis, headers[node].parent) for node in foreign}
    return {
        node
        for node in countries
        if (headers[node].axis, headers[node].parent) in lists
        and (gazetteer.is_abroad(countries[node], home) or not rules.headers.is_sum(readings[node].printed))
    }
