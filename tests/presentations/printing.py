"""From a seed and some traits to a presentation. With no traits it is a plain table."""

from datetime import date
from itertools import islice, product
from random import Random

from tests.presentations.model import STAGES, TRAITS, Cell, Known, Presentation, Table, Time
from tests.presentations.words import PLACES, SUBJECTS

_DIMENSIONS = ("item", "place", "time")
_PLAIN_AXES = [
    (("place",), ("time",)),
    (("item",), ("time",)),
    (("place",), ("item", "time")),
    (("time",), ("item",)),
    (("place",), ("item",)),
]
_SEEDS_FOR_ONE = 50
_MOST_TRAITS = 8  # of those drawn, some do not fit together


def drawn(seed):
    """The traits of a seed."""
    random = Random(f"{seed} traits")
    return random.sample(sorted(TRAITS), random.randint(2, _MOST_TRAITS))


def fitting(names, count, first=0):
    """The first seeds whose plain table can take all these traits."""
    seeds = range(first, first + _SEEDS_FOR_ONE * count)
    return list(
        islice((seed for seed in seeds if len(present(seed, names).traits) == len(set(names))), count)
    )


def present(seed, names):
    """Each trait draws its own random numbers, so that leaving one out changes nothing else."""
    p = _plain(seed)
    before = {"facts": _draw_facts, "figures": _lay_out}
    waiting = {stage: [] for stage in (*STAGES, None)}
    for stage in STAGES:
        if stage in before:
            before[stage](p)
        for rest in waiting[stage]:
            waiting[next(rest, None)].append(rest)
        for name, each in TRAITS.items():
            if name in names and each.stage == stage and not each.takes & p.taken and each.when(p):
                if rest := each.apply(p, Random(f"{seed} {name}")):
                    waiting[next(rest)].append(rest)
                p.traits.append(name)
                p.taken |= each.takes
    return p


def _plain(seed):
    random, language = Random(seed), ("ru", "en")[seed % 2]
    subject, first = random.choice(SUBJECTS[language]), random.randint(2005, 2018)
    items = [(name,) for names in subject.groups.values() for name in names]
    places = random.sample(PLACES[language], random.randint(4, 6))
    years = range(first, first + random.randint(3, 6))
    times = [Time(str(year), date(year, 1, 1), date(year, 12, 31)) for year in years]
    return Presentation(seed, language, subject, items, places, times, *random.choice(_PLAIN_AXES))


def _draw_facts(p):
    """No two are equal, but a whole is the sum of its parts."""
    if not p.has("item"):
        p.items = [()]
    if not p.has("place"):
        p.places, p.own_territory = p.places[:1], p.places[0].name
    if not p.has("time"):
        p.times = p.times[:1]
    keys, scale = list(product(p.items, p.places, p.times)), 10**p.decimals
    numbers = Random(p.seed).sample(range(p.largest * scale // 9, p.largest * scale), len(keys))
    for (item, place, time), number in reversed(list(zip(keys, numbers, strict=True))):
        parts = [p.facts[part, place, time].value for part in p.items if item and part[:-1] == item]
        value = round(sum(parts) or number / scale, p.decimals)
        known = Known((p.subject.title, *item), p.unit.stored, place.code, time.start, time.end, value)
        p.facts[item, place, time] = known


def _lay_out(p):
    random = Random(p.seed)
    for sheet in _members(p, p.sheets):
        columns = _members(p, p.columns)
        body = [
            [*(_label(*pair, is_row=True) for pair in row.items())]
            + [_figure(p, sheet | row | column) for column in columns]
            for row in _members(p, p.rows)
        ]
        table = Table(_head(p, columns), body, len(p.rows))
        table.sheet = next((_label(*pair).text for pair in sheet.items()), p.say("Лист1", "Sheet1"))
        year = "" if p.has("time") else p.say(" в {} году", ", {}").format(p.times[0].printed)
        table.title.text = p.subject.title + year
        table.unit.text = f"({random.choice(p.unit.printed)})" if p.unit.printed else ""
        table.above = [[table.title], [table.unit], *([[Cell(p.remark)]] if p.remark else [])]
        p.tables.append(table)


def _members(p, dimensions):
    members = {"item": p.items, "place": p.places, "time": p.times}
    return [dict(zip(dimensions, each, strict=True)) for each in product(*map(members.get, dimensions))]


def _head(p, columns):
    if p.is_long:
        period = p.say("Период", "Period")
        names = {"item": p.subject.kind, "place": p.say("Регион", "State"), "time": period}
        return [[*(Cell(names[dimension]) for dimension in p.rows), Cell(p.say("Значение", "Value"))]]
    head = [[Cell() for _ in p.rows] for _ in p.columns]
    for row, dimension in zip(head, p.columns, strict=True):
        for before, column in zip([{}, *columns], columns, strict=False):
            goes_on = before.get(dimension) == column[dimension]
            row.append(Cell(joins="left") if goes_on else _label(dimension, column[dimension]))
    return head


def _label(dimension, member, is_row=False):
    if dimension == "item":
        return Cell(member[-1], item=member if is_row else (), indent=len(member) - 1)
    if dimension == "place":
        return Cell(member.name)
    return Cell(member.printed, int(member.printed) if member.printed.isdigit() else None, time=member)


def _figure(p, chosen):
    key = tuple(
        map(({"item": p.items[0], "place": p.places[0], "time": p.times[0]} | chosen).get, _DIMENSIONS)
    )
    value = p.facts[key].value
    return Cell(f"{value:.{p.decimals}f}".replace(".", p.say(",", ".")), value, key=key)
