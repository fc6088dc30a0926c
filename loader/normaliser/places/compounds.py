"""Labels that join a place to other things: "Employed ; Persons ; Victoria", "Fuel used - NSW - RSE"."""

import re
from collections import Counter
from collections.abc import Sequence

from loader.normaliser.labels import Reading
from loader.normaliser.places.labels import PlaceLabels
from loader.normaliser.places.members import Setting
from loader.records.relation import Territory

_JOINT = re.compile(r" ?[;:,|] | [-–—/] |(?<=\w)_(?=\w)")
_ENOUGH = 3  # places in one list


def compound_places(
    nodes: Sequence[int], readings: Sequence[Reading], labels: PlaceLabels, setting: Setting
) -> dict[int, tuple[Territory, str]]:
    """By header, a part of the document's country and the rest of its label, if the list repeats that."""
    found = {}
    for node in nodes if setting.country else ():
        name = readings[node].name
        pieces = [piece.strip("> ") for piece in _JOINT.split(name)]
        if len(pieces) == 1:
            continue
        named = [(piece, regions) for piece in pieces if (regions := labels.regions(piece))]
        if len(named) == 1 and len(named[0][1]) == 1 and not setting.rules.territories.find(name):
            piece, (territory,) = named[0]
            rest = re.sub(rf"(?:(?:{_JOINT.pattern})|^)[> ]*{re.escape(piece)}(?![^\W_])", "", name, count=1)
            if step := setting.rules.headers.step(rest.strip("_"), cut=True):
                found[node] = territory, step
    # In "Austin, TX" the rest is a place of its own, and does not recur.
    rests = Counter(rest for _, rest in set(found.values()))
    recur = 2 * sum(rests[rest] > 1 for _, rest in found.values()) > max(len(found), len(nodes) / 2)
    places = len({territory for territory, _ in found.values()})
    throughout = places == 1 and len(found) == len(nodes) >= _ENOUGH
    return found if throughout or (recur and places >= _ENOUGH) else {}
