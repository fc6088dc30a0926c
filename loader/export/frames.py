"""Stored values as DataFrames, for the Python API."""

import warnings
from collections.abc import Sequence
from typing import Any

import pandas as pd
from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.export.panel import read_panel
from loader.export.selection import Filters, Tell, described, find_territories, several
from loader.export.tree import Tree
from loader.text import fold
from loader.writer.queries.dataframes import TEXT, read_view
from loader.writer.queries.inventory import read_outline, read_periods, read_territories, snapshot

_TYPES: dict[str, Any] = {"text": TEXT, "integer": "int64", "number": "float64"}


def panel_frame(db: str, filters: Filters, names: Sequence[str]) -> pd.DataFrame:
    with snapshot(db) as connection:
        panel = read_panel(connection, filters, names)
    _warn(panel.remarks)
    sheet = panel.sheet()
    frame = pd.DataFrame(list(sheet.rows), columns=[column.name for column in sheet.columns])
    frame = frame.astype({column.name: _TYPES[column.kind] for column in sheet.columns})
    frame.attrs["units"] = {each.heading: each.indicator.unit for each in panel.series}
    return frame


def view_frame(
    db: str,
    view: str,
    indicators: Sequence[str] | None,
    territories: Sequence[str] | None,
    periods: Sequence[str] | None,
) -> pd.DataFrame:
    """A filter that matches nothing, or more than was likely meant, gives a warning and no error."""
    remarks: list[str] = []
    with snapshot(db) as connection:
        if indicators is not None:
            indicators = _indicator_codes(connection, indicators, remarks.append)
        if territories is not None:
            territories = _territory_codes(connection, territories, remarks.append)
        stored = {period.code for period in read_periods(connection)} if periods else set()
        remarks += (f"no period is written {text!r}" for text in periods or () if text not in stored)
        frame = read_view(connection, view, indicators, territories, periods)
    _warn(remarks)
    return frame


def _indicator_codes(connection: Connection, texts: Sequence[str], tell: Tell) -> list[str]:
    """By code, or by any part of the path, mapped or printed."""
    known = read_outline(connection)
    codes: set[str] = set()
    for text in texts:
        found = [each for each in known if each.code == text]
        if not found and (part := fold(text)):
            held = (each for each in known if each.values)
            found = [each for each in held if any(part in fold(path) for path in each.paths)]
        if not found:
            tell(f"no indicator matches {text!r}; {Tree(known).advice(text)}")
        elif len(found) > 1:
            tell(several("indicators", text, [described(each) for each in found]))
        elif not found[0].values:
            tell(f"the indicator {text!r} holds no values of its own")
        codes.update(each.code for each in found)
    return sorted(codes)


def _territory_codes(connection: Connection, texts: Sequence[str], tell: Tell) -> list[str] | None:
    """Namesakes are all taken, where a command would ask which is meant."""
    known = read_territories(connection)
    codes: list[str] = []
    for text in texts:
        named = {
            code: each.name
            for each, code in known.items()
            if fold(text) in {fold(each.code), fold(each.iso), fold(each.name)} - {""}
        }
        if len(named) > 1:
            tell(several("territories", text, [f"{code} ({name})" for code, name in named.items()]))
        try:
            found = list(named) or find_territories(connection, [text], tell)
        except ConfigError as error:
            tell(str(error))
            continue
        if found is None:
            return None
        codes += found
    return codes


def _warn(remarks: Sequence[str]) -> None:
    for remark in remarks:
        warnings.warn(remark, stacklevel=4)  # at the line that called the public function
