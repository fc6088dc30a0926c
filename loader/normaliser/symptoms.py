"""A last look at a finished relation, for the marks that a misreading leaves.

Weighing doubts only between readings that statload knows. A layout that it does not know has no rival
reading, but it leaves traces: a month or a unit still in the path, a label that breaks off, or a percentage
in the millions.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from loader.records.reasons import Doubt
from loader.records.relation import Fact, Leaf
from loader.records.table import Table
from loader.rules.packs import Rules
from loader.text import fold

_SHORT = 4  # words: a longer step that mentions a month or a unit is a name
_SENTENCE = 8  # words
_SUBJECT = 3  # words: a path of fewer, with no title, hardly says what is measured
_LARGEST_PERCENT = 20_000
_LAST_FIGURE = re.compile(r"[^\W\d]{4} -?\d+[.,]\d+$")
_BRACKETS = re.compile(r"\([^()]*\)")
_NEW_SENTENCE = re.compile(r"[a-z)]{4}\. [A-Z][a-z]")
_WORD = re.compile(r"[^\W\d_]{2,}")


class Symptom(NamedTuple):
    kind: str
    words: str
    cause: str  # `{}` is the text that shows it


DATE = Symptom("unread-period", "the date may be incomplete", "{!r} is in the path, but seems to be a time")
UNIT = Symptom("unread-unit", "the unit may be incomplete", "{!r} is in the path, but seems to hold a unit")
PLACE = Symptom("unread-territory", "the label may be a place", "{!r} is in the path, but names a territory")
STRAY = Symptom("odd-path", "the path may hold a note", "{!r} is in the path, but seems to be no header")
BROKEN = Symptom("odd-path", "a header may be cut", "{!r} breaks off, or has run into a figure")
PERCENT = Symptom("ambiguous-unit", "the unit is ambiguous", "figures as large as {} are hardly percentages")
UNTITLED = Doubt(
    "no-title", "the table has no title", "no title was found for the table; a correction's `title` gives one"
)


def symptoms(table: Table, leaves: Sequence[Leaf], facts: Sequence[Fact], rules: Rules) -> Iterator[Doubt]:
    """One doubt for each kind of trace."""
    if facts and _is_unnamed(table, leaves, rules):
        yield UNTITLED
    in_step = cache(lambda step: _in_step(step, rules))  # a table's paths share most of their steps
    traces = [dict(_in_leaf(leaf, in_step, rules)) for leaf in leaves]
    percent = {index for index, leaf in enumerate(leaves) if leaf.unit.startswith("%")}
    found: dict[Symptom, list[tuple[str, Fact]]] = defaultdict(list)
    for fact in facts if any(traces) else ():
        for symptom, text in traces[fact.leaf].items():
            if _applies(symptom, fact, rules):
                found[symptom].append((text, fact))
    found[PERCENT] = list(_too_large(facts, percent))
    for (kind, words, cause), shown in found.items():
        if shown:
            cells = frozenset((fact.place, fact.cell) for _, fact in shown)
            yield Doubt(kind, words, cause.format(shown[0][0]), cells=cells)


def _is_unnamed(table: Table, leaves: Sequence[Leaf], rules: Rules) -> bool:
    """A download has no title, and needs none. A text near an untitled table may be its lost title."""
    if any(fold(title.text) != fold(table.place.replace("_", " ")) for title in table.titles):
        return False
    if any(
        rules.headers.key_kind(name) == "subject" for name in {header.dimension for header in table.headers}
    ):
        return False
    has_text = bool(table.book) or any(aside.kind != "pair" for aside in table.asides)
    terse = all(len(_WORD.findall(" ".join(leaf.path))) < _SUBJECT for leaf in leaves)
    headed = table.titles or any(header.axis == "cutin" for header in table.headers)
    return terse or (has_text and not headed)


def _in_leaf(
    leaf: Leaf, in_step: Callable[[str], Symptom | None], rules: Rules
) -> Iterator[tuple[Symptom, str]]:
    for step in filter(str.strip, leaf.path[: -1 if leaf.unknown_territory else None]):
        symptom = in_step(step)
        if symptom and not (symptom is UNIT and leaf.unit and not rules.units.is_unit(step)):
            yield symptom, step
    if rules.layout.dangling.search(leaf.path[-1]):  # further up, the next step finishes the phrase
        yield BROKEN, leaf.path[-1]


@lru_cache(maxsize=16384)
def _in_step(step: str, rules: Rules) -> Symptom | None:
    words = step.split()
    if _is_furniture(step, rules) or (len(words) >= _SENTENCE and _is_sentence(step, rules)):
        return STRAY
    run_on = _LAST_FIGURE.search(step) and not rules.layout.counted.search(" ".join(words[:-1]))
    if run_on or step.count("(") > step.count(")"):
        return BROKEN
    if len(words) <= _SHORT and rules.periods.names_part_of_year(step):
        return DATE
    if _ends_in_unit(step, rules):
        return UNIT
    return PLACE if len(words) <= _SHORT and _is_region(step, rules) else None


def _is_furniture(step: str, rules: Rules) -> bool:
    layout = rules.layout
    numbered_sheet = layout.blank_sheets.match(step) and step[0].isalpha() and step[-1].isdigit()
    return bool(numbered_sheet or rules.headers.is_furniture(step) or layout.captions.match(step))


def _is_sentence(step: str, rules: Rules) -> bool:
    """A question in a survey is a header, and so is a name with a clause after a comma or in brackets."""
    clause = _BRACKETS.sub("", step).split(",")[0]
    return "?" not in step and bool(rules.layout.prose.search(clause) or _NEW_SENTENCE.search(step, 40))


def _ends_in_unit(step: str, rules: Rules) -> bool:
    """After a comma or in brackets, a unit would have been read, or was left in the path on purpose."""
    words = step.rpartition(") ")[2]
    unit, rest = rules.units.peel(words.lower()) if len(words.split()) <= _SHORT else (None, "")
    if unit is None or rest or rules.units.is_rate(unit) or rules.units.is_count(unit):
        return False
    is_initial = len(words) == 1 and words.isalpha()  # "T" for the total
    return not (is_initial or rules.headers.heads_classes(step))


def _is_region(step: str, rules: Rules) -> bool:
    """A country in a path is as a rule a partner in trade or migration."""
    territory = rules.territories.find(step)
    return territory is not None and territory.kind != "country"


def _applies(symptom: Symptom, fact: Fact, rules: Rules) -> bool:
    """On a given day, "3 months" is a term. Between two regions, as in migration, one belongs in the path."""
    if symptom is DATE:
        return fact.period is None or fact.period.start != fact.period.end
    if symptom is not PLACE:
        return True
    known = fact.territory and rules.territories.is_listed(fact.territory)
    return not fact.territory or bool(known and rules.territories.by_code(fact.territory).kind == "country")


def _too_large(facts: Sequence[Fact], percent: set[int]) -> Iterator[tuple[str, Fact]]:
    """One huge rate of growth may be true; a series of which most are huge is in another unit."""
    series: dict[int, list[Fact]] = defaultdict(list)
    for fact in facts if percent else ():
        if fact.leaf in percent and fact.value:
            series[fact.leaf].append(fact)
    for each in series.values():
        large = [fact for fact in each if abs(fact.value or 0) > _LARGEST_PERCENT]
        if 2 * len(large) > len(each):
            yield from ((large[0].raw, fact) for fact in each)
