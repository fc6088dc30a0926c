"""The notes under a table, and which of them a mark means."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from loader.records.grid import Cell
from loader.records.table import Note
from loader.rules.layout import LayoutWords
from loader.text import tidy

# Symbol fonts draw the rule above the notes with these letters.
_SEPARATOR = re.compile(r"[-_–—=─¾\uf0be\s]{4,}")
_SURE_MARK = re.compile(
    r"(?:(\d{1,2})[)/](?!\d{1,2}\b)|[(\[](\d{1,2}|[a-z])[)\]](?= )|(\*+|[†‡]+)\)?)\s*(?=\S)"
)
_LIKELY_MARK = re.compile(r"(\d{1,2})(?:\.? |(?=[A-ZА-ЯЁ]))\s*(?=\S)|([a-z])[)/.]? (?=[A-Z=])")
_INNER_MARK = re.compile(r"(?:(?<=[.;])\s+|\s{2,}|\n)(?=(\d{1,2})[)/]\s*\D|\*+\)? ?\w)")
_SUPERSCRIPT = re.compile(r"^([⁰¹²³⁴⁵⁶⁷⁸⁹]+)⁾?")


def is_separator(text: str) -> bool:
    return bool(_SEPARATOR.fullmatch(text.strip()))


def surely_note(cell: Cell, words: LayoutWords) -> bool:
    text = _plain(cell).strip()
    if is_separator(text.partition("\n")[0]) or _SURE_MARK.match(text) or words.notes.match(tidy(text)):
        return True
    sign, _, meaning = tidy(text).partition(" ")  # a key: `(D) Withheld.`, `- Represents zero.`
    return meaning[:1].isupper() and meaning.endswith(".") and not sign.isalnum() and bool(words.sign(sign))


def likely_note(cell: Cell) -> bool:
    """`1 Text` and `1. Text` begin notes, and titles too."""
    return not cell.style.bold and cell.style.align != "center" and bool(_LIKELY_MARK.match(tidy(cell.text)))


def read_notes(cells: Iterable[Cell], words: LayoutWords) -> list[Note]:
    """A line with no mark of its own goes on with an unfinished note, or is a note on the whole table."""
    notes: list[Note] = []
    for line in (tidy(part) for cell in cells for part in _parts(_plain(cell))):
        line = line[rule.end() :] if (rule := _SEPARATOR.match(line)) else line
        if not line or words.furniture.match(line):
            continue
        if match := _SURE_MARK.match(line) or _LIKELY_MARK.match(line):
            notes.append(Note(next(filter(None, match.groups())), line[match.end() :]))
        elif notes and not words.notes.match(line) and _goes_on(notes[-1].text, line):
            notes[-1] = Note(notes[-1].mark, f"{notes[-1].text} {line}")
        else:
            notes.append(Note("", line))
    return notes


def _goes_on(text: str, line: str) -> bool:
    return not text.endswith(".") or not line[0].isupper()


def _plain(cell: Cell) -> str:
    """The text with a raised opening mark spelt as `1)`."""
    text = _SUPERSCRIPT.sub(lambda run: "".join(str("⁰¹²³⁴⁵⁶⁷⁸⁹".index(c)) for c in run[1]) + ") ", cell.text)
    if cell.raised and not text[: cell.raised[0][0]].strip():
        start, end = cell.raised[0]
        mark = text[start:end].strip(" \xa0()/.")
        if len(mark) in (1, 2) and mark.isalnum() and text[end:].strip():
            return f"({mark}) {text[end:].lstrip(')/. ')}"
    return text


def _parts(text: str) -> list[str]:
    """Several notes may share a cell: on lines of their own, or run together."""
    lines = re.split(r"\n(?=\s*(?:\d{1,2}|[a-z]\.|\(\w\w?\)) +[A-ZА-ЯЁ]|\s*[A-ZА-ЯЁ]\w+:)", text)
    return [part for line in lines for part in _INNER_MARK.split(line)[::2]]


class PlacedNote(NamedTuple):
    piece: int
    row: int
    note: Note


class NoteIndex:
    """Finds the note that a mark means, in a table whose pages each number their notes from 1."""

    def __init__(self, notes: Iterable[PlacedNote]) -> None:
        self._by_mark: dict[str, list[PlacedNote]] = {}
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
        """The marks of the notes that are meant.

        Each mark means the next note that has it, or else the last.
        """
        resolved = []
        for mark in marks:
            same = self._by_mark.get(mark)
            found = same and next((filed for filed in same if filed[:2] >= (piece, row)), same[-1])
            resolved.append(self._unique[found.note].mark if found else mark)
        return tuple(resolved)
