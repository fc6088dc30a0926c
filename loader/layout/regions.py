"""Rows first: lines that share white space are a region, and regions that share it are a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from loader.layout.geometry import Span, around, holds, shared_width
from loader.layout.lines import Line, open_parts
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.shapes import CODE
from loader.layout.zones import is_prose
from loader.records.grid import Box


@dataclass(slots=True)
class LineRange:
    start: int  # its lines, as a slice of its zone's
    end: int
    gaps: list[Span]  # the white space that runs down to its last line
    box: Box
    valued: int  # how many of its lines hold values


def regions_from(lines: Sequence[Line], settings: Settings) -> list[LineRange]:
    regions: list[LineRange] = []
    for index, line in enumerate(lines):
        if not line.is_tabular or _is_sentence(line, settings):
            continue
        valued, last = line.has_values, regions[-1] if regions else None
        if last and last.end == index and (gaps := _narrowed(last, line, valued, settings)):
            last.end, last.gaps, last.box = index + 1, gaps, around((last.box, line))
            last.valued += valued
        else:
            regions.append(LineRange(index, index + 1, line.gaps, Box(*line[:4]), valued))
    return regions


def _narrowed(region: LineRange, line: Line, valued: bool, settings: Settings) -> list[Span]:
    """The region's gaps with the line added, or none if the line closes one or may head a new table."""
    distance = (line.top - region.box.bottom) / line.size
    if distance > settings.row_gap or (region.valued and not valued and distance > settings.line_gap):
        return []
    if shared_width(region.box, line) <= 0:
        return []
    least, gaps = settings.column_gap * line.size, []
    for gap in region.gaps:
        parts = open_parts(gap, line, min(least, gap[1] - gap[0]))
        if not parts:
            return []
        gaps += parts
    if len(gaps) != len(line.gaps):
        gaps += [new for new in line.gaps if not any(new[0] < end and start < new[1] for start, end in gaps)]
    return sorted(gaps)


def joined(
    regions: Sequence[LineRange],
    lines: Sequence[Line],
    ruling: Ruling,
    settings: Settings,
    stacks: Sequence[Box] = (),
) -> list[LineRange]:
    """Join the regions of each table, with the labels and cut-ins between them."""
    tables: list[LineRange] = []
    for region in regions:
        last = tables[-1] if tables else None
        if last and (
            _in_one_stack(last, region, lines, stacks)
            or _is_panel(last, region, lines, settings)
            or _goes_on(last, region, lines, ruling, settings)
        ):
            longer = region.end - region.start > 1 or not last.valued
            gaps = region.gaps if longer and len(region.gaps) >= len(last.gaps) else last.gaps
            box = around((last.box, region.box))
            tables[-1] = LineRange(last.start, region.end, gaps, box, last.valued + region.valued)
        else:
            tables.append(region)
    return tables


def _is_panel(upper: LineRange, lower: LineRange, lines: Sequence[Line], settings: Settings) -> bool:
    """Each panel of a table may open with a row of its series' codes, which is no new head."""
    first, between = lines[lower.start], lines[upper.end : lower.start]
    if not _is_codes(first) or len(between) > 2 or any(line.is_caption for line in between):
        return False
    distance = max(b.top - a.bottom for a, b in pairwise(lines[upper.end - 1 : lower.start + 1]))
    earlier = [line.blocks[-1].text for line in lines[upper.start : upper.end] if _is_codes(line)]
    return bool(earlier) and first.blocks[-1].text not in earlier and distance < settings.row_gap * first.size


def _is_codes(line: Line) -> bool:
    return len(line.blocks) > 2 and all(CODE.fullmatch(w.text) for block in line.blocks for w in block.words)


def _in_one_stack(upper: LineRange, lower: LineRange, lines: Sequence[Line], stacks: Sequence[Box]) -> bool:
    """Rules hold regions together, unless a title and a new head follow values."""
    first = lines[lower.start]
    if upper.valued > 1 and lower.start > upper.end and not first.has_values and first.x1 > upper.gaps[-1][1]:
        return False
    return any(holds(stack, lines[upper.end - 1]) and holds(stack, first) for stack in stacks)


