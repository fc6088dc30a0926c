"""What a run tells its caller."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple


@dataclass(frozen=True, slots=True, kw_only=True)
class ReportResult:
    """What became of one file. The counts are zero unless it was loaded."""

    file: str
    report: str = ""  # its id
    status: Literal["loaded", "unchanged", "skipped", "failed", "waiting", "missing", "removed"]
    message: str = ""  # why it was not loaded
    tables: int = 0
    stored: int = 0
    ignored: int = 0
    unread: int = 0
    findings: Mapping[str, int] = field(default_factory=dict)  # how many of each kind
    doubted: int = 0  # how many of the stored values have a doubt


class RowChange(NamedTuple):
    action: Literal["insert", "update", "delete"]
    key: Mapping[str, object]  # by column
    cells: Mapping[str, tuple[object, object]]  # by column: the old and the new value


@dataclass(frozen=True, slots=True, kw_only=True)
class PublishResult:
    """What became of one of the user's tables. The four counts are of rows."""

    table: str
    database: str  # without its password
    inserted: int = 0
    updated: int = 0
    deleted: int = 0
    unchanged: int = 0
    left_out: Mapping[str, int] = field(default_factory=dict)  # how many values, by reason
    remarks: Mapping[str, int] = field(default_factory=dict)  # on values that were published
    changes: Sequence[RowChange] = field(default=(), repr=False)


@dataclass(frozen=True, slots=True)
class LoadResult:
    """One result for each file, in the order of their paths."""

    reports: tuple[ReportResult, ...]
    published: tuple[PublishResult, ...] = ()  # by a run, one for each table

    @property
    def failed(self) -> tuple[ReportResult, ...]:
        return tuple(report for report in self.reports if report.status == "failed")

    @property
    def stored(self) -> int:
        return sum(report.stored for report in self.reports)

    @property
    def doubted(self) -> int:
        return sum(report.doubted for report in self.reports)


class Listener:
    """Hears how a run goes. This one says nothing."""

    def begin(self, files: int) -> None:
        """Called first, with the number of results that will follow."""

    def done(self, result: ReportResult) -> None:
        """Called when a file is finished."""

    def warn(self, message: str) -> None:
        """Something is amiss that fails no file."""

    def moved(self, lines: Sequence[str]) -> None:
        """Reading reports again has moved series. The lines end in the YAML that keeps them."""

    def renamed(self, old: str, new: str) -> None:
        """A report has followed its file to a new id."""

    def published(self, result: PublishResult) -> None:
        """Called when one of the user's tables is finished."""

    def gone(self, file: str, message: str) -> None:
        """A report's file has vanished since the last run. Each run also gives it a result."""
