"""One report's corrections, applied around the stages that read it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from hashlib import sha256

from loader.layout import Area
from loader.mapping.corrections.areas import PageOf, area_of, check_areas, note_area
from loader.mapping.corrections.cells import cell_at, grid_of, locate, retype
from loader.mapping.corrections.model import Filed
from loader.mapping.corrections.stages import check_outcome, check_row, hints_of, with_given
from loader.mapping.corrections.tables import correct_table, find_table, nearest_table
from loader.mapping.corrections.values import correct_value, is_gap, value_at
from loader.normaliser import Context, Given, explain_value, normalise
from loader.records.finding import Finding
from loader.records.grid import Grid
from loader.records.reasons import Reason
from loader.records.relation import Relation
from loader.records.table import Table
from loader.rules import Rules
from loader.structure import explain_cell, read_tables
from loader.structure.hints import HintError
from loader.text import tidy


@dataclass(slots=True)
class ReportCorrections:
    """`relate` takes the tables that `read` last gave."""

    entries: tuple[Filed, ...] = ()
    _placed: list[tuple[Filed, int]] = field(default_factory=list, compare=False)  # with the table's index
    _mended: list[Grid] = field(default_factory=list, compare=False)  # as they were retyped

    def __hash__(self) -> int:
        return hash(self.entries)

    @property
    def fingerprint(self) -> str:
        """Changes with what the corrections say, not with where or in which order they are written."""
        said = sorted(e.fix.model_dump_json(exclude_defaults=True, exclude={"report"}) for e in self.entries)
        return sha256("\n".join(said).encode()).hexdigest() if said else ""

    @property
    def areas(self) -> Sequence[Area]:
        """For layout, which must have them before it makes the grids."""
        return [area_of(entry) for entry in self.entries if entry.fix.area]

    def read(
        self, grids: Iterable[Grid], rules: Rules, page_of: PageOf = lambda _: None
    ) -> Iterable[Table | Finding]:
        if not self.entries:
            return read_tables(grids, rules)
        areas = [entry for entry in self.entries if entry.fix.area]
        check_areas(areas, page_of)
        printed = list(grids)
        entries = [locate(entry, printed) for entry in self.entries if not entry.fix.area]
        self._mended, tables, findings = _read_mended(printed, entries, rules)
        self._placed = [(entry, find_table(entry, tables)) for entry in entries]
        _refuse_rivals(self._placed)
        for entry in areas:
            tables = note_area(tables, entry)
        for entry, index in sorted(self._placed, key=lambda placed: placed[0].fix.skip):
            if entry.fix.kind == "value":
                raw = tidy(cell_at(grid_of(printed, entry), entry.fix.cell or "").text)
                tables[index] = correct_value(tables[index], entry, raw)
            elif entry.fix.kind == "text" and value_at(tables[index], entry):
                raise entry.failure("the cell is a value", "use `value` or `status`")
            else:
                if entry.fix.kind == "row":
                    check_row(tables[index], entry)
                tables[index] = correct_table(tables[index], entry)
        return [*tables, *findings, *(entry.finding for entry in (*areas, *entries))]

    def relate(self, tables: Sequence[Table], rules: Rules, context: Context) -> list[Relation]:
        given = self._given(tables, rules)
        relations = normalise(tables, rules, context, given)
        bodied = (i for i, table in enumerate(tables) if table.values or table.ignored or table.unread)
        relation_of = dict(zip(bodied, relations, strict=True))
        skipped = {index for entry, index in self._placed if entry.fix.skip}
        for entry, index in self._placed:
            if index not in relation_of:
                raise entry.failure("the table there has no values")
            if index not in skipped:
                check_outcome(relation_of[index], entry, given[index])
        return relations

    def explain(
        self,
        grids: Sequence[Grid],
        tables: Sequence[Table],
        rules: Rules,
        context: Context,
        place: str,
        cell: str,
    ) -> list[Reason]:
        """The stages' reasons for a cell, and the corrections of the cell or its table."""
        hints = list(hints_of([entry for entry, _ in self._placed]))
        own = nearest_table(tables, place, cell)
        fixes = (
            Reason("correction", entry.remark, fix.place, (fix.cell,) if fix.cell else (), (entry.where,))
            for entry, index in self._placed
            if index == own and ((fix := entry.fix).kind != "value" or (fix.place, fix.cell) == (place, cell))
        )
        return [
            *explain_cell(self._mended or grids, rules, place, cell, hints),
            *explain_value(tables, rules, context, place, cell, self._given(tables, rules)),
            *fixes,
        ]

    def _given(self, tables: Sequence[Table], rules: Rules) -> list[Given]:
        given = [Given()] * len(tables)
        for entry, index in self._placed:
            given[index] = with_given(given[index], entry, rules)
        return given


def _read_mended(
    grids: list[Grid], entries: Sequence[Filed], rules: Rules
) -> tuple[list[Grid], list[Table], list[Finding]]:
    for entry in entries:
        if entry.fix.text is not None:
            grids = retype(grids, entry, entry.fix.text)
    tables, findings = _read(grids, entries, rules)
    values = (entry for entry in entries if entry.fix.kind == "value")
    blank = [e for e in values if is_gap(tables[find_table(e, tables)], e) and not _drops_nothing(e)]
    for entry in blank:  # only a cell that reads as a number is tied to its headers
        number = entry.fix.value or 0.0
        grids = retype(grids, entry, str(number), number)
    return grids, *(_read(grids, entries, rules) if blank else (tables, findings))


def _drops_nothing(entry: Filed) -> bool:
    return entry.fix.drop and not entry.fix.expect.strip()


def _read(grids: Sequence[Grid], entries: Sequence[Filed], rules: Rules) -> tuple[list[Table], list[Finding]]:
    hints = hints_of(entries)
    try:
        items = list(read_tables(grids, rules, list(hints)))
    except HintError as error:
        raise hints[error.hint].failure(error.cause) from None
    return [i for i in items if isinstance(i, Table)], [i for i in items if isinstance(i, Finding)]


def _refuse_rivals(placed: Sequence[tuple[Filed, int]]) -> None:
    taken: dict[object, Filed] = {}
    for entry, index in placed:
        fix = entry.fix
        for target in [(index, key) for key in fix.actions] if fix.kind == "table" else [fix.target]:
            if (first := taken.setdefault(target, entry)) is not entry:
                raise entry.failure(f"the one in {first.where} corrects the same thing", "keep one")
