"""Normalises a document's tables together, since each can tell something about the others."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from loader.normaliser.clashes import with_clashes_between
from loader.normaliser.findings import implied_period
from loader.normaliser.frame import Context, Frame, Given, read_frame
from loader.normaliser.labels import LabelReader
from loader.normaliser.municipalities import Municipalities
from loader.normaliser.partners import without_partners
from loader.normaliser.places import common_parent, find_places
from loader.normaliser.readings import families_of, read_headers
from loader.normaliser.relation import Parsed, build_relation
from loader.normaliser.series import Defaults
from loader.normaliser.subject import evident, only_region, total_of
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
    subject = evident(parsed, rules)
    if subject and not context.territory:
        home = rules.territories.by_code(subject)
        parsed = [without_partners(each, home, rules) for each in parsed]
    municipalities = Municipalities(parsed, rules)
    region = context.territory.code if context.territory else subject
    if not region and (municipalities.listed or municipalities.titled):
        region = only_region(parsed, rules)
        # In a town's own report, a table that names no territory need not be about the region.
        subject = None if municipalities.titled else region
    relations = []
    for each, (_, said), implied in zip(parsed, filled, implied_periods(parsed, rules.periods), strict=True):
        name = each.table.title or each.table.stub_head or each.table.place
        period = said.period or _sheet_period(each.table, rules) or context.period
        territory = said.territory.code if said.territory else _territory(each, context, subject, rules)
        placed, titled = municipalities.place(each, territory, region)
        defaults = Defaults(name, period or implied, territory if said.territory else titled)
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
        parsed = Parsed(table, frame, readings, find_places(table, families, readings, frame, rules))
        yield without_partners(parsed, home, rules)
        before = table, frame


def _sheet_period(table: Table, rules: Rules) -> Period | None:
    """Workbooks often keep each year on a sheet named after it."""
    periods = rules.periods
    return periods.resolve([periods.peel(table.place).time]) if periods.is_period(table.place) else None


def _territory(parsed: Parsed, context: Context, subject: str | None, rules: Rules) -> str | None:
    """Of the values whose headers name none: the title's, the report's, or the document's subject."""
    named, own = parsed.frame.territory, context.territory and context.territory.code
    if parsed.frame.local:
        return None
    if named:
        # In a region's report, «Расходы Пенсионного фонда Российской Федерации» are still the region's.
        wider = own and common_parent([named.code, own], rules.territories) == named.code
        return own if wider and rules.headers.names_institution(parsed.table.title) else named.code
    # Beside a row for the subject itself, a row without a territory is something else.
    return (
        own
        or total_of(parsed, rules)
        or (None if any(place.code for place in parsed.places.values()) else subject)
    )
