"""Trying a mapping on the stored leaves. Nothing is written."""

from typing import NamedTuple

from sqlalchemy import Connection

from loader.mapping.binder import Binder
from loader.mapping.files import Mapping, stored_mapping
from loader.mapping.survey import Survey
from loader.writer.load.dimensions import stored_territories
from loader.writer.load.rebinding import applied_content
from loader.writer.load.stored_leaves import Clash, bind_stored, clashes, value_counts


class Preview(NamedTuple):
    survey: Survey
    clashes: list[Clash]
    added: list[str]  # codes of declared indicators
    removed: list[str]
    redefined: list[str]  # in name, parent or unit


def survey(connection: Connection, mapping: Mapping) -> Survey:
    binder = Binder(mapping, stored_territories(connection))
    bound = bind_stored(connection, binder, current_only=True)
    return Survey(binder, bound, value_counts(connection), applied_content(connection) == mapping.content)


def preview(connection: Connection, mapping: Mapping) -> Preview:
    found = survey(connection, mapping)
    applied = stored_mapping(applied_content(connection), mapping.rules)
    old = {indicator.code: indicator for indicator in applied.said.indicators}
    new = {indicator.code: indicator for indicator in mapping.said.indicators}
    return Preview(
        found,
        clashes(connection, found.bound),
        added=[code for code in new if code not in old],
        removed=[code for code in old if code not in new],
        redefined=[code for code in new if code in old and old[code] != new[code]],
    )
