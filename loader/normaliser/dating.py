"""Whether a date near a table is that of its figures, or of a release, a law or something else."""

from collections.abc import Sequence
from typing import NamedTuple

from loader.normaliser.scope import Source, Statement
from loader.rules.evidence import Question
from loader.rules.periods import PeriodReader
from loader.rules.periods_dates import TimeHint


class Mention(NamedTuple):
    source: Source
    time: TimeHint
    alone: bool  # the text says nothing else, apart from a unit
    led: bool  # by a preposition
    of_figures: bool = False  # "Data as of", or the key "Reference period"
    others: Sequence[TimeHint] = ()  # of the other lines above the table, and the latest of its headers


DATING: Question[Mention] = Question("dating")


@DATING.evidence
def above_the_table(mention: Mention) -> bool:
    return mention.source in ("title", "subtitle", "stub head")


@DATING.evidence
def names_the_sheet_or_the_book(mention: Mention) -> bool:
    return mention.source in ("sheet name", "heading")


@DATING.evidence
def said_of_the_figures(mention: Mention) -> bool:
    return mention.of_figures


@DATING.evidence
def nothing_but_a_time(mention: Mention) -> bool:
    return mention.alone


@DATING.evidence
def led_by_a_preposition(mention: Mention) -> bool:
    return mention.led


@DATING.evidence
def within_a_sentence(mention: Mention) -> bool:
    return mention.source in ("note", "prose", "key") and not mention.alone


@DATING.evidence
def a_bare_day(mention: Mention) -> bool:
    return bool(mention.time.day and mention.time.year) and not (mention.led or mention.time.last_day)


@DATING.evidence
def a_bare_date_on_the_cover(mention: Mention) -> bool:
    return mention.source == "heading" and not mention.led and (mention.alone or bool(mention.time.day))


@DATING.evidence
def a_day_after_the_years_of_the_table(mention: Mention) -> bool:
    years = [
        other.last_year or other.year for other in mention.others if other.year and other != mention.time
    ]
    later = bool(years) and max(years) < mention.time.year
    return later and mention.alone and bool(a_bare_day(mention))


def weighed(
    said: Statement,
    alone: bool,
    periods: PeriodReader,
    of_figures: bool = False,
    others: Sequence[TimeHint] = (),
) -> Statement:
    """The statement with its verdict, and without its time if that is not the figures'."""
    if said.time == TimeHint():
        return said
    verdict = DATING.weigh(
        Mention(said.source, said.time, alone, periods.is_led(said.text), of_figures, others)
    )
    time = said.time if verdict.choice == "figures" else TimeHint()
    return said._replace(time=time, verdict=verdict, guess=said.guess or verdict.is_close)
