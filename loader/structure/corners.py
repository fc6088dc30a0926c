"""Whether the corner above a table's stub is its title, or only names the rows."""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from loader.records.table import Label, Table
from loader.rules import Rules
from loader.rules.evidence import Question, share
from loader.text import fold

_TITLE = 4  # words


class Corner(NamedTuple):
    table: Table
    rules: Rules
    has_rivals: bool  # other tables under the same title have other corners

    @property
    def rows(self) -> list[str]:
        return [header.text for header in self.table.headers if header.axis == "row"]


def name_by_corners(tables: list[Table], rules: Rules) -> list[Table]:
    corners: dict[str, set[str]] = defaultdict(set)
    for table in tables:
        text = table.stub_head
        dated = table.titles and rules.periods.mentions(text)
        if table.values and text and not (rules.layout.stub_heads.match(text) or dated):
            corners[fold(table.title)].add(fold(text))
    return [
        replace(table, titles=(*table.titles, Label(table.stub_head)), stub_head="")
        if fold(table.stub_head) in (found := corners[fold(table.title)])
        and CORNER.weigh(Corner(table, rules, len(found) > 1)).choice == "title"
        else table
        for table in tables
    ]


CORNER: Question[Corner] = Question("corner")


@CORNER.evidence
def it_tells_tables_of_one_title_apart(it: Corner) -> bool:
    return it.has_rivals and not it.rules.periods.mentions(it.table.stub_head)


@CORNER.evidence
def it_is_long_and_the_table_has_no_title(it: Corner) -> bool:
    return not it.table.titles and len(it.table.stub_head.split()) >= _TITLE


@CORNER.evidence
def it_states_a_unit(it: Corner) -> bool:
    return not it.table.titles and it.rules.units.mentions(it.table.stub_head)


@CORNER.evidence
def the_rows_are_classes(it: Corner) -> float:
    """As under "Size of holding (hectares)"."""
    rows = (text for text in it.rows if not it.rules.periods.is_period(text))
    return 0.0 if it.has_rivals else share(any(map(str.isdigit, text)) for text in rows)


@CORNER.evidence
def it_begins_with_a_word_for_the_periods_under_it(it: Corner) -> bool:
    return not it.table.titles and it.rules.headers.key_kind(it.table.stub_head.split()[0]) == "period"


@CORNER.evidence
def it_heads_several_columns(it: Corner) -> bool:
    labels = (header for header in it.table.headers if header.role == "label")
    return not it.has_rivals and len({header.dimension for header in labels} - {""}) > 1
