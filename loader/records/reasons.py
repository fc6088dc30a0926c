"""Why a table was read as it was, and where the reading may be wrong."""

from typing import NamedTuple


class Reason(NamedTuple):
    """One decision about a cell, as `statload explain` prints it."""

    subject: str  # "role", "header", "title", "unit", "period", "territory", ...
    verdict: str
    place: str = ""
    cells: tuple[str, ...] = ()  # where it is printed, if anywhere
    evidence: tuple[str, ...] = ()  # the strongest first
    runner_up: str = ""


class Doubt(NamedTuple):
    """One cause, which makes one finding. It touches the whole table unless it lists headers or cells."""

    kind: str  # of its finding
    words: str  # a few, for the column `doubt`
    cause: str  # for the finding: what happened, and how to mend it
    place: str = ""
    cell: str = ""  # the one to mend; the first value that it touches if empty
    headers: frozenset[int] = frozenset()  # it touches the values under these
    cells: frozenset[tuple[str, str]] = frozenset()  # and these values, by place and cell
