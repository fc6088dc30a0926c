"""Decides which headers are territories. A label's neighbours matter as much as its words."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from loader.normaliser.labels import Reading
from loader.normaliser.places.compounds import compound_places
from loader.normaliser.places.labels import PlaceLabel, PlaceLabels
from loader.normaliser.places.lists import PLACE_LIST, Listing, Siblings, sibling_lists
from loader.normaliser.places.members import NAMESAKE, Company, Meaning, Setting
from loader.normaliser.surroundings import Surroundings
from loader.records.relation import Territory
from loader.records.table import Header, Table
from loader.rules.evidence import Verdict
from loader.rules.territories.lookup import is_national, is_region
from loader.text import fold

_SAMPLE = 9  # codes that tell what kind of code a column holds
_SENTENCE = 10  # words
_FEW_COLUMNS = 3


class Place(NamedTuple):
    """A header that stands for a territory."""

    code: str | None  # None if it is unknown, or the report's own
    step: str = ""  # what it still adds to the path
    unknown: str = ""


class Judged(NamedTuple):
    """A list of sibling labels, with the verdict on it."""

    siblings: Siblings
    labels: Sequence[PlaceLabel]  # one for each header
    company: Company
    verdict: Verdict | None  # none if no label could be a name

    @property
    def is_places(self) -> bool:
        return self.verdict is not None and self.verdict.choice == "places"


class PlaceTotal(NamedTuple):
    """A header that words a total, with the places that it may add up."""

    header: Header
    parts: Sequence[int]
    is_above: bool  # they are nested under it


class Found(NamedTuple):
    """A table's known territories. Any other place is unknown so far."""

    readings: list[Reading]  # a name is not also a unit or a time, and a namesake is no territory
    places: dict[int, Place]
    lists: list[Judged]
    codes: Mapping[int, str]  # by header, what a column of codes prints beside it
    namesakes: dict[int, Verdict]  # by header, where the list left a question
    sums: list[PlaceTotal]
    compounds: set[int]  # the headers that join a place to other things


class PlaceFinder:
    """For one document. A name that one of its lists proves is a place in the others."""

    def __init__(self, setting: Setting, labels: PlaceLabels) -> None:
        self.setting, self.labels = setting, labels
        self.proven: frozenset[str] = frozenset()
        self._companies: dict[tuple[tuple[PlaceLabel, ...], bool], Company] = {}
        self._verdicts: dict[Listing, Verdict] = {}

    def find(
        self,
        table: Table,
        surroundings: Surroundings,
        readings: Sequence[Reading],
        barred: Container[int] = (),
    ) -> Found:
        """The headers in `barred` are no territories, whatever they name."""
        search = _Search(self, table, surroundings, readings, barred)
        found = search.run()
        if announced := search.announced(found):
            found = search.run(announced)
        return found

    def company(self, labels: Sequence[PlaceLabel], coded: bool) -> Company:
        if (key := (tuple(dict.fromkeys(labels)), coded)) not in self._companies:
            self._companies[key] = Company(key[0], self.setting, coded)
        return self._companies[key]

    def weigh(self, listing: Listing) -> Verdict:
        if listing not in self._verdicts:
            self._verdicts[listing] = PLACE_LIST.weigh(listing)
        return self._verdicts[listing]


