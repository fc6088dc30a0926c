"""Ranked guesses for what is unmapped. They take effect only once accepted."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rapidfuzz import fuzz, process

from loader.mapping.model import SuggestedAlias, SuggestedBinding
from loader.mapping.overlap import Figures, Overlap, ReadFigures, overlap
from loader.mapping.paths import written
from loader.mapping.survey import Survey
from loader.text import fold

_CANDIDATES = 3
_TERRITORIES, _ENOUGH = 3, 60  # of an indicator, whose figures are compared


class Candidate(NamedTuple):
    code: str
    name: str
    score: int  # up to 100
    same: int = 0  # the figures that prove it, if any do


class Suggestion(NamedTuple):
    rule: SuggestedBinding | SuggestedAlias  # to the first candidate
    candidates: list[Candidate]  # the best first


class _Choices(NamedTuple):
    texts: list[str]  # folded
    meanings: list[tuple[str, str]]  # the code and name that each text stands for


def suggest(survey: Survey, min_score: int, read: ReadFigures | None = None) -> list[Suggestion]:
    """The best first. Without `read`, by wording alone."""
    found = [*_bindings(survey, min_score, read), *_aliases(survey, min_score)]
    return sorted(found, key=lambda each: (-each.rule.score, not each.candidates[0].same))


def _bindings(survey: Survey, min_score: int, read: ReadFigures | None) -> Iterator[Suggestion]:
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

    overlaps = _overlaps(survey, read) if read else {}
    for leaf in survey.unmapped():
        path, known = written(leaf.path), overlaps.get((leaf.path, leaf.unit), {})
        worded = _rank(path, choices(leaf.unit, leaf.reports), min_score)
        proven = [Candidate(code, tree[code].path, 100, o.same) for code, o in known.items() if o.proves]
        proven.sort(key=lambda each: -each.same / known[each.code].shared)
        untold = (c for c in worded if not ((o := known.get(c.code)) and (o.proves or o.rules_out)))
        if ranked := [*proven, *untold][:_CANDIDATES]:
            rule = SuggestedBinding(path=path, unit=leaf.unit, to=ranked[0].code, score=ranked[0].score)
            yield Suggestion(rule, ranked)


def _overlaps(survey: Survey, read: ReadFigures) -> dict[tuple[tuple[str, ...], str], dict[str, Overlap]]:
    """By an unmapped leaf's path and unit, then by indicator. A few territories of each indicator will do."""
    binder, groups = survey.binder, defaultdict(list)
    for each in survey.bound:
        groups[each.target.indicator.code].append(each)
    fed = {code: leaves for code, leaves in groups.items() if code in binder.mapping.tree}
    loose = [leaves for leaves in groups.values() if leaves[0].target.binding is None]
    if not fed or not loose:
        return {}
    samples = dict(zip(fed, map(_sample, read(list(fed.values()), None)), strict=True))
    territories = {territory for figures in samples.values() for territory, _ in figures if territory}
    found = {}
    for leaves, figures in zip(loose, read(loose, territories), strict=True):
        unit = leaves[0].leaf.unit
        scales = ((code, binder.factor(unit, binder.mapping.tree[code].unit)) for code in fed)
        found[leaves[0].target.placed.path, unit] = {
            code: overlap(figures, samples[code], scale / fed[code][0].target.factor)
            for code, scale in scales
            if scale
        }
    return found


def _sample(figures: Figures) -> Figures:
    """The first territories, until there are enough figures."""
    counts, total = Counter(territory for territory, _ in figures), 0
    kept: set[str | None] = set()
    for territory, count in counts.items():
        if total < _ENOUGH or len(kept) < _TERRITORIES:
            kept.add(territory)
            total += count
    return {key: figure for key, figure in figures.items() if key[0] in kept}


def _aliases(survey: Survey, min_score: int) -> Iterator[Suggestion]:
    aliases = survey.binder.aliases

    @cache
    def choices(within: str | None) -> _Choices:
        inside = [t for t in aliases.territories.values() if not within or within in aliases.around(t.code)]
        return _Choices([fold(t.name) for t in inside], [(t.code, t.name) for t in inside])

    for label in survey.unknown_territories():
        if ranked := _rank(label.name, choices(label.within), min_score)[:_CANDIDATES]:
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
        if score >= min_score:
            best.setdefault(code, Candidate(code, name, score))
    return list(best.values())
