"""The territory of a total among places. The total of three regions is not their country."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from loader.normaliser.places.headers import Found, Place, PlaceTotal
from loader.normaliser.places.members import Setting, parts_of
from loader.records.relation import is_provisional
from loader.records.table import Header, Table
from loader.rules.evidence import Question, Verdict
from loader.rules.territories.lookup import is_national, is_region

_ROUNDING = 1.005


def _sums(found: Found, setting: Setting) -> Iterator[PlaceTotal]:
    """Those that name no territory themselves."""
    places, is_sum = found.places, setting.rules.headers.is_sum
    children = {each.siblings.parent: each.siblings.headers for each in found.lists}

    def below(node: int) -> list[int]:
        return [lower for child in children.get(node, ()) for lower in (child.id, *below(child.id))]

    for judged in found.lists if places else ():
        for header, label in zip(judged.siblings.headers, judged.labels, strict=True):
            place = places.get(header.id)
            if label.role == "name" and not (place and (place.step or place == Place(None))):
                continue
            if place and (place.unknown or (place.code and not place.step) or header.id in found.compounds):
                continue
            if not place and not is_sum(found.readings[header.id].printed):
                continue
            if len(parts := [node for node in below(header.id) if node in places]) >= 2:
                yield PlaceTotal(header, parts, True)
            elif header.parent not in places:
                beside = [
                    other.id for other in judged.siblings.headers if other.id in places and other != header
                ]
                if len(beside) >= 2 and not _is_compared(header, beside, found, setting):
                    yield PlaceTotal(header, beside, False)


def _is_compared(header: Header, beside: Sequence[int], found: Found, setting: Setting) -> bool:
    """In a region's report, «по области» beside «по РФ» or another region is the report's own."""
    own, register = setting.own, setting.register
    if not own or not is_region(register[own]) or is_provisional(register[own]):
        return False
    codes = filter(None, (found.places[node].code for node in beside))
    is_own = setting.rules.territories.is_own_total(found.readings[header.id].name)
    return is_own and not all(register.holds(own, code) for code in codes)


def with_sums(table: Table, found: Found, setting: Setting) -> None:
    """Takes each total for the territory that holds its parts, until `weigh_sums` weighs that."""
    register, places = setting.register, found.places
    totals = {}
    found.sums.extend(_sums(found, setting))
    for header, parts, is_above in found.sums:
        place, reading = places.get(header.id), found.readings[header.id]
        codes = {code for node in parts if (code := places[node].code)}
        whole = register.common_parent(codes) if len(codes) >= 2 else None
        if not place and (whole in codes or sum(is_national(register[code]) for code in codes) > 1):
            continue
        # As a parent its name is in its parts' paths too; as a sibling it would set the total apart.
        step = reading.step if is_above and (not place or place.step) else ""
        totals[header.id] = Place((place and place.code) or whole, step)
    places.update(totals)
    places.update(_subtotals(table, found, setting))


def _subtotals(table: Table, found: Found, setting: Setting) -> dict[int, Place]:
    """«Городские округа» is a filler as a heading. With figures of its own, it is not the whole territory."""
    with_values = {value.row for value in table.values} if found.places else set()
    children = {each.siblings.parent: each.siblings.headers for each in found.lists}
    subtotals = {}
    for judged in found.lists:
        beside = sum(header.id in found.places for header in judged.siblings.headers)
        for row in judged.siblings.headers:
            reading = found.readings[row.id]
            if (
                row.id not in with_values
                or row.id in found.places
                or reading != type(reading)(reading.printed)
            ):
                continue
            near = beside + sum(child.id in found.places for child in children.get(row.id, ()))
            if near >= 2 and not setting.rules.headers.is_sum(reading.printed):
                subtotals[row.id] = Place(None, unknown=reading.printed)
    return subtotals


class Total(NamedTuple):
    """A total, taken for one territory."""

    coverage: float  # of that territory by the parts
    has_remainder: bool
    exceeds: bool
    is_first: bool
    is_the_tables: bool  # the table is about that territory


TOTAL: Question[Total] = Question("total")


@TOTAL.evidence
def covers_the_whole(total: Total) -> float:
    return total.coverage


@TOTAL.evidence
def list_has_a_remainder(total: Total) -> bool:
    return total.has_remainder


@TOTAL.evidence
def exceeds_the_sum(total: Total) -> bool:
    return total.exceeds


@TOTAL.evidence
def stands_first(total: Total) -> bool:
    return total.is_first


@TOTAL.evidence
def report_is_about_the_whole(total: Total) -> bool:
    return total.is_the_tables


def weigh_sums(table: Table, found: Found, default: str | None, setting: Setting) -> dict[int, Verdict]:
    """Gives each total its territory, or none, now that its parts have theirs. Returns the verdicts."""
    register, places, verdicts = setting.register, found.places, {}
    figures = _Figures(table)
    for header, parts, _ in found.sums:
        reading, place = found.readings[header.id], places.get(header.id)
        codes = {code for node in parts if (code := places[node].code)}
        if reading.territory or setting.rules.territories.is_own_total(reading.name) or len(codes) < 2:
            continue
        whole = register.common_parent(codes)
        part = Place(None, unknown=reading.printed)
        if whole is None or register[whole].kind == "world":
            if not place and default and register[default].kind != "world":
                places[header.id] = part
        elif place and any(is_provisional(register[code]) for code in codes):
            # Nobody knows how many there are, so the list is taken to be whole.
            places[header.id] = place._replace(code=whole)
        elif place and whole not in codes:
            remainder = any(places[node].unknown for node in parts)
            exceeds = figures.exceeds(header, parts)
            if (
                (remainder or exceeds)
                and default
                and register.holds(default, whole)
                and _coverage(whole, codes, setting) < 1
            ):
                whole = default
            total = Total(
                _coverage(whole, codes, setting), remainder, exceeds, header.id < min(parts), whole == default
            )
            verdicts[header.id] = verdict = TOTAL.weigh(total)
            places[header.id] = place._replace(code=whole) if verdict.choice == "whole" else part
    return verdicts


def _coverage(whole: str, codes: set[str], setting: Setting) -> float:
    """Counted in territories of the kind that most of the parts are."""
    register = setting.register
    kind = Counter(register[code].kind for code in sorted(codes)).most_common(1)[0][0]
    peers = [each for each in parts_of(register.country(whole), setting) if each.kind == kind]
    current = (
        each for each in peers if each.code in codes or any(not link.until for link in each.memberships)
    )
    lines = [line for each in current if whole in (line := register.line(each.code))]
    return sum(not codes.isdisjoint(line) for line in lines) / len(lines) if lines else 1.0


class _Figures:
    """A table's figures by header, gathered only if a total needs them."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._lines: dict[int | None, dict[int | None, float]] = {}

    def exceeds(self, total: Header, parts: Sequence[int]) -> bool:
        """Whether the total is larger than its parts in most of its figures: it then holds others too."""
        lines = self._lines or self._gather()
        over = [
            figure > _ROUNDING * sum(lines.get(node, {}).get(across, 0) for node in parts)
            for across, figure in lines.get(total.id, {}).items()
        ]
        return 2 * sum(over) > len(over)

    def _gather(self) -> Mapping[int | None, dict[int | None, float]]:
        labels: dict[int | None, int | None] = {None: None}
        for header in self._table.headers:
            labels[header.id] = header.id if header.role == "label" else labels[header.parent]
        self._lines = defaultdict(dict)
        for value in self._table.values:
            if value.number is not None:
                row, column = labels[value.row], labels[value.column]
                self._lines[row][column] = self._lines[column][row] = value.number
        return self._lines
