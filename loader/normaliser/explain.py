"""Says where one value's indicator, unit, period and territory came from. A load pays nothing for it."""

from collections.abc import Iterator, Sequence

from loader.normaliser.document import defaults_of, prepare, relate
from loader.normaliser.labels import Units
from loader.normaliser.lineage import Lineage, headers_of, trace
from loader.normaliser.measures import measure
from loader.normaliser.relation import Parsed
from loader.normaliser.scope import Reach, Statement
from loader.normaliser.series import Defaults, dated
from loader.normaliser.surroundings import Context, Given
from loader.records.reasons import Reason
from loader.records.relation import PATH_SEPARATOR, Fact, Leaf
from loader.records.table import Axis, Table, Value
from loader.rules.packs import Rules
from loader.rules.periods.dates import NO_TIME

_REACH: dict[Axis, Reach] = {"column": "column", "row": "row", "cutin": "section"}


def explain_value(
    tables: Sequence[Table],
    rules: Rules,
    context: Context,
    place: str,
    cell: str,
    given: Sequence[Given] = (),
) -> list[Reason]:
    """Where each part of a value came from. Empty if the cell holds no stored value."""
    prepared = prepare(tables, rules, context, given)
    for index, located in enumerate(prepared):
        value = next((value for value in located.parsed.table.values if value[:2] == (place, cell)), None)
        if value is None:
            continue
        relation = relate(prepared, rules)[index]
        for fact in (fact for fact in relation.facts if (fact.place, fact.cell) == (place, cell)):
            parsed, leaf = located.parsed, relation.leaves[fact.leaf]
            return [
                _indicator(parsed, value, leaf),
                *_unit_and_period(parsed, value, fact, leaf, defaults_of(located), rules),
                located.reason(value),
                *([Reason("doubt", fact.doubt)] if fact.doubt else []),
            ]
    return []


def _indicator(parsed: Parsed, value: Value, leaf: Leaf) -> Reason:
    table = parsed.table
    lines = [label.text for label in (*table.titles, *table.subtitles)]
    headers = [table.headers[node] for node in headers_of(value, table) if parsed.readings[node].step]
    cells = [table.sources[text][1] for text in lines if text in table.sources]
    cells += [cell for header in reversed(headers) for cell in header.cells]
    evidence = [f"the title or subtitle {text!r}" for text in lines]
    evidence += [f"the {_REACH[header.axis]} header {header.text!r}" for header in reversed(headers)]
    verdict = f"{PATH_SEPARATOR.join(leaf.path)} ({leaf.code})"
    return Reason("indicator", verdict, value.place, tuple(cells), tuple(evidence))


def _unit_and_period(
    parsed: Parsed, value: Value, fact: Fact, leaf: Leaf, defaults: Defaults, rules: Rules
) -> Iterator[Reason]:
    table, surroundings = parsed.table, parsed.surroundings
    lineages = trace(table, parsed.readings, parsed.places, {})
    column, row, cutin = (
        Lineage() if n is None else lineages[n] for n in (value.column, value.row, value.cutin)
    )
    in_headers = list(_in_headers(parsed, value))
    everything = [*in_headers, *surroundings.own, *surroundings.wider]

    year = fact.period.start.year if fact.period else 0
    stated = measure(surroundings, (column, row, cutin), None, year, rules.units).stated
    sources = [said for units in dict.fromkeys(stated) for said in everything if said.units == units]
    if value.unit:
        shown = Units(rules.units.printed(value.unit))
        sources.insert(0, Statement("cell", "cell", value.text, value.place, value.cell, units=shown))
    won = [said for said in sources if _is_part_of(said, leaf.unit, year)]
    lost = [said for said in everything if said.units and not _is_part_of(said, leaf.unit, year)]
    yield _reason("unit", leaf.unit, won, lost, "nothing states it; the name implies it")

    counting = dated(
        [*column.times, *row.times, *cutin.times], surroundings, defaults.country, rules.periods
    ).statements
    timed = [said for said in (*in_headers, *counting) if said.time != NO_TIME]
    years = [said for said in timed if said.time.year]
    won = [said for said in timed if said not in years[1:]]
    lost = [said for said in everything if (said.time.year or said.verdict) and said not in won]
    yield _reason("period", fact.period.code if fact.period else "", won, lost, "")


def _in_headers(parsed: Parsed, value: Value) -> Iterator[Statement]:
    for node in headers_of(value, parsed.table):
        header, reading = parsed.table.headers[node], parsed.readings[node]
        where = header.place or parsed.table.place, next(iter(header.cells), "")
        yield Statement("header", _REACH[header.axis], header.text, *where, reading.time, reading.units)


def _is_part_of(said: Statement, unit: str, year: int) -> bool:
    parts = (said.units.of(year), said.units.rate) if said.units else ()
    return any(part and part.multiplier in unit and (part.base or part.tail) in unit for part in parts)


def _reason(
    subject: str, verdict: str, won: Sequence[Statement], lost: Sequence[Statement], unsaid: str
) -> Reason:
    runner_up = _described(lost[0]) if lost else ""
    if not verdict:
        return Reason(
            subject, "none", evidence=("nothing that reaches the value states it",), runner_up=runner_up
        )
    evidence = [
        text for said in won for text in (_described(said), *(said.verdict.evidence if said.verdict else ()))
    ]
    place = won[0].place if won else ""
    cells = dict.fromkeys(said.cell for said in won if said.cell and said.place == place)
    return Reason(
        subject, verdict, place, tuple(cells), tuple(dict.fromkeys(evidence or [unsaid])), runner_up
    )


def _described(said: Statement) -> str:
    text = f" {said.text.strip()!r}" if said.text else ""
    return f"the {said.source}{text}, for the {said.reach}" + (", as a guess" if said.guess else "")
