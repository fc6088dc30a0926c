"""Ranked guesses for what is unmapped. They take effect only once accepted."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rapidfuzz import fuzz, process

from loader.mapping.model import SuggestedAlias, SuggestedBinding
from loader.mapping.paths import written
from loader.mapping.survey import Survey
from loader.text import fold

_CANDIDATES = 3


class Candidate(NamedTuple):
    code: str
    name: str
    score: int  # up to 100


class Suggestion(NamedTuple):
    rule: SuggestedBinding | SuggestedAlias  # to the first candidate
    candidates: list[Candidate]  # the best first


class _Choices(NamedTuple):
    texts: list[str]  # folded
    meanings: list[tuple[str, str]]  # the code and name that each text stands for


def suggest(survey: Survey, min_score: int) -> list[Suggestion]:
    """The best first."""
    found = [*_bindings(survey, min_score), *_aliases(survey, min_score)]
    return sorted(found, key=lambda suggestion: -suggestion.rule.score)


def _bindings(survey: Survey, min_score: int) -> Iterator[Suggestion]:
    tree = survey.binder.mapping.tree
    # What is already bound to an indicator is the best guide to how it is printed.
    wordings = defaultdict(set, {code: {node.name, node.path} for code, node in tree.items()})
    # A part is worded much like its total, so an indicator is not offered twice to one report.
    taken = defaultdict(set)
    for each in survey.bound:
        if each.target.indicator.code in tree:
            wordings[each.target.indicator.code].add(" ".join(each.target.placed.path))
            taken[each.scope.report].add(each.target.indicator.code)

    @cache
    def choices(unit: str, reports: tuple[str, ...]) -> _Choices:
        fed = {code for report in reports for code in taken[report]}
        fitting = [
            node for node in tree.values() if node.code not in fed and survey.binder.factor(unit, node.unit)
        ]
        pairs = [(text, node) for node in fitting for text in sorted(wordings[node.code])]
        return _Choices([fold(text) for text, _ in pairs], [(node.code, node.path) for _, node in pairs])

    for leaf in survey.unmapped():
        path = written(leaf.path)
        if ranked := _rank(path, choices(leaf.unit, leaf.reports), min_score):
            rule = SuggestedBinding(path=path, unit=leaf.unit, to=ranked[0].code, score=ranked[0].score)
            yield Suggestion(rule, ranked)


def _aliases(survey: Survey, min_score: int) -> Iterator[Suggestion]:
    aliases = survey.binder.aliases

    @cache
    def choices(within: str | None) -> _Choices:
        inside = [t for t in aliases.territories.values() if not within or within in aliases.around(t.code)]
        return _Choices([fold(t.name) for t in inside], [(t.code, t.name) for t in inside])

    for label in survey.unknown_territories():
        if ranked := _rank(label.name, choices(label.within), min_score):
            best = ranked[0]
            yield Suggestion(
                SuggestedAlias(name=label.name, within=label.within, to=best.code, score=best.score), ranked
            )


def _rank(text: str, choices: _Choices, min_score: int) -> list[Candidate]:
    """Shared words make the shortlist. Words that only one side has then cost, so a part is not its total."""
    wanted = fold(text)
    shortlist = process.extract(
        wanted, choices.texts, scorer=fuzz.token_set_ratio, score_cutoff=min_score, limit=None
    )
    scored = [
        (int((shared + fuzz.token_sort_ratio(wanted, other)) / 2), index)
        for other, shared, index in shortlist
    ]
    best: dict[str, Candidate] = {}
    for score, index in sorted(scored, key=lambda pair: -pair[0]):
        code, name = choices.meanings[index]
        if score >= min_score and len(best) < _CANDIDATES:
            best.setdefault(code, Candidate(code, name, score))
    return list(best.values())
