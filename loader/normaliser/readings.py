"""Reads a table's headers, and corrects the readings that only a label's neighbours show to be wrong."""

import re
from collections import Counter
from collections.abc import Container, Sequence
from functools import reduce
from typing import get_args

from loader.normaliser.coded import without_codes
from loader.normaliser.dating import are_seldom_dated, undate_columns, undate_sentences, undate_vintages
from loader.normaliser.families import families_of
from loader.normaliser.labels import LabelReader, Reading, Units
from loader.normaliser.paired import measure_errors, measure_worth
from loader.normaliser.periods.calendars import settle_calendar
from loader.normaliser.periods.comparisons import (
    date_comparisons,
    date_months,
    date_recurring,
    name_comparisons,
)
from loader.normaliser.periods.times import (
    count_months,
    date_relative,
    mend_misspelt,
    mend_years,
    name_forecasts,
    name_running_totals,
    time_doubts,
    unmark_months,
    unmark_years,
)
from loader.normaliser.products import name_products
from loader.normaliser.remarks import RemarkReader
from loader.normaliser.scope import Statement
from loader.normaliser.surroundings import Surroundings
from loader.records.reasons import Doubt
from loader.records.table import Axis, Header, Table
from loader.rules.headers import HeaderRules
from loader.rules.periods.dates import NO_TIME, TimeHint

_ORDINAL = len("III")
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_MANY_ROWS = 4
_SHORT_HEAD = 3  # words
_COMPACT_DATE = re.compile(r"(\d{4})(\d\d)(\d\d)?")
_CLASS = re.compile(r"\D{0,8}\d[\d\s.,–—-]*(?:\D{0,10}|\D{1,4}\d[\d\s.,]*)")


def read_headers(
    table: Table, surroundings: Surroundings, labels: LabelReader, remarks: RemarkReader
) -> tuple[Surroundings, list[Reading], list[Doubt]]:
    """The surroundings with their calendar settled, the readings by header id, and what is unsure in them."""
    rules, families = labels.rules, families_of(table)
    constant = _constant_dimensions(table)
    uncoded = without_codes(table, labels)
    readings = [_read(uncoded.get(header.id, header), table, labels, constant) for header in table.headers]
    _name_homonyms(table, readings, labels)
    mend_misspelt(families.values(), readings, rules.periods)
    above = [
        *surroundings.times,
        *(readings[header.id].time for header in table.headers if header.axis == "column"),
    ]
    parents = {parent for _, parent in families}
    seldom_dated = are_seldom_dated(table, readings)
    doubts: list[Doubt] = []
    for (axis, parent), family in families.items():
        unmark_years(family, readings)
        mend_years(family, readings)
        count_months(family, readings, rules.periods)
        unmark_months(family, readings, table)
        if axis == "column":
            _read_columns(parent, family, readings, surroundings, labels)
            measure_errors(family, readings, rules.units)
        else:
            doubts += undate_sentences(family, readings, above, seldom_dated)
            _name_fillers(family, parents, readings, rules.headers)
        _name_reporting(family, readings, labels)
        if parent is not None:
            _name_classes(table.headers[parent], family, readings, surroundings, labels)
    _name_sections_of_classes(table, readings, labels)
    undate_vintages(table, readings, surroundings.times, rules.periods)
    undate_columns(table, readings)
    _unname_values(table, readings, labels)
    _apply_notes(table, readings, remarks)
    columns = [family for (axis, _), family in families.items() if axis == "column"]
    for family in columns:
        date_recurring(family, readings)
    name_comparisons(columns, readings)
    times = (
        *surroundings.times,
        *(readings[header.id].time for header in table.headers if header.axis != "column"),
    )
    if not any(time.year for time in times):
        date_months(table, readings)
        date_comparisons(table, readings, labels)
    name_forecasts(table, readings, rules.periods)
    name_running_totals(readings, labels)
    surroundings, unsettled = settle_calendar(table, families, surroundings, readings, rules)
    doubts += (*unsettled, *name_products(table, surroundings, readings, rules.units))
    surroundings, unmeasured = measure_worth(table, families.values(), surroundings, readings, rules.units)
    doubts += unmeasured
    surroundings = _with_unit_of_first_row(table, surroundings, readings)
    return surroundings, readings, [*doubts, *time_doubts(table, families.values(), readings, rules.headers)]


