"""Which known territory each label of a list names. Its company tells the state of Vermont from a suburb."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from loader.normaliser.places.labels import PlaceLabel
from loader.normaliser.places.register import Register
from loader.records.relation import Territory
from loader.rules.evidence import Question
from loader.rules.packs import Rules
from loader.rules.territories.atlas.keys import is_vague, key_of
from loader.rules.territories.lookup import is_city, is_national

_FEW = 3  # names that make a pattern
_MOST_REGIONS = 120  # of one country


class Setting(NamedTuple):
    """What all the lists of a document are read against."""

    rules: Rules
    register: Register
    country: str | None
    own: str | None  # the report's territory


class Company:
    """The distinct labels of a list, with the known territories that each may name, the likeliest first."""

    def __init__(self, labels: Sequence[PlaceLabel], setting: Setting, coded: bool = False) -> None:
        """`coded` says that the list's head announces places, so that bare codes of countries count."""
        self.labels, self.setting = labels, setting
        self.names = [label for label in labels if label.role == "name"]
        found = setting.rules.territories.find_among([label.text for label in self.names])
        self.certain = {
            label: sure
            for label, among in zip(self.names, found, strict=True)
            if (sure := label.sure or among)
        }
        self.options = self._options(coded)
        self._listed = {territory.code for options in self.options.values() for territory in options}
        self._groups = Counter(g for options in self.options.values() for g in set(map(self._group, options)))
        self._coverage: dict[tuple[str | None, str], float] = {}
        for options in self.options.values():
            if len(options) > 1:
                options.sort(key=lambda each: (-self._groups[self._group(each)], -self.coverage(each)))

    @cached_property
    def known(self) -> float:
        """How many of the names are known. A vague one, such as "North", counts half without its fellows."""
        unsure = (label for label in self.options if label not in self.certain)
        vague = (
            self.options[label][0]
            for label in unsure
            if is_vague(label.text) and not key_of(label.text).classes
        )
        return len(self.options) - sum(self.coverage(territory) < 1 for territory in vague) / 2

    def share_like(self, territory: Territory) -> float:
        """Of the names, those that are countries if it is one, and otherwise parts of its country."""
        return self._groups[self._group(territory)] / len(self.names)

    def coverage(self, territory: Territory) -> float:
        """The share of its country's territories of its kind that the list has."""
        key = self._group(territory), territory.kind
        if key not in self._coverage:
            peers = [each for each in parts_of(key[0], self.setting) if each.kind == territory.kind]
            listed = sum(peer.code in self._listed for peer in peers)
            self._coverage[key] = listed / max(len(peers), _FEW)
        return self._coverage[key]

    def _group(self, territory: Territory) -> str | None:
        return None if is_national(territory) else self.setting.rules.territories.country_of(territory)

    def _options(self, coded: bool) -> dict[PlaceLabel, list[Territory]]:
        options = {label: [o for o in label.options if self._may_mean(label, o)] for label in self.names}
        for label, territory in self.certain.items():
            # At home, "Great Britain" is less than the United Kingdom.
            groups = [each for each in options[label] if each.kind == "group"]
            options[label] = groups or [*(o for o in options[label] if o.code != territory.code), territory]
        for label, territory in self._by_iso_code() if coded else ():
            options[label] = options[label] or [territory]
        short = {label: found for label in self.names if not options[label] and (found := self._short(label))}
        if len(short) + len(self.certain) >= 2:
            options |= short
        options |= self._countries([label for label in self.names if not options[label]], coded)
        known = {label: found for label, found in options.items() if found}
        return known | self._respelt(known)

    def _respelt(self, known: Mapping[PlaceLabel, list[Territory]]) -> dict[PlaceLabel, list[Territory]]:
        """In a list of a country's regions, a name in Latin letters that is nearly that of a missing one."""
        gazetteer, country = self.setting.rules.territories, self.setting.country
        rest = [each for each in self.names if each not in known and each.proper and each.text[0] < "Ѐ"]
        rest = [label for label in rest if not label.everyday]
        if not country or not rest or len(rest) + len(known) <= _FEW or len(rest) > _MOST_REGIONS:
            return {}
        taken = {each.code for options in known.values() for each in options[:1]}
        found = {}
        for label in rest:
            meant = [each for each in gazetteer.respelt(label.text, country) if each.code not in taken]
            if len(meant) == 1:
                is_listed = gazetteer.is_listed(meant[0].code)
                found[label] = meant if is_listed else [meant[0]._replace(name=label.text)]
        parts = sum(not is_national(options[0]) for options in known.values())
        return found if 3 * (parts + len(found)) > 2 * len(self.names) else {}

    def _by_iso_code(self) -> list[tuple[PlaceLabel, Territory]]:
        """ "SP" for São Paulo, if most of the list is so."""
        atlas, country = self.setting.rules.territories.atlas, self.setting.country
        codes = (label for label in self.names if label.text.isalpha() and label.text.isupper())
        found = [(label, each) for label in codes if (each := atlas.by_code(f"{country}-{label.text}"))]
        return found if 2 * len(found) > len(self.names) else []

    def _may_mean(self, label: PlaceLabel, territory: Territory) -> bool:
        """In a report on Texas, "South" is not that of the United States."""
        register, own = self.setting.register, self.setting.own
        if not own or not is_vague(label.text) or len(self.certain) >= _FEW:
            return True
        return register.lies_in(territory, own)

    def _short(self, label: PlaceLabel) -> list[Territory]:
        """What the packs call ambiguous, within the report's territory."""
        register, scope = self.setting.register, self.setting.own or self.setting.country
        candidates = self.setting.rules.territories.candidates(label.text) if scope else ()
        return sorted(each for each in candidates if scope and register.holds(scope, each.code))

    def _countries(self, rest: Sequence[PlaceLabel], coded: bool) -> dict[PlaceLabel, list[Territory]]:
        """By the names that the packs lack, if the list is one of countries."""
        rules = self.setting.rules
        atlas, languages = rules.territories.atlas, rules.language.codes or ("ru",)
        sure = sum(map(is_national, self.certain.values()))
        foreign = not {"en", "ru"}.intersection(languages) and len(rest) >= _FEW
        found = {}
        for label in rest if sure >= 2 or foreign or coded else ():
            code = label.code or label.text
            is_code = coded and code.isupper() and code.isalpha()
            country = atlas.country_coded(code) if is_code else None
            if not country and (sure >= 2 or foreign):
                country = atlas.country(label.text, languages)
            if country:
                found[label] = [country]
        return found if 2 * (len(found) + sure) > len(self.names) else {}