def _goes_on(
    upper: LineRange, lower: LineRange, lines: Sequence[Line], ruling: Ruling, settings: Settings
) -> bool:
    between, first = lines[upper.end : lower.start], lines[lower.start]
    box, em = around((upper.box, lower.box)), first.size
    if len(between) > settings.label_lines or shared_width(upper.box, lower.box) <= 0:
        return False
    if any(line.is_caption for line in between):
        return False
    if (
        upper.valued
        and not first.has_values
        and any(line.size > 1.25 * lines[upper.end - 1].size for line in (*between, first))
    ):
        return False  # a title in larger type
    distance = max(b.top - a.bottom for a, b in pairwise(lines[upper.end - 1 : lower.start + 1])) / em
    if (
        upper.valued
        and not lower.valued
        and lower.end == len(lines)
        and len(first.gaps) == 1
        and distance > 1.5
    ):
        return False  # the foot of the page
    rules = ruling.across(box, upper.box.bottom - 0.3 * em, lower.box.top + 0.3 * em)
    crossing = [line for line in between if crosses(line, lower.gaps) and crosses(line, upper.gaps)]
    wordy = [line for line in crossing if any(is_prose(block, settings) for block in line.blocks)]
    is_label = first.x1 < upper.gaps[0][1] and any(
        line.has_values for line in lines[lower.start : lower.end + 1]
    )
    if upper.valued > 1 and is_label and not crossing:  # with a wide space in it
        return distance <= settings.row_gap
    if upper.valued > 1 and not first.has_values:
        apart = distance > 1.5 or (bool(rules) and rules[-1].top - rules[0].top > 0.5 * em and bool(between))
        if crossing or (apart and (_heads(first, upper) or not lower.valued)):
            return False
    same = max(_shared(upper, lower), _shared(lower, upper))
    if upper.valued and first.has_values and same == 1 and len(lower.gaps) == len(upper.gaps) > 1:
        return len(wordy) <= 3 and distance <= 2 * settings.row_gap
    if len(wordy) > (2 if first.has_values and len(lower.gaps) > 1 else 0) or distance > settings.row_gap:
        return False
    head = not upper.valued and upper.end - upper.start <= settings.label_lines and distance < 1.5
    return same >= (settings.shared_gaps / 2 if head else settings.shared_gaps) or (
        not between and distance < settings.line_gap and same > 0
    )


def _is_sentence(line: Line, settings: Settings) -> bool:
    """Prose in which a few spaces happen to be wide, or all are stretched alike."""
    widths = [(end - start) / line.size for start, end in line.gaps]
    if line.has_values or line.blocks[-1].figure or max(widths) >= settings.stretched_gap:
        return False
    if len(widths) > 1 and max(widths) < 0.2:
        return False  # cells a hair apart
    words = sum(len(block.words) for block in line.blocks)
    even = len(widths) > 4 and max(widths) - min(widths) < 0.15
    return words >= settings.prose_words and (even or words >= 3 * len(line.blocks))


def _heads(line: Line, table: LineRange) -> bool:
    """Whether a line without values has a text over about every column."""
    return 2 * len(line.gaps) >= len(table.gaps) or len(line.gaps) > 1


def crosses(line: Line, gaps: Sequence[Span]) -> bool:
    return any(block.x0 < start and end < block.x1 for block in line.blocks for start, end in gaps)


def _shared(one: LineRange, other: LineRange) -> float:
    """The share of one region's gaps that are open in the other, where the two overlap."""
    facing = [gap for gap in one.gaps if other.box.x0 < gap[1] and gap[0] < other.box.x1]
    found = sum(
        start < other.box.x0 or end > other.box.x1 or any(a < end and start < b for a, b in other.gaps)
        for start, end in facing
    )
    return found / len(facing) if facing else 0.0
