"""Names of places that recognition got wrong by one letter. Typed text is never mended."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from loader.normaliser.families import families_of
from loader.records.finding import Finding
from loader.records.table import Header, Table
from loader.rules.packs import Rules

_SHORTEST = 4  # letters of a word that can spare one
_WORD = re.compile(rf"[^\s(),.-]{{{_SHORTEST},}}")  # a letter may have been read as a digit or a sign


def with_names_mended(tables: Sequence[Table], rules: Rules) -> list[Table]:
    names = _Names(tables, rules)
    return [_mended(table, names) if table.confidences else table for table in tables]


def _mended(table: Table, names: "_Names") -> Table:
    headers, findings = list(table.headers), list(table.findings)
    for family in families_of(table).values():
        for header, name in names.misread(table, family):
            headers[header.id] = header._replace(text=name)
            message = f"{header.text!r} was taken for {name!r}, the only known name one letter away"
            findings.append(Finding("misread-name", message, header.place or table.place, header.cells[0]))
    return replace(table, headers=tuple(headers), findings=tuple(findings))


def _is_recognised(header: Header, table: Table) -> bool:
    return any((header.place or table.place, cell) in table.confidences for cell in header.cells)


def _near(text: str, known: Sequence[str]) -> list[str]:
    found = process.extract(
        text, known, scorer=Levenshtein.distance, processor=str.lower, score_cutoff=1, limit=None
    )
    return [name for name, distance, _ in found if distance]


class _Names:
    """The packs' territories, and the municipalities that the document lists."""

    def __init__(self, tables: Sequence[Table], rules: Rules) -> None:
        self._rules = rules
        self._words = sorted(
            {word for each in rules.territories.all() for word in re.findall(r"\w+", each.name)}
        )
        self._times: Counter[str] = Counter()
        self._typed: set[str] = set()
        self._company: dict[str, set[str]] = defaultdict(set)  # of each label in a list of municipalities
        for table in tables:
            self._times.update(header.text for header in table.headers)
            self._typed.update(header.text for header in table.headers if not _is_recognised(header, table))
            for family in families_of(table).values():
                labels = {header.text for header in family}
                municipal = set(filter(self._is_municipal, labels))
                for label in municipal if 2 * len(municipal) >= len(labels) else ():
                    self._company[label] |= labels

    def misread(self, table: Table, family: Sequence[Header]) -> Iterator[tuple[Header, str]]:
        labels = [header.text for header in family]
        found = self._rules.territories.find_among(labels)
        known = [label for label, territory in zip(labels, found, strict=True) if territory]
        for header, territory in zip(family, found, strict=True):
            if territory or header.text in self._typed or not _is_recognised(header, table):
                continue
            # Alone, «Здания» is not «Дания».
            may_be_territory = " " in header.text or 2 * len(known) >= len(labels)
            names = self._territories(header.text, known) if may_be_territory else []
            names += self._municipalities(header.text, labels)
            if len(names) == 1 and names[0] not in labels:
                yield header, names[0]

    def _territories(self, label: str, siblings: Sequence[str]) -> list[str]:
        """One spelling for each territory that the label may name."""
        spellings = {}
        for word in _WORD.finditer(label):
            for right in _near(word[0], self._words):
                name = label[: word.start()] + right + label[word.end() :]
                if territory := self._rules.territories.find_among([name, *siblings])[0]:
                    spellings[territory.code] = name
        return list(spellings.values())

    def _municipalities(self, label: str, siblings: Sequence[str]) -> list[str]:
        """Spelt so more often, among the same neighbours, and never beside the label itself."""
        return [
            name
            for name in _near(label, list(self._company))
            if (name in self._typed or self._times[name] > self._times[label])
            and label not in self._company[name]
            and not self._company[name].isdisjoint(siblings)
            and not self._rules.territories.find(name)
        ]

    def _is_municipal(self, label: str) -> bool:
        reader = self._rules.municipalities
        name = reader.read(label) if len(label) >= _SHORTEST else None
        return name is not None and (name.stated or reader.is_likely(name.proper))
