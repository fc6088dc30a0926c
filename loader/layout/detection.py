"""Find the tables of a page: first those in frames of rules, then the rest by their white space."""

from dataclasses import dataclass, field

from loader.layout.blocks import Block, blocks_from
from loader.layout.candidates import objection_to
from loader.layout.edges import first_line, last_line
from loader.layout.frames import framed_lines
from loader.layout.geometry import area, around, holds
from loader.layout.lines import Line, lines_from
from loader.layout.neighbours import side_by_side
from loader.layout.regions import joined, regions_from
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.zones import zones_from
from loader.records.grid import Box
from loader.records.page import Page


@dataclass(slots=True)
class Detection:
    """What each step found."""

    blocks: list[Block]
    lines: list[Line] = field(default_factory=list)
    regions: list[Box] = field(default_factory=list)
    tables: list[Box] = field(default_factory=list)
    rejected: list[tuple[Box, str]] = field(default_factory=list)  # each with what it is instead


def detect(page: Page, settings: Settings) -> list[Box]:
    """Boxes tight around each table's head, stub and body, from the top."""
    return sorted(search(page, Ruling(page.rules), settings).tables, key=lambda box: (box.top, box.x0))


def search(page: Page, ruling: Ruling, settings: Settings) -> Detection:
    found = Detection(blocks_from(page.words, ruling, settings))
    free = _search_frames(found, page, ruling, settings)
    for zone in zones_from(free, ruling, settings):
        _search_lines(found, lines_from(zone), page, ruling, settings)
    return found


def _search_frames(found: Detection, page: Page, ruling: Ruling, settings: Settings) -> list[Block]:
    """Gives the blocks that are left."""
    free = found.blocks
    frames = ruling.frames(settings.rule_snap)
    for frame in sorted(frames, key=lambda frame: area(frame.box)):
        lines = framed_lines(frame, frames, free, ruling, settings)
        if not lines:
            continue
        box, verdict = around(lines), objection_to(lines, page, ruling, settings)
        if verdict:
            found.rejected.append((box, verdict))
        else:
            found.tables.append(box)
            found.regions.append(frame.box)
            found.lines += lines
        if verdict in ("", "chart"):
            taken = frame.box if verdict else box
            free = [block for block in free if not holds(taken, block)]
    return free


def _search_lines(
    found: Detection, lines: list[Line], page: Page, ruling: Ruling, settings: Settings
) -> None:
    regions = regions_from(lines, settings)
    found.lines += lines
    found.regions += [region.box for region in regions]
    tables = joined(regions, lines, ruling, settings)
    floor = 0
    for table, ceiling in zip(tables, [*(table.start for table in tables[1:]), len(lines)], strict=False):
        start = first_line(table, lines, floor, ruling, settings)
        end = last_line(table, lines, ceiling, ruling, settings)
        for part in side_by_side(lines[start:end], ruling):
            if verdict := objection_to(part, page, ruling, settings):
                found.rejected.append((around(part), verdict))
            else:
                found.tables.append(around(part))
                floor = end
