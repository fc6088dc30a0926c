"""How surely each cell of a table was recognised. Typed documents never come here."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from loader.records.grid import Grid, Recognition
from loader.records.reasons import Doubt
from loader.records.table import Address, Table

Recognised = Mapping[Address, Recognition]

_LABEL = "a label may be misread"
_CAUSE = "may be misread; compare it with the scan in `statload review`"


def recognised_cells(grids: Iterable[Grid]) -> Recognised:
    return {(grid.place, grid.address(*at)): said for grid in grids for at, said in grid.confidences.items()}


def with_confidences(table: Table, recognised: Recognised) -> Table:
    cells = [(value.place, value.cell) for value in table.values]
    cells += [(header.place or table.place, cell) for header in table.headers for cell in header.cells]
    doubtful = {at for at in cells if at in recognised and recognised[at].doubtful}
    labels = (
        Doubt("doubtful-label", _LABEL, f"{header.text!r} {_CAUSE}", *at, frozenset({header.id}))
        for header in table.headers
        for at in [(header.place or table.place, cell) for cell in header.cells]
        if at in doubtful
    )
    return replace(
        table,
        doubts=(*table.doubts, *labels),
        values=tuple(
            v._replace(status="doubtful") if (v.place, v.cell) in doubtful else v for v in table.values
        ),
        confidences={at: recognised[at].confidence for at in cells if at in recognised},
    )
