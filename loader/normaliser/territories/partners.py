"""Countries that are trade partners, origins or citizenships, and not the territory of a value."""

from collections.abc import Iterator
from typing import NamedTuple

from loader.normaliser.places.headers import Found
from loader.normaliser.places.members import Setting
from loader.normaliser.surroundings import Surroundings
from loader.records.relation import Territory
from loader.records.table import Table
from loader.rules.evidence import Question, Verdict
from loader.rules.territories.lookup import Gazetteer, is_national, is_region

_SEVERAL = 2  # regions


class Countries(NamedTuple):
    """The known territories on one axis of a table, some of them foreign countries."""

    gazetteer: Gazetteer
    words: str  # of the title, and of the labels above them
    heads: str  # of the other axes
    home: Territory
    is_titled: bool  # the title names the home
    named: list[Territory]
    has_total: bool
    unknown: int  # the other places among them
    of_regions: bool = False  # the question is of other regions, seen from the report's own


COUNTRIES: Question[Countries] = Question("countries")


@COUNTRIES.evidence
def title_speaks_of_partners(countries: Countries) -> bool:
    return countries.gazetteer.lists_partners(countries.words)


@COUNTRIES.evidence
def table_speaks_of_flows(countries: Countries) -> float:
    mentions = countries.gazetteer.mentions_flows
    return 1.0 if mentions(countries.words) else 0.5 * mentions(countries.heads)


@COUNTRIES.evidence
def title_names_the_home(countries: Countries) -> bool:
    return countries.is_titled


@COUNTRIES.evidence
def home_is_one_of_them(countries: Countries) -> float:
    """A region's own country in the list says less."""
    codes = {each.code for each in countries.named}
    return (
        1.0
        if countries.home.code in codes
        else 0.7 * (countries.gazetteer.country_of(countries.home) in codes)
    )


@COUNTRIES.evidence
def title_compares_countries(countries: Countries) -> bool:
    return countries.gazetteer.compares_countries(countries.words)


@COUNTRIES.evidence
def under_a_total(countries: Countries) -> bool:
    return countries.has_total


@COUNTRIES.evidence
def few_among_regions(countries: Countries) -> bool:
    """Guam, after the states; or one among many unknown places."""
    nations = sum(map(is_national, countries.named))
    return not countries.of_regions and (
        2 * nations < len(countries.named) or 10 * nations < countries.unknown
    )


class Partners(NamedTuple):
    headers: frozenset[int]  # the countries, and the unknown places among them
    verdict: Verdict | None  # none if the report has no home


def country_lists(
    table: Table, surroundings: Surroundings, found: Found, home: Territory | None, setting: Setting
) -> Iterator[Partners]:
    """One for each column of labels that has foreign countries. `home` is the report's territory."""
    gazetteer, readings, is_sum = setting.rules.territories, found.readings, setting.rules.headers.is_sum
    named = {node: setting.register[place.code] for node, place in found.places.items() if place.code}
    columns = {node: (table.headers[node].axis, table.headers[node].dimension) for node in found.places}
    home = surroundings.territory or home
    for column in dict.fromkeys(columns[node] for node in named if is_national(named[node])):
        here = {node: territory for node, territory in named.items() if columns[node] == column}
        countries = {node: territory for node, territory in here.items() if is_national(territory)}
        foreign = {node for node, country in countries.items() if gazetteer.is_abroad(country, home)}
        totals = {node for node in countries.keys() - foreign if is_sum(readings[node].printed)}
        strangers = {
            node for node, place in found.places.items() if place.unknown and columns[node] == column
        }
        headers = frozenset(countries.keys() - totals | strangers)
        lists = [
            each for each in found.lists if any(header.id in countries for header in each.siblings.headers)
        ]
        above = dict.fromkeys(
            table.headers[up].text for each in lists if (up := each.siblings.parent) is not None
        )
        words = " / ".join((table.title, column[1] or table.stub_head, *above))
        if home and foreign:
            heads = " / ".join({h.text: None for h in table.headers if (h.axis, h.dimension) != column})
            labels = (
                label
                for each in found.lists
                if each.siblings.headers[0].axis == column[0]
                for label in each.labels
            )
            has_total = bool(totals) or any(label.role == "total" for label in labels)
            listed = [territory for node, territory in here.items() if node not in totals]
            subject = Countries(
                gazetteer,
                words,
                heads,
                home,
                surroundings.territory is not None,
                listed,
                has_total,
                len(strangers),
            )
            yield Partners(headers, COUNTRIES.weigh(subject))
        elif len(countries) == len(named) and gazetteer.lists_partners(table.title):
            several = len(set(countries.values())) > 1
            if several or any(readings[node].step for node in countries):
                yield Partners(headers, None)


def region_lists(table: Table, found: Found, home: Territory | None, setting: Setting) -> Iterator[Partners]:
    """In a region's table of migration or trade, the other regions are where people or goods come from."""
    gazetteer, register = setting.rules.territories, setting.register
    if not home or not is_region(home) or not gazetteer.mentions_flows(table.title):
        return
    named = {node: register[place.code] for node, place in found.places.items() if place.code}
    others = [each for each in named.values() if is_region(each) and not register.holds(each.code, home.code)]
    if len(others) >= _SEVERAL and not any(register.holds(home.code, each.code) for each in named.values()):
        subject = Countries(gazetteer, table.title, "", home, False, [*named.values()], False, 0, True)
        yield Partners(frozenset(found.places), COUNTRIES.weigh(subject))
