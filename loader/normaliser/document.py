"""Normalises a document's tables together, since each can tell something about the others."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from loader.normaliser.clashes import with_clashes_between
from loader.normaliser.findings import implied_period
from loader.normaliser.frame import Context, Frame, Given, read_frame
from loader.normaliser.labels import LabelReader
from loader.normaliser.readings import families_of, read_headers
from loader.normaliser.relation import Parsed, build_relation
from loader.normaliser.series import Defaults
from loader.normaliser.territories import locate
from loader.normaliser.undated import implied_periods
from loader.records.relation import Period, Relation, Territory
from loader.records.table import Table
from loader.rules.packs import Rules


def normalise(
    tables: Sequence[Table], rules: Rules, context: Context, given: Sequence[Given] = ()
) -> list[Relation]:
    """One relation for each table that has values, or cells that were ignored or not read."""
    if any(table.confidences for table in tables):
        from loader.normaliser.misread import with_names_mended

        tables = with_names_mended(tables, rules)
    pairs = zip(tables, given or [Given()] * len(tables), strict=True)
    filled = [(table, said) for table, said in pairs if table.values or table.ignored or table.unread]
    parsed = list(_parse(filled, rules, context.territory))
    given = [said for _, said in filled]
    located = locate(parsed, given, rules, context)
    implied_by_table = implied_periods([each.parsed for each in located], rules.periods)
    relations = []
    for (placed, territory), said, implied in zip(located, given, implied_by_table, strict=True):
        name = placed.table.title or placed.table.stub_head or placed.table.place
        period = said.period or _sheet_period(placed.table, rules) or context.period
        defaults = Defaults(name, period or implied, territory)
        relation = build_relation(placed, defaults, rules)
        if implied and not period and relation.facts:
            relation = replace(
                relation, findings=(*relation.findings, implied_period(relation.facts, implied))
            )
        relations.append(relation)
    return with_clashes_between(relations)


def _parse(pairs: Sequence[tuple[Table, Given]], rules: Rules, home: Territory | None) -> Iterator[Parsed]:
    tables = [table for table, _ in pairs]
    texts = {table.title for table in tables} | {header.text for table in tables for header in table.headers}
    labels = LabelReader(rules, texts)
    before: tuple[Table, Frame] | None = None
    for table, said in pairs:
        frame, families = said.over(read_frame(table, labels, before, home)), families_of(table)
        frame, readings = read_headers(table, families, frame, labels)
        yield Parsed(table, frame, readings, places={})
        before = table, frame


def _sheet_period(table: Table, rules: Rules) -> Period | None:
    """Workbooks often keep each year on a sheet named after it."""
    periods = rules.periods
    return periods.resolve([periods.peel(table.place).time]) if periods.is_period(table.place) else None
