"""The territory that the texts around a table give it: a title, a key and its value, a sheet's name."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from loader.normaliser.places.headers import PlaceFinder
from loader.normaliser.places.labels import PlaceLabel
from loader.normaliser.places.lists import Listing
from loader.normaliser.places.members import Company
from loader.normaliser.relation import Parsed
from loader.normaliser.surroundings import Surroundings
from loader.normaliser.territories.provisional import Provisional
from loader.records.relation import Territory, is_provisional, parent_of
from loader.records.table import Table
from loader.rules.territories.lookup import is_region
from loader.rules.territories.municipalities import Mentioned, Name
from loader.text import fold

_LONGEST_SHEET_NAME = 31  # Excel cuts off the rest
_FEW = 3  # tables


class Scope(NamedTuple):
    """The territory of the values whose headers name none."""

    code: str | None
    source: str  # in words
    cell: str = ""
    guessed: bool = False
    wider: str | None = None  # the region that some columns compare it with


class Scopes:
    """For one document."""

    def __init__(self, tables: Sequence[Table], finder: PlaceFinder, provisional: Provisional) -> None:
        self._finder, self._provisional = finder, provisional
        self._rules, self._register, self._country, self._own = finder.setting
        self._sheets = self._of_sheets(list(dict.fromkeys(table.place for table in tables)))
        lines = Counter(text for table in tables for text in _lines_over(table))
        self._running = [text for text, count in lines.items() if count >= max(_FEW, 0.8 * len(tables))]
        heads = {aside.text for table in tables for aside in table.asides if aside.reach != "workbook"}
        named = {text: code for text in heads if (code := self._known(text))}
        # A running head that never changes names the publisher, not a chapter's subject.
        self._heads = named if len(set(named.values())) > 1 else {}

    def narrow(self, parsed: Parsed, wide: Scope, region: str | None) -> tuple[Surroundings, Scope]:
        """The narrowest stated, and the surroundings without its name. Municipalities lie in `region`."""
        surroundings, scope = parsed.surroundings, wide
        for stated, text in (self._of_sheet(parsed.table, region), self._of_asides(parsed.table, region)):
            # A title that names another territory outright is nearer to the table.
            if (
                stated
                and stated.code
                and (
                    not surroundings.territory
                    or self._register.holds(surroundings.territory.code, stated.code)
                )
            ):
                steps = tuple(step for step in surroundings.steps if fold(step) != fold(text))
                surroundings, scope = surroundings._replace(steps=steps, local=""), stated
        surroundings, scope = self._by_atlas(surroundings, scope)
        surroundings, scope = self._by_bare_name(parsed, surroundings, scope)
        return self._by_municipality(parsed.table, surroundings, scope, region)

    def _by_bare_name(
        self, parsed: Parsed, surroundings: Surroundings, scope: Scope
    ) -> tuple[Surroundings, Scope]:
        """ "Lake" over every table of a state's report is a county, if a column is headed "County"."""
        if not scope.code or any(place.code or place.unknown for place in parsed.places.values()):
            return surroundings, scope
        labels = map(self._finder.labels.of_text, _lines_over(parsed.table).intersection(self._running))
        bare = [each.text for each in labels if each.proper and not (each.everyday or each.lowered)]
        if len(bare) != 1 or not is_region(self._register[scope.code]):
            return surroundings, scope
        heads = (parsed.readings[h.id].name for h in parsed.table.headers if h.axis == "column")
        for word in sorted({word for head in heads for word in head.split()[:1]}):
            name = self._rules.municipalities.read(f"{bare[0]} {word}")
            if name and name.stated and name.proper == bare[0]:
                code = self._provisional.territory(name, scope.code)
                steps = tuple(step for step in surroundings.steps if step != bare[0])
                return surroundings._replace(steps=steps), Scope(
                    code, "the title", guessed=True, wider=scope.code
                )
        return surroundings, scope

    def municipality(self, title: str) -> Mentioned | None:
        """The one that a title is about. A settlement, or the report's own, comes before its district."""
        gazetteer, labels = self._rules.territories, self._finder.labels
        found = self._rules.municipalities.in_title(title)
        found = [m for m in found if not gazetteer.peel(m.text)[0] and not labels.of_text(m.text).options]
        found = [m for m in found if m.text != m.name.proper or not labels.of_text(m.text).lowered]
        found = (
            [m for m in found if m.name.kind not in ("town", "district")]
            or [m for m in found if self._town_after(m, title)]
            or [m for m in found if self._is_own(m.name)]
            or found
        )
        if len({m.name[:2] for m in found}) != 1 or gazetteer.is_elsewhere(found[0].text, title):
            return None
        return found[0]

    def _town_after(self, district: Mentioned, title: str) -> Mentioned | None:
        """The town in «Октябрьский район г. Саратова»."""
        mentions = self._rules.municipalities.in_title(title) if district.name.kind == "district" else ()
        towns = (m for m in mentions if m.name.kind == "town" and f"{district.text} {m.text}" in title)
        return next(towns, None)

    def _is_own(self, name: Name) -> bool:
        own = self._register[self._own] if self._own else None
        if not own or not (kind := is_provisional(own)):
            return False
        reader = self._rules.municipalities
        return (reader.read(own.name, kind) or reader.any_place(own.name))[:2] == name[:2]

    def _by_municipality(
        self, table: Table, surroundings: Surroundings, scope: Scope, region: str | None
    ) -> tuple[Surroundings, Scope]:
        """Without the name in its path, an indicator is the same in every municipality's report."""
        mention = self.municipality(table.title)
        if not mention:
            return surroundings, scope
        parent = scope.code or (surroundings.territory.code if surroundings.territory else region)
        town = self._town_after(mention, table.title)
        if self._is_own(mention.name):
            code = self._own
        elif parent and town and not self._finder.labels.of_text(town.text).options:
            is_within = self._is_own(town.name) or is_provisional(self._register[parent]) == "town"
            around = parent if is_within else self._provisional.territory(town.name, parent)
            code = self._provisional.territory(mention.name, around)
        elif parent and mention.name.kind != "place" and is_provisional(self._register[parent]) == "town":
            code = self._provisional.territory(mention.name, parent_of(self._register[parent]))
        elif parent and (mention.name.kind == "place" or is_region(self._register[parent])):
            code = self._provisional.territory(mention.name, parent)
        else:
            return surroundings, scope
        printed = f"{mention.text} {town.text}" if town else mention.text
        name = re.compile(self._rules.municipalities.with_prefix(printed), re.I)
        cut = (name.subn(" ", step) for step in surroundings.steps)
        steps = (self._rules.headers.step(step, cut=True) if count else step for step, count in cut)
        return surroundings._replace(steps=tuple(filter(None, steps)), local=""), Scope(
            code, "the title", guessed=mention.text == mention.name.proper and code != self._own
        )

    def _by_atlas(self, surroundings: Surroundings, scope: Scope) -> tuple[Surroundings, Scope]:
        """The nearest line of the title that names one part of the document's country."""
        gazetteer, register = self._rules.territories, self._register
        if not self._country:
            return surroundings, scope
        parts = gazetteer.atlas.of(self._country, self._rules.language.codes or ("ru",))
        steps, found = list(surroundings.steps), None
        for index, step in reversed(list(enumerate(steps))):
            mentions = list(parts.mentions(step))
            if len(mentions) != 1 or gazetteer.is_elsewhere(step[mentions[0][0] : mentions[0][1]], step):
                continue
            start, end, territory = mentions[0]
            code = register.add(territory)
            if found is None or register.holds(code, found):
                steps[index] = self._rules.headers.step(gazetteer.without_name(step, start, end), cut=True)
                found = found or code
        if found is None:
            return surroundings, scope
        surroundings = surroundings._replace(steps=tuple(filter(None, steps)), local="")
        # "Office of Statistics, Kenya" over a county's own report or sheet does not widen it.
        wider = scope.code and register.holds(found, scope.code)
        return surroundings, scope if wider and not scope.guessed else Scope(found, "the title")

    def _of_asides(self, table: Table, region: str | None) -> tuple[Scope | None, str]:
        for aside in table.asides:
            code = self._heads.get(aside.text) if aside.kind == "heading" else None
            if aside.kind == "pair" and self._rules.municipalities.words.heads_places(aside.key) >= 0.5:
                sure = self._rules.municipalities.words.heads_places(aside.key) == 1
                code = self._known(aside.text) or (
                    self._new(self._finder.labels.of_text(aside.text), region) if sure else None
                )
            if code:
                return Scope(code, f"the line {aside.text!r}", aside.cell), aside.text
        return None, ""

    def _of_sheet(self, table: Table, region: str | None) -> tuple[Scope | None, str]:
        named = self._sheets.get(table.place)
        if named is None:
            return None, ""
        code = self._new(named, region) if isinstance(named, PlaceLabel) else self._register.add(named)
        return Scope(code, "the sheet's name"), table.place

    def _of_sheets(self, sheets: Sequence[str]) -> dict[str, Territory | PlaceLabel]:
        """The sheets' names are a list like any other."""
        labels = {
            sheet: self._finder.labels.of_text(self._in_full(sheet))
            for sheet in sheets
            if not sheet.isdigit()
        }
        company = Company(list(dict.fromkeys(labels.values())), self._finder.setting)
        listing = Listing(company, 0.0, False, False, False, proven=self._finder.proven)
        verdict = self._finder.weigh(listing) if len(company.names) > 1 else None
        is_places = verdict is not None and verdict.choice == "places" and not verdict.is_close
        home = self._register[self._own] if self._own else None
        found: dict[str, Territory | PlaceLabel] = {}
        for sheet, label in labels.items():
            options = company.options.get(label, [])
            if options and (is_places or label.sure or " " in label.text or company.known > 1):
                found |= (
                    {}
                    if self._rules.territories.is_abroad(options[0], home) and not self._is_compared(company)
                    else {sheet: options[0]}
                )
            elif (label.name and label.name.stated) or (is_places and label.proper and not label.everyday):
                found[sheet] = label
        return found

    def _is_compared(self, company: Company) -> bool:
        return any(options[0].code == self._country for options in company.options.values())

    def _in_full(self, sheet: str) -> str:
        """Sheets have short names, without spaces, or only the code of a region."""
        text, gazetteer = sheet.replace("_", " ").strip(), self._rules.territories
        if len(sheet) >= _LONGEST_SHEET_NAME - 1 and not gazetteer.find(text):
            names = {each.name for each in gazetteer.all() if fold(each.name).startswith(fold(text))}
            return names.pop() if len(names) == 1 else text
        coded = (
            gazetteer.atlas.by_code(f"{self._country}-{text}") if text.isalpha() and text.isupper() else None
        )
        return coded.name if coded else text

    def _known(self, text: str) -> str | None:
        label = self._finder.labels.of_text(text)
        options = (*label.options, *filter(None, [label.sure]))
        home = self._register[self._own] if self._own else None
        return next(
            (self._register.add(o) for o in options if not self._rules.territories.is_abroad(o, home)), None
        )

    def _new(self, label: PlaceLabel, region: str | None) -> str | None:
        if not region or label.role != "name" or not label.proper or label.everyday:
            return None
        name = label.name or self._rules.municipalities.any_place(label.text)
        return self._own if self._is_own(name) else self._provisional.territory(name, region, label.code)


def _lines_over(table: Table) -> set[str]:
    """Its titles and running heads."""
    heads = (aside.text for aside in table.asides if aside.kind == "heading")
    return {*heads, *(title.text for title in table.titles)}
