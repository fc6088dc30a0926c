"""Reading a report's tables with the corrections that change how they are read."""

from collections.abc import Sequence
from typing import NamedTuple

from loader.mapping.corrections.cells import retype
from loader.mapping.corrections.model import Filed, Lapse
from loader.mapping.corrections.stages import hints_of
from loader.mapping.corrections.standing import PrintedEdition
from loader.mapping.corrections.tables import find_table
from loader.mapping.corrections.values import is_gap
from loader.records.finding import Finding
from loader.records.grid import Grid
from loader.records.table import Table
from loader.rules import Rules
from loader.structure import read_tables
from loader.structure.hints import HintError


class Mended(NamedTuple):
    grids: list[Grid]  # as they were retyped
    tables: list[Table]
    findings: list[Finding]


class Reader:
    """It reads the report once for each set of corrections that makes a difference to the reading."""

    def __init__(self, printed: list[Grid], rules: Rules) -> None:
        self.printed, self._rules = printed, rules
        self._edition = PrintedEdition(printed, rules)
        self._readings: dict[tuple[Filed, ...], Mended] = {}
        self._found: dict[tuple[Filed, ...], list[Filed]] = {}

    def find(self, standing: Sequence[Filed], own: Sequence[Filed]) -> list[Filed]:
        """The standing corrections with addresses. Those that reshape a table are found first."""
        shaping = [found for entry in standing if entry.fix.reshapes for found in self._find(entry, own)]
        rest = []
        for entry in (entry for entry in standing if not entry.fix.reshapes):
            try:
                rest += self._find(entry, [*own, *shaping])
            except Lapse:  # it may name a header as it was before it was mended
                rest += self._find(entry, own)
        return [*shaping, *rest]

    def mended(self, entries: Sequence[Filed]) -> Mended:
        grids, tables, findings = self._reshaped(entries)
        values = (entry for entry in entries if entry.fix.kind == "value")
        blank = [e for e in values if is_gap(tables[find_table(e, tables)], e) and not _drops_nothing(e)]
        for entry in blank:  # only a cell that reads as a number is tied to its headers
            number = entry.fix.value or 0.0
            grids = retype(grids, entry, str(number), number)
        return self._read(grids, entries) if blank else Mended(grids, list(tables), findings)

    def _find(self, entry: Filed, others: Sequence[Filed]) -> list[Filed]:
        if (key := (entry, *others)) not in self._found:
            self._found[key] = self._edition.find(entry, self._reshaped(others).tables)
        return self._found[key]

    def _reshaped(self, entries: Sequence[Filed]) -> Mended:
        if (shaping := tuple(entry for entry in entries if entry.fix.reshapes)) not in self._readings:
            grids = self.printed
            for entry in shaping:
                if entry.fix.text is not None:
                    grids = retype(grids, entry, entry.fix.text)
            self._readings[shaping] = self._read(grids, shaping)
        return self._readings[shaping]

    def _read(self, grids: list[Grid], entries: Sequence[Filed]) -> Mended:
        hints = hints_of(entries)
        try:
            items = list(read_tables(grids, self._rules, list(hints)))
        except HintError as error:
            raise hints[error.hint].failure(error.cause) from None
        tables = [item for item in items if isinstance(item, Table)]
        return Mended(grids, tables, [item for item in items if isinstance(item, Finding)])


def _drops_nothing(entry: Filed) -> bool:
    return entry.fix.drop and not (entry.fix.expect or "").strip()
