"""Which listed territory a provisional one is: by an alias, or by its name within its parent."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from loader.mapping.oktmo import kind_of
from loader.records.relation import Territory, is_provisional, parent_of
from loader.rules.municipalities import MunicipalNames, Name

Aliased = Callable[[Territory], str | None]


def matches(stored: Sequence[Territory], names: MunicipalNames, aliased: Aliased) -> dict[str, list[str]]:
    """For each provisional code, the codes that it may stand for. Several are a doubt, never a choice."""
    children: dict[str, list[Territory]] = defaultdict(list)
    for territory in stored:
        if not is_provisional(territory):
            for parent in dict.fromkeys(link.parent for link in territory.memberships):
                children[parent].append(territory)
    found: dict[str, list[str]] = {}
    for territory in sorted(filter(is_provisional, stored), key=lambda each: len(each.code)):  # parents first
        parent = parent_of(territory) or ""
        near = [child for code in found.get(parent, [parent]) for child in children[code]]
        further = [lower for child in near for lower in children[child.code]]
        alias, name = aliased(territory), name_of(territory, names)
        levels = (sorted(_namesakes(name, level, names)) for level in (near, further) if name)
        found[territory.code] = [alias] if alias else next(filter(None, levels), [])
    return found


def name_of(territory: Territory, names: MunicipalNames) -> Name | None:
    return names.read(territory.name, is_provisional(territory) or kind_of(territory))


def _namesakes(name: Name, listed: Sequence[Territory], names: MunicipalNames) -> Iterator[str]:
    # A bare «Тульское» does not say whether it is urban or rural.
    kinds = ("rural", "urban") if name.kind == "rural" and not name.stated else (name.kind,)
    for territory in listed:
        other = name_of(territory, names)
        if other and other.key == name.key and other.kind in kinds:
            yield territory.code
