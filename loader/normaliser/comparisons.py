"""Columns such as «в % к 2018», which take from the column before them what they leave unsaid."""

from collections import Counter
from collections.abc import Iterable, Sequence

from loader.normaliser.labels import Reading
from loader.records.table import Header, Table
from loader.rules.periods import PeriodReader


def name_comparisons(families: Iterable[Sequence[Header]], readings: list[Reading]) -> None:
    """A bare ratio that recurs among its siblings is each time about the one before it."""
    for family in families:
        bare = Counter(readings[h.id].printed for h in family if _is_bare_ratio(readings[h.id]))
        if max(bare.values(), default=0) < 2:
            continue
        subject = None
        for header in family:
            reading = readings[header.id]
            if not _is_bare_ratio(reading):
                subject = reading
            elif subject and not subject.territory and bare[reading.printed] > 1:
                step = subject.step or (subject.printed if subject.units and not subject.time.year else "")
                readings[header.id] = reading._replace(name=step, step=step)


def _is_bare_ratio(reading: Reading) -> bool:
    return not reading.name and bool(reading.units and reading.units.usual and reading.units.usual.ratio)


def date_comparisons(table: Table, readings: list[Reading], periods: PeriodReader) -> None:
    """In a table dated by its columns alone, an undated comparison is of the last dated column."""
    dated: set[int | None] = set()
    last = None
    for header in (header for header in table.headers if header.axis == "column"):
        reading = readings[header.id]
        if reading.time.year or header.parent in dated:
            dated.add(header.id)
            last = reading.time if reading.time.year else last
        elif last and not reading.time.month and periods.has_base(reading.printed):
            readings[header.id] = reading._replace(time=last)
