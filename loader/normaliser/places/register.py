"""The territories of one document: those of the packs and the atlas, and its provisional ones."""

from collections.abc import Iterable

from loader.records.codes import provisional_code
from loader.records.relation import PROVISIONAL, Membership, Territory, parent_of
from loader.rules.territories.lookup import Gazetteer
from loader.rules.territories.municipalities import Name


class Register:
    def __init__(self, gazetteer: Gazetteer) -> None:
        self._gazetteer = gazetteer
        self._unlisted: dict[str, Territory] = {}
        self._lines: dict[str, frozenset[str]] = {}

    def __getitem__(self, code: str) -> Territory:
        return self._unlisted.get(code) or self._gazetteer.by_code(code)

    def add(self, territory: Territory) -> str:
        """Its code. One that no pack lists keeps the name under which it came first."""
        if not self._gazetteer.is_listed(territory.code):
            self._unlisted.setdefault(territory.code, territory)
        return territory.code

    def lies_in(self, territory: Territory, outer: str) -> bool:
        """For one that may never be added."""
        return territory.code == outer or any(
            self.holds(outer, link.parent) for link in territory.memberships
        )

    def provisional(self, name: Name, parent: str | None, printed_code: str = "") -> str:
        territory = provisional(name, parent)
        if printed_code and not self._unlisted.get(territory.code, territory).iso:
            self._unlisted[territory.code] = territory._replace(iso=printed_code)
        return self.add(territory)

    def line(self, code: str) -> frozenset[str]:
        """The territory and all that it has ever been a part of."""
        if code not in self._lines:
            parents = (self.line(link.parent) for link in self[code].memberships)
            self._lines[code] = frozenset([code]).union(*parents)
        return self._lines[code]

    def holds(self, outer: str, inner: str) -> bool:
        return outer in self.line(inner)

    def common_parent(self, codes: Iterable[str]) -> str | None:
        """The smallest territory that is or holds each of these."""
        lines = [self.line(code) for code in codes]
        shared = frozenset.intersection(*lines) if lines else frozenset()
        return max(sorted(shared), key=lambda code: len(self.line(code)), default=None)

    def country(self, code: str | None) -> str | None:
        return self._gazetteer.country_of(self[code]) if code else None

    def unlisted(self, codes: Iterable[str | None]) -> tuple[Territory, ...]:
        """The territories with these codes that a database may lack, with their parents."""
        found: dict[str, Territory] = {}
        for code in codes:
            while code and code not in found and not self._gazetteer.is_listed(code):
                found[code] = self[code]
                code = parent_of(found[code])
        return tuple(found.values())


def provisional(name: Name, parent: str | None) -> Territory:
    memberships = (Membership(parent),) if parent else ()
    code = provisional_code(parent, name.kind, name.key)
    return Territory(code, name.shown, PROVISIONAL + name.kind, memberships=memberships)
