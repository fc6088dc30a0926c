"""Corrections as hints to the stages, and checks that the stages could follow them."""

from collections.abc import Sequence
from dataclasses import replace

from loader.errors import ConfigError
from loader.mapping.corrections.model import Filed, Lapse, position
from loader.normaliser import Given
from loader.records.relation import Relation
from loader.records.table import Header, Table
from loader.rules import Rules
from loader.structure.hints import Hint


def hints_of(entries: Sequence[Filed]) -> dict[Hint, Filed]:
    return {
        Hint(fix.place, *position(fix.cell), fix.header_rows, fix.stub_columns, fix.level, fix.cutin): entry
        for entry in entries
        if (fix := entry.fix).cell and (fix.kind == "row" or fix.moves_base_point)
    }


def check_row(table: Table, entry: Filed) -> None:
    fix = entry.fix
    labels = [h for h in table.headers if h.axis != "column" and h.cells[:1] == (fix.cell,)]
    if not labels or (fix.cutin and labels[-1].axis != "cutin"):
        raise entry.failure("the cell is not a row's label")
    if fix.level and (level := level_of(table, labels[-1])) != fix.level:
        raise entry.failure(f"the rows above allow level {level} at most")


def level_of(table: Table, header: Header) -> int:
    """How deep a header is nested. Each column of the stub has levels of its own."""
    if header.parent is None:
        return 1
    parent = table.headers[header.parent]
    apart = header.axis == "row" and position(parent.cells[0])[1] != position(header.cells[0])[1]
    return 1 if apart else 1 + level_of(table, parent)


def with_given(given: Given, entry: Filed, rules: Rules) -> Given:
    fix, rules = entry.fix, rules.for_user()
    try:
        unit = rules.units.printed(fix.unit) if fix.unit else given.unit
        period = rules.periods.parse(fix.period) if fix.period else given.period
        territory = rules.territories.resolve(fix.territory) if fix.territory else given.territory
    except ConfigError as error:
        raise entry.failure(error.cause, error.remedy) from None
    return Given(unit, period, territory)


def check_outcome(relation: Relation, entry: Filed, given: Given) -> None:
    """A correction that reached no stored value must not pass for one that did."""
    fix, facts = entry.fix, relation.facts
    stored = ((fact.place, fact.cell) == (fix.place, fix.cell) for fact in facts)
    if fix.kind == "value" and not fix.drop and not any(stored):
        raise entry.failure("an `ignore` rule leaves the cell out")
    unit, period, territory = given
    periods = {fact.period for fact in facts if fact.period}
    missed = {
        "unit": not any(leaf.unit.startswith(str(unit)) for leaf in relation.leaves),
        "period": not any(period and period.start <= own.end <= period.end for own in periods),
        "territory": not any(territory and fact.territory == territory.code for fact in facts),
    }
    for key in fix.actions:
        if missed.get(key):
            raise entry.failure(f"every value has its {key} from a header", "mend the header with `text`")


def with_lapse(relation: Relation, lapse: Lapse) -> Relation:
    """The values do not keep the note of a correction that changed nothing."""
    notes, entry = relation.table_notes, lapse.entry
    if len(entry.fix.actions) == 1:
        notes = tuple(index for index in notes if relation.notes[index].text != entry.remark)
    return replace(relation, table_notes=notes, findings=(*relation.findings, lapse.finding))