def _read_columns(
    parent: int | None,
    family: Sequence[Header],
    readings: list[Reading],
    surroundings: Surroundings,
    labels: LabelReader,
) -> None:
    measured = [header.id for header in family if readings[header.id].units]
    if parent is not None and measured == [family[0].id]:
        _join_unit(parent, measured[0], readings)
    if parent is not None and not surroundings.units:
        _share_unit_of_total(parent, family, readings, labels)
    if parent is None or not _compares(readings[parent], labels):
        of_change = any(map(labels.rules.headers.speaks_of_change, surroundings.steps))
        is_dated = any(time.year and not time.last_year for time in surroundings.times) and not of_change
        date_relative(family, readings, labels.rules.periods, is_dated)


def _join_unit(upper: int, lower: int, readings: list[Reading]) -> None:
    """«Население, млн» with «человек» under it is one unit, typed on two lines."""
    first, second = (units.usual if (units := readings[node].units) else None for node in (upper, lower))
    if not first or not second or first.base or second.multiplier or second.ratio or readings[lower].step:
        return
    for node in (upper, lower):
        readings[node] = readings[node]._replace(units=Units(second._replace(multiplier=first.multiplier)))


def _constant_dimensions(table: Table) -> set[str]:
    """The columns of a long table that hold one text in every row."""
    texts = Counter(
        dimension for dimension, _ in {(h.dimension, h.text) for h in table.headers if h.dimension}
    )
    return {dimension for dimension, count in texts.items() if count == 1}


def _read(header: Header, table: Table, labels: LabelReader, constant: Container[str]) -> Reading:
    periods = labels.rules.periods
    kind = labels.rules.headers.key_kind(header.dimension) if header.dimension else None
    if kind == "scale":
        return labels.read(header.text, kind)
    if header.role == "code" and header.dimension and (time := _time_with_context(header, table, "", labels)):
        return Reading(header.text, time=time)  # 1 to 12 under "Month"
    if header.role == "code" or (kind == "aside" and header.dimension in constant):
        return Reading(header.text)
    if "unit" in (header.role, kind):
        return labels.read(header.text, "unit")
    reading = labels.read(header.text)
    above = "" if header.parent is None else table.headers[header.parent].text
    if not reading.time.month and (time := _time_with_context(header, table, above, labels)):
        return Reading(header.text, time=time)
    if header.text.isdecimal() and reading.step and (head := labels.read(header.dimension).step):
        named = f"{head} {header.text}"  # "Decile 5"
        return reading._replace(name=named, step=named) if len(head.split()) <= _SHORT_HEAD else reading
    if above and not (reading.territory or reading.time.last_year) and periods.awaits_base(above):
        return labels.read(f"{above.rstrip(' :')} {header.text}")  # «в % к», «октябрю 2016»
    if not (reading.time.kind or reading.time.last_year) and periods.says_fiscal(
        f"{header.dimension} {header.text}"
    ):
        return reading._replace(time=reading.time._replace(kind="fiscal"))
    return reading


def _time_with_context(header: Header, table: Table, above: str, labels: LabelReader) -> TimeHint | None:
    """Of "II" under «Кварталы» or under the stub head "Year and quarter", and of «6 мес.» under a year."""
    head = header.dimension or (table.stub_head if header.axis == "row" else "")
    periods, joined = labels.rules.periods, []
    if len(header.text) <= _ORDINAL or header.text in _ROMAN:
        leads = (*re.split(r"[ _]", head)[::-1], *(labels.read(above).printed.split()[-1:] if above else ()))
        number = _ROMAN.index(header.text) + 1 if header.text in _ROMAN else header.text
        joined = [f"{lead} {number}" for lead in leads if lead and not periods.mentions(lead)]
    elif compact := header.dimension and _COMPACT_DATE.fullmatch(header.text):
        joined = (
            ["-".join(filter(None, compact.groups()))]
            if labels.rules.headers.key_kind(head) == "period"
            else []
        )
    elif header.text[0].isdigit() and above[:4].isdigit() and not periods.mentions(header.text):
        joined = [f"{header.text} {above}"]
    return next(
        (peeled.time for peeled in map(periods.peel, joined) if peeled.time != NO_TIME and not peeled.rest),
        None,
    )


def _name_fillers(
    family: Sequence[Header], parents: Container[int | None], readings: list[Reading], words: HeaderRules
) -> None:
    """Among "Church" and "Private", a row "State" with figures of its own is a name like theirs."""
    unnamed = [header.id for header in family if not readings[header.id].step]
    fillers = [node for node in unnamed if node not in parents and words.is_filler(readings[node].printed)]
    if (
        len(fillers) == 1
        and len(family) > 1
        and all(words.is_total(readings[n].printed) for n in {*unnamed} - {*fillers})
    ):
        reading = readings[fillers[0]]
        readings[fillers[0]] = reading._replace(name=reading.printed, step=reading.printed)


