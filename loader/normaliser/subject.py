"""Which territory a table, and a whole document, is about."""

from collections import Counter
from collections.abc import Sequence

from loader.normaliser.places import common_parent
from loader.normaliser.relation import Parsed
from loader.rules.packs import Rules
from loader.rules.territories import Gazetteer, is_national, is_region

_ENOUGH_TOTALS = 3


def total_of(parsed: Parsed, rules: Rules) -> str | None:
    """The territory of «Всего по России» if no other header has one: the rows beside it are its parts."""
    codes = {place.code for place in parsed.places.values()}
    totals = all(rules.headers.is_sum(parsed.readings[node].printed) for node in parsed.places)
    return codes.pop() if totals and len(codes) == 1 else None


def evident(tables: Sequence[Parsed], rules: Rules) -> str | None:
    """The subject of half the tables, if hardly any has another; or of several totals, if none has."""
    subjects = (_subject_of(table, rules.territories) for table in tables)
    votes = Counter(subject for subject in subjects if subject is not None)
    for code, count in votes.most_common(1):
        if code and 2 * count >= len(tables) and count >= 0.9 * votes.total():
            return code
        totals = sum(total_of(table, rules) == code for table in tables)
        if len(votes) == 1 and totals >= max(_ENOUGH_TOTALS, len(tables) / 5):
            return code
    return None


def only_region(tables: Sequence[Parsed], rules: Rules) -> str | None:
    """The region that the titles, the headers or the opening lines name, if they name no other."""
    gazetteer = rules.territories
    opening = {line for each in tables for line in each.table.book.splitlines()}
    named = [gazetteer.peel(line)[0] for line in opening] + [each.frame.territory for each in tables]
    named += [gazetteer.by_code(p.code) for each in tables for p in each.places.values() if p.code]
    codes = {territory.code for territory in named if territory and is_region(territory)}
    return codes.pop() if len(codes) == 1 else None


def _subject_of(table: Parsed, gazetteer: Gazetteer) -> str | None:
    """Empty if it is no one known territory, None if the table does not say."""
    codes = {place.code for place in table.places.values() if place.code}
    whole = common_parent(codes, gazetteer)
    if table.frame.local:
        return ""
    if whole in codes:
        return whole
    if codes and whole is None and not all(is_national(gazetteer.by_code(code)) for code in codes):
        return ""
    return table.frame.territory.code if table.frame.territory else None
