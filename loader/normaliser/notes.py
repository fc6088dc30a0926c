"""Ties notes to what carries their marks."""

from collections.abc import Iterable, Sequence
from operator import attrgetter

from loader.records.finding import Finding
from loader.records.table import Table, Value


class NoteIndex:
    def __init__(self, table: Table) -> None:
        self._by_mark: dict[str, list[int]] = {}
        for index, note in enumerate(table.notes):
            self._by_mark.setdefault(note.mark, []).append(index)
        self._orphans: dict[str, tuple[str, str]] = {}
        title_marks = [mark for label in (*table.titles, *table.subtitles) for mark in label.marks]
        self.of_table = _union(self._by_mark.get("", ()), self._marked(title_marks, table.place, ""))
        self._of_header: dict[int | None, tuple[int, ...]] = {None: ()}  # its ancestors' included
        for header in table.headers:
            notes = self._of_header[header.parent]
            if header.marks:
                cell = header.cells[0] if header.cells else ""
                notes = _union(notes, self._marked(header.marks, header.place or table.place, cell))
            self._of_header[header.id] = notes

    def of_values(self, values: Sequence[Value]) -> list[tuple[int, ...]]:
        noted = self._of_header
        if not any(noted.values()) and not any(map(attrgetter("marks"), values)):
            return [()] * len(values)
        return [
            _union(notes, self._marked(value.marks, value.place, value.cell))
            if value.marks or len(notes) > 1
            else notes
            for value in values
            for notes in [noted[value.column] + noted[value.row] + noted[value.cutin]]
        ]

    def _marked(self, marks: Iterable[str], place: str, cell: str) -> list[int]:
        notes = []
        for mark in marks:
            if mark in self._by_mark:
                notes += self._by_mark[mark]
            else:
                self._orphans.setdefault(mark, (place, cell))
        return notes

    def findings(self) -> list[Finding]:
        return [
            Finding("missing-note", f"the mark {mark!r} has no note under the table", place, cell, "info")
            for mark, (place, cell) in self._orphans.items()
        ]


def _union(*groups: Iterable[int]) -> tuple[int, ...]:
    return tuple(sorted(set().union(*groups)))
