"""The `territories` section of a rule pack, and the merging of its lists."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from pydantic import Field

from loader.errors import ConfigError
from loader.records.relation import Membership, Territory
from loader.rules.model import Pattern, Section
from loader.yamlfile import did_you_mean


class MembershipEntry(Section):
    parent: str
    since: date | None = None
    until: date | None = Field(None, description="The last day, inclusive.")


class TerritoryEntry(Section):
    code: str = Field(min_length=1)
    name: str = Field("", description="May be left out when adding names to a code that another pack has.")
    kind: str = ""
    iso: str = ""
    parent: str = Field("", description="The code of the territory that it has always belonged to.")
    memberships: tuple[MembershipEntry, ...] = Field((), description="Parents that changed over time.")
    names: tuple[str, ...] = Field((), description="Former, short and foreign names.")
    called: dict[str, str] = Field({}, description="Its name in other languages, by their codes.")
    ambiguous: tuple[str, ...] = Field((), description="Names that count only among its neighbours.")


class TerritoriesSection(Section):
    list: tuple[TerritoryEntry, ...] = ()
    languages: dict[str, Pattern] = Field({}, description="By language, which of an entry's names are in it.")
    spellings: dict[str, tuple[str, ...]] = Field({}, description="Words, each with its abbreviations.")
    cases: dict[str, tuple[str, ...]] = Field({}, description="Endings, each with those of other cases.")
    generic: tuple[str, ...] = Field((), description="Words without which a name is ambiguous.")
    padding: tuple[Pattern, ...] = Field((), description="What may stand around a name and add nothing.")
    leads: tuple[Pattern, ...] = Field((), description="Words before a name that are removed with it.")
    attributive: tuple[Pattern, ...] = Field((), description="Text after a name that keeps it in place.")
    elsewhere: tuple[Pattern, ...] = Field((), description="A name that this touches is not the territory.")
    own_total: tuple[Pattern, ...] = Field((), description="Labels for the report's own territory.")
    groups: tuple[Pattern, ...] = Field((), description="Labels for a group of countries in a list of them.")
    partners: tuple[Pattern, ...] = Field((), description="In a title whose countries are not territories.")
    flows: tuple[Pattern, ...] = Field((), description="In a table of what passes between countries.")
    comparisons: tuple[Pattern, ...] = Field((), description="In the title of a comparison of countries.")
    worldwide: tuple[Pattern, ...] = Field((), description="Words that mean the whole world.")
    publishers: dict[str, Pattern] = Field({}, description="By a country's code, its national offices.")
    branches: tuple[Pattern, ...] = Field((), description="Words that show a regional branch of an office.")
    shapes: tuple[Pattern, ...] = Field((), description="The forms that any territory's name takes.")


class EntryError(ConfigError):
    """A fault in an entry that shows only once all the lists are merged."""

    section = entry = 0


class Listed(NamedTuple):
    """One pack's names for a territory."""

    territory: Territory
    section: int
    names: tuple[str, ...]
    ambiguous: tuple[str, ...]


def merge_lists(sections: Sequence[TerritoriesSection]) -> list[Listed]:
    """Entries with one code are one territory, and the earliest to give a field decides it."""
    entries = [(s, e, entry) for s, section in enumerate(sections) for e, entry in enumerate(section.list)]
    by_code: dict[str, list[TerritoryEntry]] = {}
    for *_, entry in entries:
        by_code.setdefault(entry.code, []).append(entry)
    merged = {code: _merge(same) for code, same in by_code.items()}
    seen = set()
    for section, index, entry in entries:
        if error := _fault(entry, merged, repeated=(section, entry.code) in seen):
            error.section, error.entry = section, index
            raise error
        seen.add((section, entry.code))
    return [
        Listed(
            merged[entry.code], section, (entry.name, *entry.called.values(), *entry.names), entry.ambiguous
        )
        for section, _, entry in entries
    ]


def ancestors(territory: Territory, by_code: dict[str, Territory]) -> set[str]:
    """The codes of all that it has ever been a part of."""
    found: set[str] = set()
    waiting = [territory]
    while waiting:
        parents = {member.parent for member in waiting.pop().memberships} - found
        found |= parents
        waiting += [by_code[code] for code in parents if code in by_code]
    return found


def _merge(same: list[TerritoryEntry]) -> Territory:
    return Territory(
        code=same[0].code,
        name=next((entry.name for entry in same if entry.name), ""),
        kind=next((entry.kind for entry in same if entry.kind), "territory"),
        iso=next((entry.iso for entry in same if entry.iso), ""),
        memberships=next(filter(None, map(_memberships, same)), ()),
    )


def _memberships(entry: TerritoryEntry) -> tuple[Membership, ...]:
    dated = tuple(Membership(member.parent, member.since, member.until) for member in entry.memberships)
    return (Membership(entry.parent), *dated) if entry.parent else dated


def _fault(entry: TerritoryEntry, merged: dict[str, Territory], repeated: bool) -> EntryError | None:
    if repeated:
        return EntryError(f"the code {entry.code} is listed twice", "keep one entry")
    if not merged[entry.code].name:
        return EntryError(f"no pack names the territory {entry.code}", "give it a 'name'")
    memberships = _memberships(entry)
    for parent, since, until in memberships:
        if parent not in merged:
            return EntryError(f"no territory has the code {parent}", did_you_mean(parent, merged))
        if since and until and until < since:
            return EntryError(f"the membership of {entry.code} in {parent} ends before it begins")
    if memberships and entry.code in ancestors(merged[entry.code], merged):
        return EntryError(f"the territory {entry.code} is a part of itself", "check its parents")
    return None
