"""A table normalised: each value with its indicator, territory and period."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple, cast

from loader.records.finding import Finding, digest_of
from loader.records.table import Address, Note, ValueStatus

PATH_SEPARATOR = " / "
PROVISIONAL = "provisional "  # begins the kind of a territory that is known only by its printed name

MunicipalKind = Literal["town", "district", "urban", "rural", "village", "place"]  # "place" is any other


class Period(NamedTuple):
    code: str  # SDMX notation
    start: date
    end: date  # inclusive; equal to `start` for an instant


class Membership(NamedTuple):
    parent: str  # a territory's code
    since: date | None = None
    until: date | None = None  # inclusive


class Territory(NamedTuple):
    code: str
    name: str
    kind: str  # "country", "district", "subject", "part", "state", ...
    iso: str = ""  # of a provisional one, the code that was printed beside its name
    memberships: tuple[Membership, ...] = ()


def parent_of(territory: Territory) -> str | None:
    """The code of what it belongs to today, or did last."""
    return territory.memberships[-1].parent if territory.memberships else None


def is_provisional(territory: Territory) -> MunicipalKind | None:
    """A provisional territory's kind of municipality, or None for any other."""
    kind = territory.kind.removeprefix(PROVISIONAL)
    return None if kind == territory.kind else cast("MunicipalKind", kind)


class Leaf(NamedTuple):
    """An indicator as printed: one field of a relation."""

    code: str  # stable across spellings and editions: see `loader.records.codes`
    path: tuple[str, ...]  # from the root, readable
    unit: str = ""  # canonical spelling, multiplier included: "тыс. человек"
    # A label that stands among territories but names no known one. It is also the path's last step.
    unknown_territory: str = ""


class Fact(NamedTuple):
    leaf: int  # an index into `Relation.leaves`
    territory: str | None  # a code
    period: Period | None
    value: float | None
    status: ValueStatus
    raw: str
    place: str
    cell: str
    notes: tuple[int, ...] = ()  # indices into `Relation.notes`: the value's own and its headers'
    doubt: str | None = None  # what may be wrong, in a few words


def at_stake(finding: Finding, facts: Sequence[Fact]) -> Finding:
    """The finding, as being about these values."""
    cells = (f"{f.cell} {f.raw} {f.value} {f.territory} {f.period and f.period.code}" for f in facts)
    return finding._replace(stake=len(facts), digest=digest_of(cells))


@dataclass(frozen=True, slots=True)
class Relation:
    """Every body cell of the table is a fact, or counted in `ignored` or `unread`."""

    place: str
    title: str
    leaves: tuple[Leaf, ...]
    facts: tuple[Fact, ...]
    notes: tuple[Note, ...] = ()
    table_notes: tuple[int, ...] = ()  # the notes that apply to every fact
    findings: tuple[Finding, ...] = ()  # the table's, and the normaliser's own
    ignored: Mapping[str, int] = field(default_factory=dict)
    unread: int = 0
    territories: tuple[Territory, ...] = ()  # those it uses that no pack lists, with their parents
    confidences: Mapping[Address, float] = field(default_factory=dict)  # of the cells that were recognised
