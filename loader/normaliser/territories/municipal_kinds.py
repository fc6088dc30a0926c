"""The kind of each bare name of a municipality. A whole document outvotes one list's heading."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from loader.normaliser.places.headers import Found, Judged
from loader.normaliser.places.labels import PlaceLabel
from loader.records.relation import MunicipalKind as Kind
from loader.rules.territories.municipalities import MunicipalNames, Name
from loader.text import fold

_PARTS = re.compile(r"[\s.,-]+")
_ABBREVIATED = re.compile(r"[^\W\d_]{1,5}[.,]")


class MunicipalKinds:
    def __init__(self, tables: Sequence[Found], reader: MunicipalNames) -> None:
        self._reader = reader
        self._votes: dict[str, Counter[Kind]] = defaultdict(Counter)  # by the name as it is printed
        self._whole: dict[str, Name] = {}
        self.shown: dict[tuple[Kind, str], str] = {}  # as headers print them, since titles decline them
        for found in tables:
            for _, _, name, is_told in self._as_listed(found):
                if name and name.kind != "place":
                    self._votes[fold(name.proper)][name.kind] += is_told
                    self._whole.setdefault(name.proper, name)
        for found in tables if self._votes else ():
            for name in self.names(found).values():
                self.shown.setdefault((name.kind, name.key), name.shown)

    def names(self, found: Found) -> dict[int, Name]:
        """The names of the unknown places that are named like municipalities, by header id."""
        listed = list(self._as_listed(found))
        times = Counter((id(judged), name.proper) for _, judged, name, _ in listed if name)
        names = {}
        for node, judged, name, _ in listed:
            name = self._in_full(found.readings[node].name, judged) or name
            votes = self._votes.get(fold(name.proper)) if name else None
            # Printed twice, it is a town and a district.
            if name and votes and not name.stated and times[id(judged), name.proper] < 2:
                kind, count = votes.most_common(1)[0]
                if count > votes[name.kind] and (name.kind == "district" or votes[name.kind]):
                    name = self._reader.read(name.proper, kind)
            if name:
                names[node] = name
        return names

    def _as_listed(self, found: Found) -> Iterator[tuple[int, Judged, Name | None, bool]]:
        """Each unknown place with its name by its own list, and whether a word told its kind."""
        headings = self._headings(found)
        for judged in found.lists:
            above = headings.get(judged.siblings.parent, [])
            for header, label in zip(judged.siblings.headers, judged.labels, strict=True):
                if (place := found.places.get(header.id)) and place.unknown and label.role == "name":
                    yield (
                        header.id,
                        judged,
                        self._under(label, above),
                        bool(above or (label.name and label.name.stated)),
                    )
                if header.id in headings:
                    above = headings[header.id]

    def _headings(self, found: Found) -> dict[int | None, list[Kind]]:
        """A centred heading may have been nested under the row before it. It still heads those after it."""
        parents = {judged.siblings.parent for judged in found.lists}
        headings: dict[int | None, list[Kind]] = {}
        for judged in found.lists:
            for header, label in zip(judged.siblings.headers, judged.labels, strict=True):
                if label.role == "heading" and (
                    kinds := self._reader.heading(found.readings[header.id].printed)
                ):
                    headings[header.id] = kinds
                    if header.id not in parents and len(judged.labels) == 1:
                        headings.setdefault(judged.siblings.parent, kinds)
        return headings

    def _under(self, label: PlaceLabel, kinds: Sequence[Kind]) -> Name | None:
        name = label.name
        if name and not name.stated and kinds and name.kind not in kinds and "place" not in kinds:
            return self._reader.read(name.proper, kinds[0])
        return name

    def _in_full(self, text: str, judged: Judged) -> Name | None:
        """«М.-Курганский», or half of a name that was broken at its hyphen, by the one name that fits."""
        if _ABBREVIATED.match(text):
            parts = _PARTS.split(text)
            fitting = (name for proper, name in self._whole.items() if _abbreviates(parts, proper))
        else:
            fitting = (
                self._whole[joined] for joined in _joined(text, judged.labels) if joined in self._whole
            )
        names = {name[:2]: name for name in fitting}
        return names.popitem()[1] if len(names) == 1 else None


def _abbreviates(parts: Sequence[str], proper: str) -> bool:
    whole = _PARTS.split(proper)
    alike = len(whole) == len(parts) > 1 and whole[1:] == parts[1:]
    return alike and whole[0].startswith(parts[0]) and not _ABBREVIATED.match(proper)


def _joined(text: str, labels: Sequence[PlaceLabel]) -> Iterable[str]:
    """The text with the label before it and the one after it, in a short list."""
    texts = [label.text for label in labels[:50]]
    at = texts.index(text) if text in texts else -1
    pairs = (texts[at - 1 : at + 1], texts[at : at + 2]) if at >= 0 else ()
    return ("-".join(pair) for pair in pairs if len(pair) == 2)
