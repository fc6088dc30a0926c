"""Which note a mark means, in a table whose pages each number their notes from 1."""

from collections.abc import Iterable
from typing import NamedTuple

from loader.records.table import Note


class Filed(NamedTuple):
    piece: int
    row: int
    note: Note


class NoteBook:
    def __init__(self, notes: Iterable[Filed]) -> None:
        self._by_mark: dict[str, list[Filed]] = {}
        self._unique: dict[Note, Note] = {}
        for filed in notes:
            note = filed.note
            same = self._by_mark.setdefault(note.mark, [])
            if note not in self._unique:
                rivals = len({other.note for other in same}) if note.mark else 0
                self._unique[note] = Note(f"{note.mark} ({rivals + 1})", note.text) if rivals else note
            same.append(filed)

    @property
    def notes(self) -> tuple[Note, ...]:
        """A second note with the mark 1 is marked `1 (2)`."""
        return tuple(self._unique.values())

    def resolve(self, marks: tuple[str, ...], piece: int, row: int) -> tuple[str, ...]:
        """Each mark means the next note that has it, or else the last."""
        resolved = []
        for mark in marks:
            same = self._by_mark.get(mark)
            found = same and next((filed for filed in same if filed[:2] >= (piece, row)), same[-1])
            resolved.append(self._unique[found.note].mark if found else mark)
        return tuple(resolved)
