"""Blocks to lines, each with the white space between its blocks."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from loader.figures import may_head
from loader.layout.blocks import TextBlock
from loader.layout.geometry import Span
from loader.layout.shapes import CAPTION, MARK


class Line(NamedTuple):
    x0: float
    top: float
    x1: float
    bottom: float
    size: float
    blocks: list[TextBlock]  # from the left
    gaps: list[Span]
    has_values: bool  # past its label it is mostly numbers, and not the years of a head

    @property
    def is_caption(self) -> bool:
        if len(self.gaps) > 1 or self.blocks[-1].figure:
            return False
        return CAPTION.match(" ".join(block.text for block in self.blocks)) is not None

    @property
    def is_item(self) -> bool:
        """A mark and its text: an item of a list, a note or a numbered heading."""
        if len(self.gaps) != 1 or len(self.blocks[-1].words) < 3:
            return False
        lead, (start, end) = self.blocks[0], self.gaps[0]
        small = len(lead.text) <= 2 and (lead.size < 0.85 * self.size or bool(lead.words[0].raised))
        named = len(lead.words) == 1 and lead.text.endswith(":")
        return end - start < 4 * self.size and (small or named or MARK.fullmatch(lead.text) is not None)

    @property
    def is_tabular(self) -> bool:
        return len(self.gaps) > 1 or (bool(self.gaps) and not self.is_item and not self.is_caption)


def lines_from(blocks: Iterable[TextBlock]) -> list[Line]:
    """Blocks whose heights overlap, directly or through others, are one line."""
    groups: list[list[TextBlock]] = []
    reach = float("-inf")
    for block in sorted(blocks, key=lambda block: block.top + block.bottom):
        # Font boxes of close lines overlap, and turned text runs along many, so only the middle counts.
        middle, half = (block.top + block.bottom) / 2, 0.33 * block.size
        if middle - half > reach:
            groups.append([])
        groups[-1].append(block)
        if middle + half > reach:
            reach = middle + half
    return [_line(sorted(group)) for group in groups]


def _line(blocks: list[TextBlock]) -> Line:
    x0, top, x1, bottom, _, size, *_ = blocks[0]
    gaps, values = [], 0
    for block in blocks[1:]:
        if block.x0 > x1:
            gaps.append((x1, block.x0))
        x1, size = max(x1, block.x1), max(size, block.size)
        top, bottom = min(top, block.top), max(bottom, block.bottom)
        values += block.figure and not may_head(block.text)
    return Line(x0, top, x1, bottom, size, blocks, gaps, 2 * values >= max(len(blocks) - 1, 1))


def open_parts(gap: Span, line: Line, least: float) -> list[Span]:
    """What the line leaves of a gap."""
    start, end = gap
    parts = []
    for block in line.blocks:
        if block.x0 >= end:
            break
        if block.x1 > start:
            if block.x0 - start >= least:
                parts.append((start, block.x0))
            start = block.x1
    if end - start >= least:
        parts.append((start, end))
    return parts


def columns_of(lines: Sequence[Line]) -> list[list[TextBlock]]:
    """The blocks of the fuller lines, grouped where their widths overlap."""
    counts = sorted(len(line.gaps) for line in lines if line.gaps) or [0]
    blocks = [block for line in lines if len(line.gaps) >= counts[len(counts) // 2] for block in line.blocks]
    columns: list[list[TextBlock]] = []
    reach = float("-inf")
    for block in sorted(blocks, key=lambda block: block.x0):
        if block.x0 > reach:
            columns.append([])
        columns[-1].append(block)
        reach = max(reach, block.x1)
    return [sorted(column, key=lambda block: block.top) for column in columns]
