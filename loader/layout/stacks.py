"""Stacks of level rules of one width, which mark out a table that has no upright rules."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from loader.layout.blocks import TextBlock
from loader.layout.geometry import around, holds
from loader.layout.lines import Line, lines_from
from loader.layout.ruling import Ruling
from loader.layout.settings import Settings
from loader.layout.zones import is_prose
from loader.records.grid import Box


def stacks_from(blocks: Sequence[TextBlock], ruling: Ruling, settings: Settings) -> list[Box]:
    groups: list[list[Box]] = []
    snap = 2 * settings.rule_snap
    for rule in ruling.levels:
        if rule.x1 - rule.x0 >= settings.shortest_rule:
            same = (g for g in groups if abs(g[0].x0 - rule.x0) < snap and abs(g[0].x1 - rule.x1) < snap)
            if group := next(same, None):
                group.append(rule)
            else:
                groups.append([rule])
    stacks: list[Box] = []
    for rules in sorted(groups, key=lambda rules: rules[0].x0 - rules[0].x1):
        if len(rules) > 2:
            # A narrower stack inside a table is the rules under its spanning heads or over its totals.
            stacks += [
                run for run in _runs(rules, blocks, settings) if not any(holds(s, run) for s in stacks)
            ]
    return stacks


def _runs(rules: list[Box], blocks: Sequence[TextBlock], settings: Settings) -> Iterator[Box]:
    """Each run of bands between the rules that holds rows and no running text."""
    box = around(rules)
    facing = [block for block in blocks if block.x1 > box.x0 and block.x0 < box.x1]
    runs: list[list[tuple[Box, list[Line]]]] = [[]]
    for over, under in pairwise(rules):
        band = box._replace(top=over.top, bottom=under.top)
        lines = lines_from(
            block for block in facing if band.top < (block.top + block.bottom) / 2 <= band.bottom
        )
        if _is_wall(band, lines, settings):
            runs.append([])
        elif lines:
            if _opens_another(lines, [earlier for _, earlier in runs[-1]]):
                runs.append([runs[-1].pop()])
            runs[-1].append((band, lines))
    for run in runs:
        rows = [index for index, (_, lines) in enumerate(run) if any(line.is_tabular for line in lines)]
        if len(rows) > 1:
            start = rows[0] - (rows[0] > 0 and _is_spanning_head(*run[rows[0] - 1]))
            yield around((run[start][0], run[rows[-1]][0]))


def _opens_another(lines: list[Line], bands: list[list[Line]]) -> bool:
    """Whether a head follows values and a band of plain text."""
    if not bands or any(line.is_tabular for line in bands[-1]) or any(line.has_values for line in lines[:2]):
        return False
    return any(line.gaps for line in lines) and any(line.has_values for band in bands for line in band)


def _is_wall(band: Box, lines: list[Line], settings: Settings) -> bool:
    if not lines:
        return band.bottom - band.top > 4 * settings.rule_snap
    em = lines[0].size
    edges = [band.top, *(y for line in lines for y in (line.top, line.bottom)), band.bottom]
    white = max(b - a for a, b in zip(edges[::2], edges[1::2], strict=True))
    if white > (settings.row_gap if any(line.is_tabular for line in lines) else 2 * settings.line_gap) * em:
        return True
    first = lines[0].blocks[0]
    if (
        lines[0].is_item
        and not any(len(line.gaps) > 1 or line.has_values for line in lines)
        and len(first.text) < 3
    ):
        return True
    wide = 0.8 * (band.x1 - band.x0)
    return any(
        line.is_caption
        or line.x0 < band.x0 - em
        or line.x1 > band.x1 + em
        or any(block.x1 - block.x0 > wide and is_prose(block, settings) for block in line.blocks)
        for line in lines
    )


def _is_spanning_head(band: Box, lines: list[Line]) -> bool:
    """One short line that stands over the values, and not in the middle as a title does."""
    line = lines[0]
    return len(lines) == 1 and line.x0 + line.x1 - band.x0 - band.x1 > 3 * line.size
