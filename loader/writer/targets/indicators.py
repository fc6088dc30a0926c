"""Looking up the indicators that a target names."""

import json
from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property

from sqlalchemy import Connection, select

from loader.mapping.paths import path_key
from loader.writer.schema.joins import STORED_LOADS, with_leaves
from loader.writer.schema.tables import bindings, indicators, leaves, loads, reports


class Indicators:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._rows = connection.execute(select(indicators).order_by(indicators.c.id)).all()
        self.units: dict[str, str] = {row.code: row.unit for row in self._rows}

    def under(self, codes: Collection[str]) -> list[str]:
        """These and all below them."""
        children = defaultdict(list)
        for row in self._rows:
            children[row.parent_id].append(row)
        found = [row for row in self._rows if row.code in codes]
        for row in found:  # it grows meanwhile
            found += children.pop(row.id, ())
        return list(dict.fromkeys(row.code for row in found))

    def printed_as(self, code: str) -> list[str]:
        """The codes of the indicators that a mapping has made of the leaf with this code."""
        return self._bound.get(code, [])

    def at(self, path: Sequence[str]) -> list[str]:
        """The codes of the indicators with this path in the tree or in print, whatever its case and
        punctuation.
        """
        return self._bound.get(path_key(path), [])

    @cached_property
    def _bound(self) -> dict[str, list[str]]:
        """By a leaf's code and by a path's key. Removed reports count, so that they can be withdrawn."""
        codes = {row.id: row.code for row in self._rows}
        printed = with_leaves(STORED_LOADS)
        query = select(leaves.c.code, leaves.c.steps, bindings.c.indicator_id).select_from(printed).distinct()
        is_last = (loads.c.id == reports.c.current_load_id) | (loads.c.id == reports.c.removed_load_id)
        found: dict[str, dict[str, None]] = defaultdict(dict)
        for leaf, steps, key in self._connection.execute(query.where(is_last)):
            found[leaf][codes[key]] = found[path_key(json.loads(steps))][codes[key]] = None
        parents = {row.parent_id for row in self._rows}
        for row in self._rows:
            if row.id not in parents:
                found[path_key([row.path])][row.code] = None
        return {key: sorted(own) for key, own in found.items()}