def _name_reporting(family: Sequence[Header], readings: list[Reading], labels: LabelReader) -> None:
    """«Созданные в отчетном периоде» keeps its last words beside a header that lacks them."""
    words, named = labels.rules.headers, [header.id for header in family if readings[header.id].step]
    said = [node for node in named if words.says_reporting(readings[node].printed)]
    if not said or len(said) == len(named) or any(readings[header.id].time != NO_TIME for header in family):
        return
    for node in said:
        reading = readings[node]
        name, step = (words.with_reporting(text, reading.printed) for text in (reading.name, reading.step))
        readings[node] = reading._replace(name=name, step=step)


def _name_homonyms(table: Table, readings: list[Reading], labels: LabelReader) -> None:
    for axis in get_args(Axis):
        headers = [header for header in table.headers if header.axis == axis]
        bare = [h for h in headers if readings[h.id].units and not readings[h.id].step and h.role != "unit"]
        names = labels.rules.units.homonyms({readings[h.id].printed for h in headers}) if bare else ()
        for header in bare:
            if (printed := readings[header.id].printed) in names:
                readings[header.id] = Reading(printed, printed, printed)


def _with_unit_of_first_row(
    table: Table, surroundings: Surroundings, readings: Sequence[Reading]
) -> Surroundings:
    """Where the first row has the only unit of amount and few rows repeat it, the rest may be its parts."""
    rows = [header for header in table.headers if header.axis == "row" and header.role == "label"]
    stated = [units for each in readings if (units := each.units) and units.usual and not units.usual.ratio]
    if surroundings.units or len(set(stated)) != 1 or len(rows) < _MANY_ROWS * len(stated):
        return surroundings
    first, units = rows[0], readings[rows[0].id].units
    if readings[first.id].territory or not (units and units.usual and units.usual.multiplier):
        return surroundings
    where = first.place or table.place, next(iter(first.cells), "")
    return surroundings.widened(Statement("header", "table", first.text, *where, units=units, guess=True))


def _unname_values(table: Table, readings: list[Reading], labels: LabelReader) -> None:
    """Beside "Quantity", "Value" is a name. Over the only column of figures it is none."""
    columns = [header for header in table.headers if header.axis == "column" and header.role == "label"]
    if len(columns) == 1 and labels.rules.headers.is_value_head(readings[columns[0].id].step):
        readings[columns[0].id] = readings[columns[0].id]._replace(name="", step="")


def _compares(parent: Reading, labels: LabelReader) -> bool:
    """Under "Change on", "previous year" is a base and not a period."""
    ratio = parent.units and parent.units.usual and parent.units.usual.ratio
    return bool(ratio) or labels.rules.headers.speaks_of_change(parent.printed)


def _apply_notes(table: Table, readings: list[Reading], remarks: RemarkReader) -> None:
    """A note on a header reaches its values: "2020 ¹" with "¹ As of 30 June", or with «¹ Млрд руб.»."""
    notes = {note.mark: note.text for note in table.notes}
    for header in (header for header in table.headers if header.marks and header.role == "label"):
        for mark in filter(notes.__contains__, header.marks):
            readings[header.id] = reduce(_with_note, remarks.note(notes[mark], table), readings[header.id])


def _with_note(reading: Reading, said: Statement) -> Reading:
    year = reading.time.year
    if said.units and not (said.about or reading.units or reading.territory):
        reading = reading._replace(units=said.units)
    if year and reading.time == TimeHint(year) and said.time.year in (0, year) and not said.time.last_year:
        reading = reading._replace(time=said.time._replace(year=year))
    return reading


def _name_classes(
    parent: Header,
    family: Sequence[Header],
    readings: list[Reading],
    surroundings: Surroundings,
    labels: LabelReader,
) -> None:
    """«в возрасте, лет» over "15-19" and "20-24" measures the classes, not the values."""
    reading = readings[parent.id]
    if reading.units and _are_classes(family, readings):
        measured = surroundings.units or (parent.parent is not None and readings[parent.parent].units)
        if measured or labels.rules.headers.heads_classes(reading.printed):
            name = labels.rules.headers.step(reading.printed)
            readings[parent.id] = reading._replace(name=name, step=name, units=None)


def _name_sections_of_classes(table: Table, readings: list[Reading], labels: LabelReader) -> None:
    """The same for a cut-in, whose rows are not its children."""
    words = labels.rules.headers
    for header in table.headers:
        reading = readings[header.id]
        if header.axis == "cutin" and reading.units and words.heads_classes(reading.printed):
            rows = {value.row for value in table.values if value.cutin == header.id}
            if _are_classes([table.headers[row] for row in rows if row is not None], readings):
                name = words.step(reading.printed)
                readings[header.id] = reading._replace(name=name, step=name, units=None)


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
