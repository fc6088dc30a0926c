"""Gives the places that nobody lists provisional territories within their parents."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import median

from loader.normaliser.labels import Reading
from loader.normaliser.places.headers import Found, Judged, Place
from loader.normaliser.places.labels import PlaceLabel
from loader.normaliser.places.members import Setting
from loader.normaliser.territories.addresses import coded_regions, inverted, kinds_of_place, translations
from loader.normaliser.territories.municipal_kinds import MunicipalKinds
from loader.records.relation import is_provisional, parent_of
from loader.records.table import Header, Table
from loader.rules.territories.lookup import is_city, is_national, is_region
from loader.rules.territories.municipalities import Name

_UPPER = ("town", "district")
_SETTLEMENTS = ("urban", "rural")
_CYRILLIC = re.compile("[а-я]")
_NUMBER = re.compile(r"(?<=[^\W\d]{2})(?: \d{1,3}\b|\+$)")
_LONG = 30  # names
_WORLD = "WORLD"
_IDENTIFIER = re.compile(r"(?=.*\d)[A-Z\d]{3,15}")  # a shorter code may be a line's number


class Provisional:
    """Those of one document."""

    def __init__(self, tables: Sequence[Found], setting: Setting) -> None:
        self._setting, self._register, self._reader = setting, setting.register, setting.rules.municipalities
        self._kinds = MunicipalKinds(tables, self._reader)
        self._namesakes: dict[tuple[str, str], set[str]] = defaultdict(set)  # codes, by kind and key
        self._names: dict[str, Name] = {}  # by code

    def territory(self, name: Name, parent: str | None, printed_code: str = "") -> str:
        """The code of the place with this name in that parent."""
        above = self._register[parent] if parent else None
        if above and is_provisional(above) in _SETTLEMENTS and name.kind in (*_SETTLEMENTS, "district"):
            return self.territory(name, parent_of(above), printed_code)  # however it is indented
        if above and is_provisional(above) == name.kind == "district":
            parent = parent_of(above)  # a district beside the one that the table is about
        elif above and is_provisional(above) == "town" and not above.memberships and name.kind in _UPPER:
            parent = None  # the town's neighbours, in a region that nothing names
        elif (
            above
            and (is_national(above) or parent_of(above) == _WORLD)
            and self._setting.rules.territories.is_group(name.shown)
        ):
            parent = _WORLD  # however it is indented
        if name.kind != "village":
            name = name._replace(shown=self._kinds.shown.get((name.kind, name.key), name.shown))
        code = self._register.provisional(name, parent, printed_code)
        self._namesakes[name.kind, name.key].add(code)
        self._names[code] = name
        return code

    def place(self, table: Table, found: Found, scope: str | None) -> None:
        """Turns the unknown places of a table into territories. `scope` is what the table is about."""
        places = found.places
        for node in (*translations(table, places), *kinds_of_place(table, self._reader.words)):
            places.pop(node, None)
            found.readings[node] = Reading(found.readings[node].printed)
        if any(place.unknown for place in places.values()):
            self._place_lists(table, found, scope)
            for node, region in coded_regions(table, self._setting).items():
                if name := self._names.get(code := places.get(node, Place(None)).code or ""):
                    places[node] = Place(self.territory(name, region, self._register[code].iso))
        chains = list(inverted(table, places, self._register))
        homes = [self._innermost(chain, places, scope) for chain in chains]
        for chain, code in zip(chains, homes, strict=True):
            places.update({header.id: places[header.id]._replace(code=code) for header in chain})

    def _innermost(self, chain: Sequence[Header], places: Mapping[int, Place], scope: str | None) -> str:
        """Puts each place in the one before it."""
        register, code = self._register, scope or ""
        for header in chain:
            own = places[header.id].code or ""
            if name := self._names.get(own):
                code = self.territory(name, code or None, register[own].iso)
            elif header is chain[0] or register.holds(code, own) or not self._is_outside(own, code):
                code = own
            else:  # Washington, Oregon
                code = self.territory(self._reader.any_place(header.text), code)
        return code

    def _is_outside(self, code: str, region: str) -> bool:
        """A city that ranks as a region is still listed with the region around it."""
        inner, outer = self._register[code], self._register[region]
        return is_region(outer) and not is_provisional(outer) and not is_city(inner)

    def _place_lists(self, table: Table, found: Found, scope: str | None) -> None:
        places, names = found.places, self._kinds.names(found)
        with_values = {node for value in table.values for node in (value.row, value.column)}
        around: dict[int | None, str | None] = {None: scope}
        nested: set[int | None] = set()  # the labels at or under a place
        for judged in found.lists:
            up, headers = judged.siblings
            whole = around.get(up)
            if self._is_centre(judged, found, with_values):
                del places[headers[0].id]
            elif any(places.get(header.id, Place(None)).unknown for header in headers):
                whole = self._whole(judged, places, whole, up in nested)
                self._place_list(judged, found, names, whole, up in nested, with_values)
            for header, label in zip(headers, judged.labels, strict=True):
                place = places.get(header.id)
                is_place = place is not None and label.role == "name"
                around[header.id] = self._within(place, whole) if place and is_place else whole
                if is_place or up in nested:
                    nested.add(header.id)

    def _within(self, place: Place, whole: str | None) -> str | None:
        """Where a pack knows the regions, the parts of an unknown one have namesakes in the others."""
        country = self._register.country(whole)
        is_open = country and self._setting.rules.territories.atlas.describes(country)
        is_local = whole and is_region(self._register[whole])
        return None if place.unknown and not (is_open or is_local) else place.code or whole

    def _is_centre(self, judged: Judged, found: Found, with_values: set[int | None]) -> bool:
        """A district's only child, with all its figures, is its centre in a second stub column."""
        up, (first, *others) = judged.siblings
        above = found.places.get(up) if up is not None and up not in with_values else None
        if others or not above or not above.code or not found.places.get(first.id, Place(None)).unknown:
            return False
        is_row = first.axis == "row" and first.parent is not None
        return is_row and is_provisional(self._register[above.code]) == "district"

    def _whole(
        self, judged: Judged, places: Mapping[int, Place], above: str | None, is_nested: bool
    ) -> str | None:
        """What the unknown places of a list lie in. Beside one region they are its parts."""
        register = self._register
        headers = judged.siblings.headers
        known = [code for h in headers if (code := places.get(h.id, Place(None)).code)]
        if headers[0].dimension and not is_nested:
            known = [options[0].code for options in judged.company.options.values()]
            known = list(filter(lambda code: is_national(register[code]), known))
        if len({code for code in known if is_national(register[code])}) > max(
            1, len(judged.company.names) / 3
        ):
            return _WORLD
        inner = {code for code in known if not (above and register.holds(code, above))}
        inner -= {outer for code in inner for outer in register.line(code) - {code}}
        if not inner or (is_nested and above):
            return above
        if len(inner) == 1 and self._heads(min(inner), judged, places):
            return min(inner)
        if above and all(register.holds(above, code) for code in inner):
            return above
        countries = {register.country(code) for code in inner}
        return countries.pop() if len(countries) == 1 else self._setting.country

    def _heads(self, code: str, judged: Judged, places: Mapping[int, Place]) -> bool:
        """Whether the one known territory of a list is the whole, and not the only member that is known."""
        names = [label.name for label in judged.company.names if label not in judged.company.options]
        if is_city(self._register[code]) and any(name and name.kind == "town" for name in names):
            return False
        if is_national(self._register[code]) or 2 * sum(
            bool(name and name.kind != "place") for name in names
        ) >= len(names):
            return True
        first = judged.siblings.headers[0]
        return places.get(first.id, Place(None)).code == code and len(names) > 2

    def _place_list(
        self,
        judged: Judged,
        found: Found,
        municipal: Mapping[int, Name],
        whole: str | None,
        is_nested: bool,
        with_values: set[int | None],
    ) -> None:
        places, members = found.places, list(zip(judged.siblings.headers, judged.labels, strict=True))
        labels = {h.id: label for h, label in members if places.get(h.id, Place(None)).unknown}
        times = Counter(labels.values())
        often = max(2 * median(Counter(label for _, label in members).values()), len(members) / 20)
        names = {
            node: name
            for node, label in labels.items()
            if whole and (name := self._name(label, municipal.get(node), judged, whole))
        }
        codes = {node: _identifier(labels[node].code or found.codes.get(node, "")) for node in names}
        if whole and names:
            holders = self._holders(judged, places, names, whole)
            for node, name in names.items():
                if addressed := self._addressed(name):
                    names[node], holders[node] = addressed
                elif parent := self._stated_parent(labels[node].text, whole):
                    holders[node] = parent
            # Without a code or a place before it, a name that recurs is a breakdown of the rows between.
            recurring = {
                node
                for node in names
                if times[labels[node]] > often and not _is_distinct(names[node], labels[node], codes[node])
            }
            names = _told_apart({n: name for n, name in names.items() if n not in recurring}, holders, codes)
            self._make(names, holders, codes, found, is_nested)
        for node in labels.keys() - names.keys() if whole else ():
            places[node] = self._with_step(labels[node].text, whole) or places[node]
        if whole and names:
            self._place_frame(judged, found, whole, with_values)

    def _place_frame(self, judged: Judged, found: Found, whole: str, with_values: set[int | None]) -> None:
        """The totals and the headings of a list belong to its whole."""
        places, (up, headers) = found.places, judged.siblings
        for header, label in zip(headers, judged.labels, strict=True):
            printed = found.readings[header.id].printed
            is_whole = self._setting.rules.headers.is_total(printed) or self._reader.is_own_total(printed)
            if label.role == "total" and header.id not in places and is_whole and whole != _WORLD:
                places[header.id] = Place(whole)
        for node in (up, *(header.id for header in headers)):
            if node is None or places.get(node, Place(None)).code:
                continue
            if self._is_heading(printed := found.readings[node].printed):
                # With figures of its own, «Городские округа» is neither the region nor one of its towns.
                places[node] = Place(None, unknown=printed) if node in with_values else Place(whole)

    def _addressed(self, name: Name) -> tuple[Name, str] | None:
        """The name and the parent in "Adams County, Ohio" or "Austin, TX"."""
        gazetteer, country = self._setting.rules.territories, self._setting.country
        own, comma, region = name.shown.rpartition(", ")
        if not comma or not country:
            return None
        known = (
            gazetteer.find(region),
            *gazetteer.candidates(region),
            *gazetteer.atlas.of(country).find(region),
        )
        parents = {each.code: each for each in known if each and self._register.lies_in(each, country)}
        if len(parents) != 1:
            return None
        return self._reader.read(own) or self._reader.any_place(own), self._register.add(*parents.values())

    def _stated_parent(self, label: str, whole: str) -> str | None:
        """In «г. Кировск (Мурманская область)» or «Ленинский район г. Пензы»."""
        address = self._reader.address(label)
        if known := address and self._setting.rules.territories.peel(address)[0]:
            return known.code
        mentions = self._reader.in_title(address)
        if len(mentions) != 1:
            return None
        name = mentions[0].name
        return whole if self._names.get(whole, ())[:2] == name[:2] else self.territory(name, whole)

    def _with_step(self, text: str, parent: str | None) -> Place | None:
        """«Лужский район, сельское население» is a municipality and a step of the path."""
        mentions = self._reader.in_title(text)
        if len(mentions) != 1 or not text.startswith(mentions[0].text):
            return None
        first = mentions[0]
        if self._setting.rules.territories.is_elsewhere(first.text, text) or "(" in text:
            return None
        step = self._setting.rules.headers.step(text.removeprefix(first.text), cut=True)
        return Place(self.territory(first.name, parent), step) if step.islower() else None

    def _is_heading(self, text: str) -> bool:
        return bool(self._reader.heading(text)) or self._reader.words.heads_places(text) == 1

    def _name(self, label: PlaceLabel, municipal: Name | None, judged: Judged, whole: str) -> Name | None:
        """None for what must stay unknown: a remainder, a group, or a region that is misspelt or changed."""
        gazetteer, company = self._setting.rules.territories, judged.company
        if label.role != "name":
            return None
        if whole == _WORLD:
            is_group = gazetteer.is_group(label.text) and not label.proper
            return (
                None
                if is_group or self._reader.words.is_common(label.text)
                else self._reader.any_place(label.text)
            )
        if municipal and (municipal.stated or 2 * len(company.certain) <= len(company.names)):
            return municipal
        words = self._reader.words
        is_proper = label.proper or (  # "Akkara 50", in a long list
            len(company.names) > _LONG and not label.everyday and words.is_proper(_NUMBER.sub("", label.text))
        )
        if not judged.is_places or not is_proper or words.is_common(label.text):
            return None
        # A pack in Cyrillic lists all the regions of its country.
        complete = _CYRILLIC.search(label.text) and 2 * len(company.certain) > len(company.names)
        return None if complete else self._reader.any_place(label.text)

    def _holders(
        self, judged: Judged, places: Mapping[int, Place], names: Mapping[int, Name], whole: str
    ) -> dict[int, str | int]:
        """For each name, its parent's code or header. In a list without indents, parts follow their whole."""
        regions = self._leading_regions(judged, places, names, whole)
        upper = [name.kind in _UPPER for name in names.values()]
        parts_follow = sum(a and not b for a, b in pairwise(upper)) > 1 or sum(upper) == 1
        by_district = parts_follow and any(name.kind == "district" for name in names.values())
        holders: dict[int, str | int] = {}
        region, holder = whole, None
        for node in sorted((*regions, *names)):
            if node in regions:
                region, holder = regions[node], None
            elif names[node].kind in _UPPER:
                holders[node], holder = region, node if by_district else None
            else:
                holders[node] = region if holder is None else holder
        return holders

    def _leading_regions(
        self, judged: Judged, places: Mapping[int, Place], names: Mapping[int, Name], whole: str
    ) -> dict[int, str]:
        """The known regions of a list, if most of them are followed by their parts."""
        register = self._register
        known = {h.id: code for h in judged.siblings.headers if (code := places.get(h.id, Place(None)).code)}
        parts = {
            node: register[code]
            for node, code in known.items()
            if code != whole and register.holds(whole, code)
        }
        regions = {node: each for node, each in parts.items() if is_region(each) and not is_city(each)}
        runs = sum(a in regions and b in names for a, b in pairwise(sorted((*parts, *names))))
        are_parts = len(names) >= 2 * runs or all(name.stated for name in names.values())
        if runs < 2 or 3 * runs < 2 * len(regions) or not are_parts:
            return {}
        return {node: each.code if node in regions else whole for node, each in parts.items()}

    def _make(
        self,
        names: Mapping[int, Name],
        holders: Mapping[int, str | int],
        codes: Mapping[int, str],
        found: Found,
        is_nested: bool,
    ) -> None:
        okrugs = {
            name.key: node for node, name in names.items() if self._reader.is_okrug(found.readings[node].name)
        }
        for node in sorted(names, key=lambda node: node not in okrugs.values()):
            name, holder = names[node], holders[node]
            if name.kind == "town" and name.stated and not self._reader.is_okrug(found.readings[node].name):
                holder = okrugs.get(name.key, holder)
            parent = holder if isinstance(holder, str) else found.places[holder].code
            if parent and (is_nested or holder != holders[node]) and self._is_town_of(name, parent):
                name = name._replace(kind="village")
            elif parent and not is_nested and (same := self._seen_within(name, parent)):
                found.places[node] = Place(same)
                continue
            found.places[node] = Place(self.territory(name, parent, codes[node]))

    def _is_town_of(self, name: Name, parent: str) -> bool:
        """A town printed beside or under its городской округ is a locality within it."""
        return name.kind == "town" and parent in self._namesakes.get(("town", name.key), ())

    def _seen_within(self, name: Name, parent: str) -> str | None:
        """The one place of this name that a list with indents has put somewhere within the parent."""
        seen = self._namesakes.get((name.kind, name.key), ()) if name.kind == "place" else ()
        within = [code for code in seen if code != parent and self._register.holds(parent, code)]
        return within[0] if len(within) == 1 else None


def _identifier(code: str) -> str:
    code = code.replace(" ", "")
    return code if _IDENTIFIER.fullmatch(code) else ""


def _is_distinct(name: Name, label: PlaceLabel, code: str) -> bool:
    return bool(code) or name.stated or label.likely


def _told_apart(
    names: Mapping[int, Name], holders: Mapping[int, str | int], codes: Mapping[int, str]
) -> dict[int, Name]:
    """Namesakes in one parent are two places if they are printed with two codes."""
    printed: dict[tuple[object, ...], set[str]] = defaultdict(set)
    for node, name in names.items():
        printed[name[:2], holders[node]].add(codes[node])
    return {
        node: name._replace(key=f"{name.key} {codes[node]}")
        if len(printed[name[:2], holders[node]] - {""}) > 1
        else name
        for node, name in names.items()
    }
