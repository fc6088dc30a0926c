"""The period of a table that states no year, from its bases of comparison and the rest of the document."""

from collections import Counter
from collections.abc import Sequence

from loader.normaliser.relation import Parsed
from loader.records.relation import Period
from loader.rules.periods import PeriodReader
from loader.rules.periods_dates import compare

_ENOUGH_TABLES = 3


def _is_undated(parsed: Parsed) -> bool:
    return not any(time.year for time in (*parsed.frame.times, *(each.time for each in parsed.readings)))


def implied_periods(tables: Sequence[Parsed], periods: PeriodReader) -> list[Period | None]:
    """For each table; None unless it is undated and the evidence agrees."""
    if not any(map(_is_undated, tables)):
        return [None] * len(tables)
    titled = Counter(filter(None, (periods.resolve(each.frame.times) for each in tables)))
    covers = _on_cover(tables[0].table.book, periods)
    common = [period for period, count in titled.most_common(1) if 2 * count > len(tables)]
    if covers or titled.total() < _ENOUGH_TABLES:
        common = covers if len(covers) == 1 else []
    candidates = [*covers, *(period for period, _ in titled.most_common())]
    return [_implied(each, candidates, common, periods) if _is_undated(each) else None for each in tables]


def _on_cover(book: str, periods: PeriodReader) -> list[Period]:
    """Times with a preposition, as in «за 2019 год». A bare year or a day dates the publication."""
    found = (periods.resolve([periods.peel(line).time]) for line in book.splitlines() if periods.is_led(line))
    return [period for period in dict.fromkeys(found) if period and period.start != period.end]


def _implied(
    parsed: Parsed, candidates: Sequence[Period], common: Sequence[Period], periods: PeriodReader
) -> Period | None:
    texts = [label.text for label in (*parsed.table.titles, *parsed.table.subtitles)]
    texts += [reading.printed for reading in parsed.readings]
    bases = {base for text in texts for base in periods.bases(text) if base.year}
    if not bases:
        # A table of errors, norms or rankings over many years is not about the bulletin's own period.
        return next(iter(common), None) if parsed.places else None
    if fitting := [period for period in candidates if all(compare(base, period) for base in bases)]:
        return fitting[0]
    base, *others = bases
    # «к октябрю 2019» may be the month or the year before, and a base that fits no other table is fixed.
    if others or candidates or (base.month and not base.last_month) or base.last_year:
        return None
    return periods.resolve([base._replace(year=base.year + 1)])
