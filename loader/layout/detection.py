"""Find the tables of a page: first those in frames of rules, then the rest by their white space."""

from dataclasses import dataclass, field
from itertools import pairwise

from loader.layout.blocks import TextBlock, blocks_from
from loader.layout.candidates import objection_to
from loader.layout.edges import first_line, last_line, without_heading, without_preamble
from loader.layout.frames import framed_lines
from loader.layout.geometry import area, around, holds, overlap, shared_height, shared_width
from loader.layout.lines import Line, lines_from
from loader.layout.neighbours import side_by_side, without_prose
from loader.layout.regions import joined, regions_from
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.shapes import MARK, PAGE_COUNT
from loader.layout.stacks import stacks_from
from loader.layout.zones import zones_from
from loader.records.grid import Box
from loader.records.page import Page


@dataclass(slots=True)
class Detection:
    """What each step found."""

    blocks: list[TextBlock]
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
    free = _without_foot(free, page, settings)
    stacks = stacks_from(free, ruling, settings)
    zones = []
    for stack in stacks:
        if _has_neighbour(stack, stacks, free):
            zones.append([block for block in free if holds(stack, block)])
            free = [block for block in free if not holds(stack, block)]
    for zone in zones + zones_from(free, ruling, settings):
        _search_lines(found, lines_from(zone), stacks, page, ruling, settings)
    found.tables = _with_wings(_stitched(disjoint(found.tables), found.blocks, settings), found.blocks)
    return found


def _without_foot(blocks: list[TextBlock], page: Page, settings: Settings) -> list[TextBlock]:
    """A line such as `Page 2 of 9` is no last row, however close under a table it stands."""
    last = lines_from(block for block in blocks if block.top > (1 - settings.margin) * page.height)[-1:]
    if last and len(last[0].blocks) <= 3 and any(PAGE_COUNT.fullmatch(b.text) for b in last[0].blocks):
        return [block for block in blocks if block not in last[0].blocks]
    return blocks


def disjoint(boxes: list[Box]) -> list[Box]:
    """Make overlapping tables one, so that no value is read twice."""
    result: list[Box] = []
    for box in boxes:
        while met := [other for other in result if overlap(box, other)]:
            result = [other for other in result if other not in met]
            box = around((box, *met))
        result.append(box)
    return result


def _stitched(tables: list[Box], blocks: list[TextBlock], settings: Settings) -> list[Box]:
    """Shading or a blank row may break a table's rules, and so the table, into strips."""
    whole: list[Box] = []
    for box in sorted(tables, key=lambda box: box.top):
        width = box.x1 - box.x0
        over = next(
            (t for t in reversed(whole) if shared_width(t, box) > 0.8 * max(width, t.x1 - t.x0)), None
        )
        if over and box.top - over.bottom < settings.strip_gap and _is_strip(box, over, blocks):
            whole[whole.index(over)] = around((over, box))
        else:
            whole.append(box)
    return disjoint(whole) if len(whole) < len(tables) else tables


def _is_strip(box: Box, over: Box, blocks: list[TextBlock]) -> bool:
    """It touches the table above, or goes on with rows of figures after one blank row."""
    lines = lines_from(block for block in blocks if holds(box, block))
    between = box._replace(top=over.bottom, bottom=box.top)
    if not lines or len(lines[0].gaps) < 2 or any(holds(between, block) for block in blocks):
        return False
    if MARK.fullmatch(lines[0].blocks[0].words[0].text) and not lines[0].has_values:
        return False  # a note in justified type
    white = (box.top - over.bottom) / lines[0].size
    return white < 0.6 or (white < 1.6 and len(lines) > 1 and all(line.has_values for line in lines[:2]))


def _with_wings(tables: list[Box], blocks: list[TextBlock]) -> list[Box]:
    """A frame of figures with no labels is a part of the table that stands level with it on the left."""
    joined: list[Box] = []
    for box in sorted(tables):
        height = box.bottom - box.top
        left = next(
            (t for t in reversed(joined) if t.x1 <= box.x0 and shared_height(t, box) > 0.9 * height), None
        )
        if left and left.bottom - left.top < 1.2 * height and _has_no_labels(box, blocks):
            joined[joined.index(left)] = around((left, box))
        else:
            joined.append(box)
    return disjoint(joined) if len(joined) < len(tables) else tables


def _has_no_labels(box: Box, blocks: list[TextBlock]) -> bool:
    """Years, ages and serial numbers, which rise, are labels."""
    rows = [line for line in lines_from(block for block in blocks if holds(box, block)) if line.has_values]
    if len(rows) < 3 or not all(block.figure for row in rows[1:] for block in row.blocks):
        return False
    firsts = [(len(row.blocks[0].text), row.blocks[0].text) for row in rows[1:]]
    rising = sum(a < b for a, b in pairwise(firsts))
    return len(firsts) / 5 < rising < 0.8 * (len(firsts) - 1)


