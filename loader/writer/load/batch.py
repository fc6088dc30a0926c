"""One report's relations packed by column: cheap to send between processes and to insert."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import count
from operator import itemgetter
from typing import Generic, NamedTuple, TypeVar

from loader.records.finding import Finding, gathered
from loader.records.relation import Leaf, Period, Relation, Territory
from loader.records.table import Note

T = TypeVar("T", bound=Hashable)

_SEPARATOR = "\0"  # no storable text holds it


class Coded(NamedTuple, Generic[T]):
    """A column with few distinct items."""

    distinct: tuple[T, ...]
    indexes: Sequence[int]


@dataclass(frozen=True, slots=True)
class PackedTable:
    """The columns hold one item for each fact, in the order of the leaves."""

    place: str
    title: str
    leaves: tuple[Leaf, ...]
    notes: tuple[Note, ...]
    leaf_indexes: Sequence[int]
    territories: Coded[str | None]
    periods: Coded[Period | None]
    note_sets: Coded[tuple[int, ...]]  # indices into `notes`, those of the whole table included
    values: Sequence[float | None]
    statuses: Sequence[str]
    places: Sequence[str]
    raws: str  # see `unjoined`
    cells: str
    confidences: Sequence[float | None] = ()  # empty if nothing was recognised
    doubts: Coded[str | None] | None = None  # None if every value is sure

    @property
    def doubted(self) -> int:
        if self.doubts is None:
            return 0
        distinct, indexes = self.doubts
        return len(indexes) - (indexes.count(distinct.index(None)) if None in distinct else 0)


class Origin(NamedTuple):
    """What a load was made from."""

    report: str
    file: str
    source_sha256: str
    fingerprint: str
    territory: str | None = None  # the report's own, as a code
    options: str = "{}"  # JSON: whatever else a re-run needs


class Edition(NamedTuple):
    """A report's place among editions: the later wins."""

    day: date | None = None
    path_year: int | None = None


@dataclass(frozen=True, slots=True)
class Batch:
    origin: Origin
    edition: Edition
    tables: tuple[PackedTable, ...]
    findings: tuple[Finding, ...]
    ignored: Counter[str]
    unread: int
    territories: tuple[Territory, ...] = ()  # the provisional ones

    @property
    def stored(self) -> int:
        return sum(len(table.values) for table in self.tables)

    @property
    def doubted(self) -> int:
        return sum(table.doubted for table in self.tables)

    @property
    def body_cells(self) -> int:
        return self.stored + self.ignored.total() + self.unread


def pack(
    origin: Origin, edition: Edition, relations: Sequence[Relation], findings: Sequence[Finding] = ()
) -> Batch:
    return Batch(
        origin,
        edition,
        tuple(map(_pack_table, relations)),
        (*findings, *(finding for relation in relations for finding in gathered(relation.findings))),
        sum((Counter(relation.ignored) for relation in relations), Counter()),
        sum(relation.unread for relation in relations),
        tuple({each.code: each for relation in relations for each in relation.territories}.values()),
    )


def _pack_table(relation: Relation) -> PackedTable:
    facts = sorted(relation.facts, key=itemgetter(0))
    columns = zip(*facts, strict=True) if facts else [()] * 10
    leaves, territories, periods, values, statuses, raws, places, cells, notes, doubts = columns
    own_notes = _code(notes)
    note_sets = tuple(tuple(sorted({*own, *relation.table_notes})) for own in own_notes.distinct)
    return PackedTable(
        relation.place,
        relation.title,
        relation.leaves,
        relation.notes,
        array("I", leaves),
        _code(territories),
        _code(periods),
        Coded(note_sets, own_notes.indexes),
        values,
        statuses,
        storable_column(places),
        _joined(raws),
        _joined(cells),
        tuple(map(relation.confidences.get, zip(places, cells, strict=True))) if relation.confidences else (),
        _code_doubts(doubts) if any(doubts) else None,
    )


def _code_doubts(doubts: Sequence[str | None]) -> Coded[str | None]:
    distinct, indexes = _code([doubt or None for doubt in doubts])
    return Coded(tuple(doubt and storable(doubt) for doubt in distinct), indexes)


def _code(column: Sequence[T]) -> Coded[T]:
    index: dict[T, int] = defaultdict(count().__next__)
    indexes = array("I", list(map(index.__getitem__, column)))
    return Coded(tuple(index), indexes)


def storable(text: str) -> str:
    """The text without NUL, which PostgreSQL refuses, and lone surrogates, which both engines do."""
    return text.replace("\0", "").encode(errors="replace").decode()


def is_storable(text: str) -> bool:
    try:
        return b"\0" not in text.encode()
    except UnicodeEncodeError:
        return False


def storable_column(texts: Sequence[str]) -> Sequence[str]:
    return texts if is_storable("".join(set(texts))) else tuple(map(storable, texts))


def _joined(texts: Sequence[str]) -> str:
    whole = _SEPARATOR.join(texts)
    if whole.count(_SEPARATOR) >= len(texts):
        whole = _SEPARATOR.join(map(storable, texts))
    return whole.encode(errors="replace").decode()


def unjoined(column: str) -> list[str]:
    """A column of distinct texts travels as one text, which pickles many times faster."""
    return column.split(_SEPARATOR)
