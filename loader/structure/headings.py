"""Whether a label with no figures heads the rows under it, or is only an empty row among them."""

from collections.abc import Sequence
from typing import NamedTuple

from loader.rules.evidence import Question
from loader.rules.tokens import token
from loader.structure.entries import Entry
from loader.structure.lines import BodyLine

_CENTRED = 8  # spaces; a label set further in is centred by hand


class Blank(NamedTuple):
    line: BodyLine
    entry: Entry
    after: Entry
    before: Entry | None  # the label above, if it has figures
    next_repeats: bool  # the next label was printed further up too
    has_marked_headings: bool  # the table's first heading shows itself by emphasis or a colon


def mark_headings(lines: Sequence[BodyLine]) -> None:
    others = [
        line
        for line in lines
        if not line.figures and (line.entry or (line.cutin and line.cutin.kind != "unit"))
    ]
    marked = bool(others) and (others[0].cutin is not None or _is_marked(others[0]))
    printed: set[str] = set()
    for previous, line, following in zip([None, *lines], lines, [*lines[1:], None], strict=False):
        if line.cutin:
            _mark_cutin(line.cutin, following)
        printed.update(each.label.text for each in line.labels.values())
        if line.figures or not (entry := line.entry):
            continue
        column = next(iter(line.labels))
        if following and (after := following.labels.get(column)):
            before = previous.labels.get(column) if previous and previous.figures else None
            blank = Blank(line, entry, after, before, after.label.text in printed, marked)
            entry.heading = int(BLANK.weigh(blank).choice == "heading")
        else:
            entry.heading = int(bool(following and following.cutin and following.cutin.kind == "unit"))


def _is_marked(line: BodyLine) -> bool:
    return line.entry is not None and (any(line.entry.look) or line.entry.label.text.endswith(":"))


def _mark_cutin(cutin: Entry, following: BodyLine | None) -> None:
    cutin.heading, cutin.filled = 1, not (following and following.cutin)
    cutin.look = cutin.look[0], cutin.kind == "label" and cutin.label.text.isupper()
    if following and following.entry:
        following.entry.after_cutin = True


BLANK: Question[Blank] = Question("row with no figures")


@BLANK.evidence
def it_announces_a_list(it: Blank) -> bool:
    return it.entry.label.text.endswith(":") or bool(it.entry.opens or it.entry.heading)


@BLANK.evidence
def it_stands_out_from_the_next(it: Blank) -> bool:
    return it.entry.look > it.after.look


@BLANK.evidence
def the_next_stands_out_from_it(it: Blank) -> bool:
    plain = it.entry.kind == "label" and it.before is not None
    return plain and it.after.look > it.entry.look and not the_next_is_indented(it)


@BLANK.evidence
def it_has_a_code_as_rows_with_figures_have(it: Blank) -> bool:
    return bool(it.line.codes) and it.after.coded and not it.entry.number and not the_next_is_indented(it)


@BLANK.evidence
def the_next_is_indented(it: Blank) -> bool:
    return it.after.indent > it.entry.indent + 1


@BLANK.evidence
def a_blank_row_is_above_it(it: Blank) -> bool:
    return (
        it.before is not None
        and it.before.cells[-1].row + it.before.cells[-1].rowspan < it.entry.cells[0].row
    )


@BLANK.evidence
def it_and_the_next_are_territories(it: Blank) -> bool:
    return all(
        token(each.label.text, it.line.source.labels.rules).is_territory for each in (it.entry, it.after)
    )


@BLANK.evidence
def the_next_is_outdented(it: Blank) -> bool:
    return it.after.indent + 1 < it.entry.indent < _CENTRED and it.after.kind == it.entry.kind


@BLANK.evidence
def it_and_the_next_are_periods_or_units(it: Blank) -> bool:
    return it.entry.kind == it.after.kind != "label"


@BLANK.evidence
def it_is_in_lower_case_and_level_with_the_next(it: Blank) -> bool:
    heads_periods = it.after.kind in ("year", "season") and (it.before is None or it.next_repeats)
    return it.entry.lower and it.after.indent <= it.entry.indent and not heads_periods


@BLANK.evidence
def it_has_a_unit(it: Blank) -> bool:
    return it.line.unit is not None


@BLANK.evidence
def the_next_has_the_next_number(it: Blank) -> bool:
    own, next_one = it.entry.number, it.after.number
    return bool(own) and own[:-1] == next_one[:-1] and own[-1] < next_one[-1]


@BLANK.evidence
def it_is_like_the_rows_around_it_and_unlike_the_headings(it: Blank) -> bool:
    rows = (it.before, it.entry, it.after)
    alike = len({row and (row.indent, row.look, row.kind, row.lower, row.coded) for row in rows}) == 1
    marked = it.has_marked_headings or it.entry.coded or it.entry.indent > 1
    return alike and marked and not (it.next_repeats or any(it.entry.look))
