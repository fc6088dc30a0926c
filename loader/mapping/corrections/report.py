"""One report's corrections, applied around the stages that read it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from hashlib import sha256

from loader.layout import Area
from loader.mapping.corrections.areas import PageOf, area_of, check_areas, note_area
from loader.mapping.corrections.cells import cell_at, grid_of, locate
from loader.mapping.corrections.model import Filed, Lapse
from loader.mapping.corrections.reader import Reader
from loader.mapping.corrections.stages import check_outcome, check_row, hints_of, with_given, with_lapse
from loader.mapping.corrections.tables import correct_table, find_table, nearest_table
from loader.mapping.corrections.values import correct_value, value_at
from loader.normaliser import Context, Given, explain_value, normalise
from loader.records.finding import Finding
from loader.records.grid import Grid
from loader.records.reasons import Reason
from loader.records.relation import Relation
from loader.records.table import Table
from loader.rules import Rules
from loader.structure import explain_cell, read_tables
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
        said = sorted(_said(entry) for entry in self.entries if not entry.fix.table)
        said += map(_said, self._standing)
        return sha256("\n".join(said).encode()).hexdigest() if said else ""

    @property
    def _standing(self) -> list[Filed]:
        return sorted((entry for entry in self.entries if entry.fix.table), key=_precedence)

    @property
    def areas(self) -> Sequence[Area]:
        """The corrected areas of pages. Layout must have them before it makes the grids."""
        return [area_of(entry) for entry in self.entries if entry.fix.area]

    def read(
        self, grids: Iterable[Grid], rules: Rules, page_of: PageOf = lambda _: None
    ) -> Iterable[Table | Finding]:
        if not self.entries:
            return read_tables(grids, rules)
        areas = [entry for entry in self.entries if entry.fix.area]
        check_areas(areas, page_of)
        reader, lapses = Reader(list(grids), rules), []
        own = [locate(e, reader.printed) for e in self.entries if not (e.fix.area or e.fix.table)]
        standing = self._standing
        while True:  # one that does not apply is left out, and the rest are tried again
            try:
                found = self._apply(reader, areas, [*own, *reader.find(standing, own)], rules)
            except Lapse as lapse:
                standing = [entry for entry in standing if entry[1:] != lapse.entry[1:]]
                lapses.append(lapse.finding)
            else:
                return [*found, *lapses]

    def _apply(
        self, reader: Reader, areas: Sequence[Filed], entries: Sequence[Filed], rules: Rules
    ) -> list[Table | Finding]:
        printed = reader.printed
        self._mended, tables, findings = reader.mended(entries)
        self._placed = [(entry, find_table(entry, tables)) for entry in entries]
        _refuse_rivals(self._placed)
        for entry, index in self._placed:
            if entry.fix.table and not _has_body(tables[index]):
                raise entry.failure("the table there has no values")
        self._given(tables, rules)  # refuses a unit, period or territory that cannot be read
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
        return [*tables, *findings, *(e.finding for e in (*areas, *entries) if not e.fix.table)]

    def relate(self, tables: Sequence[Table], rules: Rules, context: Context) -> list[Relation]:
        given = self._given(tables, rules)
        relations = normalise(tables, rules, context, given)
        bodied = (i for i, table in enumerate(tables) if _has_body(table))
        relation_of = dict(zip(bodied, relations, strict=True))
        skipped = {index for entry, index in self._placed if entry.fix.skip}
        for entry, index in self._placed:
            if index not in relation_of:  # `read` has let no standing correction get this far
                raise entry.failure("the table there has no values")
            relation = relation_of[index]
            try:
                if index not in skipped:
                    check_outcome(relation, entry, given[index])
            except Lapse as lapse:
                relation_of[index] = with_lapse(relation, lapse)
            else:
                if entry.fix.table:  # only now is it known to apply
                    relation_of[index] = replace(relation, findings=(*relation.findings, entry.finding))
        return list(relation_of.values())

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


def _has_body(table: Table) -> bool:
    return bool(table.values or table.ignored or table.unread)


def _said(entry: Filed) -> str:
    return entry.fix.model_dump_json(exclude_defaults=True, exclude={"report"})


def _precedence(entry: Filed) -> tuple[bool, int, str]:
    """Of two standing corrections of one thing, that for fewer editions wins, wherever it is written."""
    return "*" in entry.fix.report, -len(entry.fix.report), entry.fix.model_dump_json()


def _refuse_rivals(placed: Sequence[tuple[Filed, int]]) -> None:
    taken: dict[object, Filed] = {}
    for entry, index in placed:
        fix = entry.fix
        for target in [(index, key) for key in fix.actions] if fix.kind == "table" else [fix.target]:
            if (first := taken.setdefault(target, entry)) is not entry:
                if not fix.table:
                    raise entry.failure(f"the one in {first.where} corrects the same thing", "keep one")
                raise entry.failure(f"another in {first.file.name} ({first.changes}) comes first", "")
