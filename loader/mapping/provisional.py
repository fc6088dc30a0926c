"""Which listed territory a provisional one is: by an alias, by the code printed beside it, or by its name."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from loader.mapping.classifier import CLASSIFIED
from loader.mapping.oktmo import KINDS, kind_of
from loader.records.relation import Territory, is_provisional, parent_of
from loader.rules.territories.atlas.lookup import Subdivisions
from loader.rules.territories.atlas.sources import AtlasEntry
from loader.rules.territories.model import ancestors
from loader.rules.territories.municipalities import MunicipalNames, Name

Aliased = Callable[[Territory], str | None]

_IMPORTED = (*KINDS, CLASSIFIED)


def matches(stored: Sequence[Territory], names: MunicipalNames, aliased: Aliased) -> dict[str, list[str]]:
    """For each provisional code, the codes that it may stand for. Several are a doubt, never a choice."""
    listed = _Listed(stored, names)
    found: dict[str, list[str]] = {}
    for territory in sorted(filter(is_provisional, stored), key=lambda each: len(each.code)):  # parents first
        alias, parent = aliased(territory), parent_of(territory)
        parents = found.get(parent, [parent]) if parent else []
        found[territory.code] = (
            [alias] if alias else listed.by_printed_code(territory) or listed.by_name(territory, parents)
        )
    return found


def name_of(territory: Territory, names: MunicipalNames) -> Name | None:
    kind = is_provisional(territory) or kind_of(territory)
    return names.any_place(territory.name) if kind == "place" else names.read(territory.name, kind)


class _Level:
    """The territories at one depth below another, by their names."""

    def __init__(self, territories: Sequence[Territory], names: MunicipalNames) -> None:
        self.territories, self._names = territories, names

    def find(self, name: Name) -> list[str]:
        if name.kind == "place":
            return sorted(each.code for each in self._places.find(name.shown))
        # A bare «Тульское» does not say whether it is urban or rural.
        kinds = ("rural", "urban") if name.kind == "rural" and not name.stated else (name.kind,)
        return sorted(code for kind in kinds for code in self._municipalities.get((kind, name.key), ()))

    @cached_property
    def _places(self) -> Subdivisions:
        # The list that a place stood in has already shown that it is not the state of the same name.
        added = (each for each in self.territories if each.kind in _IMPORTED or not each.iso)
        return Subdivisions(AtlasEntry(each, (each.name,)) for each in added)

    @cached_property
    def _municipalities(self) -> dict[tuple[str, str], list[str]]:
        index: dict[tuple[str, str], list[str]] = defaultdict(list)
        for territory in self.territories:
            if name := name_of(territory, self._names):
                index[name.kind, name.key].append(territory.code)
        return dict(index)


class _Listed:
    """The territories of a database that are not provisional."""

    def __init__(self, stored: Sequence[Territory], names: MunicipalNames) -> None:
        self._names, self._by_code = names, {territory.code: territory for territory in stored}
        self._children: dict[str, list[Territory]] = defaultdict(list)
        self._imported: dict[str, list[Territory]] = defaultdict(list)  # by the classifier's own code
        self._levels: dict[tuple[str, ...], list[_Level]] = {}
        for territory in (each for each in stored if not is_provisional(each)):
            for parent in dict.fromkeys(link.parent for link in territory.memberships):
                self._children[parent].append(territory)
            if territory.kind in _IMPORTED:
                self._imported[territory.iso or territory.code].append(territory)

    def by_printed_code(self, territory: Territory) -> list[str]:
        """Two classifiers may share a code, so the match must lie in the same country."""
        candidates = self._imported.get(territory.iso, ())
        around = ancestors(territory, self._by_code) if candidates else set()
        return [each.code for each in candidates if around & ancestors(each, self._by_code)]

    def by_name(self, territory: Territory, parents: Sequence[str]) -> list[str]:
        """The codes of the territories with this one's name, in the nearest level that has any."""
        name = name_of(territory, self._names)
        found = (level.find(name) for level in self._search(territory, tuple(parents))) if name else ()
        return next(filter(None, found), [])

    def _search(self, territory: Territory, parents: tuple[str, ...]) -> Iterator[_Level]:
        if not territory.memberships:
            yield self._everywhere
            return
        yield from self._below(parents)
        if is_provisional(territory) == "place":  # a table may have a level that the classifier lacks
            code = parent_of(territory)
            while code and (code := parent_of(self._by_code[code])):
                yield from self._below((code,))[:1]

    @cached_property
    def _everywhere(self) -> _Level:
        return _Level([each for same in self._imported.values() for each in same], self._names)

    def _below(self, parents: tuple[str, ...]) -> list[_Level]:
        if parents not in self._levels:
            levels, codes = [], list(parents)
            while children := {child.code: child for code in codes for child in self._children.get(code, ())}:
                levels.append(_Level(list(children.values()), self._names))
                codes = list(children)
            self._levels[parents] = levels
        return self._levels[parents]