def _has_neighbour(stack: Box, stacks: list[Box], blocks: list[TextBlock]) -> bool:
    """Whether what stands beside a stack is something other than the labels of its rows."""
    level = [block for block in blocks if stack.top < (block.top + block.bottom) / 2 < stack.bottom]
    beside = [block for block in level if shared_width(block, stack) <= 0]
    if not beside:
        return False
    rows = [line for line in lines_from(block for block in level if holds(stack, block)) if line.gaps]
    labelled = 2 * sum(not row.blocks[0].figure for row in rows) > len(rows)
    in_rows = sum(len(b.words) < 4 and any(abs(b.bottom - row.bottom) < 1 for row in rows) for b in beside)
    return (labelled and 2 * in_rows < len(beside)) or any(
        shared_height(stack, other) > 0 > shared_width(stack, other) for other in stacks
    )


def _search_frames(found: Detection, page: Page, ruling: Ruling, settings: Settings) -> list[TextBlock]:
    """Gives the blocks that are left."""
    free = found.blocks
    frames = ruling.frames(settings.rule_snap)
    headless: dict[Box, Line] = {}  # with the first line of each
    for frame in sorted(frames, key=lambda frame: area(frame.box)):
        lines = framed_lines(frame, frames, free, ruling, settings)
        if not lines:
            continue
        box, verdict = around(lines), objection_to(lines, page, ruling, settings)
        if verdict:
            found.rejected.append((box, verdict))
        else:
            found.tables.append(box)
            found.regions += [frame.box, box]
            if lines[0].has_values:
                headless[box] = lines[0]
            found.lines += lines
        if verdict in ("", "chart"):
            taken = frame.box if verdict else box
            free = [block for block in free if not holds(taken, block)]
    for box in sorted(headless, key=lambda box: box.top):
        if over := _cut_off(box, headless[box], found.tables, free, ruling, settings):
            whole = around((over, box))
            found.tables = [table for table in found.tables if table not in (over, box)] + [whole]
            free = [block for block in free if not holds(whole, block)]
    return free


def _cut_off(
    box: Box, first: Line, tables: list[Box], free: list[TextBlock], ruling: Ruling, settings: Settings
) -> Box | None:
    """The table that rows with no head belong to, if only a cut-in breaks its frame."""
    above = [t for t in tables if t.bottom <= box.top and shared_width(t, box) > 0.9 * (box.x1 - box.x0)]
    over = max(above, key=lambda table: table.bottom, default=None)
    if over is None:
        return None
    between = lines_from(b for b in free if holds(box._replace(top=over.bottom, bottom=box.top), b))
    if not 0 < len(between) <= 2 or any(line.is_caption or line.is_item for line in between):
        return None
    # A cut-in with a rule on each side takes more room.
    bands = (over.bottom, between[0].top), (between[0].bottom, box.top)
    is_ruled = len(between) == 1 and all(ruling.across(box, *band) for band in bands)
    if not is_ruled and all(block.figure for block in first.blocks[:2]):
        return None  # a head of numbers
    white = box.top - over.bottom - (between[-1].bottom - between[0].top)
    return over if white < settings.row_gap * (1.5 if is_ruled else 0.5) * first.size else None


def _search_lines(
    found: Detection, lines: list[Line], stacks: list[Box], page: Page, ruling: Ruling, settings: Settings
) -> None:
    regions = regions_from(lines, settings)
    found.lines += lines
    found.regions += [region.box for region in regions]
    tables = joined(regions, lines, ruling, settings, stacks)
    floor = 0
    for table, ceiling in zip(tables, [*(table.start for table in tables[1:]), len(lines)], strict=False):
        start = first_line(table, lines, floor, ruling, settings)
        end = last_line(table, lines, ceiling, ruling, settings)
        for stack in stacks:
            if shared_height(stack, table.box) > 0 and shared_width(stack, table.box) > 0:
                inside = [index for index in range(floor, ceiling) if holds(stack, lines[index])]
                start, end = min([start, *inside]), max([end - 1, *inside]) + 1
        own = without_heading(lines[start:end], lines[start - 1] if start else None, ruling)
        for part in side_by_side(without_preamble(without_prose(own), ruling), ruling):
            if verdict := objection_to(part, page, ruling, settings):
                found.rejected.append((around(part), verdict))
            else:
                found.tables.append(around(part))
                floor = end
