"""One indicator's figures, arranged for its page."""

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from loader.export.numbers import number_text
from loader.review.chart import Length, length_of
from loader.review.language import grouped
from loader.writer.queries.series import Covered, SeriesValue

_DECIMAL = re.compile(r"[-−]?(\d+)[.,](\d+)")
_DEFAULT_TERRITORIES = 5
_BREADTH = {"world": 0, "union": 1, "country": 2, "district": 3}
_BREADTH |= dict.fromkeys(("subject", "state", "province", "region", "territory"), 4)


class Revision(NamedTuple):
    current: SeriesValue
    earlier: SeriesValue

    @property
    def change(self) -> float | None:
        """The revision, in percent of the earlier figure."""
        new, old = self.current.value, self.earlier.value
        return (new - old) / abs(old) * 100 if old and new is not None else None


def broadest_first(covered: Sequence[Covered]) -> list[Covered]:
    return sorted(covered, key=lambda each: (_breadth(each), each.name))


def default_territories(covered: Sequence[Covered]) -> list[Covered]:
    """The best covered of the broadest kind: beside a whole, its parts would lie flat on the axis."""
    useful = [each for each in covered if each.numbers] or covered
    broadest = min(map(_breadth, useful), default=0)
    peers = [each for each in useful if _breadth(each) == broadest]
    return broadest_first(sorted(peers, key=lambda each: (-each.numbers, each.name))[:_DEFAULT_TERRITORIES])


def lengths(figures: Sequence[SeriesValue]) -> list[Length]:
    """The lengths of the periods that have numbers, the commonest first."""
    found = Counter(length_of(each) for each in figures if each.value is not None)
    return [length for length, _ in found.most_common() if length is not None]


def by_period(figures: Sequence[SeriesValue]) -> dict[str, dict[str, list[SeriesValue]]]:
    """Latest first, then by territory. Several share a place only if one of the two was not told."""
    rows: dict[str, dict[str, list[SeriesValue]]] = {}
    for each in sorted(figures, key=_time, reverse=True):
        rows.setdefault(each.period or "", {}).setdefault(each.territory_code or "", []).append(each)
    return rows


def settle(vintages: Sequence[SeriesValue]) -> tuple[list[SeriesValue], list[Revision]]:
    """The winners, earliest first, and what other reports printed differently, latest first."""
    winners: dict[object, SeriesValue] = {}
    revisions = []
    for each in vintages:
        keyed = each.territory_code and each.period  # or else nothing can be its rival
        winner = winners.setdefault((each.territory_code, each.period, _time(each)) if keyed else each, each)
        differs = winner.value != each.value or (each.value is None and winner.status != each.status)
        if differs and winner.report != each.report:
            revisions.append(Revision(winner, each))
    revisions.sort(key=lambda each: _time(each.current), reverse=True)
    return sorted(winners.values(), key=_time), revisions


def shared_notes(figures: Sequence[SeriesValue]) -> str:
    """The notes that most figures carry: a title's, which are better said once."""
    found = Counter(each.notes or "" for each in figures)
    return next((notes for notes, times in found.items() if times > len(figures) / 2), "")


def spell(value: float, raw: str = "", *, language: str) -> str:
    """The number as text, with the trailing zeros that were printed, so that a column lines up as it did on
    paper.
    """
    whole, _, fraction = number_text(abs(value)).partition(".")
    printed = _DECIMAL.fullmatch("".join(raw.split()))
    if printed and (printed[1], printed[2].rstrip("0")) == (whole, fraction):
        fraction = printed[2]
    point = "," if language == "ru" else "."
    return "−" * (value < 0) + grouped(int(whole), language) + (fraction and point + fraction)


def _breadth(territory: Covered) -> int:
    return _BREADTH.get(territory.kind, 5) if territory.code else 6


def _time(figure: SeriesValue) -> tuple[date, date]:
    return figure.period_end or date.min, figure.period_start or date.min
