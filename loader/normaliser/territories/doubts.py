"""The doubts that close choices and guesses about territories leave."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from loader.normaliser.places.headers import Found, Place
from loader.normaliser.places.register import Register
from loader.normaliser.territories.scope import Scope
from loader.records.reasons import Doubt
from loader.records.table import Table
from loader.rules.evidence import Verdict

_REMEDY = "if that is wrong, list the territories in a rule pack or correct the table"

# By question and choice: the words for the column `doubt`, and the cause after the first label's text.
_WORDING = {
    ("list", "places"): ("the label may not be a place", "and the labels beside it were taken for places"),
    ("list", "things"): (
        "the label may be a place",
        "and the labels beside it may be places, but stay in the path",
    ),
    ("namesake", "member"): (
        "the territory may be a namesake",
        "was taken for the known territory of that name",
    ),
    ("namesake", "namesake"): (
        "the territory may be a known one",
        "was taken for a namesake of a known territory",
    ),
    ("countries", "partners"): (
        "the country may be the territory",
        "and the countries beside it stay in the path, as partners",
    ),
    ("countries", "territories"): (
        "the territory may be a partner",
        "and the countries beside it were taken for territories, not partners",
    ),
    ("total", "whole"): ("the total may cover only the places listed", "was taken for the whole territory"),
    ("total", "part"): (
        "the total may be the whole territory's",
        "was taken for the sum of the places listed",
    ),
}


class Weighed(NamedTuple):
    """One verdict, and the headers that it is about."""

    question: str
    headers: frozenset[int]
    verdict: Verdict


def weighed_lists(found: Found) -> Iterator[Weighed]:
    """A list's verdict does not touch the labels that are places whatever it says."""
    for judged in found.lists:
        if judged.verdict and (judged.is_places or judged.verdict.is_close):
            open_labels = frozenset(
                header.id
                for header, label in zip(judged.siblings.headers, judged.labels, strict=True)
                if label.role == "name" and label not in judged.company.certain
                if judged.is_places or header.id not in found.places
                if (label.proper or label.options)
                and not label.everyday
                and not (label.name and label.name.stated)
            )
            yield Weighed("list", open_labels, judged.verdict)
    for node, verdict in found.namesakes.items():
        yield Weighed("namesake", frozenset([node]), verdict)


def weighed_doubts(table: Table, weighed: Sequence[Weighed]) -> Iterator[Doubt]:
    """One for each question and choice."""
    close: dict[tuple[str, str], set[int]] = defaultdict(set)
    for question, headers, verdict in weighed:
        if verdict.is_close and headers:
            close[question, verdict.choice] |= headers
    for key, nodes in close.items():
        (words, what), first = _WORDING[key], table.headers[min(nodes)]
        cause = f"{first.text!r} {what}, by a narrow margin; {_REMEDY}"
        yield Doubt(
            "doubtful-territory", words, cause, first.place, next(iter(first.cells), ""), frozenset(nodes)
        )


def guess_doubts(
    table: Table, places: Mapping[int, Place], scope: Scope, register: Register
) -> Iterator[Doubt]:
    """Doubts for the values that have a guessed territory, since their headers name none."""
    if not scope.guessed or not scope.code:
        return
    placed: set[int | None] = set()
    for header in table.headers:
        if places.get(header.id, Place(None)) != Place(None) or header.parent in placed:
            placed.add(header.id)
    cells = (
        frozenset(v[:2] for v in table.values if placed.isdisjoint((v.row, v.column, v.cutin)))
        if placed
        else None
    )
    if cells is None or cells:
        name = register[scope.code].name
        cause = (
            f"no header gives the territory, and {scope.source} implies {name}; confirm it with --territory"
        )
        yield Doubt("inferred-territory", "the territory is a guess", cause, cells=cells or frozenset())
