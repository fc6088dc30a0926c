"""Whether a list of labels is one of places. «Батайск» looks like «Свиньи», so it takes evidence."""

import re
from collections import defaultdict
from collections.abc import Callable, Container, Sequence
from typing import NamedTuple

from loader.normaliser.places.labels import PlaceLabel
from loader.normaliser.places.members import Company
from loader.records.table import Header, Table
from loader.rules.evidence import Question

_FEW, _MANY = 3, 15  # names
_ROW = re.compile(r"^R\d+(?=C)|(?<!\dC)(?<=[A-Z])\d+$")  # in "R7C2" and in "B7"
_PLACE_CODE = re.compile(r"[ENSWK]\d{8}|[A-Z]{2}[\dA-Z]?\d{1,2}|[A-Z]{2}-[A-Z\d]{1,3}")  # GSS, NUTS, ISO


class Siblings(NamedTuple):
    parent: int | None  # the cut-in, for rows that have no other
    headers: Sequence[Header]


def sibling_lists(table: Table) -> list[Siblings]:
    """The table's lists of sibling headers. Each comes after the list that holds its parent."""
    cutins: dict[int | None, int | None] = {value.row: value.cutin for value in table.values}
    for header in reversed(table.headers):
        if header.id in cutins and header.parent is not None:
            cutins[header.parent] = cutins[header.id]
    lists: dict[tuple[str, int | None, str, bool], list[Header]] = defaultdict(list)
    labels: dict[int | None, int | None] = {None: None}  # the nearest label at or above each header
    for header in sorted(table.headers, key=lambda header: header.axis != "cutin"):
        parent = labels[cutins.get(header.id) if header.parent is None else header.parent]
        labels[header.id] = header.id if header.role == "label" else parent
        if header.role == "label":
            beside = header.parent is not None and _is_beside(header, table.headers[header.parent])
            lists[header.axis, parent, header.dimension, beside].append(header)
    return [Siblings(parent, headers) for (_, parent, _, _), headers in lists.items()]


def _is_beside(header: Header, parent: Header) -> bool:
    """A label in another stub column is no sibling of those indented under the parent in its own."""
    columns = [_ROW.sub("", cell) for cell in (*header.cells[:1], *parent.cells[:1])]
    return header.axis == "row" and len(set(columns)) == 2


class Listing(NamedTuple):
    """A list, and what its table and its document say of it."""

    company: Company
    head: float  # how far the head of its column, or the label above it, names places
    other_head: bool  # it has a head that names none
    anchored: bool  # a known territory or its total stands above or beside it
    repeated: bool  # under several places
    within: bool = False  # its known members are all parts of the place above it
    codes: tuple[str, ...] = ()  # a few of those in a column beside it
    announced: bool = False  # by the title, and no other list of the table answers that
    titled: frozenset[str] = frozenset()  # the keys of the municipalities that the title names
    proven: Container[str] = frozenset()  # the names that the document's other lists show to be places


PLACE_LIST: Question[Listing] = Question("place_list")


def _share(listing: Listing, holds: Callable[[PlaceLabel], object]) -> float:
    names = listing.company.names
    return sum(1 for label in names if holds(label)) / len(names)


def _is_sure(label: PlaceLabel, listing: Listing) -> bool:
    """One stray word in a list of places proves nothing elsewhere, unless it looks like a place too."""
    if label.name and label.name.stated:
        return True
    if label.text not in listing.proven:
        return False
    return label.likely or any(
        other is not label and other.text in listing.proven for other in listing.company.names
    )


def _strangers(listing: Listing) -> list[PlaceLabel]:
    company = listing.company
    return [label for label in company.names if label not in company.options and not _is_sure(label, listing)]


@PLACE_LIST.evidence
def known_members(listing: Listing) -> float:
    """One name alone may be a coincidence."""
    company = listing.company
    return company.known / len(company.names) * min(1.0, (company.known + 1) / (_FEW + 1))


