"""Columns such as «в % к 2018», which take from the column before them what they leave unsaid."""

from collections import Counter
from collections.abc import Iterable, Sequence

from loader.normaliser.labels import LabelReader, Reading
from loader.records.table import Header, Table
from loader.rules.periods.dates import NO_TIME, TimeHint


def name_comparisons(families: Iterable[Sequence[Header]], readings: list[Reading]) -> None:
    """A bare ratio that recurs among its siblings is each time about the one before it."""
    for family in families:
        bare = Counter(readings[h.id].printed for h in family if _is_bare_ratio(readings[h.id]))
        if max(bare.values(), default=0) < 2:
            continue
        # A head that is only printed again on the next page has one subject, whose unit names nothing.
        several = len({readings[h.id].printed for h in family} - bare.keys()) > 1
        subject = None
        for header in family:
            reading = readings[header.id]
            if not _is_bare_ratio(reading):
                subject = reading
            elif subject and not subject.territory and bare[reading.printed] > 1:
                by_unit = several and subject.units and subject.time == NO_TIME
                step = subject.step or (subject.printed if by_unit else "")
                readings[header.id] = reading._replace(name=step, step=step)


def _is_bare_ratio(reading: Reading) -> bool:
    return not reading.name and bool(reading.units and reading.units.usual and reading.units.usual.ratio)


def date_recurring(family: Sequence[Header], readings: list[Reading]) -> None:
    """`May | % | January-May | %`: a ratio that follows one time after another is each time of that one."""
    follows: dict[int, TimeHint] = {}
    time = NO_TIME
    for header in family:
        if _is_bare_ratio(readings[header.id]) and readings[header.id].time == NO_TIME:
            follows[header.id] = time
        else:
            time = readings[header.id].time
    pairs = {(readings[node].printed, time) for node, time in follows.items() if time != NO_TIME}
    if len(pairs) > len(dict(pairs)):
        for node, time in follows.items():
            readings[node] = readings[node]._replace(time=time)


def date_months(table: Table, readings: list[Reading]) -> None:
    """Bare months in the columns before «Август 2017 г.» are those that lead up to it."""
    columns = [header for header in table.headers if header.axis == "column"]
    first = next((at for at, header in enumerate(columns) if readings[header.id].time.year), 0)
    end = readings[columns[first].id].time if first else NO_TIME
    for header in columns[:first] if end.month else ():
        if (time := readings[header.id].time).month:
            year = end.year - ((time.last_month or time.month) > (end.last_month or end.month))
            readings[header.id] = readings[header.id]._replace(time=time._replace(year=year))


def date_comparisons(table: Table, readings: list[Reading], labels: LabelReader) -> None:
    """In a table dated by its columns alone, an undated comparison takes the time of the columns before it.

    One with a base is of the last of them. A change without one, such as «Темп роста», is of the later of
    the last two.
    """
    dated: set[int | None] = set()
    before: list[TimeHint] = []
    for header in (header for header in table.headers if header.axis == "column"):
        reading = readings[header.id]
        if reading.time.year or header.parent in dated:
            dated.add(header.id)
            before += [reading.time] if reading.time.year else []
        elif before and not reading.time.month and labels.rules.periods.has_base(reading.printed):
            readings[header.id] = reading._replace(time=before[-1])
        elif len(before) > 1 and reading.time == NO_TIME and _is_change(header, table, readings, labels):
            later = max(before[-2:], key=lambda time: (time.last_year or time.year, time.month))
            readings[header.id] = reading._replace(time=later)


def _is_change(header: Header, table: Table, readings: Sequence[Reading], labels: LabelReader) -> bool:
    """Not if the labels under it have times of their own."""
    below = (readings[other.id].time for other in table.headers if other.parent == header.id)
    return labels.rules.headers.names_change(header.text) and all(time == NO_TIME for time in below)
