"""Which territory, and which country, a whole document is about."""

from collections import Counter
from collections.abc import Iterable, Sequence

from loader.normaliser.places.labels import PlaceLabels
from loader.normaliser.places.lists import sibling_lists
from loader.normaliser.places.register import Register
from loader.normaliser.relation import Parsed
from loader.records.relation import Territory
from loader.rules.packs import Rules
from loader.rules.territories.atlas.keys import is_vague
from loader.rules.territories.lookup import is_city, is_national, is_region
from loader.rules.territories.municipalities import Name

_ENOUGH = 3  # totals, or names of one country's parts


def total_of(parsed: Parsed, rules: Rules) -> str | None:
    """The territory of «Всего по России» if no other header has one: the rows beside it are its parts."""
    codes = {place.code for place in parsed.places.values()}
    totals = all(rules.headers.is_sum(parsed.readings[node].printed) for node in parsed.places)
    return codes.pop() if totals and len(codes) == 1 else None


def evident(tables: Sequence[Parsed], rules: Rules, register: Register) -> str | None:
    """The subject of half the tables, if hardly any has another; or of several totals, if none has."""
    subjects = (_subject_of(table, register) for table in tables)
    votes = Counter(subject for subject in subjects if subject is not None)
    for code, count in votes.most_common(1):
        if code and 2 * count >= len(tables) and count >= 0.9 * votes.total():
            return code
        totals = sum(total_of(table, rules) == code for table in tables)
        if len(votes) == 1 and totals >= max(_ENOUGH, len(tables) / 5):
            return code
    return None


def _subject_of(table: Parsed, register: Register) -> str | None:
    """Empty if it is no one known territory, None if the table does not say."""
    codes = {place.code for place in table.places.values() if place.code}
    whole = register.common_parent(codes)
    if table.surroundings.local:
        return ""
    if whole in codes:
        return whole
    if codes and whole is None and not all(is_national(register[code]) for code in codes):
        return ""
    return table.surroundings.territory.code if table.surroundings.territory else None


def _opening(tables: Sequence[Parsed]) -> list[str]:
    """The lines of the cover, and the running heads."""
    lines = [line for book in dict.fromkeys(each.table.book for each in tables) for line in book.splitlines()]
    lines += [aside.text for each in tables for aside in each.table.asides if aside.kind == "heading"]
    return list(dict.fromkeys(lines))


def _named(tables: Sequence[Parsed], rules: Rules) -> list[Territory]:
    """By the opening lines, the titles and the headers."""
    named = [rules.territories.peel(line)[0] for line in _opening(tables)]
    named += [each.surroundings.territory for each in tables]
    named += {reading.territory: None for each in tables for reading in each.readings}
    return [territory for territory in named if territory]


def _only(territories: Iterable[Territory | None]) -> str | None:
    codes = {territory.code for territory in territories if territory}
    return codes.pop() if len(codes) == 1 else None


def only_region(tables: Sequence[Parsed], rules: Rules) -> str | None:
    """The region that the titles, the headers or the opening lines name, if they name no other."""
    return _only(each for each in _named(tables, rules) if is_region(each))


def on_cover(tables: Sequence[Parsed], rules: Rules) -> str | None:
    """The one territory of the cover and the running heads. A city there is where the book was printed."""
    named = [rules.territories.peel(line)[0] for line in _opening(tables) if len(line.split()) <= 12]
    wide = [each for each in named if each and not is_city(each)]
    return _only(each for each in wide if is_region(each)) or _only(wide)


def publisher(tables: Sequence[Parsed], rules: Rules, notes: bool) -> str | None:
    """The country of the one national office that the cover and the titles name, or the `notes` too."""
    lines = [
        *_opening(tables),
        *(line.text for e in tables for line in (*e.table.titles, *e.table.subtitles)),
    ]
    if notes:
        lines += (note.text for each in tables for note in each.table.notes)
        lines += (aside.text for each in tables for aside in each.table.asides)
    codes = rules.territories.publishers("\n".join(dict.fromkeys(lines)))
    return codes.pop() if len(codes) == 1 else None


def names_only(country: str, tables: Sequence[Parsed], rules: Rules) -> bool:
    """Whether the cover and the titles name no other territory, but for a city where it was printed."""
    cover = (rules.territories.peel(line)[0] for line in _opening(tables))
    named = [
        *(each for each in cover if each and not is_city(each)),
        *(t.surroundings.territory for t in tables),
    ]
    return all(each.code == country for each in named if each) and not any(
        t.surroundings.local for t in tables
    )


def region_around(name: Name, tables: Sequence[Parsed], rules: Rules) -> str | None:
    """The region that follows a municipality's name on the cover or in a title, or else the only one."""
    texts = [" ".join(_opening(tables)), *dict.fromkeys(each.table.title for each in tables)]
    after = (
        " ".join(text.partition(mention.text)[2].split()[:6])
        for text in texts
        for mention in rules.municipalities.in_title(text)
        if mention.name.key == name.key
    )
    regions = [each for text in after if (each := rules.territories.peel(text)[0]) and is_region(each)]
    return _only(regions) or only_region(tables, rules)


def country_of(tables: Sequence[Parsed], rules: Rules) -> str | None:
    """The country of a document whose territory nobody gave: its regions', or the only one it names."""
    gazetteer, named = rules.territories, _named(tables, rules)
    parts = Counter(gazetteer.country_of(each) for each in set(named) if not is_national(each))
    for country, count in parts.most_common(1):
        if count >= _ENOUGH and count >= 0.9 * parts.total():
            return country
    countries = {gazetteer.country_of(each) for each in named}
    only = countries.pop() if len(countries) == 1 else None
    return only if only and not parts else _by_atlas(tables, rules) or only


def _by_atlas(tables: Sequence[Parsed], rules: Rules) -> str | None:
    """The country whose subdivisions a list is evidently made of."""
    reader, atlas = PlaceLabels(rules, None, ()), rules.territories.atlas
    lists = set()
    for each in tables:
        columns: dict[object, set[str]] = {}
        for up, headers in sibling_lists(each.table):
            for label in (reader.read(header, each.readings[header.id]) for header in headers):
                if label.proper and not (label.everyday or label.sure or is_vague(label.text)):
                    columns.setdefault(headers[0].dimension or (headers[0].axis, up), set()).add(label.text)
        lists |= {frozenset(names) for names in columns.values() if len(names) >= _ENOUGH}
    votes: Counter[str] = Counter()
    for names in lists:
        found = atlas.countries_with(names)
        votes.update(
            {c: count for c, count in found.items() if count >= max(_ENOUGH, min(len(names) / 2, 8))}
        )
    ranked = votes.most_common(2)
    return ranked[0][0] if ranked and (len(ranked) == 1 or ranked[0][1] > 2 * ranked[1][1]) else None
