"""The rows of an SDMX-CSV 2.0 data message."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import Any

from sqlalchemy import Connection

from loader.export.sheets.model import Column, Field, Sheet
from loader.records.table import ValueStatus
from loader.writer.queries.stream import Selection, stream

# Codes of the cross-domain list CL_OBS_STATUS.
OBS_STATUS: dict[ValueStatus, str] = {
    "observed": "A",
    "coarse": "E",
    "doubtful": "U",
    "negligible": "N",
    "absent": "M",
    "not_applicable": "M",
    "no_data": "O",
    "withheld": "Q",
}
_UNSPECIFIED = "_X"
_KEY = ("indicator_code", "territory_code", "period")
_ATTRIBUTES = {
    "UNIT_MEASURE": "unit",
    "TITLE": "indicator_path",
    "REF_AREA_NAME": "territory_name",
    "PRINTED": "raw",
    "COMMENT_OBS": "notes",
    "DOUBT": "doubt",
}


def sdmx(connection: Connection, selection: Selection, tally: Counter[str]) -> Sheet:
    names = ["STRUCTURE", "STRUCTURE_ID", "ACTION", "FREQ", "INDICATOR", "REF_AREA"]
    names += ["REPORT"] * selection.vintages
    names += ["TIME_PERIOD", "OBS_VALUE", "OBS_STATUS", "CONF_STATUS", *_ATTRIBUTES]
    rows = stream(connection, selection, [*_KEY, "report", "value", "status", *_ATTRIBUTES.values()])
    return Sheet([Column(name) for name in names], _observations(rows, selection.vintages, tally))


def _observations(
    rows: Iterable[Sequence[Any]], vintages: bool, tally: Counter[str]
) -> Iterator[list[Field]]:
    """A key may stand only once in a message, and must have a period."""
    flow = f"STATLOAD:{'VINTAGES' if vintages else 'OBSERVATIONS'}(1.0)"
    for _, group in groupby(rows, itemgetter(slice(len(_KEY) + vintages))):
        rivals = list(group)
        indicator, territory, period, report, value, status, *attributes = rivals[0]
        if period is None or any(rival[4:6] != (value, status) for rival in rivals[1:]):
            tally["unkeyed"] += len(rivals)
            continue
        tally["values"] += 1
        key = [_frequency(period), indicator, territory or _UNSPECIFIED, *[report] * vintages, period]
        flags = OBS_STATUS[status], "C" if status == "withheld" else "F"
        yield ["dataflow", flow, "I", *key, "NaN" if value is None else value, *flags, *attributes]


@cache
def _frequency(period: str) -> str:
    """A code of CL_FREQ."""
    if "/" in period:
        return {"P1Y": "A", "P6M": "S", "P3M": "Q"}.get(period.partition("/")[2], "_O")
    if period[5:6].isalpha():
        return period[5]
    return "AMD"[period.count("-")]
