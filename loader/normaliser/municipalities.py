"""Gives the towns and districts of a document provisional territories within their region."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from loader.normaliser.municipal_lists import Known, Siblings, names_in, open_labels, sibling_lists
from loader.normaliser.places import Place, common_parent
from loader.normaliser.relation import Parsed
from loader.records.codes import provisional_code
from loader.records.relation import PROVISIONAL, Membership, Territory
from loader.records.relation import MunicipalKind as Kind
from loader.rules.municipalities import Mentioned, Name
from loader.rules.packs import Rules
from loader.rules.territories import is_region

_UPPER = ("town", "district")


class Municipalities:
    """Those of one document. A name that one table proves is known in the others."""

    def __init__(self, tables: Sequence[Parsed], rules: Rules) -> None:
        self._rules = rules
        self._lists = {id(each.table): sibling_lists(each.table) for each in tables}
        self._shown: dict[tuple[Kind, str], str] = {}  # as headers print them, since titles decline them
        self._made: dict[str, Territory] = {}
        known: dict[str, set[Kind]] = defaultdict(set)
        for each in tables:
            for siblings in self._lists[id(each.table)]:
                for name in names_in(siblings, each, {}, rules).values():
                    known[name.key].add(name.kind)
                    self._shown.setdefault((name.kind, name.key), name.shown)
        self._known: Known = known
        self.listed = bool(known)
        self.titled = any(self._subject(each) for each in tables)

    def place(self, parsed: Parsed, default: str | None, region: str | None) -> tuple[Parsed, str | None]:
        """The table with its municipalities, and the territory of the values whose headers name none."""
        frame = parsed.frame
        if frame.territory and (frame.local or not default):
            region = frame.territory.code
        region = self._region(default or region)
        if region and (subject := self._subject(parsed)):
            default = self._territory(subject.name, region)
            parsed = self._about(parsed, subject, region)
        places = dict(parsed.places)
        around: dict[int | None, str | None] = {None: region if not frame.local or default else None}
        if default in self._made and self._made[default].kind.endswith("district"):
            around[None] = default
        values = parsed.table.values if self.listed else ()
        with_values = {node for value in values for node in (value.row, value.column)}
        for siblings in self._lists[id(parsed.table)] if self.listed else ():
            whole = self._whole(siblings, places, around[siblings.parent])
            # A district's only child, with all its figures, is its centre in a second stub column.
            first, *others = siblings.headers
            if not others and self._is_bare_municipality(siblings.parent, parsed, places, with_values):
                if places.get(first.id, Place(None)).unknown:
                    del places[first.id]
            elif whole:
                places |= self._place_list(siblings, parsed._replace(places=places), whole, with_values)
            for header in siblings.headers:
                around[header.id] = self._within(header.id, parsed, places, around[siblings.parent], whole)
        used = self._with_parents([default, *(place.code for place in places.values())])
        return parsed._replace(places=places, territories=used), default

    def _is_bare_municipality(
        self, node: int | None, parsed: Parsed, places: Mapping[int, Place], with_values: set[int | None]
    ) -> bool:
        if node is None or node in with_values or node not in places:
            return False
        return (
            places[node].code in self._made
            and parsed.table.headers[node].axis == "row"
            and not (self._rules.municipalities.heading(parsed.readings[node].printed))
        )

    def _within(
        self, node: int, parsed: Parsed, places: Mapping[int, Place], above: str | None, whole: str | None
    ) -> str | None:
        """The territory that the municipalities under a header lie in."""
        place, printed = places.get(node), parsed.readings[node].printed
        if self._rules.municipalities.heading(printed):
            return whole
        if place and place.unknown:
            return None
        return self._region(place.code) if place and place.code else above

    def _region(self, code: str | None) -> str | None:
        small = code and (code in self._made or is_region(self._rules.territories.by_code(code)))
        return code if small else None

    def _whole(self, siblings: Siblings, places: Mapping[int, Place], above: str | None) -> str | None:
        """Beside one region they are its parts. Beside several, they may be anybody's."""
        codes = {place.code for h in siblings.headers if (place := places.get(h.id)) and place.code}
        if above and above not in self._made:
            gazetteer = self._rules.territories
            codes = {code for code in codes if common_parent([code, above], gazetteer) != above}
        if not codes:
            return above
        return self._region(codes.pop()) if len(codes) == 1 and above is None else None

    def _place_list(
        self, siblings: Siblings, parsed: Parsed, whole: str, with_values: set[int | None]
    ) -> dict[int, Place]:
        reader, readings = self._rules.municipalities, parsed.readings
        names = names_in(siblings, parsed, self._known, self._rules)
        places = {node: Place(code) for node, code in self._codes(names, whole).items()}
        others = open_labels(siblings, parsed, self._rules) - names.keys()
        if len(names) >= 2 and len(names) > 2 * len(others):
            first = min(names)
            places |= {node: Place(None, unknown=readings[node].name) for node in others if node > first}
        for header in siblings.headers:
            reading = readings[header.id]
            total = names and self._rules.headers.is_total(reading.printed) and header.id not in parsed.places
            if total or (whole in self._made and reader.is_own_total(reading.name)):
                places[header.id] = Place(whole)
        for node in (siblings.parent, *(header.id for header in siblings.headers)) if names else ():
            if node is not None and reader.heading(readings[node].printed):
                # With figures of its own, «Городские округа» is neither the region nor one of its towns.
                own = node in with_values
                places[node] = Place(None, unknown=readings[node].printed) if own else Place(whole)
        return places

    def _codes(self, names: Mapping[int, Name], whole: str) -> dict[int, str]:
        """Where settlements follow each district without an indent, they are that district's."""
        kinds = [name.kind for name in names.values()]
        runs = sum(a in _UPPER and b not in _UPPER for a, b in pairwise(kinds))
        nested = "district" in kinds and (runs > 1 or sum(kind in _UPPER for kind in kinds) == 1)
        codes, holder = {}, whole
        for node, name in names.items():
            codes[node] = self._territory(name, whole if name.kind in _UPPER else holder)
            if nested and name.kind in _UPPER:
                holder = codes[node]
        return codes

    def _territory(self, name: Name, parent: str) -> str:
        kind = PROVISIONAL + name.kind
        above = self._made.get(parent)
        if above and name.kind == "district" and above.kind == kind:
            parent = above.memberships[0].parent  # a district beside the one that the table is about
        code = provisional_code(parent, name.kind, name.key)
        shown = name.shown if name.kind == "village" else self._shown.get((name.kind, name.key), name.shown)
        self._made.setdefault(code, Territory(code, shown, kind, memberships=(Membership(parent),)))
        return code

    def _with_parents(self, codes: Sequence[str | None]) -> tuple[Territory, ...]:
        found: dict[str, Territory] = {}
        for code in codes:
            while code in self._made:
                found[code] = self._made[code]
                code = found[code].memberships[0].parent
        return tuple(found.values())

    def _subject(self, parsed: Parsed) -> Mentioned | None:
        """The one municipality that the titles are about, or the one settlement beside its district."""
        title, gazetteer = parsed.table.title, self._rules.territories
        found = [m for m in self._rules.municipalities.in_title(title) if not gazetteer.peel(m.text)[0]]
        found = [m for m in found if m.name.kind not in _UPPER] or found
        if len({m.name[:2] for m in found}) != 1 or gazetteer.is_elsewhere(found[0].text, title):
            return None
        return found[0]

    def _about(self, parsed: Parsed, subject: Mentioned, region: str) -> Parsed:
        """Without the name in its path, an indicator is the same in every municipality's report."""
        name = re.compile(self._rules.municipalities.with_prefix(subject.text), re.I)
        cut = (name.subn(" ", step) for step in parsed.frame.steps)
        steps = (self._rules.headers.step(step, cut=True) if count else step for step, count in cut)
        frame = parsed.frame._replace(steps=tuple(filter(None, steps)), local="")
        own_totals = {
            node: Place(region)
            for node in parsed.places
            if self._rules.territories.is_own_total(parsed.readings[node].name)
        }
        return parsed._replace(frame=frame, places={**parsed.places, **own_totals})