@PLACE_LIST.evidence
def several_known_members(listing: Listing) -> bool:
    return listing.company.known >= _FEW


@PLACE_LIST.evidence
def parts_of_the_place_above(listing: Listing) -> bool:
    return listing.within


@PLACE_LIST.evidence
def names_state_their_kind(listing: Listing) -> float:
    return _share(listing, lambda label: label not in listing.company.options and _is_sure(label, listing))


@PLACE_LIST.evidence
def followed_by_their_regions(listing: Listing) -> float:
    return _share(listing, lambda label: label.addressed and label.proper and not label.everyday)


@PLACE_LIST.evidence
def written_as_names(listing: Listing) -> float:
    return _share(listing, lambda label: label.proper or label in listing.company.options)


@PLACE_LIST.evidence
def not_written_as_names(listing: Listing) -> float:
    return 1.0 - written_as_names(listing)


@PLACE_LIST.evidence
def many_names(listing: Listing) -> bool:
    names = listing.company.names
    return len(names) >= _MANY and _share(listing, lambda label: label.proper and not label.everyday) > 0.9


@PLACE_LIST.evidence
def everyday_words(listing: Listing) -> float:
    return sum(label.everyday for label in _strangers(listing)) / len(listing.company.names)


@PLACE_LIST.evidence
def words_in_lower_case_elsewhere(listing: Listing) -> float:
    return sum(label.lowered for label in _strangers(listing)) / len(listing.company.names)


@PLACE_LIST.evidence
def end_as_places_do(listing: Listing) -> float:
    alike = sum(label.likely and label.name is not None for label in listing.company.names)
    return min(1.0, 1.5 * alike / len(listing.company.names), alike / _FEW)


@PLACE_LIST.evidence
def none_ends_as_places_do(listing: Listing) -> bool:
    """It counts only in a language whose pack reads bare names."""
    names = listing.company.names
    readable = any(label.name and label.name.kind != "place" for label in names)
    signs = listing.head == 1 or any(label.likely or _is_sure(label, listing) for label in names)
    return readable and not signs and listing.company.known < 2 and not title_names_one_of_them(listing)


@PLACE_LIST.evidence
def other_adjectives_beside_them(listing: Listing) -> bool:
    """Beside «Русский», «Татарский» is a language."""
    strangers = _strangers(listing)
    rivals = sum(label.likely and label.name is None and " " not in label.text for label in strangers)
    return len(strangers) == len(listing.company.names) and 20 * rivals > len(strangers)


@PLACE_LIST.evidence
def head_names_places(listing: Listing) -> float:
    return listing.head


@PLACE_LIST.evidence
def head_names_other_things(listing: Listing) -> bool:
    return listing.other_head


@PLACE_LIST.evidence
def title_announces_places(listing: Listing) -> bool:
    return listing.announced


@PLACE_LIST.evidence
def title_names_one_of_them(listing: Listing) -> bool:
    names = [label.name for label in listing.company.names] if listing.titled else []
    return all(names) and any(name and name.key in listing.titled for name in names)


@PLACE_LIST.evidence
def beside_or_under_a_territory(listing: Listing) -> bool:
    return listing.anchored


@PLACE_LIST.evidence
def codes_of_places_beside_them(listing: Listing) -> bool:
    codes = listing.codes or [label.code for label in listing.company.names[:_MANY]]
    return 2 * sum(_PLACE_CODE.fullmatch(code) is not None for code in codes) > len(codes)


@PLACE_LIST.evidence
def repeated_under_each_place(listing: Listing) -> bool:
    return listing.repeated and not listing.company.known


@PLACE_LIST.evidence
def units_of_their_own(listing: Listing) -> float:
    """Unless the known places among them have one too."""
    if any(label.measured for label in listing.company.options):
        return 0.0
    return _share(listing, lambda label: label.measured)
