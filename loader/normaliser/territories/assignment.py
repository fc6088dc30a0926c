"""Says where the values of a document's tables belong. The rest of the normaliser calls only this."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from loader.normaliser.lineage import headers_of
from loader.normaliser.places.headers import Found, Place, PlaceFinder
from loader.normaliser.places.labels import PlaceLabels
from loader.normaliser.places.members import Setting
from loader.normaliser.places.register import Register
from loader.normaliser.relation import Parsed
from loader.normaliser.surroundings import Context, Given
from loader.normaliser.territories.doubts import Weighed, guess_doubts, weighed_doubts, weighed_lists
from loader.normaliser.territories.partners import country_lists, region_lists
from loader.normaliser.territories.provisional import Provisional
from loader.normaliser.territories.scope import Scope, Scopes
from loader.normaliser.territories.subject import (
    country_of,
    evident,
    names_only,
    on_cover,
    only_region,
    publisher,
    region_around,
    total_of,
)
from loader.normaliser.territories.totals import weigh_sums, with_sums
from loader.records.reasons import Reason
from loader.records.relation import Territory, is_provisional, parent_of
from loader.records.table import Value
from loader.rules.packs import Rules
from loader.rules.territories.lookup import is_region
from loader.rules.territories.municipalities import words_of

_NEAREST = ("row", "cutin", "column")


class Located(NamedTuple):
    """A table with its places found."""

    parsed: Parsed
    scope: Scope
    weighed: Sequence[Weighed]
    register: Register

    @property
    def territory(self) -> str | None:
        """The territory of the values whose headers name none."""
        return self.scope.code

    def reason(self, value: Value) -> Reason:
        """Why a value has its territory."""
        headers, places = self.parsed.table.headers, self.parsed.places
        line = sorted(
            headers_of(value, self.parsed.table), key=lambda node: (_NEAREST.index(headers[node].axis), -node)
        )
        node = next((node for node in line if node in places), None)
        verdicts = [
            each.verdict
            for each in self.weighed
            if not each.headers.isdisjoint(line if node is None else [node])
        ]
        evidence = tuple(words for verdict in verdicts for words in verdict.evidence)
        runner_up = verdicts[-1].runner_up if verdicts else ""
        if node is None or places[node] == Place(None):
            cells, code = tuple(filter(None, [self.scope.cell])), self.scope.code
            evidence = (f"given by {self.scope.source}", *evidence) if code else evidence
        else:
            cells, code = headers[node].cells, places[node].code
            evidence = (f"the header {headers[node].text!r}", *evidence)
        verdict = self.register[code].name if code else "none"
        return Reason("territory", verdict, value.place, cells, evidence, runner_up)


def locate(tables: Sequence[Parsed], given: Sequence[Given], rules: Rules, context: Context) -> list[Located]:
    """The tables come with their labels read and no places; `given` has one entry for each."""
    document = _Document(tables, rules, context)
    return [document.locate(index, said) for index, said in enumerate(given)]


class _Document:
    """First finds the known territories of all tables, since they tell what the document is about."""

    def __init__(self, tables: Sequence[Parsed], rules: Rules, context: Context) -> None:
        self._tables, self._rules, self._context = tables, rules, context
        self._setting = _setting(tables, rules, context)
        self._register, own = self._setting.register, self._setting.own
        texts = {h.text for each in tables for h in each.table.headers} | {
            each.table.title for each in tables
        }
        self._finder = PlaceFinder(self._setting, PlaceLabels(rules, self._setting.country, texts))
        self._found = [self._find(each) for each in tables]
        self._spread_proof()
        self._weighed: list[list[Weighed]] = [[] for _ in tables]
        self._drop_partners(own)
        self._subject = evident(self._parsed(), rules, self._register)
        if self._subject and not own:
            self._drop_partners(self._subject)
        self._provisional = Provisional(self._found, self._setting)
        self._scopes = Scopes([each.table for each in tables], self._finder, self._provisional)
        self._region = own or self._subject
        if not self._region:
            self._guess_region()

    def locate(self, index: int, said: Given) -> Located:
        parsed, found = self._parsed_at(index), self._found[index]
        surroundings, scope = parsed.surroundings, self._wide_scope(parsed)
        if said.territory:
            scope = Scope(self._register.add(said.territory), "a correction")
        else:
            surroundings, scope = self._scopes.narrow(parsed, scope, self._region)
        around = self._around(scope.code, surroundings.local)
        self._provisional.place(parsed.table, found, around)
        self._own_totals(found, scope.code)
        self._compared(parsed, found, scope.wider)
        verdicts = weigh_sums(parsed.table, found, scope.code, self._setting)
        weighed = [*weighed_lists(found), *self._weighed[index]]
        weighed += [Weighed("total", frozenset([node]), verdict) for node, verdict in verdicts.items()]
        own = self._context.territory
        codes = [own and own.code, scope.code, *(place.code for place in found.places.values())]
        doubts = [
            *weighed_doubts(parsed.table, weighed),
            *guess_doubts(parsed.table, found.places, scope, self._register),
        ]
        territories = self._register.unlisted(codes)
        parsed = parsed._replace(
            surroundings=surroundings, territories=territories, doubts=(*parsed.doubts, *doubts)
        )
        return Located(parsed, scope, weighed, self._register)

    def _find(self, parsed: Parsed, barred: Iterable[int] = ()) -> Found:
        found = self._finder.find(parsed.table, parsed.surroundings, parsed.readings, frozenset(barred))
        with_sums(parsed.table, found, self._setting)
        return found

    def _parsed_at(self, index: int) -> Parsed:
        return self._tables[index]._replace(
            readings=self._found[index].readings, places=self._found[index].places
        )

    def _parsed(self) -> list[Parsed]:
        return [self._parsed_at(index) for index in range(len(self._tables))]

    def _spread_proof(self) -> None:
        """Reads again the lists that were unclear, if they have names that a clear list has."""
        clear, unclear = set(), []
        for found in self._found:
            companies = {each.company: each for each in found.lists if each.verdict}
            sure = {
                c
                for c, each in companies.items()
                if each.is_places and each.verdict and not each.verdict.is_close
            }
            clear |= sure
            unclear.append(companies.keys() - sure)
        names = (label for company in clear for label in company.names if label not in company.options)
        self._finder.proven = proven = frozenset(
            label.text for label in names if label.proper and not (label.everyday or label.lowered)
        )
        for index, open_lists in enumerate(unclear if proven else ()):
            if any(label.text in proven for company in open_lists for label in company.names):
                self._found[index] = self._find(self._tables[index])

    def _drop_partners(self, code: str | None) -> None:
        """Puts the countries that are no territories back in the path. `code` is the report's territory."""
        home = self._register[code] if code else None
        for index, parsed in enumerate(self._tables):
            found = self._found[index]
            lists = list(region_lists(parsed.table, found, home, self._setting)) or list(
                country_lists(parsed.table, parsed.surroundings, found, home, self._setting)
            )
            self._weighed[index] += [
                Weighed("countries", nodes, verdict) for nodes, verdict in lists if verdict
            ]
            barred = [nodes for nodes, verdict in lists if not verdict or verdict.choice == "partners"]
            if barred:
                self._found[index] = self._find(parsed, frozenset().union(*barred))

    def _guess_region(self) -> None:
        titled = any(self._scopes.municipality(each.table.title) for each in self._tables)
        listed = any(
            label.name
            for found in self._found
            for each in found.lists
            if each.is_places
            for label in each.labels
        )
        if titled or listed:
            self._region = only_region(self._tables, self._rules)
        # In a town's own report, a table that names no territory need not be about the region.
        self._subject = None if titled else self._region or on_cover(self._tables, self._rules)

    def _wide_scope(self, parsed: Parsed) -> Scope:
        """The title's territory, the report's, or the document's subject."""
        named, own, title = parsed.surroundings.territory, self._setting.own, parsed.table.title
        if parsed.surroundings.local:
            return Scope(None, "")
        if named and not (own and self._register.holds(named.code, own) and self._stays_own(title, own)):
            return Scope(named.code, "the title")
        if own:
            return Scope(own, "the report's territory")
        if total := total_of(parsed, self._rules):
            return Scope(total, "the table's total")
        # Beside a row for the subject itself, a row without a territory is something else.
        # "U.S. Postal Service" only mentions it.
        placed = [place for place in parsed.places.values() if place.code]
        mention = len(placed) == 1 and placed[0].step and placed[0].code == self._subject
        if placed and not (mention and self._subject == self._setting.country):
            return Scope(None, "")
        if any(place.unknown for place in parsed.places.values()):
            return Scope(self._subject, "the rest of the document", guessed=True)
        return self._unsaid

    @cached_property
    def _unsaid(self) -> Scope:
        """A national office's table that names no territory is the country's. A mere source is a guess."""
        tables, rules = self._tables, self._rules
        own = publisher(tables, rules, notes=False)
        country = own or publisher(tables, rules, notes=True)
        if (
            country
            and self._subject in (None, country)
            and self._region in (None, country)
            and names_only(country, tables, rules)
            and not any(self._scopes.municipality(each.table.title) for each in tables)
        ):
            return Scope(country, "the office that the document names", guessed=not (own or self._subject))
        return Scope(self._subject, "the rest of the document", guessed=True)

    def _stays_own(self, title: str, own: str) -> bool:
        """In a region's report, «Расходы Пенсионного фонда Российской Федерации» are still the region's."""
        territory = self._register[own]
        is_named = territory.name.lower() in title.lower()
        return is_named or bool(is_provisional(territory)) or self._rules.headers.names_institution(title)

    @cached_property
    def _sole_country(self) -> str | None:
        """The document's, if no table is about another. In a pack's country, a town needs its region."""
        codes = {place.code for found in self._found for place in found.places.values()}
        codes |= {each.surroundings.territory.code for each in self._tables if each.surroundings.territory}
        country = self._setting.country
        alone = set(map(self._register.country, codes)) <= {country, None}
        return country if country and alone and self._rules.territories.atlas.describes(country) else None

    def _around(self, code: str | None, local: str) -> str | None:
        """What the places of a table lie in. A town's report lists the municipalities around the town."""
        if code is None:
            return None if local else self._region or self._sole_country
        if is_provisional(self._register[code]) in ("town", "urban", "rural"):
            return parent_of(self._register[code]) or code
        return code

    def _compared(self, parsed: Parsed, found: Found, wider: str | None) -> None:
        """In a county's table, the column "State" is the state's."""
        for header in parsed.table.headers if wider else ():
            if (
                wider
                and header.axis == "column"
                and words_of(header.text)[:1] == [self._register[wider].kind]
            ):
                found.places[header.id] = Place(wider, found.readings[header.id].step)

    def _own_totals(self, found: Found, code: str | None) -> None:
        """In a table about a municipality, «Всего по области» is the region around it."""
        if not code or is_provisional(self._register[code]) in (None, "place"):
            return
        regions = [each for each in self._register.line(code) if self._rules.territories.is_listed(each)]
        region = max(
            filter(lambda each: is_region(self._register[each]), regions),
            key=lambda each: len(self._register.line(each)),
            default=None,
        )
        for node in found.places:
            if self._rules.territories.is_own_total(name := found.readings[node].name):
                found.places[node] = Place(region) if region else Place(None, unknown=name)


def _setting(tables: Sequence[Parsed], rules: Rules, context: Context) -> Setting:
    register = Register(rules.territories)
    for territory in filter(None, (*context.parents, context.territory)):
        register.add(territory)
    own = context.territory.code if context.territory else None
    country = register.country(own) or country_of(tables, rules)
    if context.territory and is_provisional(context.territory) and not context.territory.memberships:
        own = _settled(context.territory, tables, Setting(rules, register, country, own))
    return Setting(rules, register, register.country(own) or country, own)


def _settled(own: Territory, tables: Sequence[Parsed], setting: Setting) -> str:
    """A name given without its parent is that of the document's region or country."""
    rules, register, country, _ = setting
    known = rules.territories.atlas.of(country).find(own.name) if country else []
    if known:
        return register.add(known[0])
    reader = rules.municipalities
    kind = is_provisional(own)
    name = reader.any_place(own.name) if kind == "place" else reader.read(own.name, kind)
    parent = name and (region_around(name, tables, rules) or (country if kind == "place" else None))
    return register.provisional(name, parent) if name and parent else own.code
