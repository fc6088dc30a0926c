"""The level of each stored territory: country, federal district, subject, municipality or settlement."""

from collections.abc import Mapping
from typing import Literal, get_args

from sqlalchemy import Connection

from loader.records.relation import Territory, is_provisional, parent_of
from loader.writer.load.dimensions import stored_territories

Level = Literal["countries", "districts", "subjects", "municipalities", "settlements"]
LEVELS: tuple[Level, ...] = get_args(Level)

_BY_KIND: dict[str, Level] = {
    "country": "countries",
    "subject": "subjects",
    "municipality": "municipalities",
    "settlement": "settlements",
}
_SETTLEMENTS = ("urban", "rural", "village")
# These overlap the members of a level, so they would be counted twice in it.
_NO_LEVEL = (
    *("world", "union", "group", "part"),
    *("macroregion", "economic district", "census region", "census division"),
)
_BELOW: dict[Level | None, Level] = {
    "subjects": "municipalities",
    "municipalities": "settlements",
    "settlements": "settlements",
}


def territories_at(connection: Connection, level: Level, within: str | None = None) -> list[str]:
    """The codes of a level's territories, in order. `within` is the code of what they lie in today."""
    known = {each.code: each for each in stored_territories(connection)}
    return sorted(
        code
        for code, each in known.items()
        if level_of(each, known) == level
        and (within is None or within in (above.code for above in _above(each, known)))
    )


def level_of(territory: Territory, known: Mapping[str, Territory]) -> Level | None:
    """A territory's level: by its kind, or else one step below what it lies in.

    Each country has its own words for kinds.
    """
    level = None
    for each in [*reversed(_above(territory, known)), territory]:
        own = _level_under(each, level)
        level = own or level
    return own


def _level_under(territory: Territory, above: Level | None) -> Level | None:
    if territory.kind in _NO_LEVEL:
        return None
    if kind := is_provisional(territory):
        return "settlements" if kind in _SETTLEMENTS or above == "municipalities" else "municipalities"
    if level := _BY_KIND.get(territory.kind) or _BELOW.get(above):
        return level
    # The District of Columbia has an ISO code, as subjects do. A federal district has none.
    return "districts" if territory.kind == "district" and not territory.iso else "subjects"


def _above(territory: Territory, known: Mapping[str, Territory]) -> list[Territory]:
    """Its parent, that one's parent, and so on."""
    chain = [territory]
    while (parent := known.get(parent_of(chain[-1]) or "")) and parent not in chain:
        chain.append(parent)
    return chain[1:]
