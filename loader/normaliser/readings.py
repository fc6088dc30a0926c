"""Reads a table's headers, and corrects the readings that only a label's neighbours show to be wrong."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from loader.normaliser.comparisons import date_comparisons, name_comparisons
from loader.normaliser.frame import Frame
from loader.normaliser.labels import LabelReader, Reading
from loader.normaliser.times import date_split_years, mend_misspelt, name_months
from loader.records.table import Header, Table

Families = Mapping[tuple[str, int | None], Sequence[Header]]  # sibling labels, by axis and parent

_CLASS = re.compile(r"\D{0,8}\d[\d\s.,–—-]*(?:\D{0,10}|\D{1,4}\d[\d\s.,]*)")


def families_of(table: Table) -> Families:
    families: dict[tuple[str, int | None], list[Header]] = defaultdict(list)
    for header in table.headers:
        if header.role == "label":
            families[header.axis, header.parent].append(header)
    return dict(families)


def read_headers(
    table: Table, families: Families, frame: Frame, labels: LabelReader
) -> tuple[Frame, list[Reading]]:
    """The frame with the start of its split years, and the readings by header id."""
    periods = labels.rules.periods
    readings = [_read(header, table, labels) for header in table.headers]
    mend_misspelt(families.values(), readings, periods)
    for (axis, parent), family in families.items():
        if axis == "column" and parent is not None and not frame.units:
            _share_unit_of_total(parent, family, readings, labels)
        if parent is not None and readings[parent].units and _are_classes(family, readings):
            above = table.headers[parent].parent
            measured = frame.units or (above is not None and readings[above].units)
            if measured or labels.rules.headers.heads_classes(readings[parent].printed):
                # «в возрасте, лет» over "15-19" and "20-24" measures the classes, not the values.
                name = labels.rules.headers.step(readings[parent].printed)
                readings[parent] = readings[parent]._replace(name=name, step=name, units=None)
    name_comparisons((family for (axis, _), family in families.items() if axis == "column"), readings)
    times = (*frame.times, *(readings[h.id].time for h in table.headers if h.axis != "column"))
    if not any(time.year for time in times):
        date_comparisons(table, readings, periods)
    split = any(time.split for time in frame.times) or any(reading.time.split for reading in readings)
    if split:
        frame = frame._replace(times=(*frame.times, date_split_years(table, readings, periods)))
    name_months(table, readings, split, periods)
    return frame, readings


def _read(header: Header, table: Table, labels: LabelReader) -> Reading:
    if header.role == "code":
        return Reading(header.text)
    if header.role == "unit":
        return labels.read(header.text, "unit")
    reading = labels.read(header.text)
    periods = labels.rules.periods
    if header.axis == "row" and len(header.text) <= 3 and not reading.time.month:
        joined = f"{table.stub_head.rpartition(' ')[2]} {header.text}"  # "Year and quarter", "II"
        if periods.is_period(joined) and not periods.mentions(table.stub_head):
            return Reading(header.text, time=periods.peel(joined).time)
    if header.parent is None or reading.territory:
        return reading
    above = table.headers[header.parent].text
    joined = f"{above.rstrip(' :')} {header.text}"
    if (
        len(header.text) <= 3 and not periods.mentions(above) and periods.is_period(joined)
    ):  # «Кварталы», "II"
        return Reading(header.text, time=periods.peel(joined).time)
    if not reading.time.last_year and periods.awaits_base(above):  # «в % к», «октябрю 2016»
        return labels.read(joined)
    return reading


def _are_classes(family: Sequence[Header], readings: Sequence[Reading]) -> bool:
    """The open classes at both ends may be wordy: «60 лет и старше»."""
    steps = [readings[header.id].step for header in family]
    classes = sum(_CLASS.fullmatch(step) is not None for step in steps)
    return classes > 1 and classes >= len(steps) - 2 and 2 * classes > len(steps)


def _share_unit_of_total(
    parent: int, family: Sequence[Header], readings: list[Reading], labels: LabelReader
) -> None:
    """Where only the first column under a header has a unit and is the total, its parts are in that unit."""
    total, *parts = (readings[header.id] for header in family)
    amount = total.units and total.units.usual and not total.units.usual.ratio
    alone = not readings[parent].units and not any(part.units for part in parts)
    if amount and alone and (not total.step or labels.rules.headers.is_sum(total.printed)):
        readings[parent] = readings[parent]._replace(units=total.units)