class _Search:
    """Goes through one table's lists from the top down."""

    def __init__(
        self,
        finder: PlaceFinder,
        table: Table,
        surroundings: Surroundings,
        readings: Sequence[Reading],
        barred: Container[int],
    ) -> None:
        self._finder, self._table, self._frame = finder, table, surroundings
        self._rules, self._register = finder.setting.rules, finder.setting.register
        self._readings = [r.unplaced() if node in barred else r for node, r in enumerate(readings)]
        lists = (Siblings(up, [h for h in each if h.id not in barred]) for up, each in sibling_lists(table))
        self._lists = [siblings for siblings in lists if siblings.headers]
        headers = [header for siblings in self._lists for header in siblings.headers]
        self._labels = {h.id: finder.labels.read(h, readings[h.id]) for h in headers}
        self._parents = {siblings.parent for siblings in self._lists}
        self._holders = {up for up, each in self._lists if sum(self._labels[h.id].proper for h in each) > 1}
        named = {label for label in self._labels.values() if label.proper and not label.everyday}
        self._is_international = 3 * sum(is_national(label.sure) for label in named) > max(len(named), 6)
        self._codes = {h.parent: h.text for h in table.headers if h.role == "code" and h.parent is not None}
        self._titled = frozenset(each.name.key for each in self._rules.municipalities.in_title(table.title))
        columns: dict[str, list[Header]] = defaultdict(list)
        for header in headers:
            columns[header.dimension].append(header)
        # A column of a long download is one list, however the columns before it cut it up.
        self._columns = {
            head: finder.company([self._labels[h.id] for h in each], self._heads_places(head) > 0)
            for head, each in columns.items()
            if head
        }
        self._samples = {head: self._sample(each) for head, each in columns.items()}
        self._times = Counter(self._names(siblings) for siblings in self._lists)

    def run(self, announced: tuple[str, str] | None = None) -> Found:
        """`announced` is the axis and the column whose lists the title speaks of."""
        found = Found(list(self._readings), {}, [], self._codes, {}, [], set())
        above: dict[int | None, Place | None] = {None: None}  # the nearest place at or above each label
        for siblings in self._lists:
            place = above.get(siblings.parent)
            judged = self._judge(siblings, place, announced == _column(siblings))
            found.lists.append(judged)
            found.places.update(self._among(judged, self._known(judged, place, found), found.readings))
            found.places.update(self._compounds(judged, found))
            above |= {header.id: found.places.get(header.id, place) for header in siblings.headers}
        found.places.update(self._groups(found))
        return found

    def announced(self, found: Found) -> tuple[str, str] | None:
        """ "By region" speaks of the column of labels that looks most like places."""
        texts = (self._table.title, *(line.text for line in self._table.subtitles))
        scores = [
            (each.verdict.margin * (1 if each.is_places else -1) + (_column(each.siblings)[0] == "row"), n)
            for n, each in enumerate(found.lists)
            if each.verdict and len(each.company.names) > 1
        ]
        if not scores or not any(map(self._rules.municipalities.announces_list, texts)):
            return None
        best = _column(found.lists[max(scores)[1]].siblings)
        open_lists = (
            each
            for each in found.lists
            if each.verdict and len(each.company.options) < len(each.company.names)
        )
        return best if any(_column(each.siblings) == best for each in open_lists) else None

    def _names(self, siblings: Siblings) -> tuple[PlaceLabel, ...]:
        return tuple(self._labels[header.id] for header in siblings.headers)

    def _heads_places(self, head: str) -> float:
        reader = self._rules.municipalities
        return 1.0 if reader.heading(head) else reader.words.heads_places(head)

    def _has_heading(self, siblings: Siblings) -> bool:
        """Over the list or in it. Amid the list, "State" with figures of its own is one more member."""
        if siblings.parent in self._labels and self._labels[siblings.parent].role == "heading":
            return True
        # "City | Hwy | Comp" are too few columns for the first to announce the others.
        is_long = siblings.headers[0].axis != "column" or len(siblings.headers) > _FEW_COLUMNS
        return any(
            (header is siblings.headers[0] and is_long)
            or self._rules.municipalities.heading(self._readings[header.id].printed)
            or all(header.id not in (value.row, value.column) for value in self._table.values)
            for header in siblings.headers
            if self._labels[header.id].role == "heading"
        )

    def _judge(self, siblings: Siblings, above: Place | None, announced: bool) -> Judged:
        labels, first = self._names(siblings), siblings.headers[0]
        own_head = first.dimension or (
            self._table.stub_head if first.axis == "row" and not self._columns else ""
        )
        head = self._heads_places(own_head)
        company = self._columns.get(first.dimension) or self._finder.company(labels, head > 0)
        if not company.names:
            return Judged(siblings, labels, company, None)
        if not first.dimension and self._has_heading(siblings):
            head = 1.0
        beside = not first.dimension and any(self._is_anchor(labels[end]) for end in (0, -1))
        listing = Listing(
            company,
            head,
            other_head=bool(own_head) and not head,
            anchored=above is not None or (beside and len(labels) > 1),
            repeated=above is not None and not first.dimension and self._times[labels] > 1,
            within=bool(above and above.code and not first.dimension and self._lies_in(company, above.code)),
            codes=self._samples[first.dimension] if first.dimension else self._sample(siblings.headers),
            announced=announced,
            titled=self._titled,
            proven=self._finder.proven,
        )
        return Judged(siblings, labels, company, self._finder.weigh(listing))

    def _lies_in(self, company: Company, code: str) -> bool:
        """Or beside it: capitals and stray indents nest a region under the one before."""
        parts, above = [options[0] for options in company.options.values()], self._register[code]
        peers = (part.kind == above.kind and part.memberships == above.memberships for part in parts)
        return bool(parts) and (all(self._register.lies_in(part, code) for part in parts) or all(peers))

    def _sample(self, headers: Sequence[Header]) -> tuple[str, ...]:
        return tuple(self._codes[header.id] for header in headers[:_SAMPLE] if header.id in self._codes)

    def _is_anchor(self, label: PlaceLabel) -> bool:
        return bool(label.sure or label.options) or self._rules.territories.is_own_total(label.text)

    def _known(self, judged: Judged, above: Place | None, found: Found) -> dict[int, Territory]:
        """By header id. Corrects the readings of those that it finds, and of those that it rules out."""
        known: dict[int, Territory] = {}
        taken: dict[str, PlaceLabel] = {}
        for header, label in zip(judged.siblings.headers, judged.labels, strict=True):
            if not (options := judged.company.options.get(label)):
                continue
            reading = found.readings[header.id]
            territory = self._choose(header, label, options, judged, above and above.code, taken, found)
            if territory is None:
                found.readings[header.id] = reading.unplaced()
                continue
            known[header.id], taken[self._register.add(territory)] = territory, label
            if label.is_all_name:
                found.readings[header.id] = Reading(reading.printed, reading.printed)
        return known

    def _choose(
        self,
        header: Header,
        label: PlaceLabel,
        options: Sequence[Territory],
        judged: Judged,
        above: str | None,
        taken: Mapping[str, PlaceLabel],
        found: Found,
    ) -> Territory | None:
        company, headers, country = judged.company, judged.siblings.headers, self._finder.setting.country
        certain = company.certain.get(label)
        if len(company.certain) == len(company.names) and len(options) == 1 and not header.dimension:
            return options[0]
        at_edge = header in (headers[0], headers[-1]) and not header.dimension
        # Mexico opens the list and México is in it; Madrid the province is under Madrid the community.
        territory = min(
            options,
            key=lambda o: (
                o.code in taken or o.code == above,
                (o.code == country) != at_edge and bool(country),
            ),
        )
        if territory != certain and taken.get(territory.code, label) is not label:
            return None
        stated = (label.name and label.name.stated) or territory.code in (country, self._finder.setting.own)
        if not judged.is_places and territory != certain and not stated:
            return certain
        verdict = NAMESAKE.weigh(
            Meaning(
                label, territory, company, above, at_edge, header.id in self._holders, self._is_international
            )
        )
        if not judged.is_places and territory == certain:
            home = self._register[country] if country else None
            if is_national(territory) or not self._rules.territories.is_abroad(territory, home):
                return certain
        found.namesakes[header.id] = verdict
        return territory if verdict.choice == "member" else None

    def _among(
        self, judged: Judged, known: Mapping[int, Territory], readings: list[Reading]
    ) -> dict[int, Place]:
        gazetteer, headers = self._rules.territories, judged.siblings.headers
        places = {node: Place(territory.code) for node, territory in known.items()}
        strangers = {}
        for header, label in zip(headers, judged.labels, strict=True):
            reading = readings[header.id]
            if (
                label.is_all_name
                and label.proper
                and (judged.is_places or (label.name and label.name.stated))
            ):
                reading = readings[header.id] = Reading(reading.printed, reading.printed)
            if header.id in known or not reading.name:
                continue
            if gazetteer.is_own_total(reading.name):
                places[header.id] = Place(None)
            elif self._is_unknown_place(label, reading, judged):
                places[header.id] = Place(None, unknown=reading.name)
            elif self._rules.headers.is_sum(reading.printed):
                places |= (
                    {header.id: Place(reading.territory.code, reading.step)} if reading.territory else {}
                )
            elif label.role != "none":
                strangers[header.id] = reading
        outnumbered = len(places) >= 2 and len(places) > len(strangers)
        if headers[0].dimension:
            outnumbered = judged.is_places and len(judged.company.names) > 1
        first = min(places, default=0)
        for node, reading in strangers.items():
            if outnumbered and node == headers[0].id and _restates_title(reading, self._frame):
                places[node] = Place(None)
            elif outnumbered and self._labels[node].role == "heading" and node in self._parents:
                continue
            elif outnumbered and (node > first or len(known) >= 2 or headers[0].dimension):
                # «Тюменская область (юг)» is not that region, whatever it mentions.
                places[node] = Place(None, unknown=reading.name)
            elif self._is_address(reading, judged):
                readings[node] = reading.unplaced()
            elif reading.territory:
                places[node] = Place(reading.territory.code, reading.step)
        return places

    def _is_address(self, reading: Reading, judged: Judged) -> bool:
        """A budget's line for a firm or a building ends with where that is."""
        territory = reading.territory
        if not territory or not is_region(territory) or territory.code == self._finder.setting.own:
            return False
        return not judged.is_places and len(reading.step.split()) >= _SENTENCE

    def _is_unknown_place(self, label: PlaceLabel, reading: Reading, judged: Judged) -> bool:
        if reading.territory is not None and not reading.step:
            return False  # «Всего по Тульской области» only adds a word of totals to a known name
        if label.role != "name":
            return False
        if label.name and label.name.stated:
            return True
        if judged.is_places and label.proper:
            words = self._rules.municipalities.words
            return not words.is_common(label.text) and not (
                label is judged.labels[0] and _restates_title(reading, self._frame)
            )
        return (
            not label.sure
            and not label.everyday
            and self._rules.territories.looks_like_territory(reading.name)
        )

    def _compounds(self, judged: Judged, found: Found) -> dict[int, Place]:
        nodes = [header.id for header in judged.siblings.headers]
        named = compound_places(nodes, found.readings, self._finder.labels, self._finder.setting)
        found.compounds.update(named)
        return {node: Place(self._register.add(each), step) for node, (each, step) in named.items()}

    def _groups(self, found: Found) -> dict[int, Place]:
        """Among countries, "Major exporters" is a territory that no pack lists."""
        named = [self._register[place.code] for place in found.places.values() if place.code]
        if len({each.code for each in (*named, self._frame.territory) if each and is_national(each)}) < 2:
            return {}
        return {
            node: Place(None, unknown=name)
            for node, name in self._open(found)
            if self._rules.territories.is_group(name)
        }

    def _open(self, found: Found) -> Iterator[tuple[int, str]]:
        for node in self._labels:
            if not found.places.get(node, Place(None)).code:
                yield node, found.readings[node].name


def _column(siblings: Siblings) -> tuple[str, str]:
    return siblings.headers[0].axis, siblings.headers[0].dimension


def _restates_title(reading: Reading, surroundings: Surroundings) -> bool:
    """A first row that repeats the indicator's name is its total."""
    return any(fold(reading.name).startswith(fold(step)) for step in surroundings.steps)
