"""What the texts around a table state: notes, keys and values, prose, a cover, a sheet's name."""

import re
from collections.abc import Iterator, Set

from loader.normaliser.dating import weighed
from loader.normaliser.labels import LabelReader, Units
from loader.normaliser.scope import Statement
from loader.records.table import Aside, Table
from loader.rules.periods.dates import NO_TIME
from loader.text import fold, tidy

_CLAUSE_END = re.compile(r"(?<=\w{4}|\w{3}[)%])\.(?: (?![a-zа-я])|$)|;|(?<=[£$€])\.")
_OPENING_END = re.compile(r", (?=\D)")
_PIECE_END = re.compile(r"[;,] (?=\D)")
_LONGEST_LINE = 200  # of a cover; a longer one begins the text
_LONGEST_CLAUSE = 12  # words, of one that has nothing but a unit and a date
_BULLETS = "*•-– "
_SHORTEST_WORD = 4  # of those that say what a clause is about


def stems(text: str) -> list[str]:
    """The words by which a clause and a label are matched."""
    return [word.rstrip("s") for word in fold(text).split() if len(word) >= _SHORTEST_WORD]


class RemarkReader:
    """Reads each distinct text of a document once."""

    def __init__(self, labels: LabelReader) -> None:
        self._labels, self._rules = labels, labels.rules
        self._read: dict[Statement, tuple[Statement, ...]] = {}

    def around(self, table: Table) -> Iterator[Statement]:
        """All but the notes that are marked on a header or a cell."""
        marks = {"", *(mark for label in (*table.titles, *table.subtitles) for mark in label.marks)}
        for note in table.notes:
            if note.mark in marks:
                yield from self.note(note.text, table)
        for aside in table.asides:
            yield from self._aside(aside)
        yield from self._heading(Statement("sheet name", "sheet", table.place, table.place))
        for line in table.book.splitlines():
            opening = _OPENING_END.split(line)[0]  # "As at 1 May 2020, there were ..."
            text = opening if self._rules.periods.is_period(opening) else line
            yield from self._heading(Statement("heading", "workbook", text, guess=True))
            if len(line) > _LONGEST_LINE:
                break

    def note(self, text: str, table: Table) -> tuple[Statement, ...]:
        return self.sentences(Statement("note", "table", text, *table.sources.get(text, (table.place, ""))))

    def sentences(self, whole: Statement) -> tuple[Statement, ...]:
        """Only a clause that says nothing else counts: "Figures are in thousands", «Данные на 1 июля»."""
        key = Statement(whole.source, text=whole.text)
        if key not in self._read:
            clauses = (
                clause for part in _CLAUSE_END.split(tidy(whole.text)) for clause in self._clauses(part)
            )
            self._read[key] = tuple(filter(None, (self._clause(key._replace(text=c)) for c in clauses)))
        return tuple(
            said._replace(reach=whole.reach, place=whole.place, cell=whole.cell) for said in self._read[key]
        )

    def by_subject(self, table: Table) -> dict[str, list[Statement]]:
        """By line, the units of "Value in Rs. crore, quantity in tonnes", which fit different headers."""
        lines = {line.text: _PIECE_END.split(line.text.strip("()[] ")) for line in table.subtitles}
        if sum(map(len, lines.values())) < 2:
            return {}
        words = {word for text in {header.text for header in table.headers} for word in stems(text)}
        found = {}
        for line, pieces in lines.items():
            whole = Statement("subtitle", "table", line, *table.sources.get(line, (table.place, "")))
            said = [self._of_subject(whole, piece, words) for piece in pieces]
            if all(said):
                found[line] = [statement for each in said for statement in each]
        stated = [said for each in found.values() for said in each]
        differ = len({said.units for said in stated}) > 1
        return found if differ and any(said.about for said in stated) else {}

    def _of_subject(self, whole: Statement, piece: str, words: Set[str]) -> list[Statement]:
        """ "Numbers in thousands" is also said of whatever no other piece names."""
        reading = self._labels.read(piece, "subtitle")
        if not (reading.units and reading.units.usual) or reading.time != NO_TIME:
            return []
        said = whole._replace(units=Units(reading.units.usual))
        # The lead of a unit takes the subject of "Value in dollars" with it.
        about = tuple(word for word in stems(reading.name) or stems(piece)[:1] if word in words)
        general = [said] if not reading.name and (not about or self._rules.headers.predicate(piece)) else []
        return [said._replace(about=about), *general] if about else general

    def _clauses(self, sentence: str) -> list[str]:
        """A sentence is cut at its commas if each piece has a verb of its own."""
        pieces = sentence.split(", ")
        return pieces if all(map(self._rules.headers.predicate, pieces)) else [sentence.strip()]

    def _clause(self, said: Statement) -> Statement | None:
        headers = self._rules.headers
        predicate = headers.predicate(said.text)
        subject, rest = predicate or ("", said.text)
        if not headers.may_state(rest) or (not predicate and rest.count(" ") >= _LONGEST_CLAUSE):
            return None
        reading = self._labels.read(rest, "subtitle")
        unit = self._rules.units.leading(rest) if predicate else None
        units = Units(unit) if unit else None if reading.name else reading.units
        time = NO_TIME if subject or reading.name else reading.time
        said = said._replace(time=time, units=units, about=tuple(stems(subject)))
        said = weighed(said, True, self._rules.periods, of_figures=bool(predicate))
        return said if said.units or said.time != NO_TIME else None

    def _aside(self, aside: Aside) -> tuple[Statement, ...]:
        said = Statement("prose", aside.reach, aside.text, aside.place, aside.cell)
        if aside.kind == "prose":
            return self.sentences(said)
        if aside.kind == "heading":
            return self._heading(said._replace(source="heading", guess=aside.reach == "workbook"))
        said = said._replace(source="key")
        kind = self._rules.headers.key_kind(aside.key)
        text = aside.text.lstrip(_BULLETS)
        if kind in ("unit", "scale") and self._rules.units.is_unit(text):
            return (said._replace(units=self._labels.read(text, kind).units),)
        if kind == "period":
            reading = self._labels.read(text)
            return (weighed(said._replace(time=reading.time), not reading.name, self._rules.periods, True),)
        return (said._replace(units=self._labels.read(text, "title").units),) if kind == "subject" else ()

    def _heading(self, said: Statement) -> tuple[Statement, ...]:
        """A name with other words in it, such as "Census 2019", is only a guess at the period."""
        if not self._rules.headers.may_state(said.text):
            return ()
        reading = self._labels.read(said.text.replace("_", " "), "subtitle")
        alone = not reading.name
        said = said._replace(time=reading.time, units=reading.units if alone else None)
        return (weighed(said._replace(guess=said.guess or not alone), alone, self._rules.periods),)
