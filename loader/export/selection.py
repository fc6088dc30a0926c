"""From filters as a person types them to codes. One that names nothing is an error, never an empty result."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from difflib import get_close_matches
from pathlib import Path

from sqlalchemy import Connection

from loader.errors import ConfigError
from loader.export.tree import Node, Tree, series_under
from loader.export.words import SAME_START, SAME_STEM, likeness, typed_words, words
from loader.records.relation import Period, Territory
from loader.rules.periods.dates import from_sdmx
from loader.text import fold
from loader.writer.queries.inventory import Indicator, read_periods, read_reports, read_territories
from loader.writer.queries.levels import LEVELS, Level, territories_at
from loader.writer.queries.stream import Selection

Tell = Callable[[str], None]

_YEARS = re.compile(r"(\d{4})[-–](\d{4})")
_LISTED = 6
_LEVELS: dict[str, Level] = {
    **{level: level for level in LEVELS},
    **{level.replace("ies", "y").removesuffix("s"): level for level in LEVELS},
    "regions": "subjects",
}
# By its length, what makes a span of a year, a month or a day. The rule packs would take longer to load.
_AS_SPAN = {4: "-01-01/P1Y", 7: "-01/P1M", 10: "/P1D"}


@dataclass(frozen=True, slots=True)
class Filters:
    """Items of one kind are alternatives. An empty kind lets everything through."""

    indicators: Sequence[str] = ()
    territories: Sequence[str] = ()
    periods: Sequence[str] = ()
    reports: Sequence[str] = ()
    vintages: bool = False


def _say_nothing(_remark: str) -> None:
    pass


def select(connection: Connection, tree: Tree, filters: Filters, tell: Tell = _say_nothing) -> Selection:
    """`tell` hears of words that match several indicators, and of a level or period that holds nothing."""
    nodes = [node for text in filters.indicators for node in _nodes(tree, text, tell)] or tree.roots
    territories = periods = reports = None
    if filters.territories:
        territories = find_territories(connection, filters.territories, tell)
    if filters.periods:
        periods = find_periods(connection, filters.periods, tell)
    if filters.reports:
        reports = [name for text in filters.reports for name in find_reports(connection, text)]
    return Selection(
        [each.code for each in series_under(nodes)], territories, periods, reports, filters.vintages
    )


def find_territories(
    connection: Connection, texts: Iterable[str], tell: Tell = _say_nothing
) -> list[str] | None:
    """The codes that the views show, or None for `all`.

    Each text is a code, a name, a level (`subjects`), or a level within a territory (`subjects:RU-FD-URAL`).
    """
    known = read_territories(connection)
    codes: list[str] = []
    for text in map(str.strip, texts):
        word, _, within = (part.strip() for part in text.partition(":"))
        if text.casefold() == "all":
            return None
        if level := level_named(word):
            members = set(territories_at(connection, level, _territory(within, known) if within else None))
            if not members:
                tell(f"no territory matches {text!r}; the database knows none of that level")
            codes += (code for each, code in known.items() if each.code == code and code in members)
        else:
            codes.append(_territory(text, known))
    return list(dict.fromkeys(codes))


def find_periods(connection: Connection, texts: Iterable[str], tell: Tell = _say_nothing) -> list[str]:
    """The codes of the stored periods that these periods and ranges take in."""
    stored = read_periods(connection)
    return sorted({period.code for text in texts for period in _periods(text, stored, tell)})


def level_named(word: str) -> Level | None:
    return _LEVELS.get(word.casefold())


def find_reports(connection: Connection, text: str) -> list[str]:
    """The ids of the reports that a text names: by id, by the path of a file or folder, or by any part of one
    report's id or path.
    """
    files = read_reports(connection)
    if text in files:
        return [text]
    path = Path(text).resolve()
    if inside := [name for name, file in files.items() if Path(file).is_relative_to(path)]:
        return inside
    part = text.replace("\\", "/").casefold()
    found = [name for name, file in files.items() if f"/{file}".casefold().endswith(f"/{part}")]
    found = found or [name for name, file in files.items() if part in f"{name}\n{file}".casefold()]
    if len(found) > 1:
        raise ConfigError(f"{len(found)} reports match {text!r}", f"name one of {listed(found)}")
    if not found:
        names = [*files, *(Path(file).name for file in files.values())]
        raise ConfigError(f"no report matches {text!r}", _near(text, names) or "`statload status` lists them")
    return found


def listed(items: Sequence[str]) -> str:
    more = f" and {len(items) - _LISTED} more" if len(items) > _LISTED else ""
    return ", ".join(items[:_LISTED]) + more


def several(what: str, text: str, found: Sequence[str]) -> str:
    return f"{len(found)} {what} match {text!r}, and all are taken: {listed(found)}"


def described(indicator: Indicator) -> str:
    return f"{indicator.code} ({', '.join(filter(None, (indicator.path, indicator.unit)))})"


def year_range(text: str) -> range:
    """A year, or a range of years."""
    start, end = _span(text)
    if (start.month, start.day, end.month, end.day) != (1, 1, 12, 31):
        raise ConfigError(f"{text!r} is not a year", "a panel takes years, such as 2020 or 2015..2020")
    return range(start.year, end.year + 1)


def _nodes(tree: Tree, text: str, tell: Tell) -> list[Node]:
    nodes = tree.find(text)
    if len({node.indicator.path for node in nodes}) > 1:
        tell(several("indicators", text, [described(node.indicator) for node in nodes]))
    return nodes


def _territory(text: str, known: dict[Territory, str]) -> str:
    folded, typed = fold(text), typed_words(text)
    found = [each for each in known if text == each.code]
    found = found or [each for each in known if folded in {fold(each.name), fold(each.iso)} - {""}]
    found = found or [each for each in known if typed and set(typed) <= set(fold(each.name).split())]
    if not found and typed:
        scores = {each: min(likeness(word, words(each.name)) for word in typed) for each in known}
        for least in (SAME_STEM, SAME_START):
            found = found or [each for each in known if scores[each] >= least]
    if len({known[each] for each in found}) > 1:
        choices = listed([f"{each.code} ({each.name})" for each in found])
        raise ConfigError(f"{len(found)} territories match {text!r}", f"name one of {choices}")
    if not found:
        advice = _near(text, [*(each.name for each in known), *LEVELS])
        advice = advice or f"give its code, its official name or a level: {', '.join(LEVELS)}"
        raise ConfigError(f"no territory matches {text!r}", advice)
    return known[found[0]]


def _periods(text: str, stored: Sequence[Period], tell: Tell) -> list[Period]:
    """Those that begin in the range and are no longer than it, so a school year goes with its first year."""
    start, end = _span(text)
    longest = end - start + timedelta(days=start != end)  # a leap day
    found = [each for each in stored if start <= each.start <= end and each.end - each.start <= longest]
    if not found:
        tell(f"no stored period matches {text!r}")
    return found


def _span(text: str) -> tuple[date, date]:
    first, dots, last = _YEARS.sub(r"\1..\2", text).partition("..")
    start = _period(first).start if first or not dots else date.min
    end = _period(last if dots else first).end if last or not dots else date.max
    if start > end:
        raise ConfigError(f"the range {text!r} ends before it begins", "put the earlier period first")
    return start, end


def _period(text: str) -> Period:
    code = text.strip().upper()
    if period := from_sdmx(code) or from_sdmx(code + _AS_SPAN.get(len(code), "")):
        return period
    raise ConfigError(f"{text!r} is not a period", "write it as 2020, 2020-Q1, 2020-03 or 2015..2020")


def _near(text: str, names: Iterable[str]) -> str:
    spelt = {name.casefold(): name for name in names}
    near = get_close_matches(text.casefold(), spelt, 1)
    return f"did you mean {spelt[near[0]]!r}?" if near else ""
