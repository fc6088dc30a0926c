"""What the lines above a table say about all its values."""

from dataclasses import dataclass
from typing import NamedTuple

from loader.normaliser.labels import LabelReader, Reading, Units
from loader.records.relation import Period, Territory
from loader.records.table import Table
from loader.rules.periods_dates import NO_TIME, TimeHint
from loader.rules.units import Unit


@dataclass(frozen=True, slots=True)
class Context:
    """What the user knows about a report: whose it is, and the period of values that state none."""

    territory: Territory | None = None
    period: Period | None = None


class Given(NamedTuple):
    """What the user says of one table, in place of what the lines above it say."""

    unit: Unit | None = None
    period: Period | None = None
    territory: Territory | None = None

    def over(self, frame: "Frame") -> "Frame":
        return frame._replace(
            units=(Units(self.unit),) if self.unit else frame.units,
            times=() if self.period else frame.times,
            territory=self.territory or frame.territory,
            local="" if self.territory else frame.local,
        )


class Frame(NamedTuple):
    steps: tuple[str, ...]
    echoes: frozenset[str]  # folded steps that only repeat the table's own title
    times: tuple[TimeHint, ...]  # nearest first
    units: tuple[Units, ...]  # nearest first
    territory: Territory | None
    local: str  # a district in the title that no pack lists: the table is not about the region around it
    ignored_by: str | None


def read_frame(
    table: Table, labels: LabelReader, before: tuple[Table, Frame] | None, home: Territory | None
) -> Frame:
    lines = [labels.read(title.text, "title") for title in table.titles]
    lines += [labels.read(subtitle.text, "subtitle") for subtitle in table.subtitles]
    *lines, corner = (
        line.unplaced() if labels.rules.territories.is_abroad(line.territory, home) else line
        for line in (*lines, _stub_head(table, labels))
    )
    title = lines[len(table.titles) - 1].step if table.titles else ""
    nearest = [corner, *reversed(lines)]
    times = tuple(line.time for line in nearest if line.time != NO_TIME)
    units = tuple(line.units for line in nearest if line.units)
    if before and not units and _is_part(table, before[0], labels):
        times, units = times + before[1].times, before[1].units
    return Frame(
        steps=tuple(line.step for line in lines if line.step),
        echoes=frozenset(labels.rules.headers.echoes(title)),
        times=times,
        units=units,
        territory=next((line.territory for line in nearest if line.territory), None),
        local=_unknown_locality(table, labels),
        ignored_by=next((line.ignored_by for line in lines if line.ignored_by), None),
    )


def _stub_head(table: Table, labels: LabelReader) -> Reading:
    """It names the rows, not the values: the unit of «Площадь участка, га» is that of the classes below."""
    head = labels.read(table.stub_head)
    return Reading("", time=head.time) if head.step else head


def _is_part(table: Table, before: Table, labels: LabelReader) -> bool:
    """A continuation headed «в том числе …» is measured as the table before it."""
    lines = (*table.titles[-1:], *table.subtitles)
    return table.title.startswith(before.title) and any(
        labels.rules.headers.is_part(line.text) for line in lines
    )


def _unknown_locality(table: Table, labels: LabelReader) -> str:
    localities = labels.rules.headers.localities(table.title)
    return next((name for name in localities if labels.rules.territories.peel(name)[0] is None), "")
