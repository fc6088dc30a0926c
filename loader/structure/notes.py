"""The notes under a table."""

import re
from collections.abc import Iterable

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
