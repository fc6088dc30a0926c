"""One page to its tables and paragraphs, in reading order."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from loader.layout.blocks import TextBlock
from loader.layout.detection import Detection, search
from loader.layout.geometry import around, holds, overlap, shared_height
from loader.layout.lines import lines_from
from loader.layout.paragraphs import Paragraph, paragraphs_from
from loader.layout.ruling import Ruling
from loader.layout.running import Marginal, as_marginal, part_margins
from loader.layout.segmentation import Segmented, segment
from loader.layout.settings import Settings
from loader.layout.zones import zones_from
from loader.records.finding import Finding
from loader.records.grid import Box
from loader.records.page import Page, Word


class Area(NamedTuple):
    """A person's word that a box holds a table, or that it holds none."""

    page: int
    box: Box
    columns: Sequence[float] = ()
    reject: bool = False


class PageTable(NamedTuple):
    box: Box
    segmented: Segmented


@dataclass(frozen=True, slots=True)
class Analysis:
    number: int
    height: float
    blocks: tuple[Box, ...]
    lines: tuple[Box, ...]
    regions: tuple[Box, ...]
    rejected: tuple[tuple[Box, str], ...]  # candidates, each with what it is instead of a table
    items: tuple[Paragraph | PageTable, ...]  # in reading order
    marginal: tuple[Marginal, ...]
    findings: tuple[Finding, ...]
    recognised: tuple[Word, ...] = ()  # its words, if they were read from a picture
    heads: tuple[Paragraph, ...] = ()  # running heads that need no other page to show it

    @property
    def tables(self) -> list[PageTable]:
        return [item for item in self.items if isinstance(item, PageTable)]

    @property
    def paragraphs(self) -> list[Paragraph]:
        return [item for item in self.items if isinstance(item, Paragraph)]


def analyse(page: Page, settings: Settings, areas: Sequence[Area] = ()) -> Analysis:
    """Areas of other pages are ignored. A given area replaces any table found that it overlaps."""
    ruling = Ruling(page.rules)
    own = [area for area in areas if area.page == page.number]
    found = search(page, ruling, settings)
    given = [(area.box, area.columns) for area in own if not area.reject]
    kept = [box for box in found.tables if not any(overlap(box, area.box) for area in own)]
    tables = [
        PageTable(box, segment(page, box, settings, columns))
        for box, columns in given + [(box, ()) for box in kept]
    ]
    tables = [table for table in tables if table.segmented.cells]
    items = _in_order(found, tables, ruling, settings)
    strips = [m for box, cut in tables for m in as_marginal(box, cut.cells, page, settings)]
    boxes = [table.box for table in tables]
    paragraphs = [item for item in items if isinstance(item, Paragraph)]
    body, heads, marginal = part_margins(paragraphs, boxes, page, ruling, settings)
    return Analysis(
        page.number,
        page.height,
        tuple(Box(*block[:4]) for block in found.blocks),
        tuple(Box(*line[:4]) for line in found.lines),
        tuple(found.regions),
        tuple(found.rejected),
        tuple(item for item in items if isinstance(item, PageTable) or item in body),
        (*marginal, *strips),
        (*page.findings, *_left_over(found, [*boxes, *(area.box for area in own)], page.number)),
        page.words if page.recognised else (),
        tuple(heads),
    )


def _left_over(found: Detection, tables: Sequence[Box], number: int) -> Iterator[Finding]:
    """Rows of figures that are in no table and no chart."""
    known = [*tables, *(box for box, verdict in found.rejected if verdict in ("chart", "contents"))]
    rows = [
        line for line in found.lines if line.has_values and len(line.gaps) > 1 and not line.blocks[0].figure
    ]
    lost = [row for row in rows if not any(holds(box, row) or overlap(box, row) for box in known)]
    if len(lost) > 2:
        message = (
            f"{len(lost)} lines with figures, from '{lost[0].blocks[0].text[:40]}' on, are in no table; "
            "if they are one, give its area in a correction"
        )
        yield Finding("unread-figures", message, str(number))


def _in_order(
    found: Detection, tables: list[PageTable], ruling: Ruling, settings: Settings
) -> list[Paragraph | PageTable]:
    """Each table stands among the text as one block, so that zones order both."""
    text = found.blocks
    for table in tables:
        text = [block for block in text if not holds(table.box, block)]
    stand_ins = {TextBlock(*table.box, "", 1.0, False, ()): table for table in tables}
    items: list[Paragraph | PageTable] = []
    for zone in zones_from([*text, *stand_ins], ruling, settings):
        column = around(zone)
        rest = [block for block in zone if block.words]
        waiting = sorted((block for block in zone if not block.words), key=lambda block: block.top)
        while waiting:
            row = sorted(
                block for block in waiting if block is waiting[0] or shared_height(block, waiting[0]) > 0
            )
            waiting = [block for block in waiting if block not in row]
            for stand_in, after in zip(row, [*row[1:], None], strict=True):
                limit = after.x0 - 1 if after else float("inf")
                over = [b for b in rest if b.top + b.bottom < 2 * stand_in.top and b.x0 < limit]
                rest = [b for b in rest if b.top + b.bottom >= 2 * stand_in.top or b.x0 >= limit]
                items += paragraphs_from(lines_from(over), column, ruling, settings)
                items.append(stand_ins[stand_in])
        items += paragraphs_from(lines_from(rest), column, ruling, settings)
    return items
