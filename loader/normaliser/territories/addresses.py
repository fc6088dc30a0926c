"""A stub that prints a place first and more about it after: the region of a town, or its name again."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from loader.normaliser.places.headers import Place
from loader.normaliser.places.members import Setting, parts_of
from loader.normaliser.places.register import Register
from loader.records.relation import is_provisional
from loader.records.table import Header, Table
from loader.rules.territories.municipalities import PlaceWords

_ALONE = 0.8  # of the places, with one label after them; the others have namesakes
_FEW, _ALIKE = 4, 0.4  # rows, and their share, where two columns name one known territory
_REPEATED = 0.75  # distinct labels of the wider column, for each one of the narrower


def inverted(table: Table, places: Mapping[int, Place], register: Register) -> Iterator[list[Header]]:
    """For each row, the headers of its places from the widest down, if they are printed in another order."""
    chains = _chains(table, places)
    pairs: dict[tuple[str, str], list[tuple[Header, Header]]] = defaultdict(list)
    for chain in chains.values():
        for upper in chain[:-1]:
            pairs[upper.dimension, chain[-1].dimension].append((upper, chain[-1]))
    wider = {columns for columns, each in pairs.items() if _is_wider(each, places, register)}
    ends = chains.keys() - {header.id for chain in chains.values() for header in chain[:-1]} if wider else ()
    for node in sorted(ends):
        ordered: list[Header] = []
        for header in chains[node]:
            held = (at for at, each in enumerate(ordered) if (each.dimension, header.dimension) in wider)
            ordered.insert(next(held, len(ordered)), header)
        if ordered != chains[node]:
            yield ordered


def translations(table: Table, places: Mapping[int, Place]) -> list[int]:
    """The headers of each column that names the places before it again, in another language."""
    first: dict[int, Header] = {}  # the label in the column that a header repeats
    columns: dict[str, list[Header]] = defaultdict(list)
    for header in table.headers:
        if header.dimension and header.role == "label" and header.parent is not None:
            columns[header.dimension].append(header)
    for column in columns.values():
        ups = [first.get(h.parent or 0) or table.headers[h.parent or 0] for h in column]
        codes = ([places.get(h.id, Place(None)).code for h in pair] for pair in zip(ups, column, strict=True))
        same = sum(upper is not None and upper == lower for upper, lower in codes)
        if same >= max(_FEW, _ALIKE * len(column)) and len({up.id for up in ups}) == len(column):
            first |= {header.id: up for header, up in zip(column, ups, strict=True)}
    return list(first)


def kinds_of_place(table: Table, words: PlaceWords) -> Iterator[int]:
    """The headers of a column that says what each place before it is: Country, Region, Unitary Authority."""
    columns: dict[str, list[Header]] = defaultdict(list)
    for header in table.headers:
        if header.dimension and header.role == "label" and header.parent is not None:
            columns[header.dimension].append(header)
    for column in columns.values():
        texts = {header.text for header in column}
        if len(texts) > len(column) / 2 or len({header.parent for header in column}) < len(column):
            continue
        heads = [words.heads_places(text) for text in texts]
        if heads.count(1) > 1 and sum(map(bool, heads)) >= _ALONE * len(heads):
            yield from (header.id for header in column)


def coded_regions(table: Table, setting: Setting) -> dict[int, str]:
    """By the header of a label, the region whose letters in ISO 3166-2 a column of codes prints beside it."""
    coded = [h for h in table.headers if h.role == "code" and h.text.isalpha() and h.text.isupper()]
    texts = {header.text for header in coded}
    if not setting.country or not 1 < len(texts) <= len(coded) / 2:
        return {}
    parts = {each.iso: each for each in parts_of(setting.country, setting)}
    regions = {text: each for text in texts if (each := parts.get(f"{setting.country}-{text}"))}
    if len(regions) < _ALONE * len(texts):
        return {}
    known = (h for h in coded if h.text in regions)
    return {_label_of(header, table): setting.register.add(regions[header.text]) for header in known}


def _label_of(header: Header, table: Table) -> int:
    while header.role != "label" and header.parent is not None:
        header = table.headers[header.parent]
    return header.id


def _chains(table: Table, places: Mapping[int, Place]) -> dict[int, list[Header]]:
    """Each place of the stub, after the nearest one in each column before its own."""
    above: dict[int | None, list[Header]] = {None: []}
    chains = {}
    for header in (each for each in table.headers if each.axis == "row"):
        chain = above.get(header.parent, [])
        if header.dimension and places.get(header.id, Place(None)).code:
            chain = chains[header.id] = [*(h for h in chain if h.dimension != header.dimension), header]
        above[header.id] = chain
    return chains


def _is_wider(
    pairs: Sequence[tuple[Header, Header]], places: Mapping[int, Place], register: Register
) -> bool:
    """Whether the second column says where the places of the first lie. Origins and destinations do not."""
    after: dict[str, set[str]] = defaultdict(set)
    for upper, lower in pairs:
        after[upper.text].add(lower.text)
    if len(after) < 2 or sum(len(each) == 1 for each in after.values()) < _ALONE * len(after):
        return False
    signs: Counter[bool] = Counter()
    for upper, lower in pairs:
        first, second = (register[places[each.id].code or ""] for each in (upper, lower))
        if not is_provisional(second):
            signs[bool(is_provisional(first)) or register.holds(second.code, first.code)] += 1
        elif is_provisional(second) == "district":
            signs[is_provisional(first) in ("town", "urban", "rural", "village")] += 1
    if 2 * signs.total() > len(pairs):
        return signs[True] > signs[False]
    distinct = {lower.text for _, lower in pairs}
    return len(distinct) > 1 and len(distinct) <= _REPEATED * len(after)
