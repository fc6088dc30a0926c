"""The rules of one table: those drawn, and the edges of shading where few are."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from loader.layout.settings import SegmentSettings
from loader.records.grid import Box
from loader.records.page import Page, Word


class Rule(NamedTuple):
    at: float
    start: float
    end: float


class ParallelRules:
    """Parallel rules, in order of position."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self.all = sorted(rules)
        self._places = [rule.at for rule in self.all]

    def between(self, low: float, high: float) -> list[Rule]:
        return self.all[bisect_left(self._places, low) : bisect_right(self._places, high)]

    def crossing(self, low: float, high: float, along: float) -> list[Rule]:
        """The rules met on the way from `low` to `high`."""
        return [rule for rule in self.between(low, high) if rule.start <= along <= rule.end]


@dataclass(frozen=True, slots=True)
class TableRuling:
    level: ParallelRules
    upright: ParallelRules


def ruling_of(
    page: Page, words: Sequence[Word], box: Box, em: float, settings: SegmentSettings
) -> TableRuling:
    reach, snap = settings.rule_reach * em, settings.rule_snap * em
    level, upright = [], []
    for x0, top, x1, bottom in page.rules:
        if x1 - x0 >= bottom - top:
            level.append(Rule((top + bottom) / 2, x0, x1))
        else:
            upright.append(Rule((x0 + x1) / 2, top, bottom))
    level = _near(level, box.top - reach, box.bottom + reach, box.x0, box.x1)
    upright = _near(upright, box.x0 - reach, box.x1 + reach, box.top, box.bottom)
    level = _without_underlines(level, upright, words, em)
    shades = _outer_shades(page.shades, box, em)
    few = len({round(rule.at) for rule in level if box.top < rule.at < box.bottom}) < 2
    posts = ParallelRules(upright)
    for shade in shades:
        middle = (shade.top + shade.bottom) / 2
        if few or all(posts.crossing(x - 1.5, x + 1.5, middle) for x in (shade.x0, shade.x1)):
            level += [Rule(y, shade.x0, shade.x1) for y in (shade.top, shade.bottom)]
    if not any(box.x0 < rule.at < box.x1 for rule in upright):
        upright += [Rule(x, s.top, s.bottom) for s in shades for x in (s.x0, s.x1)]
    return TableRuling(
        ParallelRules(rule for rule in _joined(level, snap, 0.15 * em) if rule.end - rule.start > em),
        ParallelRules(rule for rule in _joined(upright, snap, snap) if rule.end - rule.start > 0.7 * em),
    )


def _near(rules: list[Rule], low: float, high: float, start: float, end: float) -> list[Rule]:
    return [rule for rule in rules if low <= rule.at <= high and rule.start < end and rule.end > start]


def _without_underlines(
    level: list[Rule], upright: list[Rule], words: Sequence[Word], em: float
) -> list[Rule]:
    """An underline begins and ends with the words that stand on it."""
    ordered = sorted(words, key=lambda word: word.bottom)
    bottoms = [word.bottom for word in ordered]
    posts, slack = ParallelRules(upright), 0.2 * em

    def underlines(rule: Rule) -> bool:
        near = ordered[bisect_left(bottoms, rule.at - slack) : bisect_right(bottoms, rule.at + 0.4 * em)]
        over = sorted(word for word in near if word.x1 > rule.start and word.x0 < rule.end)
        return (
            sum(word.x1 - word.x0 for word in over) > 0.75 * (rule.end - rule.start)
            and over[0].x0 < rule.start + slack
            and all(right.x0 - left.x1 < 0.7 * em for left, right in pairwise(over))
            and not posts.crossing(rule.end - 1, rule.end + 1, rule.at - em / 2)
        )

    return [rule for rule in level if not underlines(rule)]


def _outer_shades(shades: Sequence[Box], box: Box, em: float) -> list[Box]:
    """Word processors shade each line again inside a shaded cell: only the cell counts."""
    kept: list[Box] = []
    inside = (
        shade
        for shade in shades
        if min(shade.x1, box.x1) - max(shade.x0, box.x0) > em
        and min(shade.bottom, box.bottom) - max(shade.top, box.top) > em / 2
        and not (shade.top < box.top + em and shade.bottom > box.bottom - em)
    )
    beside: list[Box] = []
    for shade in sorted(inside, key=lambda s: (round(s.top), s.top - s.bottom, s.x0 - s.x1)):
        beside = [other for other in beside if other.bottom > shade.top]
        if not any(
            other.x0 - 1 <= shade.x0 and shade.x1 <= other.x1 + 1 and shade.bottom <= other.bottom + 1
            for other in beside
        ):
            beside.append(shade)
            kept.append(shade)
    return kept


def _joined(rules: list[Rule], snap: float, gap: float) -> list[Rule]:
    """Double rules become one, and so do the pieces of one rule."""
    groups: list[list[Rule]] = []
    for rule in sorted(rules):
        if groups and rule.at - groups[-1][0].at <= snap:
            groups[-1].append(rule)
        else:
            groups.append([rule])
    joined = []
    for group in groups:
        at = (group[0].at + group[-1].at) / 2
        group.sort(key=lambda rule: rule.start)
        _, start, end = group[0]
        for rule in group:
            if rule.start > end + gap:
                joined.append(Rule(at, start, end))
                start = rule.start
            end = max(end, rule.end)
        joined.append(Rule(at, start, end))
    return joined