def parts_of(country: str | None, setting: Setting) -> list[Territory]:
    """All the known ones; none for no country."""
    if country is None:
        return []
    gazetteer = setting.rules.territories
    known = (*gazetteer.parts_of(country), *gazetteer.atlas.of(country).by_code.values())
    return [each for each in known if each.code != country]


class Meaning(NamedTuple):
    """A label of a list, taken for one known territory."""

    label: PlaceLabel
    territory: Territory
    company: Company
    above: str | None  # the known territory that the list is nested under
    at_edge: bool  # the first or the last of the list
    has_children: bool  # several, written as names
    is_international: bool  # the table lists countries


NAMESAKE: Question[Meaning] = Question("namesake")


@NAMESAKE.evidence
def most_of_the_list_is_known(meaning: Meaning) -> float:
    company = meaning.company
    alike = len(company.options) / len(company.names) if is_national(meaning.territory) else 0.0
    share = max(company.share_like(meaning.territory), alike)
    return max(0.0, min(1.0, 2 * share - 0.5, len(company.options) / 2))


@NAMESAKE.evidence
def most_of_its_kind_are_listed(meaning: Meaning) -> bool:
    return meaning.company.coverage(meaning.territory) > 0.5


@NAMESAKE.evidence
def name_states_its_kind(meaning: Meaning) -> bool:
    label = meaning.label
    own = key_of(meaning.territory.name).classes | key_of(meaning.territory.kind).classes
    is_full = label.sure and " " in label.text and not in_another_country(meaning)
    return bool(key_of(label.text).classes & own or is_full)


@NAMESAKE.evidence
def is_a_known_city(meaning: Meaning) -> bool:
    """In a list of towns, «Москва» is that one."""
    return meaning.label.sure == meaning.territory and is_city(meaning.territory)


@NAMESAKE.evidence
def opens_or_closes_the_list(meaning: Meaning) -> bool:
    return meaning.at_edge and meaning.above is None


@NAMESAKE.evidence
def holds_the_reports_territory(meaning: Meaning) -> bool:
    setting = meaning.company.setting
    scope = setting.own or setting.country
    return (
        scope is not None and meaning.above is None and setting.register.holds(meaning.territory.code, scope)
    )


@NAMESAKE.evidence
def has_places_under_it(meaning: Meaning) -> bool:
    return meaning.has_children


@NAMESAKE.evidence
def table_lists_countries(meaning: Meaning) -> bool:
    return meaning.is_international and is_national(meaning.territory)


@NAMESAKE.evidence
def among_many_unknown_names(meaning: Meaning) -> bool:
    company = meaning.company
    return len(company.names) > _FEW and _FEW * len(company.options) <= len(company.names)


@NAMESAKE.evidence
def in_another_country(meaning: Meaning) -> bool:
    setting = meaning.company.setting
    country = setting.rules.territories.country_of(meaning.territory)
    return setting.country is not None and country not in (setting.country, None)


@NAMESAKE.evidence
def outside_the_place_above(meaning: Meaning) -> bool:
    """Only a territory of the standard has its parts listed."""
    register, above = meaning.company.setting.register, meaning.above
    return above is not None and bool(register[above].iso) and not register.lies_in(meaning.territory, above)


@NAMESAKE.evidence
def same_as_the_place_above(meaning: Meaning) -> bool:
    return meaning.territory.code == meaning.above and len(meaning.company.names) > 1
