"""Reads a table's headers, and corrects the readings that only a label's neighbours show to be wrong."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from loader.normaliser.frame import Frame
from loader.normaliser.labels import LabelReader, Reading
from loader.records.table import Header, Table
from loader.rules.periods_dates import NO_TIME, TimeHint

Families = Mapping[tuple[str, int | None], Sequence[Header]]  # sibling labels, by axis and parent

_CLASS = re.compile(r"\D{0,8}\d[\d\s.,–—-]*(?:\D{0,10}|\D{1,4}\d[\d\s.,]*)")


def families_of(table: Table) -> Families:
    families: dict[tuple[str, int | None], list[Header]] = defaultdict(list)
    for header in table.headers:
        if header.role == "label":
            families[header.axis, header.parent].append(header)
    return dict(families)


def read_headers(table: Table, families: Families, frame: Frame, labels: LabelReader) -> list[Reading]:
    """By header id."""
    readings = [_read(header, table, labels) for header in table.headers]
    for (_, parent), family in families.items():
        _mark_misspelt_times(family, readings)
        if parent is not None and readings[parent].units and _are_classes(family, readings):
            above = table.headers[parent].parent
            measured = frame.units or (above is not None and readings[above].units)
            if measured or labels.rules.headers.heads_classes(readings[parent].printed):
                # «в возрасте, лет» over "15-19" and "20-24" measures the classes, not the values.
                name = labels.rules.headers.step(readings[parent].printed)
                readings[parent] = readings[parent]._replace(name=name, step=name, units=None)
    if any(time.split for time in frame.times) or any(reading.time.split for reading in readings):
        return [_month_as_name(reading) for reading in readings]
    return readings


def _read(header: Header, table: Table, labels: LabelReader) -> Reading:
    if header.role == "code":
        return Reading(header.text)
    if header.role == "unit":
        return labels.read(header.text, "unit")
    reading = labels.read(header.text)
    if header.parent is None or reading.territory:
        return reading
    periods, above = labels.rules.periods, table.headers[header.parent].text
    joined = f"{above.rstrip(' :')} {header.text}"
    if (
        len(header.text) <= 3 and not periods.mentions(above) and periods.is_period(joined)
    ):  # «Кварталы», "II"
        return Reading(header.text, time=periods.peel(joined).time)
    if not reading.time.last_year and periods.awaits_base(above):  # «в % к», «октябрю 2016»
        return labels.read(joined)
    return reading


def _are_classes(family: Sequence[Header], readings: Sequence[Reading]) -> bool:
    return len(family) > 1 and all(_CLASS.fullmatch(readings[header.id].step) for header in family)


def _mark_misspelt_times(family: Sequence[Header], readings: list[Reading]) -> None:
    """A lone word that fills the gap between two months is a month, so it must not get the whole year."""
    for before, header, after in zip(family, family[1:], family[2:], strict=False):
        first, last = readings[before.id].time, readings[after.id].time
        if first.month and (last.last_month or last.month) - (first.last_month or first.month) == 2:
            reading = readings[header.id]
            if reading.step and " " not in reading.step and not reading.time.month:
                readings[header.id] = reading._replace(time=TimeHint(unreadable=True))


def _month_as_name(reading: Reading) -> Reading:
    """Under 2024/25, "Jun" may fall in either year, or be the month of a forecast."""
    if reading.time.month and not reading.time.day and not reading.time.year:
        return reading._replace(name=reading.printed, step=reading.printed, time=NO_TIME)
    return reading
