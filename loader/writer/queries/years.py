"""The year that a period stands for, so that stocks on a date line up with flows over a year."""

from collections import Counter
from collections.abc import Iterable
from datetime import timedelta
from typing import NamedTuple

from loader.records.relation import Period


class Year(NamedTuple):
    number: int
    rank: int  # of two periods for one year, the lower is the better


def years_of(periods: Iterable[Period]) -> dict[str, Year]:
    """By period code, for the periods of one indicator. Those that stand for no year are left out.

    Best is the calendar year, then its end (31 December, or 1 January of the next), then a school or
    fiscal year that begins in it. Any other date counts only if the indicator has one such date a year.
    """
    years, dates = {}, []
    for period in periods:
        start, end = period.start, period.end
        if start == end and (start.month, start.day) in ((12, 31), (1, 1)):
            years[period.code] = Year(start.year - (start.month == 1), 1)
        elif start == end:
            dates.append(period)
        elif timedelta(364) <= end - start <= timedelta(365):
            years[period.code] = Year(start.year, 0 if start.year == end.year else 2)
    if max(Counter(each.start.year for each in dates).values(), default=0) == 1:
        years |= {each.code: Year(each.start.year, 3) for each in dates}
    return years
