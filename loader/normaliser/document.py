"""Normalises a document's tables together, since each can tell something about the others."""

from collections.abc import Iterator, Sequence

from loader.normaliser.clashes import with_clashes_between
from loader.normaliser.labels import LabelReader
from loader.normaliser.readings import read_headers
from loader.normaliser.relation import Parsed, build_relation
from loader.normaliser.remarks import RemarkReader
from loader.normaliser.scope import Statement
from loader.normaliser.series import Defaults
from loader.normaliser.surroundings import Context, Given, Surroundings, read_surroundings
from loader.normaliser.territories.assignment import Located, locate
from loader.normaliser.undated import with_guesses
from loader.records.relation import Relation
from loader.records.table import Table
from loader.rules.packs import Rules
from loader.rules.periods.dates import as_hint


def normalise(
    tables: Sequence[Table], rules: Rules, context: Context, given: Sequence[Given] = ()
) -> list[Relation]:
    """One relation for each table that has values, or cells that were ignored or not read."""
    return relate(prepare(tables, rules, context, given), rules)


def prepare(tables: Sequence[Table], rules: Rules, context: Context, given: Sequence[Given]) -> list[Located]:
    """The tables that will have relations, with all that the document tells about each."""
    if any(table.confidences for table in tables):
        from loader.normaliser.places.misread import with_names_mended

        tables = with_names_mended(tables, rules)
    pairs = zip(tables, given or [Given()] * len(tables), strict=True)
    filled = [(table, said) for table, said in pairs if table.values or table.ignored or table.unread]
    parsed = list(with_guesses(list(_parse(filled, rules, context)), rules.periods))
    return locate(parsed, [said for _, said in filled], rules, context)


def relate(tables: Sequence[Located], rules: Rules) -> list[Relation]:
    return with_clashes_between([build_relation(each.parsed, defaults_of(each), rules) for each in tables])


def defaults_of(located: Located) -> Defaults:
    table, places = located.parsed.table, located.parsed.places.values()
    code = located.territory or next((place.code.partition("-")[0] for place in places if place.code), "")
    return Defaults(table.title or table.stub_head or table.place, located.territory, code)


def _parse(pairs: Sequence[tuple[Table, Given]], rules: Rules, context: Context) -> Iterator[Parsed]:
    tables = [table for table, _ in pairs]
    texts = {table.title for table in tables} | {header.text for table in tables for header in table.headers}
    labels = LabelReader(rules, texts)
    remarks = RemarkReader(labels)
    default = [Statement("settings", "report", time=as_hint(context.period))] if context.period else []
    before: tuple[Table, Surroundings] | None = None
    for table, said in pairs:
        surroundings = said.over(
            read_surroundings(table, labels, remarks, before, context.territory)
        ).widened(*default)
        surroundings, readings, doubts = read_headers(table, surroundings, labels, remarks)
        yield Parsed(table, surroundings, readings, places={}, doubts=tuple(doubts))
        before = table, surroundings
