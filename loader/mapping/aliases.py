"""Which territory an unknown label stands for."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from loader.errors import ConfigError
from loader.mapping.files import Entry, Mapping
from loader.mapping.paths import is_report
from loader.mapping.provisional import name_of
from loader.records.relation import Territory, is_provisional, parent_of
from loader.rules.territories.model import ancestors
from loader.text import fold


class Scope(NamedTuple):
    """Where a leaf is printed."""

    report: str
    territory: str | None  # the report's own, as a code


class Placed(NamedTuple):
    path: tuple[str, ...]  # without the steps that turned out to be territories
    territory: str | None = None
    entries: tuple[Entry, ...] = ()


class _Alias(NamedTuple):
    entry: Entry
    to: str
    within: str | None
    report: str | None


class Aliases:
    def __init__(self, mapping: Mapping, stored: Sequence[Territory]) -> None:
        self._mapping = mapping
        self.territories = {each.code: each for each in (*stored, *mapping.rules.territories.all())}
        self._by_name: dict[str, list[_Alias]] = defaultdict(list)
        for number, alias in enumerate(mapping.said.aliases):
            entry = Entry("aliases", number)
            within = self._code(alias.within, entry) if alias.within else None
            resolved = _Alias(entry, self._code(alias.to, entry), within, alias.report)
            self._by_name[fold(alias.name)].append(resolved)

    def place(self, path: tuple[str, ...], scope: Scope) -> Placed:
        """Where the aliases put a path whose last step is an unknown territory.

        The steps just above may be its parents.
        """
        start = len(path)
        while start > 1 and fold(path[start - 1]) in self._by_name:
            start -= 1
        kept, entries, inside = list(path[:start]), [], scope.territory
        alias = None
        for step in path[start:]:
            if alias := self._choose(step, scope.report, inside):
                entries.append(alias.entry)
                inside = alias.to
            else:
                kept.append(step)
        return Placed(tuple(kept), alias.to, tuple(entries)) if alias else Placed(path)

    def of_provisional(self, territory: Territory) -> Placed:
        """A provisional territory serves every report, so an alias for some reports does not move it."""
        names = self._mapping.rules.municipalities
        name = name_of(territory, names)
        for label, aliases in self._by_name.items():
            meant = names.read(self._mapping.said.aliases[aliases[0].entry[1]].name)
            same = label == fold(territory.name) or (name and meant and name[:2] == meant[:2])
            if same and (alias := self._choose(label, None, parent_of(territory))):
                return Placed((), alias.to, (alias.entry,))
        return Placed(())

    def on_provisional(self) -> set[Entry]:
        """The aliases that a provisional territory follows."""
        found = map(self.of_provisional, filter(is_provisional, self.territories.values()))
        return {entry for placed in found for entry in placed.entries}

    def around(self, code: str | None) -> set[str]:
        """The territory and all that it is a part of."""
        return {code, *ancestors(self.territories[code], self.territories)} if code else set()

    def _choose(self, name: str, report: str | None, inside: str | None) -> _Alias | None:
        def rank(alias: _Alias) -> tuple[bool, int]:
            return alias.report is not None, len(self.around(alias.within))

        fitting = [
            alias
            for alias in self._by_name[fold(name)]
            if (alias.report is None if report is None else is_report(alias.report, report))
            and (not alias.within or alias.within in self.around(inside))
        ]
        best = max(fitting, key=rank, default=None)
        for other in fitting:
            if best and rank(other) == rank(best) and other.to != best.to:
                cause = f"this alias and the one in {self._mapping.where(best.entry)} both claim '{name}'"
                raise self._mapping.error(other.entry, cause, "narrow one with 'within' or 'report'")
        return best

    def _code(self, text: str, entry: Entry) -> str:
        if (code := text.replace(" ", "")) in self.territories:
            return code
        try:
            return self._mapping.rules.territories.resolve(text).code
        except ConfigError as error:
            remedy = (
                "check the code, or run `statload territories import`" if code.isdigit() else error.remedy
            )
            raise self._mapping.error(entry, error.cause, remedy) from None
