"""Names that publishers romanise each in their own way: Kegalle and Kegalla, Akmolinskaya."""

import re
from collections import defaultdict
from collections.abc import Iterable

from loader.records.relation import Territory
from loader.rules.territories.atlas.keys import is_vague, key_of

_CYRILLIC = "абвгґғдеєжзиіїйкқлмнңоөпрстуұүўфхһцчшщъыьэәюя"
_LATIN = "a,b,v,g,g,g,d,e,e,zh,z,i,i,i,i,k,k,l,m,n,n,o,o,p,r,s,t,u,u,u,u,f,h,h,ts,ch,sh,shch,,i,,e,a,iu,ia"
_SOUNDS = str.maketrans(dict(zip(_CYRILLIC, _LATIN.split(","), strict=True)) | {"y": "i", "q": "k", "w": "v"})
_SILENT = re.compile(r"k(?=h)|d(?=zh)|i(?=e)|(.)(?=\1)")
_SHORTEST = 6  # letters; in a shorter name one letter makes another name


class Respellings:
    """The parts of one country, by how their names sound."""

    def __init__(self, names: Iterable[tuple[str, Territory]]) -> None:
        self._exact: dict[str, set[Territory]] = defaultdict(set)
        self._near: dict[str, set[Territory]] = defaultdict(set)
        for name, territory in names:
            self._exact[sound := _sound(name)].add(territory)
            for variant in _less_a_letter(sound):
                self._near[variant].add(territory)

    def find(self, label: str) -> set[Territory]:
        """The territories whose names sound the same as the label, or else differ by one letter."""
        if is_vague(label) or not (sound := _sound(label)):
            return set()
        near = (self._near.get(variant, ()) for variant in _less_a_letter(sound))
        return self._exact.get(sound) or set().union(*near)


def _sound(name: str) -> str:
    return _SILENT.sub("", key_of(name).core.translate(_SOUNDS))


def _less_a_letter(sound: str) -> list[str]:
    """And as it is. The first letter stays, and so does a number."""
    if len(sound) < _SHORTEST or not sound.isalpha():
        return []
    return [sound, *(sound[:at] + sound[at + 1 :] for at in range(1, len(sound)))]
