"""Telling which of two reports is the newer edition, from the reports alone."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date, timedelta
from itertools import pairwise, takewhile

from loader.records.relation import Relation
from loader.writer.load.batch import Edition

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_QUORUM = 1 / 3  # of the figures; a few series that run ahead are plans or forecasts
_LONGEST_ORDINARY_STEP = timedelta(days=3 * 366)
_MOST_FORECASTS = 2  # more leaps than this are the series' own pace


def infer_edition(relations: Iterable[Relation], name: str) -> Edition:
    return Edition(_latest_day(relations), path_year(name))


def path_year(name: str) -> int | None:
    years = _YEAR.findall(name)
    return int(years[-1]) if years else None


def _latest_day(relations: Iterable[Relation]) -> date | None:
    """The last day that the series holding more than a third of the figures reach."""
    reach: Counter[date] = Counter()
    for relation in relations:
        series: dict[int, list[date]] = defaultdict(list)
        for fact in relation.facts:
            if fact.period and fact.value is not None:
                series[fact.leaf].append(fact.period.end)
        for days in series.values():
            reach[_last_regular_day(sorted(set(days)))] += len(days)
    counted = 0
    for day in sorted(reach, reverse=True):
        counted += reach[day]
        if counted > _QUORUM * reach.total():
            return day
    return None


def _last_regular_day(days: list[date]) -> date:
    """Yearbooks print recent years closest together, so a leap at the end is a forecast: 2019, 2020, 2030."""
    steps = [later - earlier for earlier, later in pairwise(days)]
    ordinary = max(_LONGEST_ORDINARY_STEP, 2 * min(steps, default=timedelta()))
    leaps = len(list(takewhile(lambda step: step > ordinary, reversed(steps))))
    return days[-1 - leaps] if leaps <= _MOST_FORECASTS else days[-1]
