"""The values that a target asks for, each with its row's key and its column."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.records.relation import Period
from loader.writer.load.conversions import convert
from loader.writer.queries.stream import Selection, stream
from loader.writer.queries.years import years_of
from loader.writer.schema.views import COLUMNS

CALENDAR = ("year", "start_year", "quarter", "month")
SOURCES = (*COLUMNS, *CALENDAR, "value_text")  # what a column may hold

DOUBTED = "being doubted"
SIGNS = "being signs and not numbers"
KEYLESS = "with a part of the key unknown"
OTHER_PERIODS = "of periods that the key has no place for"
NEW_YEAR = "dated 1 January, and so put under the year before"

_WHOLE_PERIOD = {"period", "period_start", "period_end"}
_ALWAYS_READ = (
    "indicator_code",
    "territory_code",
    "territory_name",
    *sorted(_WHOLE_PERIOD),
    "value",
    "doubt",
)
_DAYS = {"month": range(27, 31), "quarter": range(89, 92)}  # from the first day to the last

Observation = dict[str, Any]


class Field(NamedTuple):
    column: str
    source: str
    indicator: str | None = None  # None for all of the target's
    factor: float = 1.0  # from the indicator's unit to the column's


@dataclass(frozen=True, slots=True)
class Request:
    """A target with its names looked up."""

    key: Mapping[str, str]  # each column's source
    fields: Sequence[Field]
    selection: Selection
    doubted: bool = False
    overwrite: bool = True


class TargetValue(NamedTuple):
    key: tuple[Any, ...]  # in the order of the request's
    column: str
    value: Any
    origin: str  # for messages


class Values(NamedTuple):
    request: Request
    values: list[TargetValue]
    left_out: Counter[str]  # by reason
    remarks: Counter[str]


def read_values(connection: Connection, request: Request) -> Values:
    sources = [*request.key.values(), *(field.source for field in request.fields)]
    names = list(dict.fromkeys([*_ALWAYS_READ, *(source for source in sources if source in COLUMNS)]))
    rows = (dict(zip(names, row, strict=True)) for row in stream(connection, request.selection, names))
    found = Values(request, [], Counter(), Counter())
    for code, series in groupby(rows, itemgetter("indicator_code")):
        fields = [field for field in request.fields if field.indicator in (None, code)]
        takes_signs = any(field.source in ("status", "raw") for field in fields)
        for each in _dated(list(series), set(request.key.values()), found):
            if reason := _reason_to_leave(each, request, takes_signs):
                found.left_out[reason] += 1
            else:
                found.values.extend(_values(each, request, fields))
    return found


def _reason_to_leave(observation: Observation, request: Request, takes_signs: bool) -> str | None:
    if observation["value"] is None and not takes_signs:
        return SIGNS
    if any(observation.get(source) is None for source in request.key.values()):
        return KEYLESS
    return DOUBTED if observation["doubt"] and not request.doubted else None


def _values(observation: Observation, request: Request, fields: Sequence[Field]) -> Iterator[TargetValue]:
    key = tuple(observation[source] for source in request.key.values())
    origin = ", ".join(observation[name] or "?" for name in ("indicator_code", "territory_name", "period"))
    for field in fields:
        is_figure = field.source in ("value", "value_text")
        if (value := observation.get("value" if is_figure else field.source)) is not None:
            yield TargetValue(key, field.column, convert(value, field.factor) if is_figure else value, origin)


def _dated(series: list[Observation], key: set[str], found: Values) -> list[Observation]:
    """One indicator's observations with their calendar sources, without those that the key cannot hold."""
    undated = [each for each in series if each["period"] is None]
    dated = [each for each in series if each["period"] is not None]
    for each in dated:
        start = each["period_start"]
        each.update(year=start.year, start_year=start.year, quarter=(start.month + 2) // 3, month=start.month)
    if key & _WHOLE_PERIOD or not key.intersection(CALENDAR):
        return series
    if days := next((days for name, days in _DAYS.items() if name in key), None):
        kept = [each for each in dated if (each["period_end"] - each["period_start"]).days in (0, *days)]
    else:
        kept = _one_a_year(dated, "year" if "year" in key else "start_year")
        found.remarks.update(NEW_YEAR for each in kept if each["year"] != each["start_year"])
    if dated and not kept:
        code, period = dated[0]["indicator_code"], dated[0]["period"]
        cause = f"the key has no place for the periods of {code}, such as {period}"
        raise ConfigError(cause, "give it a column that holds `period`, `quarter` or `month`")
    found.left_out[OTHER_PERIODS] += len(dated) - len(kept)
    return [*kept, *undated]


def _one_a_year(series: Sequence[Observation], source: str) -> list[Observation]:
    """For each territory and year, those of the period that best stands for the year, as in a panel."""
    years = years_of({Period(each["period"], each["period_start"], each["period_end"]) for each in series})
    annual = [each for each in series if each["period"] in years]
    best: dict[tuple[Any, ...], int] = {}
    for each in annual:
        year = years[each["period"]]
        each["year"] = year.number if source == "year" else each["start_year"]
        slot = each["territory_code"], each["year"]
        best[slot] = min(year.rank, best.get(slot, year.rank))
    return [
        each for each in annual if years[each["period"]].rank == best[each["territory_code"], each["year"]]
    ]
